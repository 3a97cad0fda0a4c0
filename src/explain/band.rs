//! Arithmetic over a band of lines. Each line holds each digit once, so the band's total is known,
//! and what the other cages give limits what one can give.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::board::Board;
use super::deduction::{Argument, Effect, Offers};
use super::facts::Facts;
use super::words;
use crate::Op;
use crate::bits::ones;

/// What is totalled.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Measure {
    Sum,
    Product,
    /// How often this digit comes.
    Count(usize),
    /// How often this prime divides the digits.
    Factor(i64),
}

impl Measure {
    pub(super) fn join(self, a: i128, b: i128) -> i128 {
        if self == Self::Product { a.saturating_mul(b) } else { a + b }
    }

    pub(super) fn nothing(self) -> i128 {
        (self == Self::Product).into()
    }

    fn weights(self, board: &Board) -> Vec<i128> {
        let weight = |digit: usize| match (self, board.value(digit)) {
            (Self::Sum | Self::Product, value) => value.into(),
            (Self::Count(counted), _) => (digit == counted).into(),
            (Self::Factor(prime), value) => (1..)
                .map_while(|power| prime.checked_pow(power))
                .take_while(|power| value % power == 0)
                .count() as i128,
        };
        (0..board.size).map(weight).collect()
    }
}

/// The part of a cage that lies in a band, or one cell of a cage that is not listed.
#[derive(Clone)]
pub(super) struct Share {
    pub(super) cage: usize,
    /// Places in the cage's cells.
    places: Vec<usize>,
    /// The totals that it can give, ascending.
    pub(super) values: Vec<i128>,
}

/// A cage's shares, by measure and by the first and last-plus-one of its own lines in the band.
pub(super) type KnownShares = RefCell<FxHashMap<(Measure, (usize, usize)), Rc<[Share]>>>;

#[derive(Clone)]
pub(super) struct Band {
    pub(super) measure: Measure,
    pub(super) lines: Range<usize>,
    pub(super) total: i128,
    weights: Vec<i128>,
}

/// One way of arguing from the other shares to what one share can give.
pub(super) trait Rule: Sized + Clone + 'static {
    /// Looks at a band's `shares`, and calls `limit` for each that it can say something about.
    fn apply(band: &Band, shares: &[&Share], limit: impl FnMut(usize, Self));
    /// Whether the limited share may give `value`.
    fn allows(&self, value: i128) -> bool;
    /// Whether the argument still stands if `other` could give `value`.
    fn tolerates(&self, other: &Share, value: i128) -> bool;
    /// From the other shares to the limit, such as "Its other cages give 7 + 9, so r3c6 must give 5".
    fn tell(&self, band: &Band, others: &[Share], subject: &str, board: &Board) -> String;
}

/// Offers what `R` finds in every band of the given widths that `wanted` accepts.
pub(super) fn find<R: Rule>(
    board: &Board,
    measure: Measure,
    widths: Range<usize>,
    wanted: impl Fn(&[&Share]) -> bool,
    offers: &mut Offers,
) {
    let weights = measure.weights(board);
    let per_line =
        weights.iter().fold(measure.nothing(), |total, &weight| measure.join(total, weight));
    let mut band = Band { measure, lines: 0..0, total: 0, weights };
    let mut in_band: Vec<Rc<[Share]>> = Vec::new();
    for first in [0, board.size] {
        let extent = |cage: usize| {
            let own = board.cages[cage]
                .lines
                .iter()
                .map(|line| line.0)
                .filter(|line| (first..first + board.size).contains(line));
            own.fold((usize::MAX, 0), |(start, end), line| (start.min(line), end.max(line + 1)))
        };
        let extents: Vec<_> = (0..board.cages.len()).map(extent).collect();
        for width in widths.start..widths.end.min(board.size + 1) {
            band.total =
                (0..width).fold(measure.nothing(), |total, _| measure.join(total, per_line));
            if measure == Measure::Product && !(1..1 << 50).contains(&band.total.unsigned_abs()) {
                break;
            }
            for start in first..=first + board.size - width {
                band.lines = start..start + width;
                if board.missing_from(start) == 0 || board.missing_from(start + width - 1) == 0 {
                    continue;
                }
                in_band.clear();
                for (cage, own) in extents.iter().enumerate() {
                    let overlap = (own.0.max(start), own.1.min(start + width));
                    if overlap.0 < overlap.1 {
                        let mut known = board.cages[cage].shares.borrow_mut();
                        let shares = known.entry((measure, overlap));
                        in_band.push(
                            shares.or_insert_with(|| band.shares_of(cage, board).into()).clone(),
                        );
                    }
                }
                let mut shares = Vec::with_capacity(in_band.len());
                in_band.iter().for_each(|of_cage| shares.extend(of_cage.iter()));
                if wanted(&shares) {
                    R::apply(&band, &shares, |index, rule| {
                        band.offer(&shares, index, rule, board, offers)
                    });
                }
            }
        }
    }
}

impl Band {
    fn value(&self, filling: &[u8], places: &[usize]) -> i128 {
        let weights = places.iter().map(|&place| self.weights[usize::from(filling[place])]);
        weights.fold(self.measure.nothing(), |total, weight| self.measure.join(total, weight))
    }

    /// False for a value that no digits at all could give in the share's cells.
    pub(super) fn is_conceivable(&self, share: &Share, value: i128) -> bool {
        let times = |weight: &i128| weight * share.places.len() as i128;
        match (&self.weights[..], share.places.len()) {
            (weights, 1) => weights.contains(&value),
            ([least, .., most], _) if self.measure == Measure::Sum => {
                (times(least)..=times(most)).contains(&value)
            }
            _ => true,
        }
    }

