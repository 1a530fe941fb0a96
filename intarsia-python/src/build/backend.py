"""What pip calls to build the package from source, as PEP 517 lays down. Maven does the work."""

import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]


class UnsupportedOperation(Exception):
    """PEP 517 gives this name to what a backend cannot build."""


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("Building Intarsia from source needs Maven and a JDK, version 17 or later. A wheel does not.")
    flags = ["--batch-mode", "--quiet", "-Ppython", "-Dquick", "-Dmaven.test.skip", f"-Dpython={sys.executable}"]
    subprocess.run([maven, *flags, "--projects", "intarsia-python", "--also-make", "package"], cwd=ROOT, check=True)
    (wheel,) = (ROOT / "intarsia-python" / "target").glob("*.whl")
    shutil.copy(wheel, wheel_directory)
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("the repository is the source distribution")
