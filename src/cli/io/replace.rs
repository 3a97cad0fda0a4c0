//! Replaces a file in one step, by writing a draft beside it and renaming that.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use super::interrupt::HeldSignals;

/// How much is written between two looks for Ctrl-C.
const CHUNK_BYTES: usize = 1 << 20;

/// After an error or a signal, the file is as it was and the draft is gone.
pub fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    replace_with(path, contents, File::sync_all)
}

fn replace_with(
    path: &Path,
    contents: &[u8],
    sync: impl Fn(&File) -> io::Result<()>,
) -> io::Result<()> {
    // This is dropped last, once the draft is removed.
    let signals = HeldSignals::new();
    let go_on = || {
        if signals.has_signal() { Err(io::Error::from(io::ErrorKind::Interrupted)) } else { Ok(()) }
    };
    // A plain `create_new` gives the usual permissions, where a temporary file's are private.
    let mut draft = tempfile::Builder::new()
        .prefix(".cagework-")
        .make_in(path.parent().unwrap_or(Path::new(".")), |name| File::create_new(name))?;
    if let Ok(old) = fs::metadata(path) {
        where_supported(draft.as_file().set_permissions(old.permissions()))?;
    }
    for chunk in contents.chunks(CHUNK_BYTES) {
        draft.as_file_mut().write_all(chunk)?;
        go_on()?;
    }
    where_supported(sync(draft.as_file()))?;
    go_on()?;
    draft.persist(path).map(drop).map_err(|failure| failure.error)
}

/// Forgives a file system, such as a network share or a memory stick, that cannot sync a file or
/// has no permissions. Each has its own way to say so. A failure to store the bytes is still one.
fn where_supported(result: io::Result<()>) -> io::Result<()> {
    let is_unsupported = |error: &io::Error| {
        let codes = [libc::ENOTSUP, libc::ENOTTY, libc::EINVAL, libc::EPERM];
        error.kind() == io::ErrorKind::Unsupported
            || cfg!(unix) && error.raw_os_error().is_some_and(|code| codes.contains(&code))
    };
    result.or_else(|error| if is_unsupported(&error) { Ok(()) } else { Err(error) })
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::process::ExitStatusExt;
    use std::process::Command;

    use super::*;

    /// The text of each file in the folder.
    fn texts(folder: &Path) -> Vec<String> {
        let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
        paths.map(|path| fs::read_to_string(path).unwrap()).collect()
    }

    #[test]
    fn a_file_is_written_where_it_cannot_be_synced_but_not_where_it_cannot_be_stored() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("file");
        for (code, left) in [
            (libc::ENOTSUP, "new"),
            (libc::EOPNOTSUPP, "new"),
            (libc::EINVAL, "new"),
            (libc::ENOSYS, "new"),
            (libc::EIO, "old"),
            (libc::ENOSPC, "old"),
        ] {
            fs::write(&path, "old").unwrap();
            let result = replace_with(&path, b"new", |_| Err(io::Error::from_raw_os_error(code)));
            assert_eq!((result.is_ok(), texts(folder.path())), (left == "new", vec![left.into()]));
        }
    }

    /// The test runs itself again as the process that writes, and that gets the signal.
    #[test]
    fn a_signal_ends_the_process_and_leaves_no_draft_unless_it_is_ignored() {
        const ORDER: &str = "CAGEWORK_TEST_SIGNAL_AND_ACTION";
        if let Ok(order) = std::env::var(ORDER) {
            let (signal, action) = order.split_once(' ').unwrap();
            let signal = signal.parse().unwrap();
            // SAFETY: the action is to ignore the signal, or the default.
            unsafe { libc::signal(signal, action.parse().unwrap()) };
            let interrupt = |_: &File| {
                // SAFETY: the only handler is that of `HeldSignals`.
                unsafe { libc::raise(signal) };
                Ok(())
            };
            return replace_with("./file".as_ref(), b"new", interrupt).unwrap();
        }
        let name = std::thread::current().name().unwrap().to_owned();
        for signal in [libc::SIGINT, libc::SIGTERM, libc::SIGHUP] {
            for (action, end, left) in
                [(libc::SIG_DFL, Some(signal), "old"), (libc::SIG_IGN, None, "new")]
            {
                let folder = tempfile::tempdir().unwrap();
                fs::write(folder.path().join("file"), "old").unwrap();
                let mut writer = Command::new(std::env::current_exe().unwrap());
                writer.args([&name, "--exact"]).env(ORDER, format!("{signal} {action}"));
                let status = writer.current_dir(&folder).output().unwrap().status;
                assert_eq!((status.signal(), texts(folder.path())), (end, vec![left.into()]));
            }
        }
    }
}
