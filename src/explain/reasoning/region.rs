//! Sums over any lines: adjacent or not, and rows less columns. A region's total is known, and each
//! cage gives a part of it.

use crate::Op;
use crate::bits::{low_bits, ones};
use crate::explain::state::board::Board;
use crate::explain::state::fillings::Fillings;
use crate::explain::wording::capital;

/// With larger digits than this, sums are not worked with.
const LARGEST_DIGIT: u64 = 1 << 40;
/// The places of a cage's cells are the bits of a word.
const LARGEST_CAGE: usize = u64::BITS as usize;

/// Some lines of one kind, and for each cage the places of its cells that lie in them.
pub(crate) struct Lines {
    pub(crate) lines: u64,
    places: Vec<u64>,
}

impl Lines {
    pub(crate) fn none(board: &Board) -> Self {
        Self { lines: 0, places: vec![0; board.cages.len()] }
    }

    pub(crate) fn join(&self, other: &Self) -> Self {
        let places = self.places.iter().zip(&other.places).map(|(own, other)| own | other);
        Self { lines: self.lines | other.lines, places: places.collect() }
    }

    /// The bands of rows and the bands of columns, leaving out any that end in a full line.
    pub(crate) fn bands(board: &Board) -> [Vec<Self>; 2] {
        let values = board.puzzle.digits().values();
        if values.iter().any(|value| value.unsigned_abs() > LARGEST_DIGIT)
            || board.cages.iter().any(|cage| cage.cells.len() > LARGEST_CAGE)
        {
            return Default::default();
        }
        [0, board.size].map(|first| {
            let (mut bands, end) = (Vec::new(), first + board.size);
            let single = |line: usize| {
                let of_cage = |cage: &Fillings| cage.places_in(line).iter().map(|at| 1 << at).sum();
                Self { lines: 1 << line, places: board.cages.iter().map(of_cage).collect() }
            };
            let singles: Vec<Self> = (first..end).map(single).collect();
            for start in (first..end).filter(|&line| board.missing_from(line) != 0) {
                let mut band = Self::none(board);
                for last in start..end {
                    band = band.join(&singles[last - first]);
                    if board.missing_from(last) != 0 {
                        bands.push(Self { lines: band.lines, places: band.places.clone() });
                    }
                }
            }
            bands
        })
    }

    /// The region of these lines less the `taken` ones, and each cage's part of it.
    pub(crate) fn less<'a>(
        &'a self,
        taken: &'a Self,
    ) -> (Region, impl Iterator<Item = Part> + Clone + 'a) {
        let pairs = self.places.iter().zip(&taken.places).enumerate();
        let parts =
            pairs.filter(|(_, (added, taken))| added != taken).map(|(cage, (added, taken))| Part {
                cage,
                plus: added & !taken,
                minus: taken & !added,
            });
        (Region { added: self.lines, taken: taken.lines }, parts)
    }
}

/// Lines that are added up, and crossing lines that are taken away, as bit masks.
#[derive(Clone, Copy)]
pub(crate) struct Region {
    added: u64,
    taken: u64,
}

impl Region {
    pub(crate) fn lines(self) -> impl Iterator<Item = usize> {
        ones(self.added | self.taken)
    }

    pub(crate) fn total(self, board: &Board) -> i64 {
        total_of(self.added, board) - total_of(self.taken, board)
    }

    /// `rows 2 to 5`
    pub(crate) fn say_added(self, board: &Board) -> String {
        say_lines(self.added, board)
    }

    /// `Rows 2 to 5 add up to 180.`
    pub(crate) fn say_total(self, board: &Board) -> String {
        let say = |lines: u64| {
            let verb = if lines.is_power_of_two() { "adds" } else { "add" };
            format!("{} {verb} up to {}", say_lines(lines, board), total_of(lines, board))
        };
        let added = capital(say(self.added));
        if self.taken == 0 {
            return format!("{added}.");
        }
        let (taken, total) = (say(self.taken), self.total(board));
        format!("{added}, and {taken}. The difference is {total}, and the cells they share cancel.")
    }
}

fn total_of(lines: u64, board: &Board) -> i64 {
    i64::from(lines.count_ones()) * board.puzzle.digits().values().iter().sum::<i64>()
}

fn say_lines(lines: u64, board: &Board) -> String {
    let (first, count) = (lines.trailing_zeros() as usize, lines.count_ones() as usize);
    if count < 3 || lines != low_bits(count) << first {
        return board.say_lines(ones(lines));
    }
    let kind = if first < board.size { "rows" } else { "columns" };
    format!("{kind} {} to {}", first % board.size + 1, first % board.size + count)
}

/// The cells of one cage that a region adds and those that it takes away, as masks of places.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Part {
    pub(crate) cage: usize,
    plus: u64,
    minus: u64,
}

impl Part {
    #[inline]
    pub(crate) fn value(self, filling: &[u8], board: &Board) -> i64 {
        let values = board.puzzle.digits().values();
        let sum =
            |places: u64| ones(places).map(|at| values[usize::from(filling[at])]).sum::<i64>();
        sum(self.plus) - sum(self.minus)
    }

    /// Its value, if that is the cage's own target.
    pub(crate) fn target(self, board: &Board) -> Option<i64> {
        let cage = &board.cages[self.cage];
        let is_whole = self.plus.max(self.minus) == low_bits(cage.cells.len());
        (is_whole && cage.clue.op() == Op::Add).then(|| self.sign() * cage.clue.target())
    }

    pub(crate) fn cells<'a>(self, board: &'a Board) -> impl Iterator<Item = usize> + 'a {
        ones(self.plus | self.minus).map(move |place| board.cages[self.cage].cells[place])
    }

    /// A part that is only taken away is spoken of by its plain sum, which is minus its value.
    pub(crate) fn sign(self) -> i64 {
        if self.plus == 0 { -1 } else { 1 }
    }

    /// `r1c2+r1c3`, or `r1c2−r2c3`
    pub(crate) fn say(self, board: &Board) -> String {
        let cells = &board.cages[self.cage].cells;
        let names = |places: u64| ones(places).map(|place| board.cell(cells[place]).to_string());
        let sum = names(if self.plus == 0 { self.minus } else { self.plus }).collect::<Vec<_>>();
        let taken = names(self.minus).filter(|_| self.plus != 0);
        taken.fold(sum.join("+"), |text, cell| format!("{text}−{cell}"))
    }
}
