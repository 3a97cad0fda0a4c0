//! A grid drawn in characters, with each clue in the top line of a cell.
//!
//! ```text
//! +----+----+
//! |3+       |
//! +----+----+
//! |2   |1   |
//! +----+----+
//! ```
//!
//! Where a drawing has both heavy and light strokes inside it, the heavy ones are its walls.

use std::collections::BTreeSet;
use std::rc::Rc;

use crate::format::decode::line::TextLine;
use crate::format::entry::ReadResult;
use crate::format::text::fit::Fit;
use crate::format::text::header::Header;
use crate::format::text::landmarks;
use crate::format::text::lines::Lines;
use crate::format::text::syntax::clues;
use crate::format::text::walled_grid::WalledGrid;
use crate::{Cell, MAX_SIZE};

const LIGHT: &str = "-|─│";
const HEAVY: &str = "=━┃═║";
/// A border and some lines of text for each row of the largest grid.
const MAX_LINES: usize = 8 * MAX_SIZE;

fn is_drawn(character: char) -> bool {
    matches!(character, '+' | '-' | '=' | '|' | '─'..='╿')
}

fn is_upright(character: char) -> bool {
    is_drawn(character) && !"-=─━═┄┈╌".contains(character)
}

/// A line between two rows of cells.
fn is_border(line: &TextLine) -> bool {
    let text = line.text();
    text.chars().all(|c| is_drawn(c) || c.is_whitespace())
        && text.chars().any(|c| !" \t|│┃║┆┊╎".contains(c))
}

pub(super) fn read(lines: &mut Lines, header: &Header) -> Fit {
    let start = *lines;
    let is_framed =
        |line: &TextLine| line.text().starts_with(is_upright) && line.text().ends_with(is_upright);
    let is_top = |line: &TextLine| is_framed(line) && is_border(line) && line.text().len() > 2;
    let Some(top) = lines.take_if(is_top) else { return Fit::Unlike };
    if landmarks::answer_grid(start).is_some() {
        return Fit::Unlike;
    }
    let mut drawn = vec![top];
    // Two borders in a row are the bottom of this grid and the top of another.
    while let Some(line) = lines.take_if(|line| {
        is_framed(line)
            && drawn.len() < MAX_LINES
            && !(is_border(line) && is_border(&drawn[drawn.len() - 1]))
    }) {
        drawn.push(line);
    }
    let has_clue = drawn.iter().any(|line| !is_border(line) && clues::shows_operator(line));
    match drawn.len() {
        ..3 => Fit::Unlike,
        _ => Fit::faulty_if(has_clue, build(lines, header, &drawn)),
    }
}

fn build(lines: &mut Lines, header: &Header, drawn: &[Rc<TextLine>]) -> ReadResult {
    let borders: Vec<usize> = (0..drawn.len()).filter(|&index| is_border(&drawn[index])).collect();
    let characters: Vec<Vec<(usize, char)>> =
        drawn.iter().map(|it| it.text().char_indices().collect()).collect();
    let corners = borders.iter().flat_map(|&index| {
        (0..).zip(&characters[index]).filter(|(_, (_, c))| is_upright(*c)).map(|(column, _)| column)
    });
    let edges: Vec<usize> = corners.collect::<BTreeSet<_>>().into_iter().collect();
    let size = borders.len() - 1;
    if let Some(index) = characters.iter().position(|line| line.len() != characters[0].len()) {
        let message = "this line of the drawing is not as long as the first";
        return Err(drawn[index].end().error(message));
    }
    if edges.len() != size + 1 || borders[size] + 1 != drawn.len() || size > MAX_SIZE {
        let (last, columns) = (&drawn[drawn.len() - 1], edges.len() - 1);
        let message = format!("this drawing is {columns} cells wide and {size} high");
        let help = "draw a square grid, up to 32×32, with a `+` at each corner";
        return Err(last.end().error(message).with_help(help));
    }

    // The stroke between two neighbours is in the middle of the edge that they share.
    let stroke = |a: Cell, b: Cell| {
        let (row, column) = (a.row().max(b.row()), a.column().max(b.column()));
        match a.row() == b.row() {
            true => characters[borders[row] + 1][edges[column]].1,
            false => characters[borders[row]][edges[column].midpoint(edges[column + 1])].1,
        }
    };
    let has_heavy =
        Cell::all(size).any(|a| a.neighbours(size).any(|b| HEAVY.contains(stroke(a, b))));
    let has_heavy_upright = characters[1].iter().any(|&(_, c)| HEAVY.contains(c) && is_upright(c));
    let is_open = |a: Cell, b: Cell| {
        // ASCII has `=` but no heavy upright stroke, so there `|` is always a wall.
        let light_is_open = has_heavy && (has_heavy_upright || a.row() != b.row());
        !HEAVY.contains(stroke(a, b)) && (light_is_open || !LIGHT.contains(stroke(a, b)))
    };
    let text = |cell: Cell| {
        let index = borders[cell.row()] + 1;
        let byte = |column: usize| characters[index][column].0;
        let (left, right) = (edges[cell.column()] + 1, edges[cell.column() + 1]);
        (&*drawn[index], drawn[index].text()[byte(left)..byte(right)].trim())
    };
    let place = |cell: Cell| text(cell).0.place(text(cell).1);
    let clue = |cell: Cell| {
        let (line, text) = text(cell);
        let found = match text.split_whitespace().collect::<Vec<_>>()[..] {
            [] => return Ok(None),
            [first, second] => clues::spaced(line, first, second),
            _ => None,
        };
        Ok(Some(found.map_or_else(|| clues::clue(line, text), Ok)?.clue))
    };
    let help = "check its walls, and leave your own digits out of the drawing";
    WalledGrid { size, is_open: &is_open, clue: &clue, place: &place, help }
        .finish(lines, header, &drawn[0])
}
