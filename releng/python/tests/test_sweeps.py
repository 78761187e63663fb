import pickle
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import sinew

Lever = Callable[..., Path]
TOP = {"top": "max of lifter.activity"}


def test_a_sweep_in_the_file(lever: Lever) -> None:
    lift = sinew.run(lever("sweep load = [12, 24] N  summary top = max of lifter.activity"))["lift"]

    assert lift["top"].to_dict() == pytest.approx({1: 0.1, 2: 0.2})
    assert lift.runs[2]["lifter.force"].loc[1.0] == pytest.approx(120)
    frames = lift.frames("lifter.force")
    assert (frames.index.names, frames.columns.tolist()) == (["run", "time"], ["lifter.force", "status"])
    assert frames["lifter.force"].tolist() == pytest.approx([0, 15, 30, 45, 60, 0, 30, 60, 90, 120], abs=1e-6)


def test_a_grid_varies_its_last_parameter_fastest(lever: Lever) -> None:
    heard = []
    grid = sinew.sweep(
        lever(),
        {"load [N]": np.linspace(10, 20, 2), "power": ["100 N", "1 kN"]},
        summaries=TOP,
        progress=lambda *step: heard.append(step),
    )

    assert grid.table[["load", "power"]].to_numpy().tolist() == [[10, 100], [10, 1000], [20, 100], [20, 1000]]
    assert grid["top"].tolist() == pytest.approx([0.5, 0.05, 1, 0.1])
    assert (grid.units["load"], grid.units["top"]) == ("N", "1")
    assert heard[-1] == (4, 4, "runs")


def test_cases_change_together(lever: Lever) -> None:
    cases: list[dict[str, float]] = [{"load [N]": 10, "power [kN]": 0.1}, {"load [N]": 40, "power [kN]": 1}]

    assert sinew.sweep(lever(), cases, summaries=TOP)["top"].tolist() == pytest.approx([0.5, 0.2])
    assert sinew.sweep(lever(), pd.DataFrame(cases), summaries=TOP)["top"].tolist() == pytest.approx([0.5, 0.2])


def test_text_stays_as_it_was(lever: Lever) -> None:
    names = ["007", "=1+1", "a, b"]

    assert sinew.sweep(lever('parameter name = "x"'), {"name": names})["name"].tolist() == names


def test_a_failed_run_is_reported_and_the_others_kept(lever: Lever) -> None:
    with pytest.raises(sinew.IncompleteError, match="2 of 3 runs") as raised:
        sinew.sweep(lever(), {"power [N]": [600, -1, 400]})
    lift = raised.value.results["lift"]

    assert lift["status"].tolist() == ["ok", "failed", "unsolved_frames"]
    assert lift["frames_failed"].fillna(-1).tolist() == [0, -1, 1]
    assert list(lift.runs) == [1, 3]
    with pytest.raises(KeyError, match="run 2 failed: .*strength"):
        lift.runs[2]


def test_a_sweep_that_cannot_start_raises_even_if_partial(lever: Lever) -> None:
    with pytest.raises(sinew.IncompleteError, match="no column `lifter.forse`"):
        sinew.sweep(lever(), {"load [N]": [1]}, summaries={"top": "max of lifter.forse"}, partial=True)
    with pytest.raises(TypeError, match="needs a list"):
        sinew.sweep(lever(), {"load": "20 N"})
    with pytest.raises(sinew.UsageError, match="at least one value"):
        sinew.sweep(lever(), {"load": []})


def test_a_second_sweep_reuses_runs_and_outdates_the_first(lever: Lever) -> None:
    first = sinew.sweep(lever(), {"load [N]": [1, 2]}, out="out")
    second = sinew.sweep(lever(), {"load [N]": [2]}, out="out")

    assert second.summary["solve_seconds"] == 0
    assert second.runs[1]["lifter.force"].max() == pytest.approx(10)
    with pytest.raises(sinew.SinewError, match="has changed since"):
        first.runs[1]


def test_a_pickled_sweep_outlives_its_temporary_folder(lever: Lever) -> None:
    copy = pickle.loads(pickle.dumps(sinew.sweep(lever(), {"load [N]": [1, 2]})))

    assert copy.folder is None
    assert copy.runs[2]["lifter.force"].max() == pytest.approx(10)
