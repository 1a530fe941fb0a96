import io
import os
import stat

import intarsia
import numpy as np
import pytest
from pictures import COLOURS, TYPES, assert_same, balls, noise, photograph


@pytest.mark.parametrize("dtype", TYPES)
def test_every_type_comes_back_in_any_shape(dtype):
    for shape in (), (7,), (9, 11), (1, 9, 11), (9, 11, 1), (9, 11, 2), (2, 3, 9, 11), (3, 5, 6, 4):
        array = noise(shape, dtype)
        back = intarsia.decode(intarsia.encode(array, effort=1, verify=True))
        assert_same(back, array)
        assert back.flags.writeable and back.flags.c_contiguous


def test_the_order_in_memory_does_not_matter():
    volume = balls(6, 40, 56).astype("i2") - 1
    views = np.asfortranarray(volume), volume[::-1, 3::2, ::-3], volume.T, np.broadcast_to(volume[3], (2, 40, 56))
    for array in (*views, volume.astype(">i2"), volume.tolist()):
        assert np.array_equal(intarsia.decode(intarsia.encode(array)), array)


def test_a_frame_a_crop_and_a_scale(tmp_path):
    volume = noise((5, 200, 150), "u1")
    data = intarsia.encode(volume, effort=1, group_length=2, tile_size=64)
    (tmp_path / "é.ita").write_bytes(data)

    assert_same(intarsia.decode(memoryview(data), 3), volume[3])
    assert_same(intarsia.decode(data, crop=(60, 10, 20, 130)), volume[:, 10:140, 60:80])
    assert_same(intarsia.imread(tmp_path / "é.ita", frame=4, scale=4), volume[4, ::4, ::4])
    assert_same(intarsia.imread(io.BytesIO(data)), volume)


def test_a_name_that_is_not_text(tmp_path):
    path = os.fsdecode(os.fsencode(tmp_path) + b"/\xff.ita")
    intarsia.imwrite(path, noise((300, 300), "u1"), effort=1)
    assert_same(intarsia.imread(path), noise((300, 300), "u1"))


def test_options_are_the_commands_flags():
    depth = photograph()[..., 0].astype("i2") * 9 - 500
    depth[10:20, 5:30] = -9999
    back = intarsia.decode(intarsia.encode(depth, max_error=12, no_data=-9999, effort=3, verify=True))
    assert 0 < abs(back - depth).max() <= 12
    assert np.array_equal(back == -9999, depth == -9999)

    photo = photograph()
    error = intarsia.decode(intarsia.encode(photo, psnr=35, effort=2)) - photo.astype(float)
    assert 35 <= 10 * np.log10(255**2 / (error**2).mean()) < 35.6
    assert len(intarsia.encode(photo, bytes=500, effort=2)) <= 500
    assert intarsia.info(intarsia.encode(photo, quality=50, packet_size=256, effort=1))["packets"]["size"] == 256
    assert intarsia.info(intarsia.encode(photo, method="rbf", solver="pivoted-qr"))["coders"]["coder"] == ["rbf"]
    labels = balls(48, 64).astype(int)
    along = intarsia.encode(photo, quality=30, partition=labels, region_quality={3: 90}, effort=2)
    assert "partition" in intarsia.info(along)["layers"]


def test_the_tuning_and_the_concealment_can_be_chosen():
    photo = photograph()
    for tune, tuned in ("look", True), ("psnr", False):
        coders = intarsia.info(intarsia.encode(photo, quality=60, tune=tune, effort=2))["coders"]["coder"]
        assert ("tuned" in coders) == tuned

    arrived = intarsia.encode(photo, packet_size=256, packet_unit="rectangles", effort=1)[:-512]
    with pytest.warns(intarsia.IntarsiaWarning):
        usual, smooth = (intarsia.decode(arrived, conceal=True, conceal_method=name) for name in ("auto", "dirichlet"))
    assert (usual != smooth).any() and (smooth == photo).mean() > 0.5


