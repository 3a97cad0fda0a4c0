//! Help for a player who is stuck.

use super::board::Board;
use super::deduction::{Effect, Offers};
use super::ladder::{Climb, Move};
use super::options::only_solution;
use super::{Error, Options, Step, Technique, story, words};
use crate::limits::Budget;
use crate::solve::Solver;
use crate::{Cell, Grid, Puzzle};

/// Once some digit is in reach, this many more moves are tried in case they lead to an easier one.
const MOVES_TO_LOOK_FURTHER: usize = 60;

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
    let mut climb = Climb::new(start.clone());
    let (mut best, mut best_cost, mut moves_left) = (Vec::new(), usize::MAX, usize::MAX);
    let mut weighed = vec![false; start.placed.len()];
    loop {
        for last in placements(&mut climb, &placing) {
            // A digit's reasons only get longer as more candidates go.
            if matches!(last.deduction.effect, Effect::Place(cell, _) if std::mem::replace(&mut weighed[cell], true))
            {
                continue;
            }
            let needed = story::needed_moves(
                &climb.moves.iter().chain([&last]).collect::<Vec<_>>(),
                &climb.board,
            );
            let cost = needed
                .iter()
                .map(|(made, _)| 8 + made.technique as usize + made.deduction.effort)
                .sum();
            if cost < best_cost {
                (best, best_cost) =
                    (story::tell(needed, start.clone(), rungs, story::Telling::Brief), cost);
            }
        }
        if !best.is_empty() && moves_left == usize::MAX {
            moves_left = if climb.moves.is_empty() { 0 } else { MOVES_TO_LOOK_FURTHER };
            removing.retain(|&rung: &Technique| rung <= climb.hardest());
        }
        if moves_left == 0 || !climb.advance(&removing, budget)? {
            break;
        }
        moves_left -= usize::from(!best.is_empty());
    }
    let last = best.iter().position(|step| !step.placed().is_empty()).ok_or(Error::Stuck)?;
    best.truncate(last + 1);
    Ok(best)
}

fn placements(climb: &mut Climb, techniques: &[Technique]) -> Vec<Move> {
    let mut found = Vec::new();
    for &technique in techniques {
        let mut offers = Offers::wanting_all();
        climb.look(technique, &mut offers);
        found.extend(offers.kept.into_iter().map(|deduction| Move {
            technique,
            deduction,
            choices: offers.count,
        }));
    }
    found
}

fn where_to_look(puzzle: &Puzzle, steps: &[Step]) -> Option<String> {
    const MOST_PLACES: usize = 4;
    let (key, last) = (steps.iter().max_by_key(|step| step.technique())?, steps.last()?);
    let cages = key.cages().iter().map(|&cell| words::cage(puzzle.cage_at(cell)));
    let mut places: Vec<String> =
        key.lines().iter().map(ToString::to_string).chain(cages).collect();
    if places.is_empty() || places.len() > MOST_PLACES && key.lines().is_empty() {
        places = key.cells().iter().map(ToString::to_string).collect();
    }
    places.truncate(MOST_PLACES);
    // The digit may fall far from the hardest step, by way of a line.
    let onward = last.lines().iter().map(ToString::to_string).filter(|line| !places.contains(line));
    let onward = match words::all_of(onward) {
        none if none.is_empty() => none,
        lines => format!(", then at {lines}"),
    };
    let target = last.placed().first().map(|placed| placed.0.to_string());
    let goal = target
        .filter(|cell| places != [cell.clone()])
        .map(|cell| format!(" It leads to the digit in {cell}."));
    Some(format!("Look at {}{onward}.{}", words::all_of(places), goal.unwrap_or_default()))
}
