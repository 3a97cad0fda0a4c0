//! Puzzles as they arrive from forums, coursework, spreadsheets and Keen.

use super::*;

const GRID: &str = "AAB\nCDB\nCEE\n";
const CAGES: &str = "+ 3 1,1 1,2\n/ 3 1,3 2,3\n- 1 2,1 3,1\n= 3 2,2\n* 2 3,2 3,3\n";
const SAVE: &str = "SAVEFILE:41:Simon Tatham's Portable Puzzle Collection\nVERSION :1:1\n\
    GAME    :4:Keen\nPARAMS  :3:3de\nCPARAMS :3:3de\nDESC    :19:a_3aa_a_,a3d3s1a3m2\n";

#[test]
fn markers_headings_and_counts_make_no_difference() {
    let clues = |marker: &dyn Fn(usize) -> String| {
        let clues = ["A: 3+", "B: 3/", "C: 1-", "D: 3", "E: 2x"];
        (1..).zip(clues).map(|(n, clue)| format!("{}{clue}\n", marker(n))).collect::<String>()
    };
    let mut texts: Vec<String> = (["- ", "* ", "• ", "> ", "Cage ", "  - Cage ", "> - "].iter())
        .map(|marker| format!("{GRID}\n{}", clues(&|_| marker.to_string())))
        .collect();
    texts.extend([
        format!("{GRID}{}", clues(&|n| format!("{n}. "))),
        format!("{GRID}{}", clues(&|n| format!("{n}) "))),
        format!("Grid:\n{GRID}\nClues:\n{}", clues(&|_| String::new())),
        format!("{GRID}5\n{}", clues(&|_| String::new())),
        format!("3\n5\n{GRID}{}", clues(&|_| String::new())),
        format!("3\n5 cages\n{CAGES}"),
        format!("5\n{CAGES}"),
        format!("3\nop,target,cells\n{CAGES}"),
        format!("{GRID}- 3+\n- 3/\n- 1-\n- 3\n- 2x"),
        "- 3+ a1 b1\n- 3/ c1 c2\n- 1- a2 a3\n- 3 b2\n- 2x b3 c3".into(),
        "Cage 1: 3+ a1 b1\nCage 2: 3/ c1 c2\nCage 3: 1- a2 a3\nCage 4: 3 b2\nCage 5: 2x b3 c3".into(),
        "sep=;\nA;A;B\nC;D;B\nC;E;E\nCage;Clue;\nA;3+;\nB;3/;\nC;1-;\nD;3;\nE;2x;".into(),
        "SEP=|\nA|A|B\nC|D|B\nC|E|E\nA|3+\nB|3/\nC|1-\nD|3\nE|2x".into(),
        "Column1,Column2,Column3\nA,A,B\nC,D,B\nC,E,E\nA,3+,\nB,3/,\nC,1-,\nD,3,\nE,2x,".into(),
        "A,B,C\nA,A,B\nC,D,B\nC,E,E\nA,3+,\nB,3/,\nC,1-,\nD,3,\nE,2x,".into(),
        "| A | A | B |\n|---|---|---|\n| C | D | B |\n| C | E | E |\n\n**A**: 3+ B: 3/ C: 1- D: 3 E: 2x".into(),
        format!("Hello all,\nI am stuck on this one.\nIt is from the paper.\nI tried for an hour.\nHere it is:\n\n{LETTERS}"),
    ]);
    for text in texts {
        assert_eq!(parse(&text), Ok(example()), "{text}");
    }
}

#[test]
fn a_typo_in_a_list_is_blamed_and_not_its_marker() {
    let error = parse(&format!("{GRID}- A: 3+\n- B: 3/\n- C: 1&\n- D: 3\n- E: 2x")).unwrap_err();
    assert_eq!((error.line(), error.message()), (Some(6), "`1&` is not a clue"));
}

#[test]
fn thousands_may_be_marked() {
    for target in ["1,260×", "×1,260", "1.260x", "1'260*", "1\u{202f}260×", "1,260 x", "\"1,260×\""]
    {
        for text in [
            format!("AA\nBB\nA: {target}\nB: 3+"),
            format!("AA\nBB\n{target} 3+"),
            format!("{target} a1 b1\n3+ a2 b2"),
        ] {
            let clue = parse(&text).map(|puzzle| puzzle.cage(0).clue());
            assert_eq!(clue, Ok(Clue::new(Op::Multiply, 1260)), "{text}");
        }
    }
    let two_clues = parse("AA\nBB\n3,260*").unwrap();
    assert_eq!(two_clues.cage(1).clue(), Clue::new(Op::Multiply, 260));
}

#[test]
fn windows_1252_is_not_mistaken_for_hebrew() {
    for clues in [
        &b"A:3+\xa0B:3\xf7\xa0E:2\xd7\xa0C:1- D:3"[..],
        b"A:3+ B:3/ E:2\xd7\xa0C:1- D:3",
        b"A:3+ B:3\xc3\xb7 C:1- D:3 E:2\xd7",
    ] {
        assert_eq!(read(&[GRID.as_bytes(), clues].concat()[..]), [Ok(example())]);
    }
    assert_eq!(parse(&format!("# id: 5נ\n{LETTERS}")).unwrap().id(), Some("5נ"));
}

