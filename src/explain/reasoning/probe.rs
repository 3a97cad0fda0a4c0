//! Follows a supposed digit through singles and cages, nearest consequences first, remembering why
//! each candidate went. Chains and trials are cut from its record.

use std::cell::OnceCell;
use std::cmp::Reverse;

use smallvec::SmallVec;

use super::filling_set::{FillingIndex, FillingSet};
use super::probe_sums::{BandSums, Bounds};
use super::proof::{Link, Proof};
use crate::bits::ones;
use crate::explain::state::board::{Board, mask};

/// All that a link says is needed.
const WHOLE: u32 = u32::MAX;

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
    /// By cage, built when first needed.
    indexes: Vec<OnceCell<FillingIndex>>,
    /// By cage, how many fillings it had when it was last reviewed in this run.
    reviewed_with: Vec<Option<u32>>,
    /// For a thorough probe, which also follows sums and the digits that a line claims of a cage.
    sums: Option<BandSums>,
    /// The links that rule out fillings of a cage and no candidate: the cage, the link and those
    /// fillings.
    demands: Vec<(usize, usize, FillingSet)>,
    /// How many of the demands have been acted on.
    demands_met: usize,
    /// For each link that is a sum, the bounds that it relies on.
    premises: Vec<(usize, Vec<(usize, Bounds)>)>,
}

impl<'a> Probe<'a> {
    pub(crate) fn new(board: &'a Board<'a>) -> Self {
        let (candidates, links, settled, changed) = Default::default();
        let causes = vec![0; board.size.pow(3)];
        let (sums, demands, demands_met, premises, failed) = Default::default();
        let indexes = board.cages.iter().map(|_| OnceCell::new()).collect();
        Self {
            board,
            candidates,
            links,
            causes,
            settled,
            changed,
            failed,
            indexes,
            reviewed_with: vec![None; board.cages.len()],
            sums,
            demands,
            demands_met,
            premises,
        }
    }

    /// A probe that sees more, and takes longer.
    pub(crate) fn thorough(board: &'a Board<'a>) -> Self {
        Self { sums: Some(BandSums::new(board)), ..Self::new(board) }
    }

