//! A sum over many lines, or rows less columns, in which a few cages are undecided. What the others
//! can give limits each one: by bounds, by parity or case by case.

use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::reasoning::region::{Lines, Part, Region};
use crate::explain::reasoning::sums::Sums;
use crate::explain::state::board::{Board, Effect};
use crate::explain::wording::{all_of, capital, one_of};

/// More undecided cages than this are too many to hold in mind.
const MOST_UNDECIDED: usize = 6;
/// The choices in the other cages, multiplied together, that can be added up on paper.
const MOST_CASES: usize = 36;
/// Rows less columns, and lines that lie apart, are tried with up to so many lines of a kind.
const MOST_LINES: u32 = 5;

pub(crate) fn find_in_bands(board: &Board, offers: &mut Offers) {
    let (mut search, none) = (Search::new(board), Lines::none(board));
    Lines::bands(board).iter().flatten().for_each(|band| search.look(band, &none, offers));
}

pub(crate) fn find_across(board: &Board, offers: &mut Offers) {
    let (mut search, none) = (Search::new(board), Lines::none(board));
    let mut bands = Lines::bands(board);
    bands.iter_mut().for_each(|kind| kind.retain(|band| band.lines.count_ones() <= MOST_LINES));
    for rows in &bands[0] {
        for columns in &bands[1] {
            if rows.lines.count_ones() >= columns.lines.count_ones() {
                search.look(rows, columns, offers);
            } else {
                search.look(columns, rows, offers);
            }
        }
    }
    for kind in &bands {
        for first in kind {
            for second in kind {
                let is_apart = second.lines.trailing_zeros() > first.lines.ilog2() + 1;
                if is_apart && (first.lines | second.lines).count_ones() <= MOST_LINES {
                    search.look(&first.join(second), &none, offers);
                }
            }
        }
    }
}

struct Search<'a> {
    board: &'a Board<'a>,
    /// By cage, the sums of each part met so far, in order.
    seen: Vec<Vec<(Part, Option<Sums>)>>,
    undecided: Vec<(Part, Sums)>,
}

impl<'a> Search<'a> {
    fn new(board: &'a Board<'a>) -> Self {
        Self { board, seen: vec![Vec::new(); board.cages.len()], undecided: Vec::new() }
    }

    fn sums_of(&mut self, part: Part) -> Option<Sums> {
        let (board, seen) = (self.board, &mut self.seen[part.cage]);
        let place = match seen.binary_search_by_key(&part, |known| known.0) {
            Ok(place) => return seen[place].1,
            Err(place) => place,
        };
        let values = board.cages[part.cage].live().map(|filling| part.value(filling, board));
        let sums = part.target(board).map(Sums::only).or_else(|| Sums::of(values));
        seen.insert(place, (part, sums));
        sums
    }

    fn look(&mut self, added: &Lines, taken: &Lines, offers: &mut Offers) {
        let (board, (region, parts)) = (self.board, added.less(taken));
        let mut rest = region.total(board);
        self.undecided.clear();
        for part in parts.clone() {
            match self.sums_of(part) {
                Some(sums) if sums.spread() == 0 => rest -= sums.least(),
                Some(sums) if self.undecided.len() < MOST_UNDECIDED => {
                    self.undecided.push((part, sums));
                }
                _ => return,
            }
        }
        for index in 0..self.undecided.len() {
            let (limited, own) = self.undecided[index];
            let others = self.undecided.iter().filter(|other| other.0 != limited);
            let Some((limit, effort)) = limit_of(own, others.map(|other| other.1), rest) else {
                continue;
            };
            let keep = |filling: &[u8]| limit.allows(limited.value(filling, board));
            let removals = board.cages[limited.cage].losses(keep);
            offers.removal(effort + region.lines().count(), removals, || {
                let parts = parts.clone().filter_map(|part| Some((part, self.sums_of(part)?)));
                RegionSum { region, parts: parts.collect(), limited, limit }
            });
        }
    }
}

/// What is shown about the value of one part.
#[derive(Clone, Copy)]
enum Limit {
    AtMost(i64),
    AtLeast(i64),
    /// It is odd or even as this is.
    Parity(i64),
    /// With one of the others' sums, it makes up `rest`.
    Completes {
        rest: i64,
        others: Sums,
    },
}

/// The simplest limit that rules out the most of `own`, and the effort of checking it.
fn limit_of(
    own: Sums,
    others: impl Iterator<Item = Sums> + Clone,
    rest: i64,
) -> Option<(Limit, usize)> {
    let together = others.clone().try_fold(Sums::only(0), Sums::plus)?;
    let completes = Limit::Completes { rest, others: together };
    if own.values().all(|value| completes.allows(value)) {
        return None;
    }
    let (count, cases) = (others.clone().count(), others.map(Sums::count).product::<usize>());
    let (most, least) = (rest - together.least(), rest - together.most());
    let limits = [
        (count > 0).then_some((Limit::AtMost(most), 2 * count)),
        (count > 0).then_some((Limit::AtLeast(least), 2 * count)),
        (count > 0 && together.has_one_parity()).then_some((Limit::Parity(most), 2 * count)),
        (cases <= MOST_CASES).then_some((completes, 2 * count + cases - 1)),
    ];
    let left = |limit: &Limit| own.values().filter(|&value| limit.allows(value)).count();
    let useful = limits.into_iter().flatten().filter(|(limit, _)| left(limit) < own.count());
    useful.min_by_key(|(limit, _)| left(limit))
}

impl Limit {
    fn allows(self, value: i64) -> bool {
        match self {
            Self::AtMost(most) => value <= most,
            Self::AtLeast(least) => value >= least,
            Self::Parity(like) => (value - like) % 2 == 0,
            Self::Completes { rest, others } => others.contains(rest - value),
        }
    }

