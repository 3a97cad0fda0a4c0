//! One file a call. Each has a `call`, which takes JSON fields. Most also have a typed `Request`,
//! which a command fills from its flags.

mod about;
pub mod check;
mod combinations;
pub mod compare;
pub mod convert;
pub mod explain;
pub mod generate;
pub mod grade;
pub mod hint;
#[cfg(feature = "print")]
pub mod print;
pub mod prune;
mod read;
#[cfg(feature = "scan")]
pub mod scan;
pub mod solve;
pub mod trace;

use super::{Call, Error, Reply};
use crate::solve::Solver;

/// How long a call takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    Quick,
    /// Perhaps all the time that it is allowed.
    Search,
    /// As long as a search, and with much memory.
    #[cfg(feature = "scan")]
    Picture,
}

type Handler = fn(&Call, &mut Solver) -> Result<Reply, Error>;

pub fn find(name: &str) -> Option<(Effort, Handler)> {
    Some(match name {
        "about" => (Effort::Quick, about::call),
        "read" => (Effort::Quick, read::call),
        #[cfg(feature = "scan")]
        "scan" => (Effort::Picture, scan::call),
        "convert" => (Effort::Quick, convert::call),
        "check" => (Effort::Quick, check::call),
        "combinations" => (Effort::Quick, combinations::call),
        "solve" => (Effort::Search, solve::call),
        "hint" => (Effort::Search, hint::call),
        "explain" => (Effort::Search, explain::call),
        "grade" => (Effort::Search, grade::call),
        "generate" => (Effort::Search, generate::call),
        #[cfg(feature = "print")]
        "print" => (Effort::Search, print::call),
        "trace" => (Effort::Search, trace::call),
        "compare" => (Effort::Search, compare::call),
        "prune" => (Effort::Search, prune::call),
        _ => return None,
    })
}
