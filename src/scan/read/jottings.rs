//! A close look at what the player has written: a large digit, or else pencil marks.

use std::sync::LazyLock;

use super::network::{Network, softmax};
use super::patches::{self, EntryBox};
use super::{CellView, Glance};
use crate::Cell;
use crate::scan::evidence::{Entry, Jotting};
use crate::scan::quantile::quantile;

static ENTRIES: LazyLock<Network> = LazyLock::new(|| Network::load(include_bytes!("entries.bin")));
static MARKS: LazyLock<Network> = LazyLock::new(|| Network::load(include_bytes!("marks.bin")));

/// A digit or marks that are less likely than this at a glance get no close look.
const SURELY_BLANK: f32 = 0.02;
/// A digit that is less likely than this gets two more looks, one larger and one smaller.
const SURELY_READ: f32 = 0.999;
/// The glance's share in the reading of a digit. It sees less, but sees the whole cell.
const GLANCE_SHARE: f32 = 0.3;
/// Ink that is less likely than this to be a digit, or a mark, is passed over.
const WORTH_A_WORD: f32 = 0.2;
/// A digit is a lone pencil mark if it has less than this share of the others' height.
const SMALLEST_ENTRY: f32 = 0.62;
/// In shares of the cell's height.
const TALLEST_MARK: f32 = 0.33;
/// The logarithm of the odds that an exactly upright line is a cursor, or any other line a 1.
const CURSOR_OR_ONE: f32 = 3.0;

impl Glance<'_> {
    /// `clue_end` says how far across a cell its clue reaches, if it has one.
    pub(in crate::scan) fn jottings(&self, clue_end: impl Fn(Cell) -> Option<f32>) -> Vec<Jotting> {
        let filled = self.cells.iter().filter(|view| view.entry.chance_of_none() < 0.5);
        let heights: Vec<f32> = filled.map(|view| view.entry_box.height).collect();
        let usual_height = if heights.is_empty() { 0.0 } else { quantile(heights, 0.6) };
        let jotting = |(cell, view)| self.jotting(cell, view, usual_height, clue_end(cell));
        Cell::all(self.size).zip(&self.cells).map(jotting).collect()
    }

    fn jotting(
        &self,
        cell: Cell,
        view: &CellView,
        usual_height: f32,
        clue_end: Option<f32>,
    ) -> Jotting {
        let entry = self.entry(cell, view);
        let chance = entry.map_or(0.0, |entry| 1.0 - entry.chance_of_none());
        let height = view.entry_box.height;
        let number = entry.and_then(|entry| entry.likeliest()).map(|(number, _)| number);
        // How many clear marks it takes for the cell to be marked, and not filled.
        let marks_needed = match number {
            None => (view.marks > SURELY_BLANK).then_some(1 + usize::from(chance > WORTH_A_WORD)),
            Some(_) if height < SMALLEST_ENTRY * usual_height => Some(1),
            Some(_) if view.marks > 1.0 - view.entry.chance_of_none() => Some(1),
            // Two small figures may be one digit of a large puzzle.
            Some(10..) if self.size >= 10 => None,
            Some(_) => (height < TALLEST_MARK).then_some(2),
        };
        let marks = marks_needed.map(|_| self.marks(cell, view, clue_end));
        let above = |least| marks.iter().flatten().filter(|&&chance| chance > least).count();
        match (entry, marks) {
            (_, Some(marks)) if Some(above(0.5)) >= marks_needed => Jotting::Marks(marks),
            (Some(entry), _) if chance > WORTH_A_WORD => Jotting::Entry(entry),
            (_, Some(marks)) if above(WORTH_A_WORD) > 0 || view.marks > 1.0 - WORTH_A_WORD => {
                Jotting::Marks(marks)
            }
            _ => Jotting::Nothing,
        }
    }

    fn entry(&self, cell: Cell, view: &CellView) -> Option<Entry> {
        if 1.0 - view.entry.chance_of_none() < SURELY_BLANK {
            return None;
        }
        let patch = |scale: f32| {
            let around = EntryBox { height: view.entry_box.height * scale, ..view.entry_box };
            patches::entry_patch(&self.flat, cell, around, self.contrast)
        };
        let look = |patch| softmax(&ENTRIES.run(patch).values);
        let first = patch(1.0);
        let is_ruled = patches::is_ruled(&first);
        let mut looks = vec![look(first)];
        if looks[0].iter().all(|&chance| chance < SURELY_READ) {
            looks.extend([0.9, 1.12].map(patch).map(look));
        }
        let score = |(class, glanced): (usize, f32)| {
            let seen = looks.iter().map(|look| look[class]).sum::<f32>() / looks.len() as f32;
            (1.0 - GLANCE_SHARE) * (seen + 1e-12).ln() + GLANCE_SHARE * (glanced + 1e-12).ln()
        };
        let mut scores: Vec<f32> = view.entry.0.into_iter().enumerate().map(score).collect();
        // The networks cannot tell a text cursor from a 1 that is a plain stroke.
        if is_ruled {
            scores[1] -= CURSOR_OR_ONE;
        } else if (2..10).all(|digit| scores[digit] < scores[1] - CURSOR_OR_ONE) {
            scores[Entry::NUMBERS.end as usize] -= CURSOR_OR_ONE;
        }
        Some(Entry::new(&softmax(&scores)))
    }

    /// For each digit, the probability that it is marked anywhere but in the clue.
    fn marks(&self, cell: Cell, view: &CellView, clue_end: Option<f32>) -> [f32; 10] {
        let found = MARKS.run(patches::marks_patch(&self.flat, cell, self.contrast));
        let clue_bottom = view.band.middle + view.band.height / 2.0;
        let mut odds = [0.0; 10];
        for (place, scores) in found.values.chunks_exact(found.channels).enumerate() {
            let [x, y] = [place % found.width, place / found.width]
                .map(|at| (at as f32 + 0.5) / found.width as f32);
            if clue_end.is_none_or(|end| x > end || y > clue_bottom) {
                odds.iter_mut()
                    .zip(scores)
                    .for_each(|(odds, score)| *odds += score.min(30.0).exp());
            }
        }
        odds.map(|odds| odds / (1.0 + odds))
    }
}
