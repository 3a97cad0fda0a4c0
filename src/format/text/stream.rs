//! Going from one puzzle of text to the next, and finding the next after a fault.

use std::cell::RefCell;

use super::detect::{Reading, detect};
use super::lines::Lines;
use super::page::{Stop, TextPage};
use super::syntax::{clues, settings};
use super::{landmarks, notes};
use crate::format::decode::encoding::to_text;
use crate::format::decode::line::TextLine;
use crate::format::decode::source::AnySource;
use crate::format::entry::ReadResult;
use crate::format::error::{ReadError, ReadErrorKind, Snippet};
use crate::format::import::stated::Stated;
use crate::format::import::{mathdoku, refusal};
use crate::format::keen;
use crate::format::kind::Format;
use crate::format::options::ReadOptions;
use crate::format::warning::{Warning, WarningKind};

/// How far to look for another puzzle after a fault.
const MAX_SKIPPED_LINES: usize = 200_000;
/// Lines that are not a puzzle are read again from each place where one might start, which could
/// take quadratic time. So each byte may be read this many times on average.
const READINGS_OF_A_BYTE: usize = 12;
/// The reader gives up once it has read this many bytes more than that allows.
const MAX_EXCESS_READING: usize = 8 << 20;

#[derive(Default)]
pub(crate) struct TextReader {
    /// The lines skipped since a fault, until the next puzzle is found.
    skipped: Option<usize>,
    excess_reading: usize,
    in_long_line: bool,
    /// Whether the last line skipped held a clue.
    skipped_clue: bool,
    /// The first line of notes that was passed over, and how many there were in all.
    notes: Option<(usize, usize)>,
    /// Whether the last lines that were passed over were notes.
    follows_notes: bool,
    /// Whether the input has said that columns come first. It holds until it says otherwise.
    pub column_first: bool,
    /// What was said of the rules outside the lines of any puzzle.
    unheeded: Option<Warning>,
    /// Whether the lines being skipped are in an unknown format, with no blank line since.
    pub in_unknown_format: bool,
    /// Whether the stream is now a puzzle a line, so that each bad line is a bad puzzle.
    pub line_by_line: bool,
}

/// What to give the caller, if anything, and how many bytes it uses up.
type Advance = (Option<ReadResult>, usize);

impl TextReader {
    pub(crate) fn is_skipping(&self) -> bool {
        self.skipped.is_some()
    }

    pub(crate) fn is_at_rest(&self) -> bool {
        !self.is_skipping() && !self.in_long_line
    }

    /// Says which lines were taken for notes, and any rule that they state.
    pub(crate) fn left_out(&self) -> Option<Warning> {
        let lines = match self.notes {
            None => return self.unheeded.clone(),
            Some((first, 1)) => format!("line {first} is"),
            Some((first, count)) => format!("line {first} and {} more are", count - 1),
        };
        let rule = self.unheeded.as_ref().map_or(String::new(), |rule| format!("; {rule}"));
        let message = format!("{lines} not part of a puzzle, and left out{rule}");
        Some(Warning::new(WarningKind::LeftOut, message))
    }

    /// Goes on skipping the lines of an unknown format, past some brackets in them.
    pub(crate) fn skip_on(&mut self) {
        (self.skipped, self.in_unknown_format) = (Some(0), true);
    }

    /// Forgets any fault, but not what the input has said.
    pub(crate) fn restart(&mut self) {
        let Self { notes, column_first, unheeded, .. } = std::mem::take(self);
        *self = Self { notes, column_first, unheeded, ..Self::default() };
    }

