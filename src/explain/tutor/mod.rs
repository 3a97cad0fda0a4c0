//! Hints, walk-throughs and grades, all made by working up the ladder of techniques.

pub(super) mod attempt;
pub(super) mod candidates;
pub(super) mod grade;
pub(super) mod hint;
pub(super) mod options;
mod orientation;
pub(super) mod reasoner;
mod reliance;
mod route;
pub(super) mod step;
mod story;
#[cfg(test)]
mod tests;
pub(super) mod walk_through;
