"""How short walk-throughs are, and how short hints are for a player with pencil marks."""

import random
from dataclasses import dataclass, field
from pathlib import Path
from statistics import fmean, median
from tempfile import TemporaryDirectory

from .pencil import Pencil, changes, gives_a_reason_twice, lists_a_ruled_out_combination
from .sets import Entry
from .table import duration, table
from .teaching import Record, ask, step_faults

SHORT_HINT = 3
POSITIONS_A_PUZZLE = 2


@dataclass
class MarkedHints:
    hints: list[Record] = field(default_factory=list)
    old_steps: int = 0
    """Steps that place nothing, and remove only what the marks lack already."""
    faults: list[str] = field(default_factory=list)


def report_tutoring(binary: Path, name: str, entries: list[Entry]) -> list[str]:
    """Prints the figures for one set, and returns the faults found."""
    print(f"\nWalk-throughs of {name}, and hints one step from a digit", flush=True)
    answers = ask(binary, ["explain"], entries)
    pencils = [
        Pencil(entry.puzzle, answer["steps"])
        for entry, answer in zip(entries, answers, strict=True)
    ]
    marked = _hints_from_marks(binary, entries, pencils)
    rows = _walk_through_rows(pencils) + _hint_rows(marked)
    print(table([("measure", "figure"), *rows]))
    return [f"{name}, {fault}" for fault in marked.faults]


def _share(count: int, total: int) -> str:
    return f"{count} of {total} ({count / max(total, 1):.1%})"


def _words(steps: list[Record]) -> int:
    return sum(len(step["text"].split()) for step in steps)


def _first_deduced_digit(steps: list[Record]) -> int:
    deduced = (bool(it["placed"]) and it["technique"] != "given" for it in steps)
    return next((at for at, is_it in enumerate(deduced, start=1) if is_it), len(steps))


def _walk_through_rows(pencils: list[Pencil]) -> list[tuple[str, str]]:
    walks = [pencil.steps for pencil in pencils]
    unused = sum(len(pencil.unused()) for pencil in pencils)
    relisting = sum(map(lists_a_ruled_out_combination, walks))
    repeating = sum(map(gives_a_reason_twice, walks))
    first = median(map(_first_deduced_digit, walks))
    return [
        ("median step of the first deduced digit", f"{first:g}"),
        ("median words", f"{median(map(_words, walks)):g}"),
        ("unused steps", _share(unused, sum(map(len, walks)))),
        ("list a ruled-out combination", _share(relisting, len(walks))),
        ("give a reason twice", _share(repeating, len(walks))),
    ]


def _hint_rows(marked: MarkedHints) -> list[tuple[str, str]]:
    hints = [hint["steps"] for hint in marked.hints]
    if not hints:
        return []
    short = [steps for steps in hints if len(steps) <= SHORT_HINT]
    placing = sum(bool(steps[-1]["placed"]) for steps in short)
    micros = [hint["nanos"] / 1000 for hint in marked.hints]
    old = _share(marked.old_steps, sum(map(len, hints)))
    return [
        ("hint steps that the marks show", old),
        (f"hints of at most {SHORT_HINT} steps", _share(len(short), len(hints))),
        ("of at most that, and ending in a digit", _share(placing, len(hints))),
        ("words in the longest hint", str(max(map(_words, hints)))),
        ("mean and worst time", f"{duration(fmean(micros))}, {duration(max(micros))}"),
    ]


def _hints_from_marks(
    binary: Path, entries: list[Entry], pencils: list[Pencil]
) -> MarkedHints:
    """The player has followed the walk-through up to a digit that took pencilling."""
    marked = MarkedHints()
    with TemporaryDirectory() as folder:
        path = Path(folder, "grid.txt")
        for index, (entry, pencil) in enumerate(zip(entries, pencils, strict=True)):
            for at in _positions(pencil.steps, seed=index):
                path.write_text(_grid_text(pencil, at))
                (hint,) = ask(binary, ["hint", "--grid", str(path)], [entry])
                faults = list(step_faults(hint["steps"], entry))
                if faults or hint.get("bad_marks") or not hint["steps"]:
                    fault = faults[0] if faults else "sound marks get no plain hint"
                    marked.faults.append(f"puzzle {index + 1}, step {at + 1}: {fault}")
                    continue
                marked.hints.append(hint)
                marked.old_steps += sum(
                    not step["placed"]
                    and pencil.before[at].isdisjoint(
                        changes(step, "removed", pencil.size)
                    )
                    for step in hint["steps"]
                )
    return marked


def _positions(steps: list[Record], seed: int) -> list[int]:
    """Some of the steps that place a digit right after one that does not."""
    found = [
        at
        for at in range(1, len(steps))
        if steps[at]["placed"] and not steps[at - 1]["placed"]
    ]
    return random.Random(seed).sample(found, min(len(found), POSITIONS_A_PUZZLE))


def _grid_text(pencil: Pencil, at: int) -> str:
    size, left = pencil.size, pencil.before[at]
    placed = dict(it for s in pencil.steps[:at] for it in changes(s, "placed", size))

    def text(cell: int) -> str:
        marks = [str(digit) for digit in pencil.puzzle.digits if (cell, digit) in left]
        return str(placed.get(cell, f"({','.join(marks)})"))

    rows = (range(row * size, (row + 1) * size) for row in range(size))
    return "".join(" ".join(map(text, row)) + "\n" for row in rows)
