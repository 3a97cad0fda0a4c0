//! Keeps a file that a command writes from replacing another that it reads or writes.

use std::fs::{self, Metadata};
use std::io;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use same_file::Handle;

use super::file::OutputFile;
use super::problem::Problem;

/// The usual file systems here take `A.pdf` and `a.pdf` for one name.
const NAMES_IGNORE_CASE: bool = cfg!(any(windows, target_os = "macos"));

/// The files of one run. Pipes and devices are left out, since writing to one replaces nothing.
#[derive(Default)]
pub struct FilesInUse(Vec<Use>);

struct Use {
    /// Completes "it is the same file as".
    role: String,
    place: Place,
    /// The length and time of a file that exists. Only files that agree in these are opened to
    /// compare them, and none is kept open, since a run may have thousands.
    stamp: Option<(u64, Option<SystemTime>)>,
}

enum Place {
    Path(PathBuf),
    StandardInput,
    StandardOutput,
    StandardError,
}

impl FilesInUse {
    /// Adds a file that is read. `kind` is a word for it, such as `font`.
    pub fn read(&mut self, kind: &str, path: &Path) {
        let role = format!("the {kind} {}", path.display());
        self.0.extend(Use::existing(role, Place::Path(path.to_owned())));
    }

    /// Adds the file that standard input is redirected from, if there is one.
    pub fn read_standard_input(&mut self) {
        self.0.extend(Use::existing("standard input".to_owned(), Place::StandardInput));
    }

    /// Adds the file that standard output is redirected to, if there is one and it is not in use.
    pub fn write_standard_output(&mut self) -> Result<(), Problem> {
        let name = "standard output";
        self.add_written(name, Use::existing(name.to_owned(), Place::StandardOutput))
    }

    /// Fails if standard output or standard error is redirected to one of these files. The two may
    /// share another.
    pub fn check_streams(&self) -> Result<(), Problem> {
        [("standard output", Place::StandardOutput), ("standard error", Place::StandardError)]
            .into_iter()
            .filter_map(|(name, place)| Use::existing(name.to_owned(), place))
            .try_for_each(|stream| self.check(&stream.role, &stream))
    }

    /// Adds a file that will be written for `flag`, unless it is in use.
    pub fn write(&mut self, flag: &str, file: &OutputFile) -> Result<(), Problem> {
        let (name, destination) = (file.name(), file.destination());
        let (role, place) =
            (format!("{name}, which {flag} writes"), Place::Path(destination.into()));
        let written = match destination.exists() {
            true => Use::existing(role, place),
            false => Some(Use { role, place, stamp: None }),
        };
        self.add_written(&name, written)
    }

    /// The file that `flag` asks for beside the results, unless either is in use.
    pub fn extra(mut self, flag: &str, path: &Path, kinds: &[&str]) -> Result<OutputFile, Problem> {
        let file = OutputFile::of_kind(path, kinds)?;
        self.write(flag, &file)?;
        self.write_standard_output().map(|()| file)
    }

    fn add_written(&mut self, name: &str, written: Option<Use>) -> Result<(), Problem> {
        let Some(written) = written else { return Ok(()) };
        self.check(name, &written)?;
        self.0.push(written);
        Ok(())
    }

    fn check(&self, name: &str, written: &Use) -> Result<(), Problem> {
        let Some(other) = self.0.iter().find(|other| other.is_same_file(written)) else {
            return Ok(());
        };
        let message = format!("it is the same file as {}, so nothing was written", other.role);
        Err(Problem::new(message).file(name).help("give each output a file of its own"))
    }
}

impl Use {
    /// Nothing unless `place` holds an ordinary file.
    fn existing(role: String, place: Place) -> Option<Self> {
        let metadata = place.metadata().ok().filter(Metadata::is_file)?;
        Some(Self { role, place, stamp: Some((metadata.len(), metadata.modified().ok())) })
    }

    fn is_same_file(&self, other: &Self) -> bool {
        let has_same_name = matches!((&self.place, &other.place),
            (Place::Path(one), Place::Path(other)) if is_same_name(one, other));
        let opens_the_same =
            || matches!((self.place.open(), other.place.open()), (Ok(a), Ok(b)) if a == b);
        self.stamp == other.stamp && (has_same_name || self.stamp.is_some() && opens_the_same())
    }
}

impl Place {
    fn metadata(&self) -> io::Result<Metadata> {
        match self {
            // Opening a named pipe would wait for its other end.
            Self::Path(path) => fs::metadata(path),
            stream => stream.open()?.as_file().metadata(),
        }
    }

    fn open(&self) -> io::Result<Handle> {
        match self {
            Self::Path(path) => Handle::from_path(path),
            Self::StandardInput => Handle::stdin(),
            Self::StandardOutput => Handle::stdout(),
            Self::StandardError => Handle::stderr(),
        }
    }
}

fn is_same_name(one: &Path, other: &Path) -> bool {
    one == other || NAMES_IGNORE_CASE && differ_only_in_case(one, other)
}

fn differ_only_in_case(one: &Path, other: &Path) -> bool {
    one.to_string_lossy().to_lowercase() == other.to_string_lossy().to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_is_ignored_in_any_alphabet() {
        assert!(differ_only_in_case("Élèves.PDF".as_ref(), "élèves.pdf".as_ref()));
        assert!(!differ_only_in_case("eleves.pdf".as_ref(), "élèves.pdf".as_ref()));
    }
}
