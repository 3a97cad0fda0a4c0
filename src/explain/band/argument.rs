//! Citing and telling a deduction about a band.

use super::{Band, Measure, Rule, Share};
use crate::explain::board::Board;
use crate::explain::deduction::{Argument, Effect};
use crate::explain::facts::Facts;
use crate::explain::words;

pub(super) struct BandArgument<R> {
    pub(super) band: Band,
    pub(super) limited: Share,
    pub(super) others: Vec<Share>,
    pub(super) rule: R,
    pub(super) by_fillings: bool,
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
        let ending = match (is_said, self.by_fillings && !is_about_one_cell) {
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

impl Band {
    /// What each of `shares` gives. A few are named, and many are only listed, in reading order.
    pub(in crate::explain) fn say_terms(
        &self,
        shares: &[&Share],
        value: fn(&Share) -> i128,
        board: &Board,
    ) -> String {
        const MOST_NAMED: usize = 4;
        if shares.len() <= MOST_NAMED {
            return words::all_of(
                shares.iter().map(|share| format!("{} from {}", value(share), share.say(board))),
            );
        }
        let terms = shares.iter().map(|share| value(share));
        let total = terms
            .clone()
            .fold(self.measure.nothing(), |total, term| self.measure.join(total, term));
        format!(
            "{} = {total}",
            words::expression(terms, if self.measure == Measure::Product { " × " } else { " + " })
        )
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
