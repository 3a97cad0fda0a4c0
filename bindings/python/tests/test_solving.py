"""The engine and the classic algorithms."""

import itertools

import pytest
from samples import FOUR, PUZZLES, SIX, THREE, THREE_SOLVED, TYPO, latin_squares

import cagework

MIXED = [THREE, TYPO, latin_squares(3), SIX.with_id("six"), latin_squares(10)]


def test_solve_gives_a_verdict_and_plain_lists() -> None:
    outcome = cagework.solve(THREE)
    assert (outcome.status, outcome.solutions) == ("unique", [THREE_SOLVED])
    assert outcome.solution is outcome.solutions[0]
    assert outcome.seconds > 0
    assert repr(outcome).startswith("Outcome(status='unique', solutions=[[[1, 2, 3], ")
    assert "None" not in repr(outcome)
    assert cagework.solve(TYPO).solution is None


@pytest.mark.parametrize("threads", [None, 1, 3])
def test_every_route_gives_the_same_outcomes_in_order(threads: int | None) -> None:
    puzzles = MIXED * 10
    routes = [
        [cagework.solve(puzzle, threads=threads) for puzzle in puzzles],
        cagework.solve_all(iter(puzzles), threads=threads),
        cagework.solve_all(puzzles, threads=threads, max_nodes=10**9),
    ]
    for outcomes in routes:
        statuses = ["unique", "none", "multiple", "unique", "multiple"]
        assert [it.status for it in outcomes] == statuses * 10
        assert [it.id for it in outcomes] == [it.id for it in puzzles]
        for puzzle, outcome in zip(MIXED, outcomes, strict=False):
            assert all(cagework.check(puzzle, grid) for grid in outcome.solutions)
        assert [len(it.solutions) for it in outcomes] == [1, 0, 2, 1, 2] * 10
    assert cagework.solve_all([], threads=threads) == []


def test_solutions_are_counted_and_listed() -> None:
    squares = latin_squares(4)
    listed = [str(grid) for grid in cagework.solutions(squares)]
    assert cagework.count(squares) == len(listed) == len(set(listed)) == 576
    assert len(cagework.solve(squares, limit=5).solutions) == 5
    assert cagework.solve(squares, first=True).status == "solved"
    assert list(cagework.solutions(TYPO)) == []


def test_listing_is_lazy() -> None:
    endless = latin_squares(9)
    some = list(itertools.islice(cagework.solutions(endless), 3))
    assert [cagework.check(endless, grid).correct for grid in some] == [True] * 3


def test_a_diagnosis_mends_the_typo() -> None:
    diagnosis = cagework.diagnose(TYPO)
    mend = diagnosis.mends[0]
    assert (diagnosis.status, diagnosis.complete, mend.kind) == ("none", True, "clue")
    assert set(diagnosis.conflict) <= {cage.cells[0] for cage in TYPO.cages}
    cages = [
        (mend.op, mend.target, cage.cells) if cage.cells[0] == mend.cell else cage
        for cage in TYPO.cages
    ]
    assert cagework.solve(cagework.Puzzle(TYPO.size, cages)).status == "unique"
    assert len(cagework.diagnose(latin_squares(3)).ambiguous) == 9
    assert cagework.diagnose(SIX) == cagework.Diagnosis("unique", [], [], [], True)


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"timeout": -1}, "timeout"),
        ({"timeout": float("nan")}, "timeout"),
        ({"timeout": float("inf"), "first": True}, "timeout"),
        ({"threads": 0}, "threads"),
        ({"limit": 0}, "limit"),
        ({"limit": object()}, "limit"),
        ({"first": True, "count": True}, "first"),
        ({"algorithm": "magic"}, "algorithm"),
        ({"variables": "mrv"}, "variables"),
    ],
)
def test_a_bad_option_is_named(options: dict, field: str) -> None:
    for solve, puzzles in [(cagework.solve, SIX), (cagework.solve_all, [SIX])]:
        with pytest.raises(cagework.RequestError, match=field) as caught:
            solve(puzzles, **options)
        assert caught.value.field == field


def test_a_wrong_type_or_keyword_is_a_type_error() -> None:
    with pytest.raises(TypeError, match="cagework.parse"):
        cagework.solve("3:f_6,a6a6a6")
    with pytest.raises(TypeError, match="NoneType"):
        cagework.solve_all([SIX, None])
    with pytest.raises(TypeError, match="'limt'"):
        cagework.solve(SIX, limt=3)
    with pytest.raises(TypeError, match="'variable'"):
        cagework.trace(SIX, variable="mrv")


def test_a_classic_algorithm_takes_options_and_counts_its_work() -> None:
    named = cagework.solve(SIX, algorithm="forward-check:variables=mrv")
    apart = cagework.solve(SIX, algorithm="forward-check", variables="mrv")
    plain = cagework.solve(SIX, algorithm="forward-check")
    assert named.solutions == cagework.solve(SIX).solutions
    assert (named.nodes, named.checks) == (apart.nodes, apart.checks)
    assert named.nodes != plain.nodes
    stuck = cagework.solve(SIX, algorithm="hill-climb", iterations=5)
    assert (stuck.status, len(stuck.best)) == ("unknown", 6)
    assert stuck.violations > 0


def test_a_trace_is_fahdas_tree() -> None:
    [puzzle] = cagework.read(PUZZLES / "papers" / "fahda-3x3.txt")
    trace = cagework.trace(puzzle, dot=True)
    first = cagework.Event("assign", 2, parent=1, depth=1, cells=[(0, 0)], digits=[1])
    assert (trace.nodes, trace.events[1]) == (25, first)
    assert trace.dot.startswith("digraph")
    assert len(repr(trace)) < 500
    assert cagework.trace(puzzle, max_events=3).truncated
    assert cagework.trace(SIX, "hill-climb", chart=True).chart.startswith("<svg")


def test_a_comparison_has_a_run_for_each_pair() -> None:
    runs = cagework.compare([FOUR, SIX], "gac, fast", values="lcv")
    rows = [(0, 4, "gac"), (0, 4, "fast"), (1, 6, "gac"), (1, 6, "fast")]
    assert [(run.puzzle, run.size, run.algorithm) for run in runs] == rows
    assert runs[0].options["values"] == "lcv"
    assert runs.chart.startswith("<svg")


def test_patterns_prune() -> None:
    *alone, together = cagework.prune(SIX)
    assert len(alone) == len(together.patterns) == 5
    assert together.before > together.pruned >= max(it.pruned for it in alone) > 0
    assert len(cagework.prune(SIX, ["x-wing", "naked-tuple"], rank=True)) == 2


def test_sums_with_no_signs_are_diagnosed_and_read() -> None:
    text = "ABBBC\nADEFF\nGDEHF\nGIIHJ\nGKKJJ\n7 6 5 6 5 11 8 7 9 5 6"
    assert cagework.diagnose(cagework.parse(text)).readings == ("sums",)
    found = cagework.diagnose(cagework.parse(text, hidden_as="sum"))
    assert (found.status, found.readings) == ("unique", ())
