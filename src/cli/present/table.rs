//! Rows of results, as an aligned table or as CSV.

use std::cmp::Reverse;

use unicode_width::UnicodeWidthStr;

use crate::cli::io::{Output, style};

/// Adds a table to the results. Its first `text_columns` are set left and the rest right.
///
/// A terminal never has to wrap it. To fit, the columns first close up. Then a long name gets a
/// line of its own, and at last the columns are shared among several tables.
pub fn write(out: &mut Output, headings: &[&str], text_columns: usize, rows: &[Vec<String>]) {
    let headings: Vec<String> = headings.iter().map(|&heading| heading.to_owned()).collect();
    let width = |column: usize| {
        rows.iter().chain([&headings]).map(|row| row[column].width()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..headings.len()).map(width).collect();
    let stream = out.streams().results;
    let layouts = Layout::all(&headings, &widths, text_columns, stream.room());
    for (index, layout) in layouts.iter().enumerate() {
        if index > 0 {
            out.line("");
        }
        out.line(stream.paint(style::HEADING, layout.row(&headings)));
        rows.iter().for_each(|row| out.line(layout.row(row)));
    }
}

/// One table that fits in `room`.
struct Layout {
    /// The index and width of each column that it shows.
    columns: Vec<(usize, usize)>,
    text_columns: usize,
    gap: usize,
    room: usize,
}

impl Layout {
    /// The widest text column holds the names. Every table repeats it, and those before it.
    fn all(headings: &[String], widths: &[usize], text_columns: usize, room: usize) -> Vec<Self> {
        let gap = if widths.iter().sum::<usize>() + 2 * (widths.len() - 1) <= room { 2 } else { 1 };
        let names = (0..text_columns).min_by_key(|&column| Reverse(widths[column])).unwrap_or(0);
        let mut repeated: Vec<_> = widths.iter().copied().enumerate().take(names + 1).collect();
        repeated[names].1 = headings[names].width();

        let mut others = widths.iter().copied().enumerate().skip(names + 1).peekable();
        let mut layouts = Vec::new();
        while let Some(first) = others.next() {
            let columns = [&repeated[..], &[first]].concat();
            let mut layout = Self { columns, text_columns, gap, room };
            while let Some(next) = others.next_if(|(_, width)| gap + width <= layout.spare()) {
                layout.columns.push(next);
            }
            layout.columns[names].1 = widths[names].min(repeated[names].1 + layout.spare());
            layouts.push(layout);
        }
        layouts
    }

    fn spare(&self) -> usize {
        let taken: usize = self.columns.iter().map(|(_, width)| width + self.gap).sum();
        self.room.saturating_sub(taken - self.gap)
    }

    fn row(&self, fields: &[String]) -> String {
        let (mut text, mut start) = (String::new(), 0);
        for &(column, width) in &self.columns {
            let field = &fields[column];
            text += &match width.checked_sub(field.width()) {
                Some(padding) if column < self.text_columns => format!("{field}{:padding$}", ""),
                Some(padding) => format!("{:padding$}{field}", ""),
                None => format!("{}\n{:2$}", self.folded(field, start), "", start + width),
            };
            text += &" ".repeat(self.gap);
            start += width + self.gap;
        }
        text.trim_end().to_owned()
    }

    /// A name that begins in the column `start`, broken between its options if it must be.
    fn folded(&self, name: &str, start: usize) -> String {
        let (mut text, mut end) = (String::new(), start);
        for piece in name.split_inclusive([':', ',', '+']) {
            if end > start && end + piece.width() > self.room {
                text += &format!("\n{:start$}", "");
                end = start;
            }
            text += piece;
            end += piece.width();
        }
        text
    }
}

/// A CSV field that a spreadsheet shows as text and never runs as a formula.
pub fn csv_text(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    // Spreadsheets in some locales split at semicolons.
    if text.contains([',', ';', '"', '\t', '\r', '\n']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn csv_text_is_quoted_and_never_a_formula() {
        let fields = ["gac", "=1+1", " @a", "-a,\"b\""].map(csv_text);
        assert_eq!(fields, ["gac", "'=1+1", "' @a", "\"'-a,\"\"b\"\"\""]);
    }
}
