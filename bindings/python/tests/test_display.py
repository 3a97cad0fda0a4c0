"""Results in notebooks, in pandas and in pickles."""

import inspect
import pickle
import re
import subprocess
import sys
import typing
from html.parser import HTMLParser
from xml.etree import ElementTree

import pandas as pd
import pytest
from IPython.lib.pretty import pretty
from samples import FOUR, SIX, THREE, THREE_SOLVED, TYPO

import cagework
from cagework._pickling import by_public_name

MARKUP = '"><script>alert(1)</script>&'


def words_in(svg: str) -> list[str]:
    texts = ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")
    return [text.text for text in texts]


def test_a_puzzle_draws_its_clues_and_digits() -> None:
    clues = words_in(THREE._repr_svg_())
    assert sorted(clues) == ["1−", "2×", "3", "3+", "3÷"]
    solved = words_in(cagework.draw(THREE, THREE_SOLVED)._repr_svg_())
    assert len(solved) == len(clues) + 9


def test_a_step_draws_the_grid_that_it_meets() -> None:
    first, *_, last = cagework.explain(FOUR).steps
    assert first.text in " ".join(words_in(first._repr_svg_()))
    digits = [word for word in words_in(last._repr_svg_()) if word.isdigit()]
    assert 16 <= len(digits) < 32 < len(words_in(first._repr_svg_()))


def test_a_hint_keeps_its_own_grid() -> None:
    grid = THREE.empty_grid()
    [step] = cagework.hint(THREE, grid).steps
    before = step.draw()
    grid[0][0] = 1
    assert step.draw() == pickle.loads(pickle.dumps(step)).draw() == before


def test_a_hint_prints_as_words() -> None:
    hint = cagework.hint(THREE)
    assert str(hint) == hint.steps[0].text
    grid = THREE.empty_grid()
    grid[0][1] = 3
    assert str(cagework.hint(THREE, grid)) == "Wrong digits: r1c2."


def test_a_trace_prints_as_a_tree() -> None:
    puzzle = cagework.parse("AB\nBB\nA:2 B:4+")
    *events, totals = str(cagework.trace(puzzle)).splitlines()
    assert events[:5] == [
        "start with an empty grid",
        "assign r1c1 = 1 (state 2)",
        " reject state 2: it breaks given 2 at r1c1",
        " backtrack to state 1",
        "assign r1c1 = 2 (state 3)",
    ]
    assert events[-1].strip() == "solution: 2 1 / 1 2"
    assert totals.startswith("solved: nodes=7, backtracks=2, ")
    pruning = str(cagework.trace(FOUR, "forward-check"))
    assert "\n prune {1} from r1c2, leaving {2 3 4} (row 1)\n" in pruning
    assert re.search(r"wipe-out: r\dc\d has no candidate left", pruning)


def test_a_notebook_shows_the_start_of_a_trace() -> None:
    *events, more, cut, totals = pretty(cagework.trace(SIX, max_events=99)).splitlines()
    assert (len(events), events[1]) == (30, "assign r1c1 = 1 (state 2)")
    assert ("99 events" in more, "max_events" in cut) == (True, True)
    assert totals.startswith("solved: nodes=")
    move = str(cagework.trace(FOUR, "anneal").events[2])
    assert re.fullmatch(r"move \d+: r\dc\d = \d.* \(violations: \d+\)", move)


def test_text_stays_text() -> None:
    hint = cagework.hint(THREE.with_id(MARKUP))
    hint.steps[0].text = MARKUP
    assert MARKUP in "".join(words_in(hint.steps[0].draw()))
    assert "<script" not in THREE.with_id(MARKUP)._repr_svg_()
    assert b"<script" not in cagework.render(THREE, format="svg", title=MARKUP)
    tags, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, fields: tags.append((tag, dict(fields)["alt"]))
    parser.feed(hint._repr_html_())
    assert tags == [("img", MARKUP)]


def test_results_make_frames_and_pickle() -> None:
    puzzles = [SIX.with_id("six"), TYPO.with_id("typo")]
    columns = [
        (cagework.solve_all(puzzles), "status", ["unique", "none"]),
        ([cagework.grade(it) for it in puzzles], "id", ["six", "typo"]),
        (cagework.compare(puzzles, "gac"), "status", ["solved", "none"]),
        (cagework.hint(THREE).steps, "technique", ["given"]),
        (THREE.cages, "target", [3, 3, 1, 3, 2]),
    ]
    for results, column, values in columns:
        assert pd.DataFrame(results)[column].tolist() == values
        assert pickle.loads(pickle.dumps(results)) == results


@pytest.mark.parametrize(
    "first_use",
    [
        "assert 'solve' in dir(cagework)",
        "assert cagework.__version__",
        "assert not hasattr(cagework, 'slove')",
        f"assert pickle.loads({pickle.dumps(THREE)!r}).size == 3",
    ],
    ids=["dir", "version", "misspelt", "pickle"],
)
def test_any_first_use_loads_the_package(first_use: str) -> None:
    script = f"import cagework, pickle; {first_use}; assert cagework.solve"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_the_package_imports_only_the_standard_library() -> None:
    script = """
import sys
before = set(sys.modules)
from cagework import *
print({name.split(".")[0] for name in sys.modules.keys() - before} - sys.stdlib_module_names)
"""
    assert subprocess.check_output([sys.executable, "-c", script]) == b"{'cagework'}\n"


@pytest.mark.parametrize("name", cagework.__all__)
def test_tools_find_the_source_and_the_types(name: str) -> None:
    item = getattr(cagework, name)
    assert re.search(rf"^(def|class) {name}\b", inspect.getsource(item), re.MULTILINE)
    methods = vars(item).values() if isinstance(item, type) else []
    for annotated in [item, *filter(inspect.isfunction, methods)]:
        hints = typing.get_type_hints(annotated)
        assert hints.keys() >= inspect.get_annotations(annotated).keys()


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_a_pickle_names_no_private_module(protocol: int) -> None:
    # Other tests import Dask, which installs its own way to pickle every error.
    by_public_name(cagework.ReadError)
    results = [
        THREE.cages[0],
        next(cagework.generate(3, seed=1)),
        cagework.solve(THREE),
        cagework.grade(TYPO),
        cagework.compare(THREE, "gac"),
        cagework.draw(THREE),
        cagework.ReadError("it is cut", line=2),
    ]
    stored = pickle.dumps(results, protocol)
    assert b"cagework._" not in stored
    for old, new in zip(results, pickle.loads(stored), strict=True):
        assert (type(old), repr(old), str(old)) == (type(new), repr(new), str(new))


def test_render_warns_of_what_a_file_lacks() -> None:
    with pytest.warns(UserWarning) as caught:
        cagework.render([THREE, TYPO], format="pdf", title="数")
    expected = ["puzzle 2: it has no solution", "the font cannot show 数 (U+6570)"]
    assert [str(it.message) for it in caught] == expected
    assert caught[0].filename == __file__
