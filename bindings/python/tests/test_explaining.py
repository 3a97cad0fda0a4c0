"""Checks, hints, walk-throughs and grades."""

import json

import numpy as np
import pytest
from samples import FOUR, PUZZLES, SIX, THREE, THREE_SOLVED, TYPO, latin_squares, run

import cagework


def test_check_names_the_broken_rules() -> None:
    assert cagework.check(THREE, np.array(THREE_SOLVED)).complete
    grid = THREE.empty_grid()
    grid[0][0] = grid[0][2] = 1
    check = cagework.check(THREE, grid)
    assert not check
    assert [(it.kind, it.cells) for it in check.violations] == [
        ("row", [(0, 0), (0, 2)])
    ]


@pytest.mark.parametrize("grid", [[], [[1]], "123", [[1.5] * 3] * 3, [[2**70] * 3] * 3])
def test_a_bad_grid_is_refused(grid: object) -> None:
    for function in (cagework.check, cagework.hint, cagework.draw, cagework.candidates):
        with pytest.raises(cagework.RequestError, match="`grid`"):
            function(THREE, grid)


def test_a_cage_has_combinations_and_a_cell_candidates() -> None:
    assert cagework.combinations(THREE, (0, 2)).combinations == [[1, 3]]
    assert cagework.candidates(THREE)[0, 2] == [1, 3]


def test_hints_lead_to_the_solution() -> None:
    grid = SIX.empty_grid()
    while steps := cagework.hint(SIX, grid).steps:
        for row, column, digit in (it for step in steps for it in step.placed):
            grid[row][column] = digit
    assert grid == cagework.solve(SIX).solution
    assert cagework.hint(SIX, grid).solved


def test_a_hint_finds_wrong_digits_and_marks() -> None:
    grid, marks = THREE.empty_grid(), [[[] for _ in range(3)] for _ in range(3)]
    grid[0][0], marks[2][2] = 3, {1, 3}
    assert cagework.hint(THREE, grid).mistakes == [(0, 0)]
    hint = cagework.hint(THREE, marks=marks)
    assert hint.bad_marks == [(2, 2)]
    assert hint.steps[0].draw() == cagework.hint(THREE).steps[0].draw()


def test_steps_and_grades_are_the_commands() -> None:
    theirs = json.loads(run("explain", "--json", PUZZLES / "six.txt").stdout)["steps"]
    explanation = cagework.explain(SIX)
    assert [step.text for step in explanation.steps] == [it["text"] for it in theirs]
    assert str(explanation).startswith(f"1. {theirs[0]['text']}\n2. ")
    graded = json.loads(run("grade", "--json", PUZZLES / "six.txt").stdout)
    grade = cagework.grade(SIX)
    assert (grade.level, grade.score) == (graded["level"], graded["score"])


def test_techniques_can_be_left_out() -> None:
    hardest = cagework.grade(SIX).hardest
    assert cagework.grade(SIX, without=hardest).hardest != hardest
    every = [technique["name"] for technique in cagework.about()["techniques"]]
    assert cagework.explain(FOUR, without=every).stuck
    with pytest.raises(cagework.RequestError, match="without"):
        cagework.hint(FOUR, without=["luck"])


def test_a_faulty_puzzle_is_an_answer_with_a_diagnosis() -> None:
    for function in (cagework.hint, cagework.explain, cagework.grade):
        assert function(TYPO).diagnosis.mends == cagework.diagnose(TYPO).mends
        assert function(latin_squares(3)).status == "multiple"
    assert cagework.grade(TYPO).level is None
