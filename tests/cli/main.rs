//! The commands, run as a user would run them.
#![cfg(feature = "cli")]

mod check;
mod common;
mod compare;
mod convert;
mod drawings;
mod explain;
mod generate;
mod grade;
mod hint;
mod manual;
#[cfg(unix)]
mod outputs;
mod pictures;
mod print;
mod readme;
mod scan;
mod scan_faults;
mod scan_looks;
mod scan_pdfs;
mod scan_writing;
#[cfg(feature = "web")]
mod serve;
mod solve;
mod streams;
#[cfg(unix)]
mod terminal;
mod trace;
mod wildcards;
