//! A bound on a weighted count of a big cage's digits, propagated without listing fillings.

use crate::bits::ones;
use crate::{Cell, MAX_SIZE};

/// The weights of the cage's digits must add up to `least..=most`. A sum weighs each digit as
/// itself; a product weighs it by how often one prime divides it.
pub(super) struct Linear {
    /// By position in the digit set.
    weights: Vec<i128>,
    /// Positions in the digit set, lightest first.
    by_weight: Vec<u8>,
    least: i128,
    most: i128,
}

impl Linear {
    pub(super) fn exactly(total: i128, digits: &[i64], weight: impl Fn(i64) -> i128) -> Self {
        let weights: Vec<i128> = digits.iter().map(|&digit| weight(digit)).collect();
        let mut by_weight: Vec<u8> = (0..digits.len() as u8).collect();
        by_weight.sort_by_key(|&position| weights[usize::from(position)]);
        Self { weights, by_weight, least: total, most: total }
    }

    /// At least one of the cage's digits passes the test.
    pub(super) fn some(digits: &[i64], test: impl Fn(i64) -> bool) -> Self {
        let most = (MAX_SIZE * MAX_SIZE) as i128;
        Self { most, ..Self::exactly(1, digits, |digit| test(digit).into()) }
    }

    /// Removes digits that no total in range can use. Returns false if there is no such total.
    pub(super) fn narrow(
        &self,
        cells: &[Cell],
        domains: &mut [u32],
        scratch: &mut Vec<u128>,
    ) -> bool {
        let (mut low, mut high) = (0, 0);
        for &domain in domains.iter() {
            if domain == 0 {
                return false;
            }
            let (lightest, heaviest) = self.extremes(domain, 1);
            (low, high) = (low + lightest, high + heaviest);
        }
        if low > self.most
            || high < self.least
            || !self.fits_lines(cells, domains, Cell::row)
            || !self.fits_lines(cells, domains, Cell::column)
        {
            return false;
        }
        // Totals are measured from the nearer extreme, to fit a set of 128 bits.
        let (above_low, below_high) = (self.most - low, high - self.least);
        let distance = above_low.min(below_high);
        if self.least == self.most && distance < 128 {
            return self.keep_reachable(domains, above_low <= below_high, distance as u32, scratch);
        }
        for domain in domains {
            let (lightest, heaviest) = self.extremes(*domain, 1);
            for position in ones(*domain) {
                let weight = self.weights[position];
                if weight - lightest > above_low || heaviest - weight > below_high {
                    *domain ^= 1 << position;
                }
            }
        }
        true
    }

    /// The least and the most that `count` different digits of `domain` can weigh.
    fn extremes(&self, domain: u32, count: usize) -> (i128, i128) {
        let weights = (self.by_weight.iter())
            .filter(|&&position| domain >> position & 1 == 1)
            .map(|&position| self.weights[usize::from(position)]);
        (weights.clone().take(count).sum(), weights.rev().take(count).sum())
    }

    /// Bounds the total line by line, where digits cannot repeat.
    fn fits_lines(&self, cells: &[Cell], domains: &[u32], line_of: fn(Cell) -> usize) -> bool {
        let mut lines = [(0, 0); MAX_SIZE];
        for (&cell, &domain) in cells.iter().zip(domains) {
            let (digits, count) = &mut lines[line_of(cell)];
            (*digits, *count) = (*digits | domain, *count + 1);
        }
        let (low, high) = (lines.iter().filter(|line| line.1 > 0))
            .map(|&(digits, count)| self.extremes(digits, count))
            .fold((0, 0), |total, line| (total.0 + line.0, total.1 + line.1));
        low <= self.most && high >= self.least
    }

    /// Keeps the digits on some path of partial totals that ends `distance` from an extreme.
    fn keep_reachable(
        &self,
        domains: &mut [u32],
        from_low: bool,
        distance: u32,
        before: &mut Vec<u128>,
    ) -> bool {
        let steps = |domain: u32| {
            let (lightest, heaviest) = self.extremes(domain, 1);
            let origin = if from_low { lightest } else { heaviest };
            ones(domain).map(move |position| {
                (position, self.weights[position].abs_diff(origin).min(128) as u32)
            })
        };
        before.clear();
        let mut reached = 1u128;
        for &domain in domains.iter() {
            before.push(reached);
            reached = steps(domain).fold(0, |next, (_, step)| next | reached.unbounded_shl(step));
        }
        let mut wanted = reached & 1 << distance;
        for (domain, &reached) in domains.iter_mut().zip(before.iter()).rev() {
            let (after, options) = (std::mem::take(&mut wanted), std::mem::take(domain));
            for (position, step) in steps(options) {
                let starts = after.unbounded_shr(step) & reached;
                wanted |= starts;
                *domain |= u32::from(starts != 0) << position;
            }
        }
        wanted != 0
    }
}
