"""New puzzles."""

import itertools
import json
import pickle

import pytest
from samples import run

import cagework


@pytest.mark.parametrize(("size", "threads"), [(4, None), (5, 1), (5, 3)])
def test_the_puzzles_are_the_commands(size: int, threads: int | None) -> None:
    flags = f"--size {size} --seed 7 --start 5 --count 60 --json".split()
    lines = run("generate", *flags).stdout.splitlines()
    ours = cagework.generate(size, seed=7, start=5, count=60, threads=threads)
    assert [it.to_dict() for it in ours] == [
        {**json.loads(line), "seed": 7} for line in lines
    ]


def test_a_new_puzzle_has_its_level_and_solution() -> None:
    puzzles = list(cagework.generate(size=6, level="hard", count=2, seed=1))
    assert [cagework.grade(it).level for it in puzzles] == ["hard", "hard"]
    puzzle = pickle.loads(pickle.dumps(puzzles[0]))
    assert (puzzle, puzzle.level) == (cagework.parse(puzzle.to_dict()), "hard")
    assert cagework.solve(puzzle).solutions == [puzzle.solution]


def test_options_take_pythons_own_types() -> None:
    options = {"digits": range(5), "cage_sizes": (2, 4), "ops": iter("+-"), "givens": 0}
    cages = []
    for puzzle in cagework.generate(count=9, seed=1, **options):
        assert puzzle.digits == (0, 1, 2, 3, 4)
        cages += puzzle.cages
    assert {cage.op for cage in cages} == {"+", "-"}
    assert {len(cage.cells) for cage in cages} <= {2, 3, 4}


def test_one_fresh_seed_serves_a_whole_run() -> None:
    puzzles = list(cagework.generate(5, count=20))
    assert puzzles == list(cagework.generate(5, count=20, seed=puzzles[0].seed))
    assert next(cagework.generate(5)).seed != puzzles[0].seed


def test_generating_is_lazy() -> None:
    endless = cagework.generate(5, seed=1, count=10**30)
    assert [it.id for it in itertools.islice(endless, 3)] == ["1-0", "1-1", "1-2"]
    assert list(cagework.generate(5, count=0)) == []


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({}, "`size` is missing"),
        ({"size": "six"}, "`size`"),
        ({"size": 33}, "32"),
        ({"size": 5, "level": "tough"}, "expert"),
        ({"size": 2, "level": "extreme"}, "2×2"),
        ({"size": 5, "count": -1}, "`count`"),
        ({"size": 5, "start": -1}, "`start`"),
        ({"size": 5, "threads": 0}, "`threads`"),
        ({"digits": range(10**15)}, "`digits`"),
    ],
)
def test_a_bad_order_is_refused_at_once(options: dict, words: str) -> None:
    with pytest.raises(cagework.RequestError, match=words):
        cagework.generate(**options)
