"""Reading, writing, printing and scanning."""

import os
import pickle
import random
from collections.abc import Callable
from pathlib import Path

import pytest
from samples import FOUR, PUZZLES, SIX, THREE, THREE_SOLVED, THREE_TEXT, run

import cagework
from cagework import _scanning

WRITABLE = [it["name"] for it in cagework.about()["formats"] if it["writable"]]


@pytest.mark.parametrize("format", [None, *WRITABLE])
def test_a_written_file_is_the_commands_and_reads_back(
    format: str | None, tmp_path: Path
) -> None:
    path = tmp_path / "puzzles"
    cagework.write([FOUR, SIX], path, format=format)
    assert cagework.read(path) == cagework.read(str(path), format=format) == [FOUR, SIX]
    flags = ["--to", format] if format else []
    assert path.read_text() == run("convert", path, *flags).stdout


def test_a_long_json_file_is_named_by_its_ending(tmp_path: Path) -> None:
    puzzles = [SIX.with_id(str(number)) for number in range(200)]
    cagework.write(puzzles, tmp_path / "set.jsonl")
    assert cagework.read(tmp_path / "set.jsonl", format="json") == puzzles


def test_text_is_not_written_under_a_pictures_name(tmp_path: Path) -> None:
    with pytest.raises(cagework.RequestError, match="cagework.render"):
        cagework.write(SIX, tmp_path / "six.PDF")
    assert not list(tmp_path.iterdir())


def test_an_error_has_its_place(tmp_path: Path) -> None:
    path = tmp_path / "bad.txt"
    path.write_text(THREE_TEXT.replace("B:3/", "B:3$"))
    with pytest.raises(cagework.ReadError) as caught:
        cagework.read(path)
    error = pickle.loads(pickle.dumps(caught.value))
    assert isinstance(error, ValueError)
    assert (error.file, error.line, error.kind) == (str(path), 4, "invalid")
    assert error.column in range(6, 10)
    assert str(error).startswith(f"{path}, line 4, column {error.column}: ")


def test_a_faulty_puzzle_can_be_skipped(tmp_path: Path) -> None:
    path = tmp_path / "ids.txt"
    path.write_text("3:f_6,a6a6a6\n3:f_6,a6\n2:d,a6\n")
    with pytest.warns(cagework.ReadWarning, match="line 2") as seen:
        assert [it.size for it in cagework.read(path, errors="warn")] == [3, 2]
        assert len(cagework.parse_all(path.read_text(), errors="warn")) == 2
    assert [it.filename for it in seen] == [__file__] * 2


def test_the_readers_warnings_are_pythons() -> None:
    twice = '{"size":2,"size":1,"cages":[{"op":"=","target":1,"cells":[[0,0]]}]}'
    with pytest.warns(cagework.ReadWarning, match="size"):
        cagework.parse(twice)


def test_reading_options_are_passed_on() -> None:
    hidden = "AA\nAB\nA:5 B:1"
    assert cagework.parse(hidden, hidden_any_size=True).cages[0].op == "??"
    named = "3+ A1 A2\n2 B1\n1 B2"
    assert cagework.parse(named, cell_letter="row").cages[0].cells[1] == (0, 1)
    assert cagework.parse(named, cell_letter="column").cages[0].cells[1] == (1, 0)
    with pytest.raises(cagework.ReadError, match="keen"):
        cagework.parse("3:f_6,a6a6a6", format="json")
    with pytest.raises(cagework.RequestError, match="letters"):
        cagework.parse(THREE_TEXT, format="leters")


def test_parse_takes_exactly_one_puzzle() -> None:
    two = cagework.to_text([THREE, SIX])
    assert cagework.parse_all(two) == [THREE, SIX]
    with pytest.raises(cagework.ReadError, match="there are 2"):
        cagework.parse(two)
    for text in ["", "hello", "\ud800", b"\0\1\2", "[" * 100_000]:
        with pytest.raises(cagework.ReadError):
            cagework.parse(text)
    with pytest.raises(TypeError, match="cagework.read"):
        cagework.parse(PUZZLES / "six.txt")
    with pytest.raises(cagework.ReadError, match="cagework.read"):
        cagework.parse("puzzles/six.txt")
    with pytest.raises(FileNotFoundError):
        cagework.read(PUZZLES / "missing.txt")


@pytest.mark.filterwarnings("ignore::cagework.ReadWarning")
def test_damaged_text_is_a_puzzle_or_a_read_error() -> None:
    dice, refused = random.Random(1), 0
    for format in WRITABLE * 50:
        text = bytearray(cagework.to_text(FOUR, format).encode())
        text[dice.randrange(len(text))] = dice.randrange(256)
        try:
            cagework.solve_all(cagework.parse_all(bytes(text)))
        except cagework.ReadError:
            refused += 1
    assert 0 < refused < 50 * len(WRITABLE)


def test_a_worksheet_is_the_commands(tmp_path: Path) -> None:
    ours, theirs = tmp_path / "ours.PDF", tmp_path / "theirs.pdf"
    file = cagework.render([FOUR, SIX], ours, per_page=2, solutions=True, title="Week")
    flags = ["--per-page", "2", "--solutions", "--title", "Week"]
    run("print", "-o", theirs, *flags, stdin=cagework.to_text([FOUR, SIX]))
    assert file == ours.read_bytes() == theirs.read_bytes()


