//! Two cages share lines. One needs some digit of a short list there, so the other cannot take the
//! whole list.

use crate::bits::ones;
use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};
use crate::explain::state::fillings::digits_at;
use crate::explain::wording::{capital, one_of};

/// More lists than this are too many for one step.
const MOST_NEEDS: usize = 4;

/// A cage with more fillings than this is too much to go through by hand.
const MOST_FILLINGS: usize = 600;

/// Digits in the shared lines: a run of bits for each line in turn.
type Uses = u64;

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    let crossed: Vec<u64> =
        board.cages.iter().map(|cage| cage.lines.iter().map(|line| 1 << line.0).sum()).collect();
    let most_lines = Uses::BITS as usize / board.size;
    let cages = board.open_cages().filter(|cage| cage.1.live().len() <= MOST_FILLINGS);
    for (one, _) in cages.clone() {
        for (other, _) in cages.clone().take_while(|other| other.0 < one) {
            let lines: Vec<usize> = ones(crossed[one] & crossed[other]).take(most_lines).collect();
            if lines.is_empty() {
                continue;
            }
            let [ours, theirs] = [one, other].map(|cage| all_uses(cage, &lines, board));
            for (cage, own, rival, rivals) in
                [(one, &ours, other, &theirs), (other, &theirs, one, &ours)]
            {
                let needs = needs_broken_by(own, rivals);
                if !needs.is_empty() {
                    Overlap { cage, rival, lines: lines.clone(), needs }.offer(board, offers);
                }
            }
        }
    }
}

/// What a filling of `cage` puts in `lines`.
fn uses_of<'a>(cage: usize, lines: &[usize], board: &'a Board) -> impl Fn(&[u8]) -> Uses + use<'a> {
    let places: smallvec::SmallVec<[&[usize]; 4]> =
        lines.iter().rev().map(|&line| board.cages[cage].places_in(line)).collect();
    move |filling| {
        places
            .iter()
            .fold(0, |uses, places| uses << board.size | Uses::from(digits_at(filling, places)))
    }
}

fn all_uses(cage: usize, lines: &[usize], board: &Board) -> Vec<Uses> {
    let mut all: Vec<Uses> = board.cages[cage].live().map(uses_of(cage, lines, board)).collect();
    all.sort_unstable();
    all.dedup();
    all
}

/// Short lists, of each of which every one of `rivals` uses something and one of `own` uses all.
fn needs_broken_by(own: &[Uses], rivals: &[Uses]) -> Vec<Uses> {
    let is_needed = |list: Uses| rivals.iter().all(|rival| rival & list != 0);
    let mut needs: Vec<Uses> = Vec::new();
    for &uses in own.iter().filter(|&&uses| is_needed(uses)) {
        if needs.iter().all(|need| need & !uses != 0) {
            let shorten = |list: Uses, bit: usize| {
                Some(list & !(1 << bit)).filter(|&it| is_needed(it)).unwrap_or(list)
            };
            needs.push(ones(uses).fold(uses, shorten));
        }
    }
    needs
}

#[derive(Clone)]
struct Overlap {
    cage: usize,
    rival: usize,
    lines: Vec<usize>,
    /// The rival uses something of each of these.
    needs: Vec<Uses>,
}

impl Overlap {
    fn test<'a>(&'a self, board: &'a Board) -> impl Fn(&[u8]) -> bool {
        let uses = uses_of(self.cage, &self.lines, board);
        move |filling| {
            let uses = uses(filling);
            self.needs.iter().all(|need| need & !uses != 0)
        }
    }

    /// Offers all the needs if they are few, or else the few that remove some candidate.
    fn offer(self, board: &Board, offers: &mut Offers) {
        let fillings = &board.cages[self.cage];
        let removals = fillings.losses(self.test(board));
        let uses = uses_of(self.cage, &self.lines, board);
        let needs_for = |lost: (usize, u32)| {
            let doomed = fillings.live().filter(|filling| fillings.uses_any(filling, &[lost]));
            let mut needs: Vec<Uses> = Vec::new();
            for uses in doomed.map(&uses) {
                if needs.iter().all(|need| need & !uses != 0) {
                    needs.extend(self.needs.iter().find(|&need| need & !uses == 0));
                }
            }
            needs
        };
        let each = removals
            .iter()
            .flat_map(|&(cell, lost)| ones(lost).map(move |digit| (cell, 1 << digit)));
        let fewest = each.map(needs_for).min_by_key(Vec::len);
        if let Some(needs) = fewest.filter(|needs| needs.len() <= MOST_NEEDS) {
            let effort = needs.iter().map(|need| need.count_ones() as usize).sum();
            let overlap = Self { needs, ..self };
            offers.removal(effort, fillings.losses(overlap.test(board)), || overlap.clone());
        }
    }

    /// `3 or 4 in row 1, or 5 in row 2`
    fn say_need(&self, need: Uses, board: &Board) -> String {
        let digits = |index: usize| (need >> (index * board.size)) as u32 & board.every_digit();
        let lines = self.lines.iter().enumerate().filter(|&(index, _)| digits(index) != 0);
        one_of(lines.map(|(index, &line)| {
            format!("{} in {}", board.say_any(digits(index)), board.line(line))
        }))
    }
}

impl Argument for Overlap {
    fn cite(&self, effect: &Effect, facts: &mut Facts) {
        let board = facts.board;
        let uses = uses_of(self.rival, &self.lines, board);
        facts.losses(self.cage, effect, self.test(board));
        facts.show_cage(self.rival);
        facts.no_filling(self.rival, |filling| {
            self.needs.iter().any(|need| need & uses(filling) == 0)
        });
        let used = self.needs.iter().flat_map(|&need| ones(need));
        used.for_each(|bit| facts.show_line(self.lines[bit / board.size]));
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let needs: Vec<String> =
            self.needs.iter().map(|&need| self.say_need(need, board)).collect();
        let also: String =
            needs[1..].iter().map(|need| format!(" It also needs {need}.")).collect();
        let whole = match self.needs[..] {
            [need] if need.count_ones() == 1 => "that",
            [need] if need.count_ones() == 2 => "both",
            [_] => "all of those",
            _ => "the whole of any such list",
        };
        format!(
            "{} needs {}.{also} {} cannot take {whole}. {}",
            capital(board.say_cage_with_combinations(self.rival)),
            needs[0],
            capital(board.say_cage(self.cage)),
            board.say_what_is_left(self.cage, &self.test(board), effect.removals()),
        )
    }
}
