"""Whether a harder level is harder, and how a publisher's levels map to ours."""

import json
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from math import inf
from pathlib import Path

from .errors import BenchError
from .process import run_lines
from .sets import Entry
from .table import table
from .teaching import PUBLISHED_LEVELS, SILENCE_SECONDS, Record, ask

LEVELS = ("beginner", "easy", "medium", "hard", "expert", "extreme")
FISH_AND_WINGS = ("x-wing", "xy-wing", "swordfish", "jellyfish")
SIZES = (6, 9)
SEED = 1
PUZZLES_A_LEVEL = 100


def wrong_way_round(easier: Sequence[float], harder: Sequence[float]) -> float:
    """The share of pairs in which the easier level's puzzle does not score lower."""
    wrong = sum(low >= high for low in easier for high in harder)
    return wrong / (len(easier) * len(harder))


def _answers(binary: Path, arguments: list[str], lines: list[str]) -> list[Record]:
    command = [str(binary), *arguments, "--json"]
    output = run_lines(command, lines, silence=SILENCE_SECONDS, total=inf)
    return [json.loads(line) for line in output.lines]


def generated(binary: Path, size: int, level: str, count: int) -> list[Record]:
    order = [f"--size={size}", f"--level={level}", f"--count={count}"]
    made = _answers(binary, ["generate", *order, f"--seed={SEED}"], [])
    if len(made) != count:
        raise BenchError(f"generate {' '.join(order)} made {len(made)} puzzles")
    return made


def share_with_fish_or_wing(binary: Path, puzzles: list[Record]) -> float:
    """Of the puzzles' walk-throughs."""
    answers = _answers(binary, ["explain"], [json.dumps(one) for one in puzzles])
    if len(answers) != len(puzzles):
        raise BenchError(f"explain answered {len(answers)} of {len(puzzles)} puzzles")
    used = ({step["technique"] for step in answer["steps"]} for answer in answers)
    return sum(not names.isdisjoint(FISH_AND_WINGS) for names in used) / len(puzzles)


def report_levels(binary: Path, count: int = PUZZLES_A_LEVEL) -> None:
    print(f"\nScores the wrong way round, of {count} new puzzles a level", flush=True)
    made = {(n, lv): generated(binary, n, lv, count) for n in SIZES for lv in LEVELS}
    rows = [["size", *(f"{low}/{high}" for low, high in pairwise(LEVELS))]]
    for size in SIZES:
        scores = [[one["score"] for one in made[size, level]] for level in LEVELS]
        shares = (wrong_way_round(*pair) for pair in pairwise(scores))
        rows.append([f"{size}×{size}", *(f"{share:.1%}" for share in shares)])
    print(table(rows))
    share = share_with_fish_or_wing(binary, made[6, "medium"])
    print(f"medium 6×6 puzzles that need a fish or a wing: {share:.1%}")


def report_mapping(binary: Path, entries: list[Entry]) -> None:
    print("\nThe publisher's levels and ours")
    grades = ask(binary, ["grade"], entries)
    rows = [["theirs", "puzzles", *LEVELS, "middle half of scores"]]
    for theirs in PUBLISHED_LEVELS:
        own = [g for g, e in zip(grades, entries, strict=True) if e.level == theirs]
        if own:
            counts = Counter(grade["level"] for grade in own)
            shares = (f"{counts[level] / len(own):.0%}" for level in LEVELS)
            scores = sorted(grade["score"] for grade in own)
            middle = f"{scores[len(own) // 4]:.0f} to {scores[3 * len(own) // 4]:.0f}"
            rows.append([theirs, str(len(own)), *shares, middle])
    print(table(rows))
