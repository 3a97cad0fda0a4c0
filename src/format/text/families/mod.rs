//! One reader for each family of text formats. None uses another.

mod atsvh;
mod cages;
mod clue_grid;
mod drawing;
mod keen_save;
mod letters;
mod regions;
mod terms;

use super::fit::Fit;
use super::header::Header;
use super::lines::Lines;
use crate::format::kind::Format;

/// Says how well the lines after a header fit, and moves past those that it could account for.
pub(super) type Reader = fn(&mut Lines, &Header) -> Fit;

pub(super) type Families = &'static [(&'static [Format], Reader)];

/// Each family with the formats that it reads, the most distinctive first and the boldest guess last.
pub(super) const USUAL: Families = &[
    (&[Format::Keen], keen_save::read),
    (&[Format::Atsvh], atsvh::read),
    (&[Format::Drawing], drawing::read),
    (&[Format::Regions], regions::read),
    (&[Format::ClueGrid], clue_grid::read),
    (&[Format::Letters, Format::Numbers], letters::read),
    (&[Format::Cages], cages::read_with_row_numbers),
    (&[Format::Cages], cages::read),
    (&[Format::Terms], terms::read),
    (&[Format::Letters, Format::Numbers], letters::read_with_row_numbers),
];

/// Those that change the lines, and so are tried only if no other finds a puzzle.
pub(super) const LOOSE: Families = &[(&[Format::Cages], cages::loose::read)];
