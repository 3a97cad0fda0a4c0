//! The solver as proof-reader: of all the readings of a grid, the likeliest with one solution.
//!
//! A misread clue or wall nearly always leaves a puzzle with no solution, or with several.

mod clues;
mod doubts;
mod drafts;
mod layouts;

use std::time::Duration;

use clues::Rules;
use drafts::{Draft, Drafts};
use web_time::Instant;

use super::evidence::Evidence;
use super::sighting::Doubt;
use crate::solve::{Options, Solver};
use crate::{Digits, Grid, Limits, Op, Puzzle, Status};

/// How much more than the likeliest reading another may cost, and still replace it. Beyond this,
/// it is likelier that the puzzle was printed with a fault.
const MOST_OVERRULED: f32 = 15.0;
/// The same, if the likeliest reading has several solutions. Some puzzles are published so, and
/// many small changes would leave them with one.
const MOST_OVERRULED_IF_SOLVABLE: f32 = 6.0;
/// Another reading with one solution is a doubt if it costs at most this much more.
const RIVAL: f32 = 5.0;
const MOST_DRAFTS: usize = 6_000;
const MOST_RIVALS_TRIED: usize = 300;
/// For the likeliest reading, and for all the others together.
const TIME_FOR_FIRST: Duration = Duration::from_secs(8);
const TIME_FOR_OTHERS: Duration = Duration::from_secs(3);
/// A digit that costs more than this is left out. One that is not the solution's must be surer.
const SURE_ENTRY: f32 = 0.5;
const SURE_MISTAKE: f32 = 0.05;

pub(super) struct Verdict {
    pub(super) puzzle: Puzzle,
    pub(super) status: Status,
    pub(super) entries: Grid,
    pub(super) doubts: Vec<Doubt>,
}

/// Gives nothing if so much is in doubt that this is hardly a puzzle.
pub(super) fn proofread(
    evidence: &Evidence,
    limits: &Limits,
    solver: &mut Solver,
) -> Option<Verdict> {
    let size = evidence.size;
    let mut reader = ProofReader { limits, solver };
    let usual = Rules::new(evidence, Digits::standard(size), Op::Hidden);
    let verdict = reader.read(&usual, MOST_OVERRULED);
    if verdict
        .as_ref()
        .is_some_and(|verdict| verdict.status != Status::NoSolution && verdict.doubts.len() < 2)
    {
        return verdict;
    }
    // A picture does not say which rules it follows, so others are tried, with no overruling.
    let from = |least: i64| Digits::new(least..least + size as i64).ok();
    let others = [
        (from(1), Op::HiddenAnySize),
        (from(0), Op::Hidden),
        (from(-(size as i64) / 2), Op::Hidden),
    ];
    let fewest = verdict
        .as_ref()
        .filter(|verdict| verdict.status == Status::Unique)
        .map(|verdict| verdict.doubts.len());
    let by_other_rules = others.into_iter().find_map(|(digits, bare)| {
        let other = reader.read(&Rules::new(evidence, digits?, bare), 0.0)?;
        (other.status == Status::Unique && fewest.is_none_or(|fewest| other.doubts.len() < fewest))
            .then_some(other)
    });
    by_other_rules.or(verdict)
}

struct ProofReader<'a> {
    limits: &'a Limits,
    solver: &'a mut Solver,
}

impl ProofReader<'_> {
    fn read(&mut self, rules: &Rules, most_overruled: f32) -> Option<Verdict> {
        let layouts = layouts::likeliest(rules, most_overruled.max(RIVAL));
        let mut drafts = Drafts::new(&layouts).take(MOST_DRAFTS);
        let mut best = drafts.next()?;
        if !is_legible(&best, &doubts::doubts(rules, &best, &[])) {
            return None;
        }
        let (mut status, mut solution) = self.solve(rules, &best, TIME_FOR_FIRST);
        let started = Instant::now();
        let mut if_unique = |draft: Draft<'_>| {
            let time = TIME_FOR_OTHERS.checked_sub(started.elapsed())?;
            let (status, solution) = self.solve(rules, &draft, time);
            solution.filter(|_| status == Status::Unique)
        };
        if matches!(status, Status::NoSolution | Status::Multiple) {
            let most = if status == Status::Multiple {
                MOST_OVERRULED_IF_SOLVABLE
            } else {
                MOST_OVERRULED
            };
            let dearest = best.cost + most.min(most_overruled);
            let mut near = drafts.by_ref().take_while(|draft| draft.cost <= dearest);
            if let Some(found) =
                near.find_map(|draft| Some((if_unique(draft.clone()).map(Some)?, draft)))
            {
                (status, (solution, best)) = (Status::Unique, found);
            }
        }
        let mut doubts = if status == Status::Unique {
            let near =
                drafts.take(MOST_RIVALS_TRIED).take_while(|draft| draft.cost <= best.cost + RIVAL);
            let rivals: Vec<Draft> =
                near.filter(|draft| if_unique(draft.clone()).is_some()).collect();
            doubts::doubts(rules, &best, &rivals)
        } else {
            [doubts::doubts(rules, &best, &[]), vec![doubts::about_status(&best, status)]].concat()
        };
        doubts.sort_by_key(|doubt| (doubt.cell, doubt.neighbour));
        let puzzle = best.puzzle(&rules.digits);
        let entries = entries(rules, solution.filter(|_| status == Status::Unique).as_ref());
        Some(Verdict { puzzle, status, entries, doubts })
    }

    fn solve(&mut self, rules: &Rules, draft: &Draft, time: Duration) -> (Status, Option<Grid>) {
        if draft.choices.iter().any(|choice| choice.cell.is_none()) {
            return (Status::NoSolution, None);
        }
        let options = Options::new().limits(self.limits.clone().time(time));
        let outcome = self.solver.solve(&draft.puzzle(&rules.digits), &options);
        (outcome.status(), outcome.solution().cloned())
    }
}

fn is_legible(draft: &Draft, doubts: &[Doubt]) -> bool {
    let cages = draft.choices.len();
    cages >= 3 && 10 * doubts.len() <= 6 * cages
}

/// The player's digits. The solution never puts one in or changes one, since it may be a mistake.
fn entries(rules: &Rules, solution: Option<&Grid>) -> Grid {
    let size = rules.evidence.size;
    let digits = crate::Cell::all(size).zip(&rules.evidence.cells).map(|(cell, writing)| {
        let (digit, cost) = writing.entry?;
        let is_right = solution.is_some_and(|solution| solution.get(cell) == Some(digit));
        let is_sure = cost < if is_right { SURE_ENTRY } else { SURE_MISTAKE };
        (is_sure && rules.digits.position(digit).is_some()).then_some(digit)
    });
    Grid::from_digits(size, digits.collect())
}
