"""Palettes and metadata, between their Python forms and fields."""

from typing import Any, Mapping, NamedTuple, Optional

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _fields

Metadata = Mapping[str, Any]

_OPAQUE = 255


class FrameInfo(NamedTuple):
    """What travels with a frame. The palette has a row of red, green, blue and alpha for each index."""

    name: Optional[str]
    palette: Optional[NDArray[np.uint8]]
    metadata: dict[str, Any]


def parse(packed: bytes) -> FrameInfo:
    name, colours, blocks = _fields.unpack(packed)
    palette = np.frombuffer(colours, np.uint8).reshape(-1, 4).copy() if colours else None
    return FrameInfo(name.decode() or None, palette, {key: _value(key, block) for key, block in _fields.named(blocks)})


def describe(name: Optional[str], palette: Optional[ArrayLike], metadata: Optional[Metadata]) -> list[object]:
    if not isinstance(name, (str, type(None))):
        raise TypeError(f"name must be a str, not {type(name).__name__}")
    if not isinstance(metadata, (Mapping, type(None))):
        raise TypeError(f"metadata must be a mapping, not {type(metadata).__name__}")
    blocks = {key: _block(key, value) for key, value in (metadata or {}).items()}
    return [name or "", b"" if palette is None else _colours(palette), blocks]


def _colours(palette: ArrayLike) -> bytes:
    colours = np.asarray(palette)
    if colours.dtype.kind not in "iu":
        raise TypeError(f"palette must hold integers, not {colours.dtype}")
    if colours.ndim != 2 or colours.shape[1] not in (3, 4) or colours.size == 0:
        raise ValueError(f"palette must have the shape (colours, 3) or (colours, 4), not {colours.shape}")
    if colours.min() < 0 or colours.max() > _OPAQUE:
        raise ValueError("the colours of a palette must be from 0 to 255")
    rgba = np.full((len(colours), 4), _OPAQUE, np.uint8)
    rgba[:, : colours.shape[1]] = colours
    return rgba.tobytes()


def _value(key: str, block: bytes) -> object:
    if key == "resolution":
        x, y, unit = _fields.texts(block)
        return float(x), float(y), unit
    if key == "axes":
        return [(name, float(spacing), unit) for name, spacing, unit in map(_fields.texts, _fields.unpack(block))]
    if key == "no_data":
        for number in int, float:
            try:
                return number(block)
            except ValueError:
                pass
    return block


def _block(key: str, value: Any) -> object:
    if key == "resolution":
        x, y, unit = value
        return float(x), float(y), str(unit)
    if key == "axes":
        axes = [(axis, 0.0, "") if isinstance(axis, str) else axis for axis in value]
        if any(len(name) != 1 for name, _, _ in axes):
            raise ValueError("an axis is named by one capital letter")
        return [(str(name), float(spacing), str(unit)) for name, spacing, unit in axes]
    if key == "no_data" and isinstance(value, (int, float, np.number)):
        return repr(value.item() if isinstance(value, np.number) else value)
    if isinstance(value, (bytes, bytearray, memoryview)):
        return bytes(value)
    if isinstance(value, str):
        return value
    raise TypeError(f"metadata[{key!r}] must be bytes or str, not {type(value).__name__}")
