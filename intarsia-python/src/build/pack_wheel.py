"""Packs the client, the jars and a small Java runtime as a wheel: pack_wheel.py VERSION JAVA_HOME. Maven runs it."""

import base64
import hashlib
import os
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

MODULE = Path(__file__).resolve().parents[2]
TARGET = MODULE / "target"

METADATA = """\
Metadata-Version: 2.1
Name: intarsia
Version: {version}
Summary: A codec for masks, depth maps, volumes and photographs
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
"""
WHEEL = """\
Wheel-Version: 1.0
Generator: intarsia
Root-Is-Purelib: false
Tag: {tag}
"""
ENTRY_POINTS = """\
[numcodecs.codecs]
intarsia = intarsia.numcodecs:Intarsia
"""
BUNDLED = """\
This wheel bundles:

- EJML, by Peter Abeles, under the Apache License 2.0: Apache-2.0.txt.
- A Java runtime made from OpenJDK, under the GPL version 2 with the Classpath Exception: the folder java-runtime.
"""


def make_runtime(java_home: Path) -> Path:
    runtime = TARGET / "runtime"
    shutil.rmtree(runtime, ignore_errors=True)
    link = [str(java_home / "bin" / "jlink"), "--add-modules", "java.base", "--no-header-files", "--no-man-pages"]
    # Stripping native symbols needs objcopy, which not every machine has.
    strip = "--strip-debug" if shutil.which("objcopy") else "--strip-java-debug-attributes"
    subprocess.run([*link, strip, "--output", str(runtime)], check=True)
    # An archive of the runtime's classes halves the start-up.
    subprocess.run([str(runtime / "bin" / "java"), "-Xshare:dump"], check=True, stdout=subprocess.DEVNULL)
    return runtime


def files_under(folder: Path, prefix: str) -> dict[str, Path]:
    files = (path for path in sorted(folder.rglob("*")) if path.is_file() and "__pycache__" not in path.parts)
    return {f"{prefix}/{path.relative_to(folder).as_posix()}": path for path in files}


def contents(version: str, maven_version: str, tag: str, runtime: Path) -> dict[str, "Path | str"]:
    info = f"intarsia-{version}.dist-info"
    jars = [Path(jar) for jar in (TARGET / "class-path").read_text().strip().split(os.pathsep)]
    jars.append(TARGET / f"intarsia-python-{maven_version}.jar")
    runtime_files = files_under(runtime, "intarsia/runtime")
    return {
        **files_under(MODULE / "src" / "main" / "python" / "intarsia", "intarsia"),
        "intarsia/_version.py": f'__version__ = "{version}"\n',
        **{f"intarsia/jars/{jar.name}": jar for jar in jars},
        **{name: path for name, path in runtime_files.items() if not name.startswith("intarsia/runtime/legal/")},
        **files_under(runtime / "legal", f"{info}/licenses/java-runtime"),
        **{f"{info}/licenses/{path.name}": path for path in MODULE.parent.glob("LICENSE*")},
        f"{info}/licenses/Apache-2.0.txt": TARGET / "apache" / "META-INF" / "LICENSE.txt",
        f"{info}/licenses/BUNDLED.txt": BUNDLED,
        f"{info}/METADATA": METADATA.format(version=version),
        f"{info}/WHEEL": WHEEL.format(tag=tag),
        f"{info}/entry_points.txt": ENTRY_POINTS,
    }


def add(wheel: zipfile.ZipFile, name: str, source: "Path | str") -> str:
    """Adds a file, and returns its line of the record."""
    data = source.encode() if isinstance(source, str) else source.read_bytes()
    entry = zipfile.ZipInfo(name)
    executable = isinstance(source, Path) and source.stat().st_mode & 0o100
    entry.external_attr = (0o100755 if executable else 0o100644) << 16
    wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def main(maven_version: str, java_home: str) -> None:
    version = maven_version.replace("-SNAPSHOT", ".dev0")
    tag = "py3-none-" + sysconfig.get_platform().replace("-", "_").replace(".", "_")
    files = contents(version, maven_version, tag, make_runtime(Path(java_home)))
    for old in TARGET.glob("*.whl"):
        old.unlink()
    draft = TARGET / "wheel.part"
    with zipfile.ZipFile(draft, "w") as wheel:
        record = f"intarsia-{version}.dist-info/RECORD"
        add(wheel, record, "".join([add(wheel, name, source) for name, source in files.items()]) + f"{record},,\n")
    draft.replace(TARGET / f"intarsia-{version}-{tag}.whl")


if __name__ == "__main__":
    main(*sys.argv[1:])
