"""A file as an array that decodes only what is asked of it."""

import math
import operator
import os
from typing import Any, Iterator, Optional, Union

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _connection, _files, _indexing, _layout, _metadata, _options
from ._errors import IntarsiaError, NotOpen
from ._layout import Array, Layout


class LazyArray:
    """Indexes as a NumPy array does. It may be shared by threads, inherited by a fork, and pickled."""

    __module__ = "intarsia"

    def __init__(self, file: Union[_files.File, _files.Bytes], **options: object) -> None:
        self._keywords = _options.check(_options.OPEN, options)
        self._source = _files.source_of(file)
        self._identity = self._identify()
        self._key = os.urandom(16).hex()
        self._closed = False
        with _connection.borrow() as codec:
            layout, shared, group_length = self._open(codec)
        self._layout = Layout.parse(layout)
        self._shared = _metadata.parse(shared)
        self._group_length = int(group_length)

    @property
    def shape(self) -> tuple[int, ...]:
        return self._layout.shape

    @property
    def dtype(self) -> "np.dtype[Any]":
        return self._layout.dtype

    @property
    def ndim(self) -> int:
        return len(self.shape)

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    @property
    def bits(self) -> int:
        """How many of the type's bits are in use."""
        return self._layout.bits

    @property
    def roles(self) -> tuple[str, ...]:
        """For each channel, "colour", "alpha" or "band"."""
        return self._layout.roles

    @property
    def frames(self) -> int:
        return self._layout.frames

    @property
    def frame_shape(self) -> tuple[int, int]:
        """A frame's height and width."""
        return self._layout.size

    @property
    def group_length(self) -> int:
        """How many frames are decoded together."""
        return self._group_length

    @property
    def palette(self) -> Optional[NDArray[np.uint8]]:
        return self._shared.palette

    @property
    def metadata(self) -> dict[str, Any]:
        return self._shared.metadata

    def frame_info(self, frame: int) -> _metadata.FrameInfo:
        """The name, palette and metadata of a frame. Frames are counted through all their axes, the last fastest."""
        number = self._frame_number(frame)
        with _connection.borrow() as codec:
            return _metadata.parse(self._call(codec, "frame", number)[0])

    def frame(self, frame: int) -> Array:
        """The samples of a frame, counted as `frame_info` does."""
        where = np.unravel_index(self._frame_number(frame), self.shape[: self._layout.frame_axes])
        return np.asarray(self[where])

    def close(self) -> None:
        """Frees the file and its decoded tiles, which otherwise stay until others take their place."""
        if not self._closed:
            self._closed = True
            with _connection.borrow() as codec:
                codec.call("close", self._key)

    def __getitem__(self, key: Any) -> Any:
        leading = self._layout.frame_axes
        positions, index = _indexing.select(key, self.shape, leading)
        if len(positions) - leading == 3:
            # A pixel comes with all its channels.
            block = self._read(positions[:leading], positions[leading:-1], (len(self.roles),))
            chosen = positions[-1]
            block = block if len(chosen) == len(self.roles) else block.take(chosen, axis=-1)
        else:
            block = self._read(positions[:leading], positions[leading:], ())
        result = block[index]
        reversed_ = isinstance(result, np.ndarray) and not result.flags.c_contiguous
        return result.copy() if reversed_ else result

    def __array__(self, dtype: DTypeLike = None, copy: Optional[bool] = None) -> Array:
        if copy is False:
            raise ValueError("the samples must be decoded, so there is no array without a copy")
        return np.asarray(self[...], dtype)

    def __len__(self) -> int:
        if not self.shape:
            raise TypeError("an array without axes has no length")
        return self.shape[0]

    def __iter__(self) -> Iterator[Any]:
        return (self[i] for i in range(len(self)))

    def __enter__(self) -> "LazyArray":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<intarsia.LazyArray {self._source.name!r} {self.shape} {self.dtype}>"

    def _frame_number(self, frame: int) -> int:
        if not -self.frames <= operator.index(frame) < self.frames:
            raise IndexError(f"there is no frame {frame}; the last is {self.frames - 1}")
        return operator.index(frame) % self.frames

    def _read(self, frames: list[_indexing.Positions], sides: list[Any], channels: tuple[int, ...]) -> Array:
        shape = (*map(len, frames), *map(len, sides), *channels)
        if 0 in shape:
            return np.empty(shape, self.dtype)
        numbers = np.zeros((), np.intp)
        for wanted, length in zip(frames, self.shape):
            numbers = numbers[..., None] * length + np.asarray(wanted)
        spans = [
            (side.start, len(side), side.step if len(side) > 1 else 1) for side in [range(1), range(1), *sides][-2:]
        ]
        with _connection.borrow() as codec:
            self._call(codec, "read", numbers.ravel().tolist(), *spans, last=False)
            block = np.empty(shape, self.dtype)
            codec.reply(self._source.name, _layout.bytes_of(block))
        if "white_is_zero" in self.metadata:
            _layout.complement(block, self.bits, bool(channels))
        return block

    def _call(self, codec: _connection.Connection, name: str, *fields: object, last: bool = True) -> list[bytes]:
        if self._closed:
            raise ValueError("the array has been closed")
        self._check_unchanged(may_be_gone=True)
        while True:
            try:
                codec.send(name, self._key, *fields)
                return codec.reply(self._source.name, last=last)
            except NotOpen:
                self._check_unchanged(may_be_gone=False)
                self._open(codec)

    def _open(self, codec: _connection.Connection) -> list[bytes]:
        source = self._source
        return codec.call("open", self._key, self._keywords, source.path, source.data, name=source.name)

    def _identify(self) -> Optional[tuple[int, int, int]]:
        if not self._source.path:
            return None
        found = os.stat(self._source.path)
        return found.st_ino, found.st_size, found.st_mtime_ns

    def _check_unchanged(self, may_be_gone: bool) -> None:
        """The codec may close the file and open it again, and must never mix two files' samples."""
        if not (may_be_gone and not os.path.exists(self._source.path)) and self._identify() != self._identity:
            raise IntarsiaError(f"{self._source.name}: it has changed since it was opened")


def open(file: Union[_files.File, _files.Bytes], **options: object) -> LazyArray:
    """Opens a path, a binary file or bytes as a lazy array.

    The options are `scale`, `conceal`, `max_pixels` and `threads`.
    """
    return LazyArray(file, **options)
