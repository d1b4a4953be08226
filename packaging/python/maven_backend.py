"""The build backend (PEP 517) with which pip has Maven build the wheel of a checkout."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from pathlib import Path

# No lint and no tests: a user wants the wheel, and may have a JDK that the linters do not know.
MAVEN = ["mvn", "-B", "-q", "-Dquick", "-Ppackages,standalone", "package"]


class UnsupportedOperation(Exception):
    """Front ends know this name."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("wordish-docs has no source package: build a wheel from git.")


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    missing = missing_tools()
    if missing:
        raise SystemExit(
            f"wordish-docs: building the wheel needs {' and '.join(missing)}.\n"
            "On Debian or Ubuntu: sudo apt install default-jdk-headless maven\n"
            "With Homebrew: brew install temurin maven\n"
            "A wheel that is already built needs neither."
        )
    if subprocess.run(MAVEN, stdin=subprocess.DEVNULL, check=False).returncode != 0:
        raise SystemExit("wordish-docs: Maven could not build the wheel, and says why above.")
    (wheel,) = Path("target", "standalone").glob("*.whl")
    shutil.copy(wheel, wheel_directory)
    return wheel.name


def missing_tools() -> list[str]:
    missing = []
    if shutil.which("mvn") is None:
        missing.append("Maven (mvn is not on the PATH)")
    home = os.environ.get("JAVA_HOME")
    javac = str(Path(home, "bin", "javac")) if home else "javac"
    found = javac_version(javac)
    if found is None:
        missing.append(f"a JDK, 17 or newer ({javac} was not found)")
    elif found < 17:
        missing.append(f"a JDK, 17 or newer ({javac} is older)")
    return missing


def javac_version(javac: str) -> int | None:
    """A Mac without a JDK has a javac too, which tells no version."""
    if shutil.which(javac) is None:
        return None
    answer = subprocess.run([javac, "-version"], capture_output=True, text=True, check=False)
    version = re.search(r"^javac (\d+)", answer.stdout + answer.stderr, re.MULTILINE)
    return int(version[1]) if version else None
