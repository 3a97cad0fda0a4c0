//! Follows a supposed digit through singles and cages, nearest consequences first, remembering why
//! each candidate went. Chains and trials are cut from its record.

use super::proof::{Link, Proof};
use crate::bits::ones;
use crate::explain::state::board::Board;
use crate::explain::state::fillings::{digits_at, is_allowed, tally};

pub(crate) struct Probe<'a> {
    board: &'a Board<'a>,
    pub(crate) candidates: Vec<u32>,
    links: Vec<Link>,
    /// For each candidate that has gone, the link that took it.
    causes: Vec<u32>,
    /// Cells whose digit has been cleared from their lines.
    settled: Vec<bool>,
    changed: Vec<usize>,
    pub(crate) failed: bool,
    support: Vec<u32>,
    sure: Vec<u32>,
}

impl<'a> Probe<'a> {
    pub(crate) fn new(board: &'a Board<'a>) -> Self {
        let (candidates, links, settled, changed, support, sure) = Default::default();
        let causes = vec![0; board.size.pow(3)];
        Self { board, candidates, links, causes, settled, changed, failed: false, support, sure }
    }

    /// Supposes a digit and follows it for so many waves. Returns the number that it took to fail.
    pub(crate) fn run(&mut self, cell: usize, digit: usize, waves: usize) -> Option<usize> {
        self.candidates.clone_from(&self.board.candidates);
        self.settled.clone_from(&self.board.placed);
        self.links.clear();
        self.changed.clear();
        self.failed = false;
        self.add(Link::Supposed { cell, digit }, cell, 1 << digit);
        for wave in 1..=waves {
            if self.changed.is_empty() {
                break;
            }
            self.wave();
            if self.failed {
                return Some(wave);
            }
        }
        None
    }

    fn wave(&mut self) {
        let board = self.board;
        let mut changed = std::mem::take(&mut self.changed);
        let mut lines = 0u64;
        for &cell in &changed {
            let left = self.candidates[cell];
            if left == 0 || left.is_power_of_two() && !self.settled[cell] {
                self.add(Link::Single { cell, left }, cell, left);
            }
            lines = board.lines_of(cell).iter().fold(lines, |lines, line| lines | 1 << line);
        }
        changed.iter_mut().for_each(|cell| *cell = board.cage_of(*cell));
        changed.sort_unstable();
        changed.dedup();
        let listed = changed.into_iter().filter(|&cage| board.cages[cage].is_listed());
        listed.for_each(|cage| self.review_cage(cage));
        ones(lines).for_each(|line| self.review_line(line));
    }

    fn review_cage(&mut self, cage: usize) {
        let fillings = &self.board.cages[cage];
        self.support.clear();
        self.support.resize(fillings.cells.len(), 0);
        self.sure.clear();
        self.sure.resize(fillings.lines.len(), u32::MAX);
        for filling in fillings.live() {
            if is_allowed(&fillings.cells, filling, &self.candidates) {
                tally(filling, &fillings.lines, &mut self.support, &mut self.sure);
            }
        }
        for (place, &cell) in fillings.cells.iter().enumerate() {
            let left = self.support[place];
            if self.candidates[cell] & !left != 0 {
                self.add(Link::Cage { cage, cell, left }, cell, left);
            }
        }
        for (index, (line, places)) in
            fillings.lines.iter().enumerate().filter(|(_, line)| line.1.len() > 1)
        {
            let lefts = places.iter().map(|&place| self.support[place]);
            let settled = lefts.filter(|left| left.is_power_of_two()).fold(0, |all, it| all | it);
            for digit in ones(self.sure[index] & !fillings.sure[index] & !settled) {
                if !self.failed {
                    self.links.push(Link::Pointing { cage, line: *line, digit });
                    self.board.outside(cage, *line).for_each(|cell| self.remove(cell, 1 << digit));
                }
            }
        }
    }

