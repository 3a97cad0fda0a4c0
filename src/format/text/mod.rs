//! The formats that are laid out in lines: telling them apart, and going on after a fault.
//!
//! Each family tries the same lines in turn. Cages must tile the grid, so a wrong family all but
//! never succeeds. When none does, the one that got furthest names the fault.

mod atsvh;
mod cage_line;
mod cages;
mod clue_grid;
mod clues;
mod header;
mod label_grid;
mod letters;
mod line;
mod lines;
mod regions;

use std::ops::Range;

use self::header::Header;
pub(super) use self::line::Line;
use self::lines::{Lines, Stop};
use super::source::AnySource;
use super::{Entry, Format, ReadError, ReadOptions, keen};

type Outcome = Result<Entry, ReadError>;

/// Reads a puzzle, or gives `None` if the lines are nothing like its format.
type Family = fn(&mut Lines, &Header) -> Option<Outcome>;

const FAMILIES: [(&[Format], Family); 5] = [
    (&[Format::Atsvh], atsvh::read),
    (&[Format::Regions], regions::read),
    (&[Format::ClueGrid], clue_grid::read),
    (&[Format::Letters, Format::Numbers], letters::read),
    (&[Format::Cages], cages::read),
];

const MAX_TITLE_LINES: usize = 3;
/// How far to look for another puzzle after a fault.
const MAX_SKIPPED_LINES: usize = 200_000;
/// Lines that are not a puzzle are read again for each place where one might start. So that the time
/// stays in step with the input, each byte may be read this many times, and so many more in all.
const READINGS_OF_A_BYTE: usize = 12;
const MAX_EXCESS_READING: usize = 8 << 20;

#[derive(Default)]
pub(super) struct TextReader {
    /// The lines skipped since a fault, until the next puzzle is found.
    skipped: Option<usize>,
    excess_reading: usize,
    in_long_line: bool,
    /// Whether the last line skipped held a clue.
    skipped_clue: bool,
    /// Whether the stream is now a puzzle a line, so that each bad line is a bad puzzle.
    pub line_by_line: bool,
}

impl TextReader {
    pub(super) fn is_skipping(&self) -> bool {
        self.skipped.is_some()
    }

    /// Consumes a puzzle, or some lines that are not one, or all up to an opening bracket.
    pub(super) fn read(&mut self, source: &mut AnySource, options: ReadOptions) -> Option<Outcome> {
        if std::mem::take(&mut self.in_long_line) {
            source.skip_line();
            return None;
        }
        let at_top = (source.line, source.column) == (1, 0);
        let mut lines = Lines::new(source);
        let outcome = match self.skipped {
            Some(skipped) => self.resume(&mut lines, options, skipped),
            None => self.start(&mut lines, options, at_top),
        };
        let is_binary = at_top && lines.is_binary;
        let (taken, seen) = lines.consume();
        self.excess_reading =
            (self.excess_reading + seen).saturating_sub(READINGS_OF_A_BYTE * taken);
        if is_binary && !matches!(outcome, Some(Ok(_))) {
            source.abandon();
            let error = ReadError::new("this is not a text file");
            return Some(Err(error.with_help("save the puzzle as plain text or CSV")));
        }
        let is_hopeless =
            self.skipped > Some(MAX_SKIPPED_LINES) || self.excess_reading > MAX_EXCESS_READING;
        if is_hopeless && !matches!(outcome, Some(Ok(_))) {
            let message = "gave up here, after too many lines with no puzzle";
            let error = source.locate(ReadError::new(message));
            source.abandon();
            self.skipped = None;
            return Some(Err(error));
        }
        outcome
    }

    fn start(&mut self, lines: &mut Lines, options: ReadOptions, at_top: bool) -> Option<Outcome> {
        let Some(first) = lines.first() else { return self.at_stop(lines, options) };
        let outcome = best_reading(lines, options);
        if !matches!(outcome, Some(Ok(_))) && matches!(lines.stop(), Some(Stop::TooLong { .. })) {
            self.at_stop(lines, options);
            return Some(Err(ReadError::too_long().at(first.start())));
        }
        if let Some(outcome) = outcome {
            self.line_by_line = false;
            self.skipped = outcome.is_err().then_some(0);
            return Some(outcome);
        }
        lines.position = 1;
        if keen::is_keen_id(first.text()) && !first.text().contains(' ') {
            return Some(read_keen(&first, options));
        }
        if at_top && header::is_title_of_one_line_puzzles(lines) {
            return None;
        }
        lines.position = 1;
        self.skipped = (!self.line_by_line).then_some(0);
        Some(Err(not_a_puzzle(&first, options)))
    }

