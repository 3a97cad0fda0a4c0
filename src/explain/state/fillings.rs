//! The ways to fill one cage that its cells' candidates still allow.

use std::ops::Range;

use smallvec::{SmallVec, smallvec};

use super::share::{KnownShares, Places};
use crate::bits::ones;
use crate::solve::multisets::{self, MAX_LISTED_CELLS};
use crate::{Cage, Cell, Clue};

/// A cage with more fillings than this waits until its candidates have thinned.
const MAX_FILLINGS: usize = 20_000;
/// Counting combinations stops here: past it, they are just "many".
const MANY: usize = 12;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Listed {
    NotYet,
    /// From the clue alone.
    AtStart,
    /// From the candidates that the cells had at some later time.
    Later,
}

/// A line that a cage crosses, with the places among its cells of those that lie in it.
type Crossing = (usize, Places);

/// A filling is a digit position for each of the cage's cells.
#[derive(Clone)]
pub(crate) struct Fillings {
    pub(crate) clue: Clue,
    /// Indices in reading order.
    pub(crate) cells: Vec<usize>,
    pub(crate) lines: Vec<Crossing>,
    /// A bit for each of `lines`.
    pub(crate) line_mask: u64,
    /// From its first row to its last, and the same for columns.
    pub(crate) spans: [Range<usize>; 2],
    pub(crate) listed: Listed,
    /// The live fillings, then the dead.
    digits: Vec<u8>,
    live: usize,
    /// Whether `support`, `sure` and `combinations` are those of the live fillings.
    is_tallied: bool,
    /// For each cell, the digits that live fillings give it.
    pub(crate) support: Vec<u32>,
    /// For each of `lines`, the digits that every live filling puts there.
    pub(crate) sure: Vec<u32>,
    /// How many multisets the live fillings have, up to [`MANY`].
    pub(crate) combinations: usize,
    /// Kept until the fillings change, since band arithmetic asks again and again.
    pub(crate) shares: KnownShares,
    /// The last step that listed its combinations to the reader.
    pub(crate) listed_in: Option<u32>,
    /// The steps that ruled out fillings which the candidates allowed.
    pub(crate) narrowed_in: Vec<u32>,
}

/// The digits that `filling` has at these places.
#[inline]
pub(crate) fn digits_at(filling: &[u8], places: &[usize]) -> u32 {
    places.iter().fold(0, |digits, &place| digits | 1 << filling[place])
}

/// Whether each of `cells` has its digit of `filling` as a candidate.
#[inline]
pub(crate) fn is_allowed(cells: &[usize], filling: &[u8], candidates: &[u32]) -> bool {
    let held = cells.iter().zip(filling);
    held.fold(true, |all, (&cell, digit)| all & (candidates[cell] >> digit & 1 == 1))
}

/// Counts a live filling towards [`Fillings::support`] and [`Fillings::sure`], or copies of them.
#[inline]
pub(crate) fn tally(filling: &[u8], lines: &[Crossing], support: &mut [u32], sure: &mut [u32]) {
    support.iter_mut().zip(filling).for_each(|(support, digit)| *support |= 1 << digit);
    sure.iter_mut().zip(lines).for_each(|(sure, line)| *sure &= digits_at(filling, &line.1));
}

impl Fillings {
    pub(crate) fn new(cage: Cage, values: &[i64]) -> Self {
        let (size, cells) = (values.len(), cage.cells());
        let mut lines: Vec<Crossing> = Vec::with_capacity(cells.len() + 1);
        for (place, cell) in cells.iter().enumerate() {
            for line in [cell.row(), size + cell.column()] {
                match lines.iter_mut().find(|known| known.0 == line) {
                    Some((_, places)) => places.push(place),
                    None => lines.push((line, smallvec![place])),
                }
            }
        }
        let spans = [0..size, size..2 * size].map(|all| {
            let own = lines.iter().map(|line| line.0).filter(|line| all.contains(line));
            own.fold(all.end..all.start, |span, line| span.start.min(line)..span.end.max(line + 1))
        });
        let mut fillings = Self {
            clue: cage.clue(),
            cells: cells.iter().map(|cell| cell.index(size)).collect(),
            support: vec![0; cells.len()],
            sure: vec![0; lines.len()],
            line_mask: lines.iter().fold(0, |mask, line| mask | 1 << line.0),
            lines,
            spans,
            listed: Listed::NotYet,
            digits: Vec::new(),
            live: 0,
            is_tallied: false,
            combinations: MANY,
            shares: KnownShares::default(),
            listed_in: None,
            narrowed_in: Vec::new(),
        };
        let mut sets = Vec::new();
        if multisets::of_cage(cage, values, &mut sets)
            && let most @ ..=MAX_FILLINGS =
                sets.iter().map(|set| multisets::orders(&set[..cells.len()])).sum::<usize>()
        {
            fillings.digits.reserve(most * cells.len());
            sets.iter_mut().for_each(|set| fillings.arrange(cells, &mut set[..cells.len()], 0));
            fillings.finish_listing(Listed::AtStart);
        }
        fillings
    }

    /// Adds each order of `digits[done..]` that repeats no digit in a line.
    fn arrange(&mut self, cells: &[Cell], digits: &mut [u8], done: usize) {
        if done == digits.len() {
            return self.digits.extend_from_slice(digits);
        }
        let mut barred = digits_in_line(cells, &digits[..done]);
        for next in done..digits.len() {
            if barred >> digits[next] & 1 == 0 {
                barred |= 1 << digits[next];
                digits.swap(done, next);
                self.arrange(cells, digits, done + 1);
                digits.swap(done, next);
            }
        }
    }

