"""Needs GDAL and NumPy.

GDAL must find in each of our files the samples of the one that it was made from.
Prints those where it does not.
"""

import glob

import numpy
from osgeo import gdal

gdal.UseExceptions()
for name in glob.glob("*.back"):
    data = gdal.Open(name)
    read = data.ReadAsArray().reshape(data.RasterCount, data.RasterYSize, data.RasterXSize)
    if (
        numpy.moveaxis(read, 0, 2).astype(read.dtype.newbyteorder("<")).tobytes()
        != open(name[:-5] + ".raw", "rb").read()
    ):
        print(name)
