//! One line of text, tidied for reading but able to point back at what was typed.

use super::spelling;
use crate::format::error::{Place, Snippet};

#[derive(Clone, Debug)]
pub(crate) struct TextLine {
    typed: String,
    /// The same characters in their plain forms.
    plain: String,
    /// Where the comment starts in `plain`, or its length.
    comment: usize,
    number: usize,
    column: usize,
}

pub(crate) fn is_separator(character: char) -> bool {
    matches!(character, ' ' | '\t' | ',' | ';')
}

fn comment_start(plain: &str) -> usize {
    let text = plain.trim_start();
    let names_excel_separator = text.split_at_checked(4).is_some_and(|(key, rest)| {
        key.eq_ignore_ascii_case("sep=") && rest.trim_matches(is_separator).len() <= 1
    });
    if names_excel_separator || text.starts_with("//") || text.starts_with("```") {
        return 0;
    }
    let starts_word = |&at: &usize| at == 0 || plain[..at].ends_with(is_separator);
    plain.match_indices('#').map(|(at, _)| at).find(starts_word).unwrap_or(plain.len())
}

impl TextLine {
    pub(crate) fn new(snippet: Snippet) -> Self {
        let typed = snippet.text.trim_end_matches('\n').to_owned();
        // Spreadsheets put quotes round cells, and programs round operators.
        let unquoted = |character| if matches!(character, '"' | '\'') { ' ' } else { character };
        let plain: String = typed.chars().map(spelling::plain).map(unquoted).collect();
        let comment = comment_start(&plain);
        Self { typed, plain, comment, number: snippet.line, column: snippet.column }
    }

    /// The same line with other plain characters, one for each that was typed.
    pub(crate) fn with_plain(&self, plain: String) -> Self {
        Self { typed: self.typed.clone(), comment: comment_start(&plain), plain, ..*self }
    }

    /// The same line with blanks for these slices of it, which are in order.
    pub(crate) fn without<'a>(&self, parts: impl IntoIterator<Item = &'a str>) -> Self {
        let (mut plain, mut done) = (String::new(), 0);
        for part in parts {
            plain.push_str(&self.plain[done..self.offset(part)]);
            plain.extend(part.chars().map(|_| ' '));
            done = self.offset(part) + part.len();
        }
        self.with_plain(plain + &self.plain[done..])
    }

    /// The pieces between these slices of the line, which are in order.
    pub(crate) fn split(&self, cuts: &[&str]) -> Vec<Self> {
        let (mut typed, mut start, mut column) = (self.typed.chars(), 0, self.column);
        let pieces = cuts.iter().copied().chain([&self.plain[self.plain.len()..]]).map(|cut| {
            let plain = self.plain[start..self.offset(cut)].to_owned();
            let (length, gap) = (plain.chars().count(), cut.chars().count());
            let (own, comment) = (typed.by_ref().take(length).collect(), comment_start(&plain));
            let piece = Self { typed: own, plain, comment, number: self.number, column };
            typed.by_ref().take(gap).for_each(drop);
            (start, column) = (self.offset(cut) + cut.len(), column + length + gap);
            piece
        });
        pieces.collect()
    }

    /// The byte of [`plain`](Self::plain) at which `part`, a slice of it, starts.
    pub(crate) fn offset(&self, part: &str) -> usize {
        part.as_ptr().addr().saturating_sub(self.plain.as_ptr().addr())
    }

    /// The whole line in plain characters.
    pub(crate) fn plain(&self) -> &str {
        &self.plain
    }

    pub(crate) fn number(&self) -> usize {
        self.number
    }

    pub(crate) fn typed(&self) -> &str {
        &self.typed
    }

    pub(crate) fn snippet(&self) -> Snippet<'_> {
        Snippet { text: &self.typed, line: self.number, column: self.column }
    }

    /// The line without its comment and outer separators.
    pub(crate) fn text(&self) -> &str {
        self.plain[..self.comment].trim_matches(is_separator)
    }

    pub(crate) fn comment(&self) -> Option<&str> {
        let comment = &self.plain[self.comment..];
        let is_edge = |character| matches!(character, '#' | '/') || is_separator(character);
        (!comment.is_empty()).then(|| comment.trim_matches(is_edge))
    }

    pub(crate) fn words(&self) -> impl Iterator<Item = &str> + Clone {
        self.text().split(is_separator).filter(|word| !word.is_empty())
    }

    /// The cells of a spreadsheet row, blank ones included.
    pub(crate) fn fields(&self) -> impl Iterator<Item = &str> {
        self.plain[..self.comment].split(['\t', ',', ';']).map(str::trim)
    }

    /// Where `part`, a slice of this line, was typed.
    pub(crate) fn place(&self, part: &str) -> Place<'_> {
        let offset = self.offset(part);
        let before = self.plain.char_indices().take_while(|&(at, _)| at < offset).count();
        let typed = self.typed.char_indices().nth(before).map_or(self.typed.len(), |(at, _)| at);
        self.snippet().place(typed)
    }

    pub(crate) fn start(&self) -> Place<'_> {
        self.place(self.text())
    }

    pub(crate) fn end(&self) -> Place<'_> {
        self.place(&self.text()[self.text().len()..])
    }
}
