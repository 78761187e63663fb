"""An exported model in OpenSim."""

from pathlib import Path
from typing import Any

import opensim

opensim.Logger.removeFileSink()
opensim.Logger.setLevelString("error")


class InOpensim:
    def __init__(self, file: Path, off: set[str]) -> None:
        self.model = opensim.Model(str(file))
        self.state = self.model.initSystem()
        self.coordinates = {each.getName(): each for each in self.model.getCoordinateSet()}
        self.defaults = {name: each.getDefaultValue() for name, each in self.coordinates.items()}
        self.slots = {name: self.slot(each) for name, each in self.coordinates.items()}
        self.forces = list(self.model.getForceSet())
        for force in self.forces:
            if force.getName() in off and not opensim.ScalarActuator.safeDownCast(force):
                force.setAppliesForce(self.state, False)
        casts = (opensim.CoordinateCouplerConstraint.safeDownCast(each) for each in self.model.getConstraintSet())
        self.couplers = {each.getDependentCoordinateName(): each for each in casts if each}

    def slot(self, coordinate: Any) -> int:
        self.state.setU(opensim.Vector(self.state.getNU(), 0.0))
        coordinate.setSpeedValue(self.state, 1)
        return int(self.state.getU().to_numpy().argmax())

    def start(self) -> dict[str, float]:
        return self.defaults

    def followers(self, given: dict[str, float]) -> dict[str, float]:
        values = {}
        for name in self.coordinates.keys() - given.keys():
            leaders = self.couplers[name].getIndependentCoordinateNames()
            arguments = [given[leaders.get(i)] for i in range(leaders.getSize())]
            values[name] = self.couplers[name].getFunction().calcValue(opensim.Vector(arguments))
        return values

    def observe(self, time: float, motion: dict[str, list[float]], controls: dict[str, float]) -> dict[str, Any]:
        state = self.state
        state.setTime(time)
        accelerations = opensim.Vector(state.getNU(), 0.0)
        for name, (value, speed, acceleration) in motion.items():
            if not self.coordinates[name].getLocked(state):
                self.coordinates[name].setValue(state, value, False)
            self.coordinates[name].setSpeedValue(state, speed)
            accelerations.set(self.slots[name], acceleration)
        for actuator in filter(None, map(opensim.ScalarActuator.safeDownCast, self.forces)):
            control = controls.get(actuator.getName(), 0)
            if control and not actuator.getMinControl() <= control <= actuator.getMaxControl():
                raise ValueError(f"{actuator.getName()} does not allow the control {control}")
            actuator.overrideActuation(state, True)
            actuator.setOverrideActuation(state, control * actuator.getOptimalForce())
        self.model.realizeVelocity(state)
        net = opensim.InverseDynamicsSolver(self.model).solve(state, accelerations)
        return {
            "forces": {name: net.get(slot) for name, slot in self.slots.items()},
            "bodies": {body.getName(): self.pose(body) for body in self.model.getBodySet()},
            "markers": {
                m.getName(): m.getLocationInGround(state).to_numpy().tolist() for m in self.model.getMarkerSet()
            },
            "lengths": {
                force.getName(): opensim.GeometryPath.safeDownCast(part).getLength(state)
                for force in self.forces
                if force.hasProperty("path") and (part := force.getPropertyByName("path").getValueAsObject())
            },
            "errors": state.getQErr().to_numpy().tolist() if state.getNQErr() else [],
            "strengths": self.strengths(),
        }

    def pose(self, body: Any) -> list[float]:
        frame = body.getTransformInGround(self.state)
        return [
            *frame.p().to_numpy().tolist(),
            *(frame.R().get(row, column) for column in range(3) for row in range(3)),
        ]

    def strengths(self) -> dict[str, float]:
        """The force of each fully active muscle at rest."""
        state = opensim.State(self.state)
        state.setU(opensim.Vector(state.getNU(), 0.0))
        found = {}
        for muscle in self.model.getMuscles():
            if "Deprecated" not in muscle.getConcreteClassName() and not muscle.get_ignore_activation_dynamics():
                muscle.overrideActuation(state, False)
                muscle.setActivation(state, 1)
                self.model.realizeVelocity(state)
                try:
                    muscle.computeEquilibrium(state)
                except RuntimeError:
                    continue
                self.model.realizeVelocity(state)
                found[muscle.getName()] = muscle.getTendonForce(state)
        return found
