//! Output files, written whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::problem::Problem;

/// A file that a command is going to write.
pub struct OutputFile(PathBuf);

impl OutputFile {
    /// Fails now, before any long work, if `path` plainly cannot be written.
    pub fn new(path: &Path) -> Result<Self, Problem> {
        let name = path.to_string_lossy();
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
        if path.is_dir() {
            Err(Problem::new("this is a directory, not a file").file(&name))
        } else if folder.is_some_and(|folder| !folder.is_dir()) {
            Err(Problem::new("cannot write it: its directory does not exist").file(&name))
        } else {
            Ok(Self(path.to_owned()))
        }
    }

    /// As [`new`](Self::new), for a file whose name must end in one of `extensions`. That keeps a
    /// puzzle file from being overwritten when it is taken for the flag's value.
    pub fn of_kind(path: &Path, extensions: &[&str]) -> Result<Self, Problem> {
        let extension = path.extension().unwrap_or_default();
        if !extensions.iter().any(|wanted| extension.eq_ignore_ascii_case(wanted)) {
            let message =
                format!("the output file's name must end in .{}", extensions.join(" or ."));
            return Err(Problem::new(message).file(&path.to_string_lossy()));
        }
        Self::new(path)
    }

    /// Replaces the file's contents. After a failure it is as it was.
    pub fn write(&self, contents: impl AsRef<[u8]>) -> Result<(), Problem> {
        replace(&self.0, contents.as_ref())
            .map_err(|error| Problem::io(&self.0.to_string_lossy(), "write", &error))
    }
}

fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    // A link keeps pointing at the file, and a pipe or a device stays what it is.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(&path).ok();
    match &old {
        Some(old) if !old.is_file() => return fs::write(&path, contents),
        Some(old) if old.permissions().readonly() => {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        _ => {}
    }
    // A plain `create_new` gives the usual permissions, where a temporary file's are private.
    let mut draft = tempfile::Builder::new()
        .prefix(".cagework-")
        .make_in(path.parent().unwrap_or(Path::new(".")), |name| File::create_new(name))?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.as_file_mut().write_all(contents)?;
    draft.as_file().sync_all()?;
    draft.persist(&path).map(drop).map_err(|failure| failure.error)
}
