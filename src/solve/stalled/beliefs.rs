//! Belief propagation: an estimate of how likely each cage is to put each digit in each line.
//!
//! Each part weighs its fillings by how little the other parts want their digits, and tells the
//! lines what it now wants. Neighbouring cages share many digits, so the textbook rule hears its own
//! echo and swings between false certainties. It is tempered by `sharpness`: 1 is the textbook
//! rule, and 0 merely scales the weights until every digit is used once on average.

use crate::MAX_SIZE;
use crate::solve::search::depth_first::Split;
use crate::solve::search::sparse::open_parts::OpenPart;

/// The share of a message that is kept from the round before.
const DAMPING: f32 = 0.2;
/// No chance is taken to be nearer than this to certainty.
const DOUBT: f32 = 1e-4;

#[derive(Clone)]
pub(super) struct Beliefs {
    /// By [`OpenBit::id`](crate::solve::search::sparse::OpenBit): the odds that the part wants the bit,
    /// leaving out what the line has told it.
    odds: Vec<f32>,
    sharpness: f32,
}

/// A split, and the chance that its answer is yes.
#[derive(Clone, Copy)]
pub(super) struct Guess {
    pub(super) split: Split,
    pub(super) chance: f32,
}

impl Beliefs {
    pub(super) fn new(bit_ids: usize, sharpness: f32) -> Self {
        Self { odds: vec![0.2; bit_ids], sharpness }
    }

    /// Passes messages for some rounds, and returns the likely guess that rules out most.
    pub(super) fn best_guess(&mut self, parts: &[OpenPart], rounds: usize) -> Option<Guess> {
        let mut demand = [0.0; 2 * MAX_SIZE * MAX_SIZE];
        for bit in parts.iter().flat_map(|part| &part.bits) {
            demand[bit.need] += f64::from(self.odds[bit.id]);
        }
        for part in parts.iter().cycle().take(parts.len() * (rounds - 1)) {
            self.update(part, &mut demand);
        }
        let mut best = (f32::MIN, None);
        for part in parts {
            let chances = self.update(part, &mut demand);
            let mut holders = [0; 256];
            part.fillings.iter().for_each(|&place| holders[usize::from(place)] += 1);
            let fillings = (part.fillings.len() / part.width) as f32;
            for ((bit, chance), holders) in part.bits.iter().zip(chances).zip(holders) {
                let merit = chance * (1.0 - holders as f32 / fillings).sqrt();
                if merit > best.0 {
                    best = (merit, Some(Guess { split: bit.split, chance }));
                }
            }
        }
        best.1
    }

    /// Renews one part's messages, and returns the chance of each of its bits.
    fn update(&mut self, part: &OpenPart, demand: &mut [f64]) -> [f32; 256] {
        let mut weights = [0.0; 256];
        for (weight, bit) in weights.iter_mut().zip(&part.bits) {
            let all = (demand[bit.need] as f32).max(1e-12);
            let others = (1.0 - self.odds[bit.id] / all).max(DOUBT);
            *weight = f64::from((others.powf(self.sharpness) * all).recip().clamp(1e-6, 1e6));
        }
        let (mut masses, mut total) = ([0.0; 256], 0.0);
        for filling in part.fillings.chunks_exact(part.width) {
            let mass: f64 = filling.iter().map(|&place| weights[usize::from(place)]).product();
            filling.iter().for_each(|&place| masses[usize::from(place)] += mass);
            total += mass;
        }
        let mut chances = [0.0; 256];
        for (place, bit) in part.bits.iter().enumerate() {
            chances[place] = (masses[place] / total) as f32;
            let against = (1.0 - chances[place]).max(DOUBT).powf(self.sharpness);
            let fresh = (chances[place] / against / weights[place] as f32).clamp(1e-6, 1e6);
            let old = self.odds[bit.id];
            self.odds[bit.id] = old * DAMPING + fresh * (1.0 - DAMPING);
            demand[bit.need] += f64::from(self.odds[bit.id]) - f64::from(old);
        }
        chances
    }
}