    fn shares_of(&self, cage: usize, board: &Board) -> Vec<Share> {
        let fillings = &board.cages[cage];
        let places: Vec<usize> =
            self.lines.clone().flat_map(|line| fillings.places_in(line)).copied().collect();
        let share = |places, mut values: Vec<i128>| {
            values.sort_unstable();
            values.dedup();
            Share { cage, places, values }
        };
        let is_own_measure = matches!(
            (self.measure, fillings.clue.op()),
            (Measure::Sum, Op::Add) | (Measure::Product, Op::Multiply)
        );
        if is_own_measure && places.len() == fillings.cells.len() {
            vec![share(places, vec![fillings.clue.target().into()])]
        } else if fillings.is_listed() {
            let mut values = Vec::new();
            for value in fillings.live().map(|filling| self.value(filling, &places)) {
                if !values.contains(&value) {
                    values.push(value);
                }
            }
            vec![share(places, values)]
        } else {
            let values = |place: usize| {
                ones(board.candidates[fillings.cells[place]])
                    .map(|digit| self.weights[digit])
                    .collect()
            };
            places.into_iter().map(|place| share(vec![place], values(place))).collect()
        }
    }

    fn offer<R: Rule>(
        &self,
        shares: &[&Share],
        index: usize,
        rule: R,
        board: &Board,
        offers: &mut Offers,
    ) {
        let (share, fillings) = (shares[index], &board.cages[shares[index].cage]);
        if share.values.iter().all(|&value| rule.allows(value)) {
            return;
        }
        let removals = if fillings.is_listed() {
            fillings.losses(|filling| rule.allows(self.value(filling, &share.places)))
        } else {
            let barred = (0..board.size).filter(|&digit| !rule.allows(self.weights[digit]));
            board.present(share.cells(board), barred.fold(0, |set, digit| set | 1 << digit))
        };
        let effort = self.lines.len()
            + shares.iter().map(|share| share.values.len().min(3) - 1).sum::<usize>();
        offers.removal(effort, removals, || {
            let mut others: Vec<Share> = shares.iter().map(|&share| share.clone()).collect();
            BandArgument {
                band: self.clone(),
                limited: others.remove(index),
                others,
                rule,
                by_fillings: fillings.is_listed(),
            }
        });
    }

    /// `Row 3 adds up to 21.`
    fn say_total(&self, board: &Board) -> String {
        let (lines, total) = (words::capital(board.say_lines(self.lines.clone())), self.total);
        let verb = |one, many| if self.lines.len() == 1 { one } else { many };
        match self.measure {
            Measure::Sum => format!("{lines} {} up to {total}.", verb("adds", "add")),
            Measure::Product => format!("{lines} {} to {total}.", verb("multiplies", "multiply")),
            Measure::Count(digit) => {
                format!(
                    "Count the {}s: {} hold {total} in all.",
                    board.value(digit),
                    lines.to_lowercase()
                )
            }
            Measure::Factor(prime) => {
                format!("{lines} {} {total} factors of {prime} in all.", verb("has", "have"))
            }
        }
    }
}

impl Share {
    pub(super) fn is_settled(&self) -> bool {
        self.values.len() == 1
    }

    pub(super) fn least(&self) -> i128 {
        self.values[0]
    }

    pub(super) fn most(&self) -> i128 {
        self.values[self.values.len() - 1]
    }

    fn cells<'a>(&'a self, board: &'a Board) -> impl Iterator<Item = usize> + 'a {
        self.places.iter().map(|&place| board.cages[self.cage].cells[place])
    }

    /// A whole cage by its name, and part of one by its cells.
    pub(super) fn say(&self, board: &Board) -> String {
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

struct BandArgument<R> {
    band: Band,
    limited: Share,
    others: Vec<Share>,
    rule: R,
    by_fillings: bool,
}

impl<R: Rule> BandArgument<R> {
    fn allows(&self, filling: &[u8]) -> bool {
        self.rule.allows(self.band.value(filling, &self.limited.places))
    }
}

impl<R: Rule> Argument for BandArgument<R> {
    fn cite(&self, effect: &Effect, facts: &mut Facts) {
        self.band.lines.clone().for_each(|line| facts.show_line(line));
        facts.losses(self.limited.cage, effect.removals(), |filling| self.allows(filling));
        for other in &self.others {
            facts.no_filling(other.cage, |filling| {
                !self.rule.tolerates(other, self.band.value(filling, &other.places))
            });
        }
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let (cage, removals) = (self.limited.cage, effect.removals());
        let limit = self.rule.tell(&self.band, &self.others, &self.limited.say(board), board);
        let is_said = matches!(self.band.measure, Measure::Sum | Measure::Product)
            && self.limited.places.len() == 1
            && removals.iter().all(|lost| self.limited.cells(board).any(|cell| cell == lost.0))
            && self.band.weights.iter().filter(|&&value| self.rule.allows(value)).count() == 1;
        let ending = match (is_said, self.by_fillings) {
            (true, _) => String::new(),
            (false, true) if self.limited.places.len() < board.cages[cage].cells.len() => {
                let (name, outcome) = (board.say_cage(cage), board.say_outcome(removals));
                match board.say_fewer_combinations(cage, |filling| self.allows(filling)) {
                    Some(left) => format!(" That leaves {left} for {name}, so {outcome}."),
                    None => format!(" In {name}, that means {outcome}."),
                }
            }
            (false, true) => format!(
                " {}",
                board.say_what_is_left(cage, |filling| self.allows(filling), removals)
            ),
            (false, false) => format!(" So {}.", board.say_outcome(removals)),
        };
        format!("{} {limit}.{ending}", self.band.say_total(board))
    }
}
