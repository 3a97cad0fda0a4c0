//! What stands before a puzzle's cages: titles, its size, its number of cages and its id.

use std::iter;
use std::rc::Rc;

use super::fit::Fit;
use super::landmarks;
use super::lines::Lines;
use super::syntax::prose::{self, Title};
use super::syntax::row;
use super::syntax::settings::{self, SizeLine};
use crate::format::decode::line::TextLine;
use crate::format::entry::ReadResult;
use crate::format::error::ReadError;
use crate::format::options::ReadOptions;
use crate::format::warning::{Warning, WarningKind};
use crate::{Digits, MAX_SIZE, PuzzleError};

pub(super) const MAX_TITLE_LINES: usize = 3;
/// Whole sentences are never part of a puzzle, so more of them may come first.
pub(super) const MAX_OPENING_LINES: usize = 12;

/// One way to read the first lines.
#[derive(Clone, Default)]
pub(super) struct Header {
    pub options: ReadOptions,
    pub size: Option<SizeLine>,
    /// From a comment such as `# 9`, which may or may not be the size.
    pub comment_number: Option<usize>,
    /// How many lines are taken for titles, and how many of those could be something else.
    pub titles: usize,
    pub doubtful_titles: usize,
    id: Option<String>,
    guess: Option<Guess>,
}

/// An unusual meaning for a line. It is believed only if the lines after it are a whole puzzle.
#[derive(Clone, Copy)]
enum Guess {
    CageCount(usize),
    ColumnHeadings { line: usize },
}

/// A header, and the lines after it.
type Start<'p, 's> = (Header, Lines<'p, 's>);

impl Header {
    /// Every way to read the first lines, those with the fewest titles first.
    pub(super) fn all<'p, 's>(
        lines: Lines<'p, 's>,
        options: ReadOptions,
    ) -> impl Iterator<Item = Start<'p, 's>> {
        // Each title is looked for only when it is needed, since a look ahead may wait for input.
        let mut last: Option<Start> = None;
        let after_titles = iter::from_fn(move || {
            last = Some(match &last {
                None => (Self { options, ..Self::default() }, lines),
                Some((header, lines)) => header.with_title(*lines)?,
            });
            last.clone()
        });
        after_titles.flat_map(|(header, lines)| header.with_size(lines)).map(Self::with_comments)
    }

    fn with_title<'p, 's>(&self, lines: Lines<'p, 's>) -> Option<Start<'p, 's>> {
        let line = lines.peek().filter(|_| !lines.is_at_digits())?;
        if let Some(after) = (self.titles > 0).then(|| landmarks::sample_grid(lines)).flatten()
            && self.titles < MAX_OPENING_LINES
        {
            let doubtful_titles = self.doubtful_titles + after.position() - lines.position();
            return Some((
                Self { titles: self.titles + 1, doubtful_titles, ..self.clone() },
                after,
            ));
        }
        let most = if prose::is_remark(&line) { MAX_OPENING_LINES } else { MAX_TITLE_LINES };
        let next = (self.titles < most).then(|| lines.after_next().peek())??;
        let is_doubtful = prose::title(&line, &next)? == Title::Doubtful;
        let (titles, doubtful_titles) =
            (self.titles + 1, self.doubtful_titles + usize::from(is_doubtful));
        Some((Self { titles, doubtful_titles, ..self.clone() }, lines.after_next()))
    }

    /// The readings with a size line and without, and then those that need a guess.
    fn with_size<'p, 's>(self, lines: Lines<'p, 's>) -> impl Iterator<Item = Start<'p, 's>> {
        let size = lines.peek().and_then(SizeLine::parse);
        // `3 5` or `12` could also be a row of labels, a clue or a cage.
        let may_be_data = size.as_ref().is_none_or(|it| it.second.is_some() || it.size > 9);
        let sized =
            size.map(|size| (Self { size: Some(size), ..self.clone() }, lines.after_next()));
        let plain = [sized.clone(), may_be_data.then(|| (self.clone(), lines))];
        let guessed =
            [sized, Some((self, lines))].into_iter().flatten().filter_map(Self::with_guess);
        plain.into_iter().flatten().chain(guessed)
    }

    fn with_guess<'p, 's>((header, lines): Start<'p, 's>) -> Option<Start<'p, 's>> {
        let line = lines.peek()?;
        let headings =
            row::is_column_headings(&line).then_some(Guess::ColumnHeadings { line: line.number() });
        let guess = Some(settings::cage_count(&line).map(Guess::CageCount).or(headings)?);
        Some((Self { guess, ..header }, lines.after_next()))
    }

    fn with_comments<'p, 's>((header, lines): Start<'p, 's>) -> Start<'p, 's> {
        let gaps = lines.gaps();
        let comment_number = gaps.iter().rev().find_map(|gap| gap.number);
        let id = gaps.into_iter().rev().find_map(|gap| gap.id);
        (Self { comment_number, id, ..header }, lines)
    }

    pub(super) fn size(&self) -> Option<usize> {
        self.size.as_ref().map(|line| line.size)
    }

    /// Adds what the header knows to what a family made of the lines after it.
    pub(super) fn complete(&self, fit: Fit) -> Fit {
        let mut entry = match fit {
            Fit::Whole(entry) => entry,
            // Of the faults in a puzzle, a size past the limit is the first to mend.
            Fit::Faulty(error) if self.guess.is_none() => {
                return Fit::Faulty(self.size_error().unwrap_or(error));
            }
            _ => return Fit::Unlike,
        };
        match self.guess {
            Some(Guess::CageCount(count)) if count != entry.puzzle.cages().len() => {
                return Fit::Unlike;
            }
            Some(Guess::ColumnHeadings { line }) => entry.warnings.push(Warning::new(
                WarningKind::Headings,
                format!("line {line} is read as column headings, and not as a row of the grid"),
            )),
            _ => {}
        }
        entry.line = self.size.as_ref().map_or(entry.line, |size| size.line.number());
        entry.puzzle = entry.puzzle.with_id(self.id.clone());
        Fit::Whole(entry)
    }

    fn size_error(&self) -> Option<ReadError> {
        let &SizeLine { ref line, size, .. } = self.size.as_ref()?;
        (!(1..=MAX_SIZE).contains(&size)).then(|| line.start().error(PuzzleError::Size { size }))
    }

    /// The fault, if this is a size line and no family can read the `body` after it.
    pub(super) fn without_body(&self, body: Lines) -> Option<ReadResult> {
        let size = self.size.as_ref().filter(|_| self.guess.is_none())?;
        let error = self.size_error().or_else(|| match body.peek() {
            None => Some(size.line.end().error("the puzzle is cut off after its size")),
            Some(_) => None,
        });
        error.map(Err)
    }
}

/// The digits that the puzzle just taken lists, and the line that does.
pub(super) fn digits(lines: &mut Lines) -> Result<Option<(Digits, Rc<TextLine>)>, ReadError> {
    let mut found: Option<(Digits, Rc<TextLine>)> = None;
    for line in lines.digits_lines() {
        let digits = settings::digits(&line)?;
        if found.as_ref().is_some_and(|(earlier, _)| *earlier != digits) {
            return Err(line.start().error("this puzzle already has a different line of digits"));
        }
        found = Some((digits, line));
    }
    Ok(found)
}
