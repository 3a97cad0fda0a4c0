//! One of two things is true, and a short chain from each removes the same candidate.

use std::collections::BTreeMap;

use crate::bits::ones;
use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::reasoning::probe::Probe;
use crate::explain::reasoning::proof::Proof;
use crate::explain::state::board::{Board, Effect};
use crate::explain::wording::one_of;

/// In both chains together, after the suppositions.
const MOST_LINKS: usize = 6;
const ENOUGH_CHAINS: usize = 8;

/// Why one of a few digits must be right.
#[derive(Clone, Copy)]
pub(super) enum Fork {
    /// They are the candidates of the cell.
    Cell(usize),
    /// They are the places in the line for the digit.
    Line(usize, usize),
}

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    let mut probes = [Probe::new(board), Probe::new(board)];
    // Longer chains are looked for only when there is no shorter one, and only so many are compared.
    for waves in 1..=2 {
        for (fork, cases) in forks(board) {
            if offers.count >= ENOUGH_CHAINS {
                return;
            }
            for (probe, (cell, digit)) in probes.iter_mut().zip(cases) {
                probe.run(cell, digit, waves);
            }
            // The candidates that both cases remove, by the pair of links that do it.
            let mut common = BTreeMap::<_, Vec<(usize, u32)>>::new();
            for cell in board.empty_cells() {
                let left = probes[0].candidates[cell] | probes[1].candidates[cell];
                for digit in ones(board.candidates[cell] & !left) {
                    let causes =
                        probes.each_ref().map(|probe| probe.cause(cell, digit).unwrap_or(0));
                    common.entry((causes, digit)).or_default().push((cell, 1 << digit));
                }
            }
            for ((causes, _), removals) in common {
                let proofs = [0, 1].map(|case| probes[case].proof(causes[case]));
                let links = proofs[0].0.len() + proofs[1].0.len() - 2;
                if links <= MOST_LINKS {
                    offers.removal(links, removals, || ForcingChain {
                        fork,
                        cases: cases.into(),
                        proofs: proofs.into(),
                    });
                }
            }
        }
        if offers.count > 0 {
            return;
        }
    }
}

/// Each fork with its two cases, as a cell and a digit.
fn forks(board: &Board) -> impl Iterator<Item = (Fork, [(usize, usize); 2])> {
    let ends = |set: u32| {
        (set.count_ones() == 2).then(|| [set.trailing_zeros() as usize, set.ilog2() as usize])
    };
    let in_cells = board.empty_cells().filter_map(move |cell| {
        Some((Fork::Cell(cell), ends(board.candidates[cell])?.map(|digit| (cell, digit))))
    });
    let missing = (0..2 * board.size)
        .flat_map(|line| ones(board.missing_from(line)).map(move |digit| (line, digit)));
    in_cells.chain(missing.filter_map(move |(line, digit)| {
        let places = ends(board.places(line, digit))?;
        Some((Fork::Line(line, digit), places.map(|place| (board.cell_at(line, place), digit))))
    }))
}

pub(super) struct ForcingChain {
    pub(super) fork: Fork,
    pub(super) cases: Vec<(usize, usize)>,
    pub(super) proofs: Vec<Proof>,
}

impl Argument for ForcingChain {
    fn cite(&self, _: &Effect, facts: &mut Facts) {
        match self.fork {
            Fork::Cell(cell) => facts.candidates_of(cell),
            Fork::Line(line, digit) => facts.places_of(1 << digit, line),
        }
        self.proofs.iter().for_each(|proof| proof.cite(facts));
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let fork = match self.fork {
            Fork::Cell(cell) => {
                let digits = one_of(self.cases.iter().map(|case| board.value(case.1)));
                format!("{} is {digits}", board.cell(cell))
            }
            Fork::Line(line, digit) => {
                let cells = one_of(self.cases.iter().map(|case| board.cell(case.0)));
                format!("The {} of {} is in {cells}", board.value(digit), board.line(line))
            }
        };
        let chains = self.proofs.iter().map(|proof| match proof.0.len() {
            1 => format!(" If {}, nothing more is needed.", proof.tell(board)),
            _ => format!(" If {}.", proof.tell(board)),
        });
        let outcome = board.say_cleared(effect.removals());
        let always = if self.cases.len() == 2 { "Either way" } else { "In every case" };
        format!("{fork}.{} {always}, {outcome}.", chains.collect::<String>())
    }
}
