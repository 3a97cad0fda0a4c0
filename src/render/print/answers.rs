//! Packing answers as tightly as they can still be read.

use super::page::Area;
use super::paper::Slots;
use super::typesetter::Typesetter;
use super::{PerPage, Picture};

const GAP: f32 = 12.0;
/// Its digit is about 7 pt.
const SMALLEST_CELL: f32 = 10.5;
/// Wide enough for a heading.
const SMALLEST_SIDE: f32 = 94.0;

/// The slots for the next page of `answers`: the fewest that hold all `total` of the book's, or else
/// the most that leave each one readable.
pub(super) fn slots(answers: &[Picture], total: usize, area: Area, set: &mut Typesetter) -> Slots {
    let most = |length: f32| ((length + GAP) / (SMALLEST_SIDE + GAP)) as usize;
    let mut choices: Vec<Slots> = (1..=most(area.width))
        .flat_map(|columns| (columns..=most(area.height)).map(move |rows| (rows, columns)))
        .map(|(rows, columns)| Slots { rows, columns, gap: GAP })
        .collect();
    // Of two with as many slots, the one with fewer rows has the larger grids.
    choices.sort_by_key(|slots| (slots.count(), slots.rows));
    let mut best = PerPage::One.slots();
    for choice in choices {
        let is_squarish = choice.rows <= choice.columns + 2;
        if best.count() < total && is_squarish && are_readable(answers, choice, area, set) {
            best = choice;
        }
    }
    best
}

fn are_readable(answers: &[Picture], slots: Slots, area: Area, set: &mut Typesetter) -> bool {
    let (slot, on_page) = (slots.slot(area, 0), answers.iter().take(slots.count()));
    let captions = on_page.clone().map(|one| one.caption_within(slot.width, f32::INFINITY, set));
    let below = captions.map(|caption| caption.height()).fold(0.0, f32::max);
    on_page.into_iter().all(|one| one.side(slot, below) >= smallest_side(one))
}

fn smallest_side(answer: &Picture) -> f32 {
    let digits = answer.puzzle.digits().values().iter();
    let figures = digits.map(|digit| digit.to_string().len()).max().unwrap_or(1);
    // Each further figure widens a cell by this share.
    let cell = SMALLEST_CELL * (1.0 + 0.3 * (figures - 1) as f32);
    SMALLEST_SIDE.max(cell * answer.puzzle.size() as f32)
}
