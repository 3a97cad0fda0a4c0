//! Why a puzzle has no solution, or several.

pub(super) mod fixes;
mod killer;
pub(super) mod mends;
pub(super) mod moves;
mod other_digits;
pub(super) mod readings;
mod slips;

use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::limits::{Budget, Stopped};
use crate::solve::options::{Goal, Outcome};
use crate::solve::search::changes::Changes;
use crate::solve::solver::Solver;
use crate::{Cell, Grid, Limits, Puzzle, Status};
use fixes::Fix;
use mends::Mend;
use moves::Move;
use readings::Reading;

/// What is wrong with a puzzle, from [`Solver::diagnose`]. For a sound puzzle every list is empty.
///
/// It serialises as `conflict`, `fixes`, `moves` and `mends` if there is no solution, or else as
/// `ambiguous`, and then `diagnosis_complete`. If a limit came before the verdict, it has them all.
/// It has `readings` only if there are any.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnosis {
    status: Status,
    conflict: Vec<Cell>,
    fixes: Vec<Fix>,
    moves: Vec<Move>,
    mends: Vec<Mend>,
    ambiguous: Vec<Cell>,
    readings: Vec<Reading>,
    complete: bool,
}

impl Diagnosis {
    /// With no solution: the first cell of each cage in a set whose clues cannot hold together,
    /// though they can once any one is dropped.
    pub fn conflict(&self) -> &[Cell] {
        &self.conflict
    }

    /// With no solution: the changes of every kind that leave exactly one solution, likeliest first.
    pub fn mends(&self) -> &[Mend] {
        &self.mends
    }

    /// The [`mends`](Self::mends) that change one clue, likeliest typo first.
    pub fn fixes(&self) -> &[Fix] {
        &self.fixes
    }

    /// The [`mends`](Self::mends) that move one cell to a neighbouring cage, likeliest first.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    /// With several solutions: the cells that are not the same in all of them, in reading order.
    pub fn ambiguous(&self) -> &[Cell] {
        &self.ambiguous
    }

    /// The other meanings of the clues that leave exactly one solution. Any of them is likelier
    /// than a mend to a clue or a cage.
    pub fn readings(&self) -> &[Reading] {
        &self.readings
    }

    /// False if a limit cut the work short. All that is reported is still true, but the conflict
    /// may not be minimal and the other lists may not be whole.
    pub fn is_complete(&self) -> bool {
        self.complete
    }

    /// Adds the fixes and moves to the mends, and puts all three in order.
    fn rank(&mut self, puzzle: &Puzzle) {
        self.mends.extend(self.fixes.drain(..).map(Mend::Clue));
        self.mends.extend(self.moves.drain(..).map(Mend::Move));
        self.mends.sort_by_cached_key(|mend| mend.rank(puzzle));
        for mend in &self.mends {
            match *mend {
                Mend::Clue(fix) => self.fixes.push(fix),
                Mend::Move(wall) => self.moves.push(wall),
                Mend::Digits(_) => {}
            }
        }
    }
}

impl Serialize for Diagnosis {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        if matches!(self.status, Status::NoSolution | Status::Unknown) {
            map.serialize_entry("conflict", &self.conflict)?;
            map.serialize_entry("fixes", &self.fixes)?;
            map.serialize_entry("moves", &self.moves)?;
            map.serialize_entry("mends", &self.mends)?;
        }
        if self.status != Status::NoSolution {
            map.serialize_entry("ambiguous", &self.ambiguous)?;
        }
        if !self.readings.is_empty() {
            map.serialize_entry("readings", &self.readings)?;
        }
        map.serialize_entry("diagnosis_complete", &self.complete)?;
        map.end()
    }
}

/// The first try at a question gets this many nodes. Questions that need more wait for a later
/// pass, by when others may have made them moot.
const FIRST_ALLOWANCE: u64 = 2_000;
/// Trying other digits or rules means solving a whole puzzle, so its first try gets more.
const PUZZLE_ALLOWANCE: u64 = 50_000;

impl Solver {
    /// Finds out why `puzzle` has no solution or several. The limits cover all of the work.
    pub fn diagnose(&mut self, puzzle: &Puzzle, limits: &Limits) -> Diagnosis {
        let (conflict, fixes, moves, mends, ambiguous, readings, complete) = Default::default();
        let status = Status::Unknown;
        let mut diagnosis =
            Diagnosis { status, conflict, fixes, moves, mends, ambiguous, readings, complete };
        diagnosis.complete = self.examine(puzzle, &mut diagnosis, &mut limits.start()).is_ok();
        diagnosis.rank(puzzle);
        diagnosis
    }

    fn examine(
        &mut self,
        puzzle: &Puzzle,
        found: &mut Diagnosis,
        budget: &mut Budget,
    ) -> Result<(), Stopped> {
        let outcome = self.solve_within(puzzle, Changes::NONE, Goal::List(32), budget);
        found.status =
            if outcome.solutions().len() > 1 { Status::Multiple } else { outcome.status() };
        match found.status {
            Status::Multiple | Status::NoSolution => {}
            Status::Unknown => return Err(budget.stopped()),
            _ => return Ok(()),
        }
        // Wrong digits or rules explain every clue at once, so they are tried first.
        let first_try = budget
            .with_allowance(PUZZLE_ALLOWANCE, |budget| self.examine_whole(puzzle, found, budget));
        let result = match found.status {
            Status::Multiple => self.examine_cells(puzzle, &outcome, found, budget),
            _ => self.examine_cages(puzzle, found, budget),
        };
        first_try.flatten().or_else(|_| self.examine_whole(puzzle, found, budget)).and(result)
    }

