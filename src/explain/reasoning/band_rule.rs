//! Finding, citing and telling what a rule shows about a band.

use std::cell::OnceCell;
use std::ops::RangeInclusive;

use super::band::{Band, shares_of};
use super::deduction::{Argument, Offers};
use super::facts::Facts;
use crate::bits::low_bits;
use crate::explain::state::board::{Board, Effect, mask};
use crate::explain::state::share::{Measure, Share, Shares};

/// Past this, the product of a band is not worked with.
const LARGEST_PRODUCT: u128 = (1 << 50) - 1;

/// One way of arguing from the other shares to what one share can give.
pub(crate) trait Rule: Sized + Clone + 'static {
    /// Looks at a band's `shares`, and calls `limit` for each that it can say something about.
    fn apply(band: &Band, shares: &[&Share], limit: impl FnMut(usize, Self));
    /// Whether the rule cannot yet rely on what `share` gives.
    fn is_undecided(share: &Share) -> bool {
        !share.is_settled()
    }
    /// Whether the limited share may give `value`.
    fn allows(&self, value: i128) -> bool;
    /// Whether the argument still stands if `other` could give `value`.
    fn tolerates(&self, other: &Share, value: i128) -> bool;
    /// The same rule, without mention of values that are not `possible`.
    fn trimmed(&self, _possible: impl Fn(i128) -> bool) -> Self {
        self.clone()
    }
    /// From the other shares to the limit, such as "Its other cages give 7 + 9, so r3c6 must give 5".
    fn tell(&self, band: &Band, others: &[Share], limited: &Share, board: &Board) -> String;
}

/// The bands in which a technique looks.
pub(crate) struct Bands {
    pub(crate) measure: Measure,
    pub(crate) widths: RangeInclusive<usize>,
    /// How many of a band's shares may be undecided.
    pub(crate) undecided: RangeInclusive<usize>,
}

impl Bands {
    /// Offers what `R` finds in each of them.
    pub(crate) fn find<R: Rule>(self, board: &Board, offers: &mut Offers) {
        self.find_where::<R>(board, |_| true, offers);
    }

    /// The same, in just those whose first line is `promising`.
    pub(crate) fn find_where<R: Rule>(
        self,
        board: &Board,
        promising: impl Fn(usize) -> bool,
        offers: &mut Offers,
    ) {
        let Self { measure, widths, undecided } = self;
        let weights = measure.weights(board.puzzle.digits().values());
        let per_line = measure.total(weights.iter().copied());
        let mut band = Band { measure, lines: 0..0, total: 0, weights };
        for (direction, first) in [0, board.size].into_iter().enumerate() {
            let tables = vec![OnceCell::new(); board.cages.len()];
            let mut shares = Vec::with_capacity(board.cages.len());
            for width in *widths.start()..=board.size.min(*widths.end()) {
                band.total = measure.total((0..width).map(|_| per_line));
                if measure == Measure::Product
                    && !(1..=LARGEST_PRODUCT).contains(&band.total.unsigned_abs())
                {
                    break;
                }
                for start in (first..=first + board.size - width).filter(|&start| promising(start))
                {
                    band.lines = start..start + width;
                    let lines = low_bits(width) << start;
                    if !offers.has_news(lines)
                        || board.missing_from(start) == 0
                        || board.missing_from(start + width - 1) == 0
                    {
                        continue;
                    }
                    shares.clear();
                    let mut open = 0;
                    for (cage, (fillings, table)) in board.cages.iter().zip(&tables).enumerate() {
                        if fillings.line_mask & lines == 0 {
                            continue;
                        }
                        let span = &fillings.spans[direction];
                        let table = table
                            .get_or_init(|| Shares::of(&fillings.shares, measure, span.clone()));
                        for share in table.within(&band.lines, || shares_of(&band, cage, board)) {
                            open += usize::from(R::is_undecided(share));
                            shares.push(share);
                        }
                        if open > *undecided.end() {
                            break;
                        }
                    }
                    if undecided.contains(&open) {
                        R::apply(&band, &shares, |index, rule| {
                            band.offer(&shares, index, rule, board, offers)
                        });
                    }
                }
            }
        }
    }
}

impl Band {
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
            board.present(share.cells(board), mask(barred))
        };
        let effort = self.lines.len()
            + shares.iter().map(|share| share.values.len().min(3) - 1).sum::<usize>();
        offers.removal(effort, removals, || {
            let mut others: Vec<Share> = shares.iter().map(|&share| share.clone()).collect();
            let (limited, by_fillings) = (others.remove(index), fillings.is_listed());
            BandArgument { band: self.clone(), limited, others, rule, by_fillings }
        });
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
        facts.losses(self.limited.cage, effect, |filling| self.allows(filling));
        for other in &self.others {
            facts.no_filling(other.cage, |filling| {
                !self.rule.tolerates(other, self.band.value(filling, &other.places))
            });
        }
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let (cage, removals) = (self.limited.cage, effect.removals());
        let (fillings, places) = (&board.cages[cage], &self.limited.places);
        let possible = |value| {
            !self.by_fillings
                || fillings.live_or_dead().any(|filling| self.band.value(filling, places) == value)
        };
        let rule = self.rule.trimmed(possible);
        let limit = rule.tell(&self.band, &self.others, &self.limited, board);
        let is_about_one_cell =
            matches!(removals, [(cell, _)] if self.limited.cells(board).eq([*cell]));
        let allowed = self.band.weights.iter().filter(|&&value| rule.allows(value)).count();
        let left = (board.candidates[removals[0].0] & !removals[0].1).count_ones() as usize;
        let is_said = is_about_one_cell
            && allowed == left
            && matches!(self.band.measure, Measure::Sum | Measure::Product);
        let keep = |filling: &[u8]| self.allows(filling);
        let ending = match (is_said, self.by_fillings && !is_about_one_cell) {
            (true, _) => String::new(),
            (false, true) if self.limited.places.len() < board.cages[cage].cells.len() => {
                let (name, outcome) =
                    (board.say_cage(cage), board.say_outcome_for(cage, &keep, removals));
                match board.say_fewer_combinations(cage, &keep) {
                    Some(left) => format!(" That leaves {left} for {name}, so {outcome}."),
                    None => format!(" In {name}, that means {outcome}."),
                }
            }
            (false, true) => format!(" {}", board.say_what_is_left(cage, &keep, removals)),
            (false, false) => format!(" So {}.", board.say_outcome(removals)),
        };
        format!("{} {limit}.{ending}", self.band.say_total(board))
    }
}
