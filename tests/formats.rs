//! The readers and writers, on one small puzzle in every dialect.

use std::io::{self, Read};

use cagework::explain::{self, Grade, Level};
use cagework::format::{
    self, CellLetter, Entry, Format, ReadError, ReadOptions, Reader, is_keen_id, parse, parse_grid,
};
use cagework::{Cell, Clue, Digits, Grid, Op, Puzzle};

const LETTERS: &str = "3\nAAB\nCDB\nCEE\nA:3+\nB:3/\nC:1-\nD:3\nE:2*\n";
const KEEN: &str = "3:a_3aa_a_,a3d3s1a3m2";
const JSON: &str = r#"{"size":3,"cages":[{"op":"+","target":3,"cells":[[0,0],[0,1]]},{"op":"/","target":3,"cells":[[0,2],[1,2]]},{"op":"-","target":1,"cells":[[1,0],[2,0]]},{"op":"=","target":3,"cells":[[1,1]]},{"op":"*","target":2,"cells":[[2,1],[2,2]]}]}"#;
const ATSVH: &str = "A\n1 2 3\n2 3 1\n3 1 2\nT\n3 0 3\n1 3 0\n0 2 0\nS\n+ 0 /\n- 1 0\n0 * 0\nV\n0 1\n1 1\n1 0\nH\n1 0\n1 1\n0 1";
const DIALECTS: &[&str] = &[
    LETTERS,
    JSON,
    ATSVH,
    KEEN,
    "https://example.org/puzzles/js/keen.html#3dh:a_3aa_a_%2Ca3d3s1a3m2",
    "aab\nc3b\ncee\n\na: 3+\nb: 3÷\nc: 1–\ne: 2×",
    "a=3+ b=3/ c=1- d=3 e=2x\na a b\nc d b\nc e e",
    "A + 3\nB div 3\nC - 1\nD = 3\nE x 2\n\nAAB\nCDB\nCEE",
    "AAB\nCDB\nCEE\na +3\nb /3\nc -1\nd 3\ne x2\ne 2*",
    "3\nAAB\nCDB\nCEE\n3+\n3/\n1-\n3\n2*",
    "3+ 3/ 1- 3 2*\nAAB\nCDB\nCEE",
    "A;A;B;\nC;D;B;\nC;E;E;\n;;;\nA;3+;;\nB;3/;;\nC;1-;;\nD;3;;\nE;2*;;",
    "red red sky\ntan oak sky\ntan elm elm\nred: 3+, sky: 3/, tan: 1-, oak: 3, elm: 2*",
    "３\nＡＡＢ\nＣＤＢ\nＣＥＥ\nＡ：３＋\u{a0}Ｂ：３／ Ｃ：１－ Ｄ：３ Ｅ：２＊",
    "3 5\n1 1 2\n3 4 2\n3 5 5\n3+ 3/\n1- 3= 2x",
    "3 5\n0 0 1\n2 3 1\n2 4 4\n0 + 3\n1 / 3\n2 - 1\n3 + 3\n4 * 2",
    "3\n3 + A01 B01\n3 / C01 C02\n1 - A02 A03\n3 B02\n2 * B03 C03",
    "3\n+3 a1 b1\n/3 c1 c2\n-1 a2 a3\n+3 b2\nx2 b3 c3",
    "# 3\n+ 3 A1 A2\n/ 3 A3 B3\n- 1 B1 C1\n! 3 B2\n* 2 C2 C3",
    "3 5\n3+ 1,2\n3÷ 3,6\n1- 4,7\n2x 8,9",
    "0,1 3+\n2,5 3/\n3,6 1-\n4 3\n7,8 2x",
    "size=3\n+ 3 1,1 1,2\n/ 3 1,3 2,3\n\n- 1 2,1 3,1\n= 3 2,2\nx 2 3,2 3,3",
    "3\n[(0,0), (0, 1)] add 3\n[(0,2),(1,2)] div 3\n[(1,0),(2,0)] sub 1\n[(1,1)] 3\n[(2,1),(2,2)] mult 2",
    "r1c1 r1c2: 3+\nr1c3 r2c3: 3/\nr2c1 r3c1: 1-\nr2c2: 3\nr3c2 r3c3: 2*",
    "[[3], [11,12,3,0], [13,23,3,2],\n [21,31,1,1], [22,3], [32,33,2,3]]",
    "board = [[3],[11,12,3,0],[13,23,3,2],[21,31,1,1],[22,3],[32,33,2,3]]",
    "#kenken 3x3\nr1.3+,r1,r2.3/\nr3.1-,r4.3,r2\nr3,r5.2*,r5",
    "3 3\n3+ . 3/\n1- 3 -\n. 2x .\n1 1 2\n3 4 2\n3 5 5",
];

