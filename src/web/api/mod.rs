//! The endpoints: fields in, library call, reply. docs/api.md describes each.

mod about;
mod algorithms;
mod files;
mod generate;
mod solving;

pub use about::about;

use super::reply::{Refusal, Reply};
use super::request::Call;

type Answer = Result<Reply, Refusal>;

/// What a POST to `/api/NAME` does.
#[derive(Clone, Copy)]
pub struct Endpoint {
    /// Whether it may take all the time that a call is allowed.
    pub searches: bool,
    pub answer: fn(&Call) -> Answer,
}

pub fn find(name: &str) -> Option<Endpoint> {
    let quick = |answer| Endpoint { searches: false, answer };
    let search = |answer| Endpoint { searches: true, answer };
    Some(match name {
        "read" => quick(files::read),
        "convert" => quick(files::convert),
        "check" => quick(solving::check),
        "combinations" => quick(solving::combinations),
        "solve" => search(solving::solve),
        "hint" => search(solving::hint),
        "explain" => search(solving::explain),
        "grade" => search(solving::grade),
        "generate" => search(generate::generate),
        "print" => search(files::print),
        "trace" => search(algorithms::trace),
        "compare" => search(algorithms::compare),
        _ => return None,
    })
}
