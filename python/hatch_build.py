"""The build hook that puts the jar, its launcher, its licences and its notices into the package."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

LEGAL = re.compile(r"(META-INF/)?[\w-]*(LICENSE|NOTICE)(\.txt|\.md)?")


class JarHook(BuildHookInterface):  # type: ignore[type-arg]
    """Builds the jar with Maven, unless EEOPT_WHEEL_JAR names one that is newer than all its sources."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # An editable install runs the checkout's jar, and a source distribution already holds one.
        if version == "editable" or Path(self.root, "PKG-INFO").is_file():
            return
        checkout = Path(self.root).resolve().parent
        if not (checkout / "cli" / "pom.xml").is_file():
            raise SystemExit(f"eeopt: {checkout} has no Java sources: install from a whole checkout, or from a wheel")
        self._scratch = tempfile.TemporaryDirectory(prefix="eeopt-wheel-")
        scratch = Path(self._scratch.name)
        jar = offered_jar(checkout) or build_jar(checkout, scratch / "build")
        extract_notices(jar, scratch / "notices")
        package = "eeopt" if self.target_name == "wheel" else "src/eeopt"
        build_data["force_include"].update(
            {
                str(jar): f"{package}/eeopt.jar",
                str(checkout / "bin" / "eeopt"): f"{package}/eeopt.sh",
                str(checkout / "LICENSE"): f"{package}/licenses/LICENSE",
                str(scratch / "notices"): f"{package}/licenses/third-party",
            }
        )

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if hasattr(self, "_scratch"):
            self._scratch.cleanup()


def sources(checkout: Path) -> list[Path]:
    """What Maven makes the jar from. Folders are listed too, since deleting a file changes only its folder's date."""
    paths = [checkout / "pom.xml", *checkout.glob(".mvn/*")]
    for pom in (*checkout.glob("*/pom.xml"), *checkout.glob("*/*/pom.xml")):
        paths += [pom, *pom.parent.glob("src/main/**/*")]
    return paths


def offered_jar(checkout: Path) -> Path | None:
    """The jar that EEOPT_WHEEL_JAR names, unless it is stale."""
    name = os.environ.get("EEOPT_WHEEL_JAR")
    if not name:
        return None
    jar = Path(name).absolute()
    if not jar.is_file():
        raise SystemExit(f"eeopt: EEOPT_WHEEL_JAR: there is no {jar}")
    return jar if all(path.stat().st_mtime <= jar.stat().st_mtime for path in sources(checkout)) else None


def build_jar(checkout: Path, copy: Path) -> Path:
    """Runs Maven on a copy of the sources, so that nothing left by an earlier build gets into the jar."""
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "eeopt: there is no mvn on the PATH: install Maven 3.8.7 and a JDK 17 or later to build from source, "
            "or install a wheel, which needs only a Java runtime"
        )
    for source in filter(Path.is_file, sources(checkout)):
        target = copy / source.relative_to(checkout)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
    command = [maven, "-B", "-ntp", "-q", "-pl", "cli", "-am", "-DskipTests", "package"]
    if subprocess.run(command, cwd=copy, stdin=subprocess.DEVNULL).returncode != 0:
        raise SystemExit("eeopt: Maven could not build the jar, for the reason above. It needs a JDK 17 or later")
    return copy / "cli" / "target" / "eeopt.jar"


def extract_notices(jar: Path, folder: Path) -> None:
    """Copies out the licences and notices of the libraries in the jar."""
    folder.mkdir()
    with zipfile.ZipFile(jar) as archive:
        archive.extractall(folder, [name for name in archive.namelist() if LEGAL.fullmatch(name)])