fn example() -> Puzzle {
    Puzzle::builder(3)
        .cage(Op::Add, 3, [(0, 0), (0, 1)])
        .cage(Op::Divide, 3, [(0, 2), (1, 2)])
        .cage(Op::Subtract, 1, [(1, 0), (2, 0)])
        .cage(Op::Given, 3, [(1, 1)])
        .cage(Op::Multiply, 2, [(2, 1), (2, 2)])
        .build()
        .unwrap()
}

/// Gives one byte at a time, to cut every character and line ending in two.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut buffer[..1])
    }
}

fn read(input: impl Read) -> Vec<Result<Puzzle, ReadError>> {
    Reader::new(input, ReadOptions::new()).map(|it| it.map(Entry::into_puzzle)).collect()
}

fn entry(text: &str, options: ReadOptions) -> Result<Entry, ReadError> {
    Reader::new(text.as_bytes(), options).next().unwrap()
}

#[test]
fn every_dialect_reads_the_same_however_it_is_saved() {
    for text in DIALECTS {
        let utf16 = |order: fn(u16) -> [u8; 2]| {
            format!("\u{feff}{text}").encode_utf16().flat_map(order).collect::<Vec<u8>>()
        };
        let retyped = [
            text.to_string(),
            format!("\u{feff}{text}\n\n"),
            text.replace('\n', " \r\n"),
            text.replace('\n', "\r"),
            text.replace('\n', "\n\n"),
            text.replace(' ', "\t"),
            format!("Monday's puzzle, no. 12\n{text}"),
            format!("```text\n{text}\n```"),
            format!("# easy\n\n{text}\n# the end"),
        ];
        let encoded = [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)];
        for bytes in retyped.map(String::into_bytes).iter().chain(&encoded) {
            let shown = String::from_utf8_lossy(bytes);
            assert_eq!(read(&bytes[..]), [Ok(example())], "{shown}");
            assert_eq!(read(Trickle(bytes)), [Ok(example())], "{shown}");
        }
    }
    assert_eq!(read(&b"AAB\nCDB\nCEE\nA:3+\xa0B:3\xf7 C:1\x96 D:3 E:2\xd7"[..]), [Ok(example())]);
}

#[test]
fn puzzles_may_follow_each_other_in_any_mix() {
    let three = [Ok(example()), Ok(example()), Ok(example())];
    for text in DIALECTS.iter().map(|text| text.trim_end()) {
        assert_eq!(read([text; 3].join("\n").as_bytes()), three, "{text}");
    }
    assert_eq!(read(DIALECTS.join("\n\n").as_bytes()), vec![Ok(example()); DIALECTS.len()]);
    assert_eq!(read(format!("[{JSON},{JSON},\n{JSON}]").as_bytes()), three);
    assert_eq!(read(format!("{JSON} {JSON}\n{JSON}\n").as_bytes()), three);
}

#[test]
fn json_is_read_as_other_programs_write_it() {
    let loose = JSON.replace(":3,", ":3.0,").replace("\"*\"", "\"×\"").replace(",", ",\n  ");
    assert_eq!(parse(&loose), Ok(example()));
    let from_one = r#"{"id":7,"cages":[{"target":1,"cells":[[1,1]]}],"by":"{"}"#;
    assert_eq!(parse(from_one).unwrap().id(), Some("7"));
    use base64::Engine;
    for data in [ATSVH.to_owned(), base64::engine::general_purpose::STANDARD.encode(ATSVH)] {
        assert_eq!(parse(&serde_json::json!({ "data": data }).to_string()), Ok(example()));
    }
}

