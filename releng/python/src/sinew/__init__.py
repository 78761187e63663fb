"""Checks and runs musculoskeletal models, with results in pandas.

    results = sinew.run("elbow.sinew", set={"dumbbell": "5 kg"})
    results["curl"].table["biceps.force"].max()

Results are in SI units and radians. The first call starts a Java process, which later calls share.
"""

from importlib.metadata import version as _version

from sinew._calls import check, read, run, sweep
from sinew._errors import Diagnostic, IncompleteError, JavaError, ModelError, SinewError, SinewWarning, UsageError
from sinew._java import Progress, shutdown
from sinew._results import Check, Result, Results
from sinew._values import Value

__version__ = _version("sinew")
__all__ = [
    "Check",
    "Diagnostic",
    "IncompleteError",
    "JavaError",
    "ModelError",
    "Progress",
    "Result",
    "Results",
    "SinewError",
    "SinewWarning",
    "UsageError",
    "Value",
    "check",
    "read",
    "run",
    "shutdown",
    "sweep",
]
