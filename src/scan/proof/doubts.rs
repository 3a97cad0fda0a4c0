//! Where a reading may be wrong, in words.

use super::clues::{Choice, Rules};
use super::drafts::Draft;
use super::layouts::Cage;
use crate::scan::evidence::{UNSEEN, sides};
use crate::scan::sighting::Doubt;
use crate::{Cell, Clue, Op, Status};

/// A clue that costs more than this was unclear, even if nothing else was likelier.
const UNCLEAR: f32 = 2.0;
/// A side with lesser odds than these is left to the clues around it to settle.
const CLEAR_WALL: f32 = 2.5;
/// A clue that costs this much more than the chosen one is not worth offering.
const FAR_FETCHED: f32 = 9.0;
const MOST_ALTERNATIVES: usize = 3;

/// What was overruled or unclear in `draft`, and where its `rivals` differ from it.
pub(super) fn doubts(rules: &Rules, draft: &Draft, rivals: &[Draft]) -> Vec<Doubt> {
    let size = rules.evidence.size;
    let mut doubts = Vec::new();
    for (cage, choice) in draft.layout.cages.iter().zip(&draft.choices) {
        let rival = rivals.iter().find_map(|rival| {
            let index = rival.layout.owners[cage.cells[0].index(size)];
            let other = rival.choices[index].clue;
            (rival.layout.cages[index].cells == cage.cells && other != choice.clue).then_some(other)
        });
        doubts.extend(
            clue_fault(rules, cage, choice, rival).map(|message| about_clue(cage, choice, message)),
        );
    }
    for ([cell, other], &odds) in sides(size).into_iter().zip(&rules.evidence.walls) {
        let is_wall = |draft: &Draft| {
            draft.layout.owners[cell.index(size)] != draft.layout.owners[other.index(size)]
        };
        let is_clear = odds.abs() > CLEAR_WALL;
        let message = match (is_wall(draft), odds > 0.0) {
            (true, false) if is_clear => {
                format!("A wall was put between {cell} and {other}, though none was seen.")
            }
            (false, true) if is_clear => {
                format!("What looks like a wall between {cell} and {other} was left out.")
            }
            (is, _) if rivals.iter().all(|rival| is_wall(rival) == is) => continue,
            _ => format!("It is unclear whether there is a wall between {cell} and {other}."),
        };
        doubts.push(Doubt { neighbour: Some(other), ..Doubt::new(cell, message) });
    }
    doubts
}

/// The doubt that a reading with no single solution always has. It points at the weakest clue.
pub(super) fn about_status(draft: &Draft, status: Status) -> Doubt {
    let cages = || draft.layout.cages.iter().zip(&draft.choices);
    let weakest = cages().enumerate().max_by(|(_, a), (_, b)| a.1.cost.total_cmp(&b.1.cost));
    let index = weakest.map_or(0, |(index, _)| index);
    let (cage, choice) = (&draft.layout.cages[index], &draft.choices[index]);
    let verdict = match status {
        Status::NoSolution => "has no solution",
        Status::Multiple => "has several solutions",
        _ => "could not be solved in time",
    };
    let (clue, cell) = (shown(choice.clue), cage.cells[0]);
    let message = format!(
        "As read, the puzzle {verdict}. Check each clue and wall, starting with {clue} at {cell}."
    );
    about_clue(cage, choice, message)
}

fn clue_fault(rules: &Rules, cage: &Cage, choice: &Choice, rival: Option<Clue>) -> Option<String> {
    let (first, clue) = (cage.cells[0], shown(choice.clue));
    let writing = |cell: Cell| &rules.evidence.cells[cell.index(rules.evidence.size)];
    let Some(cell) = choice.cell else {
        return Some(format!("No clue could be read for the cage at {first}."));
    };
    let meaning = |text| rules.meaning(text, cage.cells.len());
    let has_clue = |cell| writing(cell).likeliest().is_some() && !writing(cell).may_be_marks();
    let stray = cage.cells.iter().find(|&&other| other != cell && has_clue(other));
    let own = writing(cell).clues.iter().find(|(text, _)| meaning(*text) == choice.clue);
    let own_cost = own.map_or(0.0, |(_, cost)| *cost);
    // No cage of a 6×6 makes 9÷, so a blur between that and 9+ is plain enough.
    let is_settled = |text| {
        own.is_some() && own_cost < UNCLEAR && !rules.could_hold(meaning(text), cage.cells.len())
    };
    Some(match (writing(cell).likeliest(), rival, stray) {
        (None, ..) => format!("No clue was clear at {cell}. It was read as {clue}."),
        (Some(text), ..) if meaning(text) != choice.clue && !is_settled(text) => {
            format!(
                "The clue at {cell} looks most like {}, but {clue} fits the puzzle better.",
                shown(meaning(text))
            )
        }
        (_, Some(rival), _) if rival.target() == choice.clue.target() => {
            format!("The operator in the clue at {cell} is unclear. It was read as {clue}.")
        }
        (_, Some(rival), _) => {
            format!("The clue at {cell} was read as {clue}, but may be {}.", shown(rival))
        }
        (.., Some(stray)) => {
            format!("What looks like a second clue for one cage, at {stray}, was left out.")
        }
        _ if choice.cost >= UNSEEN => {
            format!("The clue at {cell} was read as {clue}, which its cage cannot make.")
        }
        (Some(text), ..) if rules.is_odd_one_out(text, cage.cells.len()) && text.op.is_none() => {
            format!("No operator was seen in the clue at {cell}.")
        }
        _ if own_cost > UNCLEAR => {
            format!("The clue at {cell} is unclear. It was read as {clue}.")
        }
        _ => return None,
    })
}

fn about_clue(cage: &Cage, choice: &Choice, message: String) -> Doubt {
    let others = cage.choices.iter().filter(|other| {
        other.clue != choice.clue && other.cost < UNSEEN.min(choice.cost + FAR_FETCHED)
    });
    let alternatives = others.take(MOST_ALTERNATIVES).map(|other| shown(other.clue)).collect();
    Doubt { alternatives, ..Doubt::new(cage.cells[0], message) }
}

/// A hidden operator is shown in one way, whatever it may stand for.
fn shown(clue: Clue) -> String {
    let op = if clue.op() == Op::HiddenAnySize { Op::Hidden } else { clue.op() };
    Clue::new(op, clue.target()).to_string()
}
