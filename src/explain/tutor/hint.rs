//! Help for a player who is stuck.

use super::options::{Error, Options, only_solution};
use super::reasoner::{Finding, Reasoner};
use super::step::Step;
use super::story::{Detail, needed_findings, tell};
use crate::explain::reasoning::deduction::Offers;
use crate::explain::state::board::{Board, Effect};
use crate::explain::techniques::ladder::Technique;
use crate::explain::wording::{all_of, cage_name};
use crate::limits::Budget;
use crate::solve::Solver;
use crate::{Cell, Grid, Puzzle};

/// Once some digit is in reach, this many more findings are tried in case they lead to an easier one.
const FINDINGS_TO_LOOK_FURTHER: usize = 60;

/// A player's wrong digits or, if there are none, the way to the next digit. For a solved grid it
/// has neither. In JSON it has `solved`, `mistakes`, `where`, `technique` and `steps`.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Hint {
    solved: bool,
    mistakes: Vec<Cell>,
    #[serde(rename = "where")]
    where_to_look: Option<String>,
    technique: Option<Technique>,
    steps: Vec<Step>,
}

impl Hint {
    /// The cells whose digits are not those of the solution.
    pub fn mistakes(&self) -> &[Cell] {
        &self.mistakes
    }

    /// The strongest hint: the full reasoning. The last step places a digit.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The middle hint: the hardest technique that the steps use.
    pub fn technique(&self) -> Option<Technique> {
        self.technique
    }

    /// The gentlest hint: a sentence that names places but no digit.
    pub fn where_to_look(&self) -> Option<&str> {
        self.where_to_look.as_deref()
    }
}

/// Finds the wrong digits in `grid` or, if there are none, a short run of easy steps to another digit.
///
/// # Errors
/// If the puzzle does not have exactly one solution, or no digit can be reached within the options.
pub fn hint(puzzle: &Puzzle, grid: &Grid, options: &Options) -> Result<Hint, Error> {
    Solver::new().hint(puzzle, grid, options)
}

impl Solver {
    /// As [`hint`], reusing this solver's memory, and with the same errors.
    pub fn hint(&mut self, puzzle: &Puzzle, grid: &Grid, options: &Options) -> Result<Hint, Error> {
        if grid.size() != puzzle.size() {
            return Err(Error::WrongGridSize);
        }
        let mut budget = options.limits.start();
        let solution = only_solution(self, puzzle, &mut budget)?;
        let is_wrong =
            |&cell: &Cell| grid.get(cell).is_some() && grid.get(cell) != solution.get(cell);
        let mistakes: Vec<Cell> = puzzle.cells().filter(is_wrong).collect();
        if !mistakes.is_empty() || grid.is_full() {
            let (solved, steps) = (mistakes.is_empty(), Vec::new());
            return Ok(Hint { solved, mistakes, where_to_look: None, technique: None, steps });
        }
        let mut start = Board::new(puzzle, Some(&solution));
        for cell in puzzle.cells() {
            if let Some(digit) = grid.get(cell).and_then(|digit| puzzle.digits().position(digit)) {
                start.place(cell.index(puzzle.size()), digit, 0);
            }
        }
        let steps = shortest_run(&start, &options.rungs(), &budget)?;
        let technique = steps.iter().map(Step::technique).max();
        let where_to_look = where_to_look(puzzle, &steps);
        Ok(Hint { solved: false, mistakes, where_to_look, technique, steps })
    }
}

/// Removes candidates, and after each removal weighs every digit that could then be placed.
fn shortest_run(start: &Board, rungs: &[Technique], budget: &Budget) -> Result<Vec<Step>, Error> {
    let (placing, mut removing): (Vec<_>, Vec<_>) =
        rungs.iter().partition(|rung| rung.only_places());
    let mut reasoner = Reasoner::new(start.clone());
    let (mut best, mut best_cost, mut findings_left) = (Vec::new(), usize::MAX, usize::MAX);
    let mut weighed = vec![false; start.placed.len()];
    loop {
        for last in placements(&mut reasoner, &placing) {
            // A digit's reasons only get longer as more candidates go.
            if matches!(last.deduction.effect, Effect::Place(cell, _) if std::mem::replace(&mut weighed[cell], true))
            {
                continue;
            }
            let all: Vec<_> = reasoner.findings.iter().chain([&last]).collect();
            let needed = needed_findings(&all, &reasoner.board);
            let cost = needed.iter().map(|(made, _)| cost_to_read(made)).sum();
            if cost < best_cost {
                (best, best_cost) = (tell(needed, start.clone(), rungs, Detail::Brief), cost);
            }
        }
        if !best.is_empty() && findings_left == usize::MAX {
            findings_left = if reasoner.findings.is_empty() { 0 } else { FINDINGS_TO_LOOK_FURTHER };
            removing.retain(|&rung: &Technique| rung <= reasoner.hardest());
        }
        if findings_left == 0 || !reasoner.advance(&removing, budget)? {
            break;
        }
        findings_left -= usize::from(!best.is_empty());
    }
    let last = best.iter().position(|step| !step.placed().is_empty()).ok_or(Error::Stuck)?;
    best.truncate(last + 1);
    Ok(best)
}

/// A step costs the reader something however easy it is, and more for its rung and its effort.
fn cost_to_read(made: &Finding) -> usize {
    const ANY_STEP: usize = 8;
    ANY_STEP + made.technique as usize + made.deduction.effort
}

fn placements(reasoner: &mut Reasoner, techniques: &[Technique]) -> Vec<Finding> {
    let mut found = Vec::new();
    for &technique in techniques {
        let mut offers = Offers::wanting_all();
        reasoner.look(technique, &mut offers);
        let choices = offers.count;
        found.extend(offers.kept.into_iter().map(|deduction| Finding {
            technique,
            deduction,
            choices,
        }));
    }
    found
}

fn where_to_look(puzzle: &Puzzle, steps: &[Step]) -> Option<String> {
    const MOST_PLACES: usize = 4;
    let (key, last) = (steps.iter().max_by_key(|step| step.technique())?, steps.last()?);
    let cages = key.cages().iter().map(|&cell| cage_name(puzzle.cage_at(cell)));
    let mut places: Vec<String> =
        key.lines().iter().map(ToString::to_string).chain(cages).collect();
    if places.is_empty() || places.len() > MOST_PLACES && key.lines().is_empty() {
        places = key.cells().iter().map(ToString::to_string).collect();
    }
    places.truncate(MOST_PLACES);
    // The digit may fall far from the hardest step, by way of a line.
    let onward = last.lines().iter().map(ToString::to_string).filter(|line| !places.contains(line));
    let onward = match all_of(onward) {
        none if none.is_empty() => none,
        lines => format!(", then at {lines}"),
    };
    let target = last.placed().first().map(|placed| placed.0.to_string());
    let goal = target
        .filter(|cell| places != [cell.clone()])
        .map(|cell| format!(" It leads to the digit in {cell}."));
    Some(format!("Look at {}{onward}.{}", all_of(places), goal.unwrap_or_default()))
}
