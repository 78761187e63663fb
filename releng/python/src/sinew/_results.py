"""What a check and a run give."""

import base64
import difflib
import html
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal

import numpy as np
import pandas as pd

from sinew import _java
from sinew._errors import Diagnostic, SinewError, diagnostics_of
from sinew._scratch import Scratch

ROWS = {"study": "frame", "sweep": "run", "report": "row"}


@dataclass(frozen=True)
class Check:
    """What a file without errors has."""

    studies: tuple[str, ...]
    reports: tuple[str, ...]
    warnings: tuple[Diagnostic, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """What one study, sweep, run of a sweep or report gave. `result[COLUMN]` is short for `result.table[COLUMN]`."""

    name: str
    kind: Literal["study", "sweep", "report"]
    table: pd.DataFrame
    """A study's frames by `time`, a sweep's runs by `run`, or a report's comparisons. The first two have a `status`."""
    units: dict[str, str]
    """The SI unit of each column that has one; "1" for a pure number."""
    extras: dict[str, pd.DataFrame]
    """A study's other tables, such as "cycles", "fit" or "tibia.modes", each with `attrs["units"]`."""
    summary: dict[str, Any]
    """What `summary.json` has."""
    runs: Mapping[int, "Result"]
    """The runs of a sweep that have results, by their numbers. Each is read from the folder when it is asked for."""
    folder: Path | None
    """Where the tables and `report.html` are. If it is temporary, it lasts as long as this object."""
    _scratch: Scratch | None = None

    @property
    def ok(self) -> bool:
        """Whether every frame was solved."""
        return self._unsolved() == 0

    def frames(self, columns: str | Iterable[str] | None = None) -> pd.DataFrame:
        """The frames of all runs of a sweep, by `run` and `time`: these columns or all, and `status`."""
        if not self.runs:
            raise SinewError(f"`{self.name}` has no runs with results; see its .table")
        names = None if columns is None else [*dict.fromkeys([*_listed(columns), "status"])]
        tables = {
            number: run.table if names is None else pd.concat([run[name] for name in names], axis="columns")
            for number, run in self.runs.items()
        }
        return pd.concat(tables, names=["run"])

    def __getitem__(self, column: str) -> "pd.Series[Any]":
        if column not in self.table:
            raise KeyError(_missing("column", column, self.table.columns))
        return self.table[column]

    def __contains__(self, column: str) -> bool:
        return column in self.table

    def __getstate__(self) -> dict[str, Any]:
        # A copy may outlive a temporary folder, as it does when a worker process returns it.
        return vars(self if self._scratch is None else replace(self, runs=dict(self.runs), folder=None, _scratch=None))

    def _unsolved(self) -> int:
        return int((self.table["status"] != "ok").sum()) if "status" in self.table else 0

    def _outcome(self) -> str:
        size = f"{len(self.table)} {ROWS[self.kind]}{'' if len(self.table) == 1 else 's'}"
        if self.kind == "report":
            return size
        return f"{size}, all solved" if self.ok else f"{size}, {self._unsolved()} NOT SOLVED"

    def __repr__(self) -> str:
        return f"{self.name}: {self._outcome()}\n{self.table!r}"

    def _repr_html_(self) -> str:
        shown = self.table.rename(columns=lambda name: f"{name} [{unit}]" if (unit := self.units.get(name)) else name)
        table = shown.to_html(max_rows=16, max_cols=16, show_dimensions=True)
        return f"<p><b>{html.escape(self.name)}</b>: {self._outcome()}</p>{table}"


class Runs(Mapping[int, Result]):
    """The runs of a sweep, which stay in its folder, since they may be far more than memory holds."""

    def __init__(self, folder: Path, table: pd.DataFrame, scratch: Scratch | None) -> None:
        self._folder = folder
        self._scratch = scratch
        self._stamp = self._present_stamp()
        failed = table["status"] == "failed"
        self._numbers = dict.fromkeys(table.index[~failed].tolist())
        self._failures = dict(table["message"][failed].items())

    def __getitem__(self, number: int) -> Result:
        if number in self._failures:
            raise KeyError(f"run {number} failed: {self._failures[number]}")
        if number not in self._numbers:
            raise KeyError(f"there is no run {number!r}, only 1 to {len(self) + len(self._failures)}")
        try:
            reply = _java.ask({"call": "read", "path": str(self._folder / "runs" / str(int(number)))})
        finally:
            if self._present_stamp() != self._stamp:
                raise SinewError(f"{self._folder} has changed since; read it anew, or give each sweep its own `out`")
        return _result(reply["results"][0], self._scratch)

    def _present_stamp(self) -> tuple[int, bytes] | None:
        """Each run of a sweep writes its summary anew."""
        summary = self._folder / "summary.json"
        return (summary.stat().st_mtime_ns, summary.read_bytes()) if summary.is_file() else None

    def __contains__(self, number: object) -> bool:
        return number in self._numbers

    def __iter__(self) -> Iterator[int]:
        return iter(self._numbers)

    def __len__(self) -> int:
        return len(self._numbers)

    def __repr__(self) -> str:
        return f"<{len(self)} runs with results in {self._folder}>"


@dataclass(frozen=True, eq=False, repr=False)
class Results(Mapping[str, Result]):
    """The result of each study, sweep and report, by its name."""

    _by_name: dict[str, Result]
    shortfalls: tuple[str, ...]
    """What was not solved, in lines such as "curl: 3 of 101 frames not solved"."""
    diagnostics: tuple[Diagnostic, ...]
    notes: tuple[str, ...]
    """Remarks, such as which files an OpenSim setup wrote."""

    @property
    def ok(self) -> bool:
        """Whether everything has results, with every frame solved."""
        return not self.shortfalls

    def __getitem__(self, name: str) -> Result:
        if name not in self._by_name:
            raise KeyError(_missing("result", name, self))
        return self._by_name[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._by_name)

    def __len__(self) -> int:
        return len(self._by_name)

    def _outcomes(self) -> list[tuple[str, str]]:
        shortfalls = [line.rpartition(": ") for line in self.shortfalls]
        absent = [(name, outcome) for name, _, outcome in shortfalls if name not in self._by_name]
        return [(name, result._outcome()) for name, result in self.items()] + absent

    def __repr__(self) -> str:
        return "\n".join(f"{name}: {outcome}" for name, outcome in self._outcomes())

    def _repr_html_(self) -> str:
        return pd.DataFrame(self._outcomes(), columns=["name", "outcome"]).to_html(index=False)


def results_of(reply: Mapping[str, Any], scratch: Scratch | None) -> Results:
    results = [_result(result, scratch) for result in reply["results"]]
    return Results(
        {result.name: result for result in results},
        tuple(reply["shortfalls"]),
        diagnostics_of(reply["diagnostics"]),
        tuple(reply["notes"]),
    )


def _result(reply: Mapping[str, Any], scratch: Scratch | None) -> Result:
    kind, folder, table = reply["kind"], Path(reply["folder"]), _frame(reply["table"])
    if kind == "study":
        table = table.set_index("time")
    elif kind == "sweep":
        table = table.astype({"run": "int64", "frames": "Int64", "frames_failed": "Int64"}).set_index("run")
    return Result(
        name=reply["name"],
        kind=kind,
        table=table,
        units=_units(reply["table"]),
        extras={name: _extra(columns) for name, columns in reply["extras"].items()},
        summary=reply["summary"],
        runs=Runs(folder, table, scratch) if kind == "sweep" else {},
        folder=folder,
        _scratch=scratch,
    )


def _units(columns: Iterable[Mapping[str, Any]]) -> dict[str, str]:
    return {column["name"]: column["unit"] for column in columns if column.get("unit")}


def _extra(columns: list[Mapping[str, Any]]) -> pd.DataFrame:
    table = _frame(columns)
    table.attrs["units"] = _units(columns)
    return table


def _frame(columns: Iterable[Mapping[str, Any]]) -> pd.DataFrame:
    return pd.DataFrame(
        {
            column["name"]: column["text"]
            if "text" in column
            else np.frombuffer(base64.b64decode(column["numbers"]), ">f8").astype(np.float64)
            for column in columns
        }
    )


def _listed(names: str | Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def _missing(noun: str, name: object, known: Iterable[str]) -> str:
    names = list(known)
    close = difflib.get_close_matches(str(name), names, n=1)
    hint = f"did you mean `{close[0]}`?" if close else f"it has {', '.join(names[:8])}{', ...' if names[8:] else ''}"
    return f"there is no {noun} `{name}`; {hint}"
