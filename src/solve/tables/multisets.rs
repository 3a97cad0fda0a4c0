//! The multisets of digits that meet a clue, before they are arranged in a cage.

use crate::{Cage, Cell, Clue, Op};

/// The most cells in a cage whose fillings are listed.
pub(crate) const MAX_LISTED_CELLS: usize = 8;

/// Positions in the digit set, ascending. Only as many as the cage has cells are used.
pub(crate) type Multiset = [u8; MAX_LISTED_CELLS];

/// Bounds the time spent on a cage that turns out too big to list.
const MAX_STEPS: u32 = 100_000;

/// Puts in `found` the multisets for `cage`. Returns false if it is too big to list.
pub(crate) fn of_cage(cage: Cage, digits: &[i64], found: &mut Vec<Multiset>) -> bool {
    let cells = cage.cells();
    let lines = |line_of: fn(Cell) -> usize| {
        cells.iter().fold(0u32, |lines, &cell| lines | 1 << line_of(cell)).count_ones() as usize
    };
    let max_repeats = lines(Cell::row).min(lines(Cell::column));
    cells.len() <= MAX_LISTED_CELLS && list(cage.clue(), digits, cells.len(), max_repeats, found)
}

/// Puts in `found` each multiset of `cells` digits that meets `clue` and has no digit more than
/// `max_repeats` times. Returns false if that takes too long.
pub(crate) fn list(
    clue: Clue,
    digits: &[i64],
    cells: usize,
    max_repeats: usize,
    found: &mut Vec<Multiset>,
) -> bool {
    found.clear();
    let meanings = clue.op().meanings(cells);
    let mut chooser = Chooser {
        digits,
        cells,
        max_repeats,
        clue,
        already_listed: &[],
        positions: Multiset::default(),
        values: [0; MAX_LISTED_CELLS],
        steps: 0,
        found,
    };
    for (index, &op) in meanings.iter().enumerate() {
        chooser.clue = Clue::new(op, clue.target());
        chooser.already_listed = &meanings[..index];
        let rest = match op {
            Op::Add | Op::Given => Rest::Sum(clue.target().into()),
            Op::Multiply if clue.target() != 0 => Rest::Product(clue.target().unsigned_abs()),
            _ => Rest::Unknown,
        };
        chooser.extend(0, 0, rest);
    }
    chooser.steps <= MAX_STEPS
}

/// The orders of a multiset: at least as many as its fillings.
pub(crate) fn orders(multiset: &[u8]) -> usize {
    const FACTORIAL: [u32; MAX_LISTED_CELLS + 1] = [1, 1, 2, 6, 24, 120, 720, 5040, 40320];
    let alike: u32 = multiset.chunk_by(u8::eq).map(|run| FACTORIAL[run.len()]).product();
    (FACTORIAL[multiset.len()] / alike) as usize
}

/// What the digits not yet chosen must come to. It only prunes: [`Clue::holds`] has the last word.
#[derive(Clone, Copy)]
enum Rest {
    Sum(i128),
    /// Without its sign.
    Product(u64),
    Unknown,
}

struct Chooser<'a> {
    digits: &'a [i64],
    cells: usize,
    max_repeats: usize,
    clue: Clue,
    /// A multiset that fits two meanings of a hidden operator is listed under the first.
    already_listed: &'a [Op],
    positions: Multiset,
    values: [i64; MAX_LISTED_CELLS],
    steps: u32,
    found: &'a mut Vec<Multiset>,
}

impl Chooser<'_> {
    fn extend(&mut self, chosen: usize, lowest: usize, rest: Rest) {
        self.steps += 1;
        if self.steps > MAX_STEPS {
            return;
        }
        if chosen == self.cells {
            let fits = |op| Clue::new(op, self.clue.target()).holds(&self.values[..chosen]);
            if fits(self.clue.op()) && !self.already_listed.iter().copied().any(fits) {
                self.found.push(self.positions);
            }
            return;
        }
        let used_up = chosen >= self.max_repeats
            && usize::from(self.positions[chosen - self.max_repeats]) == lowest;
        let later = (self.cells - chosen - 1) as i128;
        let largest = i128::from(self.digits[self.digits.len() - 1]);
        for position in lowest + usize::from(used_up)..self.digits.len() {
            let digit = self.digits[position];
            let rest = match rest {
                Rest::Sum(sum) => match sum - i128::from(digit) {
                    left if left < later * i128::from(digit) => break,
                    left if left > later * largest => continue,
                    left => Rest::Sum(left),
                },
                Rest::Product(product) => match digit.unsigned_abs() {
                    // The later digits are no smaller, so from here on the product is too large.
                    factor if digit > 0 && factor.saturating_pow(later as u32 + 1) > product => {
                        break;
                    }
                    factor if later == 0 && factor != product => continue,
                    _ if later == 0 => Rest::Product(1),
                    factor if !product.is_multiple_of(factor) => continue,
                    factor => Rest::Product(product / factor),
                },
                Rest::Unknown => Rest::Unknown,
            };
            self.positions[chosen] = position as u8;
            self.values[chosen] = digit;
            self.extend(chosen + 1, position, rest);
        }
    }
}
