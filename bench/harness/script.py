"""What scripts that run sets share: their options, and how they end."""

import argparse
import shlex
import sys
from collections.abc import Callable
from pathlib import Path

from .errors import BenchError
from .measure import Solver
from .programs import BENCH, ROOT


def peer(text: str) -> Solver:
    name, _, command = text.partition("=")
    if not name or not command.strip():
        raise argparse.ArgumentTypeError("write it as NAME=COMMAND")
    return Solver(name, shlex.split(command))


def add_set_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--sets",
        type=Path,
        default=ROOT.parent / "shared" / "sets",
        metavar="DIR",
        help="a folder of .jsonl sets (default: %(default)s)",
    )
    add("--binary", type=Path, metavar="FILE", help="time this build of cagework")


def add_peer_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--peer",
        type=peer,
        action="append",
        default=[],
        metavar="NAME=COMMAND",
        help="another solver; docs/benchmarks.md has the protocol",
    )


def own_solvers(
    binary: Path, python: Path | None, threads: int, limit: float
) -> list[Solver]:
    """The engine and CP-SAT, with the same threads and limit."""
    limits = ["--threads", str(threads), "--timeout", str(limit)]
    commands = {"cagework": [str(binary), "solve", "--json"]}
    if python:
        commands["CP-SAT"] = [str(python), str(BENCH / "cpsat_peer.py")]
    return [
        Solver(name, command + limits, keeps_limit=True)
        for name, command in commands.items()
    ]


def conclude(run: Callable[[], list[str]]) -> int:
    """Prints the faults that `run` finds, and returns the exit code."""
    try:
        faults = run()
    except (BenchError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    for fault in dict.fromkeys(faults):
        print(f"wrong: {fault}", file=sys.stderr)
    if not faults:
        print("\nNo answer was wrong.")
    return 1 if faults else 0
