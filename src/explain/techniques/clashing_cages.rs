//! A filling that leaves one or two other cages in its line no way to be filled.

use crate::bits::ones;
use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};
use crate::explain::state::fillings::digits_at;
use crate::explain::wording::{all_of, one_of};

/// A cage with more ways to fill its part of a line is too much to check by hand.
const MOST_OPTIONS: usize = 6;

/// A cage, and the sets of digits that it can put in the line, leaving out placed ones.
#[derive(Clone)]
struct Rival {
    cage: usize,
    options: Vec<u32>,
}

pub(crate) fn find_pair(board: &Board, offers: &mut Offers) {
    find(board, offers, |rivals, clash| (0..rivals.len()).for_each(|one| clash(&[rivals[one]])));
}

pub(crate) fn find_triple(board: &Board, offers: &mut Offers) {
    find(board, offers, |rivals, clash| {
        (0..rivals.len())
            .for_each(|one| (0..one).for_each(|other| clash(&[rivals[other], rivals[one]])));
    });
}

fn find(board: &Board, offers: &mut Offers, choose: impl Fn(&[&Rival], &mut dyn FnMut(&[&Rival]))) {
    for line in 0..2 * board.size {
        let missing = board.missing_from(line);
        let in_line = board.open_cages().filter_map(|(cage, fillings)| {
            let places = Some(fillings.places_in(line)).filter(|places| !places.is_empty())?;
            let mut options: Vec<u32> =
                fillings.live().map(|filling| digits_at(filling, places) & missing).collect();
            options.sort_unstable();
            options.dedup();
            (options.len() > 1).then_some(Rival { cage, options })
        });
        let in_line: Vec<Rival> = in_line.collect();
        for &Rival { cage, ref options } in &in_line {
            let is_rival = |it: &&Rival| it.cage != cage && it.options.len() <= MOST_OPTIONS;
            let rivals: Vec<&Rival> = in_line.iter().filter(is_rival).collect();
            choose(&rivals, &mut |rivals| {
                let barred: Vec<u32> =
                    options.iter().copied().filter(|&taken| !fit(rivals, taken)).collect();
                if !barred.is_empty() {
                    let effort = rivals.iter().map(|rival| rival.options.len()).sum();
                    let rivals = rivals.iter().map(|&rival| rival.clone()).collect();
                    let clash = Clash { cage, line, missing, barred, rivals };
                    offers.removal(effort, board.cages[cage].losses(clash.test(board)), || clash);
                }
            });
        }
    }
}

/// Whether each rival has an option, with no digit used twice or already `taken`.
fn fit(rivals: &[&Rival], taken: u32) -> bool {
    let Some((first, rest)) = rivals.split_first() else { return true };
    first.options.iter().any(|&option| option & taken == 0 && fit(rest, taken | option))
}

struct Clash {
    cage: usize,
    line: usize,
    missing: u32,
    /// The sets of digits that the cage cannot put in the line.
    barred: Vec<u32>,
    rivals: Vec<Rival>,
}

impl Clash {
    fn test<'a>(&'a self, board: &'a Board) -> impl Fn(&[u8]) -> bool {
        let places = board.cages[self.cage].places_in(self.line);
        move |filling| !self.barred.contains(&(digits_at(filling, places) & self.missing))
    }
}

impl Argument for Clash {
    fn cite(&self, effect: &Effect, facts: &mut Facts) {
        let board = facts.board;
        facts.show_line(self.line);
        facts.losses(self.cage, effect, self.test(board));
        for Rival { cage, options } in &self.rivals {
            let places = board.cages[*cage].places_in(self.line);
            facts.show_cage(*cage);
            facts.no_filling(*cage, |filling| {
                !options.contains(&(digits_at(filling, places) & self.missing))
            });
        }
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let set = |&digits: &u32| {
            let each: Vec<_> = ones(digits).map(|digit| board.value(digit).to_string()).collect();
            if each.len() == 1 { each.concat() } else { format!("{{{}}}", each.join(",")) }
        };
        let needs = self.rivals.iter().map(|rival| {
            let options = one_of(rival.options.iter().map(set));
            format!("{} needs {options}", board.say_cage(rival.cage))
        });
        format!(
            "In {}, {}. There would be no way to fill {} if {} took {} there. {}",
            board.line(self.line),
            all_of(needs),
            if self.rivals.len() == 1 { "it" } else { "both" },
            board.say_cage(self.cage),
            one_of(self.barred.iter().map(set)),
            board.say_what_is_left(self.cage, self.test(board), effect.removals()),
        )
    }
}
