"""The Pillow plugin: `Image.open("mask.ita")` and `image.save("mask.ita", effort=1)`."""

from typing import IO, Any, Optional

from PIL import Image, ImageFile, ImagePalette, ImageSequence

from . import _errors, _files, _lazy, _metadata, _modes, _options, _writing

_FORMAT = "INTARSIA"
_FILE_MARK = 0xA0
_PACKET_MARK = 0x51


class IntarsiaImageFile(ImageFile.ImageFile):  # type: ignore[misc]
    format = _FORMAT
    format_description = "Intarsia"

    fp: Any
    tile: list[object]
    _frame: int
    _info: _metadata.FrameInfo

    def _open(self) -> None:
        try:
            self._array = _lazy.LazyArray(self.filename or self.fp)
        except _errors.IntarsiaError as failure:
            # Pillow's callers expect this of a bad file.
            raise OSError(str(failure)) from failure
        self.n_frames = self._array.frames
        self.is_animated = self.n_frames > 1
        self._show(0)

    def seek(self, frame: int) -> None:
        if self._seek_check(frame):
            self._show(frame)

    def tell(self) -> int:
        return self._frame

    def load(self) -> Any:
        if self.tile:
            try:
                samples = self._array.frame(self._frame)
            except _errors.IntarsiaError as failure:
                raise OSError(str(failure)) from failure
            if self._array.bits > 8 and self.mode in ("RGB", "RGBA") and self._info.palette is None:
                _errors.warn("Pillow has no mode for colours of over 8 bits, so their low bits are dropped")
            samples = samples.reshape(self.height, self.width, -1)
            self.im = Image.frombytes(
                self.mode, self.size, _modes.to_mode(samples, self.mode, self._array.bits, self._info)
            ).im
            self.tile = []
            self.readonly = 0
            self._release_file()
        return Image.Image.load(self)

    def _show(self, frame: int) -> None:
        array = self._array
        self._frame = frame
        self._info = array.frame_info(frame)
        mode: Optional[str] = _modes.mode_of(array.dtype, array.bits, array.roles, self._info)
        if mode is None:
            raise OSError(f"Pillow has no mode for {len(array.roles)} channels of {array.dtype}; use intarsia.imread")
        # Pillow 10.1 made the mode a property.
        setattr(self, "_mode" if isinstance(getattr(type(self), "mode", None), property) else "mode", mode)
        self._size = array.frame_shape[::-1]
        self.info = _modes.info_of(self._info)
        colours = self._info.palette if mode == "P" else None
        self.palette = None if colours is None else ImagePalette.raw("RGB", colours[:, :3].tobytes())
        self.tile = [("raw", (0, 0, *self.size), 0, None)]

    def _release_file(self) -> None:
        """Its bytes or its path are with the lazy array."""
        if self.fp is not None and self._exclusive_fp:
            self.fp.close()
        self.fp = None


def _accepts(prefix: bytes) -> bool:
    return prefix[:2] == b"IT" and len(prefix) > 2 and (prefix[2] & 0xF0 == _FILE_MARK or prefix[2] == _PACKET_MARK)


def _frame_of(image: Any, given: dict[str, Any]) -> _modes.Frame:
    frame = _modes.from_image(image, {**image.info, **given})
    return frame._replace(metadata={**frame.metadata, **given.get("metadata", {})})


def _options_of(given: dict[str, Any]) -> dict[str, Any]:
    """Pillow passes every writer the options of all formats, and each takes its own."""
    return {name: value for name, value in given.items() if name in _options.ENCODE}


def _save(image: Any, stream: IO[bytes], name: str) -> None:
    frame = _frame_of(image, image.encoderinfo)
    options = _options_of(image.encoderinfo)
    data = _writing.encode(frame.samples, palette=frame.palette, metadata=frame.metadata, bits=frame.bits, **options)
    _files.write_all(stream, data)


def _save_all(image: Any, stream: IO[bytes], name: str) -> None:
    given = image.encoderinfo
    images = [image, *given.get("append_images", ())]
    if len(images) == 1 and getattr(image, "n_frames", 1) == 1:
        _save(image, stream, name)
        return
    first = _frame_of(image, given)
    options = _options_of(given)
    with _writing.Writer(stream, metadata=first.metadata, bits=first.bits, **options) as writer:
        for source in images:
            for picture in ImageSequence.Iterator(source):
                frame = _frame_of(picture, given)
                if frame.bits != first.bits:
                    raise ValueError(f"the frames must have one mode, not {image.mode} and {picture.mode}")
                writer.append(frame.samples, palette=frame.palette, metadata=frame.metadata)


def register() -> None:
    Image.register_open(_FORMAT, IntarsiaImageFile, _accepts)
    Image.register_save(_FORMAT, _save)
    Image.register_save_all(_FORMAT, _save_all)
    Image.register_extension(_FORMAT, ".ita")
