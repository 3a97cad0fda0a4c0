//! Rows of results, as an aligned table or as CSV.

use unicode_width::UnicodeWidthStr;

use crate::cli::io::{Output, style};

/// Adds a table to the results. Its first `text_columns` are set left and the rest right.
pub fn write(out: &mut Output, headings: &[&str], text_columns: usize, rows: &[Vec<String>]) {
    let headings: Vec<String> = headings.iter().map(|&heading| heading.to_owned()).collect();
    let width = |column: usize| {
        rows.iter().chain([&headings]).map(|row| row[column].width()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..headings.len()).map(width).collect();
    let aligned = |row: &[String]| {
        let fields = row.iter().zip(&widths).enumerate().map(|(column, (field, width))| {
            let padding = " ".repeat(width - field.width());
            if column < text_columns { format!("{field}{padding}") } else { padding + field }
        });
        fields.collect::<Vec<_>>().join("  ").trim_end().to_owned()
    };
    out.line(out.streams().results.paint(style::HEADING, aligned(&headings)));
    rows.iter().for_each(|row| out.line(aligned(row)));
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
