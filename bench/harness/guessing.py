"""How far walk-throughs get without guessing, and how long their trials are."""

from dataclasses import dataclass
from math import ceil
from pathlib import Path

from .sets import Entry
from .table import table
from .teaching import Record, ask, walk_through_faults

SHORT_TRIAL_WORDS = 120


@dataclass(frozen=True)
class Guessing:
    puzzles: int
    without_trial: int
    """How many were explained to the end with neither `trial` nor `search`."""
    with_search: int
    """One that was not explained to the end counts here too."""
    trial_words: list[int]
    """The length of each trial, shortest first."""


def guessing(answers: list[Record]) -> Guessing:
    """Counts the trials and searches in answers of `explain`."""
    without_trial, with_search, words = 0, 0, []
    for answer in answers:
        steps, solved = answer.get("steps", []), bool(answer.get("solved"))
        without_trial += solved and not any(step["trial"] for step in steps)
        with_search += not solved or any(s["technique"] == "search" for s in steps)
        words += [len(s["text"].split()) for s in steps if s["technique"] == "trial"]
    return Guessing(len(answers), without_trial, with_search, sorted(words))


def guessing_table(found: Guessing) -> str:
    def share(count: int, whole: int) -> str:
        return f"{count} of {whole} ({count / whole:.1%})"

    rows = [
        ["measure", "figure", "target"],
        ["no trial", share(found.without_trial, found.puzzles), "60% or more"],
        ["uses search", share(found.with_search, found.puzzles), "10% or less"],
    ]
    if words := found.trial_words:
        short = share(sum(count <= SHORT_TRIAL_WORDS for count in words), len(words))
        percentile = words[ceil(0.95 * len(words)) - 1]
        rows.append([f"trials within {SHORT_TRIAL_WORDS} words", short, "95% or more"])
        rows.append(["words in a trial, 95th percentile", str(percentile), ""])
    return table(rows)


def report_guessing(binary: Path, name: str, entries: list[Entry]) -> list[str]:
    """Prints the table for a set, and returns the faults in its walk-throughs."""
    print(f"\nArithmetic before guessing on {name}", flush=True)
    answers = ask(binary, ["explain"], entries)
    print(guessing_table(guessing(answers)))
    return [
        f"{name}, puzzle {number}: {fault}"
        for number, (answer, entry) in enumerate(zip(answers, entries, strict=True), 1)
        for fault in walk_through_faults(answer, entry)
    ]