    /// Skips a line of a faulty puzzle, unless the next puzzle starts there.
    fn resume(
        &mut self,
        lines: &mut Lines,
        options: ReadOptions,
        skipped: usize,
    ) -> Option<Outcome> {
        let Some(first) = lines.first() else {
            let was_too_long = matches!(lines.stop(), Some(Stop::TooLong { .. }));
            return self.at_stop(lines, options).filter(|_| !was_too_long);
        };
        let has_clue = clues::shows_operator(&first);
        let is_clear_start = lines.follows_gap() || header::starts_puzzle(lines);
        if is_clear_start || has_clue != self.skipped_clue || first.text() == "A" {
            match best_reading(lines, options) {
                Some(Ok(entry)) if is_clear_start || entry.puzzle.size() > 1 => {
                    self.skipped = None;
                    return Some(Ok(entry));
                }
                Some(Err(error)) if is_clear_start && lines.position > 1 => {
                    self.skipped = Some(0);
                    return Some(Err(error));
                }
                _ => {}
            }
        }
        (self.skipped, self.skipped_clue) = (Some(skipped + 1), has_clue);
        lines.position = 1;
        None
    }

    /// Deals with whatever ended the lines.
    fn at_stop(&mut self, lines: &mut Lines, options: ReadOptions) -> Option<Outcome> {
        let was_skipping = self.skipped.take();
        match lines.pass_to_stop()? {
            Stop::End => None,
            Stop::Bracket { is_cage } => {
                // What is left of a broken JSON puzzle is not another puzzle.
                if is_cage && was_skipping.is_some() {
                    (self.skipped, self.in_long_line) = (was_skipping, true);
                }
                None
            }
            Stop::Keen(line) => {
                self.line_by_line = true;
                Some(read_keen(&line, options))
            }
            Stop::TooLong { error } => {
                (self.skipped, self.in_long_line) = (was_skipping.or(Some(0)), true);
                Some(Err(error))
            }
        }
    }
}

/// The first reading that works or else the fault of the likeliest, with `lines` at its end.
fn best_reading(lines: &mut Lines, options: ReadOptions) -> Option<Outcome> {
    let mut best: Option<(isize, Range<usize>, ReadError)> = None;
    let mut title_bonus = 0;
    for titles in 0..=MAX_TITLE_LINES {
        for takes_size in [true, false] {
            lines.position = titles;
            let header = Header::read(lines, options, takes_size);
            let body = lines.position;
            let allowed = |formats: &[Format]| formats.iter().any(|&format| options.allows(format));
            for (_, family) in FAMILIES.iter().filter(|(formats, _)| allowed(formats)) {
                lines.position = body;
                match family(lines, &header).map(|outcome| header.complete(outcome)) {
                    Some(Ok(entry)) => return Some(Ok(entry)),
                    Some(Err(error)) => {
                        let score = 2 * lines.position as isize + title_bonus;
                        if best.as_ref().is_none_or(|best| score > best.0) {
                            best = Some((score, titles..lines.position, error));
                        }
                    }
                    None => {}
                }
            }
            if best.is_none()
                && let Some(error) = header.without_body(lines, body)
            {
                best = Some((0, titles..body, error));
            }
            if !header.size_may_be_data() {
                break;
            }
        }
        lines.position = titles;
        let Some(is_prose) = header::may_be_title(lines) else { break };
        title_bonus += if is_prose { 1 } else { -3 };
    }
    let (_, Range { start, end }, error) = best?;
    // A puzzle that is cut off may have run on into the next.
    let next = (start + 1..end).find(|&position| {
        lines.position = position;
        lines.follows_gap() && header::starts_puzzle(lines)
    });
    lines.position = next.unwrap_or(end);
    Some(Err(error))
}

fn read_keen(line: &Line, options: ReadOptions) -> Outcome {
    options.check(Format::Keen, line.start())?;
    keen::read(line.snippet())
}

fn not_a_puzzle(line: &Line, options: ReadOptions) -> ReadError {
    let start = line.start();
    match options.format {
        _ if header::is_digits_line(line) => start.error("no puzzle goes with this line of digits"),
        Some(format) => (start.error(format!("this is not a puzzle in the {format} format")))
            .with_help("leave out --from to have the format detected"),
        None => start.error("this is not a puzzle in any known format").with_help(
            "type a grid of cage letters, a row a line such as `AAB`, then clues such as `A:3+`",
        ),
    }
}
