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
mod print;
mod solve;
mod streams;
mod trace;
