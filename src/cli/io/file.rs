//! Output files, written whole or not at all.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::{fs, io};

use super::problem::Problem;
use super::replace::replace;
use super::text;

/// Linux follows no more than this, so a longer chain is taken for a loop.
const MOST_LINKS: usize = 40;

/// A file that a command is going to write.
pub struct OutputFile {
    /// As it was typed.
    path: PathBuf,
    /// Where the bytes go, which is nowhere in a folder for a link such as `/dev/stdout` to a pipe.
    destination: Option<PathBuf>,
}

impl OutputFile {
    /// Fails now, before any long work, if `path` plainly cannot be written.
    pub fn new(path: &Path) -> Result<Self, Problem> {
        let name = path.to_string_lossy();
        let refusal = |error: io::Error| match error.kind() {
            io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => {
                Problem::new("cannot write it: its directory does not exist").file(&name)
            }
            _ => Problem::io(&name, "write", &error),
        };
        let destination = match fs::metadata(path) {
            Ok(old) if old.is_dir() => {
                return Err(Problem::new("this is a directory, not a file").file(&name));
            }
            Ok(old) if old.is_file() && old.permissions().readonly() => {
                return Err(refusal(io::ErrorKind::PermissionDenied.into()));
            }
            Ok(_) => fs::canonicalize(path).ok(),
            Err(_) => Some(place_of_new_file(path).map_err(refusal)?),
        };
        Ok(Self { path: path.to_owned(), destination })
    }

    /// As [`new`](Self::new), for a file whose name must end in one of `extensions`. That keeps a
    /// puzzle file from being overwritten when it is taken for the flag's value.
    pub fn of_kind(path: &Path, extensions: &[&str]) -> Result<Self, Problem> {
        let extension = path.extension().unwrap_or_default();
        if !extensions.iter().any(|wanted| extension.eq_ignore_ascii_case(wanted)) {
            let endings = text::either(extensions.iter().map(|wanted| format!(".{wanted}")));
            let message = format!("the output file's name must end in {endings}");
            return Err(Problem::new(message).file(&path.to_string_lossy()));
        }
        Self::new(path)
    }

    /// What messages call it.
    pub fn name(&self) -> Cow<'_, str> {
        self.path.to_string_lossy()
    }

    /// Its full path with every link followed, whether or not it exists yet.
    pub fn destination(&self) -> &Path {
        self.destination.as_ref().unwrap_or(&self.path)
    }

    /// Replaces the file's contents. After a failure it is as it was. A link keeps pointing at the
    /// file, and a pipe or a device stays what it is.
    pub fn write(&self, contents: impl AsRef<[u8]>) -> Result<(), Problem> {
        let written = match &self.destination {
            Some(path) if path.is_file() || !path.exists() => replace(path, contents.as_ref()),
            _ => fs::write(&self.path, contents),
        };
        written.map_err(|error| {
            let problem = Problem::io(&self.name(), "write", &error);
            // Windows does not replace a file that a viewer has open.
            match cfg!(windows) && self.path.exists() {
                true => problem.help("if another program has it open, close it there first"),
                false => problem,
            }
        })
    }
}

/// Where creating `path` would put a file. It may be a link to a file that does not exist yet.
fn place_of_new_file(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..=MOST_LINKS {
        let names_a_folder = path.to_string_lossy().ends_with(std::path::is_separator);
        let (Some(folder), Some(name), false) = (path.parent(), path.file_name(), names_a_folder)
        else {
            return Err(io::ErrorKind::NotFound.into());
        };
        let folder = fs::canonicalize(folder)?;
        let place = folder.join(name);
        match fs::read_link(&place) {
            Ok(target) => path = folder.join(target),
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(place),
            Err(error) => return Err(error),
        }
    }
    Err(io::Error::other("its links form a loop"))
}
