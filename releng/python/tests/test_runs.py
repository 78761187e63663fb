import gc
import pickle
import shutil
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import sinew

Lever = Callable[..., Path]


def test_a_run_gives_frames_with_units_and_status(lever: Lever) -> None:
    lift = sinew.run(lever(), set={"load": "0.04 kN"})["lift"]

    assert lift.table.index.tolist() == [0, 0.25, 0.5, 0.75, 1]
    assert lift["lifter.force"].tolist() == pytest.approx([0, 50, 100, 150, 200], abs=1e-6)
    assert (lift.units["time"], lift.units["lifter.force"], lift.units["hinge.angle"]) == ("s", "N", "rad")
    assert lift["status"].tolist() == ["ok"] * 5
    assert lift.summary["frames"] == 5
    with pytest.raises(KeyError, match="did you mean `lifter.force`"):
        lift["lifter.forse"]


def test_every_digit_of_the_files_arrives(lever: Lever) -> None:
    ran = sinew.run(lever(), set={"load [N]": 100 / 3}, out="out")["lift"]
    headings, *rows = (line.split(",") for line in Path("out/lift/results.csv").read_text().splitlines())

    assert ["time", *ran.table.columns] == headings
    assert ran.table.reset_index().to_numpy().tolist() == [[*map(float, row[:-1]), row[-1]] for row in rows]
    pd.testing.assert_frame_equal(sinew.read("out")["lift"].table, ran.table)


def test_a_temporary_folder_lasts_as_long_as_its_results(lever: Lever) -> None:
    lift = sinew.run(lever())["lift"]
    folder = lift.folder

    assert folder is not None and (folder / "report.html").is_file()
    assert list(Path().iterdir()) == [Path("lever.sinew")]
    del lift
    gc.collect()
    assert not folder.parent.exists()


def test_plain_values(lever: Lever) -> None:
    file = lever("""
        parameter count = 1  parameter on = false  parameter at = (0, 0, 0) m  parameter spans = [1, 2] m
        parameter side = "left"
        measure a = count  measure b = at.y  measure c = spans[3]
        if on and side == "right" { measure d = 7 }
    """)
    values: dict[str, sinew.Value] = {
        "count": np.int64(3),
        "on": True,
        "at [mm]": np.array([0, -1e-5, 0]),
        "spans [cm]": [1, 2, 4.5],
        "side": "right",
    }
    first = sinew.run(file, set=values)["lift"].table.iloc[0]

    assert first[["a", "b", "c", "d"]].tolist() == pytest.approx([3, -1e-8, 0.045, 7], rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"load": 20}, "load=20: .* force"),
        ({"load": "20 mm"}, "load=20 mm: .* force"),
        ({"load [N]": "20 N"}, "load="),
        ({"load [N]": float("nan")}, "cannot be nan"),
        ({"lode": "20 N"}, "did you mean `load`"),
        ({"load": "1 N", "load [kN]": 1}, "given twice"),
    ],
)
def test_a_value_that_does_not_fit_is_refused(lever: Lever, values: dict[str, sinew.Value], message: str) -> None:
    with pytest.raises(sinew.UsageError, match=message):
        sinew.run(lever(), set=values)


@pytest.mark.parametrize("call", [sinew.check, sinew.run])
def test_an_error_carries_its_diagnostic(lever: Lever, call: Callable[[Path], object]) -> None:
    file = lever("  measure m = hinge.angel", name="größe 1.sinew")
    with pytest.raises(sinew.ModelError, match=r"13 \|   measure m = hinge.angel") as raised:
        call(file)

    [fault] = pickle.loads(pickle.dumps(raised.value)).diagnostics
    assert (fault.file, fault.line, fault.column, fault.code) == (file.absolute(), 13, 21, "unknown-name")
    assert "`angle`" in fault.message and fault.help in str(raised.value)


