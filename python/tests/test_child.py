"""The life of the Java process: Ctrl-C, crashes, threads, forks and a parent that is killed."""

from __future__ import annotations

import math
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import eeopt
from eeopt._child import KEEPER, Child

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs signals and fork")

PATIENCE = 60


def check(gain: float) -> int:
    """Solves one link, checks the answer, and returns the id of the Java process."""
    best = eeopt.solve([[gain]], objective="sum-rate", noise=1, max_power=1)
    assert best.value == pytest.approx(math.log2(1 + gain))
    return child().process.pid


def child() -> Child:
    assert KEEPER.child is not None
    return KEEPER.child


def endless() -> None:
    gains = np.random.default_rng(1).exponential(size=(30, 30))
    eeopt.solve(gains, objective="sum-rate", noise=1, max_power=1, solver="brb", time_limit=2 * PATIENCE)


def wait_for(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def once_solving(action: Callable[[], object]) -> None:
    """Acts, on another thread, once the next call is under way."""
    check(1)
    java, before = child(), child().frames

    def act() -> None:
        wait_for(lambda: java.frames > before)
        action()

    threading.Thread(target=act).start()


def has_ended(pid: int) -> bool:
    try:
        os.kill(pid, 0)
        if sys.platform != "linux":
            return False
        # A container may have no process that reaps orphans.
        with open(f"/proc/{pid}/stat") as stat:
            return stat.read().rpartition(")")[2].split()[0] == "Z"
    except (ProcessLookupError, FileNotFoundError):
        return True


def test_one_process_serves_all_calls_and_survives_bad_input() -> None:
    first = check(1)
    with pytest.raises(ValueError):
        check(-1)
    assert check(3) == first


def test_ctrl_c_stops_the_solve() -> None:
    java = check(1)
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        once_solving(lambda: os.kill(os.getpid(), signal.SIGINT))
        with pytest.raises(KeyboardInterrupt):
            endless()
    finally:
        signal.signal(signal.SIGINT, handler)
    assert has_ended(java)
    check(3)


def test_a_crash_between_calls_goes_unnoticed_and_one_within_a_call_is_reported() -> None:
    first = check(1)
    os.kill(first, signal.SIGKILL)
    second = check(3)
    assert second != first
    once_solving(lambda: os.kill(second, signal.SIGKILL))
    with pytest.raises(RuntimeError, match="Java ended"):
        endless()
    check(7)


def test_threads_get_their_own_answers() -> None:
    with ThreadPoolExecutor(8) as pool:
        assert len(set(pool.map(check, range(1, 100)))) == 1


def test_forks_start_their_own_process_even_if_a_call_is_under_way() -> None:
    own = check(1)
    with KEEPER.turn, multiprocessing.get_context("fork").Pool(2) as pool:
        others = set(pool.map_async(check, range(1, 9)).get(PATIENCE))
    assert own not in others and check(3) == own
    wait_for(lambda: all(map(has_ended, others)))


def parent_to_kill() -> None:
    """Prints Java's id in the middle of a solve, while a process that outlives this one holds both pipes."""
    check(1)
    java = child().process
    assert java.stdin and java.stdout
    pipes = [java.stdin.fileno(), java.stdout.fileno()]
    subprocess.Popen([sys.executable, "-c", "import sys; sys.stdin.read()"], pass_fds=pipes)
    once_solving(lambda: print(java.pid, flush=True))
    endless()


def test_java_ends_with_a_parent_that_is_killed_and_not_yet_reaped() -> None:
    with subprocess.Popen([sys.executable, __file__], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as parent:
        assert parent.stdout
        java = int(parent.stdout.readline())
        assert not has_ended(java)
        parent.kill()
        wait_for(lambda: has_ended(java))


if __name__ == "__main__":
    parent_to_kill()
