//! What printed pages lack. They are still made, with a warning.

use std::fmt::{self, Display};

use super::printable::Printable;
use crate::render::Document;
use crate::words::{count, listed};
use crate::{Status, explain};

/// In points.
const SMALLEST_READABLE_CLUE: f32 = 4.5;

/// It displays as the cause alone, since what to do about it depends on the front end.
#[derive(Clone, PartialEq)]
pub enum Shortfall {
    NoSolution,
    SeveralSolutions,
    /// Time ran out, and the pages need the solution.
    NoAnswer,
    /// Time ran out, and the pages do not.
    Unchecked,
    NoLevel(explain::Error),
    StepsEndEarly(explain::Error),
    MissingCharacters(Vec<char>),
    SmallClue(f32),
}

impl Shortfall {
    pub fn of_puzzle(printable: &Printable, needs_solution: bool) -> impl Iterator<Item = Self> {
        let status = match printable.status {
            Status::Unique => None,
            Status::NoSolution => Some(Self::NoSolution),
            Status::Multiple => Some(Self::SeveralSolutions),
            _ if needs_solution => Some(Self::NoAnswer),
            _ => Some(Self::Unchecked),
        };
        let level = printable.grade.and_then(Result::err).map(Self::NoLevel);
        [status, level, printable.steps_cut_short_by.map(Self::StepsEndEarly)].into_iter().flatten()
    }

    pub fn of_pages(document: &Document) -> impl Iterator<Item = Self> {
        let missing = Some(document.missing_characters().to_vec()).filter(|all| !all.is_empty());
        let small = document.smallest_clue().filter(|&size| size < SMALLEST_READABLE_CLUE);
        missing.map(Self::MissingCharacters).into_iter().chain(small.map(Self::SmallClue))
    }

    /// A sentence for each sort of shortfall, which names the puzzles that have it by their numbers.
    pub fn summarise(found: impl IntoIterator<Item = (usize, Self)>) -> Vec<String> {
        let mut groups: Vec<(Self, Vec<usize>)> = Vec::new();
        for (number, shortfall) in found {
            match groups.iter_mut().find(|(other, _)| *other == shortfall) {
                Some((_, numbers)) => numbers.push(number),
                None => groups.push((shortfall, vec![number])),
            }
        }
        let sentence = |(shortfall, numbers): (Self, Vec<usize>)| match numbers[..] {
            [only] => format!("puzzle {only}: {shortfall}"),
            _ => {
                let puzzles = count(numbers.len(), "puzzle");
                format!("each of {puzzles} ({}): {shortfall}", listed(numbers))
            }
        };
        groups.into_iter().map(sentence).collect()
    }
}

impl Display for Shortfall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSolution => f.write_str("it has no solution"),
            Self::SeveralSolutions => f.write_str("it has more than one solution"),
            Self::NoAnswer => f.write_str("time ran out before it was solved and checked"),
            Self::Unchecked => f.write_str(
                "checking that it has exactly one solution took too long, so it has no level",
            ),
            Self::NoLevel(error) => write!(f, "it has no level: {error}"),
            Self::StepsEndEarly(error) => write!(f, "its steps end early: {error}"),
            Self::MissingCharacters(missing) => {
                let named = missing.iter().map(|&one| format!("{one} (U+{:04X})", u32::from(one)));
                write!(f, "the font cannot show {}", listed(named))
            }
            Self::SmallClue(size) => write!(f, "the smallest clue is only {size:.1} pt"),
        }
    }
}
