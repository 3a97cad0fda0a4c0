//! SVG for a notebook: a puzzle with a player's digits, or one step.

use cagework::explain::Candidates;
use cagework::render::Picture;
use cagework::{Cell, Grid, Line, Marks};
use pyo3::prelude::*;

use crate::puzzle::Core;
use crate::{error, waiting};

type Rows = Vec<Vec<Option<i64>>>;
/// A row, a column and a digit.
type Digit = (usize, usize, i64);

/// The attributes of a Python `Step` that its picture shows.
#[derive(FromPyObject)]
pub struct Step {
    technique: String,
    text: String,
    cells: Vec<(usize, usize)>,
    rows: Vec<usize>,
    columns: Vec<usize>,
    placed: Vec<Digit>,
    removed: Vec<Digit>,
}

#[pyfunction]
pub fn draw(py: Python<'_>, puzzle: &Core, grid: Option<Rows>) -> PyResult<String> {
    let grid = to_grid(puzzle, grid)?;
    svg(py, || Picture::new(&puzzle.0).grid(&grid))
}

/// Draws `step`, which follows the `earlier` ones from a player's `grid` and `marks`.
#[pyfunction]
pub fn draw_step(
    py: Python<'_>,
    puzzle: &Core,
    grid: Option<Rows>,
    marks: Option<Vec<Vec<Vec<i64>>>>,
    earlier: Vec<Step>,
    step: Step,
) -> PyResult<String> {
    let (mut grid, puzzle) = (to_grid(puzzle, grid)?, &*puzzle.0);
    let marks = marks.map(Marks::from_rows).transpose().map_err(|why| error::bad("marks", why))?;
    svg(py, || {
        let start = marks.iter().fold(Candidates::new(puzzle, &grid), Candidates::within);
        let mut gone = Vec::new();
        for earlier in &earlier {
            by_cell(&earlier.placed).into_iter().for_each(|(at, digit)| grid.set(at, Some(digit)));
            gone.extend(by_cell(&earlier.removed));
        }
        let left = |cell| {
            let digits = start.at(cell).iter().copied();
            digits.filter(|&digit| !gone.contains(&(cell, digit))).collect::<Vec<_>>()
        };
        let rows = step.rows.into_iter().map(Line::Row);
        let lines: Vec<_> = rows.chain(step.columns.into_iter().map(Line::Column)).collect();
        Picture::new(puzzle)
            .grid(&grid)
            .candidates(left)
            .marked(&step.cells.into_iter().map(Cell::from).collect::<Vec<_>>())
            .marked_lines(&lines)
            .crossed_out(&by_cell(&step.removed))
            .placed(&by_cell(&step.placed))
            .heading(step.technique)
            .caption(step.text)
    })
}

fn svg<'a>(py: Python<'_>, picture: impl FnOnce() -> Picture<'a> + Send) -> PyResult<String> {
    waiting::brief(py, || picture().draw().svg(0))?.map_err(|why| error::bad("puzzle", why))
}

fn to_grid(puzzle: &Core, rows: Option<Rows>) -> PyResult<Grid> {
    let grid = rows.map(Grid::from_rows).transpose().map_err(|why| error::bad("grid", why))?;
    Ok(grid.unwrap_or_else(|| puzzle.0.empty_grid()))
}

fn by_cell(digits: &[Digit]) -> Vec<(Cell, i64)> {
    digits.iter().map(|&(row, column, digit)| (Cell::new(row, column), digit)).collect()
}
