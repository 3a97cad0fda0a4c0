"""Benchmark sets: files of one JSON puzzle a line, with their answers where known."""

import json
from dataclasses import dataclass
from pathlib import Path

from .errors import BenchError
from .rules import Grid, Puzzle, flatten


@dataclass(frozen=True)
class Entry:
    """A puzzle of a set. Solvers see only `question`, which holds no answer."""

    question: str
    puzzle: Puzzle
    count: int | None
    solution: Grid | None
    level: str = ""
    """The publisher's, if it has one."""


def find_sets(directory: Path, only: list[str] | None) -> list[Path]:
    """The sets named by `only`, in that order, or else all in `directory`."""
    found = {path.stem: path for path in sorted(directory.glob("*.jsonl"))}
    if not found:
        raise BenchError(f"no .jsonl sets in {directory}; name a folder with --sets")
    for name in only or []:
        if name not in found:
            raise BenchError(f"no set {name!r}; {directory} has {', '.join(found)}")
    return [found[name] for name in only or found]


def load_set(path: Path) -> list[Entry]:
    entries = []
    for number, line in enumerate(path.read_bytes().splitlines(), start=1):
        try:
            if line.strip():
                entries.append(_entry(line))
        except (ValueError, KeyError, TypeError) as error:
            raise BenchError(f"{path}:{number}: not a puzzle: {error!r}") from error
    return entries


def _entry(line: bytes) -> Entry:
    record = json.loads(line)
    question = {k: record[k] for k in ("size", "digits", "cages") if k in record}
    return Entry(
        json.dumps(question, separators=(",", ":")),
        Puzzle.from_json(record),
        record.get("count"),
        flatten(record["solution"]) if record.get("solution") else None,
        record.get("level", ""),
    )
