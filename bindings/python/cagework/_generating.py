"""New puzzles."""

import json
import operator
import os
import time
from collections.abc import Iterable, Iterator

from ._errors import bad
from ._puzzle import Puzzle
from ._service import call_all, encode
from ._types import Json, Solution

ROUND_SECONDS = 0.25
"""Puzzles are made in rounds, which grow until they take this long."""
MOST_IN_A_CALL = 1024
LARGEST_IN_SEQUENCE = 4
"""Up to this size a call remakes earlier puzzles to avoid repeats, so few calls are best."""


class NewPuzzle(Puzzle):
    """A puzzle from `generate`, with its solution and grade. Its id is `SEED-INDEX`."""

    __slots__ = ("hardest", "level", "score", "seed", "solution")
    solution: Solution
    level: str
    score: float
    hardest: str
    seed: int

    def to_dict(self) -> Json:
        """The object of the `json` format, with the solution, the grade and the seed."""
        made = {key: getattr(self, key) for key in NewPuzzle.__slots__}
        return {**super().to_dict(), **made}

    def _load(self, data: Json) -> None:
        super()._load(data)
        for key in NewPuzzle.__slots__:
            setattr(self, key, data[key])

    def __repr__(self) -> str:
        return f"{super().__repr__()[:-1]}, {self.level}>"


def generate(
    size: int | None = None,
    *,
    level: str | None = None,
    count: int = 1,
    seed: int | None = None,
    start: int = 0,
    preset: str | None = None,
    technique: str | None = None,
    ops: str | Iterable[str] | None = None,
    every_op: bool = False,
    max_target: int | None = None,
    no_repeats: bool = False,
    hidden: bool = False,
    digits: str | Iterable[int] | None = None,
    cage_sizes: int | tuple[int, int] | range | str | None = None,
    givens: int | None = None,
    symmetry: str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
) -> Iterator[NewPuzzle]:
    """An iterator of `count` new puzzles, each with one solution.

    Use `next(generate(6))` for one puzzle, and `list` for all. The first is made at once,
    so that a bad option raises here, and the rest as they are needed.

    >>> [puzzle.id for puzzle in generate(size=6, level="hard", count=2, seed=1)]
    ['1-0', '1-1']

    Args:
        size: It may be left out if there are `digits` or a `preset`.
        level: From `beginner` to `extreme`.
        seed: The same seed and options give the same sequence of puzzles, in one
            version of cagework. The default is a random seed.
        start: The index of the first puzzle in that sequence.
        preset: `children` makes small puzzles with easy arithmetic.
        technique: The hardest technique that the puzzle needs. It sets the level too.
        ops: The operators, such as `"+-"`.
        every_op: Each puzzle uses all of them.
        max_target: The largest target.
        no_repeats: The solution has no digit twice in a cage.
        hidden: The operators are not shown.
        digits: In place of 1 to the size, such as `range(6)`.
        cage_sizes: A number of cells, or the least and the most, such as `(2, 3)`.
        givens: Exactly so many cages of one cell.
        symmetry: Of the cages' outlines: `rotation`, `mirror` or `diagonal`.
        timeout: Seconds for each puzzle.
        threads: The default is one for each core. It never changes the puzzles.

    Raises:
        RequestError: If no such puzzle can be made.
        LimitError: If time runs out.
    """
    start, count = operator.index(start), operator.index(count)
    if count < 0:
        raise bad("count", "it is negative")
    fields: Json = {
        "size": size,
        "level": level,
        "seed": seed,
        "preset": preset,
        "technique": technique,
        "ops": ops,
        "every_op": every_op,
        "max_target": max_target,
        "no_repeats": no_repeats,
        "hidden": hidden,
        "digits": _span(digits),
        "cage_sizes": _span(cage_sizes, pair_is_span=True),
        "givens": givens,
        "symmetry": symmetry,
    }
    # A plain copy, since an iterator can be read only once.
    fields = json.loads(encode(fields))
    # Making one now raises any error here, and not where the puzzles are used.
    [first] = _made(fields, [range(start, start + 1)], timeout, threads)
    rest = range(start + 1, start + count)
    fields["seed"] = first.seed
    return _in_rounds(first, fields, rest, timeout, threads) if count else iter(())


def _span(value: object, pair_is_span: bool = False) -> object:
    """A range as the service reads it, with both ends."""
    if isinstance(value, range) and value.step == 1:
        return f"{value.start}..{value.stop - 1}"
    if pair_is_span and isinstance(value, tuple | list) and len(value) == 2:
        return f"{value[0]}..{value[1]}"
    return value


def _in_rounds(
    first: NewPuzzle,
    fields: Json,
    rest: range,
    timeout: float | None,
    threads: int | None,
) -> Iterator[NewPuzzle]:
    yield first
    in_sequence = first.size <= LARGEST_IN_SEQUENCE
    # Several calls for each thread even out their times.
    calls = 1 if in_sequence else 4 * (threads or os.cpu_count() or 1)
    each = 1
    while rest:
        indices, rest = rest[: calls * each], rest[calls * each :]
        parts = [indices[at : at + each] for at in range(0, len(indices), each)]
        started = time.monotonic()
        made = _made(fields, parts, timeout, threads)
        if in_sequence or time.monotonic() - started < ROUND_SECONDS:
            each = min(2 * each, MOST_IN_A_CALL)
        yield from made


def _made(
    fields: Json, parts: list[range], timeout: float | None, threads: int | None
) -> list[NewPuzzle]:
    # A call shares its timeout between its puzzles.
    calls = (
        {
            **fields,
            "start": part.start,
            "count": len(part),
            "timeout": timeout and timeout * float(len(part)),
        }
        for part in parts
    )
    made = []
    for reply in call_all("generate", calls, threads):
        for data in reply["puzzles"]:
            made.append(NewPuzzle.__new__(NewPuzzle))
            made[-1]._load({**data, "seed": reply["seed"]})
    return made
