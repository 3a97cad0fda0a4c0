//! From the moves of a climb to steps worth reading: drop what is never used, and merge repeats.

use super::board::{Board, Time};
use super::deduction::Effect;
use super::facts::{Evidence, Facts};
use super::ladder::Move;
use super::{Step, Technique};
use crate::bits::ones;

/// So many single squares or last cells in a row are told as one step.
const LONGEST_RUN: usize = 4;

/// How much of what a step shows is told.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Telling {
    Whole,
    /// Only the cells that later steps use, so that a hint keeps to its point.
    Brief,
}

/// The moves that place a digit, and those they rely on, with what to show for each.
pub(super) fn needed_moves<'m>(moves: &[&'m Move], end: &Board) -> Vec<(&'m Move, Evidence)> {
    let places = moves.iter().map(|made| matches!(made.deduction.effect, Effect::Place(..)));
    let kept: Vec<bool> = std::iter::once(true).chain(places).collect();
    let needed = vec![0; end.candidates.len()];
    let mut facts = Facts {
        board: end,
        now: 0,
        certain: kept.clone(),
        kept,
        needed,
        evidence: Evidence::default(),
    };
    let mut story = Vec::new();
    for (index, &made) in moves.iter().enumerate().rev() {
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

/// Tells the moves in turn, starting from `board`. If single squares are among the `rungs`, a step
/// that leaves a cell one candidate places it too.
pub(super) fn tell(
    story: Vec<(&Move, Evidence)>,
    mut board: Board,
    rungs: &[Technique],
    telling: Telling,
) -> Vec<Step> {
    let (mut steps, mut run) = (Vec::<Step>::new(), 0);
    for (made, evidence) in story {
        board.refresh();
        let (technique, argument) = (made.technique, &made.deduction.argument);
        let effect =
            match argument.effect_on(&board).unwrap_or_else(|| made.deduction.effect.clone()) {
                Effect::Place(cell, _) if board.placed[cell] => continue,
                Effect::Remove(removals) => {
                    let left = removals
                        .iter()
                        .filter(|lost| {
                            telling == Telling::Whole || evidence.used_later.contains(&lost.0)
                        })
                        .flat_map(|&(cell, digits)| board.present([cell].into_iter(), digits));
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
        let settled: Vec<_> = effect
            .removals()
            .iter()
            .filter(|(cell, _)| board.candidates[*cell].is_power_of_two())
            .collect();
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
