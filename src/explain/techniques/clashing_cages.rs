//! A filling that leaves one or two other cages in its line no way to be filled.

use smallvec::{SmallVec, smallvec};

use crate::bits::ones;
use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};
use crate::explain::state::fillings::{Fillings, digits_at};
use crate::explain::wording::{all_of, one_of};

/// A cage with more ways to fill its part of a line is too much to check by hand.
const MOST_OPTIONS: usize = 6;

/// A cage, and the sets of digits that it can put in the line, leaving out placed ones.
#[derive(Clone)]
struct Rival {
    cage: usize,
    options: Vec<u32>,
}

/// One or two rivals, and the sets of digits that they can put in the line together.
struct Team<'a> {
    rivals: SmallVec<[&'a Rival; 2]>,
    options: SmallVec<[u32; MOST_OPTIONS * MOST_OPTIONS]>,
}

pub(crate) fn find_pair(board: &Board, offers: &mut Offers) {
    find(board, offers, |rivals| {
        rivals
            .iter()
            .map(|&rival| Team { rivals: smallvec![rival], options: rival.options[..].into() })
            .collect()
    });
}

pub(crate) fn find_triple(board: &Board, offers: &mut Offers) {
    find(board, offers, |rivals| {
        let mut teams = Vec::new();
        for (index, &second) in rivals.iter().enumerate() {
            for &first in &rivals[..index] {
                let mut options = SmallVec::new();
                for one in &first.options {
                    let apart = second.options.iter().filter(|&other| one & other == 0);
                    options.extend(apart.map(|other| one | other));
                }
                teams.push(Team { rivals: smallvec![first, second], options });
            }
        }
        teams
    });
}

fn find(board: &Board, offers: &mut Offers, teams_of: for<'a> fn(&[&'a Rival]) -> Vec<Team<'a>>) {
    for line in 0..2 * board.size {
        if !offers.has_news(1 << line) {
            continue;
        }
        let missing = board.missing_from(line);
        let in_line = board.open_cages().filter(|it| it.1.line_mask >> line & 1 == 1);
        let in_line = in_line.filter_map(|(cage, fillings)| {
            let options = options_in(fillings, line, missing);
            (options.len() > 1).then_some(Rival { cage, options })
        });
        let in_line: Vec<Rival> = in_line.collect();
        let rivals: Vec<&Rival> =
            in_line.iter().filter(|it| it.options.len() <= MOST_OPTIONS).collect();
        let teams = teams_of(&rivals);
        for &Rival { cage, ref options } in &in_line {
            for team in teams.iter().filter(|team| team.rivals.iter().all(|it| it.cage != cage)) {
                let is_barred = |taken: &u32| team.options.iter().all(|option| option & taken != 0);
                let barred: Vec<u32> = options.iter().copied().filter(is_barred).collect();
                if barred.is_empty() {
                    continue;
                }
                let effort = team.rivals.iter().map(|rival| rival.options.len()).sum();
                let mut clash = Clash { cage, line, missing, barred, rivals: Vec::new() };
                offers.removal(effort, board.cages[cage].losses(clash.test(board)), || {
                    clash.rivals.extend(team.rivals.iter().map(|&rival| rival.clone()));
                    clash
                });
            }
        }
    }
}

/// The sets of `missing` digits that a cage can put in a line, ascending.
fn options_in(fillings: &Fillings, line: usize, missing: u32) -> Vec<u32> {
    let places = fillings.places_in(line);
    let mut options: Vec<u32> = match *places {
        [place] => ones(fillings.support[place]).map(|digit| 1 << digit & missing).collect(),
        _ => fillings.live().map(|filling| digits_at(filling, places) & missing).collect(),
    };
    options.sort_unstable();
    options.dedup();
    options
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
            board.say_what_is_left(self.cage, &self.test(board), effect.removals()),
        )
    }
}
