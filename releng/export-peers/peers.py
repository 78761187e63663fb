"""Tells what OpenSim or MuJoCo finds for exported models in given states: peers.py JOBS.json ANSWERS.json.

A job names a file, the forces to switch off, and states. A state has a time, the actuators' controls, and each
coordinate's value, speed and acceleration. The file's other coordinates follow those, as its own couplings say.
"""

import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, Protocol

from in_mujoco import InMujoco
from in_opensim import InOpensim

Values = dict[str, float]
STEP = 1e-3


class Peer(Protocol):
    def followers(self, given: Values) -> Values:
        """The values of the coordinates that are not given."""

    def observe(self, time: float, motion: dict[str, list[float]], controls: Values) -> dict[str, Any]:
        """Poses, lengths, the constraints' errors, and the net force along each of the file's coordinates."""


def derivatives(function: Callable[[float], Values]) -> dict[str, list[float]]:
    """Each value at 0, with its first and second derivative from five points."""
    a, b, c, d, e = (function(i * STEP) for i in range(-2, 3))
    return {
        name: [
            c[name],
            (a[name] - 8 * b[name] + 8 * d[name] - e[name]) / (12 * STEP),
            (16 * (b[name] + d[name]) - a[name] - 30 * c[name] - e[name]) / (12 * STEP**2),
        ]
        for name in c
    }


def solve(peer: Peer, state: dict[str, Any]) -> dict[str, Any]:
    given: dict[str, list[float]] = state["motion"]

    def moving(motion: dict[str, list[float]]) -> dict[str, list[float]]:
        return derivatives(lambda t: peer.followers({n: q + u * t + a * t * t / 2 for n, (q, u, a) in motion.items()}))

    following = moving(given)
    found = peer.observe(state["time"], given | following, state["controls"])
    # By virtual power, a follower's force counts for the coordinates that lead it.
    forces = found["forces"]
    for name in given if following else ():
        slopes = moving({other: [values[0], float(other == name), 0] for other, values in given.items()})
        forces[name] = forces.get(name, 0) + sum(forces[follower] * slopes[follower][1] for follower in slopes)
    return found


def answer(job: dict[str, Any]) -> dict[str, Any]:
    print(job["file"], flush=True)
    try:
        peer = (InOpensim if job["file"].endswith(".osim") else InMujoco)(Path(job["file"]), set(job["off"]))
        return {"start": peer.start(), "states": [solve(peer, state) for state in job["states"]]}
    except (RuntimeError, ValueError, KeyError) as error:
        return {"error": repr(error)}


def main() -> None:
    jobs, answers = (Path(name) for name in sys.argv[1:])
    answers.write_text(json.dumps([answer(job) for job in json.loads(jobs.read_text("utf-8"))]), "utf-8")


if __name__ == "__main__":
    main()
