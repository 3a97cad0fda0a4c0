"""Runs one child process over lines of input, under time limits."""

import os
import signal
import subprocess
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from .errors import BenchError

POLL_SECONDS = 0.05
START_UP_SECONDS = 3.0
"""Added to the wait for a first line, so that loading an interpreter costs nothing."""


@dataclass(frozen=True)
class Output:
    lines: list[str]
    """Every complete line that the child printed, blank ones aside."""
    exit_code: int | None
    """None if the child was killed for running out of time."""


def run_lines(
    command: Sequence[str], lines: Sequence[str], *, silence: float, total: float
) -> Output:
    """Kills the child after `total` seconds, or `silence` seconds with no output.

    Input and output are files, not pipes, so the child never waits for this process.
    """
    with TemporaryDirectory() as folder:
        source, sink = Path(folder, "in"), Path(folder, "out")
        source.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
        with source.open("rb") as stdin, sink.open("wb") as stdout:
            try:
                child = subprocess.Popen(
                    command, stdin=stdin, stdout=stdout, start_new_session=True
                )
            except OSError as error:
                raise BenchError(f"cannot run {command[0]}: {error}") from error
        try:
            exit_code = _watch(child, sink, silence, total)
        finally:
            # The whole group, since a peer may be a script with children of its own.
            with suppress(ProcessLookupError):
                os.killpg(child.pid, signal.SIGKILL)
            child.wait()
        printed = sink.read_text(encoding="utf-8", errors="replace").split("\n")
    if exit_code is None:
        printed.pop()
    return Output([line for line in printed if line.strip()], exit_code)


def _watch(
    child: subprocess.Popen[bytes], sink: Path, silence: float, total: float
) -> int | None:
    started = last_output = time.monotonic()
    size = 0
    while (exit_code := child.poll()) is None:
        now = time.monotonic()
        if (grown := sink.stat().st_size) > size:
            size, last_output = grown, now
        grace = 0 if size else START_UP_SECONDS
        if now - last_output > silence + grace or now - started > total + grace:
            return None
        time.sleep(POLL_SECONDS)
    return exit_code
