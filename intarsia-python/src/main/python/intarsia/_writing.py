"""Arrays into files, whole or frame by frame."""

import contextlib
import functools
import os
from types import TracebackType
from typing import Any, Optional, Sequence

import numpy as np
from numpy.typing import ArrayLike

from . import _connection, _errors, _files, _layout, _metadata, _options, _reading
from ._layout import Array
from ._metadata import Metadata


def encode(
    array: ArrayLike,
    *,
    palette: Optional[ArrayLike] = None,
    metadata: Optional[Metadata] = None,
    roles: Optional[Sequence[str]] = None,
    bits: Optional[int] = None,
    verify: bool = False,
    **options: object,
) -> bytes:
    """Codes an array, exactly unless an option says otherwise. Options are the command's flags: `max_error=2`.

    A last axis of up to 4, after two others, is taken as channels; `roles` names them, or marks a longer one as
    channels. `bits` tells how many of the type's bits are in use. `verify` decodes the result and compares it.
    """
    samples = _layout.as_array(array)
    parts: list[bytes] = []
    _encode(samples, parts.append, palette, metadata, roles, bits, options)
    data = b"".join(parts)
    if verify:
        _verify(samples, data, palette is not None, options)
    return data


def imwrite(file: _files.File, array: ArrayLike, **options: Any) -> None:
    """Writes a path or a binary file, with the options of `encode`. A path is replaced only once all is written."""
    with _files.replacing(file) as stream:
        if options.pop("verify", False):
            _files.write_all(stream, encode(array, verify=True, **options))
        else:
            described = [options.pop(name, None) for name in ("palette", "metadata", "roles", "bits")]
            palette, metadata, roles, bits = described
            write = functools.partial(_files.write_all, stream)
            _encode(_layout.as_array(array), write, palette, metadata, roles, bits, options)


class Writer:
    """Appends frames to a new file, in memory that does not grow with it. It takes the options of `encode`.

    The file is whole, and a path is replaced, only on `close`. Leaving a `with` block by an exception discards it.
    """

    __module__ = "intarsia"

    def __init__(
        self,
        file: _files.File,
        *,
        palette: Optional[ArrayLike] = None,
        metadata: Optional[Metadata] = None,
        roles: Optional[Sequence[str]] = None,
        bits: Optional[int] = None,
        **options: object,
    ) -> None:
        self._keywords = _options.for_encoding(options)
        self._shared = _metadata.describe(None, palette, metadata)
        self._palette, self._metadata, self._roles, self._bits = palette, metadata, roles, bits
        self._first: Optional[tuple[tuple[int, ...], str]] = None
        self._pid = os.getpid()
        self._closed = False
        with contextlib.ExitStack() as resources:
            self._codec = _connection.Connection()
            resources.callback(self._codec.close)
            self._codec.call("check", self._keywords)
            self._write = functools.partial(_files.write_all, resources.enter_context(_files.replacing(file)))
            self._resources = resources.pop_all()

    def append(
        self,
        frame: ArrayLike,
        *,
        name: Optional[str] = None,
        palette: Optional[ArrayLike] = None,
        metadata: Optional[Metadata] = None,
    ) -> None:
        """Adds a frame of the first one's shape and type. A palette or metadata replaces the file's for this frame."""
        samples = _layout.as_array(frame, "the frame")
        own = _metadata.describe(
            name, self._palette if palette is None else palette, self._metadata if metadata is None else metadata
        )
        kind = samples.shape, samples.dtype.name
        if self._first is None:
            self._call("begin", self._keywords, _layout.describe(samples, self._bits, self._roles), self._shared)
            self._first = kind
        elif kind != self._first:
            raise ValueError(f"the frame is {kind[0]} {kind[1]}, but the first was {self._first[0]} {self._first[1]}")
        self._call("append", own, bytes(_stored(samples, samples.ndim == 3, self._bits, self._metadata)))

    def close(self) -> None:
        if not self._closed:
            self.__exit__(None, None, None)

    def __enter__(self) -> "Writer":
        return self

    def __exit__(self, kind: Any, error: Optional[BaseException], trace: Optional[TracebackType]) -> None:
        try:
            if error is not None:
                self._resources.__exit__(kind, error, trace)
            elif not self._closed:
                with self._resources:
                    if self._first is None:
                        raise ValueError("no frame has been appended")
                    self._call("finish")
        finally:
            self._closed = True

    def _call(self, *fields: object) -> None:
        if self._closed or self._pid != os.getpid():
            raise ValueError("the writer has been closed, or belongs to another process")
        if not self._codec.in_step:
            raise _errors.IntarsiaError("an earlier call on this writer was cut short, so its file cannot be finished")
        self._codec.call(*fields, into=self._write)
        for notice in self._codec.take_notices():
            _errors.warn(notice)


def _encode(
    array: Array,
    write: _connection.Sink,
    palette: Optional[ArrayLike],
    metadata: Optional[Metadata],
    roles: Optional[Sequence[str]],
    bits: Optional[int],
    options: dict[str, object],
) -> None:
    def rows(request: list[int]) -> memoryview:
        frame, frame_axes, x, y, width, height = request
        picture = np.atleast_2d(array[np.unravel_index(frame, array.shape[:frame_axes])])
        return _stored(picture[y : y + height, x : x + width], picture.ndim == 3, bits, metadata)

    call = (
        _options.for_encoding(options),
        _layout.describe(array, bits, roles),
        _metadata.describe(None, palette, metadata),
    )
    with _connection.borrow() as codec:
        codec.call("encode", *call, into=write, rows=rows)


def _stored(samples: Array, channel_axis: bool, bits: Optional[int], metadata: Optional[Metadata]) -> memoryview:
    if samples.dtype == bool:
        # NumPy takes any byte but 0 as true.
        samples = samples.view(np.uint8) != 0
    if metadata is not None and "white_is_zero" in metadata:
        samples = samples.copy()
        _layout.complement(samples, bits or 8 * samples.itemsize, channel_axis)
    return _layout.little_endian(samples)


def _verify(array: Array, data: bytes, has_palette: bool, options: dict[str, Any]) -> None:
    """A lossy file, and one whose palette was looked up, need only decode."""
    back = _reading.decode(data, max_pixels=2**62)
    bound = options.get("max_error") or 0
    lossy = any(options.get(name) is not None for name in ("quality", "psnr", "bytes", "bpp"))
    if lossy or (has_palette and bound >= 1):
        return
    if back.shape == array.shape and _layout.little_endian(back) == _layout.little_endian(array):
        return
    if back.shape == array.shape and bound > 0 and array.dtype != bool:
        moved = ~((back == array) | ((back != back) & (array != array)))
        high, low = np.maximum(back[moved], array[moved]), np.minimum(back[moved], array[moved])
        wide = np.float64 if array.dtype.kind == "f" else np.uint64
        if (high.astype(wide) - low.astype(wide) <= bound).all():
            return
    raise _errors.IntarsiaError("verification failed: the file does not decode to the array")
