//! Input and output. A command never prints: it fills an [`Output`], which the
//! [`Console`] delivers. [`batch`] runs it over every puzzle of its [`Inputs`].

pub mod batch;
mod clash;
mod console;
mod exit;
mod file;
mod fit;
mod input;
mod interrupt;
pub mod json;
mod output;
pub mod picture;
pub mod pipeline;
mod problem;
mod progress;
mod replace;
pub mod style;
mod tally;
pub mod text;
mod wildcard;

pub use batch::{Batch, Task};
pub use clash::FilesInUse;
pub use console::Console;
pub use exit::Exit;
pub use file::OutputFile;
pub use input::{Game, Input, Inputs, Matches, OneInput};
pub use output::Output;
pub use pipeline::Source;
pub use problem::Problem;
pub use text::Safe;
