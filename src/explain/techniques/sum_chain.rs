//! A forcing chain of two or three cases, whose links may be sums of lines.

use std::collections::HashMap;

use super::forcing_chain::{ForcingChain, Fork};
use crate::bits::ones;
use crate::explain::reasoning::deduction::Offers;
use crate::explain::reasoning::probe::Probe;
use crate::explain::reasoning::proof::Proof;
use crate::explain::state::board::Board;

const MOST_CASES: usize = 3;
const MOST_WAVES: usize = 4;
/// About how many words all the cases together may take.
const MOST_WORDS: usize = 85;
const ENOUGH_CHAINS: usize = 4;

/// A cell and a digit.
type Case = (usize, usize);

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    let mut probe = Probe::thorough(board);
    // The candidates that each case leaves. A case comes in up to three forks.
    let mut outcomes = HashMap::<Case, Vec<u32>>::new();
    for (fork, cases) in (2..=MOST_CASES).flat_map(|count| forks(board, count)) {
        if offers.count >= ENOUGH_CHAINS {
            return;
        }
        let mut common = board.candidates.clone();
        for &(cell, digit) in &cases {
            let left = outcomes.entry((cell, digit)).or_insert_with(|| {
                probe.run(cell, digit, MOST_WAVES);
                probe.candidates.clone()
            });
            common.iter_mut().zip(left).for_each(|(common, left)| *common &= !*left);
        }
        let lost = common
            .iter()
            .enumerate()
            .flat_map(|(cell, &lost)| ones(lost).map(move |it| (cell, it)));
        let mut chains: Vec<(Case, Vec<Proof>)> = lost.map(|lost| (lost, Vec::new())).collect();
        for &(cell, digit) in &cases {
            if chains.is_empty() {
                break;
            }
            probe.run(cell, digit, MOST_WAVES);
            chains.retain_mut(|((cell, digit), proofs)| {
                proofs.push(probe.proof_of_loss(*cell, *digit));
                words(proofs) <= MOST_WORDS
            });
        }
        for ((cell, digit), proofs) in chains {
            let links = proofs.iter().map(|proof| proof.0.len()).sum();
            let chain = || ForcingChain { fork, cases: cases.clone(), proofs };
            offers.removal(links, vec![(cell, 1 << digit)], chain);
        }
    }
}

fn words(proofs: &[Proof]) -> usize {
    proofs.iter().map(Proof::words).sum()
}

/// Each fork that has `count` cases.
fn forks(board: &Board, count: usize) -> impl Iterator<Item = (Fork, Vec<Case>)> {
    let in_cells = board.empty_cells().map(|cell| {
        (Fork::Cell(cell), ones(board.candidates[cell]).map(|digit| (cell, digit)).collect())
    });
    let in_lines = (0..2 * board.size).flat_map(move |line| {
        ones(board.missing_from(line)).map(move |digit| {
            (
                Fork::Line(line, digit),
                board.holders(line, digit).map(|cell| (cell, digit)).collect(),
            )
        })
    });
    in_cells.chain(in_lines).filter(move |(_, cases): &(_, Vec<Case>)| cases.len() == count)
}
