//! The commands, run as a user would run them.
#![cfg(feature = "cli")]

mod check;
mod common;
mod compare;
mod convert;
mod explain;
mod generate;
mod grade;
mod hint;
mod manual;
#[cfg(unix)]
mod outputs;
mod print;
mod readme;
#[cfg(feature = "web")]
mod serve;
mod solve;
mod streams;
mod trace;
