//! What a file says in words: the order of a cell's numbers, and rules that cagework lacks.

use cagework::format::WarningKind;

use super::*;

const PAIRS: &str = "3+ (0,0) (0,1)\n3/ (0,2) (1,2)\n1- (1,0) (2,0)\n3 (1,1)\n2x (2,1) (2,2)\n";
const TERMS: &str = "p(3, [+(3, [[1|1], [1|2]]), /(3, [1|3], [2|3]), -(1, [2|1], [3|1]), +(3, [[2|2]]), *(2, [[3|2], [3|3]])]).";

fn transposed() -> Puzzle {
    parse("ACC\nADE\nBBE\nA:3+ B:3/ C:1- D:3 E:2*").unwrap()
}

fn with_field(field: &str) -> String {
    JSON.replacen('{', &format!("{{{field},"), 1)
}

#[test]
fn a_stated_order_is_obeyed_where_the_cells_do_not_name_their_own() {
    for (line, expected) in [
        ("# each cell is (col, row)", transposed()),
        ("Cells are given as column, then row.", transposed()),
        ("// column first", transposed()),
        ("# cells are (x, y)", transposed()),
        ("# cells are (x, y), where x is the row", example()),
        ("# cells are (row, column)", example()),
        ("No cell repeats a digit in any column, row or cage.", example()),
        ("Start with the first column.", example()),
    ] {
        for body in [PAIRS, JSON, TERMS] {
            let text = format!("{line}\n{body}\n\n{body}\n");
            assert_eq!(read(text.as_bytes()), vec![Ok(expected.clone()); 2], "{text}");
        }
        let named = "3+ r1c1 r1c2\n3/ r1c3 r2c3\n1- r2c1 r3c1\n3 r2c2\n2x r3c2 r3c3";
        for body in [LETTERS, KEEN, named] {
            assert_eq!(parse(&format!("{line}\n{body}")), Ok(example()), "{line}\n{body}");
        }
    }
    for field in [r#""cellOrder":"col,row""#, r#""columnFirst":true"#, r#""coords":"xy""#] {
        assert_eq!(parse(&with_field(field)), Ok(transposed()), "{field}");
        assert_eq!(parse(&format!("{{{field},\"puzzle\":{JSON}}}")), Ok(transposed()), "{field}");
    }
    assert_eq!(parse(&with_field(r#""columnFirst":false"#)), Ok(example()));
    assert!(warnings(&format!("# cells are (x, y)\n{PAIRS}"))[0].contains("if x is the row"));
}

#[test]
fn a_rule_that_is_lacking_is_named_in_a_warning() {
    for (text, rule) in [
        (format!("# Killer Sudoku\n{LETTERS}"), "Killer Sudoku"),
        (format!("Both diagonals hold each digit.\n{PAIRS}"), "diagonals"),
        (format!("Each 2×3 box holds each digit.\n{KEEN}"), "boxes"),
        (with_field(r#""diagonal":true"#), "diagonals"),
        (with_field(r#""variant":"killer""#), "Killer Sudoku"),
        (with_field(r#""boxWidth":3"#), "boxes"),
        (with_field(r#""boxes":[2,3]"#), "boxes"),
        (format!(r#"{{"rules":{{"diagonals":true}},"puzzle":{JSON}}}"#), "diagonals"),
        (format!("{LETTERS}\nBoth diagonals hold each digit."), "diagonals"),
        (format!("# Killer Sudoku\n{JSON}"), "Killer Sudoku"),
    ] {
        let mut reader = Reader::new(text.as_bytes(), ReadOptions::new());
        let entries: Vec<Entry> = reader.by_ref().map(Result::unwrap).collect();
        let said = entries[0].warnings().first().cloned().or(reader.left_out()).expect(&text);
        assert!(said.to_string().ends_with(rule), "{text}\n{said}");
        assert_eq!(entries[0].puzzle(), &example());
    }
    let kind =
        entry(&with_field(r#""diagonal":1"#), ReadOptions::new()).unwrap().warnings()[0].kind();
    assert_eq!(kind, WarningKind::UnknownRule);
    for text in [
        with_field(r#""diagonal":false"#),
        with_field(r#""diagonals":[]"#),
        JSON.replace("cages", "boxes"),
        format!("Unlike Sudoku, it has no 3x3 boxes.\nCells do not touch diagonally.\n{LETTERS}"),
        format!("This one is a real killer!\n{LETTERS}"),
    ] {
        assert_eq!(warnings(&text), [""; 0], "{text}");
    }
}

#[test]
fn an_order_that_comes_too_late_is_noted() {
    let text = format!("{PAIRS}\n# each cell is (col, row)\n");
    let mut reader = Reader::new(text.as_bytes(), ReadOptions::new());
    assert_eq!(reader.by_ref().flatten().count(), 1);
    assert!(reader.left_out().unwrap().to_string().contains("above the puzzle"));
}

#[test]
fn clues_with_no_sign_can_be_read_as_sums() {
    let sums = entry("AAB\nCDB\nCEE\n3 4? 5 3 2x", ReadOptions::new().hidden_as(Op::Add)).unwrap();
    assert_eq!(Ok(sums.puzzle().clone()), parse("AAB\nCDB\nCEE\n3+ 4+ 5+ 3 2x"));
    assert_eq!(sums.warnings(), []);
}
