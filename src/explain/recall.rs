//! What a reader has to be reminded of about a cage: the candidates that cost it fillings.

use std::collections::HashSet;

use super::state::board::Board;
use super::wording::all_of;

/// With more of a line's digits than this, it is easier to hear what is left for the cell.
const MOST_DIGITS_OF_LINE: u32 = 2;

pub(crate) struct Recall {
    /// `By now r1c1 cannot be 3. `, or nothing.
    pub(crate) sentence: String,
    /// Whether the cage has the combinations that an earlier step listed.
    pub(crate) is_as_listed: bool,
}

fn combination(filling: &[u8]) -> Vec<u8> {
    let mut digits = filling.to_vec();
    digits.sort_unstable();
    digits
}

impl Board<'_> {
    /// Accounts for the dead fillings that would be `awkward` for a step, and for the combinations
    /// that have gone since they were last listed.
    pub(crate) fn recall(&self, cage: usize, awkward: &dyn Fn(&[u8]) -> bool) -> Recall {
        let fillings = &self.cages[cage];
        let listed_in = fillings.listed_in;
        let live: HashSet<Vec<u8>> = fillings.live().map(combination).collect();
        let mut is_as_listed = listed_in > fillings.narrowed_in.last().copied();
        let lacks = self.lacks_that_kill(cage, &mut |filling| {
            let held = fillings.cells.iter().zip(filling);
            let died_at = held.map(|(&cell, &digit)| self.removed_at(cell, digit.into())).min();
            // A combination that went before the last listing was accounted for then.
            let (is_left, is_recent) = (live.contains(&combination(filling)), died_at > listed_in);
            is_as_listed &= is_left || !is_recent;
            if is_left { awkward(filling) } else { is_recent }
        });
        let sentence = match self.say_lacks(lacks, &|cell| self.candidates[cell]) {
            none if none.is_empty() => none,
            limits => format!("By now {limits}. "),
        };
        Recall { sentence, is_as_listed }
    }

    /// The outcome of keeping only some of a cage's fillings. If their combinations could be put in
    /// an order that contradicts it, this says why not: `r5c2 is 5, given that r5c2 cannot be 4`.
    pub(crate) fn say_outcome_for(
        &self,
        cage: usize,
        keep: &dyn Fn(&[u8]) -> bool,
        removals: &[(usize, u32)],
    ) -> String {
        let (fillings, outcome) = (&self.cages[cage], self.say_outcome(removals));
        // The reader is not told a long list of combinations, so cannot try their orders.
        if self.say_combinations(cage, keep).is_err() {
            return outcome;
        }
        let kept = fillings.live().filter(|filling| keep(filling));
        let left: HashSet<Vec<u8>> = kept.map(combination).collect();
        let denied = self.denied_by_outcome(removals);
        let lacks = self.lacks_that_kill(cage, &mut |filling| {
            fillings.uses_any(filling, &denied)
                && left.contains(&combination(filling))
                && keep(filling)
        });
        // Straight after `r1c1 is 5`, `r1c1 is 3 or 5` would read as taking it back.
        let has = |cell: usize| match removals.iter().any(|lost| lost.0 == cell) {
            true => u32::MAX,
            false => self.candidates[cell],
        };
        match self.say_lacks(lacks, &has) {
            none if none.is_empty() => outcome,
            reason => format!("{outcome}, given that {reason}"),
        }
    }

    /// What keeping only some of a cage's fillings shows, as a sentence.
    pub(crate) fn say_what_is_left(
        &self,
        cage: usize,
        keep: &dyn Fn(&[u8]) -> bool,
        removals: &[(usize, u32)],
    ) -> String {
        let outcome = self.say_outcome_for(cage, keep, removals);
        match self.say_fewer_combinations(cage, keep) {
            Some(left) => format!("That leaves {left}, so {outcome}."),
            // A reader who has not met the cage's combinations needs them to check this.
            None => match self.say_combinations(cage, &|_| true) {
                Ok(all) if self.cages[cage].listed_in.is_none() => {
                    format!("With {all} in that cage, {outcome}.")
                }
                _ => format!("So {outcome}."),
            },
        }
    }

    /// Cells of the cage, each with lost candidates, that rule out every dead filling that `matters`.
    fn lacks_that_kill(
        &self,
        cage: usize,
        matters: &mut dyn FnMut(&[u8]) -> bool,
    ) -> Vec<(usize, u32)> {
        let (fillings, cells) = (&self.cages[cage], &self.cages[cage].cells);
        let mut named = vec![0u32; cells.len()];
        let dead = fillings.live_or_dead().skip(fillings.live().len());
        for filling in dead.filter(|filling| matters(filling)) {
            // A written digit is the plainest reason, and then one that is named already.
            let lost =
                (0..cells.len()).filter(|&at| self.candidates[cells[at]] >> filling[at] & 1 == 0);
            let plainest = lost.min_by_key(|&at| {
                let lost_at = self.removed_at(cells[at], filling[at].into());
                (!self.placed[cells[at]], named[at] >> filling[at] & 1 == 0, lost_at)
            });
            if let Some(place) = plainest {
                named[place] |= 1 << filling[place];
            }
        }
        cells.iter().copied().zip(named).filter(|&(_, lacks)| lacks != 0).collect()
    }

    /// `r5c1 is 1 and column 2 has its 4`. A line is named if its digits explain all that a cell
    /// lacks, since a player who keeps no pencil marks can see them.
    fn say_lacks(&self, lacks: Vec<(usize, u32)>, has: &dyn Fn(usize) -> u32) -> String {
        let (mut by_cell, mut by_line) = (Vec::new(), vec![0; 2 * self.size]);
        for (cell, lacks) in lacks {
            let is_brief = !self.placed[cell] && lacks.count_ones() <= MOST_DIGITS_OF_LINE;
            let explains = |&line: &usize| is_brief && lacks & !self.placed_in[line] == 0;
            let lines = self.lines_of(cell).into_iter().filter(explains);
            match lines.min_by_key(|&line| by_line[line] == 0) {
                Some(line) => by_line[line] |= lacks,
                None => by_cell.push((cell, has(cell), lacks)),
            }
        }
        let say_line = |(line, held)| format!("{} has its {}", self.line(line), self.say_all(held));
        let mut clauses = self.limits(by_cell);
        clauses.extend(by_line.into_iter().enumerate().filter(|it| it.1 != 0).map(say_line));
        all_of(clauses)
    }
}
