//! A trace as indented lines, with the grid and its domains between them.

use crate::classic::{Event, Replay, Report};
use crate::cli::io::{Output, style, text};
use crate::words::joined;
use crate::{Cell, Puzzle, Status};

/// Deeper steps are indented no further, so that they still fit on a line.
const DEEPEST_INDENT: usize = 24;

/// Tells events in order.
pub struct Story<'a> {
    puzzle: &'a Puzzle,
    replay: Replay,
    depth: usize,
    shows_grids: bool,
    /// Whether the last event left a grid that is worth showing.
    is_changed: bool,
}

impl<'a> Story<'a> {
    pub fn new(puzzle: &'a Puzzle, shows_grids: bool) -> Self {
        Self { puzzle, replay: Replay::new(puzzle), depth: 0, shows_grids, is_changed: false }
    }

    pub fn tell(&mut self, event: &Event, out: &mut Output) {
        // A step is an assignment or a move with all that follows from it.
        let follows =
            matches!(event, Event::Prune { .. } | Event::Reject { .. } | Event::WipeOut { .. });
        if self.shows_grids && self.is_changed && !follows {
            self.write_grid(out);
        }
        let (stream, indent) = (out.streams().results, self.indent());
        match event {
            Event::Assign { cells, .. } if cells.len() == 1 => {
                out.indented(indent, format_args!("{event} from {}", self.domain(cells[0])));
            }
            Event::Reject { .. } | Event::WipeOut { .. } => {
                out.indented(indent, stream.paint(style::BAD, event));
            }
            Event::Solution { .. } => out.paragraph(style::GOOD, event),
            _ => out.indented(indent, event),
        }
        match event {
            Event::Assign { depth, .. } => self.depth = *depth,
            Event::Backtrack { .. } => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        self.is_changed = !matches!(event, Event::Backtrack { .. } | Event::Reject { .. });
        self.replay.apply(event);
    }

    fn indent(&self) -> usize {
        self.depth.min(DEEPEST_INDENT)
    }

    fn domain(&self, cell: Cell) -> String {
        format!("{{{}}}", joined(self.replay.domain(cell), " "))
    }

    fn write_grid(&self, out: &mut Output) {
        let shown = |cell| match self.replay.grid().get(cell) {
            Some(digit) => digit.to_string(),
            None => self.domain(cell),
        };
        let cells: Vec<String> = self.puzzle.cells().map(shown).collect();
        let width = cells.iter().map(String::len).max().unwrap_or(0);
        let (size, indent) = (self.puzzle.size(), self.indent() + 2);
        let fits = indent + 1 + size * (width + 1) <= out.streams().results.room();
        for (number, row) in (1..).zip(cells.chunks(size)) {
            if fits {
                let row: String = row.iter().map(|cell| format!(" {cell:^width$}")).collect();
                out.indented(indent, format_args!("│{}", row.trim_end()));
            } else {
                // With commas, a row is never wrapped inside a cell.
                let row = joined(row.iter().map(|cell| cell.replace(' ', ",")), " ");
                out.indented(indent, format_args!("r{number}: {row}"));
            }
        }
    }
}

/// How the whole search ended, and what it cost.
pub fn summary(report: &Report) -> String {
    let ending = match (report.status(), report.best_attempt()) {
        (Status::Solved, _) => "Solved".to_owned(),
        (Status::NoSolution, _) => "No solution".to_owned(),
        (_, Some((_, best))) => {
            format!("Unknown: it gave up with {} at best", text::counted(best as u64, "violation"))
        }
        (_, None) => "Unknown: a limit was reached".to_owned(),
    };
    let costs = [
        text::counted(report.nodes(), "node"),
        text::counted(report.backtracks(), "backtrack"),
        text::counted(report.checks(), "check"),
        text::counted(report.prunings(), "pruning"),
    ];
    format!("{ending}, after {}.", text::listed(costs))
}
