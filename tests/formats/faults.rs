//! Bad input: where the fault is, why, and that the rest is still read.

use super::*;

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
        (JSON.replace("\"+\"", "\"&\""), 1, 26, "`&` is not an operator"),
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
fn likely_typos_give_warnings() {
    let warnings = |text| {
        let entry = entry(text, ReadOptions::new()).unwrap();
        entry.warnings().iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")
    };
    assert_eq!(warnings("AB\nCA\nA:2+ B:2 C:2"), "the cage 2+ at r1c1 is in several pieces");
    assert!(warnings("AA\nBB\nA:3+ B:2").starts_with("the clue 2 at r2c1 has no operator"));
    assert!(warnings("2\n! 1 A1\n+ 5 A2 B1 B2").ends_with("could be its row"));
    assert_eq!(warnings("AA\nBB\nA:3 B:2"), "");
}

#[test]
fn errors_and_warnings_have_kinds_and_name_no_flag() {
    use format::{ReadErrorKind, WarningKind, WriteErrorKind};
    let only_keen = ReadOptions::new().format(Format::Keen);
    for (text, options, kind) in [
        ("", ReadOptions::new(), ReadErrorKind::NoPuzzle),
        ("\0\0\0\0\0", ReadOptions::new(), ReadErrorKind::NotText),
        ("what is this", ReadOptions::new(), ReadErrorKind::UnknownFormat),
        ("3:f_6,a6", ReadOptions::new(), ReadErrorKind::Invalid),
        (JSON, only_keen, ReadErrorKind::WrongFormat),
        (LETTERS, only_keen, ReadErrorKind::WrongFormat),
    ] {
        let error = entry(text, options).unwrap_err();
        assert_eq!((error.kind(), error.to_string().contains("--")), (kind, false), "{error}");
    }
    let warning = |text| entry(text, ReadOptions::new()).unwrap().warnings()[0].kind();
    assert_eq!(warning("AB\nCA\nA:2+ B:2 C:2"), WarningKind::CageInPieces);
    assert_eq!(warning("2\n! 1 A1\n+ 5 A2 B1 B2"), WarningKind::CellLetter(CellLetter::Column));
    let refusal =
        |format| format::write(&parse("AA\nBB\nA:3? B:2?").unwrap(), format).unwrap_err().kind();
    assert_eq!(
        [Format::Keen, Format::Terms].map(refusal),
        [WriteErrorKind::CannotHold, WriteErrorKind::ReadOnly]
    );
}
