//! Why a method cannot be read or run.

use super::Algorithm;
use crate::{Cell, Clue, Stopped};

/// Why a method cannot be read, or refuses a puzzle.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant says what its fields mean")]
pub enum Error {
    /// No algorithm or option value has this name.
    #[error(transparent)]
    UnknownName(#[from] crate::UnknownName),
    /// The `algorithm` does not take the option `key`.
    #[error("{algorithm} has no option {key:?}; it takes {}", keys_of(*.algorithm))]
    #[non_exhaustive]
    UnknownOption { algorithm: Algorithm, key: String },
    /// An `option` has no `=`.
    #[error("the option {option:?} needs a value, as in key=value")]
    #[non_exhaustive]
    MissingValue { option: String },
    /// The option `key` takes a number, which `value` is not.
    #[error("{key} must be a whole number from 0 to {}, not {value:?}", u64::MAX)]
    #[non_exhaustive]
    NotANumber { key: String, value: String },
    /// The cage with this `clue`, first `cell` and number of `cells` cannot be listed.
    #[error(
        "there are too many fillings to list, at the {clue} cage of {cells} cells at {cell}; \
         gac needs no list"
    )]
    #[non_exhaustive]
    TooManyFillings { clue: Clue, cell: Cell, cells: usize },
    /// A limit ended [`prune`](super::prune). A search reports that as its status.
    #[error(transparent)]
    Stopped(#[from] Stopped),
}

fn keys_of(algorithm: Algorithm) -> String {
    match algorithm.option_keys() {
        [] => "none".to_owned(),
        keys => keys.join(", "),
    }
}
