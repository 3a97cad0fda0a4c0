//! A place on a page. It is `Copy`, so looking ahead is done on a copy and disturbs nobody.

use std::rc::Rc;

use super::page::{Gap, TextPage};
use crate::format::decode::line::TextLine;

#[derive(Clone, Copy)]
pub(super) struct Lines<'p, 's> {
    page: &'p TextPage<'s>,
    /// How many lines have been taken.
    position: usize,
}

impl<'p, 's> Lines<'p, 's> {
    pub(super) fn new(page: &'p TextPage<'s>) -> Self {
        Self { page, position: 0 }
    }

    /// The place after the lines that end within so many bytes.
    pub(super) fn at_offset(page: &'p TextPage<'s>, offset: usize) -> Self {
        let position = (0..).take_while(|&index| {
            let is_reached = index >= page.loaded().items.len() && page.loaded().offset >= offset;
            !is_reached && page.item(index, false).is_some_and(|item| item.end <= offset)
        });
        Self { page, position: position.count() }
    }

    pub(super) fn position(self) -> usize {
        self.position
    }

    pub(super) fn at(self, position: usize) -> Self {
        Self { position, ..self }
    }

    /// The bytes of the lines taken.
    pub(super) fn offset(self) -> usize {
        self.page.loaded().items[..self.position].last().map_or(0, |item| item.end)
    }

    /// The next line and its index. Lines of digits may stand anywhere, so they are passed over.
    fn next(self, adjacent: bool) -> Option<(usize, Rc<TextLine>)> {
        let item = |index| Some((index, self.page.item(index, adjacent)?));
        let (index, item) = (self.position..).map_while(item).find(|(_, it)| !it.is_digits)?;
        Some((index, item.line.clone()))
    }

    pub(super) fn peek(self) -> Option<Rc<TextLine>> {
        Some(self.next(false)?.1)
    }

    /// The next line, if no blank line comes first.
    pub(super) fn peek_adjacent(self) -> Option<Rc<TextLine>> {
        Some(self.next(true)?.1)
    }

    pub(super) fn take(&mut self) -> Option<Rc<TextLine>> {
        let (index, line) = self.next(false)?;
        self.position = index + 1;
        Some(line)
    }

    pub(super) fn take_if(
        &mut self,
        wanted: impl FnOnce(&TextLine) -> bool,
    ) -> Option<Rc<TextLine>> {
        self.peek().filter(|line| wanted(line)).and_then(|_| self.take())
    }

    pub(super) fn after_next(mut self) -> Self {
        self.take();
        self
    }

    pub(super) fn last_taken(self) -> Option<Rc<TextLine>> {
        self.page.loaded().items[..self.position].last().map(|item| item.line.clone())
    }

    /// The lines taken since an `earlier` place.
    pub(super) fn since(self, earlier: Self) -> Vec<Rc<TextLine>> {
        let items = &self.page.loaded().items[earlier.position..self.position];
        items.iter().map(|item| item.line.clone()).collect()
    }

    /// Whether a blank line or a comment comes before the next line.
    pub(super) fn follows_gap(self) -> bool {
        let next = self.page.item(self.position, false);
        next.is_some_and(|item| item.gap.has_blank || item.gap.has_comment)
    }

    pub(super) fn is_at_digits(self) -> bool {
        self.page.item(self.position, false).is_some_and(|item| item.is_digits)
    }

    /// The gaps up to the next line.
    pub(super) fn gaps(self) -> Vec<Gap> {
        let end = self.after_next().position;
        self.page.loaded().items[..end].iter().map(|item| item.gap.clone()).collect()
    }

    /// The lines of digits in the puzzle taken so far, and one that closes it.
    pub(super) fn digits_lines(&mut self) -> Vec<Rc<TextLine>> {
        let (page, next) = (self.page, self.position);
        if !page.loaded().items[..next].iter().any(|item| item.is_digits) {
            let may_wait = !page.has_more_at_hand() && next >= page.loaded().items.len();
            let is_digits = |adjacent| page.item(next, adjacent).is_some_and(|item| item.is_digits);
            let closes =
                is_digits(true) || is_digits(may_wait) && page.item(next + 1, false).is_none();
            self.position += usize::from(closes);
        }
        let taken = &page.loaded().items[..self.position];
        taken.iter().filter(|item| item.is_digits).map(|item| item.line.clone()).collect()
    }
}
