"""Building, comparing and storing puzzles."""

import copy
import pickle

import numpy as np
import pytest
from samples import SIX, THREE

import cagework
from cagework import Cage, Puzzle

PICKLED_BY_THE_FIRST_RELEASE = (
    b"\x80\x02ccagework\nPuzzle\n)\x81X"
    b"\x58\x00\x00\x00"
    b'{"version":1,"data":{"size":1,"id":"a","cages":[{"op":"=","target":1,"cells":[[0,0]]}]}}'
    b"b."
)


def test_a_puzzle_is_built_from_its_own_parts() -> None:
    assert THREE.cages[0] == Cage("+", 3, ((0, 0), (0, 1)))
    assert (THREE.size, THREE.digits, THREE.id) == (3, (1, 2, 3), None)
    assert Puzzle(3, reversed(THREE.cages)) == THREE
    assert Puzzle(np.int64(1), [("=", np.int8(1), np.array([[0, 0]]))]).size == 1


def test_other_digits_are_used() -> None:
    cages = [("=", -1, [(0, 0)]), ("+", -1, [(0, 1), (1, 0), (1, 1)])]
    puzzle = Puzzle(2, cages, digits=range(-1, 1))
    assert cagework.solve(puzzle).solutions == [[[-1, 0], [0, -1]]]


@pytest.mark.parametrize(
    ("size", "cages", "digits", "words"),
    [
        (2, [("=", 1, [(0, 0)])], None, "r1c2 is in no cage"),
        (1, [("=", 1, [(0, 2**63)])], None, "outside"),
        (1, [("=", 1, [(0, 2**64 - 1)])], None, "outside"),
        (1, [("=", 1, [(0, -1)])], None, "out of range"),
        (1, [("=", 2**63, [(0, 0)])], None, "out of range"),
        (1, [("plus", 1, [(0, 0)])], None, "operator"),
        (1, [("=", 1, [(0, 0, 0)])], None, "a cell is"),
        (1, [("=", 1)], None, "a cage is"),
        (10**9, [], None, "32×32"),
        (0, [], None, "1×1"),
        (2, [], [1, 1], "listed twice"),
        (2, [], range(10**15), "1 to 32 digits"),
    ],
)
def test_bad_parts_are_refused(
    size: int, cages: list, digits: list | None, words: str
) -> None:
    with pytest.raises(cagework.PuzzleError, match=words):
        Puzzle(size, cages, digits=digits)


def test_puzzles_compare_and_hash_by_value() -> None:
    again = cagework.parse(THREE.to_dict())
    assert len({THREE, again, SIX, THREE.with_id("named")}) == 3
    assert THREE != "a puzzle"
    with pytest.raises(AttributeError):
        THREE.size = 4


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
@pytest.mark.parametrize("name", [None, "", " <b>\n\x1b é "])
def test_puzzles_pickle(protocol: int, name: str | None) -> None:
    puzzle = SIX.with_id(name)
    assert pickle.loads(pickle.dumps(puzzle, protocol)) == puzzle
    assert copy.deepcopy(puzzle) == puzzle


def test_an_old_pickle_opens_and_a_later_one_is_refused() -> None:
    old = PICKLED_BY_THE_FIRST_RELEASE
    assert pickle.loads(old) == Puzzle(1, [("=", 1, [(0, 0)])], id="a")
    assert b"cagework._" not in pickle.dumps(THREE)
    with pytest.raises(cagework.ReadError, match="later version"):
        pickle.loads(old.replace(b'"version":1', b'"version":2'))


def test_a_puzzle_shows_itself() -> None:
    assert repr(THREE.with_id("it's")) == '<Puzzle "it\'s" 3×3, 5 cages>'
    assert "3÷" in str(THREE)


@pytest.mark.parametrize(
    ("given", "advice"),
    [
        ("six.txt", "cagework.read"),
        (THREE.to_dict(), "cagework.parse"),
        ([THREE], r"\[0\]"),
        (iter([THREE]), r"next\(\)"),
    ],
)
def test_what_is_not_a_puzzle_gets_advice(given: object, advice: str) -> None:
    with pytest.raises(TypeError, match=advice):
        cagework.solve(given)
    with pytest.raises(TypeError, match=advice):
        cagework.compare([given])
