"""The life of the Java process. These tests signal only the one that they started."""

import multiprocessing
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import sinew
from sinew import _java

Lever = Callable[..., Path]
MANY = {"load [N]": range(1, 31), "power [kN]": range(1, 31)}


def java() -> "subprocess.Popen[bytes]":
    assert _java._session.process is not None
    return _java._session.process._process


def peak(load: int) -> float:
    return float(sinew.run("lever.sinew", set={"load [N]": load})["lift"]["lifter.force"].max())


def test_threads_share_one_java_that_outlives_errors(lever: Lever) -> None:
    sinew.check(lever())
    first = java()
    with pytest.raises(sinew.ModelError):
        sinew.run("missing.sinew")
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(peak, range(1, 9))) == pytest.approx(range(5, 45, 5))

    assert java() is first


@pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")
def test_a_fork_during_a_run_gets_its_own_java(lever: Lever) -> None:
    working, forked = threading.Event(), threading.Event()

    def pause(*_: object) -> None:
        working.set()
        forked.wait()

    with ThreadPoolExecutor(1) as threads:
        ours = threads.submit(sinew.run, lever(), progress=pause)
        assert working.wait(60)
        try:
            with multiprocessing.get_context("fork").Pool(1) as pool:
                assert pool.apply_async(peak, [3]).get(60) == pytest.approx(15)
        finally:
            forked.set()
        assert ours.result()["lift"]["lifter.force"].max() == pytest.approx(500)


def test_ctrl_c_ends_the_run_and_keeps_earlier_results(lever: Lever) -> None:
    sinew.sweep(lever(), {"load [N]": [2]}, out="out")
    first = java()
    # A shell starts its background jobs with Ctrl-C ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        sinew.sweep(lever(), MANY, out="out", progress=lambda *_: signal.raise_signal(signal.SIGINT))

    assert first.returncode == 0
    assert sinew.read("out")["lift"].runs[1]["lifter.force"].max() == pytest.approx(10)


def test_a_crash_is_an_error_and_the_next_call_works(lever: Lever) -> None:
    with pytest.raises(sinew.JavaError, match="ended while working, with status -9"):
        sinew.sweep(lever(), MANY, progress=lambda *_: java().kill())
    sinew.run(lever(), out="out")

    java().kill()
    java().wait()
    assert sinew.read("out").ok


def test_a_progress_function_cannot_call_back(lever: Lever) -> None:
    with pytest.raises(sinew.UsageError, match="its own progress function"):
        sinew.run(lever(), progress=lambda *_: sinew.check("lever.sinew"))


def test_missing_java_is_explained(lever: Lever, monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    sinew.shutdown()
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(sinew.JavaError, match="has no bin/java\n  help: point it at Java 17"):
        sinew.check(lever())


def test_java_ends_when_python_is_killed() -> None:
    # Java holds this pipe as its standard error, so the pipe ends only when both processes have.
    script = """if True:
        import os, sinew, tempfile
        tempfile.TemporaryFile = lambda **_: open(2, "wb", closefd=False)
        try:
            sinew.read(".")
        except sinew.ModelError:
            os.kill(os.getpid(), 9)
    """
    ended = subprocess.run([sys.executable, "-c", script], stderr=subprocess.PIPE, timeout=60)

    assert (ended.returncode, ended.stderr) == (-9, b"")


def test_the_command_has_the_version_of_the_package() -> None:
    command = Path(sinew.__file__).parents[1] / "bin/sinew"
    said = subprocess.run([command, "--version"], capture_output=True, text=True, check=True).stdout

    assert said.strip().replace("-SNAPSHOT", ".dev0") == f"sinew {sinew.__version__}"
