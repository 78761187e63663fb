"""Diagnostics, and the exceptions that carry them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    from sinew._results import Results

ERRORS_SHOWN = 10


@dataclass(frozen=True, repr=False)
class Diagnostic:
    """An error or a warning about a place in a file. Lines and columns count from 1."""

    severity: Literal["error", "warning"]
    code: str
    file: Path
    line: int
    column: int
    message: str
    help: str
    text: str
    """As the command prints it, with the line and a caret."""

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<{self.file.name}:{self.line}:{self.column}: {self.severity}: {self.message} [{self.code}]>"


class SinewError(Exception):
    """The base of Sinew's exceptions. `diagnostics` has the errors and warnings that were found."""

    def __init__(self, message: str, diagnostics: Iterable[Diagnostic] = ()) -> None:
        super().__init__(message)
        self.diagnostics = tuple(diagnostics)


class ModelError(SinewError):
    """A model, a file that it names or a folder of results has an error. Nothing was solved."""


class UsageError(SinewError, ValueError):
    """An argument does not fit the file, such as an unknown study or a value of the wrong unit."""


class JavaError(SinewError):
    """Java could not start, ran out of memory or ended. The next call starts it anew."""


class IncompleteError(SinewError):
    """Some frames, runs, studies or reports were not solved. `results` has all that were."""

    results: "Results"


class SinewWarning(UserWarning):
    """A warning about a model, or results that are not complete."""


# Tracebacks then show the names by which they are caught.
for _public in (SinewError, ModelError, UsageError, JavaError, IncompleteError, SinewWarning):
    _public.__module__ = "sinew"


def diagnostics_of(replies: Iterable[Mapping[str, Any]]) -> tuple[Diagnostic, ...]:
    return tuple(Diagnostic(**{**reply, "file": Path(reply["file"])}) for reply in replies)


def errors_in(diagnostics: Iterable[Diagnostic]) -> list[str]:
    """The text of the first errors."""
    errors = [found.text for found in diagnostics if found.severity == "error"]
    rest = len(errors) - ERRORS_SHOWN
    return errors[:ERRORS_SHOWN] + ([f"and {rest} more, in .diagnostics"] if rest > 0 else [])


def model_error(diagnostics: tuple[Diagnostic, ...]) -> ModelError:
    return ModelError("\n".join(errors_in(diagnostics)), diagnostics)
