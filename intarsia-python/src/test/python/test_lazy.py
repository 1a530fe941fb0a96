import pickle
import random

import intarsia
import numpy as np
import pytest
from pictures import assert_same, noise


def any_item(rng, length):
    def bound():
        return rng.choice([None, rng.randint(-length - 2, length + 2)])

    return rng.choice(
        [
            slice(None),
            slice(bound(), bound(), rng.choice([None, 2, 7, -1, -3])),
            rng.randrange(-length, length),
            [rng.randrange(-length, length) for _ in range(3)],
        ]
    )


@pytest.mark.parametrize("shape", [(40,), (70, 90), (70, 90, 3), (5, 70, 90), (2, 3, 9, 70, 2)])
def test_any_index_gives_what_numpy_does(shape):
    array = noise(shape, "i2")
    lazy = intarsia.open(intarsia.encode(array, effort=1, tile_size=64, group_length=2))
    rng = random.Random(len(shape))
    keys = [(), ..., (None, 0), array > 0, (..., array[(0,) * (len(shape) - 1)] > 0), [], np.int64(1)]
    for _ in range(120):
        key = [any_item(rng, length) for length in shape]
        cut = rng.randint(0, len(key))
        key[cut : rng.randint(cut, len(key))] = [...]
        key.insert(rng.randint(0, len(key)), None)
        keys.append(tuple(key))

    assert (lazy.shape, lazy.dtype, len(lazy)) == (shape, array.dtype, shape[0])
    for key in keys:
        assert_same(lazy[key], array[key])
    for key in shape[0], (0,) * (len(shape) + 1), 1.5, (..., ...), np.ones(shape[0] + 1, bool):
        with pytest.raises(IndexError):
            lazy[key]


def test_only_what_is_asked_is_decoded():
    array = noise((2, 128, 128), "u1")
    data = bytearray(intarsia.encode(array, effort=1, tile_size=64, group_length=1))
    data[-100] ^= 1
    lazy = intarsia.open(data, max_pixels=128 * 128)

    assert_same(lazy[:, :64], array[:, :64])
    with pytest.raises(intarsia.IntarsiaError, match="tile at 64,64 in frame 1"):
        lazy[1]
    with pytest.raises(intarsia.IntarsiaError, match="over the limit"):
        lazy[:]


def test_many_stay_open_and_a_changed_file_is_noticed(tmp_path):
    array = noise((300, 300), "u1")
    intarsia.imwrite(tmp_path / "a.ita", array, effort=1)
    opened = [intarsia.open(tmp_path / "a.ita") for _ in range(40)]

    for row, lazy in enumerate(opened):
        assert_same(pickle.loads(pickle.dumps(lazy))[row], array[row])
    intarsia.imwrite(tmp_path / "a.ita", array[::-1], effort=1)
    with pytest.raises(intarsia.IntarsiaError, match="has changed"):
        opened[0][0]
    opened[1].close()
    with pytest.raises(ValueError, match="closed"):
        opened[1][0]
