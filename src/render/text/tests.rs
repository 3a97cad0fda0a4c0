use super::*;
use crate::{Digits, Op};

fn wide_puzzle() -> Puzzle {
    Puzzle::builder(2)
        .digits(Digits::new([-10, 7]).unwrap())
        .cage(Op::Multiply, 1_234_567, [(0, 0), (0, 1)])
        .cage(Op::Subtract, -17, [(1, 0), (1, 1)])
        .build()
        .unwrap()
}

#[test]
fn marks_show_without_colour_and_long_clues_wrap() {
    let (puzzle, marked) = (wide_puzzle(), [Cell::new(0, 0), Cell::new(1, 1)]);
    let grid = Grid::from_rows([[Some(-10), Some(7)], [Some(7), None]]).unwrap();
    let drawing = TextDrawing::new(&puzzle).grid(&grid).marked(&marked).max_width(16);
    let expected = [
        "     c1    c2",
        "   ┏━━━━━┯━━━━━┓",
        "   ┃12345┊     ┃",
        "   ┃67×  ┊     ┃",
        "r1 ┃[-10]┊   7 ┃",
        "   ┣━━━━━┿━━━━━┫",
        "   ┃-17− ┊     ┃",
        "r2 ┃   7 ┊[   ]┃",
        "   ┗━━━━━┷━━━━━┛",
    ];
    assert_eq!(drawing.to_string(), expected.join("\n"));
}

#[test]
#[cfg(feature = "cli")]
fn a_compact_drawing_has_its_clues_in_the_walls() {
    let (puzzle, marked) = (wide_puzzle(), [Cell::new(0, 0)]);
    let grid = Grid::from_rows([[Some(-10), Some(7)], [Some(7), None]]).unwrap();
    let expected = [
        "       c1       c2",
        "   ┏1234567×┯━━━━━━━━┓",
        "r1 ┃ [-10]  ┊    7   ┃",
        "   ┣-17− ━━━┿━━━━━━━━┫",
        "r2 ┃    7   ┊        ┃",
        "   ┗━━━━━━━━┷━━━━━━━━┛",
    ];
    let drawing = TextDrawing::new(&puzzle).grid(&grid).marked(&marked).compact();
    assert_eq!(drawing.to_string(), expected.join("\n"));
}

#[test]
fn every_line_is_as_wide_as_promised() {
    let puzzle = wide_puzzle();
    for (room, width) in [(0, 9), (12, 11), (usize::MAX, 19)] {
        let drawing = TextDrawing::new(&puzzle).max_width(room);
        assert_eq!(drawing.width(), width);
        assert!(drawing.to_string().lines().all(|line| line.chars().count() == width));
    }
}

#[test]
fn colour_changes_no_character() {
    let puzzle = wide_puzzle();
    let coloured = TextDrawing::new(&puzzle).colour(true).to_string();
    let stripped = [FAINT, CLUE, PLAIN].iter().fold(coloured.clone(), |t, c| t.replace(c, ""));
    assert_ne!(coloured, stripped);
    assert_eq!(stripped, TextDrawing::new(&puzzle).to_string());
}

#[test]
fn candidates_keep_their_places_and_a_lone_one_does_not_look_like_a_digit() {
    let puzzle = Puzzle::builder(2).cage(Op::Add, 6, [(0, 0), (0, 1), (1, 0), (1, 1)]).build();
    let (puzzle, marked) = (puzzle.unwrap(), [Cell::new(0, 1)]);
    let grid = Grid::from_rows([[Some(1), None], [None, None]]).unwrap();
    let candidates = |cell: Cell| [&[1][..], &[2], &[1, 2], &[]][cell.index(2)];
    let drawing = TextDrawing::new(&puzzle).grid(&grid).candidates(candidates).marked(&marked);
    let expected = [
        "     c1    c2",
        "   ┏━━━━━┯━━━━━┓",
        "   ┃6+   ┊     ┃",
        "r1 ┃  1  ┊[·2] ┃",
        "   ┠┄┄┄┄┄┼┄┄┄┄┄┨",
        "   ┃     ┊     ┃",
        "r2 ┃ 12  ┊ ··  ┃",
        "   ┗━━━━━┷━━━━━┛",
    ];
    assert_eq!(drawing.to_string(), expected.join("\n"));
}

#[test]
fn every_candidate_shows_at_any_width() {
    for (size, room, fits) in [(9, 80, true), (9, 58, true), (9, 40, false), (12, 140, true)] {
        let cells = (0..size * size).map(|index| (index / size, index % size));
        let puzzle = Puzzle::builder(size).cage(Op::Add, 0, cells).build().unwrap();
        let candidates = |_| puzzle.digits().values();
        let drawing =
            TextDrawing::new(&puzzle).candidates(candidates).numbered(true).max_width(room);
        assert_eq!(drawing.width() <= room, fits);
        let text = drawing.to_string();
        assert!(text.lines().skip(1).all(|line| line.chars().count() == drawing.width()));
        assert_eq!(text.matches('9').count(), size * size + ["r9", "c9"].len());
    }
}