def test_a_refused_print_writes_nothing(tmp_path: Path) -> None:
    with pytest.raises(cagework.RequestError, match="one page"):
        cagework.render([FOUR, SIX], tmp_path / "two.png", per_page=1)
    with pytest.raises(cagework.RequestError, match="format"):
        cagework.render(FOUR, tmp_path / "four.docx")
    with pytest.raises(cagework.RequestError, match="font"):
        cagework.render(FOUR, tmp_path / "four.pdf", font=PUZZLES / "six.txt")
    assert not list(tmp_path.iterdir())


@pytest.mark.filterwarnings("ignore::cagework.ReadWarning")
@pytest.mark.parametrize("name", ["six.png", "six.pdf"])
def test_read_takes_a_picture(name: str, tmp_path: Path) -> None:
    cagework.render(SIX, tmp_path / name)
    assert cagework.read(tmp_path / name) == [SIX]


def test_a_photos_pencil_marks_lead_to_a_hint() -> None:
    [reading] = cagework.scan(PUZZLES / "photo.jpg")
    assert reading.marks[0] == [[], [1, 3], [1, 3], [], []]
    assert (reading.unclear, reading.unclear_marks) == ([], [])
    hint = cagework.hint(reading.puzzle, reading.entries, marks=reading.marks)
    assert "your marks" in str(hint)


def test_scan_gives_the_players_digits() -> None:
    png = cagework.render(THREE, format="png", solved=True)
    [reading] = cagework.scan(memoryview(png))  # as a notebook's upload widget gives it
    assert (reading.puzzle, reading.status, reading.page) == (THREE, "unique", 1)
    assert reading.entries == THREE_SOLVED
    assert len(reading.corners) == 4
    with pytest.raises(TypeError, match=r"pass its \.puzzle"):
        cagework.hint(reading)


def test_a_doubt_is_data_or_a_warning(tmp_path: Path) -> None:
    with pytest.warns(UserWarning, match="more than one solution"):
        cagework.render(cagework.parse("3:f_6,a6a6a6"), tmp_path / "several.png")
    [reading] = cagework.scan(tmp_path / "several.png")
    with pytest.warns(cagework.ReadWarning) as seen:
        cagework.read(tmp_path / "several.png")
    assert reading.doubts[0].message in str(seen[0].message)


def test_a_bad_picture_is_a_read_error(tmp_path: Path) -> None:
    png = cagework.render(THREE, format="png")
    (tmp_path / "cut.png").write_bytes(png[:100])
    with pytest.raises(cagework.ReadError, match="cut.png"):
        cagework.read(tmp_path / "cut.png")
    with pytest.raises(cagework.ReadError):
        cagework.scan(PUZZLES / "six.txt")
    with pytest.raises(cagework.RequestError) as caught:
        cagework.scan(png, page=2)
    assert caught.value.field == "page"


@pytest.mark.parametrize("reader", [cagework.read, cagework.scan])
def test_a_huge_picture_is_refused_without_being_loaded(
    reader: Callable[[Path], object], tmp_path: Path
) -> None:
    path = tmp_path / "huge.png"
    cagework.render(THREE, path)
    os.truncate(path, 1 << 40)  # It is sparse, and takes no room.
    with pytest.raises(cagework.ReadError, match="huge.png: .* 256 MiB"):
        reader(path)
    assert "256 MiB" in run("scan", path).stderr


def test_a_scan_that_runs_out_of_time_says_so(monkeypatch: pytest.MonkeyPatch) -> None:
    png, answer = cagework.render(THREE, format="png"), _scanning.call

    def cut_short(name: str, **fields: object) -> dict:
        return {**answer(name, **fields), "truncated": True}

    monkeypatch.setattr(_scanning, "call", cut_short)
    with pytest.warns(cagework.ReadWarning, match="may be missing"):
        assert len(cagework.scan(png)) == 1


@pytest.mark.parametrize("name", ["a.parquet", "a.CSV", "a.xlsx", "a.txt.gz"])
def test_a_name_that_suggests_another_format_gets_a_warning(
    name: str, tmp_path: Path
) -> None:
    with pytest.warns(UserWarning, match="letters format") as caught:
        cagework.write(THREE, tmp_path / name)
    assert caught[0].filename == __file__
    assert cagework.read(tmp_path / name) == [THREE]


@pytest.mark.filterwarnings("error")
def test_a_plain_name_or_a_given_format_gets_no_warning(tmp_path: Path) -> None:
    for name, format in [
        ("a", None),
        ("a.TXT", None),
        ("a.json", None),
        ("a.csv", "cages"),
    ]:
        cagework.write(THREE, tmp_path / name, format=format)
        assert cagework.read(tmp_path / name) == [THREE]


def test_only_formats_that_can_be_written_are_suggested() -> None:
    with pytest.raises(cagework.RequestError) as caught:
        cagework.to_text(THREE, "parquet")
    suggested = str(caught.value).split("choose from ")[1].split(", ")
    assert suggested == [
        it["name"] for it in cagework.about()["formats"] if it["writable"]
    ]
