//! The file, or files, that the pages go to.

use std::path::{Path, PathBuf};

use crate::cli::io::{FilesInUse, Output, OutputFile, Problem, Safe, text};
use crate::render::Document;
use crate::service::calls::print::FileKind;

pub struct Target<'a> {
    /// The flag that names it.
    flag: &'static str,
    path: &'a Path,
}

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
    /// Adds the first page's file to `in_use`. The others are known only once the pages are drawn.
    pub fn new(
        flag: &'static str,
        path: &'a Path,
        in_use: &mut FilesInUse,
    ) -> Result<Self, Problem> {
        in_use.write(flag, &OutputFile::of_kind(path, &["pdf", "svg", "png"])?)?;
        Ok(Self { flag, path })
    }

    pub fn kind(&self) -> FileKind {
        match self.path.extension().map(|own| own.to_ascii_lowercase()) {
            Some(own) if own == "pdf" => FileKind::Pdf,
            Some(own) if own == "svg" => FileKind::Svg,
            _ => FileKind::Png,
        }
    }

    /// Makes every page's file in memory, and adds those after the first to `in_use`.
    pub fn make(&self, document: &Document, in_use: &mut FilesInUse) -> Result<Files, Problem> {
        let count = if self.kind() == FileKind::Pdf { 1 } else { document.page_count() };
        let name = |page| self.page_path(page, count).to_string_lossy().into_owned();
        let make = |page| {
            let file = OutputFile::new(&self.page_path(page, count))?;
            if page > 0 {
                in_use.write(self.flag, &file)?;
            }
            let contents = self.kind().encode(document, page);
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

    /// A bare number would not do: `week-2.png` may be another week's worksheet. Zeros keep the
    /// `count` pages in order.
    fn page_path(&self, page: usize, count: usize) -> PathBuf {
        if page == 0 {
            return self.path.to_owned();
        }
        let mut name = self.path.file_stem().unwrap_or_default().to_owned();
        name.push(format!("-page{:01$}.", page + 1, count.to_string().len()));
        name.push(self.path.extension().unwrap_or_default());
        self.path.with_file_name(name)
    }
}
