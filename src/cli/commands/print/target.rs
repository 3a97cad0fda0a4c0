//! The file, or files, that the pages go to.

use std::path::{Path, PathBuf};

use cagework::render::{Document, PrintError};

use crate::cli::file::OutputFile;
use crate::cli::output::Output;
use crate::cli::problem::Problem;
use crate::cli::text::{self, Safe};

pub struct Target<'a>(&'a Path);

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

    /// Makes every file before it writes the first.
    pub fn write(&self, document: &Document, out: &mut Output) -> Result<(), Problem> {
        let count = if self.is_pdf() { 1 } else { document.page_count() };
        let make = |page| {
            let file = OutputFile::new(&self.path(page))?;
            let contents = self.contents(document, page);
            Ok((file, contents.map_err(|error| Problem::new(error).file(&self.name(page)))?))
        };
        for (file, contents) in (0..count).map(make).collect::<Result<Vec<_>, Problem>>()? {
            file.write(contents)?;
        }
        let pages = text::counted(document.page_count() as u64, "page");
        let names = match count {
            1 => self.name(0),
            2 => format!("{} and {}", self.name(0), self.name(1)),
            _ => format!("{}, then {} to {}", self.name(0), self.name(1), self.name(count - 1)),
        };
        if count > 1 || out.streams().notes.is_terminal {
            out.note(format_args!("Wrote {pages}: {}", Safe(&names)));
        }
        Ok(())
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

    /// A bare number would not do: `week-2.png` may be another week's worksheet.
    fn path(&self, page: usize) -> PathBuf {
        if page == 0 {
            return self.0.to_owned();
        }
        let mut name = self.0.file_stem().unwrap_or_default().to_owned();
        name.push(format!("-page{}.", page + 1));
        name.push(self.0.extension().unwrap_or_default());
        self.0.with_file_name(name)
    }

    fn name(&self, page: usize) -> String {
        self.path(page).to_string_lossy().into_owned()
    }
}
