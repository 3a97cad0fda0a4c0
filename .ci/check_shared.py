"""Checks a cagework binary against real puzzle files and sets with known answers."""

import argparse
import json
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Record = dict[str, Any]

WRITABLE = ("json", "letters", "numbers", "cages", "lists", "keen")
LOSSLESS = ("json", "letters")
"""These must hold every sample; the others may refuse one."""
BAD_INPUT = 2
SECONDS_A_RUN = 240
TAKEN_FOR_LABELS = re.compile(
    r"row \d+ has \d+ cell|the grid ends after|cage `.*` at r\d"
)
"""What the reader says of a faulty grid of labels."""
UNDERSTOOD = re.compile(r"(looks like|seems to hold) .*\n\s*help: ")
"""What the reader says of a layout that it has no reader for."""
PENDING = {"tomtom-cage-without-clue.txt": "a cage with no clue"}
"""Files that need a rule that is still to come. Each must be refused with these words."""
BREIDER_PATTERNS = (
    "single-square",
    "naked-tuple",
    "hidden-single",
    "x-wing",
    "evil-twin",
)
BREIDER_TABLES = {
    "4x4": (31, (6, 6, 10, 0, 0, 17)),
    "5x5": (82, (0, 7, 39, 0, 0, 43)),
    "6x6": (298, (101, 24, 0, 0, 0, 117)),
    "7x7": (211, (19, 53, 50, 0, 0, 84)),
    "9x9": (646, (83, 110, 0, 0, 0, 178)),
}
"""Breider's Tables 1-5: fillings before, then pruned by each pattern and by all."""


@dataclass(frozen=True)
class Run:
    code: int
    stdout: str
    stderr: str

    def records(self) -> list[Record]:
        return [json.loads(line) for line in self.stdout.splitlines()]

    def __str__(self) -> str:
        return f"exit {self.code}: {self.stderr.strip()[:300]}"


@dataclass(frozen=True)
class Cagework:
    binary: Path

    def __call__(self, *args: str | Path, stdin: str = "") -> Run:
        done = subprocess.run(
            [self.binary, *args],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            timeout=SECONDS_A_RUN,
            check=False,
        )
        return Run(done.returncode, done.stdout, done.stderr)


def answer_faults(run: Run, expected: list[Record], *, counted: bool) -> Iterator[str]:
    if run.code != int(any(puzzle["count"] == 0 for puzzle in expected)):
        yield str(run)
    answers = run.records()
    if len(answers) != len(expected):
        yield f"{len(answers)} answers for {len(expected)} puzzles"
        return
    for number, (got, known) in enumerate(zip(answers, expected, strict=True), start=1):
        count = known["count"]
        wanted: Record = {"status": {0: "none", 1: "unique"}.get(count, "multiple")}
        if counted:
            wanted["count"] = count
        if "solution" in known:
            wanted["solutions"] = [known["solution"]]
        for key, value in wanted.items():
            if got.get(key) != value:
                yield f"puzzle {number}: {key} is {got.get(key)}, not {value}"


def sample_faults(
    cagework: Cagework, path: Path, expected: list[Record]
) -> Iterator[str]:
    yield from answer_faults(cagework("solve", "--json", path), expected, counted=False)
    counting = cagework("solve", "--json", "--count", path)
    yield from answer_faults(counting, expected, counted=True)


def set_faults(cagework: Cagework, path: Path) -> Iterator[str]:
    puzzles = [json.loads(line) for line in path.read_bytes().splitlines()]
    expected = [{key: p.pop(key) for key in ("count", "solution")} for p in puzzles]
    questions = "".join(f"{json.dumps(puzzle)}\n" for puzzle in puzzles)
    run = cagework("solve", "--json", stdin=questions)
    yield from answer_faults(run, expected, counted=False)


def awkward_file_faults(
    cagework: Cagework, path: Path, expected: Record
) -> Iterator[str]:
    """Checks a file against each kind of expectation that it has."""
    if unknown := expected.keys() - {
        "solution",
        "may_refuse",
        "message_has",
        "first_fix",
        "mistakes",
    }:
        yield f"unknown expectations: {sorted(unknown)}"
    plain = cagework("solve", path)
    # The file's name and its quoted lines could hold any word.
    lines = (plain.stdout + plain.stderr).replace(str(path), "").splitlines()
    said = "\n".join(line for line in lines if not re.match(r"\s*\d* \|", line))
    if path.name in PENDING:
        if plain.code != BAD_INPUT or PENDING[path.name] not in said:
            yield f"it is pending, so it must be refused by name: {plain}"
    elif expected.get("may_refuse") and plain.code == BAD_INPUT:
        if not said.strip() or TAKEN_FOR_LABELS.search(said):
            yield f"the refusal does not name the cause: {plain}"
        if path.parent.name == "more-files" and not UNDERSTOOD.search(said):
            yield f"the refusal does not say what was understood: {plain}"
    elif "solution" in expected:
        known = [{"count": 1, "solution": expected["solution"]}]
        yield from answer_faults(
            cagework("solve", "--json", path), known, counted=False
        )
    if "message_has" in expected and expected["message_has"] not in said.lower():
        yield f"no `{expected['message_has']}` in {plain}"
    if "first_fix" in expected:
        answers = cagework("solve", "--json", "--diagnose", path).records()
        fixes = [fix for answer in answers for fix in answer.get("fixes", [])]
        if not fixes or any(
            fixes[0].get(k) != v for k, v in expected["first_fix"].items()
        ):
            yield f"the first fix is not {expected['first_fix']}: {fixes[:3]}"
    if "mistakes" in expected:
        hints = cagework("hint", "--json", path).records()
        if [hint.get("mistakes") for hint in hints] != [expected["mistakes"]]:
            yield f"the mistakes are not {expected['mistakes']}: {hints}"


