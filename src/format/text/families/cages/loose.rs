//! Lists of cages with more in them: several cages on a line, a label before each, extra columns,
//! dashes between cells, or a letter for a given. Each line is pared down to plain cages. The first
//! lines suggest how, and the first way that gives a whole puzzle is taken.

use std::cell::Cell;
use std::cmp::Reverse;
use std::iter;
use std::rc::Rc;

use super::{MAX_CAGES, read_with};
use crate::Op;
use crate::format::decode::line::TextLine;
use crate::format::decode::spelling;
use crate::format::text::fit::Fit;
use crate::format::text::header::Header;
use crate::format::text::lines::Lines;
use crate::format::text::syntax::cage_line::{self, CageLine};
use crate::format::text::syntax::paring::{self, Cut};
use crate::format::warning::{Warning, WarningKind};

/// The lines that suggest a style.
const SAMPLE_LINES: usize = 8;
/// Room for every cage of the largest grid. It bounds the time spent on a longer line.
const MAX_LINE: usize = 32 << 10;
/// The columns that a cage needs, by the letters of their headings.
const HEADINGS: &str = "target result value total goal clue sum number op operator operation sign \
    symbol type cell coord coordinate square position row col column r c x y";

/// One way to pare a list down.
#[derive(Clone, Default)]
struct Style {
    cut: Option<Cut>,
    /// The line that starts with the grid's size, and that size.
    size: Option<(usize, usize)>,
    has_labels: bool,
    /// For a target that stands at the other end of the line from its operator.
    is_target_first: Option<bool>,
    /// The columns that their headings rule out.
    extra_columns: Vec<usize>,
    /// With this, fields that hold words are dropped, but from the columns that it lists.
    operator_columns: Option<Vec<usize>>,
}

pub(in crate::format::text::families) fn read(lines: &mut Lines, header: &Header) -> Fit {
    let (start, mut ahead) = (*lines, *lines);
    let sample = iter::from_fn(|| {
        let is_first = ahead.position() == start.position();
        let line = if is_first { ahead.peek() } else { ahead.peek_adjacent() }?;
        let has_figure = line.text().contains(|c: char| c.is_ascii_digit());
        ahead.take_if(|_| has_figure && line.text().len() <= MAX_LINE)
    });
    let sample: Vec<_> = sample.take(SAMPLE_LINES).collect();
    let mut scored: Vec<_> = (styles(&sample, start.last_taken()).into_iter())
        .filter_map(|style| Some((style.score(&sample)?, style)))
        .collect();
    scored.sort_by_key(|&((clear_cages, _), _)| Reverse(clear_cages));
    let mut fault = None;
    for ((_, is_convincing), style) in scored {
        let (mut end, dropped) = (start, Cell::new(None));
        let fit = read_with(&mut end, header, &|line, cages| {
            style.pieces(line).iter().try_for_each(|piece| {
                let (pared, has_extra) = style.pare(piece);
                dropped.set(dropped.get().or(has_extra.then(|| line.number())));
                let cage = cage_line::parse(&pared)?;
                cages.push(
                    style.is_target_first.into_iter().fold(cage, CageLine::with_target_first),
                );
                Ok(())
            })
        });
        match fit {
            Fit::Whole(mut entry) if style.size.is_none_or(|it| it.1 == entry.puzzle.size()) => {
                entry.warnings.extend(dropped.get().map(|line| {
                    let message = format!(
                        "line {line} has a column that is no part of a cage, so that is left out"
                    );
                    Warning::new(WarningKind::Headings, message)
                }));
                *lines = end;
                return Fit::Whole(entry);
            }
            Fit::Faulty(error) if is_convincing => _ = fault.get_or_insert((error, end)),
            _ => {}
        }
    }
    let Some((error, end)) = fault else { return Fit::Unlike };
    *lines = end;
    Fit::Faulty(error)
}

