"""Arrays made from formulas."""

import numpy as np

TYPES = "?", "u1", "i1", "u2", "i2", "u4", "i4", "u8", "i8", "f2", "f4", "f8"
COLOURS = np.array([[0, 0, 0, 255], [128, 0, 0, 255], [0, 128, 0, 128], [128, 128, 0, 0]], np.uint8)


def balls(*shape):
    """Nested balls, labelled 0 to 3."""
    distance = sum((axis / side - 0.45) ** 2 for axis, side in zip(np.indices(shape), shape))
    return np.digitize(-distance, (-0.2, -0.1, -0.03)).astype(np.uint8)


def photograph(height=48, width=64):
    y, x = np.mgrid[:height, :width]
    waves = np.dstack([np.sin(x / 9 + c) * np.cos(y / 13) for c in range(3)])
    return (120 + 100 * waves + np.random.default_rng(1).normal(0, 4, waves.shape)).astype(np.uint8)


def noise(shape, dtype, seed=0):
    """Any bit patterns."""
    size = int(np.prod(shape)) * np.dtype(dtype).itemsize
    data = np.random.default_rng(seed).integers(0, 2 if dtype == "?" else 256, size, np.uint8)
    return data.view(dtype).reshape(shape)


def assert_same(found, expected):
    assert (found.shape, found.dtype) == (expected.shape, expected.dtype)
    assert found.tobytes() == expected.tobytes()
