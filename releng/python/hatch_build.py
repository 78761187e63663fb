"""Puts an installation of the sinew command into the package: a ready one, or one that Maven builds."""

import os
import re
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PLACE = "sinew/_installation"
JAR = "lib/sinew.jar"
PARTS = ["bin", "lib", "THIRD-PARTY-NOTICES.txt", "licenses"]
LEFT_OUT = ["lib/classes"]


def failure(fault: str, cure: str) -> SystemExit:
    return SystemExit(f"sinew: error: {fault}\n  help: {cure}")


def files_of(installation: Path) -> dict[Path, str]:
    """The files to pack, each with its path in the installation."""
    found = [file for part in PARTS for file in [installation / part, *(installation / part).rglob("*")]]
    return {
        file: file.relative_to(installation).as_posix()
        for file in found
        if file.is_file() and not any(file.is_relative_to(installation / place) for place in LEFT_OUT)
    }


def require_jdk() -> None:
    home = os.environ.get("JAVA_HOME")
    javac = shutil.which("javac", path=str(Path(home, "bin")) if home else None)
    cure = "install a JDK 17 or newer (Debian: apt install default-jdk), or install a built wheel"
    if javac is None:
        where = f"in JAVA_HOME, which is {home}" if home else "on the PATH"
        raise failure(f"Sinew must be built, and there is no Java compiler {where}", cure)
    said = subprocess.run([javac, "-version"], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True).stdout
    release = re.search(r"javac (\d+)", said)
    if release is None or int(release[1]) < 17:
        raise failure(f"Sinew must be built with Java 17 or newer, and {javac} says: {said.strip()}", cure)


def build_jar(checkout: Path) -> Path:
    if not (checkout / "pom.xml").is_file():
        raise failure(
            "this folder is not inside a checkout of Sinew", "install from a whole checkout, a git URL or a wheel"
        )
    require_jdk()
    maven = shutil.which("mvn")
    if maven is None:
        raise failure(
            "Sinew must be built, and Maven was not found",
            "install it (Debian: apt install maven), or install a built wheel",
        )
    module = "bundles/org.sinew.cli"
    command = [maven, "-B", "-q", "-Dmaven.test.skip=true", "-pl", module, "-am", "package"]
    if subprocess.run(command, cwd=checkout, stdin=subprocess.DEVNULL).returncode != 0:
        raise failure("Maven could not build Sinew", "see its errors above; a first build needs the network")
    return checkout / module / "target/sinew.jar"


class InstallationHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        project = Path(self.root).resolve()
        if version == "editable":
            raise failure("Sinew cannot be installed as editable, since it carries a built jar", "leave out -e")
        if (project / "src" / PLACE / JAR).is_file():
            return  # A source archive carries it.
        if ready := os.environ.get("SINEW_INSTALLATION"):
            files = files_of(Path(ready).resolve())
            if JAR not in files.values():
                raise failure(
                    f"SINEW_INSTALLATION is {ready}, which has no {JAR}",
                    "give the absolute path of an installation of the command, or unset it",
                )
        else:
            checkout = project.parent.parent
            files = {build_jar(checkout): JAR} | files_of(checkout / "releng/launcher")
        place = PLACE if self.target_name == "wheel" else f"src/{PLACE}"
        build_data["force_include"].update({str(file): f"{place}/{name}" for file, name in files.items()})
