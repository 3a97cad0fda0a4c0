//! The likeliest ways to divide the grid into cages, each with one clue.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::clues::{Choice, Rules};
use crate::Cell;
use crate::scan::evidence::sides;

/// The highest cost of overruling one side, however sure the wall network is.
const SUREST_WALL: f32 = 10.0;
/// The search ends after this many layouts in a row that are no better than the best.
const PATIENCE: usize = 12;
/// It also ends when the layouts seen, times the sides in the grid, reach this.
const MOST_WORK: usize = 1_000_000;

#[derive(Clone)]
pub(super) struct Layout {
    /// Each cell's cage, numbered in reading order.
    pub(super) owners: Vec<usize>,
    pub(super) cages: Vec<Rc<Cage>>,
    /// The cost of its walls, plus that of each cage's cheapest clue.
    pub(super) cost: f32,
}

pub(super) struct Cage {
    pub(super) cells: Vec<Cell>,
    pub(super) choices: Vec<Choice>,
}

struct Search<'a> {
    rules: &'a Rules<'a>,
    /// The two cells of each side, by their places in reading order.
    sides: Vec<[usize; 2]>,
    cages: FxHashMap<Vec<Cell>, Rc<Cage>>,
    seen: FxHashSet<Vec<usize>>,
}

/// The layout whose walls are those that were seen.
pub(super) fn as_seen(rules: &Rules) -> Layout {
    Search::new(rules).as_seen()
}

/// The layouts that cost at most `margin` more than the best one found, cheapest first.
pub(super) fn likeliest(rules: &Rules, margin: f32) -> Vec<Layout> {
    let mut search = Search::new(rules);
    let mut waiting = vec![search.as_seen()];
    let (mut done, mut best, mut since_best) = (Vec::new(), f32::MAX, 0);
    while since_best < PATIENCE && search.seen.len() * search.sides.len() < MOST_WORK {
        let Some(layout) = waiting.pop() else { break };
        since_best = if layout.cost < best { 0 } else { since_best + 1 };
        best = best.min(layout.cost);
        waiting.extend(search.neighbours(&layout));
        waiting.retain(|layout| layout.cost <= best + margin);
        waiting.sort_by(|a, b| b.cost.total_cmp(&a.cost));
        done.push(layout);
    }
    done.append(&mut waiting);
    done.retain(|layout| layout.cost <= best + margin);
    done.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    done
}

impl<'a> Search<'a> {
    fn new(rules: &'a Rules<'a>) -> Self {
        let size = rules.evidence.size;
        let sides = sides(size).iter().map(|side| side.map(|cell| cell.index(size))).collect();
        Self { rules, sides, cages: FxHashMap::default(), seen: FxHashSet::default() }
    }

    fn as_seen(&mut self) -> Layout {
        let walls: Vec<bool> = self.rules.evidence.walls.iter().map(|&odds| odds > 0.0).collect();
        self.layout(&walls).expect("this is the first layout")
    }

    /// The layouts not yet seen that differ by one wall, or by one cell moving to another cage.
    fn neighbours(&mut self, layout: &Layout) -> Vec<Layout> {
        let owners = &layout.owners;
        let walls: Vec<bool> = self.sides.iter().map(|&[a, b]| owners[a] != owners[b]).collect();
        let is_shaky = |cell: usize| layout.cages[owners[cell]].choices[0].cost > 2.0;
        let mut found = Vec::new();
        for (side, &odds) in self.rules.evidence.walls.iter().enumerate() {
            let cells = self.sides[side];
            let is_sure = if walls[side] { odds } else { -odds } > SUREST_WALL / 2.0;
            if is_sure && !cells.into_iter().any(is_shaky) {
                continue;
            }
            let mut changed = walls.clone();
            changed[side] = !walls[side];
            found.extend(self.layout(&changed));
            for [cell, other] in [cells, [cells[1], cells[0]]] {
                let cage = if walls[side] { owners[other] } else { usize::MAX };
                let owner = |of: usize| if of == cell { cage } else { owners[of] };
                let moved: Vec<bool> =
                    self.sides.iter().map(|&[a, b]| owner(a) != owner(b)).collect();
                found.extend(self.layout(&moved));
            }
        }
        found
    }

    /// The cages that `walls` enclose, unless they were seen before.
    fn layout(&mut self, walls: &[bool]) -> Option<Layout> {
        let evidence = self.rules.evidence;
        let mut links: Vec<usize> = (0..evidence.size.pow(2)).collect();
        for (side, _) in self.sides.iter().zip(walls).filter(|(_, is_wall)| !**is_wall) {
            let [a, b] = side.map(|mut cell| {
                while links[cell] != cell {
                    cell = links[cell];
                }
                cell
            });
            links[a.max(b)] = a.min(b);
        }
        let (mut owners, mut cages) = (Vec::new(), Vec::<Vec<Cell>>::new());
        for (index, link) in links.into_iter().enumerate() {
            owners.push(if link == index { cages.len() } else { owners[link] });
            cages.resize(cages.len().max(owners[index] + 1), Vec::new());
            cages[owners[index]].push(Cell::from_index(index, evidence.size));
        }
        if !self.seen.insert(owners.clone()) {
            return None;
        }
        let cage = |cells: Vec<Cell>| {
            let known = self.cages.entry(cells).or_insert_with_key(|cells| {
                Rc::new(Cage { cells: cells.clone(), choices: self.rules.choices(cells) })
            });
            Rc::clone(known)
        };
        let cages: Vec<Rc<Cage>> = cages.into_iter().map(cage).collect();
        let against = |(&[a, b], &odds): (&[usize; 2], &f32)| {
            if owners[a] == owners[b] { odds } else { -odds }.clamp(0.0, SUREST_WALL)
        };
        let cost = self.sides.iter().zip(&evidence.walls).map(against).sum::<f32>()
            + cages.iter().map(|cage| cage.choices[0].cost).sum::<f32>();
        Some(Layout { owners, cages, cost })
    }
}
