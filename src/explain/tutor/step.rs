//! One step of a walk-through or a hint.

use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::bits::ones;
use crate::explain::reasoning::facts::Evidence;
use crate::explain::state::board::Board;
use crate::explain::techniques::ladder::Technique;
use crate::explain::wording::all_of;
use crate::{Cell, Line};

/// A deduction in words, with its evidence and its effect. Its text may name earlier steps, which
/// are numbered from 1.
///
/// In JSON it has `technique`, `text`, `cells`, `cages`, `rows`, `columns`, `digits`, `placed`,
/// `removed` and `trial`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    pub(crate) technique: Technique,
    text: String,
    cells: Vec<Cell>,
    cages: Vec<Cell>,
    lines: Vec<Line>,
    digits: Vec<i64>,
    pub(crate) placed: Vec<(Cell, i64)>,
    pub(crate) removed: Vec<(Cell, i64)>,
}

impl Step {
    /// A step with no effect yet.
    pub(crate) fn new(technique: Technique, text: String, shown: &Evidence, board: &Board) -> Self {
        Self {
            technique,
            text,
            cells: shown.cells.iter().map(|&cell| board.cell(cell)).collect(),
            cages: shown.cages.iter().map(|&cage| board.puzzle.cage(cage).first_cell()).collect(),
            lines: shown.lines.iter().map(|&line| board.line(line)).collect(),
            digits: ones(shown.digits).map(|digit| board.value(digit)).collect(),
            placed: Vec::new(),
            removed: Vec::new(),
        }
    }

    /// Joins on the next step, which has the same technique.
    pub(crate) fn absorb(&mut self, next: Self) {
        fn add_new<T: PartialEq>(list: &mut Vec<T>, more: Vec<T>) {
            for item in more {
                if !list.contains(&item) {
                    list.push(item);
                }
            }
        }
        add_new(&mut self.cells, next.cells);
        add_new(&mut self.cages, next.cages);
        add_new(&mut self.lines, next.lines);
        add_new(&mut self.digits, next.digits);
        self.placed.extend(next.placed);
        self.removed.extend(next.removed);
        self.text = if self.technique == Technique::Given {
            let givens = self.placed.iter().map(|(cell, digit)| format!("{cell} is {digit}"));
            format!("The givens: {}.", all_of(givens))
        } else {
            format!("{} {}", self.text, next.text)
        };
    }

    /// The technique that it uses.
    pub fn technique(&self) -> Technique {
        self.technique
    }

    /// The reasoning, in sentences that can be checked on paper.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The cells that the reasoning is about.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// The first cell of each cage that the reasoning is about.
    pub fn cages(&self) -> &[Cell] {
        &self.cages
    }

    /// The lines that the reasoning is about.
    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    /// The digits that the reasoning is about.
    pub fn digits(&self) -> &[i64] {
        &self.digits
    }

    /// The digits that it writes in.
    pub fn placed(&self) -> &[(Cell, i64)] {
        &self.placed
    }

    /// Every candidate that it removes, those cleared by a placed digit included.
    pub fn removed(&self) -> &[(Cell, i64)] {
        &self.removed
    }

    /// Whether it supposes something and follows that to a contradiction.
    pub fn is_trial(&self) -> bool {
        self.technique.is_trial()
    }
}

impl Serialize for Step {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let triples = |list: &[(Cell, i64)]| -> Vec<_> {
            list.iter().map(|&(cell, digit)| (cell.row(), cell.column(), digit)).collect()
        };
        let (mut rows, mut columns) = (Vec::new(), Vec::new());
        for &line in &self.lines {
            match line {
                Line::Row(row) => rows.push(row),
                Line::Column(column) => columns.push(column),
            }
        }
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("technique", self.technique.name())?;
        map.serialize_entry("text", &self.text)?;
        map.serialize_entry("cells", &self.cells)?;
        map.serialize_entry("cages", &self.cages)?;
        map.serialize_entry("rows", &rows)?;
        map.serialize_entry("columns", &columns)?;
        map.serialize_entry("digits", &self.digits)?;
        map.serialize_entry("placed", &triples(&self.placed))?;
        map.serialize_entry("removed", &triples(&self.removed))?;
        map.serialize_entry("trial", &self.is_trial())?;
        map.end()
    }
}
