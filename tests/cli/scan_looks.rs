//! Grids that are hard to tell from what is around them, and cages that have no walls.

use crate::common::{one_cage, run};
use crate::drawings::{Drawn, Pdf, SIX};
use crate::pictures::{FOUR, Pixels, WHITE, assert_reads, assert_shows};

const GREYS: [&str; 5] = ["0.9 g", "0.82 g", "0.74 g", "0.66 g", "0.58 g"];
/// These are equally bright.
const COLOURS: [&str; 5] =
    ["1 0.7 0.8 rg", "0.6 0.9 0.8 rg", "0.8 0.76 1 rg", "0.8 0.86 0.5 rg", "0.8 0.8 0.8 rg"];

fn page(drawing: &str, size: [usize; 2]) -> Vec<u8> {
    Pdf { size: Some(size), drawing, ..Pdf::default() }.file()
}

#[test]
fn cages_that_differ_only_in_colour() {
    let six = Drawn::new(SIX);
    for (colours, lines, in_page) in [
        (GREYS, six.lines(), ""),
        (GREYS, String::new(), ""),
        (COLOURS, six.lines(), ""),
        (COLOURS, six.lines(), "/Rotate 90"),
        (COLOURS, six.borders(|_| (), 0.5), ""),
    ] {
        let drawing = &(six.fills(&colours) + &lines + &six.clues());
        let file = Pdf { drawing, in_page, ..Pdf::default() }.file();
        let [reading] = run(&["scan", "--json"], file).json().try_into().unwrap();
        assert_shows(&reading, SIX);
        let doubts = reading["doubts"].as_array().unwrap();
        assert!(doubts.iter().all(|doubt| doubt["neighbour"].is_null()), "{reading}");
    }
}

#[test]
fn ink_shows_on_a_transparent_background() {
    let four = Pixels::printed(FOUR, None);
    let dark = Pixels::from_fn(four.width, four.height, |x, y| !four.at(x, y));
    // Only the paper is made transparent, which leaves a fringe around the ink.
    assert_reads(four.gif_without(Some(WHITE)), FOUR);
    assert_reads(dark.gif_without(Some(0)), FOUR);
    for ink in [0, WHITE] {
        assert_reads(four.bmp_of(|shade| [ink, ink, ink, !shade]), FOUR);
    }
}

/// Sums of two or three cells along each row of a Sudoku's solution.
fn killer() -> String {
    let cage = |row: usize, columns: std::ops::Range<usize>| {
        let target: usize = columns.clone().map(|at| (3 * row + row / 3 + at) % 9 + 1).sum();
        let cells: Vec<_> = columns.map(|column| [row, column]).collect();
        serde_json::json!({"op": "+", "target": target, "cells": cells})
    };
    let cuts = [[0, 2, 4, 7, 9], [0, 3, 5, 7, 9], [0, 2, 5, 7, 9]];
    let row =
        |row: usize| (0..4).map(move |at| cage(row, cuts[row % 3][at]..cuts[row % 3][at + 1]));
    serde_json::json!({"size": 9, "cages": (0..9).flat_map(row).collect::<Vec<_>>()}).to_string()
}

#[test]
fn a_killer_sudoku_is_named_and_passed_over() {
    let killer = Drawn::at(&killer(), [20, 20, 40]);
    let boxes = killer.borders(|cell| (cell.row() / 3, cell.column() / 3), 2.5);
    let outline = |cage: cagework::Cage| {
        let [x, y] = killer.corner(cage.first_cell());
        format!("{} {} {} 34 re ", x + 3, y + 3, 40 * cage.cells().len() - 6)
    };
    let outlines: String = killer.puzzle.cages().map(outline).collect();
    let sums = killer.clues_with(|_, _| String::new());
    let drawing = format!("{}{boxes}{sums}q 0 J 0.5 w [2 2] 0 d {outlines}S Q\n", killer.lines());

    let alone = run(&["scan"], page(&drawing, [400; 2]));
    assert_eq!((alone.exit, alone.stdout.as_str()), (2, ""));
    alone.assert_note("it is a Killer Sudoku");
    let both = drawing + &Drawn::at(SIX, [420, 20, 60]).whole();
    let beside = run(&["scan", "--json"], page(&both, [800, 400]));
    let [reading] = beside.json().try_into().unwrap();
    assert_shows(&reading, SIX);
    beside.assert_note("a Killer Sudoku was passed over");
}

/// A 6×6 whose first four cells can be filled in two ways.
const TWO_WAYS: &str = "6\nAABBCC\nAADDEE\nFFGGHH\nIIJJKK\nLLMMNN\nOOPPQQ\n\
    A:6+ B:12x C:11+ D:7+ E:30x F:12x G:11+ H:2/ I:7+ J:30x K:3+ L:11+ M:2/ N:12x O:30x P:3+ Q:7+";

#[test]
fn a_grid_that_touches_the_edge_is_read_though_it_has_several_solutions() {
    let grid = Drawn::at(TWO_WAYS, [10, 140, 60]);
    // The top of its border is off the page, and a dark band with a keypad is below it.
    let keys: String = (0..4).map(|key| format!("{} 30 80 60 re ", 20 + 88 * key)).collect();
    let file = page(&format!("{} 0 0 380 140 re f 0.6 g {keys}f", grid.whole()), [380, 498]);
    for flags in [&[][..], &["--corners", "10,0,370,0,370,358,10,358"]] {
        let [reading] =
            run(&[&["scan", "--json"], flags].concat(), &file).json().try_into().unwrap();
        assert_eq!(reading["status"], "multiple", "{reading}");
        assert_eq!(
            run(&["convert"], reading.to_string()).stdout,
            run(&["convert"], TWO_WAYS).stdout
        );
    }
}

#[test]
fn a_margin_as_wide_as_a_cell_is_not_taken_for_a_line() {
    for (text, place) in [(SIX, [0, 60, 60]), (SIX, [60, 0, 60]), (TWO_WAYS, [0, 60, 60])] {
        let file = page(&Drawn::at(text, place).whole(), [420; 2]);
        assert_eq!(run(&["scan"], file).stdout, run(&["convert"], text).stdout);
    }
}

#[test]
fn given_corners_that_take_in_a_margin_are_obeyed_and_doubted() {
    let caption = "BT /F 15 Tf 386 422 Td (49+) Tj ET 2.5 w 20 20 420 420 re S";
    let file = page(&(Drawn::at(SIX, [20, 80, 60]).whole() + caption), [460; 2]);
    let read = run(&["scan", "--json", "--corners", "20,20,440,20,440,440,20,440"], file);
    let [reading] = read.json().try_into().unwrap();
    assert_eq!(reading["size"], 7, "{reading}");
    assert_eq!(reading["doubts"][0]["corners"], true, "{reading}");
}

#[test]
fn a_grid_of_over_20_cells_a_side_is_too_large() {
    for size in [21, 30] {
        let grid = Drawn::at(&one_cage(size, "vast"), [20, 20, 24]);
        let refused = run(&["scan"], page(&grid.whole(), [40 + 24 * size; 2]));
        assert_eq!(refused.exit, 2);
        refused.assert_note(&format!("the grid is {size}×{size}"));
    }
}
