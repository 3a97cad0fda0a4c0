//! How hard a puzzle is for a person.

use super::options::{Error, Options, only_solution};
use super::orientation::canonical;
use super::reasoner::{Finding, Reasoner};
use crate::Puzzle;
use crate::explain::state::board::Board;
use crate::explain::techniques::ladder::{Level, Technique};
use crate::solve::Solver;

/// After a trial and so many `extreme` steps in all, more would hardly change the score.
const MOST_EXTREME_STEPS: usize = 20;

/// A puzzle's difficulty. Its mirror images and transposes have the same.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Grade {
    hardest: Technique,
    score: f64,
}

impl Grade {
    /// The level of the hardest technique.
    pub fn level(&self) -> Level {
        self.hardest.level()
    }

    /// The hardest technique used, when the easiest step on offer is always taken.
    pub fn hardest(&self) -> Technique {
        self.hardest
    }

    /// The effort of the whole solution, to one decimal place. It grows with the number of steps,
    /// with how hard they are, and with how few are on offer at once.
    pub fn score(&self) -> f64 {
        self.score
    }
}

/// Grades `puzzle` by solving it as a person would.
///
/// # Errors
/// If the puzzle does not have exactly one solution, or it cannot be finished within the options.
pub fn grade(puzzle: &Puzzle, options: &Options) -> Result<Grade, Error> {
    Solver::new().grade(puzzle, options)
}

impl Solver {
    /// As [`grade`], reusing this solver's memory, and with the same errors.
    pub fn grade(&mut self, puzzle: &Puzzle, options: &Options) -> Result<Grade, Error> {
        let (mut budget, mut rungs) = (options.limits.start(), options.rungs());
        let (puzzle, solution) = canonical(puzzle, &only_solution(self, puzzle, &mut budget)?);
        let mut reasoner = Reasoner::new(Board::new(&puzzle, Some(&solution)));
        reasoner.board.refresh();
        let choice = reasoner.board.cages.iter().map(|cage| (cage.combinations as f64).ln()).sum();
        let (mut has_tried, mut extreme_steps) = (false, 0);
        while !(reasoner.board.is_solved() || has_tried && extreme_steps >= MOST_EXTREME_STEPS) {
            if !reasoner.advance(&rungs, &budget)? {
                return Err(Error::Stuck);
            }
            let used = reasoner.findings.last().map_or(Technique::Given, |made| made.technique);
            extreme_steps += usize::from(used.level() == Level::Extreme);
            if used.is_trial() {
                has_tried = true;
                // It is slow to find, and can no longer spare the puzzle a trial.
                rungs.retain(|&rung| rung != Technique::SumChain);
            }
        }
        Ok(Grade { hardest: reasoner.hardest(), score: score(&reasoner.findings, choice, &puzzle) })
    }
}

/// Most weights are a least-squares fit to a publisher's levels: see docs/levels.md.
fn score(findings: &[Finding], choice: f64, puzzle: &Puzzle) -> f64 {
    let cells = puzzle.size().pow(2) as f64;
    let count = |findings: &[Finding], test: fn(Technique) -> bool| {
        findings.iter().filter(|made| test(made.technique)).count() as f64
    };
    // A step is harder to find the more there is to check, and the fewer like it are on offer.
    let load = |test: fn(Technique) -> bool| {
        let each = |made: &Finding| {
            (made.technique.level() as usize * made.deduction.effort) as f64 / made.choices as f64
        };
        findings.iter().filter(|made| test(made.technique)).map(each).sum::<f64>().ln_1p()
    };
    let first_hard = findings.iter().position(|made| made.technique > Technique::Pointing);
    let empty_then =
        first_hard.map_or(0.0, |first| cells - count(&findings[..first], Technique::only_places));
    // One step that few players know outweighs many that all do.
    let level = findings.iter().map(|made| made.technique.level() as usize).max().unwrap_or(0);
    let levels_above_medium = level.saturating_sub(Level::Medium as usize) as f64;
    let index = 0.165 * load(|technique| technique == Technique::Pointing)
        + 0.02 * load(|technique| technique > Technique::Pointing)
        + 0.2 * levels_above_medium
        + (0.15 * empty_then + 0.95 * choice
            - count(findings, |technique| technique == Technique::LastCell)
            - 1.5 * puzzle.cages().len() as f64)
            / cells;
    (20.0 * cells * (2.0 * index).exp()).round() / 10.0
}