    /// Adds each filling that starts with `digits` and goes on with candidates.
    fn pick(&mut self, cells: &[Cell], candidates: &[u32], values: &[i64], digits: &mut Vec<u8>) {
        let Some(&cell) = self.cells.get(digits.len()) else {
            let held: Vec<i64> = digits.iter().map(|&digit| values[usize::from(digit)]).collect();
            if self.clue.holds(&held) {
                self.digits.extend_from_slice(digits);
            }
            return;
        };
        for digit in ones(candidates[cell] & !digits_in_line(cells, digits)) {
            digits.push(digit as u8);
            self.pick(cells, candidates, values, digits);
            digits.pop();
        }
    }

    fn finish_listing(&mut self, listed: Listed) {
        (self.listed, self.live) = (listed, self.digits.len());
    }

    /// Catches up with the candidates.
    pub(crate) fn refresh(&mut self, cage: Cage, candidates: &[u32], values: &[i64]) {
        let width = self.cells.len();
        let mut supports = self.cells.iter().zip(&self.support);
        if self.is_tallied && supports.all(|(&cell, support)| support & !candidates[cell] == 0) {
            return;
        }
        self.shares.get_mut().clear();
        if !self.is_listed() {
            let counts = self.cells.iter().map(|&cell| candidates[cell].count_ones() as usize);
            if counts.fold(width, usize::saturating_mul) > MAX_FILLINGS * MAX_LISTED_CELLS {
                return;
            }
            self.pick(cage.cells(), candidates, values, &mut Vec::new());
            self.finish_listing(Listed::Later);
        }
        self.support.fill(0);
        self.sure.fill(u32::MAX);
        let (mut keys, mut combinations, mut start) = ([0; MANY], 0, 0);
        while start < self.live {
            let filling = &self.digits[start..start + width];
            if !is_allowed(&self.cells, filling, candidates) {
                self.live -= width;
                (0..width).for_each(|place| self.digits.swap(start + place, self.live + place));
                continue;
            }
            tally(filling, &self.lines, &mut self.support, &mut self.sure);
            if combinations < MANY {
                // Four bits count each digit. A spill would only miscount combinations.
                let key =
                    filling.iter().fold(0u128, |key, digit| key.wrapping_add(1 << (4 * digit)));
                if !keys[..combinations].contains(&key) {
                    keys[combinations] = key;
                    combinations += 1;
                }
            }
            start += width;
        }
        (self.combinations, self.is_tallied) = (combinations, true);
    }

    /// Drops the live fillings for which `ruled_out` is true. Refresh afterwards.
    pub(super) fn forget(&mut self, ruled_out: &[bool]) {
        let kept = self.live().zip(ruled_out).filter(|(_, out)| !**out);
        let kept: Vec<u8> = kept.flat_map(|(filling, _)| filling).copied().collect();
        let live = std::mem::replace(&mut self.live, kept.len());
        self.digits.splice(..live, kept);
        self.is_tallied = false;
    }

    #[inline]
    pub(crate) fn is_listed(&self) -> bool {
        self.listed != Listed::NotYet
    }

    #[inline]
    pub(crate) fn live(&self) -> std::slice::ChunksExact<'_, u8> {
        self.digits[..self.live].chunks_exact(self.cells.len())
    }

    pub(crate) fn live_or_dead(&self) -> std::slice::ChunksExact<'_, u8> {
        self.digits.chunks_exact(self.cells.len())
    }

    /// The places in `cells` of those that lie in `line`.
    pub(crate) fn places_in(&self, line: usize) -> &[usize] {
        self.lines.iter().find(|known| known.0 == line).map_or(&[], |known| &known.1)
    }

    /// The candidates that have no filling left once only those that pass `keep` remain.
    pub(crate) fn losses(&self, keep: impl Fn(&[u8]) -> bool) -> Vec<(usize, u32)> {
        let mut lost = SmallVec::<[u32; MAX_LISTED_CELLS]>::from_slice(&self.support);
        for filling in self.live().filter(|filling| keep(filling)) {
            let mut any = 0;
            for (lost, digit) in lost.iter_mut().zip(filling) {
                *lost &= !(1 << digit);
                any |= *lost;
            }
            if any == 0 {
                return Vec::new();
            }
        }
        self.cells.iter().copied().zip(lost).filter(|&(_, lost)| lost != 0).collect()
    }

    /// Those of `candidates` in its cells that no live filling which passes `keep` uses.
    pub(crate) fn unused(
        &self,
        candidates: &[u32],
        keep: impl Fn(&[u8]) -> bool,
    ) -> Vec<(usize, u32)> {
        if !self.is_listed() {
            return Vec::new();
        }
        let mut lost: Vec<_> = self.cells.iter().map(|&cell| (cell, candidates[cell])).collect();
        for filling in self.live().filter(|filling| keep(filling)) {
            lost.iter_mut().zip(filling).for_each(|(lost, digit)| lost.1 &= !(1 << digit));
        }
        lost.retain(|lost| lost.1 != 0);
        lost
    }

    /// Whether `filling` uses any of these candidates.
    pub(crate) fn uses_any(&self, filling: &[u8], candidates: &[(usize, u32)]) -> bool {
        let mut held = self.cells.iter().zip(filling);
        held.any(|(&cell, digit)| {
            candidates.iter().any(|&(at, digits)| at == cell && digits >> digit & 1 == 1)
        })
    }
}

/// Among the `digits` of the first cells, those in a line with the next cell.
fn digits_in_line(cells: &[Cell], digits: &[u8]) -> u32 {
    let next = cells[digits.len()];
    let shares_line = |cell: &Cell| cell.row() == next.row() || cell.column() == next.column();
    let held = cells.iter().zip(digits);
    held.fold(0, |seen, (cell, digit)| seen | u32::from(shares_line(cell)) << digit)
}