    /// What this limit relies on in another part, which has these `sums`.
    fn premise(self, sums: Sums) -> Option<Self> {
        match self {
            _ if sums.spread() == 0 => None,
            Self::AtMost(_) => Some(Self::AtLeast(sums.least())),
            Self::AtLeast(_) => Some(Self::AtMost(sums.most())),
            Self::Parity(_) => Some(Self::Parity(sums.least())),
            Self::Completes { .. } => None,
        }
    }
}

/// `r1c2+r1c3 is at most 9`. With no limit, it lists the `values`.
fn say_claim(
    part: Part,
    limit: Option<Limit>,
    values: impl Iterator<Item = i64>,
    board: &Board,
) -> String {
    let sign = part.sign();
    let claim = match (limit, sign > 0) {
        (Some(Limit::AtMost(bound)), true) | (Some(Limit::AtLeast(bound)), false) => {
            format!("at most {}", sign * bound)
        }
        (Some(Limit::AtMost(bound) | Limit::AtLeast(bound)), _) => {
            format!("at least {}", sign * bound)
        }
        (Some(Limit::Parity(like)), _) => if like % 2 == 0 { "even" } else { "odd" }.to_owned(),
        (Some(Limit::Completes { .. }) | None, _) => {
            let mut values: Vec<i64> = values.map(|value| sign * value).collect();
            values.sort_unstable();
            one_of(values)
        }
    };
    format!("{} is {claim}", part.say(board))
}

/// `a + b − c`, from terms that each come with whether they are taken away.
fn say_signed(terms: impl Iterator<Item = (bool, String)>) -> String {
    let mut terms: Vec<_> = terms.collect();
    terms.sort_by_key(|&(is_taken, _)| is_taken);
    let say = |(index, (is_taken, term))| match (index, is_taken) {
        (0, false) => term,
        (0, true) => format!("−{term}"),
        (_, false) => format!(" + {term}"),
        (_, true) => format!(" − {term}"),
    };
    terms.into_iter().enumerate().map(say).collect()
}

struct RegionSum {
    region: Region,
    parts: Vec<(Part, Sums)>,
    limited: Part,
    limit: Limit,
}

impl RegionSum {
    fn test<'a>(&'a self, board: &'a Board) -> impl Fn(&[u8]) -> bool {
        |filling| self.limit.allows(self.limited.value(filling, board))
    }

    /// `The settled cages there give 20 + 14 = 34, which leaves r1c1 + r2c5 = 11.`
    fn say_equation(&self, board: &Board) -> String {
        let (settled, open): (Vec<(Part, Sums)>, Vec<_>) =
            self.parts.iter().partition(|part| part.1.spread() == 0);
        let name = |&(part, _): &(Part, Sums)| match part.cells(board).count() {
            2.. if open.len() > 1 || part.sign() < 0 => {
                (part.sign() < 0, format!("({})", part.say(board)))
            }
            _ => (part.sign() < 0, part.say(board)),
        };
        let known: i64 = settled.iter().map(|part| part.1.least()).sum();
        let rest = self.region.total(board) - known;
        let equation = format!("{} = {rest}", say_signed(open.iter().map(name)));
        let terms = settled.iter().map(|part| part.1.least());
        let terms = say_signed(terms.map(|value| (value < 0, value.abs().to_string())));
        match settled[..] {
            [] => format!("So {equation}."),
            [(part, _)] => {
                let cage = capital(board.say_cage(part.cage));
                format!("{cage} gives {known} there, which leaves {equation}.")
            }
            _ => format!("The known parts give {terms} = {known}, which leaves {equation}."),
        }
    }
}

impl Argument for RegionSum {
    fn cite(&self, effect: &Effect, facts: &mut Facts) {
        let board = facts.board;
        self.region.lines().for_each(|line| facts.show_line(line));
        facts.losses(self.limited.cage, effect, self.test(board));
        for &(part, sums) in self.parts.iter().filter(|part| part.0 != self.limited) {
            let premise = self.limit.premise(sums);
            let holds = |value| premise.map_or(sums.contains(value), |it| it.allows(value));
            if part.target(board).is_none() {
                facts.no_filling(part.cage, |filling| !holds(part.value(filling, board)));
            }
        }
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let (cage, removals) = (self.limited.cage, effect.removals());
        let others = self.parts.iter().filter(|it| it.0 != self.limited && it.1.spread() > 0);
        let premises =
            all_of(others.map(|&(part, sums)| {
                say_claim(part, self.limit.premise(sums), sums.values(), board)
            }));
        let mut text = format!("{} {}", self.region.say_total(board), self.say_equation(board));
        if !premises.is_empty() {
            let own = board.cages[cage].live().map(|filling| self.limited.value(filling, board));
            let mut left: Vec<i64> = own.filter(|&value| self.limit.allows(value)).collect();
            left.sort_unstable();
            left.dedup();
            let limit = say_claim(self.limited, Some(self.limit), left.into_iter(), board);
            text += &format!(" But {premises}. So {limit}.");
        }
        if matches!(removals, [(cell, _)] if self.limited.cells(board).eq([*cell])) {
            let is_said = premises.is_empty() || matches!(self.limit, Limit::Completes { .. });
            if !is_said {
                text += &format!(" That means {}.", board.say_outcome(removals));
            }
            return text;
        }
        let (name, outcome) =
            (board.say_cage(cage), board.say_outcome_for(cage, &self.test(board), removals));
        match board.say_fewer_combinations(cage, &self.test(board)) {
            Some(left) => format!("{text} That leaves {left} for {name}, so {outcome}."),
            None => format!("{text} In {name}, that means {outcome}."),
        }
    }
}