    /// Consumes a puzzle, or some lines that are not one, or all up to an opening bracket.
    pub(crate) fn read(
        &mut self,
        source: &mut AnySource,
        options: ReadOptions,
    ) -> Option<ReadResult> {
        if std::mem::take(&mut self.in_long_line) {
            source.skip_line();
            return None;
        }
        let options = ReadOptions { column_first: self.column_first, ..options };
        let was_skipping = self.is_skipping();
        let at_top = (source.line, source.column) == (1, 0);
        let shared: RefCell<&mut AnySource> = RefCell::new(&mut *source);
        let page = TextPage::new(&shared);
        let first = page.item(0, false).map(|item| item.line.clone());
        let (mut result, taken) = match (first, self.skipped) {
            (None, _) => self.pass_stop(&page, options),
            (Some(first), None) => self.start(&page, &first, options, at_top),
            (Some(first), Some(skipped)) => self.resume(&page, &first, options, skipped),
        };
        let (is_binary, seen) = (at_top && page.loaded().is_binary, page.loaded().offset);
        let is_at_end = matches!(page.loaded().stop, Some(Stop::End));
        let stated = Stated::in_lines(&source.buffered()[..taken], source.line);
        self.column_first = stated.obeyed(options).column_first;
        let is_new_order = self.column_first != options.column_first;
        let mut lines = source.buffered()[..taken].split_inclusive(|&byte| byte == b'\n');
        self.in_unknown_format &= was_skipping
            && !lines.any(|line| line.trim_ascii().is_empty() && line.ends_with(b"\n"));
        match &mut result {
            Some(Ok(_)) if is_new_order => return self.read(source, options),
            Some(Ok(entry)) => entry.warnings.extend(stated.warnings()),
            Some(Err(error)) if options.format.is_none() => {
                self.in_unknown_format =
                    error.kind() == ReadErrorKind::UnknownFormat && self.is_skipping();
                let length = if self.in_unknown_format { paragraph(source, taken) } else { taken };
                let text = to_text(&source.buffered()[..length.min(refusal::MAX_BYTES)]);
                let snippet = Snippet { text: &text, line: source.line, column: source.column };
                refusal::of_text(error, snippet).into_iter().for_each(|better| *error = better);
            }
            None if !was_skipping => {
                let late = (is_new_order && is_at_end).then(|| {
                    Warning::new(WarningKind::LeftOut, "the order of a cell's row and column is stated too late; say it above the puzzle")
                });
                self.unheeded = self.unheeded.take().or(stated.warnings().next()).or(late);
            }
            _ => {}
        }
        source.consume(taken);
        self.excess_reading =
            (self.excess_reading + seen).saturating_sub(READINGS_OF_A_BYTE * taken);
        let is_hopeless =
            self.skipped > Some(MAX_SKIPPED_LINES) || self.excess_reading > MAX_EXCESS_READING;
        let error = match result {
            Some(Ok(_)) => return result,
            _ if is_binary => ReadError::new("this is not a text file")
                .of_kind(ReadErrorKind::NotText)
                .with_help("save the puzzle as plain text or CSV"),
            _ if is_hopeless => {
                let error = ReadError::new("gave up here, after too many lines with no puzzle");
                source
                    .locate(error.with_help("remove those lines, or correct the error above them"))
            }
            _ => return result,
        };
        source.abandon();
        self.skipped = None;
        Some(Err(error))
    }

    fn start(
        &mut self,
        page: &TextPage,
        first: &TextLine,
        options: ReadOptions,
        at_top: bool,
    ) -> Advance {
        let follows_notes = std::mem::take(&mut self.follows_notes);
        let fault = match detect(page, options) {
            Some(Reading { result: Ok(entry), length }) => {
                self.line_by_line = false;
                return (Some(Ok(entry)), length);
            }
            fault => fault,
        };
        if matches!(page.loaded().stop, Some(Stop::TooLong(_))) {
            let (_, length) = self.pass_stop(page, options);
            return (Some(Err(ReadError::too_long().at(first.start()))), length);
        }
        let end_of = |reading: &Reading| Lines::at_offset(page, reading.length);
        let notes = match (at_top, self.line_by_line) {
            (true, _) => None,
            (_, true) => notes::closing(page),
            _ => notes::after_puzzle(page, fault.as_ref().map(end_of), follows_notes),
        };
        if let Some(end) = notes {
            self.notes.get_or_insert((first.number(), 0)).1 += end.position();
            self.follows_notes = true;
            return (None, end.offset());
        }
        if let Some(Reading { result, length }) = fault {
            (self.line_by_line, self.skipped) = (false, Some(0));
            return (Some(result), length);
        }
        if keen::is_keen_id(first.text()) && !first.text().contains(' ') {
            return (Some(read_id(first, options)), first_length(page));
        }
        if let Some(end) = at_top.then(|| notes::opening(page)).flatten() {
            return (None, end.offset());
        }
        self.skipped = (!self.line_by_line).then_some(0);
        (Some(Err(not_a_puzzle(first, options))), first_length(page))
    }

