//! What a reader has to be reminded of about a cage: the candidates that cost it fillings.

use std::collections::HashSet;

use super::state::board::Board;

pub(crate) struct Recall {
    /// `By now r1c1 cannot be 3. `, or nothing.
    pub(crate) sentence: String,
    /// Whether the cage has the combinations that an earlier step listed.
    pub(crate) is_as_listed: bool,
}

impl Board<'_> {
    /// Accounts for the dead fillings that would be `awkward` for a step, and for the combinations
    /// that have gone since they were last listed.
    pub(crate) fn recall(&self, cage: usize, awkward: impl Fn(&[u8]) -> bool) -> Recall {
        let fillings = &self.cages[cage];
        let (cells, listed_in) = (&fillings.cells, fillings.listed_in);
        let combination = |filling: &[u8]| {
            let mut digits = filling.to_vec();
            digits.sort_unstable();
            digits
        };
        let live: HashSet<Vec<u8>> = fillings.live().map(combination).collect();
        let mut is_as_listed = listed_in > fillings.narrowed_in.last().copied();
        // For each cell, the lost candidates that are named.
        let mut named = vec![0u32; cells.len()];
        for filling in fillings.live_or_dead().skip(fillings.live().len()) {
            let lost_at = |place: usize| self.removed_at(cells[place], filling[place].into());
            let is_recent = (0..cells.len()).map(lost_at).min() > listed_in;
            // A combination that went before the last listing was accounted for then.
            let is_left = live.contains(&combination(filling));
            let is_news = if is_left { awkward(filling) } else { is_recent };
            is_as_listed &= is_left || !is_recent;
            if !is_news {
                continue;
            }
            // A written digit is the plainest reason, and then one that is named already.
            let lost =
                (0..cells.len()).filter(|&at| self.candidates[cells[at]] >> filling[at] & 1 == 0);
            let plainest = lost.min_by_key(|&at| {
                (!self.placed[cells[at]], named[at] >> filling[at] & 1 == 0, lost_at(at))
            });
            if let Some(place) = plainest {
                named[place] |= 1 << filling[place];
            }
        }
        let limited = cells.iter().zip(named).filter(|&(_, lacks)| lacks != 0);
        let sentence = match self
            .say_limits(limited.map(|(&cell, lacks)| (cell, self.candidates[cell], lacks)))
        {
            none if none.is_empty() => none,
            limits => format!("By now {limits}. "),
        };
        Recall { sentence, is_as_listed }
    }
}
