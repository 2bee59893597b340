"""Runs one request, and gathers its answers into columns."""

from __future__ import annotations

import math
import os
import sys
import warnings
from collections.abc import Iterable
from typing import Any

import numpy as np

from . import _names
from ._child import KEEPER, Child, ChildEndedError, Header, Numbers
from ._progress import Progress
from ._request import Request

#: A field's array with a row for each network or, if it is not numbers, its list. Fields have Java's names.
Columns = dict[str, Any]

_BLOCK_NUMBERS = 1 << 17
_BLOCK_NETWORKS = 512
_CORES = os.cpu_count() or 1


def run(request: Request, progress: bool | None, keywords: Iterable[str] = ()) -> Columns:
    """Returns the answers. Messages name these keywords as Python spells them, beside those of a problem."""
    ending: Header = {}
    # Better that a late network is refused now than after all the others were solved.
    if suspect := request.suspect():
        _, ending = _attempt(request, range(suspect, suspect + 1), False)
    columns: Columns = {}
    if "invalid" not in ending:
        columns, ending = _attempt(request, range(request.count), progress)
    if "invalid" in ending:
        raise ValueError(_names.reword(ending["invalid"], keywords))
    if "failed" in ending:
        raise RuntimeError(_names.reword(ending["failed"]))
    for warning in (*request.warnings, *ending["warnings"]):
        warnings.warn(_names.reword(warning), stacklevel=3)
    return columns


def _attempt(request: Request, networks: range, progress: bool | None) -> tuple[Columns, Header]:
    """A child that dies just before a call can still look alive. If it never answers, a new one gets the call."""
    while True:
        with KEEPER.borrow() as child:
            before = child.frames
            bar = Progress(len(networks), progress)
            try:
                return _exchange(child, request, networks, bar)
            except ChildEndedError:
                if not 0 < before == child.frames:
                    raise
            finally:
                bar.close()


def _exchange(child: Child, request: Request, networks: range, bar: Progress) -> tuple[Columns, Header]:
    """Sends a stack in blocks, only a few ahead of its answers, so that Java's memory does not grow with it."""
    count = len(networks)
    block = max(1, min(_BLOCK_NETWORKS, _BLOCK_NUMBERS // max(1, request.width)))
    ahead = max(4 * block, 8 * _CORES)
    sizes = {"first": networks.start, "count": count, "width": request.width, "block": block}
    child.send({**request.header, **sizes}, request.shared())
    columns: Columns = {}
    sent = done = 0
    while True:
        while request.width and sent < min(count, done + ahead):
            part = networks[sent : sent + block]
            child.send(None, request.rows(part.start, part.stop))
            sent += len(part)
        header, numbers = child.receive()
        if "log" in header:
            print(header["log"], end="", file=sys.stderr, flush=True)
            continue
        _store(columns, count, done, header, numbers)
        done += header["rows"]
        bar.update(done)
        if "end" in header:
            return columns, header["end"]


def _store(columns: Columns, count: int, done: int, header: Header, numbers: Numbers) -> None:
    rows = header["rows"]
    for name, cells in header["lists"].items():
        if name not in columns:
            columns[name] = [None] * count
        columns[name][done : done + rows] = cells
    at = 0
    for name, array in header["arrays"].items():
        shape = array["shape"]
        size = rows * math.prod(shape) * (2 if array["complex"] else 1)
        values: Any = numbers[at : at + size]
        at += size
        if array["complex"]:
            parts = values.reshape(rows, 2, *shape)
            values = parts[:, 0] + 1j * parts[:, 1]
        else:
            values = values.reshape(rows, *shape)
        if rows == count:
            columns[name] = values.copy()
            continue
        if name not in columns:
            columns[name] = np.full((count, *shape), np.nan, values.dtype)
        columns[name][done : done + rows] = values
