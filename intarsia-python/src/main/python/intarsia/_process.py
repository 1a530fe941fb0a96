"""Finds or starts the one Java process that a program and its workers share.

They meet in a folder that only their user can enter. It is named after the secret that `multiprocessing` hands to
every worker, so that whoever needs the codec first can start it for all, even if that is a worker.
"""

import atexit
import contextlib
import hashlib
import multiprocessing
import os
import shlex
import shutil
import signal
import socket
import stat
import subprocess
import tempfile
import threading
import time
from pathlib import Path
from typing import Iterator, Optional

from ._errors import IntarsiaError

_HOME = Path(__file__).resolve().parent
_JAVA_FLAGS = [
    "-XX:+UseSerialGC",
    "-XX:-UsePerfData",
    "-XX:MaxRAMPercentage=60",
    "-XX:InitialRAMPercentage=0.25",
    "-XX:MaxHeapFreeRatio=50",
    "-XX:-ShrinkHeapInSteps",
    "-Xshare:auto",
    "-XX:+DisableAttachMechanism",
]
# Room for several workers' pictures at once. A smaller heap spends half of a data loader's time collecting.
_HEAP_FLAGS = ["-Xms256m", "-XX:NewSize=128m"]
# They are meant for the user's own Java, and could clash with the flags above or open a debugging port.
_FOREIGN_SETTINGS = ("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS", "CLASSPATH")
_LONGEST_TEMPORARY_FOLDER = 60
_SECONDS_TO_START = 120
_SECONDS_TO_STOP = 2

_importer = os.getpid()
_owner: Optional[int] = None
_starting = threading.Lock()
_children: list["subprocess.Popen[bytes]"] = []


def connect() -> socket.socket:
    if os.name != "posix":
        raise IntarsiaError("the Python package needs Unix sockets, which Python lacks on this system")
    owner = _find_owner()
    folder = _folder_of(owner)
    folder.mkdir(mode=0o700, exist_ok=True)
    found = os.lstat(folder)
    if not stat.S_ISDIR(found.st_mode) or found.st_uid != os.geteuid() or found.st_mode & 0o077:
        raise IntarsiaError(f"{folder} is not a private folder of this user, so the codec cannot be reached safely")
    connection = _try_connect(folder)
    if connection is not None:
        return connection
    with _starting, _locked(folder / "lock") as lock:
        return _try_connect(folder) or _start(folder, owner, lock)


def await_end() -> None:
    """Waits until the codec takes no more connections, but not for ever, since another may have taken its place."""
    deadline = time.monotonic() + _SECONDS_TO_STOP
    while time.monotonic() < deadline and (connection := _try_connect(_folder_of(_find_owner()))) is not None:
        connection.close()
        time.sleep(0.005)


def _find_owner() -> int:
    """The program's main process, or this one if that has ended."""
    global _owner
    if _owner is None:
        parent = multiprocessing.parent_process()
        if parent is not None and parent.pid is not None:
            _owner = parent.pid
        elif getattr(multiprocessing.current_process(), "_inheriting", False):
            # A spawned worker does not know its parent while it still imports the main module.
            _owner = os.getppid()
        else:
            _owner = _importer
    if not _is_running(_owner):
        _owner = os.getpid()
    return _owner


def _is_running(pid: int) -> bool:
    try:
        os.kill(pid, 0)
    except OSError:
        return False
    try:
        return Path(f"/proc/{pid}/stat").read_bytes().rpartition(b") ")[2][:1] != b"Z"
    except OSError:
        return True


def _folder_of(owner: int) -> Path:
    secret = bytes(multiprocessing.current_process().authkey)
    name = hashlib.sha256(secret + os.fsencode(f"{owner} {os.geteuid()} {_HOME}")).hexdigest()[:20]
    parent = tempfile.gettempdir()
    # The path of a socket may have about 100 bytes.
    usable = parent.isascii() and len(parent) <= _LONGEST_TEMPORARY_FOLDER
    return Path(parent if usable else "/tmp", f"intarsia-{name}")


def _try_connect(folder: Path) -> Optional[socket.socket]:
    connection = socket.socket(socket.AF_UNIX)
    try:
        connection.settimeout(None)
        connection.connect(str(folder / "socket"))
    except BaseException as failure:
        connection.close()
        if isinstance(failure, (FileNotFoundError, ConnectionRefusedError)):
            return None
        raise
    return connection


@contextlib.contextmanager
def _locked(path: Path) -> Iterator[int]:
    """A lock of this kind is not inherited by a fork, and is freed if its holder is killed."""
    import fcntl

    descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o600)
    try:
        fcntl.lockf(descriptor, fcntl.LOCK_EX)
        yield descriptor
    finally:
        os.close(descriptor)


def _start(folder: Path, owner: int, lock: int) -> socket.socket:
    _children[:] = [child for child in _children if child.poll() is None]
    (folder / "socket").unlink(missing_ok=True)
    java = _HOME / "runtime" / "bin" / "java"
    chosen = os.environ.get("INTARSIA_JAVA_OPTS", "")
    sizes_heap = any(word in chosen for word in ("-Xm", "RAM", "HeapSize"))
    flags = _JAVA_FLAGS + ([] if sizes_heap else _HEAP_FLAGS) + shlex.split(chosen)
    environment = {name: value for name, value in os.environ.items() if name not in _FOREIGN_SETTINGS}
    try:
        with (folder / "log").open("wb") as log:
            child = subprocess.Popen(
                [str(java), *flags, "-cp", "*", "org.intarsia.python.Server", str(folder), str(owner)],
                cwd=_HOME / "jars",
                env={**environment, "LC_ALL": "C.UTF-8"},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                # Ctrl-C is for Python alone.
                start_new_session=True,
            )
    except OSError as failure:
        raise IntarsiaError(f"the codec's Java runtime cannot be started: {failure}") from failure
    _children.append(child)
    try:
        os.pwrite(lock, b"%20d" % child.pid, 0)
        return _await(child, folder)
    except BaseException:
        child.kill()
        child.wait()
        raise


def _await(child: "subprocess.Popen[bytes]", folder: Path) -> socket.socket:
    deadline = time.monotonic() + _SECONDS_TO_START
    while child.poll() is None and time.monotonic() < deadline:
        connection = _try_connect(folder)
        if connection is not None:
            return connection
        time.sleep(0.005)
    said = " ".join((folder / "log").read_text(errors="replace").split())
    raise IntarsiaError(f"the codec's process did not start: {said or 'it gave no reason'}")


@atexit.register
def _stop() -> None:
    """The process would notice by itself that its owner has gone, but a moment too late."""
    if os.name != "posix" or (_owner or _importer) != os.getpid():
        return
    folder = _folder_of(os.getpid())
    with contextlib.suppress(OSError, ValueError):
        connection = _try_connect(folder)
        if connection is not None:
            with connection:
                os.kill(int((folder / "lock").read_bytes()), signal.SIGKILL)
                connection.settimeout(_SECONDS_TO_STOP)
                connection.recv(1)
    for child in _children:
        with contextlib.suppress(subprocess.TimeoutExpired):
            child.wait(_SECONDS_TO_STOP)
    shutil.rmtree(folder, ignore_errors=True)


def _after_fork() -> None:
    global _starting
    _starting = threading.Lock()
    for child in _children:
        # It is the parent's to wait for.
        child.returncode = 0
    _children.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
