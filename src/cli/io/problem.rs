//! Bad input: where it is, what is wrong and how to mend it.

use std::fmt::{self, Display};
use std::io;

use unicode_width::UnicodeWidthStr;

use super::exit::Exit;
use super::style::{self, Stream};
use super::text::{self, Safe};
use crate::format::{ReadError, ReadErrorKind};
use crate::scan;
use crate::service::{self, ErrorKind, json::Object};

/// An error for people, or in JSON the line that stands in for a bad puzzle.
/// Every field may hold users' text.
#[derive(Debug)]
pub struct Problem(Box<Details>);

#[derive(Debug, Default)]
struct Details {
    message: String,
    file: Option<String>,
    line: Option<usize>,
    column: Option<usize>,
    /// The line itself, and how many of its characters come before the fault.
    excerpt: Option<(String, Option<usize>)>,
    help: Option<String>,
    /// Whether a limit is the cause, and not the input.
    is_late: bool,
}

/// Calls the field at fault by its flag, and advises in flags.
impl From<service::Error> for Problem {
    fn from(error: service::Error) -> Self {
        let Some(field) = error.field() else { return Self::new(error) };
        let flag = format!("--{}", field.replace('_', "-"));
        let problem = Self::new(error.to_string().replacen(&format!("`{field}`"), &flag, 1));
        match field {
            _ if error.kind() != ErrorKind::Conflict => problem,
            "count" | "limit" | "diagnose" => {
                problem.help(format!("leave out {flag} or --algorithm"))
            }
            "first" => problem.help("leave out --first, or --count and --limit"),
            "to" => problem.help("use --to letters or --to json, which can hold any puzzle"),
            "per_page" => problem.help("choose --paper a4, letter or 6x9"),
            "chart" => problem.help("use --dot FILE.dot to get its search tree"),
            "dot" => problem.help("use --chart FILE.svg to see its broken rules over time"),
            _ => problem,
        }
    }
}

impl Problem {
    pub fn new(message: impl Display) -> Self {
        Self(Box::new(Details { message: message.to_string(), ..Details::default() }))
    }

    /// A failure to `verb` a file.
    pub fn io(file: &str, verb: &str, error: &io::Error) -> Self {
        let cause = error.to_string();
        let cause = cause.split(" (os error").next().unwrap_or_default();
        // Windows ends its messages with a full stop.
        let cause = cause.trim_end_matches('.').to_lowercase();
        Self::new(format_args!("cannot {verb} it: {cause}")).file(file)
    }

    /// A fault in the text of `file`.
    pub fn read(file: &str, error: &ReadError) -> Self {
        let advice = (error.kind() == ReadErrorKind::WrongFormat).then_some("leave out --from");
        Self(Box::new(Details {
            message: error.message().to_owned(),
            file: Some(file.to_owned()),
            line: error.line(),
            column: error.column(),
            excerpt: error.source_line().map(|line| (line.to_owned(), error.caret())),
            help: error.help().or(advice).map(str::to_owned),
            is_late: false,
        }))
    }

    /// A picture that gave no puzzle.
    pub fn scan(file: &str, error: &scan::Error) -> Self {
        let flag = match error.kind() {
            _ if error.wants_corners() => " to `cagework scan --corners`",
            scan::ErrorKind::Stopped => " with `cagework scan --timeout`",
            _ => "",
        };
        let mut problem = Self::new(error).file(file).help(format_args!("{}{flag}", error.help()));
        problem.0.is_late = error.kind() == scan::ErrorKind::Stopped;
        problem
    }

    pub fn exit(&self) -> Exit {
        if self.0.is_late { Exit::Limit } else { Exit::BadInput }
    }

    pub fn file(mut self, file: &str) -> Self {
        self.0.file = Some(file.to_owned());
        self
    }

    pub fn line(mut self, line: usize) -> Self {
        self.0.line = Some(line);
        self
    }

    pub fn help(mut self, help: impl Display) -> Self {
        self.0.help = Some(help.to_string());
        self
    }

    /// `file:line:column: cause`, with as much of the place as is known.
    fn headline(&self) -> String {
        let Details { message, file, line, column, .. } = &*self.0;
        let Some(file) = file else { return message.clone() };
        let numbers: String =
            line.iter().chain(column).map(|number| format!(":{number}")).collect();
        format!("{file}{numbers}: {message}")
    }

    /// The headline, the line with a caret under the fault, and the advice.
    pub fn display(&self, stream: Stream) -> impl Display {
        fmt::from_fn(move |f| {
            let after = |label: &str, words: &str| {
                text::hanging(&Safe(words).to_string(), label.len(), stream.room())
            };
            let headline = after("error: ", &self.headline());
            write!(f, "{}: {headline}", stream.paint(style::BAD, "error"))?;
            if let (Some(number), Some((text, caret))) = (self.0.line, &self.0.excerpt) {
                let margin = format!("  {number} |");
                write!(f, "\n{} {}", stream.paint(style::ASIDE, &margin), Safe(text))?;
                if let Some(caret) = *caret {
                    let before: String = text.chars().take(caret).collect();
                    let indent = Safe(&before).to_string().width();
                    let margin = stream.paint(style::ASIDE, format!("{:>1$}", "|", margin.len()));
                    write!(f, "\n{margin} {:indent$}{}", "", stream.paint(style::BAD, "^"))?;
                }
            }
            let label = stream.paint(style::ASIDE, "help");
            self.0
                .help
                .iter()
                .try_for_each(|help| write!(f, "\n  {label}: {}", after("  help: ", help)))
        })
    }

    /// The JSON line that stands in for the puzzle.
    pub fn write_json(&self, object: &mut Object) {
        let Details { file, line, column, help, .. } = &*self.0;
        object.word("status", "error").field("message", &self.headline());
        object.field("file", file).field("line", line).field("column", column).field("help", help);
    }
}
