import os
import shutil
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest


def build(project: Path, target: str, **environment: str) -> "subprocess.CompletedProcess[str]":
    script = f"import hatchling.build as backend; backend.build_{target}({str(Path.cwd())!r})"
    return subprocess.run(
        [sys.executable, "-B", "-c", script], cwd=project, env=environment, capture_output=True, text=True
    )


def test_a_source_archive_builds_a_wheel_without_java(checkout: Path) -> None:
    shutil.copytree(checkout / "releng/launcher", "ready")
    Path("ready/lib/sinew.jar").write_text("a jar")
    assert build(checkout / "releng/python", "sdist", SINEW_INSTALLATION=str(Path("ready").absolute())).returncode == 0
    with tarfile.open(next(Path().glob("*.tar.gz"))) as archive:
        archive.extractall("unpacked", filter="data")

    assert build(next(Path("unpacked").iterdir()), "wheel", PATH="").returncode == 0
    with zipfile.ZipFile(next(Path().glob("sinew-*-py3-none-any.whl"))) as wheel:
        assert wheel.read("sinew/_installation/lib/sinew.jar") == b"a jar"
        assert {"sinew/py.typed", "sinew/_installation/lib/java.options"} <= set(wheel.namelist())


@pytest.mark.parametrize(
    ("javac", "message"),
    [(None, "no Java compiler on the PATH"), ("11.0.2", "Java 17 or newer"), ("21", "Maven was not found")],
)
def test_a_missing_tool_is_named(checkout: Path, javac: str | None, message: str) -> None:
    if javac:
        Path("javac").write_text(f"#!/bin/sh\necho javac {javac}\n")
        Path("javac").chmod(0o755)
    built = build(checkout / "releng/python", "wheel", PATH=os.fspath(Path.cwd()))

    assert built.returncode == 1
    assert message in built.stderr and "help: install" in built.stderr and "Traceback" not in built.stderr
