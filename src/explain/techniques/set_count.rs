//! Count a few digits together, such as the 7s, 8s and 9s. A band holds a known number of them, and
//! the other cages hold at least or at most so many.

use crate::bits::{low_bits, ones};
use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};
use crate::explain::state::fillings::digits_at;
use crate::explain::wording::{all_of, capital};

const MOST_LINES: usize = 3;
const MOST_DIGITS: u32 = 4;
/// A cage with more fillings than this is too much to go through by hand.
const MOST_FILLINGS: usize = 600;
/// Bits for each line of a band in a [`Held`]. A larger grid has too many sets of digits to try.
const LINE_BITS: usize = 12;

/// The digits that a cage puts in a band, as a run of bits for each line.
type Held = u64;
/// The first bit of each run.
const FIRST_BITS: Held = 1 | 1 << LINE_BITS | 1 << (2 * LINE_BITS);

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    if board.size > LINE_BITS {
        return;
    }
    // A wider band is looked at only if no narrower one has anything.
    for width in 1..=MOST_LINES.min(board.size) {
        for first in [0, board.size] {
            for start in first..=first + board.size - width {
                look(&Band { start, width }, board, offers);
            }
        }
        if offers.count > 0 {
            return;
        }
    }
}

#[derive(Clone, Copy)]
struct Band {
    start: usize,
    width: usize,
}

impl Band {
    fn lines(self) -> std::ops::Range<usize> {
        self.start..self.start + self.width
    }

    /// What a filling of `cage` puts in the band. Its first run has the digits that come at all,
    /// the second those that come twice, and so on.
    fn held_by<'a>(self, cage: usize, board: &'a Board) -> impl Fn(&[u8]) -> Held + use<'a> {
        let places: [&[usize]; MOST_LINES] = std::array::from_fn(|index| {
            if index < self.width { board.cages[cage].places_in(self.start + index) } else { &[] }
        });
        move |filling| {
            places.iter().fold(0, |held, places| {
                let digits = digits_at(filling, places);
                held | Held::from(digits) | (held & in_every_run(digits)) << LINE_BITS
            })
        }
    }
}

fn in_every_run(digits: u32) -> Held {
    Held::from(digits) * FIRST_BITS
}

fn count(held: Held, digits: u32) -> u32 {
    (held & in_every_run(digits)).count_ones()
}

fn look(band: &Band, board: &Board, offers: &mut Offers) {
    let mut cages: Vec<usize> = band
        .lines()
        .flat_map(|line| board.cells_in(line))
        .map(|cell| board.cage_of(cell))
        .collect();
    cages.sort_unstable();
    cages.dedup();
    if cages.iter().any(|&cage| board.cages[cage].live().len() == 0) {
        return;
    }
    let is_long = |cage: usize| board.cages[cage].live().len() > MOST_FILLINGS;
    let options_of = |&cage: &usize| {
        if is_long(cage) {
            // It may hold none of the digits, or fill the band with them.
            return vec![0, Held::MAX];
        }
        let mut all: Vec<Held> = board.cages[cage].live().map(band.held_by(cage, board)).collect();
        all.sort_unstable();
        all.dedup();
        all
    };
    let options: Vec<Vec<Held>> = cages.iter().map(options_of).collect();
    let missing = band.lines().fold(0, |missing, line| missing | board.missing_from(line));
    let is_tried = |digits: &u32| digits & !missing == 0 && digits.count_ones() <= MOST_DIGITS;
    let mut ranges = Vec::new();
    for digits in (1..=low_bits(board.size) as u32).filter(is_tried) {
        let range_of = |options: &Vec<Held>| {
            let counted = in_every_run(digits);
            let counts =
                options.iter().fold(0u32, |all, held| all | 1 << (held & counted).count_ones());
            [counts.trailing_zeros(), counts.ilog2()]
        };
        ranges.clear();
        ranges.extend(options.iter().map(range_of));
        let total = band.width as u32 * digits.count_ones();
        for (side, is_upper) in [(0, true), (1, false)] {
            let slack = total.abs_diff(ranges.iter().map(|range| range[side]).sum());
            for (&cage, &[least, most]) in cages.iter().zip(&ranges) {
                if most - least <= slack || is_long(cage) {
                    continue;
                }
                let bound = if is_upper { least + slack } else { most - slack };
                let others = cages.iter().zip(&ranges).filter(|other| *other.0 != cage);
                let others: Vec<_> = others.map(|(&other, range)| (other, range[side])).collect();
                let effort = total as usize + others.iter().filter(|other| other.1 > 0).count();
                let found = SetCount { band: *band, digits, cage, is_upper, bound, others };
                let removals = board.cages[cage].losses(found.test(board));
                offers.removal(effort, removals, || found);
            }
        }
    }
}

struct SetCount {
    band: Band,
    digits: u32,
    cage: usize,
    /// Whether `bound` is the most that the cage holds, and the others have their fewest.
    is_upper: bool,
    bound: u32,
    others: Vec<(usize, u32)>,
}

impl SetCount {
    fn test<'a>(&'a self, board: &'a Board) -> impl Fn(&[u8]) -> bool {
        let held = self.band.held_by(self.cage, board);
        move |filling| {
            let count = count(held(filling), self.digits);
            if self.is_upper { count <= self.bound } else { count >= self.bound }
        }
    }
}

impl Argument for SetCount {
    fn cite(&self, effect: &Effect, facts: &mut Facts) {
        let board = facts.board;
        self.band.lines().for_each(|line| facts.show_line(line));
        facts.show_digits(self.digits);
        facts.losses(self.cage, effect, self.test(board));
        for &(other, bound) in &self.others {
            let held = self.band.held_by(other, board);
            facts.no_filling(other, |filling| {
                let count = count(held(filling), self.digits);
                if self.is_upper { count < bound } else { count > bound }
            });
        }
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let digits = all_of(ones(self.digits).map(|digit| format!("{}s", board.value(digit))));
        let (lines, verb) =
            (self.band.lines(), if self.band.width == 1 { "holds" } else { "hold" });
        let total = self.band.width as u32 * self.digits.count_ones();
        let holding = self.others.iter().filter(|other| other.1 > 0);
        let theirs =
            all_of(holding.map(|&(cage, bound)| format!("{bound} in {}", board.say_cage(cage))));
        let theirs = match (theirs.is_empty(), self.is_upper) {
            (true, _) => "The other cages there have none".to_owned(),
            (false, true) => format!("There must be at least {theirs}"),
            (false, false) => format!("The other cages have room there for only {theirs}"),
        };
        let ours = match (self.is_upper, self.bound) {
            (true, 0) => "can have none".to_owned(),
            (true, most) => format!("can have at most {most}"),
            (false, least) => format!("must have at least {least}"),
        };
        format!(
            "Count the {digits}: {} {verb} {total} in all. {theirs}. {} {ours} there. {}",
            board.say_lines(lines),
            capital(board.say_cage(self.cage)),
            board.say_what_is_left(self.cage, &self.test(board), effect.removals()),
        )
    }
}