#[test]
fn a_line_of_digits_may_stand_anywhere() {
    for text in [
        "digits: -1..0\nAB\nBB\nA:-1 B:-1+",
        "AB\nBB\nDigits = 0, -1\nA:-1 B:-1+",
        "AB\nBB\nA:-1 B:-1+\n\ndigits -1 to 0\n",
    ] {
        let puzzle = parse(text).unwrap();
        assert_eq!(puzzle.digits().values(), [-1, 0]);
        assert!(puzzle.cages().all(|cage| cage.clue().target() == -1));
    }
}

#[test]
fn each_fault_has_a_place_and_a_cause_and_spares_the_batch() {
    let faults = [
        (LETTERS.replace("CDB", "CD"), 3, 3, "row 2 has 2 cells"),
        (LETTERS.replace("CEE\n", ""), 3, 4, "the grid ends after 2 rows"),
        (LETTERS.replace("CEE\n", "CEE\nCEE\n"), 5, 1, "more than 3 rows"),
        (LETTERS.replace("D:3\n", ""), 3, 2, "cage `D` at r2c2 has no clue"),
        (LETTERS.replace("C:1-", "C:1&"), 7, 3, "`1&` is not a clue"),
        (LETTERS.replace("D:3", "A:4+"), 8, 3, "already has a different clue, on line 5"),
        (LETTERS.replace("D:3", "Q:3"), 8, 1, "no cage `Q`"),
        (LETTERS.replace("3+", "99999999999999999999+"), 5, 3, "64 signed bits"),
        (LETTERS.replace("3\nA", "3\ndigits: 0..3\nA"), 2, 1, "needs 3 digits"),
        (LETTERS.replace("3\nA", "33\nA"), 1, 1, "32×32"),
        ("2 2\n1 1\n2 2\n3+".into(), 4, 3, "2 cages but only 1 clue"),
        ("2\n3÷ a1 b1\n3+ b1 a2 b2".into(), 3, 4, "r1c2 is in two cages"),
        ("2\n3+ a1 b1\n1 a2".into(), 3, 5, "r2c2 is in no cage"),
        ("2\n3+ a1 b1\n3+ a2 c2".into(), 3, 7, "r2c3 is outside"),
        ("2\n3+ a1 b1\n3& a2 b2".into(), 3, 2, "`&` is not a cell"),
        ("3:f_6,a6a6".into(), 1, 11, "ends before the clue"),
        ("3:f_5,a6a6a6".into(), 1, 6, "too few walls"),
        (JSON[..60].into(), 1, 61, "cut off"),
        (JSON.replace("[1,1]", "[0,0]"), 1, 152, "r1c1 is in two cages"),
        (JSON.replace("\"+\"", "\"&\""), 1, 28, "`&` is not an operator"),
        ("[[2],[11,12,21,22,6,7]]".into(), 1, 21, "operator's code"),
        (ATSVH.replace("\nH\n1 0\n1 1\n0 1", ""), 16, 4, "`H` is missing"),
    ];
    for (text, line, column, cause) in faults {
        let error = parse(&text).unwrap_err();
        assert!(error.message().contains(cause), "{text}\n{error}");
        assert_eq!((error.line(), error.column()), (Some(line), Some(column)), "{text}\n{error}");
        for next in DIALECTS {
            let batch = format!("{text}\n\n{next}");
            assert_eq!(read(batch.as_bytes()), [Err(error.clone()), Ok(example())], "{batch}");
        }
    }
}

#[test]
fn a_word_too_long_to_be_a_column_is_an_error() {
    assert!(parse(&format!("3+ a1 {}é\n2+ b1 b2", "z".repeat(40))).is_err());
}

#[test]
fn a_binary_file_is_one_error_however_it_arrives() {
    let bytes = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\n&\n&\n&\n\n1\nA\nA:1\n";
    let pdf = b"%PDF-1.7\n1 0 obj\n<<>>\n\n{x\n";
    for results in [read(&bytes[..]), read(Trickle(bytes)), read(&pdf[..])] {
        let messages: Vec<_> =
            results.iter().map(|it| it.as_ref().unwrap_err().message()).collect();
        assert_eq!(messages, ["this is not a text file"]);
    }
}