def test_palettes_metadata_and_roles_come_back():
    metadata = {"xmp": b"\x00\xff", "no_data": 3, "resolution": (300.0, 150.5, "inch")}
    metadata["axes"] = [("Z", 2.5, "µm"), ("Y", 0.0, ""), ("X", 0.0, "")]
    volume = balls(4, 20, 30)
    data = intarsia.encode(volume, palette=COLOURS, metadata=metadata, bits=2)
    found = intarsia.info(data)

    assert_same(found["palette"], COLOURS)
    assert (found["metadata"], found["bits"], found["frames"], found["bytes"]) == (metadata, 2, 4, len(data))
    assert found["labels"] == dict(zip(*np.unique(volume, return_counts=True)))
    assert "xmp" not in intarsia.info(intarsia.encode(volume, metadata=metadata, strip=True))["metadata"]
    bands = intarsia.info(intarsia.encode(noise((8, 9, 7), "u2"), roles=["band"] * 7))
    assert (bands["frames"], bands["height"], bands["roles"]) == (1, 8, ("band",) * 7)


def test_a_white_is_zero_file_gives_the_values_that_it_stored():
    data = intarsia.encode(balls(20, 30), metadata={"white_is_zero": b""})

    assert_same(intarsia.decode(data), balls(20, 30))
    assert_same(intarsia.open(data)[5:], balls(20, 30)[5:])


def test_a_conversion_is_told():
    with pytest.warns(intarsia.IntarsiaWarning, match="palette") as told:
        data = intarsia.encode(balls(20, 30), palette=COLOURS[:, :3], psnr=99, method="smooth")
    assert told[0].filename == __file__
    assert_same(intarsia.decode(data), COLOURS[balls(20, 30), :3])


def test_a_writer_appends_frames(tmp_path):
    clip = balls(7, 20, 30)
    with intarsia.Writer(tmp_path / "clip.ita", palette=COLOURS, group_length=3) as writer:
        for number, frame in enumerate(clip):
            writer.append(frame, name=f"t{number}.png", palette=COLOURS[::-1] if number == 4 else None)
        with pytest.raises(ValueError, match="the first was"):
            writer.append(clip[0].astype("u2"))
        assert not (tmp_path / "clip.ita").exists()

    with intarsia.open(tmp_path / "clip.ita") as back:
        assert_same(np.asarray(back), clip)
        assert (back.group_length, back.frame_info(-1).name) == (3, "t6.png")
        assert_same(back.frame_info(4).palette, COLOURS[::-1])


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "kept.ita"
    path.write_bytes(b"old")
    path.chmod(0o640)
    with pytest.raises(ValueError):
        intarsia.imwrite(path, balls(9, 9), effort=10)
    with pytest.raises(KeyError), intarsia.Writer(path) as writer:
        writer.append(balls(9, 9))
        raise KeyError
    with pytest.raises(ValueError, match="no frame"):
        intarsia.Writer(path).close()
    assert (os.listdir(tmp_path), path.read_bytes()) == (["kept.ita"], b"old")

    intarsia.imwrite(path, balls(9, 9))
    assert stat.S_IMODE(path.stat().st_mode) == 0o640


def test_segment_finds_flat_regions():
    picture = np.zeros((30, 40), np.uint8)
    picture[:, 25:] = 200
    picture[20:, :10] = 90
    expected = np.select([picture == 200, picture == 90], [1, 2]).astype(np.int32)

    assert_same(intarsia.segment(picture, regions=3), expected)
    assert_same(intarsia.segment(picture / 255, regions=3), expected)


@pytest.mark.parametrize("dtype", ["u2", "i8", "f8"])
def test_fill_continues_a_plane_and_keeps_known_pixels(dtype):
    y, x = np.mgrid[:30, :40]
    plane = (1000.1 + 3 * x + 5 * y).astype(dtype)
    holes = (abs(x - 20) < 4) & (abs(y - 15) < 3)
    no_data = np.nan if dtype == "f8" else 0

    for filled in (
        intarsia.fill(np.where(holes, no_data, plane).astype(dtype), no_data=no_data, method="dirichlet"),
        intarsia.fill(plane * ~holes, holes, method="dirichlet"),
    ):
        assert_same(filled[~holes], plane[~holes])
        assert abs(filled.astype(float) - plane).max() <= 1