/// The styles that would change the sample, the plainest first.
fn styles(sample: &[Rc<TextLine>], headings: Option<Rc<TextLine>>) -> Vec<Style> {
    let Some(first) = sample.first() else { return Vec::new() };
    let mut styles = vec![Style::default()];
    let mut vary = |change: &dyn Fn(Style) -> Style| {
        styles.extend(styles.clone().into_iter().map(change));
    };
    let is_needed = |heading: &str| {
        let letters = heading.to_lowercase().replace(|c: char| !c.is_alphabetic(), "");
        let name = letters.trim_start_matches("cage").trim_end_matches('s');
        letters.is_empty() || HEADINGS.split(' ').any(|known| known == name)
    };
    let headings: Vec<&str> = headings.iter().flat_map(|line| paring::fields(line)).collect();
    let extra: Vec<usize> = (0..headings.len()).filter(|&it| !is_needed(headings[it])).collect();
    if !extra.is_empty() && extra.len() + 2 <= headings.len() {
        vary(&|style| Style { extra_columns: extra.clone(), ..style });
    }
    let table: Vec<Vec<&str>> = sample.iter().map(|line| paring::fields(line)).collect();
    if table.iter().flatten().any(|field| paring::has_words(field)) {
        let has_operator = |row: &&Vec<&str>, column: usize| {
            row.get(column).is_some_and(|field| spelling::operator(field.trim()).is_some())
        };
        let columns = (0..table[0].len().min(SAMPLE_LINES))
            .filter(|&column| table.iter().filter(|row| has_operator(row, column)).count() > 1);
        vary(&|style| Style { operator_columns: Some(columns.clone().collect()), ..style });
    }
    if !first.words().any(cage_line::is_name) {
        styles.extend(
            [true, false].map(|it| Style { is_target_first: Some(it), ..Style::default() }),
        );
    }
    let size = paring::label(first).parse().ok().map(|size| (first.number(), size));
    for cut in Cut::ALL.map(Some) {
        for size in iter::once(None).chain(size.map(Some)) {
            let style = Style { cut, size, ..Style::default() };
            if sample.iter().any(|line| style.pieces(line).len() > 1) {
                styles.push(style);
            }
        }
    }
    if first.text().contains(char::is_alphabetic) {
        styles.extend(styles.clone().into_iter().map(|it| Style { has_labels: true, ..it }));
    }
    styles
}

impl Style {
    /// A line for each cage.
    fn pieces(&self, line: &TextLine) -> Vec<TextLine> {
        let has_size = self.size.is_some_and(|(number, _)| number == line.number());
        let line = if has_size { paring::without_label(line) } else { line.clone() };
        let cuts = self.cut.map(|cut| cut.places(&line)).unwrap_or_default();
        let mut pieces = line.split(&cuts[..cuts.len().min(2 * MAX_CAGES)]);
        pieces.retain(|piece| !piece.text().is_empty());
        if pieces.is_empty() { vec![line] } else { pieces }
    }

    /// The plain cage in a piece, and whether it had a column that is neither that nor its label.
    fn pare(&self, piece: &TextLine) -> (Rc<TextLine>, bool) {
        let piece = if self.has_labels { &paring::without_label(piece) } else { piece };
        let is_extra = |(column, field): &(usize, &str)| {
            let may_drop = self.operator_columns.as_ref().is_some_and(|it| !it.contains(column));
            self.extra_columns.contains(column) || may_drop && paring::has_words(field)
        };
        let extra: Vec<_> =
            paring::fields(piece).into_iter().enumerate().filter(is_extra).collect();
        let has_extra = extra.iter().any(|&(column, _)| column > 0);
        let bare = piece.without(extra.into_iter().map(|(_, field)| field));
        let joined = Rc::new(paring::without_joiners(&bare));
        // With no other operator, the dash of `2-8,9` is a sign.
        let is_sign = bare.text().trim_start_matches(|c: char| c.is_ascii_digit()).starts_with('-')
            && cage_line::parse(&joined).is_ok_and(|cage| cage.op.is_none());
        let mut bare = if is_sign { Rc::new(bare) } else { joined };
        // In `A - 3+ …` the dash only follows the label.
        if self.has_labels && bare.text().starts_with("- ") && cage_line::parse(&bare).is_err() {
            bare = Rc::new(bare.without([&bare.text()[..1]]));
        }
        (paring::with_given(bare), has_extra)
    }

    /// If most of the sample becomes cages: how many are clearly so, and whether nearly all are.
    fn score(&self, sample: &[Rc<TextLine>]) -> Option<(usize, bool)> {
        let pieces: Vec<_> = sample.iter().flat_map(|line| self.pieces(line)).collect();
        let read =
            |piece| Some((paring::label(piece), cage_line::parse(&self.pare(piece).0).ok()?));
        let (mut labels, cages): (Vec<&str>, Vec<CageLine>) =
            pieces.iter().filter_map(read).unzip();
        let are_names = labels.iter().all(|label| label.starts_with(char::is_alphabetic));
        labels.sort_unstable();
        // With no operator left, what was dropped may have been the operators.
        let is_safe = cages.iter().any(|cage| cage.op.is_some_and(|op| op != Op::Given))
            || self.operator_columns.is_none()
                && self.extra_columns.iter().all(|&it| it == 0)
                && (!self.has_labels || labels.is_sorted_by(|a, b| a < b));
        let clear = cages.iter().filter(|cage| cage.is_distinctive()).count();
        (is_safe && (are_names || !self.has_labels) && 2 * cages.len() >= pieces.len())
            .then_some((clear, clear > 2 && 4 * clear >= 3 * pieces.len()))
    }
}
