"""Samples and palettes in Pillow's modes, as it would show the same picture in a PNG, and back."""

import struct
from typing import Any, NamedTuple, Optional

import numpy as np
import PIL

from ._layout import Array, complement
from ._metadata import FrameInfo

_BY_CHANNELS = {1: "L", 2: "LA", 3: "RGB", 4: "RGBA"}
_GREY_16 = "I;16" if tuple(map(int, PIL.__version__.split(".")[:2])) >= (10, 3) else "I"
_PER_INCH = {"inch": 1.0, "centimetre": 2.54, "metre": 0.0254}
_EXIF_MARK = b"Exif\0\0"
_OPAQUE = 255


class Frame(NamedTuple):
    """What `encode` takes for one of Pillow's images."""

    samples: Array
    bits: Optional[int]
    palette: Optional[Array]
    metadata: dict[str, Any]


def mode_of(dtype: "np.dtype[Any]", bits: int, roles: tuple[str, ...], frame: FrameInfo) -> Optional[str]:
    """None if Pillow has no mode for it."""
    channels = len(roles) - ("colour_key" in frame.metadata)
    if channels == 1:
        if frame.palette is not None:
            return "P" if bits <= 8 else "RGBA"
        if bits == 1:
            return "1"
        plain = {"uint8": "L", "uint16": _GREY_16, "float16": "F", "float32": "F", "float64": None}
        return plain.get(dtype.name, "I")
    if dtype.name not in ("uint8", "uint16") or "band" in roles or channels not in _BY_CHANNELS:
        return None
    return "RGBA" if channels == 2 and bits > 8 else _BY_CHANNELS[channels]


def to_mode(samples: Array, mode: str, bits: int, frame: FrameInfo) -> bytes:
    """The raw bytes of an image in this mode."""
    pixels = np.atleast_3d(samples)
    if "white_is_zero" in frame.metadata:
        complement(pixels, bits, channel_axis=True)
    if "colour_key" in frame.metadata:
        pixels = pixels[..., :-1]
    if frame.palette is not None:
        return np.asarray(pixels if mode == "P" else frame.palette[pixels]).tobytes()
    if mode == "1":
        return np.packbits(pixels[..., 0], axis=1).tobytes()
    if mode == "I" and not np.array_equal(pixels, pixels.astype(np.int32)):
        raise OSError("Pillow's mode I holds 32 signed bits, and these samples need more; use intarsia.imread")
    if mode in ("I", "F", "I;16"):
        return pixels.astype({"I": "=i4", "F": "=f4", "I;16": "<u2"}[mode]).tobytes()
    if mode == "RGBA" and pixels.shape[2] == 2:
        pixels = pixels[..., [0, 0, 0, 1]]
    if bits != 8:
        pixels = pixels >> (bits - 8) if bits > 8 else (pixels * (_OPAQUE / (2**bits - 1))).round()
    return pixels.astype(np.uint8, copy=False).tobytes()


def info_of(frame: FrameInfo) -> dict[str, Any]:
    metadata = frame.metadata
    info = {key: metadata[key] for key in ("icc_profile", "xmp", "comment") if key in metadata}
    if "exif" in metadata:
        info["exif"] = _EXIF_MARK + metadata["exif"]
    if "resolution" in metadata and metadata["resolution"][2] in _PER_INCH:
        x, y, unit = metadata["resolution"]
        info["dpi"] = x * _PER_INCH[unit], y * _PER_INCH[unit]
    if len(metadata.get("colour_key", b"")) in (2, 6):
        key = struct.unpack(f">{len(metadata['colour_key']) // 2}H", metadata["colour_key"])
        info["transparency"] = key[0] if len(key) == 1 else key
    if frame.palette is not None and len(frame.palette) <= 256:
        alphas = frame.palette[:, 3].tobytes().rstrip(b"\xff")
        if alphas:
            info["transparency"] = len(alphas) - 1 if alphas.lstrip(b"\xff") == b"\0" else alphas
    return info


def from_image(image: Any, given: dict[str, Any]) -> Frame:
    """`given` is the image's info, overridden by what was passed to `save`."""
    if image.mode not in ("1", "P", "I", "F", "I;16", "I;16L", "I;16B", *_BY_CHANNELS.values()):
        raise OSError(f"cannot write mode {image.mode} as Intarsia; convert the image first")
    samples = np.asarray(image)
    metadata = {key: given[key] for key in ("icc_profile", "xmp", "comment") if given.get(key)}
    if given.get("exif"):
        exif = given["exif"] if isinstance(given["exif"], bytes) else given["exif"].tobytes()
        metadata["exif"] = exif.removeprefix(_EXIF_MARK)
    if given.get("dpi") and min(given["dpi"]) > 0:
        metadata["resolution"] = (*given["dpi"], "inch")
    transparency = given.get("transparency")
    if image.mode == "P":
        return Frame(samples, None, _palette_of(image, int(samples.max()), transparency), metadata)
    if image.mode == "1":
        samples = (samples.view(np.uint8) != 0).astype(np.uint8)
    if transparency is not None and image.mode not in ("LA", "RGBA", "F"):
        if image.mode == "I":
            samples = samples.astype(np.uint16) if 0 <= samples.min() and samples.max() < 2**16 else samples
        if samples.dtype.kind != "u":
            raise OSError("a transparent value cannot be kept with samples that need more than 16 bits")
        key = np.minimum(np.atleast_1d(transparency), 1 if image.mode == "1" else np.iinfo(samples.dtype).max)
        opaque = (np.atleast_3d(samples) != key).any(axis=2) * (1 if image.mode == "1" else np.iinfo(samples.dtype).max)
        samples = np.dstack([samples, opaque.astype(samples.dtype)])
        metadata["colour_key"] = key.astype(">u2").tobytes()
    return Frame(samples, 1 if image.mode == "1" else None, None, metadata)


def _palette_of(image: Any, largest: int, transparency: Any) -> Array:
    given = np.array(image.getpalette("RGBA") or [], np.uint8).reshape(-1, 4)
    if image.palette is None or image.palette.mode != "RGBA":
        given[:, 3] = _OPAQUE
    # An index past the palette's end shows as black.
    palette = np.vstack([given, np.tile(np.array([0, 0, 0, _OPAQUE], np.uint8), (max(0, largest + 1 - len(given)), 1))])
    if isinstance(transparency, int):
        palette[transparency : transparency + 1, 3] = 0
    elif transparency is not None:
        alphas = np.frombuffer(transparency, np.uint8)[: len(palette)]
        palette[: len(alphas), 3] = alphas
    return palette
