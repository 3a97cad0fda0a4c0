//! `cagework solve --algorithm`: one solution from a classic algorithm.

use super::words;
use crate::classic::Report;
use crate::cli::io::{Output, Task, text};
use crate::{Cell, Status};

pub fn write(task: &Task, report: &Report, out: &mut Output) {
    words::write_heading(task, out);
    let is_terminal = out.streams().results.is_terminal;
    if let Some(solution) = report.solution() {
        if !is_terminal {
            out.separate("\n");
        }
        out.grid(task.puzzle, solution, &[]);
    }
    let headline = || match (report.status(), report.best_attempt()) {
        (Status::Solved, _) => words::SOLVED.to_owned(),
        (Status::NoSolution, _) => "No solution.".to_owned(),
        (_, Some(_)) => "Unknown: the local search gave up.".to_owned(),
        (_, None) => "Unknown: a limit was reached before an answer.".to_owned(),
    };
    words::write_verdict(task, report.status(), headline, report.elapsed(), report.nodes(), out);
    if report.status() == Status::NoSolution {
        out.remark("Solve it without --algorithm to see why.");
    }
    let Some((grid, count)) = report.best_attempt() else { return };
    let count = text::counted(count as u64, "violation");
    out.remark(format_args!("Its best grid is not a solution, and has {count}:"));
    let violations = task.puzzle.check(grid);
    if is_terminal {
        let marked: Vec<Cell> = violations.iter().flat_map(|one| one.cells()).copied().collect();
        out.grid(task.puzzle, grid, &marked);
    } else {
        // A program that reads the results would take any grid there for a solution.
        out.note(grid);
    }
    violations.iter().for_each(|violation| out.remark(format_args!("  {violation}")));
}