def test_a_check_names_what_the_file_has(lever: Lever) -> None:
    assert sinew.check(lever()) == sinew.Check(("lift",), (), (), ())
    with pytest.raises(sinew.ModelError, match="does not exist; did you mean `lever.sinew`"):
        sinew.check("levr.sinew")


def test_unsolved_frames_raise_or_warn(lever: Lever) -> None:
    with pytest.raises(sinew.IncompleteError, match="lift: 2 of 5 frames not solved") as raised:
        sinew.run(lever(), set={"load": "200 N"})
    with pytest.warns(sinew.SinewWarning, match="2 of 5 frames") as warned:
        partial = sinew.run(lever(), set={"load": "200 N"}, partial=True, out="out")
    with pytest.warns(sinew.SinewWarning, match="2 of 5 frames"):
        read = sinew.read("out/lift")

    assert warned[0].filename == __file__
    for results in (pickle.loads(pickle.dumps(raised.value)).results, partial, read):
        assert not results.ok and not results["lift"].ok
        assert results["lift"]["status"].tolist() == ["ok"] * 3 + ["overloaded"] * 2
        for shown in (repr(results), results._repr_html_(), repr(results["lift"]), results["lift"]._repr_html_()):
            assert "2 NOT SOLVED" in shown


def test_edits_and_a_new_working_folder_are_seen(lever: Lever, monkeypatch: pytest.MonkeyPatch) -> None:
    file = lever('parameter data = "none.csv"  table pull = data { column x in m }  measure m = pull.x', "m/a.sinew")
    file = file.absolute()
    for folder, value in (("one", 1), ("two", 2), ("two", 3)):
        (file.parents[1] / folder).mkdir(exist_ok=True)
        monkeypatch.chdir(file.parents[1] / folder)
        Path("x.csv").write_text("time,x\n" + "".join(f"{step / 4},{value}\n" for step in range(5)))

        assert sinew.run(file, set={"data": "x.csv"}, out="out")["lift"]["m"].tolist() == pytest.approx([value] * 5)
        assert Path("out/lift/results.csv").is_file()


def test_a_study_has_its_other_tables_and_its_warnings(lever: Lever) -> None:
    file = lever("measure wave = 1 m * cos(2 * pi * t / 0.5 s)  cycle_start = min of wave")
    cycles = sinew.run(file)["lift"].extras["cycles"]

    assert cycles["wave"].iloc[[0, 50, 100]].tolist() == pytest.approx([-1, 1, -1])
    assert cycles.attrs["units"]["wave.sd"] == "m"
    with pytest.warns(sinew.SinewWarning, match="suspect-cycles"):
        assert sinew.run(lever("cycle_start = min of hinge.angle")).ok


def test_only_the_chosen_studies_are_run(lever: Lever) -> None:
    file = lever("} study rest: inverse_dynamics of Lever { time = 0 s to 1 s step 1 s  drive hinge.angle = 0 deg")

    assert list(sinew.run(file, "rest")) == ["rest"]
    with pytest.raises(sinew.UsageError, match="names nothing"):
        sinew.run(file, [])
    with pytest.raises(sinew.UsageError, match="name the study to sweep: `lift` or `rest`"):
        sinew.sweep(file, {"load": ["1 N"]})


def test_an_opensim_setup_writes_its_own_files(checkout: Path) -> None:
    shutil.copytree(checkout / "releng/launcher/lib/warm-up", "setups")
    results = sinew.run("setups/warm-up-setup.xml", set={"final_time": 0.2}, out="out")

    assert [result.table.index.max() for result in results.values()] == pytest.approx([0.2])
    assert Path("out/warm_up_StaticOptimization_force.sto").is_file()


def test_a_name_stays_text_in_a_notebook(lever: Lever) -> None:
    shown = sinew.run(lever('measure "<i>" = hinge.angle'))["lift"]

    assert "<i>" in shown and "<i>" not in shown._repr_html_()