#[test]
fn remarks_and_answers_after_a_puzzle_are_noted_and_left_out() {
    let notes = [
        "Can anyone find the next step?",
        "I think the 3+ cage is wrong.\nThanks!",
        "1 2 3\n2 3 1\n3 1 2",
        "Solution:\n123\n231\n312",
        "So far I have:\n\n1 . .\n. 3 .\n. . .\n\nAny ideas?",
        "Answer\n+---+---+---+\n| 1 | 2 | 3 |\n+---+---+---+\n| 2 | 3 | 1 |\n+---+---+---+\n| 3 | 1 | 2 |\n+---+---+---+",
        "[[1,2,3],[2,3,1],[3,1,2]]",
    ];
    for (puzzle, note) in DIALECTS.iter().flat_map(|it| notes.map(|note| (it.trim_end(), note))) {
        for gap in ["\n", "\n\n"] {
            let text = format!("{puzzle}{gap}{note}\n");
            let mut reader = Reader::new(text.as_bytes(), ReadOptions::new());
            let puzzles: Vec<_> = reader.by_ref().map(|it| it.map(Entry::into_puzzle)).collect();
            assert_eq!(puzzles, [Ok(example())], "{text}");
            let line = puzzle.lines().count() + gap.len();
            let noted = reader.left_out().unwrap().to_string();
            assert!(noted.starts_with(&format!("line {line} ")), "{text}\n{noted}");
        }
    }
    for (puzzle, note) in [LETTERS, CAGES].iter().flat_map(|it| notes.map(|note| (it, note))) {
        let text = format!("{puzzle}\n{note}\n\n").repeat(3);
        assert_eq!(read(text.as_bytes()), vec![Ok(example()); 3], "{text}");
    }
}

#[test]
fn a_broken_second_puzzle_is_still_an_error() {
    for broken in [
        "AAB\nCDB\nCEE",
        "Tuesday\nAAB\nCD\nCEE\nA:3+ B:3/ C:1- D:3 E:2*",
        "1 1 2\n3 4 2\n3 5 5",
        "1 1 2\n3 3 2\n3 3 2\n3+ 6x",
        "red red sky\ntan oak sky\ntan elm elm\nred: 3+, sky: 3/",
        "F: 3+",
        "3\n+ 3 1,1 1,2",
        "3",
    ] {
        let results = read(format!("{LETTERS}\n{broken}").as_bytes());
        assert!(matches!(results[..], [Ok(_), Err(_)]), "{broken}\n{results:?}");
    }
}

#[test]
fn an_unknown_kind_of_file_is_not_mistaken_for_a_grid_of_labels() {
    for text in [
        "3 5\n1 3 2 1 1 1 2\n4 3 2 1 3 2 3\n2 1 2 2 1 3 1\n0 3 1 2 2\n3 2 2 3 2 3 3",
        "<puzzle size=\"3\">\n<cage op=\"+\">\n<cell/>\n</cage>\n</puzzle>",
        "import sys\nimport time\n\ndef main():\n    pass",
        "3\nsome words here\nand more\n",
        "1 2 3\n2 3 1\n3 1 2",
    ] {
        let error = parse(text).unwrap_err();
        assert_eq!(error.kind(), format::ReadErrorKind::UnknownFormat, "{text}");
    }
}

#[test]
fn cages_are_found_in_source_code() {
    let list = "[+(3, [1-1, 1-2]), /(3, 1-3, 2-3), -(1, 2-1, 3-1), +(3, [2-2]), *(2, [3-2, 3-3])]";
    for text in [
        format!("case(3, {list})."),
        format!("| ?- kenken(3, {list}, T)."),
        format!("% My homework\n:- use_module(library(clpfd)).\n/* a\n note */\nrow(R) :-\n  length(R, 3).\n\ncase(3, % size\n{list}).\nmain :-\n  case(N, C),\n  write(N).\n"),
        "cages = [(((0,0),(0,1)),'+',3), (((0,2),(1,2)),'/',3),\n(((1,0),(2,0)),'-',1), (((1,1),),'.',3), (((2,1),(2,2)),'*',2)]".into(),
        "[Cage(3, Op.Add, [(1,1),(1,2)]), Cage(3, Op.Divide, [(1,3),(2,3)]), Cage(1, Op.Subtract, [(2,1),(3,1)]), Cage(3, None, [(2,2)]), Cage(target=2, op='*', cells=[(3,2),(3,3)])]".into(),
    ] {
        assert_eq!(parse(&text), Ok(example()), "{text}");
    }
    assert_eq!(read(format!("a(3, {list}).\nb(3, {list}).").as_bytes()), vec![Ok(example()); 2]);
    let fault = |text: String| parse(&text).unwrap_err().message().to_owned();
    assert!(fault(format!("a(3, {}", &list[..40])).contains("cut off"));
    assert!(fault(format!("a(3, {}).", list.replace("2-2", "1-1"))).contains("two cages"));
    assert_eq!(fault(format!("a(3, {}).", list.replace("2-2", "2"))), "this is not a cage");
}

