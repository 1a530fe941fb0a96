"""Segmenting a picture, and filling its holes."""

from typing import Optional

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _connection, _layout, _options
from ._layout import Array


def segment(array: ArrayLike, **options: object) -> NDArray[np.int32]:
    """Cuts a picture into connected regions, labelled from 0. The options are `segmenter`, `regions` and `majority`."""
    keywords = _options.check(_options.SEGMENT, options)
    picture = _narrowed(_as_picture(array))
    labels: NDArray[np.int32] = np.empty(picture.shape[:2], "<i4")
    with _connection.borrow() as codec:
        codec.call("segment", keywords, _layout.picture(picture), into=_layout.bytes_of(labels))
    return labels


def fill(
    array: ArrayLike, mask: Optional[ArrayLike] = None, no_data: Optional[float] = None, **options: object
) -> Array:
    """Returns a copy with its missing pixels restored from those around them. Known pixels never change.

    A pixel is missing where `mask` is not zero, or where all its samples but alpha equal `no_data`, which may be NaN.
    The options are `method`, `partition` and `threads`.
    """
    keywords = _options.check(_options.FILL, options)
    picture = _as_picture(array)
    missing = _missing(picture, mask, no_data)
    known = picture.copy()
    known[missing] = 0
    narrow = _narrowed(known)
    filled = np.empty(narrow.shape, narrow.dtype.newbyteorder("<"))
    with _connection.borrow() as codec:
        codec.call("fill", keywords, _layout.picture(narrow), _layout.picture(missing), into=_layout.bytes_of(filled))
    known[missing] = filled[missing]
    return known


def _as_picture(array: ArrayLike) -> Array:
    picture = _layout.as_array(array)
    if picture.ndim != 2 and not (picture.ndim == 3 and picture.shape[2] <= _layout.MOST_GUESSED_CHANNELS):
        raise ValueError(f"the array must be one picture of up to four channels, not of shape {picture.shape}")
    return picture


def _narrowed(picture: Array) -> Array:
    """In a type that the methods work in."""
    if picture.dtype.kind == "f":
        return picture.astype(np.float32)
    if picture.itemsize < 8:
        return picture
    least, most = int(picture.min()), int(picture.max())
    for name in "uint8", "uint16", "int16", "uint32":
        if np.iinfo(name).min <= least and most <= np.iinfo(name).max:
            return picture.astype(name)
    return _layout.cast(picture, np.int32, "the array")


def _missing(picture: Array, mask: Optional[ArrayLike], no_data: Optional[float]) -> NDArray[np.bool_]:
    if mask is None and no_data is None:
        raise ValueError("say which pixels are missing, with mask or no_data")
    missing = np.zeros(picture.shape[:2], bool)
    if mask is not None:
        marks = _layout.as_array(mask, "mask")
        if marks.shape != missing.shape:
            raise ValueError(f"mask has the shape {marks.shape}, but the picture {missing.shape}")
        missing |= marks != 0
    if no_data is not None:
        samples = np.atleast_3d(picture)
        has_alpha = samples.shape[2] % 2 == 0 and picture.dtype.name in ("uint8", "uint16")
        colours = samples[..., :-1] if has_alpha else samples
        missing |= (colours != colours if np.isnan(_options.real("no_data", no_data)) else colours == no_data).all(
            axis=2
        )
    return missing
