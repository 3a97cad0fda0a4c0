//! `cagework solve --algorithm`: one solution from a classic algorithm.

use cagework::classic::{Method, Report};
use cagework::{Cell, Puzzle, Status};

use super::{Args, people, verdict};
use crate::answer::comparison::Cost;
use crate::cli::batch::{Batch, Task};
use crate::cli::console::Console;
use crate::cli::output::Output;
use crate::cli::problem::Problem;
use crate::cli::{json, text};

pub fn run(
    args: &Args,
    method: &Method,
    batch: &Batch,
    console: &mut Console,
) -> Result<(), Problem> {
    let engine_only =
        [("count", args.count), ("limit", args.limit.is_some()), ("diagnose", args.diagnose)];
    if let Some((flag, _)) = engine_only.iter().find(|(_, is_given)| *is_given) {
        return Err(Problem::new(format_args!(
            "--{flag} needs the fast algorithm: {method} only looks for one solution"
        ))
        .help(format_args!("leave out --{flag} or --algorithm")));
    }
    batch.run(
        console,
        || (),
        |(), task, out| {
            let report = method.run(task.puzzle, &args.limits()).map_err(Problem::new)?;
            if args.json {
                write_json(task.puzzle, &report, out);
            } else {
                write_for_people(task, &report, out);
            }
            out.raise(report.status().into());
            Ok(verdict(report.status()))
        },
    );
    Ok(())
}

fn write_json(puzzle: &Puzzle, report: &Report, out: &mut Output) {
    json::puzzle_line(out, puzzle, |line| {
        let solutions = report.solution().map_or(&[][..], std::slice::from_ref);
        line.word("status", report.status().name()).grids("solutions", solutions);
        Cost::from(report).write_json(line);
        if let Some((grid, violations)) = report.best_attempt() {
            line.field("best", grid).field("violations", &violations);
        }
    });
}

fn write_for_people(task: &Task, report: &Report, out: &mut Output) {
    people::write_heading(task, out);
    let is_terminal = out.streams().results.is_terminal;
    if let Some(solution) = report.solution() {
        if !is_terminal {
            out.separate("\n");
        }
        out.grid(task.puzzle, solution, &[]);
    }
    let headline = || match (report.status(), report.best_attempt()) {
        (Status::Solved, _) => people::SOLVED.to_owned(),
        (Status::NoSolution, _) => "No solution.".to_owned(),
        (_, Some(_)) => "Unknown: the local search gave up.".to_owned(),
        (_, None) => "Unknown: a limit was reached before an answer.".to_owned(),
    };
    people::write_verdict(task, report.status(), headline, report.elapsed(), report.nodes(), out);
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
