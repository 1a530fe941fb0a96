"""Calls on the codec's process. A message is a byte for its kind, four for its length, and its body."""

import os
import select
import socket
import struct
import weakref
from types import TracebackType
from typing import Callable, Optional, Union

from . import _errors, _fields, _process

Sink = Callable[[bytes], object]
RowSource = Callable[[list[int]], memoryview]

_HEADER = struct.Struct("<cI")
_LONGEST_MESSAGE = 2**31 - 64
_SMALL_MESSAGE = 1 << 16
# A broken pipe must be an exception even in a program that has restored the signal's default.
_NO_SIGNAL = getattr(socket, "MSG_NOSIGNAL", 0)

_idle: list["Connection"] = []
_all: "weakref.WeakSet[Connection]" = weakref.WeakSet()


class Connection:
    """One socket, used by one thread at a time. As a context, it goes back to the pool if its call ran to the end."""

    def __init__(self) -> None:
        self._socket = _process.connect()
        self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 1 << 21)
        self._header = memoryview(bytearray(_HEADER.size))
        self._poll = select.poll()
        self._poll.register(self._socket, select.POLLIN)
        self._notices: list[str] = []
        self.in_step = True
        weakref.finalize(self, self._socket.close)
        _all.add(self)

    def __enter__(self) -> "Connection":
        return self

    def __exit__(self, kind: object, error: Optional[BaseException], trace: Optional[TracebackType]) -> None:
        notices = self.take_notices()
        if self.in_step:
            _idle.append(self)
        else:
            # Hanging up is what stops the work at the other end.
            self.close()
        for notice in notices if error is None else ():
            _errors.warn(notice)

    def take_notices(self) -> list[str]:
        notices, self._notices = self._notices, []
        return notices

    def close(self) -> None:
        self.in_step = False
        self._socket.close()

    def is_usable(self) -> bool:
        """Between calls there is nothing to read, unless the other end has gone."""
        return self.in_step and not self._poll.poll(0)

    def call(
        self,
        *fields: object,
        name: str = "",
        into: Union[memoryview, Sink, None] = None,
        rows: Optional[RowSource] = None,
    ) -> list[bytes]:
        """Sends a call, and returns its reply."""
        self.send(*fields)
        return self.reply(name, into, rows)

    def send(self, *fields: object) -> None:
        self._send(b"F", memoryview(_fields.pack(fields)))

    def reply(
        self, name: str, into: Union[memoryview, Sink, None] = None, rows: Optional[RowSource] = None, last: bool = True
    ) -> list[bytes]:
        """Takes messages up to the next reply. Data goes `into` a buffer or a function; `rows` supplies an array's."""
        filled = 0
        while True:
            self._receive(self._header)
            kind, length = _HEADER.unpack(self._header)
            if kind == b"D" and isinstance(into, memoryview):
                self._receive(into[filled : filled + length])
                filled += length
                continue
            buffer = bytearray(length)
            self._receive(memoryview(buffer))
            body = bytes(buffer)
            if kind == b"F":
                self.in_step = last
                return _fields.unpack(body)
            if kind == b"E":
                self.in_step = True
                error, cause = _fields.texts(body)
                raise _errors.from_reply(error, cause, name)
            if kind == b"D" and callable(into):
                into(body)
            elif kind == b"R" and rows is not None:
                self._send(b"D", rows(_fields.integers(body)))
            elif kind == b"N":
                self._notices += [f"{name}: {text}" if name else text for text in _fields.texts(body)]

    def _send(self, kind: bytes, body: memoryview) -> None:
        if len(body) > _LONGEST_MESSAGE:
            raise ValueError("more than 2 GiB cannot be passed at once; use a file")
        self.in_step = False
        header = _HEADER.pack(kind, len(body))
        try:
            if len(body) < _SMALL_MESSAGE:
                self._socket.sendall(header + body, _NO_SIGNAL)
            else:
                self._socket.sendall(header, _NO_SIGNAL)
                self._socket.sendall(body, _NO_SIGNAL)
        except ConnectionError as failure:
            raise _death() from failure

    def _receive(self, buffer: memoryview) -> None:
        while len(buffer) > 0:
            try:
                count = self._socket.recv_into(buffer, 0, socket.MSG_WAITALL)
            except ConnectionError as failure:
                raise _death() from failure
            if count == 0:
                raise _death()
            buffer = buffer[count:]


def borrow() -> Connection:
    """A connection from the pool, or a new one. Taking from a list needs no lock, which a fork could leave held."""
    while True:
        try:
            connection = _idle.pop()
        except IndexError:
            break
        if connection.is_usable():
            return connection
        connection.close()
    return Connection()


def _death() -> _errors.IntarsiaError:
    """A dying process closes its sockets one by one, and the next call must meet none of them."""
    _process.await_end()
    _idle.clear()
    return _errors.IntarsiaError("the codec's process has died; the next call starts another")


def _after_fork() -> None:
    """The sockets are the parent's. A copy kept open here would hide from the codec that the parent has hung up."""
    _idle.clear()
    for connection in list(_all):
        connection.close()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
