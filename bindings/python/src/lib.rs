//! `cagework._native`, the private half of the Python package.
//!
//! Nearly everything is a [`service`] call in JSON. The rest uses the library, where JSON would
//! cost more than the work or the service has no such call. `_native.pyi` has the types.

mod drawing;
mod error;
mod puzzle;
mod reading;
mod service;
mod solving;
mod task;
mod waiting;

#[pyo3::pymodule]
mod _native {
    use std::ffi::OsString;
    use std::io::Write;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        drawing::{draw, draw_step},
        puzzle::Core,
        reading::{is_picture, read, separator},
        service::{call, call_all},
        solving::{Grids, Solutions, solve, solve_all},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    /// The exit status of a Rust program that panics.
    const PANICKED: u8 = 101;

    /// Runs the command, which may end the process.
    #[pyfunction]
    fn run_command_line(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        py.detach(|| {
            let status = std::panic::catch_unwind(|| cagework::run_command_line(arguments));
            // A Rust program does this as it ends, and Python cannot.
            let _ = std::io::stdout().flush();
            status.unwrap_or(PANICKED)
        })
    }
}
