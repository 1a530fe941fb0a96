"""Checks the names and types of keywords. The codec checks their values."""

import numbers
from typing import Any, Callable, Mapping

import numpy as np

from . import _layout

_Check = Callable[[str, Any], object]


def _expect(name: str, value: object, kind: Any, wanted: str) -> None:
    if not isinstance(value, kind) or isinstance(value, bool):
        raise TypeError(f"{name} must be {wanted}, not {type(value).__name__}")


def _integer(name: str, value: Any) -> int:
    _expect(name, value, numbers.Integral, "an integer")
    return int(value)


def real(name: str, value: Any) -> float:
    _expect(name, value, numbers.Real, "a number")
    return float(value)


def _word(name: str, value: Any) -> object:
    _expect(name, value, str, "a str")
    return value


def _switch(name: str, value: Any) -> object:
    if not isinstance(value, (bool, np.bool_)):
        raise TypeError(f"{name} must be a bool, not {type(value).__name__}")
    return True if value else None


def _crop(name: str, value: Any) -> object:
    _expect(name, value, (tuple, list, np.ndarray), "(x, y, width, height)")
    if len(value) != 4:
        raise ValueError(f"{name} must be (x, y, width, height), not {len(value)} numbers")
    return [_integer(name, number) for number in value]


def _partition(name: str, value: Any) -> object:
    labels = _layout.as_array(value, name)
    if labels.dtype.kind == "f":
        raise TypeError(f"{name} must hold integers, not {labels.dtype}")
    if labels.dtype.kind == "i" or labels.dtype.itemsize == 8:
        narrow = np.min_scalar_type(min(max(int(labels.max()), 0), 2**32 - 1))
        labels = _layout.cast(labels, narrow.type, name)
    return _layout.picture(labels)


def _qualities(name: str, value: Any) -> object:
    _expect(name, value, Mapping, "a mapping from labels to qualities")
    return {_integer(name, label): _integer(name, quality) for label, quality in value.items()}


TARGETS: dict[str, _Check] = {
    "lossless": _switch,
    "quality": _integer,
    "psnr": real,
    "bytes": _integer,
    "bpp": real,
    "max_error": real,
}
SEGMENT: dict[str, _Check] = {"segmenter": _word, "regions": _integer, "majority": _integer}
ENCODE: dict[str, _Check] = {
    **TARGETS,
    **SEGMENT,
    **dict.fromkeys(("effort", "alpha_quality", "tile_size", "group_length", "packet_size", "threads"), _integer),
    **dict.fromkeys(("tune", "packet_unit", "method", "contour", "surface", "rim", "boundary", "basis"), _word),
    **dict.fromkeys(("kernel", "solver", "smoother"), _word),
    **dict.fromkeys(("order", "window"), _integer),
    **dict.fromkeys(("no_data", "tolerance"), real),
    "partition": _partition,
    "region_quality": _qualities,
    "strip": _switch,
}
OPEN: dict[str, _Check] = {"conceal": _switch, "max_pixels": _integer, "threads": _integer, "scale": _integer}
DECODE: dict[str, _Check] = {**OPEN, "frame": _integer, "crop": _crop, "conceal_method": _word}
INFO: dict[str, _Check] = {"conceal": _switch, "max_pixels": _integer}
FILL: dict[str, _Check] = {"method": _word, "partition": _partition, "threads": _integer}


def check(known: Mapping[str, _Check], options: Mapping[str, object]) -> dict[str, object]:
    """The options that were given, as fields. None is the same as not given."""
    checked = {}
    for name, value in options.items():
        if name not in known:
            raise TypeError(f"there is no option {name!r}; there are {', '.join(sorted(known))}")
        field = None if value is None else known[name](name, value)
        if field is not None:
            checked[name] = field
    return checked


def for_encoding(options: Mapping[str, object]) -> dict[str, object]:
    checked = check(ENCODE, options)
    targets = [name for name in checked if name in TARGETS]
    if len(targets) > 1:
        raise ValueError(f"{' and '.join(targets)} exclude each other")
    if options.get("lossless") is False and not targets:
        raise ValueError("lossless=False needs a target: quality, psnr, bytes, bpp or max_error")
    return checked
