"""Finds and runs Simon Tatham's Keen, as Debian packages it."""

import shlex
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

from .errors import BenchError


def keen_binary() -> Path:
    found = shutil.which("sgt-keen") or shutil.which("sgt-keen", path="/usr/games")
    if not found:
        raise BenchError("no sgt-keen; `apt-get install sgt-puzzles` installs it")
    return Path(found)


def output_of(command: Sequence[str], text: str = "") -> str:
    """Runs a command that must succeed. Latin-1 is what Keen's PostScript is in."""
    done = subprocess.run(command, input=text, capture_output=True, encoding="latin-1")
    if done.returncode:
        raise BenchError(f"`{shlex.join(command)}` failed: {done.stderr.strip()}")
    return done.stdout
