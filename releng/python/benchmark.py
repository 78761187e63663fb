"""Prints median times of the package's calls. Start it with releng/benchmarks/python."""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import sinew
from sinew._java import launcher

COLD_REPEATS = 3
WARM_REPEATS = 15


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def print_row(name: str, arguments: list[str], call: Callable[[], object]) -> None:
    commands, firsts = [], []
    for _ in range(COLD_REPEATS):
        sinew.shutdown()
        with tempfile.TemporaryDirectory() as folder:
            command = [*launcher(), *arguments, "--out", folder]
            commands.append(seconds(lambda: subprocess.run(command, check=True, capture_output=True)))  # noqa: B023
        firsts.append(seconds(call))
    command_time, first = statistics.median(commands), statistics.median(firsts)
    later = statistics.median(seconds(call) for _ in range(WARM_REPEATS))
    print(f"| {name} | {command_time:.2f} s | {first:.2f} s | {later:.3f} s | {command_time / later:.1f} |", flush=True)


def main(examples: Path) -> None:
    elbow, jaw = str(examples / "elbow/elbow.sinew"), str(examples / "mandible/mandible.sinew")
    sinew.check(elbow)  # The first start of an installation stores its class data.
    print("| Work | Command | First call | Later calls | Command / later |\n|---|---|---|---|---|")
    print_row("check the elbow", ["check", elbow], lambda: sinew.check(elbow))
    print_row("run the elbow", ["run", elbow], lambda: sinew.run(elbow))
    print_row("run the mandible's `chewing`", ["run", jaw, "--study", "chewing"], lambda: sinew.run(jaw, "chewing"))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
