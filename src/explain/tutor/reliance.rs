//! Which findings a digit relies on, worked out from the last back to the first.

use super::reasoner::Finding;
use crate::explain::reasoning::facts::{Evidence, Facts};
use crate::explain::state::board::{Board, Effect, Time};

/// A finding that the digit relies on.
pub(crate) struct Reliance {
    /// Its place among the findings.
    pub(crate) index: usize,
    /// By cell, the candidates that must be gone before it can be made.
    pub(crate) gone: Vec<u32>,
    /// The cells whose removals by it a later finding relies on.
    pub(crate) used_later: Vec<usize>,
}

/// Ready to cite a step that is made at the time `now`.
pub(crate) fn facts_at<'a>(board: &'a Board<'a>, now: Time) -> Facts<'a> {
    let mut kept = vec![false; now as usize + 1];
    kept[0] = true;
    let (needed, evidence) = (vec![0; board.candidates.len()], Evidence::default());
    Facts { board, now, certain: kept.clone(), kept, needed, evidence }
}

/// Those of the `findings` that `goal` relies on, in order. They were made on `end`, from time 1.
pub(crate) fn relied_on(findings: &[Finding], goal: &Finding, end: &Board) -> Vec<Reliance> {
    let mut facts = facts_at(end, findings.len() as Time + 1);
    goal.deduction.argument.cite(&goal.deduction.effect, &mut facts);
    let (mut needed, mut relied_on) = (facts.needed.clone(), Vec::new());
    for (index, made) in findings.iter().enumerate().rev() {
        if !facts.kept[index + 1] {
            continue;
        }
        facts.now = index as Time + 1;
        facts.certain.clone_from(&facts.kept);
        facts.needed.fill(0);
        facts.evidence = Evidence::default();
        let (effect, argument) = (&made.deduction.effect, &made.deduction.argument);
        let used = effect.removals().iter().map(|&(cell, digits)| (cell, digits & needed[cell]));
        let used: Vec<_> = used.filter(|lost| lost.1 != 0).collect();
        let used_later = used.iter().map(|lost| lost.0).collect();
        if argument.effect_on(end).is_some() {
            argument.cite(&Effect::Remove(used), &mut facts);
        } else {
            argument.cite(effect, &mut facts);
        }
        needed.iter_mut().zip(&facts.needed).for_each(|(all, own)| *all |= own);
        relied_on.push(Reliance { index, gone: facts.needed.clone(), used_later });
    }
    relied_on.reverse();
    relied_on
}
