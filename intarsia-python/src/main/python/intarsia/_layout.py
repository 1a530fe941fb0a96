"""Arrays as the codec sees them: frames of rows and columns, perhaps with channels."""

import math
from typing import Any, NamedTuple, Optional, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _fields

Array = NDArray[Any]

MOST_GUESSED_CHANNELS = 4
_LONGEST_AXIS = 2**31 - 1


class Layout(NamedTuple):
    dtype: "np.dtype[Any]"
    bits: int
    shape: tuple[int, ...]
    frame_axes: int
    roles: tuple[str, ...]

    @staticmethod
    def parse(packed: bytes) -> "Layout":
        name, bits, shape, frame_axes, roles = _fields.unpack(packed)
        dtype = np.dtype(name.decode()).newbyteorder("<")
        native = np.dtype(dtype.name) if dtype.isnative else dtype
        return Layout(native, int(bits), tuple(_fields.integers(shape)), int(frame_axes), tuple(_fields.texts(roles)))

    @property
    def frames(self) -> int:
        return math.prod(self.shape[: self.frame_axes])

    @property
    def size(self) -> tuple[int, int]:
        """A frame's height and width."""
        sides = (1, 1, *self.shape[self.frame_axes :][:2])
        return sides[-2], sides[-1]


def as_array(value: ArrayLike, name: str = "the array") -> Array:
    if isinstance(value, np.ma.MaskedArray):
        raise TypeError(f"{name} is masked, and its mask would be lost; pass its filled() with no_data")
    array = np.asarray(value)
    if array.dtype.kind not in "biuf" or array.dtype.itemsize > 8:
        raise TypeError(f"{name} must hold bools, integers, or floats of up to 64 bits, not {array.dtype}")
    if array.size == 0 or max(array.shape, default=1) > _LONGEST_AXIS:
        raise ValueError(f"{name} must have 1 to 2**31 - 1 elements along each axis, not the shape {array.shape}")
    return array


def describe(array: Array, bits: Optional[int] = None, roles: Optional[Sequence[str]] = None) -> list[object]:
    if bits is not None and (isinstance(bits, bool) or not isinstance(bits, int)):
        raise TypeError(f"bits must be an integer, not {type(bits).__name__}")
    if bits is not None and not 1 <= bits <= 64:
        raise ValueError(f"bits must be from 1 to 64, not {bits}")
    if isinstance(roles, str):
        raise TypeError("roles must be a sequence with a name for each channel")
    return [array.dtype.name, bits or 0, array.shape, list(roles or ())]


def little_endian(array: Array) -> memoryview:
    """The samples' bytes in row-major order, copied only if they do not lie so already."""
    return bytes_of(np.ascontiguousarray(array, array.dtype.newbyteorder("<")))


def bytes_of(contiguous: Array) -> memoryview:
    return contiguous.reshape(-1).view(np.uint8).data


def picture(array: Array) -> list[object]:
    """A small array, with its samples."""
    return [describe(array), bytes(little_endian(array))]


def cast(array: Array, dtype: "type[np.integer[Any]]", name: str) -> Array:
    """Integers in a narrower type, which must hold them."""
    limits = np.iinfo(dtype)
    if int(array.min()) < limits.min or int(array.max()) > limits.max:
        raise ValueError(f"the values of {name} must be from {limits.min} to {limits.max}")
    return array.astype(dtype)


def complement(array: Array, bits: int, channel_axis: bool) -> None:
    """Turns, in place, the greys that a white-is-zero file stored into those that the codec holds, or back."""
    if array.dtype.kind in "bu":
        grey = array[..., 0] if channel_axis else array
        grey ^= array.dtype.type(2**bits - 1)
