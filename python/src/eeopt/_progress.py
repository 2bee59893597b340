"""A progress bar in plain text, which terminals and notebooks both redraw after a carriage return."""

from __future__ import annotations

import sys
import time
from datetime import timedelta

_WIDTH = 24
_SECONDS_BETWEEN = 0.2


def _is_watched() -> bool:
    if "ipykernel" in sys.modules:
        return True
    try:
        return sys.stderr.isatty()
    except (AttributeError, ValueError):
        return False


class Progress:
    """Shows on standard error how many networks are done. Unless it was asked for, a short call shows nothing."""

    def __init__(self, total: int, wanted: bool | None) -> None:
        self._total = total
        self._shown = total > 1 and _is_watched() if wanted is None else wanted
        self._start = time.monotonic()
        self._due = self._start + (0 if wanted else _SECONDS_BETWEEN)
        self._done = 0
        self._length = 0

    def update(self, done: int) -> None:
        self._done = done
        if self._shown and time.monotonic() >= self._due:
            self._draw("")

    def close(self) -> None:
        if self._length:
            self._draw("\n")

    def _draw(self, end: str) -> None:
        now = time.monotonic()
        spent = now - self._start
        bar = "#" * (_WIDTH * self._done // self._total)
        line = f"[{bar:-<{_WIDTH}}] {self._done}/{self._total} networks, {timedelta(seconds=round(spent))}"
        if 0 < self._done < self._total:
            line += f", {timedelta(seconds=round(spent * (self._total / self._done - 1)))} left"
        print("\r" + line.ljust(self._length), end=end, file=sys.stderr, flush=True)
        self._length = len(line)
        self._due = now + _SECONDS_BETWEEN
