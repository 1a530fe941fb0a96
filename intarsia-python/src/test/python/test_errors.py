import intarsia
import numpy as np
import pytest
from pictures import assert_same, balls

MASK = balls(20, 30)


@pytest.mark.parametrize(
    "error, words, options",
    [
        (TypeError, "no option 'qualty'", {"qualty": 5}),
        (TypeError, "must be an integer", {"quality": 5.5}),
        (TypeError, "must be a number", {"max_error": "2"}),
        (TypeError, "must be an integer", {"effort": True}),
        (TypeError, "must be bytes or str", {"metadata": {"xmp": 1}}),
        (ValueError, "from 1 to 100", {"quality": 0}),
        (ValueError, "out of range", {"quality": 10**30}),
        (ValueError, "exclude each other", {"quality": 5, "max_error": 1}),
        (ValueError, "needs a target", {"lossless": False}),
        (ValueError, "must be one of", {"method": "magic"}),
        (ValueError, "must be one of", {"metadata": {"title": "x"}}),
        (ValueError, "from 0 to 255", {"max_error": 1, "no_data": -1}),
        (ValueError, "outside a palette", {"palette": [[0, 0, 0]]}),
        (ValueError, "does not fit", {"bits": 1}),
    ],
)
def test_a_bad_option_is_refused(error, words, options):
    with pytest.raises(error, match=words):
        intarsia.encode(MASK, **options)
    assert_same(intarsia.decode(intarsia.encode(MASK)), MASK)


@pytest.mark.parametrize("array", [MASK * 1j, MASK.astype(object), np.ma.masked_equal(MASK, 0), "text"])
def test_what_has_no_plain_samples_is_refused(array):
    with pytest.raises(TypeError):
        intarsia.encode(array)


def test_bad_data_names_the_file_and_the_cause(tmp_path):
    data = intarsia.encode(MASK)
    for bad, cause in (b"", "empty"), (b"GIF89a", "not an Intarsia file"), (data[:-3], "truncated"):
        (tmp_path / "bad.ita").write_bytes(bad)
        for read in intarsia.imread, intarsia.info, intarsia.open:
            with pytest.raises(intarsia.IntarsiaError, match=f"bad.ita: .*{cause}"):
                read(tmp_path / "bad.ita")
    with pytest.raises(FileNotFoundError):
        intarsia.imread(tmp_path / "absent.ita")
    with pytest.raises(ValueError, match="outside"):
        intarsia.decode(data, crop=(0, 0, 31, 1))
    with pytest.raises(intarsia.IntarsiaError, match="max_pixels"):
        intarsia.decode(data, max_pixels=599)


def test_damage_costs_only_its_own_frames():
    volume = balls(6, 30, 40) + 1
    data = bytearray(intarsia.encode(volume, group_length=2))
    data[-22] ^= 1

    assert_same(intarsia.open(data)[:4], volume[:4])
    with pytest.raises(intarsia.IntarsiaError, match="frames 4 to 5"):
        intarsia.decode(data)
    with pytest.warns(intarsia.IntarsiaWarning, match="frames 4 to 5"):
        assert not intarsia.decode(data, conceal=True)[4:].any()
