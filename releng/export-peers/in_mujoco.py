"""An exported MJCF or URDF model in MuJoCo."""

from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import mujoco
import numpy as np


class InMujoco:
    def __init__(self, file: Path, off: set[str]) -> None:
        self.model = model = mujoco.MjModel.from_xml_path(str(file))
        self.data = mujoco.MjData(model)
        self.joints = [model.joint(i).name for i in range(model.njnt)]
        self.mimics = {
            joint.attrib["name"]: mimic.attrib
            for joint in ElementTree.parse(file).findall("joint")
            for mimic in joint.findall("mimic")
        }
        self.is_urdf = file.suffix == ".urdf"
        self.off = [i for i in range(model.nu) if model.actuator(i).name in off]
        for i in range(model.ntendon):
            if model.tendon(i).name.removesuffix("_upper") in off:
                model.tendon_stiffness[i] = model.tendon_damping[i] = 0
        model.opt.disableflags |= mujoco.mjtDisableBit.mjDSBL_CONTACT | mujoco.mjtDisableBit.mjDSBL_LIMIT

    def start(self) -> dict[str, float]:
        return dict(zip(self.joints, self.model.qpos0.tolist(), strict=True))

    def followers(self, given: dict[str, float]) -> dict[str, float]:
        values = {
            name: float(mimic["multiplier"]) * given[mimic["joint"]] + float(mimic["offset"])
            for name, mimic in self.mimics.items()
            if name not in given
        }
        model, start = self.model, self.model.qpos0
        for i in range(0 if self.is_urdf else model.neq):
            first, second = model.eq_obj1id[i], model.eq_obj2id[i]
            if model.eq_type[i] == mujoco.mjtEq.mjEQ_JOINT and self.joints[first] not in given:
                change = given[self.joints[second]] - start[second] if second >= 0 else 0
                values[self.joints[first]] = start[first] + np.polyval(model.eq_data[i, 4::-1], change)
            elif model.eq_type[i] == mujoco.mjtEq.mjEQ_TENDON:
                values |= self.along_tendon(first, given)
        return values

    def along_tendon(self, tendon: int, given: dict[str, float]) -> dict[str, float]:
        """The first joint of a fixed tendon whose length is held."""
        model, start = self.model, self.model.qpos0
        wraps = range(model.tendon_adr[tendon], model.tendon_adr[tendon] + model.tendon_num[tendon])
        first, *others = ((model.wrap_objid[i], model.wrap_prm[i]) for i in wraps)
        if model.wrap_type[wraps[0]] != mujoco.mjtWrap.mjWRAP_JOINT or self.joints[first[0]] in given:
            return {}
        change = sum(slope * (given[self.joints[joint]] - start[joint]) for joint, slope in others)
        return {self.joints[first[0]]: start[first[0]] - change / first[1]}

    def observe(self, time: float, motion: dict[str, list[float]], controls: dict[str, float]) -> dict[str, Any]:
        model, data = self.model, self.data
        data.time = time
        values, speeds, accelerations = np.array([motion[name] for name in self.joints]).reshape(-1, 3).T
        data.qpos[:], data.qvel[:] = values, 0
        self.control([1.0] * model.nu)
        strengths = {model.actuator(i).name: -data.actuator_force[i] for i in range(model.nu)}
        data.qvel[:] = speeds
        gains, biases = model.actuator_gaintype.copy(), model.actuator_biastype.copy()
        model.actuator_gaintype[self.off] = mujoco.mjtGain.mjGAIN_USER
        model.actuator_biastype[self.off] = mujoco.mjtBias.mjBIAS_NONE
        ranged = model.actuator_ctrllimited.copy()
        model.actuator_ctrllimited[self.off] = 0
        self.control([controls.get(model.actuator(i).name, 0) for i in range(model.nu)])
        model.actuator_gaintype[:], model.actuator_biastype[:], model.actuator_ctrllimited[:] = gains, biases, ranged
        data.qacc[:] = accelerations
        inertial = np.zeros(model.nv)
        mujoco.mj_rne(model, data, 1, inertial)
        bodies = {model.body(i).name: [*data.xpos[i], *data.xmat[i].reshape(3, 3).T.flat] for i in range(model.nbody)}
        sites = {model.site(i).name: data.site_xpos[i].tolist() for i in range(model.nsite)}
        return {
            "forces": dict(zip(self.joints, inertial - data.qfrc_passive - data.qfrc_actuator, strict=True)),
            "bodies": bodies,
            "markers": {name: pose[:3] for name, pose in bodies.items()} if self.is_urdf else sites,
            "lengths": {model.tendon(i).name: data.ten_length[i] for i in range(model.ntendon)},
            "errors": data.efc_pos[: data.ne].tolist() + self.mimic_errors(motion),
            "strengths": strengths,
        }

    def mimic_errors(self, motion: dict[str, list[float]]) -> list[float]:
        return [
            motion[name][0] - float(mimic["multiplier"]) * motion[mimic["joint"]][0] - float(mimic["offset"])
            for name, mimic in self.mimics.items()
        ]

    def control(self, controls: list[float]) -> None:
        """Sets the controls, and the activations that they settle at."""
        self.data.ctrl[:] = controls
        lagging = self.model.actuator_actadr >= 0
        self.data.act[self.model.actuator_actadr[lagging]] = self.data.ctrl[lagging]
        mujoco.mj_forward(self.model, self.data)
