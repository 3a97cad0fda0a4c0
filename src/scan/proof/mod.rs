//! The solver as proof-reader: of all the readings of a grid, the likeliest with one solution.
//!
//! A misread clue or wall nearly always leaves a puzzle with no solution, or with several.

mod clues;
mod doubts;
mod drafts;
mod layouts;
mod player;

use std::time::Duration;

use clues::Rules;
use drafts::{Draft, Drafts};
pub(super) use player::position;
use web_time::Instant;

use super::evidence::{Evidence, UNSEEN};
use super::sighting::{Doubt, Miss};
use crate::solve::{Options, Solver};
use crate::{Cell, Digits, Grid, Limits, Op, Puzzle, Status};

/// How much more than the likeliest reading another may cost, and still replace it. Beyond this,
/// it is likelier that the puzzle was printed with a fault.
const MOST_OVERRULED: f32 = 15.0;
/// The same, if the likeliest reading has several solutions. Some puzzles are published so, and
/// many small changes would leave them with one.
const MOST_OVERRULED_IF_SOLVABLE: f32 = 3.0;
/// The same, for a reading with several solutions to replace one with none.
const MOST_OVERRULED_FOR_SEVERAL: f32 = 5.0;
/// Another reading with one solution is a doubt if it costs at most this much more.
const RIVAL: f32 = 5.0;
const MOST_DRAFTS: usize = 30_000;
const MOST_RIVALS_TRIED: usize = 300;
/// The solver's time for the likeliest reading, and for all the others together.
const TIME_FOR_FIRST: Duration = Duration::from_secs(8);
const TIME_FOR_OTHERS: Duration = Duration::from_secs(3);
const TIME_FOR_OTHER_RULES: Duration = Duration::from_millis(300);

pub(super) struct Verdict {
    pub(super) puzzle: Puzzle,
    pub(super) status: Status,
    /// The solution, if there is just one.
    pub(super) solution: Option<Grid>,
    /// The cells that the clues are written in.
    pub(super) clue_cells: Vec<Cell>,
    pub(super) doubts: Vec<Doubt>,
}

/// Fails if this is another kind of puzzle, or so much is in doubt that it is hardly one at all.
pub(super) fn proofread(
    evidence: &Evidence,
    limits: &Limits,
    solver: &mut Solver,
) -> Result<Verdict, Miss> {
    let size = evidence.size;
    let mut reader = ProofReader { limits, solver };
    let usual = Rules::new(evidence, Digits::standard(size), Op::Hidden);
    let miss = if usual.hides_operators { Miss::NoClues } else { Miss::Illegible };
    if !cages_match_clues(&usual) {
        return Err(miss);
    }
    let verdict = reader.read(&usual, MOST_OVERRULED, TIME_FOR_FIRST);
    if verdict
        .as_ref()
        .is_some_and(|verdict| verdict.status != Status::NoSolution && verdict.doubts.len() < 2)
    {
        return verdict.ok_or(miss);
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
        let other = reader.read(&Rules::new(evidence, digits?, bare), 0.0, TIME_FOR_OTHER_RULES)?;
        (other.status == Status::Unique && fewest.is_none_or(|fewest| other.doubts.len() < fewest))
            .then_some(other)
    });
    by_other_rules.or(verdict).ok_or(miss)
}

/// Whether a fair share of the cages, just as they were seen, have one clue that they could make.
/// The numbers in a crossword or a calendar fail this at once.
fn cages_match_clues(rules: &Rules) -> bool {
    let Evidence { size, cells, .. } = rules.evidence;
    let clues = cells.iter().filter(|cell| cell.likeliest().is_some()).count();
    let cages = layouts::as_seen(rules).cages;
    let matched = cages.iter().filter(|cage| {
        let written =
            cage.cells.iter().filter(|cell| cells[cell.index(*size)].likeliest().is_some());
        written.count() == 1 && cage.choices[0].cost < UNSEEN
    });
    let least_share = if rules.hides_operators { 0.7 } else { 0.4 };
    matched.count() as f32 >= least_share * clues.max(cages.len()) as f32
}

struct ProofReader<'a> {
    limits: &'a Limits,
    solver: &'a mut Solver,
}

impl ProofReader<'_> {
    fn read(&mut self, rules: &Rules, most_overruled: f32, time: Duration) -> Option<Verdict> {
        let layouts = layouts::likeliest(rules, most_overruled.max(RIVAL));
        let mut drafts = Drafts::new(&layouts).take(MOST_DRAFTS);
        let mut best = drafts.next()?;
        if !is_legible(rules, &best, &doubts::doubts(rules, &best, &[]), Status::Unique) {
            return None;
        }
        let (mut status, mut solution) = self.solve(rules, &best, time);
        let started = Instant::now();
        let mut try_other =
            |draft: &Draft| match TIME_FOR_OTHERS.min(time).checked_sub(started.elapsed()) {
                Some(time) => self.solve(rules, draft, time),
                None => (Status::Unknown, None),
            };
        let mut rivals = Vec::new();
        if matches!(status, Status::NoSolution | Status::Multiple) {
            let first_cost = best.cost;
            let mut dearest = first_cost + most_overruled;
            loop {
                if status == Status::Multiple {
                    dearest = dearest.min(best.cost + MOST_OVERRULED_IF_SOLVABLE);
                }
                let Some(draft) = drafts.next().filter(|draft| draft.cost <= dearest) else {
                    break;
                };
                let (found, grid) = try_other(&draft);
                let is_near = draft.cost <= first_cost + MOST_OVERRULED_FOR_SEVERAL;
                if found == Status::Unique
                    || (found == Status::Multiple && status == Status::NoSolution && is_near)
                {
                    (status, solution) = (found, grid);
                    rivals.push(std::mem::replace(&mut best, draft));
                }
                if status == Status::Unique {
                    break;
                }
            }
        }
        let mut doubts = if status == Status::Unique {
            let near =
                drafts.take(MOST_RIVALS_TRIED).take_while(|draft| draft.cost <= best.cost + RIVAL);
            rivals.extend(near.filter(|draft| try_other(draft).0 == Status::Unique));
            doubts::doubts(rules, &best, &rivals)
        } else {
            [doubts::doubts(rules, &best, &[]), vec![doubts::about_status(&best, status)]].concat()
        };
        doubts.sort_by_key(|doubt| (doubt.cell, doubt.neighbour));
        let puzzle = best.puzzle(&rules.digits);
        is_legible(rules, &best, &doubts, status).then_some(Verdict {
            puzzle,
            status,
            solution: solution.filter(|_| status == Status::Unique),
            clue_cells: best.choices.iter().filter_map(|choice| choice.cell).collect(),
            doubts,
        })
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

/// Whether a reading has few enough doubts to be shown. It may have more if it has one solution, or
/// shows its operators, since that is evidence that it is a puzzle at all.
fn is_legible(rules: &Rules, draft: &Draft, doubts: &[Doubt], status: Status) -> bool {
    let cages = draft.choices.len();
    let most_doubts = match (status, rules.hides_operators) {
        (Status::Unique, _) => cages * 7 / 10,
        (_, false) => 1 + cages / 2,
        (_, true) => 1 + cages / 6,
    };
    cages >= 3 && doubts.len() <= most_doubts
}
