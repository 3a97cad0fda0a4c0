//! Files with no reader get one error, which says what they hold and finds no fault with the puzzle.

use super::*;

#[test]
fn a_refusal_says_what_was_understood_and_shows_a_form_that_is_read() {
    let by_cell = "0 3 +\n0 3 +\n1 3 /\n2 1 -\n3 3 =\n1 3 /\n2 1 -\n4 2 *\n4 2 *";
    for (text, seen) in [
        ("5\n3 2 0 1\n4 2 2 5\n5 2 3 6\n3 1 4\n3 2 7 8", "a list of 5 cages, with no signs"),
        ("+ 3 2 0 1\n/ 3 2 2 5\n- 1 2 3 6\n= 3 1 4\n* 2 2 7 8", "a list of 5 cages"),
        (by_cell, "a line for each cell of a 3×3 grid"),
        (
            "A+3 A B*12 B\nC-1 D=3 B E+7\nC F*2 F E\nG+7 G H/2 H",
            "a 4×4 grid with the clues in its cells",
        ),
        ("aa#\ncd#\ncee\na 3 +\n# 3 /\nc 1 -\nd 3 =\ne 2 *", "`#` for a label"),
        (
            "g = np.array([\n ['a','a','b'],\n ['c','d','b'],\n ['c','e','e'],\n])\nc = {'a': ('+', 3), 'b': ('/', 3)}",
            "a 3×3 grid of labels and its clues",
        ),
        (r#"{"grid":"AABCDBCEE","ops":"A+3 B/3 C-1 D_3 E*2"}"#, "a 3×3 grid of labels"),
        (r#"{"data":[[{"n":3},{"parent":0}],[{"n":2},{"parent":2}]]}"#, "an object for each cell"),
        ("https://example.org/penpa-edit/#m=edit&p=abc", "a link to Penpa"),
    ] {
        let results = read(text.as_bytes());
        let [Err(error)] = &results[..] else { panic!("{text}\n{results:?}") };
        assert!(error.message().contains(seen), "{text}\n{error}");
        let help = error.help().unwrap();
        let lines: Vec<&str> = help.split('`').skip(1).step_by(2).collect();
        let shown = help.strip_prefix("write it as ").map_or(lines.join("\n"), str::to_owned);
        assert!(lines.len() == 2 || help.contains('…') || parse(&shown) == Ok(example()), "{help}");
    }
}

#[test]
fn another_kind_of_puzzle_is_refused_by_name() {
    for (text, name) in [
        ("AABB\nCDDE\nFFEE\nA:8* B:3/ C:1 D:1- E:24* F:5+", "square"),
        ("AAB\nCDB\nCEE\nFFF\n3+ 3/ 1- 3 2* 6+", "square"),
        (
            "3\nAABB\nCDDE\nFFEE\nA:8* B:3/ C:1 D:1- E:24* F:5+",
            "must be square, but this one is 3 by 4",
        ),
        ("3+ a1 b1\n3/ c1 c2\n1- a2 b2", "must be square, but this one is 2 by 3"),
        ("2x3\n3+ 0 1\n3/ 2 5\n1- 3 4", "must be square, but this one is 2 by 3"),
        ("2x2k:p,_a_a_aab__a_aaa,5_4a5a10b4b9_3c", "Killer Sudoku"),
        ("3x3:a4_5b3c7_1d2e9f8", "Solo"),
        ("https://example.org/puzzles/js/towers.html#3:2/1/3/2/2/1/2/1/3/2/2/1", "`towers`"),
        ("AAB\nCDB\nCEE\nA:3+ B:? C:1- D:3 E:2*", "a cage with no clue"),
        ("3dx:a_3aa_a_,a3d3s1", "the ID ends before"),
    ] {
        let error = parse(text).unwrap_err();
        assert!(error.message().contains(name), "{text}\n{error}");
    }
}

#[test]
fn json_that_is_nested_too_deep_names_the_limit() {
    let wrapped = |depth: usize| r#"{"a":"#.repeat(depth) + JSON + &"}".repeat(depth);
    assert_eq!(parse(&wrapped(19)), Ok(example()));
    for depth in [20, 21, 23, 24, 200] {
        let error = parse(&wrapped(depth)).unwrap_err();
        assert_eq!(error.message(), "this JSON is nested past the limit of 24 levels");
    }
}

#[test]
fn a_clue_as_wide_as_the_grid_is_not_an_extra_row() {
    let packed = parse("AAB\nCDB\nCEE\nAx2\nB/3\nC-1\nD3\nE+3").unwrap();
    assert_eq!(packed.cage(0).clue(), Clue::new(Op::Multiply, 2));
}
