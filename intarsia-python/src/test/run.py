"""Installs the built wheel outside the checkout, and runs the tests on it with no Java in sight."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

MODULE = Path(__file__).resolve().parents[2]


def main(arguments):
    (wheel,) = (MODULE / "target").glob("*.whl")
    with tempfile.TemporaryDirectory() as folder:
        site = os.path.join(folder, "site packages")
        install = ["install", "--quiet", "--no-deps", "--no-index", "--target", site, wheel]
        subprocess.run(
            [sys.executable, "-m", "pip", *install], env={**os.environ, "PIP_ROOT_USER_ACTION": "ignore"}, check=True
        )
        environment = {**os.environ, "PYTHONPATH": site, "PYTHONDONTWRITEBYTECODE": "1", "PATH": folder}
        environment.pop("JAVA_HOME", None)
        tests = [sys.executable, "-m", "pytest", "--quiet", "-p", "no:cacheprovider", "-W", "error", *arguments]
        return subprocess.run([*tests, MODULE / "src" / "test" / "python"], cwd=folder, env=environment).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
