"""For each peer and PNG file given, prints the codec, its setting, the bytes, and the seconds to encode and decode."""

import ctypes
import ctypes.util
import os
import shutil
import subprocess
import sys
import time

import cv2
import numpy

REPEATS = 3
MOST_SAMPLES_AT_EFFORT_9 = 4_000_000
JXL_UINT8, JXL_UINT16, JXL_NEED_BUFFER, JXL_FULL_IMAGE = 2, 3, 5, 0x1000


class PixelFormat(ctypes.Structure):
    _fields_ = [
        ("channels", ctypes.c_uint32),
        ("type", ctypes.c_int),
        ("endian", ctypes.c_int),
        ("align", ctypes.c_size_t),
    ]


def timed(action):
    """The action's result, and the CPU time of this process and its children."""
    start = time.process_time() + sum(os.times()[2:4])
    result = action()
    return result, time.process_time() + sum(os.times()[2:4]) - start


def through_opencv(extension, parameters, samples):
    coded, seconds = timed(lambda: cv2.imencode(extension, samples, parameters)[1])
    return len(coded), seconds, samples, lambda: cv2.imdecode(coded, cv2.IMREAD_UNCHANGED)


def as_colour(samples):
    """WebP holds only colours of 8 bits, so the two bytes of a grey sample go in two channels."""
    if samples.ndim == 3:
        return samples
    low = samples.astype(numpy.uint8)
    return numpy.dstack([low] * 3 if samples.itemsize == 1 else [low * 0, low, (samples >> 8).astype(numpy.uint8)])


def through_libjxl(library, effort, path, samples):
    command = ["cjxl", "-d", "0", "-e", str(effort), path, path + ".jxl"]
    _, seconds = timed(lambda: subprocess.run(command, check=True, capture_output=True))
    with open(path + ".jxl", "rb") as file:
        coded = file.read()
    channels = 1 if samples.ndim == 2 else samples.shape[2]
    layout = PixelFormat(channels, JXL_UINT8 if samples.itemsize == 1 else JXL_UINT16, 0, 0)

    def decode():
        decoded = numpy.empty_like(samples)
        decoder = ctypes.c_void_p(library.JxlDecoderCreate(None))
        library.JxlDecoderSubscribeEvents(decoder, JXL_FULL_IMAGE)
        library.JxlDecoderSetInput(decoder, coded, ctypes.c_size_t(len(coded)))
        if library.JxlDecoderProcessInput(decoder) == JXL_NEED_BUFFER:
            room = ctypes.c_void_p(decoded.ctypes.data), ctypes.c_size_t(decoded.nbytes)
            library.JxlDecoderSetImageOutBuffer(decoder, ctypes.byref(layout), *room)
            library.JxlDecoderProcessInput(decoder)
        library.JxlDecoderDestroy(decoder)
        return decoded

    return len(coded), seconds, samples[..., [2, 1, 0, 3][:channels]] if channels > 2 else samples, decode


def peers(pictures):
    yield "PNG", "", lambda path, samples: through_opencv(".png", (cv2.IMWRITE_PNG_COMPRESSION, 6), samples)
    if all(samples.ndim == 2 or (samples.itemsize == 1 and samples.shape[2] == 3) for samples in pictures):
        yield "WebP", "", lambda path, samples: through_opencv(
            ".webp", (cv2.IMWRITE_WEBP_QUALITY, 101), as_colour(samples)
        )
    if shutil.which("cjxl") and ctypes.util.find_library("jxl"):
        library = ctypes.CDLL(ctypes.util.find_library("jxl"))
        library.JxlDecoderCreate.restype = ctypes.c_void_p
        few = sum(samples.size for samples in pictures) <= MOST_SAMPLES_AT_EFFORT_9
        for effort in (1, 3, 7, 9) if few else (1, 3, 7):
            yield "JPEG XL", effort, lambda path, samples: through_libjxl(library, effort, path, samples)


def main(paths):
    cv2.setNumThreads(0)
    pictures = [cv2.imread(path, cv2.IMREAD_UNCHANGED) for path in paths]
    for codec, setting, encode in peers(pictures):
        for path, samples in zip(paths, pictures):
            size, seconds, wanted, decode = encode(path, samples)
            runs = [timed(decode) for _ in range(REPEATS)]
            if not numpy.array_equal(runs[0][0], wanted):
                sys.exit(f"{codec} changed a picture")
            print(codec, setting, size, seconds, min(run[1] for run in runs), sep=",")


if __name__ == "__main__":
    main(sys.argv[1:])
