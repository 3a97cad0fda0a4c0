//! The cage layout: cutting cells into connected cages, in step with their images under a symmetry.

use super::dice::Dice;
use super::recipe::Recipe;
use crate::Cell;

/// Each cell holds the first cell of its cage. Cells are indices in reading order.
#[derive(Clone, PartialEq)]
pub(super) struct Tiling {
    pub(super) firsts: Vec<usize>,
    /// By first cell. It is 0 for the others.
    pub(super) sizes: Vec<usize>,
}

impl Recipe {
    fn neighbours(&self, cell: usize) -> impl Iterator<Item = usize> {
        Cell::from_index(cell, self.size).neighbours(self.size).map(|next| next.index(self.size))
    }

    fn image(&self, cell: usize) -> usize {
        let image = |symmetry: super::Symmetry| {
            symmetry.image(Cell::from_index(cell, self.size), self.size)
        };
        self.symmetry.map_or(cell, |symmetry| image(symmetry).index(self.size))
    }
}

impl Tiling {
    pub(super) fn new(recipe: &Recipe, givens: usize, dice: &mut Dice) -> Self {
        let area = recipe.size * recipe.size;
        let mut tiling = Self { firsts: (0..area).collect(), sizes: vec![1; area] };
        tiling.group((0..area).collect(), givens, recipe, dice);
        tiling
    }

    /// The cells of the cage that starts at `first`.
    pub(super) fn cells(&self, first: usize) -> impl Iterator<Item = usize> {
        (first..self.firsts.len())
            .filter(move |&cell| self.firsts[cell] == first)
            .take(self.sizes[first])
    }

    pub(super) fn size_at(&self, cell: usize) -> usize {
        self.sizes[self.firsts[cell]]
    }

    pub(super) fn givens(&self) -> usize {
        self.sizes.iter().filter(|&&size| size == 1).count()
    }

    /// Breaks up the cage at `cell` and one or two beside it, and cuts them afresh, aiming for so
    /// many givens in the whole grid.
    pub(super) fn recut(&mut self, cell: usize, givens: usize, recipe: &Recipe, dice: &mut Dice) {
        let mut loose = Vec::new();
        self.loosen(cell, &mut loose, recipe);
        for _ in 0..=dice.below(2) {
            let around: Vec<usize> = loose
                .iter()
                .flat_map(|&cell| recipe.neighbours(cell))
                .filter(|next| !loose.contains(next))
                .collect();
            if let Some(&next) = around.get(dice.below(around.len())) {
                self.loosen(next, &mut loose, recipe);
            }
        }
        let givens_elsewhere = self.givens() - loose.len();
        self.group(loose, givens.saturating_sub(givens_elsewhere), recipe, dice);
    }

    fn loosen(&mut self, cell: usize, loose: &mut Vec<usize>, recipe: &Recipe) {
        for start in [cell, recipe.image(cell)] {
            for cell in self.cells(self.firsts[start]).collect::<Vec<_>>() {
                (self.firsts[cell], self.sizes[cell]) = (cell, 1);
                if !loose.contains(&cell) {
                    loose.push(cell);
                }
            }
        }
    }

    /// Makes cages of the `loose` cells, leaving up to `givens` alone.
    fn group(
        &mut self,
        mut loose: Vec<usize>,
        mut givens: usize,
        recipe: &Recipe,
        dice: &mut Dice,
    ) {
        dice.shuffle(&mut loose);
        let mut free = vec![false; self.firsts.len()];
        loose.iter().for_each(|&cell| free[cell] = true);
        for &cell in &loose {
            let count = 1 + usize::from(recipe.image(cell) != cell);
            if free[cell] && count <= givens {
                (free[cell], free[recipe.image(cell)], givens) = (false, false, givens - count);
            }
        }
        loose.retain(|&cell| free[cell]);
        let (weights, mut strays) = (recipe.size_weights(), Vec::new());
        // Hemmed-in cells go first, before they are cut off.
        while let Some(&start) = loose
            .iter()
            .min_by_key(|&&cell| recipe.neighbours(cell).filter(|&next| free[next]).count().min(2))
        {
            (free[start], free[recipe.image(start)]) = (false, false);
            let wanted = dice.weighted(&weights).unwrap_or(2);
            while self.size_at(start) < wanted
                && let Some(next) = self.extend(
                    start,
                    |next| free[next] || next == recipe.image(start),
                    recipe,
                    dice,
                )
            {
                (free[next], free[recipe.image(next)]) = (false, false);
            }
            strays.push(start);
            loose.retain(|&cell| free[cell]);
        }
        for stray in strays {
            if self.size_at(stray) < *recipe.cage_sizes.start() {
                let is_caged: Vec<bool> =
                    (0..free.len()).map(|cell| self.size_at(cell) > 1).collect();
                self.extend(stray, |next| is_caged[next], recipe, dice);
            }
        }
    }

    /// Joins the cage at `start` to that of a neighbouring cell that `may_join`, and returns that cell.
    fn extend(
        &mut self,
        start: usize,
        may_join: impl Fn(usize) -> bool,
        recipe: &Recipe,
        dice: &mut Dice,
    ) -> Option<usize> {
        let first = self.firsts[start];
        let around = self.cells(first).flat_map(|cell| recipe.neighbours(cell));
        let mut around: Vec<usize> =
            around.filter(|&next| self.firsts[next] != first && may_join(next)).collect();
        dice.shuffle(&mut around);
        let fits = |&next: &usize| {
            let mut joined = [start, next, recipe.image(start), recipe.image(next)]
                .map(|cell| self.firsts[cell])
                .to_vec();
            // The two joins make one cage if it is its own image, and otherwise two alike.
            if !joined[2..].iter().any(|image| joined[..2].contains(image)) {
                joined.truncate(2);
            }
            joined.sort_unstable();
            joined.dedup();
            joined.iter().map(|&first| self.sizes[first]).sum::<usize>() <= *recipe.cage_sizes.end()
        };
        let next = around.into_iter().find(fits)?;
        self.join(start, next);
        self.join(recipe.image(start), recipe.image(next));
        Some(next)
    }

    fn join(&mut self, one: usize, other: usize) {
        let (kept, gone) =
            (self.firsts[one].min(self.firsts[other]), self.firsts[one].max(self.firsts[other]));
        if kept != gone {
            self.cells(gone)
                .collect::<Vec<_>>()
                .into_iter()
                .for_each(|cell| self.firsts[cell] = kept);
            self.sizes[kept] += std::mem::take(&mut self.sizes[gone]);
        }
    }
}
