//! Arithmetic over a band of lines. Each line holds each digit once, so the band's total is known,
//! and what the other cages give limits what one can give.

use std::ops::Range;

use smallvec::smallvec;

use crate::Op;
use crate::bits::ones;
use crate::explain::state::board::Board;
use crate::explain::state::share::{InBand, Measure, Places, Share, Values};
use crate::explain::wording::{all_of, capital, expression};

#[derive(Clone)]
pub(crate) struct Band {
    pub(crate) measure: Measure,
    pub(crate) lines: Range<usize>,
    pub(crate) total: i128,
    pub(crate) weights: Vec<i128>,
}

impl Band {
    pub(crate) fn value(&self, filling: &[u8], places: &[usize]) -> i128 {
        self.measure.total(places.iter().map(|&place| self.weights[usize::from(filling[place])]))
    }

    /// What each of `shares` gives. A few are named, and many are only listed, in reading order.
    pub(crate) fn say_terms(
        &self,
        shares: &[&Share],
        value: fn(&Share) -> i128,
        board: &Board,
    ) -> String {
        const MOST_NAMED: usize = 4;
        if shares.len() <= MOST_NAMED {
            let named = |share: &&Share| format!("{} from {}", value(share), share.say(board));
            return all_of(shares.iter().map(named));
        }
        let terms = shares.iter().map(|share| value(share));
        let sign = if self.measure == Measure::Product { " × " } else { " + " };
        format!("{} = {}", expression(terms.clone(), sign), self.measure.total(terms))
    }

    /// `Row 3 adds up to 21.`
    pub(crate) fn say_total(&self, board: &Board) -> String {
        let name = board.say_lines(self.lines.clone());
        let (lines, total) = (capital(&name), self.total);
        let verb = |one, many| if self.lines.len() == 1 { one } else { many };
        match self.measure {
            Measure::Sum => format!("{lines} {} up to {total}.", verb("adds", "add")),
            Measure::Product => format!("{lines} {} to {total}.", verb("multiplies", "multiply")),
            Measure::Count(digit) => {
                format!("Count the {}s: {name} hold {total} in all.", board.value(digit))
            }
            Measure::Factor(prime) => {
                format!("{lines} {} {total} factors of {prime} in all.", verb("has", "have"))
            }
        }
    }
}

/// What `cage` can give to `band`.
pub(crate) fn shares_of(band: &Band, cage: usize, board: &Board) -> InBand {
    let fillings = &board.cages[cage];
    let places: Places =
        band.lines.clone().flat_map(|line| fillings.places_in(line)).copied().collect();
    // A cage in pieces may lie on both sides of the band, and have no cell in it.
    if places.is_empty() {
        return InBand::new();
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
        // Small totals are quicker to gather as a bit mask than to sort.
        let weight = |digit: u8| band.weights[usize::from(digit)] as u32;
        let total = |filling: &[u8]| places.iter().map(|&at| weight(filling[at])).sum::<u32>();
        let totals = fillings.live().fold(0u64, |totals, filling| totals | 1 << total(filling));
        ones(totals).map(|total| total as i128).collect()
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
    pub(crate) fn cells<'a>(&'a self, board: &'a Board) -> impl Iterator<Item = usize> + 'a {
        self.places.iter().map(|&place| board.cages[self.cage].cells[place])
    }

    /// A whole cage by its name, and part of one by its cells.
    pub(crate) fn say(&self, board: &Board) -> String {
        if self.places.len() > 1 && self.places.len() == board.cages[self.cage].cells.len() {
            return board.say_cage(self.cage);
        }
        let mut cells: Vec<usize> = self.cells(board).collect();
        cells.sort_unstable();
        let article = if self.is_one_cell() { "" } else { "the cells " };
        format!("{article}{}", board.say_cells(cells))
    }
}
