//! The file, or files, that the pages go to.

use std::path::{Path, PathBuf};

use cagework::render::{Document, PrintError};

use crate::cli::file::OutputFile;
use crate::cli::output::Output;
use crate::cli::problem::Problem;
use crate::cli::text::{self, Safe};

pub struct Target<'a>(&'a Path);

/// Files that are made, and not yet written.
pub struct Files {
    files: Vec<(OutputFile, Vec<u8>)>,
    summary: String,
}

impl Files {
    pub fn write(self, out: &mut Output) -> Result<(), Problem> {
        self.files.iter().try_for_each(|(file, contents)| file.write(contents))?;
        if self.files.len() > 1 || out.streams().notes.is_terminal {
            out.note(Safe(&self.summary));
        }
        Ok(())
    }
}

impl<'a> Target<'a> {
    pub fn new(path: &'a Path) -> Result<Self, Problem> {
        OutputFile::of_kind(path, &["pdf", "svg", "png"]).map(|_| Self(path))
    }

    pub fn is_pdf(&self) -> bool {
        self.ends_in("pdf")
    }

    fn ends_in(&self, extension: &str) -> bool {
        self.0.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
    }

    pub fn make(&self, document: &Document) -> Result<Files, Problem> {
        let count = if self.is_pdf() { 1 } else { document.page_count() };
        let name = |page| self.path(page, count).to_string_lossy().into_owned();
        let make = |page| {
            let file = OutputFile::new(&self.path(page, count))?;
            let contents = self.contents(document, page);
            Ok((file, contents.map_err(|error| Problem::new(error).file(&name(page)))?))
        };
        let files = (0..count).map(make).collect::<Result<_, Problem>>()?;
        let pages = text::counted(document.page_count() as u64, "page");
        let names = match count {
            1 => name(0),
            2 => format!("{} and {}", name(0), name(1)),
            _ => format!("{}, then {} to {}", name(0), name(1), name(count - 1)),
        };
        Ok(Files { files, summary: format!("Wrote {pages}: {names}") })
    }

    fn contents(&self, document: &Document, page: usize) -> Result<Vec<u8>, PrintError> {
        if self.is_pdf() {
            document.pdf()
        } else if self.ends_in("svg") {
            document.svg(page).map(String::into_bytes)
        } else {
            document.png(page)
        }
    }

    /// A bare number would not do: `week-2.png` may be another week's worksheet. Zeros keep the
    /// `count` pages in order.
    fn path(&self, page: usize, count: usize) -> PathBuf {
        if page == 0 {
            return self.0.to_owned();
        }
        let mut name = self.0.file_stem().unwrap_or_default().to_owned();
        name.push(format!("-page{:01$}.", page + 1, count.to_string().len()));
        name.push(self.0.extension().unwrap_or_default());
        self.0.with_file_name(name)
    }
}
