//! What one cage can give towards a band's total.

use std::cell::{OnceCell, RefCell};
use std::ops::Range;
use std::rc::Rc;

use smallvec::{SmallVec, smallvec};

use super::{Band, Measure};
use crate::Op;
use crate::bits::ones;
use crate::explain::board::Board;
use crate::explain::fillings::Fillings;

type Places = SmallVec<[usize; 4]>;
type Values = SmallVec<[i128; 3]>;

/// The part of a cage that lies in a band, or one cell of a cage that is not listed.
#[derive(Clone)]
pub(in crate::explain) struct Share {
    pub(in crate::explain) cage: usize,
    /// Places in the cage's cells. There is at least one.
    pub(super) places: Places,
    /// The totals that it can give, ascending.
    pub(in crate::explain) values: Values,
}

/// One cage's shares by one measure, for each run of its rows or else of its columns.
pub(in crate::explain) struct Shares {
    measure: Measure,
    own_lines: Range<usize>,
    by_run: Vec<OnceCell<SmallVec<[Share; 1]>>>,
}

pub(in crate::explain) type KnownShares = RefCell<Vec<Rc<Shares>>>;

impl Shares {
    /// `lines` are all the rows or all the columns.
    pub(super) fn of(cage: &Fillings, measure: Measure, lines: Range<usize>) -> Rc<Self> {
        let mut known = cage.shares.borrow_mut();
        if let Some(shares) = known
            .iter()
            .find(|shares| shares.measure == measure && lines.contains(&shares.own_lines.start))
        {
            return shares.clone();
        }
        let own = cage.lines.iter().map(|line| line.0).filter(|line| lines.contains(line));
        let own_lines = own.fold(lines.end..lines.start, |span, line| {
            span.start.min(line)..span.end.max(line + 1)
        });
        let by_run = (0..own_lines.len().pow(2)).map(|_| OnceCell::new()).collect();
        known.push(Rc::new(Self { measure, own_lines, by_run }));
        known[known.len() - 1].clone()
    }

    #[inline]
    pub(super) fn within(&self, band: &Band, cage: usize, board: &Board) -> &[Share] {
        let own = &self.own_lines;
        let run = own.start.max(band.lines.start)..own.end.min(band.lines.end);
        if run.is_empty() {
            return &[];
        }
        self.by_run[(run.start - own.start) * own.len() + run.len() - 1]
            .get_or_init(|| work_out(band, cage, board))
    }
}

fn work_out(band: &Band, cage: usize, board: &Board) -> SmallVec<[Share; 1]> {
    let fillings = &board.cages[cage];
    let places: Places =
        band.lines.clone().flat_map(|line| fillings.places_in(line)).copied().collect();
    // A cage in pieces may lie on both sides of the band, and have no cell in it.
    if places.is_empty() {
        return SmallVec::new();
    }
    let is_own_measure = matches!(
        (band.measure, fillings.clue.op()),
        (Measure::Sum, Op::Add) | (Measure::Product, Op::Multiply)
    );
    let weights_at = |place: usize| {
        ones(board.candidates[fillings.cells[place]]).map(|digit| band.weights[digit])
    };
    let values = if is_own_measure && places.len() == fillings.cells.len() {
        smallvec![fillings.clue.target().into()]
    } else if !fillings.is_listed() {
        let alone =
            |place| Share { cage, places: smallvec![place], values: distinct(weights_at(place)) };
        return places.into_iter().map(alone).collect();
    } else if let [place] = places[..] {
        distinct(ones(fillings.support[place]).map(|digit| band.weights[digit]))
    } else if places.iter().all(|&place| weights_at(place).min() == weights_at(place).max()) {
        fillings.live().take(1).map(|filling| band.value(filling, &places)).collect()
    } else if band.measure != Measure::Product
        && band.weights.iter().all(|weight| (0..64).contains(&(weight * places.len() as i128)))
    {
        let total = |filling: &[u8]| {
            places
                .iter()
                .map(|&place| band.weights[usize::from(filling[place])] as u32)
                .sum::<u32>()
        };
        ones(fillings.live().fold(0u64, |totals, filling| totals | 1 << total(filling)))
            .map(|total| total as i128)
            .collect()
    } else {
        distinct(fillings.live().map(|filling| band.value(filling, &places)))
    };
    smallvec![Share { cage, places, values }]
}

fn distinct(all: impl Iterator<Item = i128>) -> Values {
    let mut values = Values::new();
    for value in all {
        if let Err(place) = values.binary_search(&value) {
            values.insert(place, value);
        }
    }
    values
}

impl Share {
    pub(in crate::explain) fn is_settled(&self) -> bool {
        self.values.len() == 1
    }

    pub(in crate::explain) fn is_one_cell(&self) -> bool {
        self.places.len() == 1
    }

    pub(in crate::explain) fn least(&self) -> i128 {
        self.values[0]
    }

    pub(in crate::explain) fn most(&self) -> i128 {
        self.values[self.values.len() - 1]
    }

    pub(super) fn cells<'a>(&'a self, board: &'a Board) -> impl Iterator<Item = usize> + 'a {
        self.places.iter().map(|&place| board.cages[self.cage].cells[place])
    }

    /// A whole cage by its name, and part of one by its cells.
    pub(in crate::explain) fn say(&self, board: &Board) -> String {
        if self.places.len() > 1 && self.places.len() == board.cages[self.cage].cells.len() {
            return board.say_cage(self.cage);
        }
        let mut cells: Vec<usize> = self.cells(board).collect();
        cells.sort_unstable();
        if cells.len() == 1 {
            board.say_cells(cells)
        } else {
            format!("the cells {}", board.say_cells(cells))
        }
    }
}

pub(in crate::explain) fn undecided(shares: &[&Share]) -> usize {
    shares.iter().filter(|share| !share.is_settled()).count()
}
