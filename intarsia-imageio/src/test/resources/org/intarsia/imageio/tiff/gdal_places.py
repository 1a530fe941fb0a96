"""Needs GDAL and NumPy.

Run once, GDAL writes georeferenced files. Run again, it prints each of our copies and
crops that it sees differently.
"""

import glob

import numpy
from osgeo import gdal, gdal_array

gdal.UseExceptions()
CROP = [10, 20, 24, 16]


def make():
    heights = (numpy.arange(48 * 64).reshape(48, 64) % 37 - 5).astype("i2")
    heights[24:30, 12:22] = 0
    source = gdal.GetDriverByName("MEM").CreateCopy("", gdal_array.OpenArray(heights))
    north_up = "-a_srs EPSG:32633 -a_ullr 500000 4001440 501920 4000000 "
    gdal.Translate(
        "area.tif", source, options=north_up + "-a_nodata -9999 -a_scale 0.1 -a_offset 7 -mo owner=nobody -stats"
    )
    gdal.Translate("point.tif", source, options=north_up + "-mo AREA_OR_POINT=Point -co ENDIANNESS=BIG -co BIGTIFF=YES")
    gdal.Translate("masked.tif", source, options=north_up + "-ot Byte -mask 1 -of COG -co BLOCKSIZE=16")
    gdal.Translate("control.tif", source, options="-a_srs EPSG:4326 -gcp 0 0 9 50 -gcp 64 2 10 50.1 -gcp 3 48 9.1 49")
    source.SetGeoTransform((1000, 3, 1, 2000, 0.5, -4))
    gdal.Translate("rotated.tif", source, options="-a_srs EPSG:3857")
    polynomial = " ".join(["1"] * 20)
    camera = gdal_array.OpenArray(heights)
    camera.SetMetadata(
        {f"{axis}_{part}": "25" for axis in ("LINE", "SAMP", "LAT", "LONG", "HEIGHT") for part in ("OFF", "SCALE")}
        | {f"{axis}_{part}_COEFF": polynomial for axis in ("LINE", "SAMP") for part in ("NUM", "DEN")},
        "RPC",
    )
    gdal.Translate("camera.tif", camera)


def facts(data):
    band = data.GetRasterBand(1)
    camera = {key: [float(number) for number in value.split()] for key, value in data.GetMetadata("RPC").items()}
    # TIFF requires a resolution, which GDAL leaves out and we write.
    items = {key: value for key, value in data.GetMetadata().items() if "RESOLUTION" not in key}
    return (
        data.ReadAsArray().tolist(),
        data.GetGeoTransform(),
        data.GetProjection(),
        data.GetGCPProjection(),
        camera,
        [(point.GCPPixel, point.GCPLine, point.GCPX, point.GCPY) for point in data.GetGCPs()],
        items,
        band.GetNoDataValue(),
        band.GetScale(),
        band.GetOffset(),
        (band.GetMaskBand().ReadAsArray() > 0).tolist(),
        band.GetMetadata(),
    )


if not glob.glob("*.tif"):
    make()
for name in glob.glob("*.tif") if glob.glob("*.back") else []:
    stem = name[:-4]
    for ours, theirs in (stem + ".back", gdal.Open(name)), (
        stem + ".crop",
        gdal.Translate("", name, format="MEM", srcWin=CROP),
    ):
        for found, expected in zip(facts(gdal.Open(ours)), facts(theirs)):
            if found != expected:
                print(ours, found, expected)
