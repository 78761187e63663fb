"""The package's functions."""

import operator
import os
import sys
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path

from sinew import _java, _values
from sinew._errors import IncompleteError, SinewWarning, UsageError, diagnostics_of, errors_in, model_error
from sinew._java import Progress
from sinew._results import Check, Result, Results, results_of
from sinew._scratch import Scratch
from sinew._values import Steps, Value

StrPath = str | os.PathLike[str]


def check(file: StrPath, *, set: Mapping[str, Value] | None = None, out: StrPath | None = None) -> Check:
    """Checks a file, its studies and the files that they name, without solving anything.

    Args:
        file: a `.sinew` model, a compiled `.json` or an OpenSim setup `.xml`.
        set: other values for parameters, as for `run`.
        out: where earlier OpenSim setups of a chain wrote their files.

    Raises:
        ModelError: if there is an error; it has all `diagnostics`.
        UsageError: if a value does not fit the file.
    """
    reply = _java.ask({"call": "check", **_request(file, set, out)})
    diagnostics = diagnostics_of(reply["diagnostics"])
    if errors_in(diagnostics):
        raise model_error(diagnostics)
    return Check(tuple(reply["studies"]), tuple(reply["reports"]), diagnostics, tuple(reply["notes"]))


def run(
    file: StrPath,
    study: str | Iterable[str] | None = None,
    *,
    set: Mapping[str, Value] | None = None,
    out: StrPath | None = None,
    threads: int | None = None,
    force: bool = False,
    partial: bool = False,
    progress: Progress | None = None,
) -> Results:
    """Runs the studies, sweeps and reports of a file, and gives their results by name.

    Args:
        file: a `.sinew` model, a compiled `.json` or an OpenSim setup `.xml`.
        study: the name of a study or report, or several; by default all.
        set: other values for parameters, as in `{"load": "20 N", "lever [mm]": 45, "fibres": 3}`.
        out: the folder in which to keep the results; by default a temporary one.
        threads: how many to solve on; by default all cores.
        force: solve even those runs of a sweep that `out` has, finished and unchanged.
        partial: if something is not solved, warn and return the rest.
        progress: is called with `done`, `total` and "frames" or "runs".

    Raises:
        ModelError: if the file, or one that it names, has an error.
        UsageError: if a name or a value does not fit the file.
        IncompleteError: if something was not solved; it has the `results` of all that was.
    """
    studies = [study] if isinstance(study, str) else list(() if study is None else study)
    if study is not None and not studies:
        raise UsageError("`study` names nothing; leave it out to run all")
    results = _solve({**_request(file, set, out), "studies": studies, "force": force}, threads, progress)
    return _accepted(results, partial)


def sweep(
    file: StrPath,
    values: Steps,
    *,
    study: str | None = None,
    summaries: Mapping[str, str] | None = None,
    set: Mapping[str, Value] | None = None,
    out: StrPath | None = None,
    threads: int | None = None,
    force: bool = False,
    partial: bool = False,
    progress: Progress | None = None,
) -> Result:
    """Runs one study of a `.sinew` file for many values, as `sweep` lines in the file would.

    Args:
        values: a grid, as in `{"load [N]": [10, 20], "trial": trials}`, in which the last varies fastest; or one case
            for each run, as a list of dictionaries or the rows of a DataFrame.
        study: its name, if the file has several.
        summaries: columns to add to the table of runs, as in `{"effort": "max of biceps.force"}`.

    The other arguments and the exceptions are those of `run`.
    """
    request = {
        **_request(file, set, out),
        "studies": [] if study is None else [study],
        "force": force,
        "sweep": _values.lines(values),
        "summaries": dict(summaries or {}),
    }
    results = _solve(request, threads, progress)
    [result] = _accepted(results, partial and len(results) == 1).values()
    return result


def read(folder: StrPath) -> Results:
    """Reads results that were written earlier, and warns if they are not complete.

    Args:
        folder: an `out` folder, or that of one study, sweep or report in it.

    Raises:
        ModelError: if the folder has no results, or damaged ones.
    """
    return _accepted(results_of(_java.ask({"call": "read", "path": _absolute(folder)}), None), partial=True)


def _absolute(path: StrPath) -> str:
    return str(Path(path).expanduser().absolute())


def _request(file: StrPath, values: Mapping[str, Value] | None, out: StrPath | None) -> dict[str, object]:
    return {
        "path": _absolute(file),
        "cwd": str(Path.cwd()),
        "set": _values.settings({} if values is None else values),
        "out": None if out is None else _absolute(out),
    }


def _solve(request: Mapping[str, object], threads: int | None, progress: Progress | None) -> Results:
    options = {"threads": None if threads is None else operator.index(threads), "progress": progress is not None}
    scratch = None if request["out"] else Scratch()
    folder = request["out"] if scratch is None else str(scratch.path)
    try:
        return results_of(_java.ask({"call": "run", **request, **options, "folder": folder}, progress), scratch)
    except BaseException:
        if scratch is not None:
            scratch.remove()
        raise


def _accepted(results: Results, partial: bool) -> Results:
    """Is called by the public functions, so that a warning names the user's line."""
    for found in results.diagnostics:
        if found.severity == "warning":
            warnings.warn(found.text, SinewWarning, stacklevel=3)
    if results.ok:
        return results
    message = "\n".join([*results.shortfalls, *errors_in(results.diagnostics)])
    if not partial:
        error = IncompleteError(message, results.diagnostics)
        error.results = results
        if results:
            error.add_note("What was solved is in this exception's .results; partial=True returns it instead.")
        raise error
    # With no registry it is shown each time: a loop must not hide that its later runs fell short too.
    caller = sys._getframe(2)
    warnings.warn_explicit(message, SinewWarning, caller.f_code.co_filename, caller.f_lineno)
    return results
