//! Answers for people: drawings and words on a terminal, plain rows and notes in a pipe.

use std::time::Duration;

use crate::cli::io::{Console, Output, Task, style, text};
use crate::cli::present::diagnosis::{self, verdict};
use crate::render::TextDrawing;
use crate::service::calls::solve::{Diagnose, Found, Request};
use crate::solve::Diagnosis;
use crate::{Puzzle, Status};

const UNIQUE: &str = "Solved. The solution is unique.";
pub const SOLVED: &str = "Solved. No second solution was looked for.";

/// `only_counts` says that a number was asked for, and no grids.
pub fn write(asked: &Request, only_counts: bool, task: &Task, answer: &Found, out: &mut Output) {
    let (puzzle, outcome) = (task.puzzle, &answer.outcome);
    let words = |out: &mut Output| {
        let headline = || headline(asked, only_counts, answer);
        write_verdict(task, outcome.status(), headline, outcome.elapsed(), outcome.nodes(), out);
        if let Some(diagnosis) = &answer.diagnosis {
            let remedy =
                if asked.diagnose == Diagnose::Fully { "a longer --timeout" } else { "--diagnose" };
            diagnosis::write_words(puzzle, outcome.status(), diagnosis, remedy, out);
        }
    };
    write_heading(task, out);
    match &answer.diagnosis {
        _ if only_counts => write_count(answer, out),
        Some(diagnosis) if outcome.solutions().is_empty() => {
            let cells = diagnosis::cells(puzzle, diagnosis);
            return out.illustrated(TextDrawing::new(puzzle).marked(&cells), words);
        }
        _ => write_grids(puzzle, answer, out),
    }
    words(out);
}

/// On a terminal, the verdict has the number.
fn write_count(answer: &Found, out: &mut Output) {
    if !out.streams().results.is_terminal {
        out.line(answer.outcome.count().map_or("unknown".to_owned(), |count| count.to_string()));
    }
}

pub fn write_heading(task: &Task, out: &mut Output) {
    let streams = out.streams();
    if streams.results.is_terminal {
        out.separate("\n");
        out.line(streams.results.paint(style::HEADING, task.name()));
    }
}

pub fn write_verdict(
    task: &Task,
    status: Status,
    headline: impl Fn() -> String,
    time: Duration,
    nodes: u64,
    out: &mut Output,
) {
    let streams = out.streams();
    let colour = match status {
        Status::Unique | Status::Solved => style::GOOD,
        Status::NoSolution => style::BAD,
        _ => style::DOUBTFUL,
    };
    let headline = || streams.remarks().paint(colour, headline());
    if streams.results.is_terminal {
        let time = text::duration(time);
        let nodes = text::counted(nodes, "node");
        out.paragraph(style::PLAIN, format_args!("{} ({time}, {nodes})", headline()));
    } else if !matches!(status, Status::Unique | Status::Solved) {
        out.note(format_args!("{}: {}", task.name(), headline()));
    }
}

/// In a pipe, good news is left to the summary. A lone puzzle has no summary, so it is told here.
pub fn finish(console: &mut Console) {
    let tally = console.progress().tally();
    if console.streams().results.is_terminal || tally.total() != 1 {
        return;
    }
    let news = [(Status::Unique, UNIQUE), (Status::Solved, SOLVED)];
    if let Some((_, news)) = news.iter().find(|(status, _)| tally.of(verdict(*status)) == 1) {
        console.print(|out| out.note(news));
    }
}

fn write_grids(puzzle: &Puzzle, answer: &Found, out: &mut Output) {
    let solutions = answer.outcome.solutions();
    let diagnosis = answer.diagnosis.as_ref();
    for (index, solution) in solutions.iter().enumerate() {
        if index > 0 || !out.streams().results.is_terminal {
            out.separate("\n");
        }
        out.grid(puzzle, solution, diagnosis.map_or(&[], Diagnosis::ambiguous));
    }
}

fn headline(asked: &Request, only_counts: bool, answer: &Found) -> String {
    let found = answer.outcome.solutions().len() as u64;
    let shown = match found {
        _ if only_counts => String::new(),
        1 => "; 1 is shown".to_owned(),
        _ => format!("; {} are shown", text::grouped(found)),
    };
    let cause =
        if asked.allowance.max_nodes.is_some() { "a limit was reached" } else { "time ran out" };
    match (answer.outcome.status(), answer.outcome.count()) {
        (Status::Unique, _) if only_counts => "1 solution.".to_owned(),
        (Status::Unique, _) => UNIQUE.to_owned(),
        (Status::Solved, _) => SOLVED.to_owned(),
        (Status::NoSolution, _) => "No solution.".to_owned(),
        (Status::Multiple, Some(count)) => {
            let shown = if count == found { "" } else { &shown };
            format!("{}{shown}.", text::counted(count, "solution"))
        }
        (Status::Multiple, None) => format!("More than one solution{shown}."),
        _ if found == 0 => format!("Unknown: {cause} before an answer."),
        _ => {
            let found = text::counted(found, "solution");
            format!("Unknown: {cause} before the search ended. It has at least {found}.")
        }
    }
}