    fn review_line(&mut self, line: usize) {
        let (mut once, mut twice, mut singles) = (0, 0, 0);
        for left in self.board.cells_in(line).map(|cell| self.candidates[cell]) {
            twice |= once & left;
            once |= left;
            singles |= if left.is_power_of_two() { left } else { 0 };
        }
        for digit in ones(self.board.every_digit() & !twice & !singles) {
            let cell =
                self.board.cells_in(line).find(|&cell| self.candidates[cell] >> digit & 1 == 1);
            let (at, left) = cell.map_or((0, 0), |cell| (cell, 1 << digit));
            self.add(Link::Hidden { line, digit, cell }, at, left);
        }
    }

    /// Records a link that leaves `cell` only the digits `left`. If there are none, the probe fails.
    fn add(&mut self, link: Link, cell: usize, left: u32) {
        if self.failed {
            return;
        }
        self.links.push(link);
        self.failed = left == 0;
        if self.failed {
            return;
        }
        self.remove(cell, !left);
        if left.is_power_of_two() && !std::mem::replace(&mut self.settled[cell], true) {
            for line in self.board.lines_of(cell) {
                let others = self.board.cells_in(line).filter(|&other| other != cell);
                others.for_each(|other| self.remove(other, left));
            }
        }
    }

    #[inline]
    fn remove(&mut self, cell: usize, digits: u32) {
        for digit in ones(self.candidates[cell] & digits) {
            self.causes[cell * self.board.size + digit] = self.links.len() as u32 - 1;
            self.changed.push(cell);
        }
        self.candidates[cell] &= !digits;
    }

    /// The link that took a candidate, if the probe has taken it.
    pub(crate) fn cause(&self, cell: usize, digit: usize) -> Option<usize> {
        let taken = (self.board.candidates[cell] & !self.candidates[cell]) >> digit & 1 == 1;
        taken.then(|| self.causes[cell * self.board.size + digit] as usize)
    }

    pub(crate) fn proof_of_failure(&self) -> Proof {
        self.proof(self.links.len() - 1)
    }

    /// The links that link `last` rests on, from the supposition to itself.
    pub(crate) fn proof(&self, last: usize) -> Proof {
        let mut used = vec![false; last + 1];
        (used[0], used[last]) = (true, true);
        for index in (1..=last).rev() {
            if !used[index] {
                continue;
            }
            let cause = |cell, digit| self.cause(cell, digit).filter(|&cause| cause < index);
            let mut rule_out = |cage: usize, awkward: &dyn Fn(&[u8]) -> bool| {
                let fillings = &self.board.cages[cage];
                for filling in fillings.live().filter(|filling| awkward(filling)) {
                    let held = fillings.cells.iter().zip(filling);
                    let killers = held.filter_map(|(&cell, &digit)| cause(cell, digit.into()));
                    if let Some(killer) = killers.min_by_key(|&killer| (!used[killer], killer)) {
                        used[killer] = true;
                    }
                }
            };
            match self.links[index] {
                Link::Supposed { .. } => {}
                Link::Single { cell, .. } => (0..self.board.size)
                    .filter_map(|digit| cause(cell, digit))
                    .for_each(|link| used[link] = true),
                Link::Hidden { line, digit, .. } => {
                    let causes = self.board.cells_in(line).filter_map(|cell| cause(cell, digit));
                    causes.for_each(|link| used[link] = true);
                }
                Link::Cage { cage, cell, left } => {
                    let place = self.board.cages[cage].cells.partition_point(|&other| other < cell);
                    rule_out(cage, &|filling| left >> filling[place] & 1 == 0);
                }
                Link::Pointing { cage, line, digit } => {
                    let places = self.board.cages[cage].places_in(line);
                    rule_out(cage, &|filling| digits_at(filling, places) >> digit & 1 == 0);
                }
            }
        }
        Proof((0..=last).filter(|&index| used[index]).map(|index| self.links[index]).collect())
    }
}
