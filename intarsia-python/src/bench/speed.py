"""Times the installed package beside Pillow: speed.py FOLDER_OF_PNGS. Run it on a quiet machine."""

import io
import resource
import subprocess
import sys
import time
from pathlib import Path
from typing import Callable

import intarsia
import numpy as np
from intarsia import _connection
from PIL import Image

WARMING_SECONDS = 8
FIRST_PICTURE = """
import sys, time, numpy
start = time.perf_counter()
import intarsia
intarsia.decode(sys.stdin.buffer.read())
print(time.perf_counter() - start)
"""


def least_seconds(works: list[Callable[[], object]]) -> float:
    """The sum of each work's best time, once the JIT compiler has had its turn."""
    least = [float("inf")] * len(works)
    end = time.perf_counter() + WARMING_SECONDS
    while time.perf_counter() < end:
        for index, work in enumerate(works):
            start = time.perf_counter()
            work()
            least[index] = min(least[index], time.perf_counter() - start)
    return sum(least)


def reading_png(data: bytes) -> Callable[[], object]:
    return lambda: np.asarray(Image.open(io.BytesIO(data)))


def reading(data: bytes) -> Callable[[], object]:
    return lambda: intarsia.decode(data, threads=1)


def codec_megabytes() -> float:
    with _connection.borrow() as codec:
        pages = Path(f"/proc/{int(codec.call('pid')[0])}/statm").read_text().split()[1]
    return int(pages) * resource.getpagesize() / 1e6


def main(folder: str) -> None:
    pngs = [path.read_bytes() for path in sorted(Path(folder).glob("*.png"))]
    arrays = [np.asarray(Image.open(io.BytesIO(png))) for png in pngs]
    pillow = least_seconds([reading_png(png) for png in pngs])
    print(f"Pillow: {1e3 * pillow:.1f} ms for {len(pngs)} files")
    for effort in 1, 3, 5:
        files = [intarsia.encode(array, effort=effort) for array in arrays]
        seconds = least_seconds([reading(data) for data in files])
        print(f"effort {effort}: {1e3 * seconds:.1f} ms, {seconds / pillow:.2f} of Pillow's time")
    print(f"a call on one pixel: {1e3 * least_seconds([reading(intarsia.encode(np.zeros((1, 1), 'u1')))]):.3f} ms")
    starts = [float(subprocess.check_output([sys.executable, "-c", FIRST_PICTURE], input=files[0])) for _ in range(5)]
    print(f"from import to the first picture: {sorted(starts)[2]:.2f} s")
    print(f"the codec's resident memory: {codec_megabytes():.0f} MB")


if __name__ == "__main__":
    main(sys.argv[1])
