"""What version 0.2.0 promised. Every later version passes these tests unchanged.

That version wrote the files in `STORED`: `surface()` as JSON, and `kept()` as pickles.
"""

import dataclasses
import inspect
import json
import pickle
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest

import cagework

RELEASE = Path(__file__).parents[3] / "tests/release_0_2_0/stored"
STORED = RELEASE / "python"
THREE = cagework.parse("AAB\nCDB\nCEE\nA:3+ B:3/ C:1- D:3 E:2x")
TYPO = cagework.parse("AAB\nCDB\nCEE\nA:3+ B:3/ C:1- D:3 E:22x")
MANY = cagework.parse("3:f_6,a6a6a6")
SOLVED = [[1, 2, 3], [2, 3, 1], [3, 1, 2]]
UNUSUAL = cagework.Puzzle(
    2,
    [("??", 2**53 + 1, [(0, 0), (0, 1)]), ("=", -1, [(1, 0)]), ("=", 2**53, [(1, 1)])],
    digits=[-1, 2**53],
    id='Größe "2"',
)


def parameters(function: Callable[..., object]) -> dict[str, Any]:
    """The names that may be given by position, and each name's default."""
    listed = inspect.signature(function).parameters.values()
    named = [it for it in listed if it.kind != it.VAR_KEYWORD]
    return {
        "positional": [it.name for it in named if it.kind != it.KEYWORD_ONLY],
        "required": [it.name for it in named if it.default is it.empty],
        "defaults": {
            it.name: repr(it.default) for it in named if it.default != it.empty
        },
    }


def surface() -> dict[str, Any]:
    """Each public name's parameters and, for a class, its bases and attributes."""
    found = {}
    for name in cagework.__all__:
        item = getattr(cagework, name)
        is_builtin = isinstance(item, type) and not inspect.isfunction(item.__init__)
        found[name] = {} if is_builtin else parameters(item)
        if isinstance(item, type):
            own = [it for it in item.__mro__ if it.__module__.startswith("cagework")]
            names = {key for it in own for key in vars(it) if not key.startswith("_")}
            bases = {it.__name__ for it in item.__mro__} - {"Result"}
            found[name] |= {"attributes": sorted(names), "bases": sorted(bases)}
    return found


def kept() -> dict[str, Any]:
    """One of everything that a program may have pickled."""
    return {
        "puzzle": THREE,
        "unusual": UNUSUAL,
        "cage": THREE.cages[0],
        "new": next(cagework.generate(4, level="easy", seed=7, start=2)),
        "outcome": cagework.solve(THREE, count=True),
        "check": cagework.check(THREE, [[1, 1, None], [None] * 3, [None] * 3]),
        "combinations": cagework.combinations(THREE, (0, 0)),
        "diagnosis": cagework.diagnose(TYPO),
        "hint": cagework.hint(THREE),
        "explanation": cagework.explain(THREE),
        "grade": cagework.grade(TYPO),
        "comparison": cagework.compare(THREE, ["gac", "fast"]),
        "experiments": cagework.prune(THREE, "x-wing"),
        "trace": cagework.trace(THREE, "gac"),
        "reading": cagework.scan(RELEASE / "inputs/three.png")[0],
        "doubt": cagework.Doubt((0, 2), "It is faint.", alternatives=("3×",)),
        "svg": cagework.Svg("<svg/>"),
        "read_error": cagework.ReadError(
            "it is cut", "invalid", 2, 3, "add it", "a.txt"
        ),
        "request_error": cagework.RequestError("it is bad", "conflict", "first"),
    }


def test_names_parameters_and_attributes_are_kept() -> None:
    now = surface()
    for name, old in json.loads((STORED / "surface.json").read_text()).items():
        new = now[name]
        for key in old.keys() & {"attributes", "bases"}:
            assert set(old[key]) <= set(new[key]), name
        if "positional" in old:
            assert new["positional"][: len(old["positional"])] == old["positional"], (
                name
            )
            assert set(new["required"]) <= set(old["required"]), name
            assert new["defaults"].items() >= old["defaults"].items(), name
    assert cagework.Cage._fields == ("op", "target", "cells")
    assert cagework.about()["version"] == cagework.__version__


