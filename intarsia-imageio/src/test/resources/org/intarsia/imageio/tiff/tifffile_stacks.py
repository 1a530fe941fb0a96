"""Needs tifffile and NumPy.

Run once, tifffile writes stacks and prints their shapes. Run again, it prints each of
our copies that it sees differently.
"""

import glob

import numpy
import tifffile

numbers = numpy.random.default_rng(2)
SPACING = {"PhysicalSizeX": 0.25, "PhysicalSizeY": 0.5, "PhysicalSizeZ": 3.0, "TimeIncrement": 2.0}
IMAGEJ = {"imagej": True, "resolution": (4, 2)}
STACKS = {
    "plain": ((5, 9, 11), "u1", {"metadata": None}),
    "shaped": ((2, 1, 5, 9, 11), "i8", {"compression": "zlib", "metadata": {"note": "kept"}}),
    "row": ((11,), "f2", {}),
    "one": ((1, 9, 11), "f8", {"byteorder": ">", "bigtiff": True}),
    "thin": ((5, 9, 11, 1), "u2", {}),
    "bool": ((5, 9, 11), "?", {"photometric": "minisblack"}),
    "colour": ((2, 5, 9, 11, 3), "u1", {"photometric": "rgb"}),
    "bands": ((2, 9, 11, 6), "f4", {"photometric": "minisblack", "planarconfig": "contig"}),
    "truncated": ((2, 5, 9, 11), "i1", {"truncate": True}),
    "volume": ((5, 9, 11), "u2", {"volumetric": True, "rowsperstrip": 4, "compression": "zlib"}),
    "cubes": ((2, 21, 19, 35), "u1", {"volumetric": True, "tile": (8, 16, 16), "compression": "zlib"}),
    "imagej": (
        (2, 5, 3, 9, 11),
        "u2",
        {
            **IMAGEJ,
            "byteorder": ">",
            "metadata": {
                "axes": "TZCYX",
                "spacing": 3.0,
                "finterval": 2.0,
                "unit": "um",
                "Labels": [str(i) for i in range(30)],
            },
        },
    ),
    "imagej-truncated": ((5, 9, 11), "f4", {**IMAGEJ, "truncate": True, "metadata": {"axes": "ZYX", "spacing": 3.0}}),
    "imagej-rgb": ((5, 9, 11, 3), "u1", {**IMAGEJ, "metadata": {"axes": "TYXS"}}),
    "ome": ((2, 3, 5, 9, 11), "u2", {"ome": True, "metadata": {"axes": "TCZYX", **SPACING}}),
    "ome-rgb": ((5, 9, 11, 3), "u1", {"ome": True, "photometric": "rgb", "metadata": {"axes": "ZYXS"}}),
}


def facts(name):
    with tifffile.TiffFile(name) as file:
        samples, page = file.asarray(), file.pages[0]
        notes = (file.shaped_metadata or [{}])[0].get("note")
        return (
            samples.shape,
            samples.dtype.name,
            samples.tolist(),
            file.imagej_metadata,
            file.ome_metadata,
            notes,
            page.photometric,
            page.tags["XResolution"].value,
            page.tags["YResolution"].value,
        )


if glob.glob("*.back"):
    for name in glob.glob("*.tif"):
        for found, expected in zip(facts(name[:-4] + ".back"), facts(name)):
            if found != expected:
                print(name, str(found)[:200], str(expected)[:200])
else:
    for stem, (shape, kind, options) in STACKS.items():
        samples = numbers.integers(0, 2 if kind == "?" else 100, shape).astype(kind)
        tifffile.imwrite(stem + ".tif", samples, **options)
        samples.astype(samples.dtype.newbyteorder("<")).tofile(stem + ".raw")
        print(stem, list(shape))
    for stem, shape in ("planar", (3, 9, 11)), ("planar-stack", (2, 5, 3, 9, 11)):
        samples = numbers.integers(0, 100, shape).astype("u1")
        tifffile.imwrite(stem + ".tif", samples, photometric="rgb", planarconfig="separate")
        numpy.moveaxis(samples, -3, -1).tofile(stem + ".raw")
        print(stem, list(numpy.moveaxis(samples, -3, -1).shape))
