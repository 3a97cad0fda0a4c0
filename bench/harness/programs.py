"""Builds or installs the programs that benchmarks run."""

import json
import subprocess
import sys
from pathlib import Path

from .errors import BenchError

BENCH = Path(__file__).resolve().parents[1]
ROOT = BENCH.parent


def release_binary() -> Path:
    """Builds `cagework` as `cargo install` would."""
    build = ["cargo", "build", "--release", "--bin", "cagework"]
    messages = _run([*build, "--message-format=json-render-diagnostics"])
    built = (json.loads(line).get("executable") for line in messages.splitlines())
    return Path(next(path for path in built if path))


def peer_python() -> Path:
    """A Python with the pinned peers, installed under target/ on first use."""
    venv = ROOT / "target" / "bench-venv"
    python, installed = venv / "bin" / "python", venv / "requirements.txt"
    wanted = BENCH / "requirements.txt"
    if not installed.exists() or installed.read_text() != wanted.read_text():
        print(f"Installing OR-Tools and Pillow in {venv}", file=sys.stderr)
        _run([sys.executable, "-m", "venv", str(venv)])
        _run([str(python), "-m", "pip", "install", "--quiet", "-r", str(wanted)])
        installed.write_text(wanted.read_text())
    return python


def _run(command: list[str]) -> str:
    try:
        return subprocess.check_output(command, cwd=ROOT, text=True)
    except (OSError, subprocess.CalledProcessError) as error:
        raise BenchError(f"`{' '.join(command)}` failed: {error}") from error