#[test]
fn a_stray_capital_is_not_taken_for_a_title() {
    let error = parse("Aab\ncdb\ncee\na:3+ b:3/ c:1- d:3 e:2x").unwrap_err();
    assert_eq!(
        error.to_string(),
        "line 1, column 1: cage `A` at r1c1 has no clue; if it is `a`, write it in that case"
    );
}

#[test]
fn a_failure_to_read_is_told_from_a_bad_puzzle() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::ErrorKind::TimedOut.into())
        }
    }
    assert_eq!(read(Broken)[0].as_ref().unwrap_err().io_kind(), Some(io::ErrorKind::TimedOut));
    assert_eq!(parse("?").unwrap_err().io_kind(), None);
}

#[test]
fn a_saved_game_survives_text_and_binary_serde() {
    type Save = (Puzzle, Grid, Cell, Clue, Digits, Level, Grade);
    let (puzzle, cell) = (example(), Cell::new(1, 2));
    let mut grid = puzzle.empty_grid();
    grid.set(cell, Some(1));
    let grade = explain::grade(&puzzle, &explain::Options::new()).unwrap();
    let (clue, digits) = (puzzle.cage_at(cell).clue(), puzzle.digits().clone());
    let save: Save = (puzzle, grid, cell, clue, digits, grade.level(), grade);
    let text = serde_json::to_string(&save).unwrap();
    assert!(text.contains(r#"[1,2],{"op":"/","target":3},[1,2,3],"beginner""#), "{text}");
    assert_eq!(serde_json::from_str::<Save>(&text).unwrap(), save);
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&save).unwrap()), Ok(save));
}

#[test]
fn a_puzzle_is_parsed_and_deserialised_by_the_usual_traits() {
    assert_eq!(LETTERS.parse(), Ok(example()));
    let list: Vec<Puzzle> = serde_json::from_str(&format!("[{JSON}]")).unwrap();
    assert_eq!(list, [example()]);
    let error = serde_json::from_str::<Puzzle>(&JSON.replace("[2,2]", "[2,0]")).unwrap_err();
    assert!(error.to_string().starts_with("r3c1 is in two cages"), "{error}");
}

#[test]
fn each_bad_line_of_a_batch_is_one_error() {
    let batch = format!("3:f_6,a6a6a6\noops\n3:f\n{JSON}\n{}\n{JSON}\n", &JSON[..19]);
    let lines: Vec<_> = read(batch.as_bytes()).into_iter().map(|it| it.err()?.line()).collect();
    assert_eq!(lines, [None, Some(2), Some(3), None, Some(5), None]);
}

#[test]
fn a_long_line_is_shown_around_its_fault_and_made_harmless() {
    let error = parse(&JSON.replace("[1,1]", "[1,\u{1b}]")).unwrap_err();
    let shown: Vec<char> = error.source_line().unwrap().chars().collect();
    assert_eq!((shown[0], shown[error.caret().unwrap()]), ('…', '\u{fffd}'));
    assert!(shown.len() <= 102);
}

#[test]
fn empty_endless_and_oversized_input_is_refused() {
    assert!(parse(" \n# nothing\n").unwrap_err().message().contains("no puzzle"));
    assert!(matches!(&read(io::repeat(0))[..], [Err(it)] if it.message().contains("not a text")));
    let endless = Reader::new(io::repeat(b'A'), ReadOptions::new()).next().unwrap();
    assert!(endless.unwrap_err().message().contains("1 MiB"));
    for long in ["A".repeat(3 << 20), format!("{{\"id\":\"{}\"}}", "a".repeat(3 << 20))] {
        let results = read(format!("{long}\n{LETTERS}").as_bytes());
        assert!(matches!(&results[..], [Err(it), Ok(_)] if it.message().contains("1 MiB")));
    }
    let array = format!("[{}]", [JSON; 5000].join(","));
    assert_eq!(read(array.as_bytes()).into_iter().flatten().count(), 5000);
}

#[test]
fn long_runs_of_near_puzzles_end_in_errors() {
    for (start, repeated) in
        [("", "a "), ("r1,", "r2.x,"), ("", "3+ a1 b1\n\n"), (LETTERS, "\nm: 1-\n")]
    {
        let results = read((start.to_owned() + &repeated.repeat(100_000)).as_bytes());
        let last = results.last().unwrap().as_ref().unwrap_err();
        assert_eq!(last.message().starts_with("gave up"), repeated.contains('\n'), "{last}");
    }
}

