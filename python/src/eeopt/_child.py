"""The one Java process, and the frames that go to it and come back. cli.internal.pipe is the other side."""

from __future__ import annotations

import atexit
import json
import os
import struct
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from io import FileIO
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from . import _java

Header = dict[str, Any]
Numbers = NDArray[np.float64]

_GREETING = b"eeopt pipe 1\n"
_COUNTS = struct.Struct("<ii")


class ChildEndedError(RuntimeError):
    """Java ended in the middle of a call."""


class Child:
    """A running Java process. Its pipes have no buffers, so a fork has none to flush and no lock to wait for."""

    def __init__(self, command: list[str]) -> None:
        self.owner = os.getpid()
        self.frames = 0
        # In a session of its own, it does not get the terminal's Ctrl-C, which may be meant for other work.
        self.process = subprocess.Popen(
            command,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._in = cast(FileIO, self.process.stdin)
        self._out = cast(FileIO, self.process.stdout)

    def await_greeting(self) -> None:
        """Skips what Java itself prints as it starts, but keeps it for the error if that is all."""
        said = b""
        while not said.endswith(_GREETING):
            line = self._out.readline()
            if not line or line.startswith(b"eeopt pipe ") and line != _GREETING:
                text = (said + line).decode(errors="replace").strip()
                raise RuntimeError(f"Java did not start, or its jar is of another version than this package. {text}")
            said += line

    def send(self, header: Header | None, numbers: Numbers) -> None:
        text = b"" if header is None else json.dumps(header).encode()
        data = memoryview(_COUNTS.pack(len(text), numbers.size) + text + numbers.astype("<f8", copy=False).tobytes())
        try:
            while data:
                data = data[self._in.write(data) :]
        except OSError:
            raise self._ended() from None

    def receive(self) -> tuple[Header, Numbers]:
        length, count = _COUNTS.unpack(self._read(_COUNTS.size))
        # Two counts that are printable text would be at least this.
        if min(length, count) >= 0x09090909:
            raise RuntimeError("Java wrote a message of its own to standard output. Send its logs to standard error")
        data = self._read(length + 8 * count)
        self.frames += 1
        return json.loads(data[:length]), np.frombuffer(data, "<f8", count, length)

    def _read(self, size: int) -> bytearray:
        data = bytearray(size)
        rest = memoryview(data)
        while rest:
            got = self._out.readinto(rest)
            if not got:
                raise self._ended()
            rest = rest[got:]
        return data

    def _ended(self) -> ChildEndedError:
        self.stop()
        return ChildEndedError(f"Java ended with the code {self.process.returncode}. The next call starts it again")

    def stop(self) -> None:
        """Ends the process. A fork only lets go of its copy."""
        if self.owner == os.getpid():
            self.process.kill()
            self.process.wait()
        else:
            self.process.returncode = 0
        self._in.close()
        self._out.close()


class _Keeper:
    """Lends the child to one thread at a time."""

    def __init__(self) -> None:
        self.child: Child | None = None
        self.turn = threading.Lock()
        # A fork in the middle of a start would inherit pipes that it does not know of.
        self.starting = threading.RLock()

    @contextmanager
    def borrow(self) -> Iterator[Child]:
        """Whatever is raised in the block ends the child, since a call is then half done. That is how Ctrl-C works."""
        with self.turn:
            try:
                yield self._running()
            except BaseException:
                self.stop()
                raise

    def _running(self) -> Child:
        if self.child is None or self.child.owner != os.getpid() or self.child.process.poll() is not None:
            self.stop()
            command = _java.command("--pipe", str(os.getpid()))
            with self.starting:
                self.child = Child(command)
            self.child.await_greeting()
        return self.child

    def stop(self) -> None:
        child, self.child = self.child, None
        if child is not None:
            child.stop()

    def after_fork(self) -> None:
        self.starting.release()
        self.turn = threading.Lock()
        self.stop()


KEEPER = _Keeper()
atexit.register(KEEPER.stop)
if sys.platform != "win32":
    os.register_at_fork(
        before=KEEPER.starting.acquire, after_in_parent=KEEPER.starting.release, after_in_child=KEEPER.after_fork
    )
