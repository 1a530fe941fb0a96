"""Needs GDAL and NumPy.

GDAL writes a spread of files, and beside each the samples that it reads from it.
"""

import itertools
import random

import numpy
from osgeo import gdal, gdal_array

gdal.UseExceptions()
chance, numbers = random.Random(1), numpy.random.default_rng(1)
driver = gdal.GetDriverByName("GTiff")
offered = driver.GetMetadataItem("DMD_CREATIONOPTIONLIST")


def write(samples, *options, no_data=None):
    if any(option.startswith("COMPRESS=") and f">{option[9:]}<" not in offered for option in options):
        return
    name = "_".join([samples.dtype.name, str(len(samples)), *options, str(no_data)])
    source = gdal_array.OpenArray(samples)
    if no_data is not None:
        source.GetRasterBand(1).SetNoDataValue(no_data)
    driver.CreateCopy(name + ".tif", source, options=list(options))
    read = gdal.Open(name + ".tif").ReadAsArray().reshape(samples.shape)
    numpy.moveaxis(read, 0, 2).astype(read.dtype.newbyteorder("<")).tofile(name + ".raw")


def scene(kind, bands, bits=None):
    """Noise above a ramp, and a flat corner."""
    kind = numpy.dtype(kind)
    shape = bands, 45, 70
    if kind.kind == "f":
        samples = numbers.normal(0, 100, shape).astype(kind)
    else:
        limits = numpy.iinfo(kind)
        samples = numbers.integers(limits.min, (1 << bits) - 1 if bits else limits.max, shape, kind, endpoint=True)
    samples[:, 25:] = numpy.arange(70) % (1 << (bits or 7))
    samples[:, 16:, 32:] = 1
    return samples


def arrangement():
    return [
        chance.choice(["INTERLEAVE=PIXEL", "INTERLEAVE=BAND"]),
        chance.choice(["BIGTIFF=NO", "BIGTIFF=YES"]),
        *chance.choice([["BLOCKYSIZE=7"], ["BLOCKYSIZE=45"], ["TILED=YES", "BLOCKXSIZE=32", "BLOCKYSIZE=16"]]),
    ]


kinds = ["u1", "u2", "i2", "u4", "i4", "f4", "f8"] + (["u8", "i8"] if hasattr(gdal, "GDT_Int64") else [])
for kind, codec, order in itertools.product(
    kinds, ["NONE", "LZW", "DEFLATE", "PACKBITS", "ZSTD", "LZMA"], ["LITTLE", "BIG"]
):
    # libtiff before 4.6 cannot read back its own big-endian floating-point predictor.
    predictors = (
        [1] if codec in ("NONE", "PACKBITS") else [1, 2, 3, 3] if kind[0] == "f" and order == "LITTLE" else [1, 2, 2]
    )
    write(
        scene(kind, chance.choice([1, 1, 2, 3, 4, 7])),
        f"COMPRESS={codec}",
        f"PREDICTOR={chance.choice(predictors)}",
        f"ENDIANNESS={order}",
        *arrangement(),
    )
for bits in [*range(1, 8), *range(9, 16), 17, 20, 31]:
    for planes, order in ("PIXEL", "BIG"), ("BAND", "LITTLE"):
        write(
            scene("u1" if bits < 8 else "u2" if bits < 16 else "u4", 3, bits),
            f"NBITS={bits}",
            f"INTERLEAVE={planes}",
            f"ENDIANNESS={order}",
            "COMPRESS=LZW",
            *arrangement()[1:],
        )
for codec in "CCITTRLE", "CCITTFAX3", "CCITTFAX4":
    write(scene("u1", 1, 1), "NBITS=1", f"COMPRESS={codec}", *arrangement())
write(scene("u2", 1), "COMPRESS=ZSTD", "ZSTD_LEVEL=20")
for tiles in ["BLOCKYSIZE=16"], ["TILED=YES", "BLOCKXSIZE=32", "BLOCKYSIZE=16"]:
    for bands, options in (
        (1, []),
        (2, []),
        (3, []),
        (4, []),
        (3, ["PHOTOMETRIC=YCBCR"]),
        (3, ["INTERLEAVE=BAND"]),
        (3, ["JPEGTABLESMODE=0"]),
    ):
        write(scene("u1", bands), "COMPRESS=JPEG", *options, *tiles)
    for bands, lossless in itertools.product([3, 4], ["TRUE", "FALSE"]):
        write(scene("u1", bands) | 1, "COMPRESS=WEBP", f"WEBP_LOSSLESS={lossless}", *tiles)
for kind, no_data in ("u1", None), ("u1", 255), ("i2", -9999), ("u4", 4294967295), ("f4", float("nan")), ("f8", -1e300):
    sparse = scene(kind, 2)
    sparse[:, 16:32] = no_data or 0
    for codec in "NONE", "DEFLATE":
        write(
            sparse,
            "SPARSE_OK=TRUE",
            f"COMPRESS={codec}",
            *arrangement()[:2],
            *chance.choice([["BLOCKYSIZE=8"], ["TILED=YES", "BLOCKXSIZE=32", "BLOCKYSIZE=16"]]),
            no_data=no_data,
        )
