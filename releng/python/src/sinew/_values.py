"""Writes Python's values as a model would have them."""

import math
import numbers
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sinew._errors import UsageError

Value: TypeAlias = "str | float | np.number[Any] | np.bool_ | os.PathLike[str] | NDArray[Any] | Sequence[Value]"
"""Text as a model would have it, such as "5 kg"; a number, a condition or a path; a tuple or an array for a vector; or
a list. A number has a unit only if its parameter is named with one, as in `{"lever [mm]": 45}`."""

Steps: TypeAlias = "Mapping[str, Iterable[Value]] | Sequence[Mapping[str, Value]] | pd.DataFrame"

NAME_WITH_UNIT = re.compile(r"(.*\S)\s*\[([^\[\]]+)\]")


def settings(values: Mapping[str, Value]) -> dict[str, str]:
    """The text of each value, by the bare name of its parameter."""
    if not isinstance(values, Mapping):
        raise TypeError(f'values go by the names of parameters, as in {{"load": "20 N"}}, not as {values!r}')
    texts = {}
    for key, value in values.items():
        parts = NAME_WITH_UNIT.fullmatch(key)
        name, unit = parts.groups() if parts else (key, None)
        if name in texts:
            raise UsageError(f"`{name}` is given twice")
        text = os.fspath(value) if isinstance(value, os.PathLike) else _text(name, value)
        # The unit goes after a closing bracket, so that it applies to the whole value.
        texts[name] = text if unit is None else f"{text if isinstance(value, list) else _closed(text)} {unit}"
    return texts


def lines(steps: Steps) -> list[list[dict[str, str]]]:
    """The lines of a sweep: one for each parameter of a grid, or one for a list of cases."""
    if isinstance(steps, pd.DataFrame):
        return [[settings({str(key): value for key, value in row.items()}) for row in steps.to_dict("records")]]
    if not isinstance(steps, Mapping):
        return [[settings(case) for case in steps]]
    for name, values in steps.items():
        if isinstance(values, str | bytes) or not isinstance(values, Iterable):
            raise TypeError(f"`{name}` needs a list of values to sweep, not {values!r}; one value goes in `set`")
    return [[settings({name: value}) for value in values] for name, values in steps.items()] or [[]]


def _closed(text: str) -> str:
    return text if re.fullmatch(r"-?[\d.]+(e[-+]?\d+)?|\([^()]*\)", text) else f"({text})"


def _text(name: str, value: object) -> str:
    if isinstance(value, np.ndarray):
        value = tuple(value) if value.ndim == 1 else list(value) if value.ndim else value[()]
    match value:
        case str():
            return value
        case bool() | np.bool_():
            return "true" if value else "false"
        case numbers.Integral():
            return str(int(value))
        case numbers.Real() if math.isfinite(value):
            return repr(float(value))
        case numbers.Real():
            raise UsageError(f"`{name}` cannot be {value}; give a finite number")
        case os.PathLike():
            return f'"{os.fspath(value)}"'
        case tuple():
            return f"({', '.join(_text(name, entry) for entry in value)})"
        case list() | range():
            return f"[{', '.join(_text(name, entry) for entry in value)}]"
    raise TypeError(f'`{name}` cannot be {value!r}; give text such as "5 kg", a number, a path, a tuple or a list')
