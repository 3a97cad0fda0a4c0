//! Fits a drawing, and the words about it, into a terminal's window.

use textwrap::core::display_width;

use super::style::Stream;
use crate::render::TextDrawing;

/// Lines to leave for a heading, a verdict and the shell's prompt.
const SPARE_LINES: usize = 4;
const GUTTER: usize = 2;
/// Words beside a drawing need at least this many columns.
const NARROWEST_WORDS: usize = 20;

/// The drawing, in its compact form if it is too tall. Nothing if it is too wide.
pub fn alone(drawing: TextDrawing, window: Stream) -> Option<String> {
    let full = sized(drawing.clone(), window)?;
    if is_short(&full, SPARE_LINES, window) {
        return Some(full);
    }
    sized(drawing.compact(), window).or(Some(full))
}

/// The drawing and its words, in the first layout that keeps the drawing on the screen.
/// `words` gives whole lines, wrapped to a width.
pub fn with_words(drawing: TextDrawing, window: Stream, words: impl Fn(usize) -> String) -> String {
    let wide = words(window.room());
    let Some(full) = sized(drawing.clone(), window) else { return wide };
    // The shell's prompt takes a line.
    let fits = |text: &String| is_short(text, 1, window);
    let under = |grid: &str| Some(format!("{grid}\n{wide}")).filter(fits);
    let compact = sized(drawing.compact(), window);
    let smallest = compact.as_ref().unwrap_or(&full);
    under(&full)
        .or_else(|| under(smallest))
        .or_else(|| beside(smallest, window.room(), &words).filter(fits))
        .unwrap_or_else(|| format!("{wide}{smallest}\n"))
}

fn sized(drawing: TextDrawing, window: Stream) -> Option<String> {
    let drawing = drawing.colour(window.has_colour).max_width(window.room());
    (drawing.width() <= window.room()).then(|| drawing.to_string())
}

fn is_short(text: &str, spare: usize, window: Stream) -> bool {
    window.height.is_none_or(|height| text.lines().count() + spare <= height)
}

fn beside(grid: &str, room: usize, words: impl Fn(usize) -> String) -> Option<String> {
    let margin = grid.lines().map(display_width).max()? + GUTTER;
    let room = room.checked_sub(margin).filter(|&room| room >= NARROWEST_WORDS)?;
    let words = words(room);
    if words.lines().any(|line| display_width(line) > room) {
        return None;
    }
    let (mut lefts, mut text) = (grid.lines(), String::new());
    for right in words.lines() {
        let left = lefts.next().unwrap_or_default();
        text += &format!("{left}{:1$}{right}\n", "", margin - display_width(left));
    }
    text.extend(lefts.flat_map(|left| [left, "\n"]));
    Some(text)
}
