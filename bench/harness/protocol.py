"""A solver's answer to one puzzle, in the forms that docs/benchmarks.md defines."""

import json
from dataclasses import dataclass
from math import isfinite

from .rules import Grid, flatten

DECIDED = ("unique", "multiple", "none")
UNDECIDED = ("unknown", "declined")


@dataclass(frozen=True)
class Answer:
    verdict: str
    micros: float = 0.0
    grids: tuple[Grid, ...] = ()
    nodes: int | None = None

    @property
    def decided(self) -> bool:
        return self.verdict in DECIDED


def parse_answer(line: str, size: int) -> Answer:
    """Reads `VERDICT MICROS [DIGITS…]` or a line of `cagework solve --json`."""
    try:
        answer = _from_json(line) if line.startswith("{") else _from_words(line, size)
    except (KeyError, TypeError) as error:
        raise ValueError(f"a field is missing or mistyped: {error}") from error
    if answer.verdict not in DECIDED + UNDECIDED:
        raise ValueError(f"the verdict is not one of {', '.join(DECIDED + UNDECIDED)}")
    if answer.decided and not (isfinite(answer.micros) and answer.micros > 0):
        raise ValueError("a verdict needs a time above zero")
    return answer


def _from_json(line: str) -> Answer:
    record = json.loads(line)
    if record["status"] not in DECIDED:
        return Answer(record["status"])
    micros = record["nanos"] / 1000 if "nanos" in record else float(record["micros"])
    grids = tuple(flatten(rows) for rows in record.get("solutions", []))
    return Answer(record["status"], micros, grids, record.get("nodes"))


def _from_words(line: str, size: int) -> Answer:
    verdict, *rest = line.split()
    digits = tuple(int(word) for word in rest[1:])
    area = size * size
    grids = tuple(digits[at : at + area] for at in range(0, len(digits), area))
    return Answer(verdict, float(rest[0]) if rest else 0.0, grids)
