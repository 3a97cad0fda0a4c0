//! Whether some cages are a Killer Sudoku. The engine has no boxes, so this is a small search of
//! its own: prune each group of cells by the sets of digits that it can hold, and then guess.

use crate::bits::ones;
use crate::limits::{Budget, Stopped};
use crate::{Cell, Op, Puzzle};

/// The height and width of a box, in the sizes that are published.
const BOXES: [(usize, usize); 6] = [(2, 2), (2, 3), (3, 2), (2, 4), (4, 2), (3, 3)];
/// Past this many nodes the question is dropped, since it is only a guess at the puzzle's kind.
const ALLOWANCE: u64 = 200_000;

/// Bit `d` stands for the digit `d + 1`.
type Mask = u16;

/// Cells whose digits all differ, and make up one of `sets`.
struct Group {
    cells: Vec<usize>,
    sets: Vec<Mask>,
}

/// Whether the puzzle has exactly one solution with sums, boxes and no repeats in a cage.
pub(super) fn is_unique(puzzle: &Puzzle, budget: &mut Budget) -> Result<bool, Stopped> {
    let size = puzzle.size();
    let ops = || puzzle.cages().map(|cage| cage.clue().op()).filter(|&op| op != Op::Given);
    // Half of all 4×4 solutions have boxes by chance, so there a `+` sign speaks against them.
    let may_add = |op| matches!(op, Op::Hidden | Op::HiddenAnySize) || op == Op::Add && size > 4;
    if !puzzle.digits().is_standard() || !ops().all(may_add) {
        return Ok(false);
    }
    for shape in BOXES.into_iter().filter(|(height, width)| height * width == size) {
        let (groups, open) = (groups(puzzle, shape), vec![(1 << size) - 1; size * size]);
        match budget.with_allowance(ALLOWANCE, |budget| count(&groups, open, budget))? {
            Ok(1) => return Ok(true),
            Err(stopped) if !budget.has_more() => return Err(stopped),
            _ => {}
        }
    }
    Ok(false)
}

fn groups(puzzle: &Puzzle, (height, width): (usize, usize)) -> Vec<Group> {
    let size = puzzle.size();
    let all: Mask = (1 << size) - 1;
    let cages = puzzle.cages().map(|cage| {
        let cells: Vec<usize> = cage.cells().iter().map(|cell| cell.index(size)).collect();
        let sum = |set: Mask| ones(set).map(|bit| bit as i64 + 1).sum::<i64>();
        let fits = |&set: &Mask| {
            set.count_ones() as usize == cells.len() && sum(set) == cage.clue().target()
        };
        Group { sets: (1..=all).filter(fits).collect(), cells }
    });
    let places = |cell: Cell| {
        [cell.row(), cell.column(), cell.row() / height * height + cell.column() / width]
    };
    let lines_and_boxes = (0..3 * size).map(|index| {
        let cells = puzzle.cells().filter(|&cell| places(cell)[index / size] == index % size);
        Group { cells: cells.map(|cell| cell.index(size)).collect(), sets: vec![all] }
    });
    cages.chain(lines_and_boxes).collect()
}

/// The number of solutions, which stops soon after 1.
fn count(groups: &[Group], mut masks: Vec<Mask>, budget: &mut Budget) -> Result<usize, Stopped> {
    budget.spend_node()?;
    let mut before = Vec::new();
    while masks != before {
        before.clone_from(&masks);
        groups.iter().for_each(|group| prune(group, &mut masks));
        if masks.contains(&0) {
            return Ok(0);
        }
    }
    let open = (0..masks.len()).filter(|&cell| !masks[cell].is_power_of_two());
    let Some(cell) = open.min_by_key(|&cell| masks[cell].count_ones()) else { return Ok(1) };
    let mut total = 0;
    for bit in ones(masks[cell]) {
        masks[cell] = 1 << bit;
        total += if total < 2 { count(groups, masks.clone(), budget)? } else { 0 };
    }
    Ok(total)
}

fn prune(group: &Group, masks: &mut [Mask]) {
    let (mut seen, mut seen_twice, mut placed) = (0, 0, 0);
    for mask in group.cells.iter().map(|&cell| masks[cell]) {
        (seen, seen_twice) = (seen | mask, seen_twice | seen & mask);
        placed |= if mask.is_power_of_two() { mask } else { 0 };
    }
    let fits = |set: Mask| {
        set & !seen == 0 && placed & !set == 0 && group.cells.iter().all(|&it| masks[it] & set != 0)
    };
    let sets = group.sets.iter().copied().filter(|&set| fits(set));
    let (allowed, needed) = sets.fold((0, Mask::MAX), |(any, all), set| (any | set, all & set));
    let is_repeated = |mask: Mask| group.cells.iter().filter(|&&it| masks[it] == mask).count() > 1;
    let allowed =
        if ones(placed & seen_twice).any(|bit| is_repeated(1 << bit)) { 0 } else { allowed };
    for &cell in &group.cells {
        let mask = &mut masks[cell];
        let only_here = *mask & needed & !seen_twice;
        *mask &= allowed & if mask.is_power_of_two() { Mask::MAX } else { !placed };
        *mask &= if only_here == 0 { Mask::MAX } else { only_here };
    }
}
