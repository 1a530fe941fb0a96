import subprocess
import sys

import numpy as np
import pytest
import zarr
from intarsia.numcodecs import Intarsia
from pictures import assert_same, balls

VOLUME = balls(9, 50, 70)


@pytest.mark.parametrize("dtype", ["u1", "<u8", ">i4", "?", "<f4", "<M8[s]"])
@pytest.mark.parametrize("order", "CF")
def test_chunks_of_any_type_and_order_come_back(dtype, order):
    volume = VOLUME.astype(dtype)
    stored = zarr.array(volume, chunks=(4, 32, 40), order=order, compressor=Intarsia(effort=1))

    assert_same(stored[:], volume)
    assert_same(stored[:4, :32, :40], volume[:4, :32, :40])


def test_a_program_that_never_imports_it_reads_the_store(tmp_path):
    zarr.array(VOLUME.astype("u8") << 50, store=str(tmp_path), compressor=Intarsia())
    script = "import sys, zarr; print(int((zarr.open(sys.argv[1])[:] >> 50).sum()))"

    assert int(subprocess.check_output([sys.executable, "-c", script, tmp_path])) == VOLUME.sum()
    assert (tmp_path / "0.0.0").stat().st_size < VOLUME.size / 20


def test_a_bound_holds_for_each_chunk():
    heights = np.cumsum(VOLUME, axis=2).astype("i2")
    stored = zarr.array(heights, chunks=(4, 32, 40), compressor=Intarsia(max_error=2))

    assert abs(stored[:] - heights).max() <= 2
    assert stored.compressor.get_config() == {"id": "intarsia", "max_error": 2}
