"""Whole files, frames and crops as arrays."""

from typing import Any, Optional, Sequence, TypedDict, Union

import numpy as np
from numpy.typing import NDArray

from . import _connection, _fields, _files, _layout, _metadata, _options
from ._layout import Array, Layout


class Info(TypedDict):
    """What a file holds, and where its bytes went."""

    shape: tuple[int, ...]
    dtype: "np.dtype[Any]"
    bits: int
    frames: int
    height: int
    width: int
    channels: int
    roles: tuple[str, ...]
    palette: Optional[NDArray[np.uint8]]
    metadata: dict[str, Any]
    bytes: int
    bpp: float
    group_length: int
    tiles: int
    regions: int
    coders: dict[str, list[str]]
    layers: dict[str, int]
    labels: dict[int, int]
    packets: Optional[dict[str, int]]


def decode(
    data: _files.Bytes, frame: Optional[int] = None, crop: Optional[Sequence[int]] = None, **options: object
) -> Array:
    """Decodes a file's bytes, or one `frame` of them, or a `crop` given as (x, y, width, height).

    The other options are `scale`, `conceal`, `conceal_method`, `max_pixels` and `threads`.
    """
    try:
        coded = data if isinstance(data, bytes) else memoryview(data).tobytes()
    except TypeError:
        raise TypeError(f"decode takes bytes, not {type(data).__name__}; imread takes a path") from None
    return _decode(_files.Source("", "", coded), frame, crop, options)


def imread(
    file: Union[_files.File, _files.Bytes],
    frame: Optional[int] = None,
    crop: Optional[Sequence[int]] = None,
    **options: object,
) -> Array:
    """Reads a path or a binary file as `decode` does. Of a path, only the bytes that are needed are read."""
    return _decode(_files.source_of(file), frame, crop, options)


def info(file: Union[_files.File, _files.Bytes], **options: object) -> Info:
    """Checks a path, a binary file or bytes, and tells what it holds. Only contours are decoded."""
    keywords = _options.check(_options.INFO, options)
    source = _files.source_of(file)
    with _connection.borrow() as codec:
        reply = codec.call("inspect", keywords, source.path, source.data, name=source.name)
    layout, shared = Layout.parse(reply[0]), _metadata.parse(reply[1])
    size, group_length, tiles, regions = _fields.integers(reply[2])
    packets = dict(zip(("size", "sent", "received", "damaged", "foreign"), _fields.integers(reply[6])))
    height, width = layout.size
    stored = 2**layout.bits - 1 if "white_is_zero" in shared.metadata and len(layout.roles) == 1 else 0
    return Info(
        shape=layout.shape,
        dtype=layout.dtype,
        bits=layout.bits,
        frames=layout.frames,
        height=height,
        width=width,
        channels=len(layout.roles),
        roles=layout.roles,
        palette=shared.palette,
        metadata=shared.metadata,
        bytes=size,
        bpp=8 * size / (layout.frames * height * width),
        group_length=group_length,
        tiles=tiles,
        regions=regions,
        coders={stage: _fields.texts(names) for stage, names in _fields.named(reply[3])},
        layers={layer: int(count) for layer, count in _fields.named(reply[4])},
        labels={int(label) ^ stored: int(area) for label, area in _fields.named(reply[5])},
        packets=packets if packets["sent"] else None,
    )


def _decode(
    source: _files.Source, frame: Optional[int], crop: Optional[Sequence[int]], options: dict[str, object]
) -> Array:
    keywords = _options.check(_options.DECODE, {**options, "frame": frame, "crop": crop})
    with _connection.borrow() as codec:
        codec.send("decode", keywords, source.path, source.data)
        described, white_is_zero = codec.reply(source.name, last=False)
        layout = Layout.parse(described)
        array = np.empty(layout.shape, layout.dtype)
        codec.reply(source.name, _layout.bytes_of(array))
    if white_is_zero == b"true":
        _layout.complement(array, layout.bits, array.ndim - layout.frame_axes == 3)
    return array
