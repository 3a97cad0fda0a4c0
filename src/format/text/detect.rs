//! Choosing the family. Every one is tried after every possible header, and the first whole puzzle
//! wins. Failing that, the same is done on tidied lines, and then with the loose families.
//! Failing that too, the reading that accounts for the most lines names the fault.

use std::cmp::Reverse;

use super::families::{self, Families};
use super::fit::Fit;
use super::header::Header;
use super::landmarks;
use super::lines::Lines;
use super::page::TextPage;
use super::syntax::tidying;
use crate::format::entry::ReadResult;
use crate::format::error::ReadError;
use crate::format::kind::Format;
use crate::format::options::ReadOptions;

/// A puzzle or its fault, and the bytes that it takes up.
pub(super) struct Reading {
    pub result: ReadResult,
    pub length: usize,
}

/// How well a faulty reading explains the text. Earlier fields count for more.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Likeness {
    lines_explained: usize,
    /// False if it blames a line that a further tidying would change.
    blames_tidy_line: bool,
    doubtful_titles: Reverse<usize>,
    titles: usize,
}

/// The best reading of the first lines, if any family knows them.
pub(super) fn detect(page: &TextPage, options: ReadOptions) -> Option<Reading> {
    let mut faults = Vec::new();
    let mut useful = 0;
    let rounds = [families::USUAL, families::LOOSE].into_iter();
    for (families, set) in rounds.flat_map(|it| tidying_sets().map(move |set| (it, set))) {
        if set & !useful != 0 {
            continue;
        }
        let tidied = page.tidied(chosen(set).collect());
        let view = if set == 0 { page } else { &tidied };
        for (header, fit, end) in fits(view, families, options) {
            match fit {
                Fit::Whole(entry) => {
                    return Some(Reading { result: Ok(entry), length: end.offset() });
                }
                Fit::Faulty(error) => {
                    let end = Lines::at_offset(page, end.offset());
                    let likeness = likeness(view, set, &header, &error, end);
                    faults.push((likeness, header.titles, error, end));
                }
                Fit::Unlike => {}
            }
        }
        useful |= useful_tidyings(view);
    }
    // Of equally likely faults this takes the last, so reversing gives the first.
    let Some((_, titles, error, end)) = faults.into_iter().rev().max_by(|a, b| a.0.cmp(&b.0))
    else {
        return Header::all(Lines::new(page), options).find_map(|(header, body)| {
            Some(Reading { result: header.without_body(body)?, length: body.offset() })
        });
    };
    Some(Reading { result: Err(error), length: before_next_puzzle(titles, end).offset() })
}

/// What each family makes of the page after each header, and where it stops.
fn fits<'p, 's>(
    page: &'p TextPage<'s>,
    families: Families,
    options: ReadOptions,
) -> impl Iterator<Item = (Header, Fit, Lines<'p, 's>)> {
    let is_allowed = move |formats: &[Format]| formats.iter().any(|&it| options.allows(it));
    let allowed = families.iter().filter(move |(formats, _)| is_allowed(formats));
    Header::all(Lines::new(page), options).flat_map(move |(header, body)| {
        allowed.clone().map(move |(_, read)| {
            let mut end = body;
            let fit = header.complete(read(&mut end, &header));
            (header.clone(), fit, end)
        })
    })
}

/// Every set of tidyings as a bit mask, the smallest sets first.
fn tidying_sets() -> impl Iterator<Item = u32> {
    let count = tidying::ALL.len() as u32;
    (0..=count).flat_map(move |size| (0..1u32 << count).filter(move |set| set.count_ones() == size))
}

fn chosen(set: u32) -> impl Iterator<Item = tidying::Tidying> {
    (0..).zip(tidying::ALL).filter(move |(bit, _)| set >> bit & 1 == 1).map(|(_, tidy)| tidy)
}

/// The set of tidyings that would change some line that has been looked at.
fn useful_tidyings(page: &TextPage) -> u32 {
    let changes =
        |tidy: &tidying::Tidying| page.loaded().items.iter().any(|it| tidy(&it.line).is_some());
    (0..).zip(tidying::ALL).filter(|(_, tidy)| changes(tidy)).map(|(bit, _)| 1 << bit).sum()
}

fn likeness(view: &TextPage, set: u32, header: &Header, error: &ReadError, end: Lines) -> Likeness {
    let items = &view.loaded().items;
    let blamed = items.iter().find(|item| Some(item.line.number()) == error.line());
    Likeness {
        lines_explained: end.position().saturating_sub(header.doubtful_titles),
        blames_tidy_line: blamed.is_none_or(|it| chosen(!set).all(|tidy| tidy(&it.line).is_none())),
        doubtful_titles: Reverse(header.doubtful_titles),
        titles: header.titles,
    }
}

/// A puzzle that is cut off may have run on into the next, which must not be lost.
fn before_next_puzzle<'p, 's>(titles: usize, end: Lines<'p, 's>) -> Lines<'p, 's> {
    let mut places = (titles + 1..end.position()).map(|position| end.at(position));
    places.find(|&lines| lines.follows_gap() && landmarks::starts_puzzle(lines)).unwrap_or(end)
}
