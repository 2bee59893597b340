"""The build hook, on a small checkout with a shell script for Maven."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest

pytest.importorskip("hatchling")
pytestmark = pytest.mark.skipif(os.name == "nt", reason="the stand-in for Maven is a shell script")
PYTHON = Path(__file__).resolve().parents[1]


def write_jar(file: Path, text: str) -> Path:
    file.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("META-INF/NOTICE", text)
    return file


@pytest.fixture
def checkout(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Path:
    root = tmp_path / "my checkout"
    sources = ("pom.xml", "cli/pom.xml", "cli/src/main/java/A.java")
    for name in (*sources, "LICENSE", "bin/eeopt", "python/src/eeopt/__init__.py"):
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).touch()
    for name in ("pyproject.toml", "hatch_build.py"):
        shutil.copy(PYTHON / name, root / "python")
    for path in root.rglob("*"):
        os.utime(path, (1e9, 1e9))
    write_jar(root / "cli/target/eeopt.jar", "earlier")
    fresh = write_jar(tmp_path / "fresh.jar", "fresh")
    # Its mkdir fails if Maven is given an earlier build's folder.
    (tmp_path / "mvn").write_text(f"#!/bin/sh\nmkdir cli/target && cp '{fresh}' cli/target/eeopt.jar\n")
    (tmp_path / "mvn").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=os.pathsep)
    monkeypatch.delenv("EEOPT_WHEEL_JAR", raising=False)
    return root


def build(project: Path, target: str = "wheel") -> subprocess.CompletedProcess[str]:
    command = [sys.executable, "-m", "hatchling", "build", "-t", target]
    return subprocess.run(command, cwd=project, capture_output=True, text=True)


def packed(project: Path) -> str:
    """Builds the wheel, and says which jar it holds."""
    run = build(project)
    assert run.returncode == 0, run.stderr
    with zipfile.ZipFile(next(project.glob("dist/*.whl"))) as wheel, wheel.open("eeopt/eeopt.jar") as jar:
        notice = zipfile.ZipFile(jar).read("META-INF/NOTICE")
        assert wheel.read("eeopt/licenses/third-party/META-INF/NOTICE") == notice
        assert {"eeopt/licenses/LICENSE", "eeopt/eeopt.sh"} <= set(wheel.namelist())
    return notice.decode()


def test_an_earlier_build_is_not_packed(checkout: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("EEOPT_JAR", str(checkout / "cli/target/eeopt.jar"))
    assert packed(checkout / "python") == "fresh"


def test_an_offered_jar_is_packed_until_a_source_changes(checkout: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    jar = checkout / "cli/target/eeopt.jar"
    os.utime(jar, (1.1e9, 1.1e9))
    monkeypatch.setenv("EEOPT_WHEEL_JAR", str(jar))
    assert packed(checkout / "python") == "earlier"
    (checkout / "cli/src/main/java/A.java").unlink()
    assert packed(checkout / "python") == "fresh"


def test_a_missing_or_failing_maven_stops_the_build(checkout: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    (checkout.parent / "mvn").write_text("#!/bin/sh\nexit 1\n")
    assert "Maven could not build the jar" in build(checkout / "python").stderr
    monkeypatch.setenv("PATH", str(checkout))
    assert "install Maven" in build(checkout / "python").stderr
    assert not list(checkout.glob("python/dist/*"))


def test_a_source_distribution_needs_no_maven(checkout: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    assert build(checkout / "python", "sdist").returncode == 0
    with tarfile.open(next(checkout.glob("python/dist/*.tar.gz"))) as archive:
        archive.extraction_filter = lambda member, path: member
        archive.extractall(checkout.parent)
    monkeypatch.setenv("PATH", str(checkout))
    assert packed(next(checkout.parent.glob("eeopt-*"))) == "fresh"


def test_the_package_has_the_jars_version() -> None:
    maven = re.findall(r"<version>(.*?)</version>", (PYTHON.parent / "pom.xml").read_text(encoding="utf-8"))[0]
    assert f'\nversion = "{maven.replace("-SNAPSHOT", ".dev0")}"\n' in (PYTHON / "pyproject.toml").read_text()
