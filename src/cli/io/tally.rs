//! The count of a batch's puzzles.

/// How many puzzles fell under each heading, in order of first appearance.
#[derive(Debug, Default)]
pub struct Tally(pub(super) Vec<(&'static str, u64)>);

impl Tally {
    pub fn add(&mut self, heading: &'static str, puzzles: u64) {
        match self.0.iter_mut().find(|(known, _)| *known == heading) {
            Some((_, count)) => *count += puzzles,
            None => self.0.push((heading, puzzles)),
        }
    }

    pub fn total(&self) -> u64 {
        self.0.iter().map(|(_, count)| count).sum()
    }

    pub fn of(&self, heading: &str) -> u64 {
        self.0.iter().find(|(known, _)| *known == heading).map_or(0, |(_, count)| *count)
    }
}
