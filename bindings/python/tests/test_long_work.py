"""Timeouts, Ctrl-C, threads and forks. A failure here may be a hang, which pytest ends."""

import collections
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from samples import SIX, THREE_TEXT, hopeless, latin_squares

import cagework

HOPELESS, ENDLESS = hopeless(), latin_squares(9)
LONG_WORK = {
    "solve": lambda: cagework.solve(HOPELESS),
    "solve on threads": lambda: cagework.solve(HOPELESS, threads=2),
    "solve_all": lambda: cagework.solve_all([HOPELESS] * 9, threads=2),
    "count": lambda: cagework.count(ENDLESS),
    "next solution": lambda: next(cagework.solutions(HOPELESS)),
    "all solutions": lambda: collections.deque(cagework.solutions(ENDLESS), 0),
    "diagnose": lambda: cagework.diagnose(HOPELESS),
    "explain": lambda: cagework.explain(HOPELESS, timeout=1e6),
    "generate": lambda: list(cagework.generate(20, level="extreme", count=10**9)),
    "compare": lambda: cagework.compare(SIX, "brute-force", timeout=1e6),
    "render": lambda: cagework.render(HOPELESS, format="pdf", solved=True, timeout=1e6),
}


@pytest.mark.parametrize("name", LONG_WORK)
def test_ctrl_c_ends_the_work_and_its_threads(name: str) -> None:
    def threads() -> set[int]:
        return {thread.id for thread in psutil.Process().threads()}

    before = threads()
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        # The timer can only fire if the work has released the GIL.
        threading.Timer(0.1, signal.raise_signal, [signal.SIGINT]).start()
        LONG_WORK[name]()
    signal.signal(signal.SIGINT, handler)
    while threads() - before:
        time.sleep(0.01)
    assert cagework.solve(SIX).status == "unique"


@pytest.mark.parametrize(
    "work",
    [
        cagework.solve,
        cagework.diagnose,
        cagework.hint,
        cagework.explain,
        cagework.grade,
    ],
)
def test_a_timeout_is_a_status(work: Callable) -> None:
    assert work(HOPELESS, timeout=0.05).status == "unknown"


def test_each_puzzle_of_a_batch_has_its_own_limit() -> None:
    outcomes = cagework.solve_all([HOPELESS, SIX], timeout=0.5, threads=1)
    assert [outcome.status for outcome in outcomes] == ["unknown", "unique"]
    assert cagework.solve(HOPELESS, max_nodes=10).status == "unknown"
    assert cagework.solve(SIX, timeout=1e300).status == "unique"


def test_a_timeout_with_no_status_is_an_error() -> None:
    with pytest.raises(TimeoutError):
        cagework.count(ENDLESS, timeout=0.05)
    with pytest.raises(cagework.LimitError):
        collections.deque(cagework.solutions(ENDLESS, timeout=0.05), 0)
    with pytest.raises(cagework.LimitError):
        cagework.generate(30, level="extreme", timeout=0.001)


def test_threads_with_small_stacks_share_puzzles() -> None:
    def work(size: int) -> tuple[str, str]:
        return cagework.solve(latin_squares(size)).status, cagework.grade(SIX).level

    usual = threading.stack_size(128 * 1024)
    try:
        with ThreadPoolExecutor(4) as pool:
            results = set(pool.map(work, [3, 9, 20] * 4))
    finally:
        threading.stack_size(usual)
    assert results == {work(3)}


def test_a_fork_works_and_an_exit_does_not_wait() -> None:
    script = f"""
import cagework, multiprocessing, threading
puzzle = cagework.parse({THREE_TEXT!r})
before = cagework.grade(puzzle).level, cagework.solve_all([puzzle] * 9)[0].status
with multiprocessing.get_context("fork").Pool(2) as pool:
    after = pool.apply(cagework.grade, [puzzle]).level, pool.apply(cagework.solve, [puzzle]).status
endless = cagework.parse({cagework.to_text(ENDLESS)!r})
unfinished = cagework.solutions(endless)
threading.Thread(target=cagework.count, args=[endless], daemon=True).start()
print(before == after, len(next(unfinished)))
"""
    assert subprocess.check_output([sys.executable, "-c", script]) == b"True 9\n"
