import importlib.metadata
import inspect
import re
import subprocess
import sys
from pathlib import Path

import intarsia
import pytest
from intarsia import _options

ROOT = Path(__file__).resolve().parents[4]


def test_the_installed_wheel_is_under_test():
    package = importlib.metadata.distribution("intarsia")
    (wheel,) = (ROOT / "intarsia-python" / "target").glob("*.whl")

    assert ROOT not in Path(intarsia.__file__).parents
    assert (package.version, package.requires) == (intarsia.__version__, ["numpy>=1.21"])
    assert "Apache License" in package.read_text("licenses/Apache-2.0.txt")
    assert any("licenses/java-runtime/" in str(file) for file in package.files)
    assert wheel.stat().st_size < 40e6


def test_it_needs_only_numpy():
    script = (
        "import sys; sys.modules.update(PIL=None, numcodecs=None); import intarsia as i; print(i.decode(i.encode(7)))"
    )

    assert subprocess.check_output([sys.executable, "-c", script]) == b"7\n"


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manuals_examples_run(page, tmp_path, monkeypatch):
    examples = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    names = {}

    assert examples
    for example in examples:
        exec(example, names)


def surface():
    """A line for each name, parameter, option and key that programs can use."""
    for name in intarsia.__all__:
        value = getattr(intarsia, name)
        yield name
        members = {name: value} if inspect.isfunction(value) else {}
        if inspect.isclass(value):
            own = {key: member for key, member in vars(value).items() if key[0] != "_" or key == "__init__"}
            members = {f"{name}.{key}": member for key, member in own.items()}
            yield from (f"{name}.{key}" for key in [*own, *getattr(value, "__annotations__", ())] if key[0] != "_")
        for label, member in members.items():
            parameters = inspect.signature(member).parameters.values() if inspect.isfunction(member) else ()
            for place, parameter in enumerate(parameters):
                if parameter.kind != parameter.VAR_KEYWORD and parameter.name != "self":
                    where = "" if parameter.kind == parameter.KEYWORD_ONLY else f" at {place}"
                    yield f"{label}({parameter.name}{where})"
    for table in "ENCODE", "DECODE", "OPEN", "INFO", "SEGMENT", "FILL":
        yield from (f"{table.lower()} option {option}" for option in getattr(_options, table))


def test_what_was_released_is_still_there():
    released = (Path(__file__).parent / "released.txt").read_text().splitlines()

    assert released and set(released) <= set(surface())
