"""Where coded bytes come from, and where they go."""

import contextlib
import os
import stat
from typing import IO, Iterator, NamedTuple, Union

Bytes = Union[bytes, bytearray, memoryview]
File = Union[str, "os.PathLike[str]", IO[bytes]]

# A smaller file is sent whole, which is quicker than having the codec open it.
_SMALL_FILE = 1 << 16


class Source(NamedTuple):
    """A file for the codec to open at its `path`, or else its `data`. Errors call it by its `name`."""

    name: str
    path: str
    data: bytes


def source_of(file: Union[File, Bytes]) -> Source:
    if isinstance(file, (bytes, bytearray, memoryview)):
        return Source("", "", bytes(file))
    if not isinstance(file, (str, os.PathLike)):
        data = file.read() if hasattr(file, "read") else None
        if not isinstance(data, bytes):
            raise TypeError(f"a path, a binary file or bytes is needed, not {type(file).__name__}")
        return Source(str(getattr(file, "name", "")), "", data)
    name = os.fsdecode(file)
    with open(name, "rb") as stream:
        found = os.fstat(stream.fileno())
        if stat.S_ISREG(found.st_mode) and found.st_size > _SMALL_FILE:
            path = os.path.realpath(name)
            if _can_pass(path) and os.path.samestat(found, os.stat(path)):
                return Source(name, path, b"")
        return Source(name, "", stream.read())


def _can_pass(path: str) -> bool:
    """Java opens only names that are UTF-8, and a file without a name not at all."""
    return os.path.exists(path) and os.fsencode(path) == path.encode(errors="replace")


@contextlib.contextmanager
def replacing(file: File) -> Iterator[IO[bytes]]:
    """A stream whose bytes take the place of a file only once they are all there."""
    if not isinstance(file, (str, os.PathLike)):
        if not hasattr(file, "write"):
            raise TypeError(f"a path or a binary file is needed, not {type(file).__name__}")
        yield file
        return
    if os.path.exists(file) and not os.path.isfile(file):
        with open(file, "wb") as device:
            yield device
        return
    path = os.path.realpath(file)
    draft = os.path.join(os.path.dirname(path), f".intarsia-{os.urandom(8).hex()}.part")
    writer = os.getpid()
    try:
        # Without a buffer, a fork has nothing that it could write a second time.
        stream = open(draft, "xb", buffering=0)
    except OSError as failure:
        raise type(failure)(failure.errno, failure.strerror, os.fspath(file)) from None
    try:
        with stream:
            yield stream
        with contextlib.suppress(FileNotFoundError, PermissionError):
            old = os.stat(path)
            os.chmod(draft, stat.S_IMODE(old.st_mode))
            os.chown(draft, old.st_uid, old.st_gid)
        os.replace(draft, path)
    except BaseException:
        if os.getpid() == writer:
            os.unlink(draft)
        raise


def write_all(stream: IO[bytes], data: bytes) -> None:
    """A stream without a buffer may take fewer bytes than it is given."""
    while data:
        count = stream.write(data)
        data = data[count:] if isinstance(count, int) else b""