    /// Skips a line of a faulty puzzle, unless the next puzzle starts there.
    fn resume(
        &mut self,
        page: &TextPage,
        first: &TextLine,
        options: ReadOptions,
        skipped: usize,
    ) -> Advance {
        let lines = Lines::new(page);
        let has_clue = clues::shows_operator(first);
        let is_clear_start = lines.follows_gap() || landmarks::starts_puzzle(lines);
        let may_start = is_clear_start || has_clue != self.skipped_clue || first.text() == "A";
        if let Some(Reading { result, length }) = may_start.then(|| detect(page, options)).flatten()
        {
            let is_next_puzzle = match &result {
                Ok(entry) => is_clear_start || entry.puzzle.size() > 1,
                Err(_) if self.in_unknown_format && !lines.follows_gap() => false,
                Err(_) => is_clear_start && length > first_length(page),
            };
            if is_next_puzzle {
                self.skipped = result.is_err().then_some(0);
                return (Some(result), length);
            }
        }
        (self.skipped, self.skipped_clue) = (Some(skipped + 1), has_clue);
        (None, first_length(page))
    }

    /// Deals with whatever ended the lines.
    fn pass_stop(&mut self, page: &TextPage, options: ReadOptions) -> Advance {
        let was_skipping = self.skipped.take();
        let result = match page.loaded().stop.clone() {
            // What is left of a broken JSON puzzle is not another puzzle.
            Some(Stop::Bracket { is_cage: true }) if was_skipping.is_some() => {
                (self.skipped, self.in_long_line) = (was_skipping, true);
                None
            }
            Some(Stop::Id(line)) => {
                self.line_by_line = true;
                Some(read_id(&line, options))
            }
            Some(Stop::TooLong(error)) => {
                (self.skipped, self.in_long_line) = (was_skipping.or(Some(0)), true);
                was_skipping.is_none().then_some(Err(error))
            }
            Some(Stop::End | Stop::Link | Stop::Bracket { .. }) | None => None,
        };
        (result, page.loaded().offset)
    }
}

/// The bytes up to the end of the first line.
fn first_length(page: &TextPage) -> usize {
    page.loaded().items[0].end
}

/// The bytes up to the next blank line after `start`. One just after a short line, which may be a
/// size, does not count.
fn paragraph(source: &mut AnySource, start: usize) -> usize {
    const SHORT_LINE: usize = 8;
    let mut end = start;
    while end < refusal::MAX_BYTES {
        let line = source.line_at(end);
        if line.is_empty() || line.trim_ascii().is_empty() && end > SHORT_LINE {
            break;
        }
        end += line.len();
    }
    end
}

fn read_id(line: &TextLine, options: ReadOptions) -> ReadResult {
    if let Some(found) = mathdoku::find(line.text()) {
        options.check(Format::Numbers, line.start())?;
        return mathdoku::read(line, found, options);
    }
    options.check(Format::Keen, line.start())?;
    keen::read(line.snippet())
}

fn not_a_puzzle(line: &TextLine, options: ReadOptions) -> ReadError {
    let start = line.start();
    match options.format {
        _ if settings::is_digits_line(line) => {
            start.error("no puzzle goes with this line of digits")
        }
        Some(format) => (start.error(format!("this is not a puzzle in the {format} format")))
            .of_kind(ReadErrorKind::WrongFormat),
        None => start
            .error("this is not a puzzle in any known format")
            .of_kind(ReadErrorKind::UnknownFormat)
            .with_help(
                "type a letter for each cell's cage, such as `AAB`, and then clues such as `A:3+`",
            ),
    }
}
