import io

import intarsia
import numpy as np
import pytest
from pictures import COLOURS, assert_same, balls, photograph
from PIL import Image, ImageSequence


def saved(image, format, **options):
    stream = io.BytesIO()
    image.save(stream, format, **options)
    return Image.open(io.BytesIO(stream.getvalue()))


def indexed():
    image = Image.fromarray(balls(21, 30))
    image.putpalette(COLOURS[:, :3].tobytes())
    return image


PHOTO = Image.fromarray(photograph(21, 30))
DEPTH = Image.fromarray(balls(21, 30).astype("u2") * 20000)


@pytest.mark.parametrize(
    "image, options",
    [
        *[(PHOTO.convert(mode), {}) for mode in ("1", "L", "LA", "RGB", "RGBA")],
        (DEPTH, {}),
        (indexed(), {}),
        (indexed(), {"transparency": 2}),
        (indexed(), {"transparency": bytes([255, 7, 128])}),
        (PHOTO.convert("L"), {"transparency": 120}),
        (PHOTO, {"transparency": PHOTO.getpixel((0, 0)), "dpi": (254, 127), "icc_profile": b"a profile"}),
    ],
)
def test_a_picture_opens_as_its_png_does(image, options):
    png = saved(image, "PNG", **options)
    back = saved(png, "INTARSIA")

    assert (back.format, back.mode, back.size, back.info) == ("INTARSIA", png.mode, png.size, png.info)
    assert (back.getpalette(), back.tobytes()) == (png.getpalette(), png.tobytes())
    assert back.convert("RGBA").tobytes() == png.convert("RGBA").tobytes()


def test_few_bits_are_scaled_and_wide_ones_kept():
    def opened(array, **options):
        return np.asarray(Image.open(io.BytesIO(intarsia.encode(array, **options))))

    mask = balls(21, 30)
    assert_same(opened(mask, bits=2), mask * 85)
    assert_same(opened(mask.astype("i8") - 2), mask.astype("i4") - 2)
    assert_same(opened(mask / np.float32(3)), mask / np.float32(3))
    assert np.array_equal(opened(mask.astype("u2") * 999), mask.astype("u2") * 999)
    with pytest.raises(OSError, match="imread"):
        opened(mask.astype("i8") << 40)
    with pytest.warns(intarsia.IntarsiaWarning, match="low bits"):
        assert_same(opened(photograph().astype("u2") * 257), photograph())


def test_a_path_takes_options_and_frames(tmp_path):
    PHOTO.save(tmp_path / "photo.ita", max_error=3)
    with Image.open(tmp_path / "photo.ita") as back:
        assert 0 < abs(np.asarray(back).astype(int) - np.asarray(PHOTO)).max() <= 3

    frames = [indexed().rotate(angle) for angle in (0, 30, 60)]
    frames[0].save(tmp_path / "clip.ita", save_all=True, append_images=frames[1:])
    with Image.open(tmp_path / "clip.ita") as clip:
        shown = [frame.convert("RGB").tobytes() for frame in ImageSequence.Iterator(clip)]
    assert shown == [frame.convert("RGB").tobytes() for frame in frames]


def test_bad_files_and_modes_raise_what_pillow_does():
    with pytest.raises(OSError, match="truncated"):
        Image.open(io.BytesIO(intarsia.encode(balls(9, 9))[:-2]))
    with pytest.raises(OSError, match="CMYK"):
        saved(PHOTO.convert("CMYK"), "INTARSIA")