@pytest.mark.parametrize("protocol", [2, 5])
def test_pickles_open_whole(protocol: int) -> None:
    old = pickle.loads((STORED / f"protocol-{protocol}.pickle").read_bytes())
    assert {key: type(it) for key, it in old.items()} == {
        key: type(it) for key, it in kept().items()
    }
    assert (old["puzzle"], old["unusual"], old["cage"]) == (
        THREE,
        UNUSUAL,
        THREE.cages[0],
    )
    new = old["new"]
    assert (new.id, new.seed, new.level, new.score > 0) == ("7-2", 7, "easy", True)
    assert cagework.solve(new).solutions == [new.solution]
    assert (old["outcome"].solution, old["outcome"].count) == (SOLVED, 1)
    assert old["check"].violations[0].cells == [(0, 0), (0, 1)]
    assert old["diagnosis"].mends[0] == cagework.Mend("clue", (2, 1), "*", 2)
    assert old["grade"].diagnosis == old["diagnosis"]
    assert "<svg" in old["hint"].steps[0].draw()
    assert "<svg" in old["explanation"].steps[-1].draw()
    assert [run.algorithm for run in old["comparison"]] == ["gac", "fast"]
    assert "<svg" in old["comparison"].chart
    assert old["trace"].events[-1].grid == SOLVED
    assert (old["reading"].puzzle, old["reading"].entries) == (THREE, SOLVED)
    assert (old["read_error"].file, old["read_error"].column) == ("a.txt", 3)
    assert (old["request_error"].kind, old["request_error"].field) == (
        "conflict",
        "first",
    )
    # A field that a later version adds must have a value in an old result too.
    for result in old.values():
        assert repr(result)
        if dataclasses.is_dataclass(result):
            assert dataclasses.asdict(result)


def test_options_that_no_signature_names_are_kept() -> None:
    assert cagework.solve(MANY, first=True).status == "solved"
    assert len(cagework.solve(MANY, limit=3, max_nodes=1000).solutions) == 3
    assert [it.count for it in cagework.solve_all([MANY, TYPO], count=True)] == [12, 0]
    assert cagework.solve(THREE, algorithm="gac", values="lcv").checks > 0
    assert cagework.trace(THREE, "gac", variables="mrv").status == "solved"
    options = {"variables": "degree", "values": "lcv", "model": "all-different"}
    options |= {"patterns": "x-wing", "cages": "most", "seed": 5, "iterations": 9}
    used = {
        it for run in cagework.compare(THREE, **options) for it in run.options.items()
    }
    assert used >= {(key, str(value)) for key, value in options.items()}


def test_functions_give_the_same_kinds_of_value(tmp_path: Path) -> None:
    assert cagework.to_text(THREE, "keen") == "3:a_3aa_a_,a3d3s1a3m2\n"
    for name in ("a.txt", "a.json", "a.jsonl"):
        cagework.write([THREE, UNUSUAL], tmp_path / name)
        assert cagework.read(tmp_path / name) == [THREE, UNUSUAL]
    assert cagework.parse_all(cagework.to_text([THREE, MANY])) == [THREE, MANY]
    assert cagework.parse(UNUSUAL.to_dict()) == UNUSUAL
    assert cagework.read(RELEASE / "inputs/two.pdf")[0] == THREE
    assert cagework.count(MANY) == len(list(cagework.solutions(MANY))) == 12
    assert cagework.check(THREE, SOLVED)
    assert cagework.candidates(THREE)[0, 0] == [1, 2]
    assert cagework.combinations(THREE, (0, 0)).combinations == [[1, 2]]
    assert cagework.hint(THREE, [[2, None, None], *SOLVED[1:]]).mistakes == [(0, 0)]
    marks = [[[2, 3], [], []], [[]] * 3, [[]] * 3]
    assert cagework.hint(THREE, marks=marks).bad_marks == [(0, 0)]
    assert len(cagework.diagnose(MANY).ambiguous) == 9
    assert cagework.render(THREE, tmp_path / "a.pdf").startswith(b"%PDF-")
    assert "<svg" in cagework.draw(THREE, SOLVED)


def test_faults_raise_the_same_exceptions() -> None:
    with pytest.raises(cagework.ReadError) as unread:
        cagework.parse("")
    with pytest.raises(cagework.RequestError) as refused:
        cagework.solve(THREE, first=True, count=True)
    assert (unread.value.kind, refused.value.kind) == ("no-puzzle", "conflict")
    assert refused.value.field == "first"
    with pytest.raises(cagework.PuzzleError):
        cagework.Puzzle(2, [("=", 1, [(0, 0)])])
    with pytest.raises(cagework.LimitError):
        cagework.count(cagework.parse("4:l_12,a10a10a10a10"), max_nodes=1)
    with pytest.warns(cagework.ReadWarning):
        cagework.parse("AB\nBA\nA:2+ B:4+")
