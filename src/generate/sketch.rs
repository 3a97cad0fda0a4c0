//! A puzzle being made: a solution, cages and their clues, and small changes to those.

use std::convert::Infallible;
use std::ops::RangeInclusive;

use super::dice::Dice;
use super::latin::latin_square;
use super::recipe::Recipe;
use super::tiling::Tiling;
use crate::limits::Budget;
use crate::{Cell, Clue, Grid, Op, Puzzle};

#[derive(Clone)]
pub(super) struct Sketch<'a> {
    recipe: &'a Recipe,
    /// In reading order.
    solution: Vec<i64>,
    tiling: Tiling,
    /// By first cell. A cage has none if no allowed operator fits it.
    clues: Vec<Option<Clue>>,
    pub(super) givens: RangeInclusive<usize>,
}

impl<'a> Sketch<'a> {
    /// A random sketch. It may still have flaws.
    pub(super) fn new(recipe: &'a Recipe, givens: RangeInclusive<usize>, dice: &mut Dice) -> Self {
        let square = latin_square(recipe.size, dice);
        let solution =
            square.into_iter().map(|position| recipe.digits.values()[position]).collect();
        let tiling = Tiling::new(recipe, *givens.start(), dice);
        let mut sketch =
            Self { recipe, solution, clues: vec![None; tiling.firsts.len()], tiling, givens };
        sketch.add_missing_clues(dice);
        sketch
    }

    fn choices(&self, first: usize) -> Vec<Clue> {
        self.recipe.clues_for(
            &self.tiling.cells(first).map(|cell| self.solution[cell]).collect::<Vec<_>>(),
        )
    }

    fn pick(&self, choices: &[Clue], dice: &mut Dice) -> Option<Clue> {
        self.recipe.pick_clue(choices, self.clues.iter().flatten().copied(), dice)
    }

    fn add_missing_clues(&mut self, dice: &mut Dice) {
        let mut lacking: Vec<usize> = (0..self.clues.len())
            .filter(|&cell| self.tiling.sizes[cell] > 0 && self.clues[cell].is_none())
            .collect();
        dice.shuffle(&mut lacking);
        for first in lacking {
            self.clues[first] = self.pick(&self.choices(first), dice);
        }
    }

    /// Gives the cage at `cell` another operator. Returns false if none fits.
    pub(super) fn change_clue(&mut self, cell: usize, dice: &mut Dice) -> bool {
        let first = self.tiling.firsts[cell];
        let mut choices = self.choices(first);
        choices.retain(|&clue| Some(clue) != self.clues[first]);
        self.pick(&choices, dice).map(|clue| self.clues[first] = Some(clue)).is_some()
    }

    /// Cuts the cages round `cell` afresh, perhaps with a given where there is room for one more.
    pub(super) fn recut(&mut self, cell: usize, add_given: bool, dice: &mut Dice) {
        let before = self.tiling.clone();
        let wanted = if add_given { before.givens() + 1 } else { 0 };
        let givens = wanted.clamp(*self.givens.start(), *self.givens.end());
        self.tiling.recut(cell, givens, self.recipe, dice);
        for cell in 0..self.clues.len() {
            let (old, new) = (before.firsts[cell], self.tiling.firsts[cell]);
            if old != new {
                (self.clues[old], self.clues[new]) = (None, None);
            }
        }
        self.add_missing_clues(dice);
    }

    /// How far the layout is from what is allowed, and the cells where a recut could help.
    fn flaws(&self) -> (usize, Vec<usize>) {
        let (sizes, givens) = (&self.tiling.sizes, self.tiling.givens());
        let is_wrong = |&first: &usize| {
            (2..*self.recipe.cage_sizes.start()).contains(&sizes[first])
                || sizes[first] > 0 && self.clues[first].is_none()
        };
        let mut places: Vec<usize> = (0..sizes.len()).filter(is_wrong).collect();
        let (too_few, too_many) =
            (self.givens.start().saturating_sub(givens), givens.saturating_sub(*self.givens.end()));
        let is_missing = |&&op: &&Op| {
            self.recipe.every_op && !self.clues.iter().flatten().any(|clue| clue.op() == op)
        };
        let missing = self.recipe.ops.iter().filter(is_missing).count();
        let count = places.len() + too_few + too_many + missing;
        let helps =
            |size| too_many > 0 && size == 1 || too_few > 0 && size > 1 || missing > 0 && size > 0;
        places.extend((0..sizes.len()).filter(|&first| helps(sizes[first])));
        (count, places)
    }

    /// Recuts until the layout is allowed. Returns false if so many `tries`, or the time, are not enough.
    pub(super) fn mend_layout(&mut self, tries: usize, budget: &Budget, dice: &mut Dice) -> bool {
        let mut flaws = self.flaws();
        for _ in 0..tries {
            if flaws.0 == 0 || budget.check().is_err() {
                break;
            }
            let mut next = self.clone();
            next.recut(flaws.1[dice.below(flaws.1.len())], dice.one_in(2), dice);
            let next_flaws = next.flaws();
            if next_flaws.0 <= flaws.0 {
                (*self, flaws) = (next, next_flaws);
            }
        }
        flaws.0 == 0
    }

    /// The puzzle, once the layout is allowed.
    pub(super) fn puzzle(&self) -> Puzzle {
        let (mut owners, mut cages) = (Vec::with_capacity(self.clues.len()), 0);
        for (cell, &first) in self.tiling.firsts.iter().enumerate() {
            owners.push(if first == cell { cages } else { owners[first] });
            cages += u16::from(first == cell);
        }
        let clue_for = |cells: &[Cell]| {
            let clue = self.clues[cells[0].index(self.recipe.size)].expect("every cage has a clue");
            let hidden = Clue::new(Op::Hidden, clue.target());
            Ok::<_, Infallible>(if self.recipe.hidden { hidden } else { clue })
        };
        let Ok(puzzle) = Puzzle::from_cage_indices(self.recipe.digits.clone(), owners, clue_for);
        puzzle
    }

    pub(super) fn solution(&self) -> Grid {
        Grid::from_digits(self.recipe.size, self.solution.iter().copied().map(Some).collect())
    }
}
