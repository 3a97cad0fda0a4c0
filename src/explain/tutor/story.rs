//! From findings to steps worth reading: drop what is never used, and merge repeats.

use super::reasoner::Finding;
use super::step::Step;
use crate::bits::ones;
use crate::explain::reasoning::facts::{Evidence, Facts};
use crate::explain::state::board::{Board, Effect, Time};
use crate::explain::techniques::ladder::Technique;

/// So many single squares or last cells in a row are told as one step.
const LONGEST_RUN: usize = 4;

/// How much of what a step shows is told.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Detail {
    Whole,
    /// Only the cells that later steps use, so that a hint keeps to its point.
    Brief,
}

/// The findings that place a digit, and those they rely on, with what to show for each.
pub(crate) fn needed_findings<'m>(
    findings: &[&'m Finding],
    end: &Board,
) -> Vec<(&'m Finding, Evidence)> {
    let places = findings.iter().map(|made| matches!(made.deduction.effect, Effect::Place(..)));
    let kept: Vec<bool> = std::iter::once(true).chain(places).collect();
    let (needed, evidence) = (vec![0; end.candidates.len()], Evidence::default());
    let mut facts = Facts { board: end, now: 0, certain: kept.clone(), kept, needed, evidence };
    let mut story = Vec::new();
    for (index, &made) in findings.iter().enumerate().rev() {
        if !facts.kept[index + 1] {
            continue;
        }
        facts.now = index as Time + 1;
        let (effect, argument) = (&made.deduction.effect, &made.deduction.argument);
        let used =
            effect.removals().iter().map(|&(cell, digits)| (cell, digits & facts.needed[cell]));
        let used: Vec<_> = used.collect();
        facts.evidence.used_later =
            used.iter().filter(|lost| lost.1 != 0).map(|lost| lost.0).collect();
        if argument.effect_on(end).is_some() {
            argument.cite(&Effect::Remove(used), &mut facts);
        } else {
            argument.cite(effect, &mut facts);
        }
        story.push((made, std::mem::take(&mut facts.evidence)));
    }
    story.reverse();
    story
}

/// Tells the findings in turn, starting from `board`. If single squares are among the `rungs`, a step
/// that leaves a cell one candidate places it too.
pub(crate) fn tell(
    story: Vec<(&Finding, Evidence)>,
    mut board: Board,
    rungs: &[Technique],
    detail: Detail,
) -> Vec<Step> {
    let (mut steps, mut run) = (Vec::<Step>::new(), 0);
    for (made, evidence) in story {
        board.refresh();
        let (technique, argument) = (made.technique, &made.deduction.argument);
        let found = argument.effect_on(&board).unwrap_or_else(|| made.deduction.effect.clone());
        let is_told = |cell| detail == Detail::Whole || evidence.used_later.contains(&cell);
        let effect = match found {
            Effect::Place(cell, _) if board.placed[cell] => continue,
            Effect::Remove(removals) => {
                let told = removals.into_iter().filter(|lost| is_told(lost.0));
                let left = told.flat_map(|(cell, lost)| board.present([cell].into_iter(), lost));
                match left.collect::<Vec<_>>() {
                    none if none.is_empty() => continue,
                    removals => Effect::Remove(removals),
                }
            }
            place => place,
        };
        let continues = steps.last().is_some_and(|last| last.technique == technique)
            && match technique {
                Technique::Given => true,
                Technique::LastCell | Technique::SingleSquare => run < LONGEST_RUN,
                _ => false,
            };
        run = if continues { run + 1 } else { 1 };
        let text = argument.tell(&effect, &board);
        let time = (steps.len() + usize::from(!continues)) as Time;
        let (before, placed_before) = (board.candidates.clone(), board.placed.clone());
        board.apply(&effect, time);
        let is_settled = |lost: &&(usize, u32)| board.candidates[lost.0].is_power_of_two();
        let settled: Vec<_> = effect.removals().iter().filter(is_settled).collect();
        for &(cell, _) in settled.into_iter().filter(|_| rungs.contains(&Technique::SingleSquare)) {
            board.place(cell, board.candidates[cell].trailing_zeros() as usize, time);
        }

        let mut step = Step::new(technique, text, &evidence, &board);
        for (cell, (&was, &now)) in before.iter().zip(&board.candidates).enumerate() {
            if board.placed[cell] && !placed_before[cell] {
                step.placed.push((board.cell(cell), board.value_at(cell)));
            }
            step.removed
                .extend(ones(was & !now).map(|digit| (board.cell(cell), board.value(digit))));
        }
        match steps.last_mut().filter(|_| continues) {
            Some(last) => last.absorb(step),
            None => steps.push(step),
        }
    }
    steps
}
