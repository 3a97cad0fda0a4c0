//! Every reading of a grid, one at a time and likeliest first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::clues::Choice;
use super::layouts::Layout;
use crate::{Digits, Puzzle};

/// A layout, with one choice of clue for each cage.
pub(super) struct Draft<'a> {
    pub(super) layout: &'a Layout,
    pub(super) choices: Vec<Choice>,
    pub(super) cost: f32,
}

impl Draft<'_> {
    pub(super) fn puzzle(&self, digits: &Digits) -> Puzzle {
        let empty = Puzzle::builder(digits.values().len()).digits(digits.clone());
        let cages = self.layout.cages.iter().zip(&self.choices);
        let full = cages.fold(empty, |puzzle, (cage, Choice { clue, .. })| {
            puzzle.cage(clue.op(), clue.target(), cage.cells.iter().copied())
        });
        full.build().expect("a layout tiles the grid, and a choice suits its cage")
    }
}

/// A cage's place in its layout's `shakiest` list, and which of its choices it takes.
type Change = (usize, usize);

pub(super) struct Drafts<'a> {
    layouts: &'a [Layout],
    /// For each layout, the cages that have a second choice, the closest call first.
    shakiest: Vec<Vec<usize>>,
    /// A cost in thousandths, a layout, and the changes from its first choices.
    waiting: BinaryHeap<Reverse<(u32, usize, Vec<Change>)>>,
}

impl<'a> Drafts<'a> {
    pub(super) fn new(layouts: &'a [Layout]) -> Self {
        let shakiest = |layout: &Layout| {
            let choices = |cage: usize| &layout.cages[cage].choices;
            let gap = |cage: usize| choices(cage)[1].cost - choices(cage)[0].cost;
            let mut cages: Vec<usize> =
                (0..layout.cages.len()).filter(|&cage| choices(cage).len() > 1).collect();
            cages.sort_by(|&a, &b| gap(a).total_cmp(&gap(b)));
            cages
        };
        let mut drafts = Self {
            layouts,
            shakiest: layouts.iter().map(shakiest).collect(),
            waiting: BinaryHeap::new(),
        };
        (0..layouts.len()).for_each(|layout| drafts.offer(layout, Vec::new()));
        drafts
    }

    /// Queues the draft, unless a change names a cage or a choice that does not exist.
    fn offer(&mut self, layout: usize, changes: Vec<Change>) {
        let extra = |&(place, choice): &Change| {
            let choices = &self.layouts[layout].cages[*self.shakiest[layout].get(place)?].choices;
            Some(choices.get(choice)?.cost - choices[0].cost)
        };
        if let Some(extra) = changes.iter().map(extra).sum::<Option<f32>>() {
            let cost = ((self.layouts[layout].cost + extra) * 1000.0) as u32;
            self.waiting.push(Reverse((cost, layout, changes)));
        }
    }
}

impl<'a> Iterator for Drafts<'a> {
    type Item = Draft<'a>;

    /// Takes the cheapest waiting draft, and queues up to three that cost no less: the next cage
    /// changes too; it changes instead of the last one; or the last one takes its next choice.
    /// These moves reach every draft exactly once.
    fn next(&mut self) -> Option<Draft<'a>> {
        let Reverse((cost, index, changes)) = self.waiting.pop()?;
        let with = |kept: &[Change], change: Change| [kept, &[change]].concat();
        self.offer(index, with(&changes, (changes.last().map_or(0, |(place, _)| place + 1), 1)));
        if let [kept @ .., (place, choice)] = &changes[..] {
            self.offer(index, with(kept, (*place, choice + 1)));
            if *choice == 1 {
                self.offer(index, with(kept, (place + 1, 1)));
            }
        }
        let layout = &self.layouts[index];
        let mut choices: Vec<Choice> = layout.cages.iter().map(|cage| cage.choices[0]).collect();
        for (place, choice) in changes {
            let cage = self.shakiest[index][place];
            choices[cage] = layout.cages[cage].choices[choice];
        }
        Some(Draft { layout, choices, cost: cost as f32 / 1000.0 })
    }
}
