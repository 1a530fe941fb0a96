"""Splits a NumPy index into the block that must be read, and the index that then applies to that block."""

import operator
from typing import Any, NamedTuple, Union

import numpy as np
from numpy.typing import NDArray

Positions = Union[range, NDArray[np.intp]]


class Selection(NamedTuple):
    """For each axis the positions to read, rising, and the index into what has been read."""

    positions: list[Positions]
    key: tuple[Any, ...]


def select(key: Any, shape: tuple[int, ...], scattered: int) -> Selection:
    """The first `scattered` axes can be read at any positions, and the others only at even steps."""
    items = _expand(key if isinstance(key, tuple) else (key,), shape)
    positions: list[Positions] = []
    index: list[Any] = []
    for item in items:
        if item is None or item is Ellipsis:
            index.append(item)
            if item is Ellipsis:
                for _ in range(len(shape) - sum(map(_takes_axis, items))):
                    positions.append(range(shape[len(positions)]))
            continue
        axis = len(positions)
        wanted, relative = _select_axis(item, shape[axis], axis, axis < scattered)
        positions.append(wanted)
        index.append(relative)
    positions += [range(length) for length in shape[len(positions) :]]
    return Selection(positions, tuple(index))


def _takes_axis(item: Any) -> bool:
    return item is not None and item is not Ellipsis


def _expand(key: tuple[Any, ...], shape: tuple[int, ...]) -> list[Any]:
    """Every item but None and the ellipsis as an int, a slice, or an array of positions along one axis."""
    items = [item if not _takes_axis(item) or isinstance(item, slice) else _as_index(item) for item in key]
    spans = [item.ndim if _is_mask(item) else int(_takes_axis(item)) for item in items]
    if sum(item is Ellipsis for item in items) > 1:
        raise IndexError("an index can only have a single ellipsis ('...')")
    if sum(spans) > len(shape):
        raise IndexError(f"too many indices: the array has {len(shape)} axes, but {sum(spans)} were indexed")
    expanded: list[Any] = []
    axis = 0
    for item, span in zip(items, spans):
        if _is_mask(item) and item.shape != shape[axis : axis + span]:
            raise IndexError(f"a mask of shape {item.shape} does not match axes of {shape[axis : axis + span]}")
        expanded += item.nonzero() if _is_mask(item) else [item]
        axis += len(shape) - sum(spans) if item is Ellipsis else span
    return expanded


def _is_mask(item: Any) -> bool:
    return isinstance(item, np.ndarray) and item.dtype == bool


def _as_index(item: Any) -> Any:
    array = np.asarray(item)
    if array.ndim == 0 and array.dtype.kind in "iu":
        return operator.index(array.item())
    if array.size == 0 and array.dtype != bool:
        return array.astype(np.intp)
    if array.ndim == 0 or array.dtype.kind not in "biu":
        raise IndexError("only integers, slices, the ellipsis, None, and arrays of integers or bools are indices")
    return array


def _select_axis(item: Any, length: int, axis: int, scattered: bool) -> tuple[Positions, Any]:
    if isinstance(item, slice):
        wanted = range(length)[item]
        return (wanted, slice(None)) if wanted.step > 0 else (wanted[::-1], slice(None, None, -1))
    if np.size(item) == 0:
        return range(0), item
    for extreme in int(np.min(item)), int(np.max(item)):
        if not -length <= extreme < length:
            raise IndexError(f"index {extreme} is out of bounds for axis {axis} with size {length}")
    if isinstance(item, int):
        return range(item % length, item % length + 1), 0
    where = item.astype(np.intp) % length
    if scattered:
        distinct = np.unique(where)
        return distinct, np.searchsorted(distinct, where)
    return range(where.min(), where.max() + 1), where - where.min()