    /// Supposes a digit and follows it for so many waves. Returns the number that it took to fail.
    pub(crate) fn run(&mut self, cell: usize, digit: usize, waves: usize) -> Option<usize> {
        self.candidates.clone_from(&self.board.candidates);
        self.settled.clone_from(&self.board.placed);
        self.links.clear();
        self.changed.clear();
        self.demands.clear();
        self.premises.clear();
        self.reviewed_with.fill(None);
        self.sums.iter_mut().for_each(BandSums::restart);
        (self.failed, self.demands_met) = (false, 0);
        self.add(Link::Supposed { cell, digit }, cell, 1 << digit);
        for wave in 1..=waves {
            if self.changed.is_empty() && self.demands_met == self.demands.len() {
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
        changed.extend(self.demands[self.demands_met..].iter().map(|demand| demand.0));
        self.demands_met = self.demands.len();
        changed.sort_unstable();
        changed.dedup();
        let listed = changed.into_iter().filter(|&cage| board.cages[cage].is_listed());
        listed.for_each(|cage| self.review_cage(cage));
        ones(lines).for_each(|line| self.review_line(line));
        if self.sums.is_some() && !self.failed {
            ones(lines).for_each(|line| self.review_claims(line));
            self.review_sums();
        }
    }

    fn review_claims(&mut self, line: usize) {
        let board = self.board;
        for digit in ones(board.missing_from(line)) {
            let holders =
                board.cells_in(line).filter(|&cell| self.candidates[cell] >> digit & 1 == 1);
            let mut cages = holders.map(|cell| board.cage_of(cell));
            let (Some(cage), Some(second)) = (cages.next(), cages.next()) else { continue };
            if second != cage || cages.any(|other| other != cage) {
                continue;
            }
            if !board.cages[cage].is_listed() {
                continue;
            }
            let (index, places) = (self.index(cage), board.cages[cage].places_in(line));
            let barred = index.lacking(&index.all, places, digit);
            if !barred.is_empty() && barred.meets(&self.possible(cage)) {
                self.demand(cage, Link::Claiming { cage, line, digit }, barred);
            }
        }
    }

    fn review_sums(&mut self) {
        for squeeze in self.sums.as_mut().map(BandSums::squeezes).unwrap_or_default() {
            let (region, part, allowed) = (squeeze.region, squeeze.part, squeeze.allowed);
            self.premises.push((self.links.len(), squeeze.premises));
            self.demand(part.cage, Link::Sum { region, part, allowed }, squeeze.barred);
        }
    }

    fn demand(&mut self, cage: usize, link: Link, barred: FillingSet) {
        self.demands.push((cage, self.links.len(), barred));
        self.links.push(link);
    }

    fn index(&self, cage: usize) -> &FillingIndex {
        self.indexes[cage]
            .get_or_init(|| FillingIndex::new(&self.board.cages[cage], self.board.size))
    }

    /// The fillings of `cage` that are still possible.
    fn possible(&self, cage: usize) -> FillingSet {
        let (fillings, index) = (&self.board.cages[cage], self.index(cage));
        let mut possible = index.all.clone();
        for (place, &cell) in fillings.cells.iter().enumerate() {
            for digit in ones(fillings.support[place] & !self.candidates[cell]) {
                possible.remove(index.with(place, digit));
            }
        }
        let own = self.demands.iter().filter(|demand| demand.0 == cage);
        own.for_each(|demand| possible.remove(&demand.2));
        possible
    }

    fn review_cage(&mut self, cage: usize) {
        if self.failed {
            return;
        }
        let (fillings, possible) = (&self.board.cages[cage], self.possible(cage));
        // Half the time, the cage's cells have changed only through its own last review.
        let count = possible.count_shared(&possible);
        if self.reviewed_with[cage].replace(count) == Some(count) {
            return;
        }
        if let Some(sums) = &mut self.sums {
            sums.narrow(cage, &possible);
        }
        let index = self.index(cage);
        let support_of = |(place, &cell): (usize, &usize)| {
            mask(
                ones(self.candidates[cell])
                    .filter(|&digit| index.with(place, digit).meets(&possible)),
            )
        };
        let support: SmallVec<[u32; 8]> =
            fillings.cells.iter().enumerate().map(support_of).collect();
        for (&cell, &left) in fillings.cells.iter().zip(&support) {
            if self.candidates[cell] & !left != 0 {
                self.add(Link::Cage { cage, cell, left }, cell, left);
            }
        }
        for ((line, places), sure) in fillings.lines.iter().zip(&fillings.sure) {
            if places.len() == 1 {
                continue;
            }
            let lefts = places.iter().map(|&place| support[place]);
            let settled =
                lefts.clone().filter(|left| left.is_power_of_two()).fold(0, |all, it| all | it);
            for digit in ones(lefts.fold(0, |all, it| all | it) & !sure & !settled) {
                let holds = |cell: usize| self.candidates[cell] >> digit & 1 == 1;
                if !self.failed
                    && self.index(cage).always_has(&possible, places, digit)
                    && self.board.outside(cage, *line).any(holds)
                {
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

    /// Why a candidate that the probe has taken went, with nothing about the cell's others.
    pub(crate) fn proof_of_loss(&self, cell: usize, digit: usize) -> Proof {
        let (last, needed) = self.loss(cell, digit, self.links.len()).unwrap_or((0, WHOLE));
        self.proof_of_part(last, needed)
    }

    /// The links that link `last` rests on, from the supposition to itself. A link about a cage
    /// claims only as much as later links use.
    pub(crate) fn proof(&self, last: usize) -> Proof {
        self.proof_of_part(last, WHOLE)
    }

    fn proof_of_part(&self, last: usize, needed: u32) -> Proof {
        // For each link, the digits of its own cell that it must remove, or all if more is needed.
        let mut used = vec![0; last + 1];
        (used[last], used[0]) = (needed, WHOLE);
        let (board, mut links) = (self.board, Vec::new());
        for index in (0..=last).rev() {
            let (needed, mut link) = (used[index], self.links[index]);
            if needed == 0 {
                continue;
            }
            let used = &mut used[..index];
            match link {
                Link::Supposed { .. } => {}
                Link::Single { cell, .. } => {
                    (0..board.size).for_each(|digit| self.rely_on_loss(cell, digit, used));
                }
                Link::Hidden { line, digit, .. } => {
                    board.cells_in(line).for_each(|cell| self.rely_on_loss(cell, digit, used));
                }
                Link::Claiming { cage, line, digit } => {
                    board.outside(cage, line).for_each(|cell| self.rely_on_loss(cell, digit, used));
                }
                Link::Cage { cage, cell, left } => {
                    let left = left | board.candidates[cell] & !needed;
                    let place = board.cages[cage].cells.partition_point(|&other| other < cell);
                    let (index, lost) = (self.index(cage), board.candidates[cell] & !left);
                    let mut awkward = index.none.clone();
                    ones(lost).for_each(|digit| awkward.add(index.with(place, digit)));
                    self.rule_out(cage, awkward, used);
                    link = Link::Cage { cage, cell, left };
                }
                Link::Pointing { cage, line, digit } => {
                    let places = board.cages[cage].places_in(line);
                    let index = self.index(cage);
                    self.rule_out(cage, index.lacking(&index.all, places, digit), used);
                }
                Link::Sum { .. } => {
                    let own = self.premises.iter().filter(|premises| premises.0 == index);
                    for &(part, bounds) in own.flat_map(|premises| &premises.1) {
                        if let Some((cage, awkward)) =
                            self.sums.as_ref().map(|sums| sums.outside(part, bounds))
                        {
                            self.rule_out(cage, awkward, used);
                        }
                    }
                }
            }
            links.push(link);
        }
        links.reverse();
        Proof(links)
    }

    /// The link, among the first `count`, that took a candidate, and how much of it that needs.
    fn loss(&self, cell: usize, digit: usize, count: usize) -> Option<(usize, u32)> {
        let link = self.cause(cell, digit).filter(|&link| link < count)?;
        let is_own = matches!(self.links[link], Link::Cage { cell: own, .. } if own == cell);
        Some((link, if is_own { 1 << digit } else { WHOLE }))
    }

    fn rely_on_loss(&self, cell: usize, digit: usize, used: &mut [u32]) {
        if let Some((link, needed)) = self.loss(cell, digit, used.len()) {
            used[link] |= needed;
        }
    }

    /// Marks as used some links that between them rule out every `awkward` filling of `cage`.
    /// Links that are used already come first, and then the one that rules out most.
    fn rule_out(&self, cage: usize, mut awkward: FillingSet, used: &mut [u32]) {
        let (index, count) = (self.index(cage), used.len());
        let mut reasons: Vec<(usize, u32, &FillingSet)> = Vec::new();
        for (place, &cell) in self.board.cages[cage].cells.iter().enumerate() {
            for digit in ones(self.board.candidates[cell] & !self.candidates[cell]) {
                let loss = self.loss(cell, digit, count);
                reasons.extend(loss.map(|(link, needed)| (link, needed, index.with(place, digit))));
            }
        }
        let demands = self.demands.iter().filter(|demand| demand.0 == cage && demand.1 < count);
        reasons.extend(demands.map(|demand| (demand.1, WHOLE, &demand.2)));
        loop {
            let free = reasons.iter().filter(|&&(link, needed, _)| needed & !used[link] == 0);
            free.for_each(|reason| awkward.remove(reason.2));
            reasons.retain(|reason| reason.2.meets(&awkward));
            let worth = |&&(link, _, barred): &&(usize, u32, &FillingSet)| {
                (used[link] != 0, barred.count_shared(&awkward), Reverse(link))
            };
            let Some(&(link, needed, _)) = reasons.iter().max_by_key(worth) else { return };
            used[link] |= needed;
        }
    }
}