def all_awkward_file_faults(cagework: Cagework, folder: Path) -> Iterator[str]:
    expected = json.loads((folder / "expected.json").read_bytes())
    names = {path.name for path in folder.iterdir()} - {"expected.json"}
    yield from (
        f"{name} has no expected result" for name in sorted(names - expected.keys())
    )
    for name, wanted in expected.items():
        faults = awkward_file_faults(cagework, folder / name, wanted)
        yield from (f"{name}: {fault}" for fault in faults)
    print(f"{len(expected)} awkward files in {folder.name}")


def meaning(puzzle: Record) -> object:
    """A puzzle without what a format may change: order, and a given's operator."""
    cages = sorted(
        (sorted(c["cells"]), c["target"], c["op"] if len(c["cells"]) > 1 else "=")
        for c in puzzle["cages"]
    )
    return sorted(puzzle.get("digits", range(1, puzzle["size"] + 1))), cages


def round_trip_faults(
    cagework: Cagework, path: Path, held: Counter[str]
) -> Iterator[str]:
    """Also counts in `held` the formats that took the file."""
    original = [meaning(p) for p in cagework("convert", path, "--to", "json").records()]
    for name in WRITABLE:
        written = cagework("convert", path, "--to", name)
        if written.code == BAD_INPUT and written.stderr and name not in LOSSLESS:
            continue
        if written.code:
            yield f"--to {name}: {written}"
            continue
        back = cagework("convert", "--to", "json", stdin=written.stdout)
        if back.code:
            yield f"reading back {name}: {back}"
        elif not original or [meaning(p) for p in back.records()] != original:
            yield f"{name} changed the puzzle"
        else:
            held[name] += 1


def breider_faults(cagework: Cagework, shared: Path) -> Iterator[str]:
    experiments = [[name] for name in BREIDER_PATTERNS] + [sorted(BREIDER_PATTERNS)]
    for board, (before, figures) in BREIDER_TABLES.items():
        path = shared / "samples" / "papers" / f"breider-{board}.json"
        run = cagework("prune", "--json", "--repeats", "1", "--timeout", "30", path)
        if run.code:
            yield f"{path.name}: {run}"
            continue
        got = [(sorted(r["patterns"]), r["before"], r["pruned"]) for r in run.records()]
        for patterns, pruned in zip(experiments, figures, strict=True):
            if (patterns, before, pruned) not in got:
                yield f"{path.name}: {patterns} should prune {pruned} of {before}: {got}"
    print(f"{len(BREIDER_TABLES) * len(experiments)} of Breider's figures checked")


def all_faults(cagework: Cagework, shared: Path) -> Iterator[str]:
    samples = json.loads((shared / "samples" / "expected.json").read_bytes())
    held: Counter[str] = Counter()
    for name, expected in samples.items():
        path = shared / "samples" / name
        yield from (f"{name}: {f}" for f in sample_faults(cagework, path, expected))
        yield from (f"{name}: {f}" for f in round_trip_faults(cagework, path, held))
    print(f"{len(samples)} samples; round trips: {dict(held)}")
    yield from (f"no sample round-trips as {f}" for f in WRITABLE if not held[f])

    yield from all_awkward_file_faults(cagework, shared / "faults")
    yield from all_awkward_file_faults(cagework, shared / "more-files")
    yield from breider_faults(cagework, shared)

    sets = [p for p in sorted(shared.glob("sets/*.jsonl")) if p.stem != "frontier"]
    if not sets:
        yield f"no sets in {shared}"
    for path in sets:
        print(f"set {path.stem}", flush=True)
        yield from (f"{path.stem}: {fault}" for fault in set_faults(cagework, path))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("shared", type=Path, help="the folder with samples/ and sets/")
    args = parser.parse_args()
    faults = 0
    for fault in all_faults(Cagework(args.binary.resolve()), args.shared):
        print(f"FAILED {fault}", flush=True)
        faults += 1
    print(f"{faults} faults")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