#[test]
fn a_drawing_may_have_heavy_walls_and_light_lines() {
    let drawing = "┏━━━┯━━━┳━━━┓\n┃3+ │   ┃3÷ ┃\n┣━━━╈━━━╉───┨\n┃1− ┃3  ┃   ┃\n┠───╊━━━╇━━━┫\n┃   ┃2 ×│   ┃\n┗━━━┻━━━┷━━━┛";
    assert_eq!(parse(drawing), Ok(example()));
}

#[test]
fn a_saved_game_of_keen_gives_its_puzzle_and_its_digits() {
    let moves = "MOVE    :6:R0,0,2\nRESTART :19:a_3aa_a_,a3d3s1a3m2\nMOVE    :6:R2,0,3\nMOVE    :6:P0,1,2\n\
        MOVE    :6:R1,1,1\nMOVE    :6:R1,1,0\nMOVE    :1:M\nSOLVE   :10:S123231312\n";
    let saved = |position| format!("{SAVE}NSTATES :1:9\nSTATEPOS:1:{position}\n{moves}");
    for (position, rows) in [
        (1, ". . .\n. . .\n. . ."),
        (2, "2 . .\n. . .\n. . ."),
        (8, ". . 3\n. . .\n. . ."),
        (9, "1 2 3\n2 3 1\n3 1 2"),
    ] {
        let entry = entry(&saved(position), ReadOptions::new()).unwrap();
        assert_eq!((entry.puzzle(), entry.grid().unwrap().to_string()), (&example(), rows.into()));
        assert_eq!(parse_grid(saved(position).as_bytes(), &example()).unwrap().to_string(), rows);
    }
    let other = parse("3:f_6,a6a6a6").unwrap();
    assert!(
        parse_grid(saved(1).as_bytes(), &other).unwrap_err().message().contains("another puzzle")
    );
    assert!(parse(&saved(10)).unwrap_err().message().contains("cut off"));
    assert!(parse(&saved(1).replace("Keen", "Solo")).unwrap_err().message().contains("`Solo`"));
}

#[test]
fn a_seed_is_named_as_one_in_any_link() {
    for text in [
        "6dn%23123",
        "https://example.org/keen.html#6dn%23123",
        "sgtpuzzles:keen:6dn#123",
        "sgtpuzzles:keen:6dn%23123",
    ] {
        assert!(is_keen_id(text) && parse(text).unwrap_err().message().contains("seed"), "{text}");
    }
}

#[test]
fn row_numbers_are_dropped_with_a_warning() {
    let clues = "A,3+\nB,3/\nC,1-\nD,3\nE,2x";
    for (grid, warnings) in [
        ("1,A,A,B\n2,C,D,B\n3,C,E,E", 1),
        (",A,B,C\n1,A,A,B\n2,C,D,B\n3,C,E,E", 2),
        ("\t0\t1\t2\n0\tA\tA\tB\n1\tC\tD\tB\n2\tC\tE\tE", 2),
    ] {
        let entry = entry(&format!("{grid}\n{clues}"), ReadOptions::new()).unwrap();
        assert_eq!(entry.puzzle(), &example(), "{grid}");
        let kinds: Vec<_> = entry.warnings().iter().map(format::Warning::kind).collect();
        assert_eq!(kinds, vec![format::WarningKind::Headings; warnings], "{grid}");
    }
    assert!(parse(&format!("1,A,A,B\n3,C,D,B\n2,C,E,E\n{clues}")).is_err());
}

#[test]
fn a_table_of_cages_may_have_row_numbers() {
    let pandas = ",target,op,cells\n0,3,+,\"[(0, 0), (0, 1)]\"\n1,3,/,\"[(0, 2), (1, 2)]\"\n\
        2,1,-,\"[(1, 0), (2, 0)]\"\n3,3,,\"[(1, 1)]\"\n4,2,*,\"[(2, 1), (2, 2)]\"\n";
    let sheet = "1;+;3;A1 B1\n2;/;3;C1 C2\n3;-;1;A2 A3\n4;=;3;B2\n5;*;2;B3 C3\n";
    for text in [pandas, sheet] {
        let entry = entry(text, ReadOptions::new()).unwrap();
        assert_eq!(entry.puzzle(), &example());
        assert!(entry.warnings()[0].to_string().contains("row numbers"), "{text}");
        assert_eq!(read(format!("{text}\n{text}").as_bytes()), [Ok(example()), Ok(example())]);
    }
    let error = parse(&pandas.replace("(2, 2)", "(2, 1)")).unwrap_err();
    assert_eq!(error.line(), Some(6), "{error}");
    let rising_targets = "1 - a2 a3\n2 * b3 c3\n3 / c1 c2\n3 + a1 b1\n3 = b2";
    let entry = entry(rising_targets, ReadOptions::new()).unwrap();
    assert_eq!((entry.puzzle(), entry.warnings()), (&example(), &[][..]));
}