#[test]
fn a_whole_puzzle_is_given_without_waiting_for_more() {
    struct Waits;
    impl Read for Waits {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            panic!("the reader waited for more input");
        }
    }
    for text in [format!("{JSON}\n"), "3:f_6,a6a6a6\n".into(), format!("{LETTERS}\n")] {
        let mut reader = Reader::new(text.as_bytes().chain(Waits), ReadOptions::new());
        let block = reader.next_block(100).unwrap();
        let count = std::thread::spawn(move || block.entries().flatten().count());
        assert_eq!(count.join().unwrap(), 1);
    }
}

#[test]
fn likely_typos_give_warnings() {
    let warnings = |text| {
        let entry = entry(text, ReadOptions::new()).unwrap();
        entry.warnings().iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")
    };
    assert_eq!(warnings("AB\nCA\nA:2+ B:2 C:2"), "the cage 2+ at r1c1 is in several pieces");
    assert!(warnings("AA\nBB\nA:3+ B:2").starts_with("the clue 2 at r2c1 has no operator"));
    assert!(warnings("2\n! 1 A1\n+ 5 A2 B1 B2").ends_with("--cell-letter row"));
    assert_eq!(warnings("AA\nBB\nA:3 B:2"), "");
}

#[test]
fn options_choose_between_readings() {
    let options = ReadOptions::new();
    let by_rows = "3+ A1 A2\n3/ A3 B3\n1- B1 C1\n3 B2\n2* C2 C3";
    assert_eq!(entry(by_rows, options.cell_letter(CellLetter::Row)).unwrap().puzzle(), &example());
    let hidden = entry("AA\nAB\nA:5 B:1", options.hidden_any_size(true)).unwrap();
    assert_eq!(hidden.puzzle().cage(0).clue().op(), Op::HiddenAnySize);
    assert!(entry(JSON, options.format(Format::Keen)).unwrap_err().message().contains("json"));
    assert!(entry(LETTERS, options.format(Format::Cages)).is_err());
}

#[test]
fn writers_give_the_usual_text_or_refuse() {
    let written = |format| format::write(&example(), format).unwrap();
    assert_eq!(written(Format::Letters), LETTERS);
    assert_eq!(written(Format::Json).trim_end(), JSON);
    assert_eq!(written(Format::Keen).trim_end(), KEEN);
    let hidden = parse("AA\nBB\nA:3? B:2?").unwrap();
    for format in [Format::Keen, Format::Lists, Format::Regions] {
        assert!(format::write(&hidden, format).unwrap_err().to_string().contains("json"));
    }
}

#[test]
fn keen_ids_are_told_from_file_names() {
    assert!([KEEN, "6dh:oops", "https://example.org/keen.html#3:f"].into_iter().all(is_keen_id));
    assert!(!["6x6.txt", "C:\\puzzle.txt", "-", "6"].into_iter().any(is_keen_id));
}

#[test]
fn a_players_grid_is_read_as_typed_or_pasted() {
    let grid = |text: &str| parse_grid(text.as_bytes(), &example()).map(|grid| grid.to_string());
    for text in [
        "1 . 3\n. . .\n_ 1 .\n",
        "My try\r\n1.3\r\n...\r\n010",
        "1,,3\n,,\n,1,\n,,\n",
        "1\t\t3\n\t\t\n\t1\t",
        "1 12 3\n23 (1, 3) {1 2}\n(2) 1 .",
        "1(2)3\n(23)..\n.1{23}",
        "[[1,null,3],[0,0,0],[null,1,null]]",
    ] {
        assert_eq!(grid(text).as_deref(), Ok("1 . 3\n. . .\n. 1 ."), "{text}");
    }
    let place = |text| grid(text).map_err(|error| (error.line(), error.column()));
    assert_eq!(place("1 2 3\n2 z 1\n3 1 2"), Err((Some(2), Some(3))));
    assert_eq!(place("1 2 3\n2 3\n3 1 2"), Err((Some(2), Some(4))));
    assert_eq!(place("1 2 3\n2 3 1"), Err((Some(2), Some(1))));
}
