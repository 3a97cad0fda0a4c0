//! A bound on a weighted count of a big cage's digits, propagated without listing fillings.

use crate::bits::ones;
use crate::{Cell, MAX_SIZE};

/// The weights of the cage's digits must add up to `least..=most`. A sum weighs each digit as
/// itself; a product weighs it by how often one prime divides it.
pub(super) struct Linear {
    /// Each weight with its digits as a bit mask, lightest first.
    classes: Vec<(i128, u32)>,
    least: i128,
    most: i128,
}

impl Linear {
    pub(super) fn exactly(total: i128, digits: &[i64], weight: impl Fn(i64) -> i128) -> Self {
        let mut classes = Vec::<(i128, u32)>::new();
        for (position, &digit) in digits.iter().enumerate() {
            let weight = weight(digit);
            match classes.binary_search_by_key(&weight, |class| class.0) {
                Ok(known) => classes[known].1 |= 1 << position,
                Err(place) => classes.insert(place, (weight, 1 << position)),
            }
        }
        Self { classes, least: total, most: total }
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
        let (mut low, mut high, mut widest) = (0, 0, 0);
        for &domain in domains.iter() {
            if domain == 0 {
                return false;
            }
            let (lightest, heaviest) = self.extremes(domain);
            (low, high) = (low + lightest, high + heaviest);
            widest = widest.max(heaviest - lightest);
        }
        if widest == 0 {
            return (self.least..=self.most).contains(&low);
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
            let (lightest, heaviest) = self.extremes(*domain);
            for &(weight, digits) in &self.classes {
                if weight - lightest > above_low || heaviest - weight > below_high {
                    *domain &= !digits;
                }
            }
        }
        true
    }

    /// The least and the most that a digit of `domain` can weigh.
    fn extremes(&self, domain: u32) -> (i128, i128) {
        let mut weights = self.classes.iter().filter(|it| it.1 & domain != 0).map(|it| it.0);
        let lightest = weights.next().unwrap_or(0);
        (lightest, weights.next_back().unwrap_or(lightest))
    }

    /// Bounds the total line by line, where digits cannot repeat.
    fn fits_lines(&self, cells: &[Cell], domains: &[u32], line_of: fn(Cell) -> usize) -> bool {
        let (mut lines, mut crossed) = ([(0, 0); MAX_SIZE], 0u32);
        for (&cell, &domain) in cells.iter().zip(domains) {
            let (digits, count) = &mut lines[line_of(cell)];
            (*digits, *count) = (*digits | domain, *count + 1);
            crossed |= 1 << line_of(cell);
        }
        let (mut low, mut high) = (0, 0);
        for (digits, count) in ones(crossed).map(|line| lines[line]) {
            low += weight_of_first(count, digits, self.classes.iter());
            high += weight_of_first(count, digits, self.classes.iter().rev());
        }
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
            let (lightest, heaviest) = self.extremes(domain);
            let origin = if from_low { lightest } else { heaviest };
            let present = self.classes.iter().filter(move |class| class.1 & domain != 0);
            present.map(move |&(weight, class)| {
                (class & domain, weight.abs_diff(origin).min(128) as u32)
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
            for (digits, step) in steps(options) {
                let starts = after.unbounded_shr(step) & reached;
                wanted |= starts;
                *domain |= if starts == 0 { 0 } else { digits };
            }
        }
        wanted != 0
    }
}

/// What the first `count` of `digits` weigh together, in the order of `classes`.
fn weight_of_first<'a>(
    mut count: u32,
    digits: u32,
    classes: impl Iterator<Item = &'a (i128, u32)>,
) -> i128 {
    let mut total = 0;
    for &(weight, class) in classes {
        let taken = count.min((digits & class).count_ones());
        (total, count) = (total + weight * i128::from(taken), count - taken);
        if count == 0 {
            break;
        }
    }
    total
}
