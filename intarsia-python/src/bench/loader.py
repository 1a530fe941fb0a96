"""Times epochs of PyTorch's DataLoader over PNG and Intarsia files: loader.py FOLDER_OF_PNGS png|EFFORT."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import intarsia
import numpy as np
import torch
from PIL import Image

WORKERS = 4
EPOCHS = 3
SAMPLES_IN_EPOCH = 2000
CONVERT = """
import sys, intarsia, numpy, PIL.Image
for number, name in enumerate(sys.argv[3:]):
    intarsia.imwrite(f"{sys.argv[1]}/{number}.ita", numpy.asarray(PIL.Image.open(name)), effort=int(sys.argv[2]))
"""


class Masks(torch.utils.data.Dataset[object]):
    """Decodes whole pictures and hands on a corner, so that the time is that of decoding."""

    def __init__(self, paths: list[Path]) -> None:
        self.paths = paths

    def __len__(self) -> int:
        return SAMPLES_IN_EPOCH

    def __getitem__(self, index: int) -> object:
        path = self.paths[index % len(self.paths)]
        mask = intarsia.imread(path) if path.suffix == ".ita" else np.asarray(Image.open(path))
        return mask.reshape(-1)[-4096:].astype(np.int32)


def main(folder: str, kind: str) -> None:
    paths = sorted(Path(folder).glob("*.png"))
    with tempfile.TemporaryDirectory() as coded:
        if kind != "png":
            # In another program, so that the first epoch here meets a cold codec.
            subprocess.run([sys.executable, "-c", CONVERT, coded, kind, *paths], check=True)
            paths = sorted(Path(coded).iterdir())
        loader = torch.utils.data.DataLoader(Masks(paths), batch_size=16, num_workers=WORKERS, shuffle=True)
        for epoch in range(EPOCHS):
            start = time.perf_counter()
            count = sum(len(batch) for batch in loader)
            print(f"epoch {epoch + 1}: {count} pictures in {time.perf_counter() - start:.2f} s")


if __name__ == "__main__":
    main(*sys.argv[1:])
