//! The sums of bands, watched while a supposition narrows the cages.

use std::collections::BTreeMap;

use super::filling_set::FillingSet;
use super::region::{Lines, Part, Region};
use crate::explain::state::board::Board;

/// A link of a trial may rest on the bounds of this many undecided cages, its own among them.
const MOST_UNDECIDED: usize = 3;

/// The least and the most that a part can give.
pub(crate) type Bounds = [i64; 2];

/// What a band's sum shows about one of its parts.
pub(crate) struct Squeeze {
    pub(crate) region: Region,
    pub(crate) part: Part,
    pub(crate) allowed: Bounds,
    /// What it relies on in the other parts that were undecided before the supposition.
    pub(crate) premises: Vec<(usize, Bounds)>,
    /// The fillings of the part's cage that it rules out.
    pub(crate) barred: FillingSet,
}

struct Watched {
    region: Region,
    /// What the undecided parts add up to.
    rest: i64,
    /// Indices in [`BandSums::parts`].
    parts: Vec<usize>,
}

#[derive(Default)]
pub(crate) struct BandSums {
    bands: Vec<Watched>,
    parts: Vec<Part>,
    /// For each part, its values in order, each with the fillings that give it.
    values: Vec<Vec<(i64, FillingSet)>>,
    by_cage: Vec<Vec<usize>>,
    at_start: Vec<Bounds>,
    now: Vec<Bounds>,
    /// The parts whose bounds have moved since the last look.
    moved: Vec<bool>,
}

impl BandSums {
    pub(crate) fn new(board: &Board) -> Self {
        let mut sums = Self { by_cage: vec![Vec::new(); board.cages.len()], ..Self::default() };
        let none = Lines::none(board);
        let mut bands: Vec<Lines> = Lines::bands(board).into_iter().flatten().collect();
        bands.sort_by_key(|band| band.lines.count_ones());
        for band in &bands {
            let (region, mut parts) = band.less(&none);
            let start = Watched { region, rest: region.total(board), parts: Vec::new() };
            let watched = parts.try_fold(start, |mut watched, part| {
                if let Some(target) = part.target(board) {
                    watched.rest -= target;
                } else {
                    let index = sums.index_of(part, board)?;
                    match sums.at_start[index] {
                        [least, most] if least == most => watched.rest -= least,
                        _ => watched.parts.push(index),
                    }
                }
                Some(watched)
            });
            sums.bands.extend(watched);
        }
        sums
    }

    fn index_of(&mut self, part: Part, board: &Board) -> Option<usize> {
        let known = self.by_cage[part.cage].iter().find(|&&index| self.parts[index] == part);
        if let Some(&index) = known {
            return Some(index);
        }
        let (live, mut values) = (board.cages[part.cage].live(), BTreeMap::new());
        let count = live.len();
        for (index, filling) in live.enumerate() {
            let value = part.value(filling, board);
            values.entry(value).or_insert_with(|| FillingSet::none(count)).insert(index);
        }
        self.at_start.push([*values.first_key_value()?.0, *values.last_key_value()?.0]);
        self.values.push(values.into_iter().collect());
        self.by_cage[part.cage].push(self.parts.len());
        self.parts.push(part);
        Some(self.parts.len() - 1)
    }

    pub(crate) fn restart(&mut self) {
        self.now.clone_from(&self.at_start);
        self.moved.clear();
        self.moved.resize(self.parts.len(), false);
    }

    /// Notes that only these `fillings` of `cage` are left.
    pub(crate) fn narrow(&mut self, cage: usize, fillings: &FillingSet) {
        for &index in &self.by_cage[cage] {
            let before = self.now[index];
            if before[0] < before[1] {
                let mut left = self.values[index].iter().filter(|value| value.1.meets(fillings));
                let least = left.next().map_or(before[0], |value| value.0);
                self.now[index] = [least, left.next_back().map_or(least, |value| value.0)];
                self.moved[index] |= self.now[index] != before;
            }
        }
    }

    /// What follows from the cages that have narrowed, with one squeeze at most for each part.
    pub(crate) fn squeezes(&mut self) -> Vec<Squeeze> {
        let mut found: Vec<Squeeze> = Vec::new();
        for band in self.bands.iter().filter(|band| band.parts.iter().any(|&it| self.moved[it])) {
            let is_open = |&&index: &&usize| self.now[index][0] < self.now[index][1];
            let undecided = band.parts.iter().filter(is_open).count();
            if undecided > MOST_UNDECIDED {
                continue;
            }
            let all =
                [0, 1].map(|side| band.parts.iter().map(|&it| self.now[it][side]).sum::<i64>());
            for &index in band.parts.iter().filter(|index| undecided == 0 || is_open(index)) {
                let (part, [least, most]) = (self.parts[index], self.now[index]);
                let (floor, ceiling) = (band.rest - (all[1] - most), band.rest - (all[0] - least));
                // A bound that cuts nothing is left out, and so is what it would rest on.
                let (has_floor, has_ceiling) = (floor > least, ceiling < most);
                if !(has_floor || has_ceiling) || found.iter().any(|it| it.part == part) {
                    continue;
                }
                let kept = |[least, most]: Bounds, low: bool, high: bool| {
                    [if low { least } else { i64::MIN }, if high { most } else { i64::MAX }]
                };
                let others = band.parts.iter().filter(|&&other| other != index);
                let premise = |&it: &usize| (it, kept(self.now[it], has_ceiling, has_floor));
                let allowed = kept([floor, ceiling], has_floor, has_ceiling);
                let premises = others.map(premise).collect();
                let barred = self.outside(index, allowed).1;
                found.push(Squeeze { region: band.region, part, allowed, premises, barred });
            }
        }
        self.moved.fill(false);
        found
    }

    /// The cage of the part at `index`, and its fillings that give the part a value out of bounds.
    pub(crate) fn outside(&self, index: usize, [least, most]: Bounds) -> (usize, FillingSet) {
        let mut outside = self.values[index][0].1.clone();
        outside.remove(&self.values[index][0].1);
        let values = self.values[index].iter().filter(|value| !(least..=most).contains(&value.0));
        values.for_each(|value| outside.add(&value.1));
        (self.parts[index].cage, outside)
    }
}
