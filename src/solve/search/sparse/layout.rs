//! How a puzzle is cut into parts, and where each part meets each line.
//!
//! A part is a listed cage, or one cell of a cage that is not listed. Each line has a slot for each
//! part that crosses it. Lines are numbered rows first, then columns.

use std::ops::Range;

use super::big_cage::BigCage;
use crate::limits::Budget;
use crate::solve::kernel::List;
use crate::solve::search::changes::Changes;
use crate::solve::tables::Tables;
use crate::solve::tables::fillings::{Shape, lane_place};
use crate::{Cell, MAX_SIZE, Puzzle};

pub(super) const MAX_LINES: usize = 2 * MAX_SIZE;
/// Bounds one puzzle's memory: once its lists hold this many words, only short ones are added.
const MAX_LISTED_WORDS: usize = 1 << 21;

/// Where one lane of a part's mask belongs.
#[derive(Clone, Copy)]
pub(super) struct Lane {
    pub(super) slot: u16,
    pub(super) line: u8,
    pub(super) word: u8,
    pub(super) shift: u8,
}

pub(super) struct Part {
    pub(super) shape: Shape,
    lanes: Range<usize>,
    pub(super) words: usize,
    pub(super) table: List,
}

#[derive(Default)]
pub(super) struct Layout {
    pub(super) size: usize,
    pub(super) parts: Vec<Part>,
    lanes: Vec<Lane>,
    /// Each line's slots run from its entry here to the next.
    first_slots: Vec<usize>,
    pub(super) slot_owners: Vec<u16>,
    cell_owners: Vec<u16>,
}

/// A cage that is not listed, and the parts that are its cells.
pub(super) type Unlisted = (BigCage, Range<usize>);

impl Layout {
    pub(super) fn load(
        &mut self,
        puzzle: &Puzzle,
        changes: Changes,
        tables: &mut Tables,
        budget: &Budget,
    ) -> Vec<Unlisted> {
        let digits = puzzle.digits().values();
        self.size = puzzle.size();
        self.parts.clear();
        self.cell_owners.resize(self.size * self.size, 0);
        let (mut unlisted, mut listed_words) = (Vec::new(), 0);
        for cage in puzzle.cages() {
            let (first_part, counts) = (self.parts.len(), !changes.ignores(cage));
            if counts
                && (listed_words < MAX_LISTED_WORDS || cage.cells().len() <= 2)
                && changes.banned.is_none_or(|(cell, _)| !cage.cells().contains(&cell))
                && let Some(shape) = Shape::of(cage.cells())
                && let Some(table) = tables.list(shape, Some(cage.clue()), digits, budget)
            {
                listed_words += table.len as usize * shape.words(self.size);
                self.add_part(cage.cells(), shape, table);
                continue;
            }
            for cell in cage.cells().chunks(1) {
                let shape = Shape::of(cell).expect("one cell has a shape");
                let table =
                    tables.list(shape, None, digits, budget).expect("one cell can be listed");
                self.add_part(cell, shape, table);
            }
            if counts {
                unlisted.push((BigCage::new(cage, digits), first_part..self.parts.len()));
            }
        }
        self.number_slots();
        unlisted
    }

    fn add_part(&mut self, cells: &[Cell], shape: Shape, table: List) {
        for cell in cells {
            self.cell_owners[cell.index(self.size)] = self.parts.len() as u16;
        }
        let first_lane = self.parts.last().map_or(0, |part| part.lanes.end);
        let lanes = first_lane..first_lane + shape.lanes();
        self.parts.push(Part { shape, lanes, words: shape.words(self.size), table });
    }

    fn number_slots(&mut self) {
        let size = self.size;
        let lines = |part: &Part| {
            let Shape { top, left, height, width, .. } = part.shape;
            (top..top + height).chain(size + left..size + left + width)
        };
        let mut next_slots = [0; MAX_LINES + 1];
        for line in self.parts.iter().flat_map(lines) {
            next_slots[line + 1] += 1;
        }
        for line in 0..2 * size {
            next_slots[line + 1] += next_slots[line];
        }
        self.first_slots.clear();
        self.first_slots.extend(&next_slots[..=2 * size]);
        self.slot_owners.resize(next_slots[2 * size], 0);
        self.lanes.clear();
        for (index, part) in self.parts.iter().enumerate() {
            for (lane, line) in lines(part).enumerate() {
                let (slot, (word, shift)) = (next_slots[line], lane_place(lane, size));
                next_slots[line] += 1;
                self.slot_owners[slot] = index as u16;
                let (line, word, shift) = (line as u8, word as u8, shift as u8);
                self.lanes.push(Lane { slot: slot as u16, line, word, shift });
            }
        }
    }

    #[inline(always)]
    pub(super) fn lanes_of(&self, part: usize) -> &[Lane] {
        &self.lanes[self.parts[part].lanes.clone()]
    }

    #[inline(always)]
    pub(super) fn slots_in(&self, line: usize) -> Range<usize> {
        self.first_slots[line]..self.first_slots[line + 1]
    }

    /// The slots of the cell's part in its row and its column.
    pub(super) fn slots_at(&self, cell: Cell) -> [usize; 2] {
        let Part { shape, lanes, .. } =
            &self.parts[usize::from(self.cell_owners[cell.index(self.size)])];
        [cell.row() - shape.top, shape.height + cell.column() - shape.left]
            .map(|lane| self.lanes[lanes.start + lane].slot.into())
    }
}