    /// Tries the same cages with other digits, and under other rules.
    fn examine_whole(
        &mut self,
        puzzle: &Puzzle,
        found: &mut Diagnosis,
        budget: &mut Budget,
    ) -> Result<(), Stopped> {
        if found.status == Status::NoSolution && found.mends.is_empty() {
            found.mends.extend(other_digits::find(self, puzzle, budget)?.map(Mend::Digits));
        }
        found.readings = readings::find(self, puzzle, found.status, budget)?;
        Ok(())
    }

    /// Finds the cells in which the solutions differ, starting from those in `outcome`.
    fn examine_cells(
        &mut self,
        puzzle: &Puzzle,
        outcome: &Outcome,
        found: &mut Diagnosis,
        budget: &mut Budget,
    ) -> Result<(), Stopped> {
        let mut differs = vec![false; puzzle.size().pow(2)];
        let first = &outcome.solutions()[0];
        for other in outcome.solutions() {
            mark_differences(first, other, &mut differs);
        }
        let result = match outcome.count() {
            Some(_) => Ok(()),
            None => self.probe_cells(puzzle, first, &mut differs, budget),
        };
        found.ambiguous =
            puzzle.cells().filter(|cell| differs[cell.index(puzzle.size())]).collect();
        result
    }

    /// Finds the conflict of a puzzle with no solution, and the fixes and moves that end it.
    fn examine_cages(
        &mut self,
        puzzle: &Puzzle,
        found: &mut Diagnosis,
        budget: &mut Budget,
    ) -> Result<(), Stopped> {
        let mut ignored = vec![false; puzzle.cages().len()];
        // One quick pass first, so that a short budget still has time for the fixes.
        let mut undecided = (0..ignored.len()).collect();
        let mut result =
            self.shrink_conflict(puzzle, &mut ignored, &mut undecided, FIRST_ALLOWANCE, budget);
        // No clue outside the conflict can mend it.
        for cage in puzzle.cages().filter(|cage| !ignored[cage.index()]) {
            result =
                result.and_then(|()| fixes::find(self, puzzle, cage, &mut found.fixes, budget));
        }
        let mut allowance = FIRST_ALLOWANCE;
        while result.is_ok() && !undecided.is_empty() {
            allowance = allowance.saturating_mul(8);
            result = self.shrink_conflict(puzzle, &mut ignored, &mut undecided, allowance, budget);
        }
        let conflict = puzzle.cages().filter(|cage| !ignored[cage.index()]);
        found.conflict = conflict.clone().map(|cage| cage.first_cell()).collect();
        let suspects: Vec<usize> = conflict.map(|cage| cage.index()).collect();
        result.and_then(|()| moves::find(self, puzzle, &suspects, &mut found.moves, budget))
    }

    /// Drops each `undecided` cage that the conflict does not need, trying many at once and halving
    /// on failure. Those whose test takes more than `allowance` nodes stay undecided.
    fn shrink_conflict(
        &mut self,
        puzzle: &Puzzle,
        ignored: &mut [bool],
        undecided: &mut Vec<usize>,
        allowance: u64,
        budget: &mut Budget,
    ) -> Result<(), Stopped> {
        let mut groups = vec![std::mem::take(undecided)];
        while let Some(mut group) = groups.pop() {
            let mut trial = ignored.to_vec();
            group.iter().for_each(|&cage| trial[cage] = true);
            let status = budget.with_allowance(allowance, |budget| {
                self.solve_within(puzzle, Changes::ignoring(&trial), Goal::First, budget).status()
            })?;
            match (status, group.len()) {
                (Status::NoSolution, _) => ignored.copy_from_slice(&trial),
                (Status::Unknown, 1) => undecided.extend(group),
                (_, 1) => {}
                _ => {
                    let second_half = group.split_off(group.len() / 2);
                    groups.extend([group, second_half]);
                }
            }
        }
        Ok(())
    }

    /// Looks, for each cell not yet known to differ, for a solution that differs from `first` there.
    fn probe_cells(
        &mut self,
        puzzle: &Puzzle,
        first: &Grid,
        differs: &mut [bool],
        budget: &mut Budget,
    ) -> Result<(), Stopped> {
        for cell in puzzle.cells() {
            if differs[cell.index(puzzle.size())] {
                continue;
            }
            let position = first.get(cell).and_then(|digit| puzzle.digits().position(digit));
            let changes =
                Changes { banned: position.map(|position| (cell, position)), ..Changes::NONE };
            let outcome = self.solve_within(puzzle, changes, Goal::First, budget);
            match outcome.solutions() {
                [other] => mark_differences(first, other, differs),
                _ if outcome.status() == Status::Unknown => return Err(budget.stopped()),
                _ => {}
            }
        }
        Ok(())
    }
}

fn mark_differences(first: &Grid, other: &Grid, differs: &mut [bool]) {
    for (cell, differs) in Cell::all(first.size()).zip(differs) {
        *differs |= first.get(cell) != other.get(cell);
    }
}
