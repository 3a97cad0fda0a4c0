//! What one cage can give towards a band's total.

use std::cell::{OnceCell, RefCell};
use std::ops::Range;
use std::rc::Rc;

use smallvec::SmallVec;

pub(crate) type Places = SmallVec<[usize; 4]>;
pub(crate) type Values = SmallVec<[i128; 3]>;
/// One cage's shares of one band.
pub(crate) type InBand = SmallVec<[Share; 1]>;

/// What is totalled.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Measure {
    Sum,
    Product,
    /// How often this digit comes.
    Count(usize),
    /// How often this prime divides the digits.
    Factor(i64),
}

impl Measure {
    pub(crate) fn join(self, a: i128, b: i128) -> i128 {
        if self == Self::Product { a.saturating_mul(b) } else { a + b }
    }

    pub(crate) fn total(self, terms: impl IntoIterator<Item = i128>) -> i128 {
        let of_none = i128::from(self == Self::Product);
        terms.into_iter().fold(of_none, |total, term| self.join(total, term))
    }

    /// What each digit counts for.
    pub(crate) fn weights(self, values: &[i64]) -> Vec<i128> {
        let weight = |digit: usize| match (self, values[digit]) {
            (Self::Sum | Self::Product, value) => value.into(),
            (Self::Count(counted), _) => (digit == counted).into(),
            (Self::Factor(prime), value) => (1..)
                .map_while(|power| prime.checked_pow(power))
                .take_while(|power| value % power == 0)
                .count() as i128,
        };
        (0..values.len()).map(weight).collect()
    }
}

/// The part of a cage that lies in a band, or one cell of a cage that is not listed.
#[derive(Clone)]
pub(crate) struct Share {
    pub(crate) cage: usize,
    /// Places in the cage's cells. There is at least one.
    pub(crate) places: Places,
    /// The totals that it can give, ascending.
    pub(crate) values: Values,
}

/// One cage's shares by one measure, for each run of its rows or else of its columns.
pub(crate) struct Shares {
    measure: Measure,
    own_lines: Range<usize>,
    by_run: Vec<OnceCell<InBand>>,
}

pub(crate) type KnownShares = RefCell<Vec<Rc<Shares>>>;

impl Shares {
    /// Finds or starts the table for the cage's `crossed` lines, which are all rows or all columns.
    pub(crate) fn of(known: &KnownShares, measure: Measure, crossed: Range<usize>) -> Rc<Self> {
        let mut known = known.borrow_mut();
        let fits = |it: &&Rc<Self>| it.measure == measure && it.own_lines == crossed;
        if let Some(shares) = known.iter().find(fits) {
            return shares.clone();
        }

        let by_run = (0..crossed.len().pow(2)).map(|_| OnceCell::new()).collect();
        known.push(Rc::new(Self { measure, own_lines: crossed, by_run }));
        known[known.len() - 1].clone()
    }

    /// The shares of a band that has some of the cage's lines.
    #[inline]
    pub(crate) fn within(
        &self,
        band: &Range<usize>,
        work_out: impl FnOnce() -> InBand,
    ) -> &[Share] {
        let own = &self.own_lines;
        let run = own.start.max(band.start)..own.end.min(band.end);
        self.by_run[(run.start - own.start) * own.len() + run.len() - 1].get_or_init(work_out)
    }
}

impl Share {
    pub(crate) fn is_settled(&self) -> bool {
        self.values.len() == 1
    }

    pub(crate) fn is_one_cell(&self) -> bool {
        self.places.len() == 1
    }

    pub(crate) fn least(&self) -> i128 {
        self.values[0]
    }

    pub(crate) fn most(&self) -> i128 {
        self.values[self.values.len() - 1]
    }
}
