//! No file that a command writes replaces another that it reads or writes.

use std::fs::{self, File};
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::common::{UNIQUE, command};

/// A fresh folder with `puzzle.txt`, a folder `sub`, and a link `here` to the folder itself.
fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("outputs").join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(folder.join("sub")).unwrap();
    fs::write(folder.join("puzzle.txt"), UNIQUE).unwrap();
    symlink(".", folder.join("here")).unwrap();
    folder
}

fn within(folder: &Path, line: &str) -> Command {
    let mut command = command(&line.split(' ').collect::<Vec<_>>());
    command.current_dir(folder).stdin(Stdio::null());
    command
}

fn contents(folder: &Path) -> Vec<(PathBuf, Option<Vec<u8>>)> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<_> = paths.map(|path| (path.clone(), fs::read(path).ok())).collect();
    files.sort();
    files
}

#[track_caller]
fn assert_refused(folder: &Path, command: &mut Command, cause: &str) {
    let before = contents(folder);
    let output = command.output().unwrap();
    let notes = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{command:?}: {notes}");
    assert!(notes.contains(cause), "{command:?}: {notes}");
    assert_eq!(contents(folder), before, "{command:?}");
}

#[test]
fn two_names_for_one_output_are_refused() {
    let folder = &folder("twice");
    symlink("a.pdf", folder.join("link.pdf")).unwrap();
    let refused = |answers: &str| {
        let line = format!("print puzzle.txt -o a.pdf --answers {answers}");
        assert_refused(folder, &mut within(folder, &line), "same file as a.pdf, which -o writes");
    };
    let names = ["./a.pdf", "sub/../a.pdf", "here/a.pdf", "link.pdf"];
    names.into_iter().for_each(refused);
    fs::write(folder.join("a.pdf"), "old").unwrap();
    fs::hard_link(folder.join("a.pdf"), folder.join("hard.pdf")).unwrap();
    names.into_iter().chain(["hard.pdf"]).for_each(refused);
}

#[test]
fn a_later_page_counts_as_an_output() {
    let folder = &folder("pages");
    fs::write(folder.join("in-page2.svg"), UNIQUE).unwrap();
    for flags in [
        "-o w.svg --answers w-page2.svg",
        "-o w-page2.svg --answers w.svg",
        "-o in.svg in-page2.svg",
    ] {
        let line = format!("print puzzle.txt puzzle.txt --paper cropped {flags}");
        assert_refused(folder, &mut within(folder, &line), "same file");
    }
    // With one page there is no clash.
    let line = "print puzzle.txt -o w.svg --answers w-page2.svg";
    assert!(within(folder, line).output().unwrap().status.success());
}

#[test]
fn no_input_is_replaced() {
    let folder = &folder("inputs");
    symlink("puzzle.txt", folder.join("link.svg")).unwrap();
    fs::hard_link(folder.join("puzzle.txt"), folder.join("hard.dot")).unwrap();
    for line in [
        "print -o link.svg",
        "print -o new.pdf --answers link.svg",
        "compare --chart link.svg",
        "trace --algorithm hill-climb --chart link.svg",
        "trace --dot hard.dot",
    ] {
        let mut named = within(folder, &format!("{line} puzzle.txt"));
        assert_refused(folder, &mut named, "same file as the input puzzle.txt");
        let puzzle = File::open(folder.join("puzzle.txt")).unwrap();
        assert_refused(folder, within(folder, line).stdin(puzzle), "same file as standard input");
    }
    let mut font = within(folder, "print 3:f_6,a6a6a6 --font puzzle.txt -o link.svg");
    assert_refused(folder, &mut font, "same file as the font puzzle.txt");
}

#[test]
fn redirected_results_count_as_an_output() {
    let folder = &folder("redirected");
    for (line, results) in [
        ("compare puzzle.txt --csv --chart out.svg", "out.svg"),
        ("trace puzzle.txt --dot out.dot", "out.dot"),
    ] {
        let results = File::options().create(true).append(true).open(folder.join(results));
        assert_refused(folder, within(folder, line).stdout(results.unwrap()), "same file");
    }
}

#[test]
fn no_command_reads_its_own_results_or_notes() {
    let folder = &folder("appended");
    let puzzle =
        || File::options().read(true).append(true).open(folder.join("puzzle.txt")).unwrap();
    for command in ["solve", "solve --json", "grade", "explain", "convert", "compare --csv"] {
        let named = format!("{command} here/puzzle.txt");
        assert_refused(folder, within(folder, &named).stdout(puzzle()), "same file as the input");
        let mut piped = within(folder, command);
        assert_refused(folder, piped.stdin(puzzle()).stdout(puzzle()), "same file as standard in");
    }
    let output = within(folder, "solve puzzle.txt").stderr(puzzle()).output().unwrap();
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    assert!(fs::read_to_string(folder.join("puzzle.txt")).unwrap().contains("standard error"));

    let log = File::create(folder.join("log.txt")).unwrap();
    let mut logged = within(folder, "solve 3:f_6,a6a6a6");
    assert!(logged.stdout(log.try_clone().unwrap()).stderr(log).status().unwrap().success());
}

/// A limit on the size of files sends a signal in the middle of the writing, every time.
#[test]
fn a_signal_leaves_the_old_file_and_no_draft() {
    let folder = &folder("signalled");
    fs::write(folder.join("a.pdf"), "old").unwrap();
    let before = contents(folder);
    let script = "ulimit -c 0; ulimit -f 1; exec \"$0\" print puzzle.txt -o a.pdf";
    let mut shell = Command::new("sh");
    shell.args(["-c", script, env!("CARGO_BIN_EXE_cagework")]).current_dir(folder);
    assert_eq!(shell.output().unwrap().status.code(), None);
    assert_eq!(contents(folder), before);
}

#[test]
fn a_link_is_kept_and_its_target_is_written() {
    let folder = &folder("links");
    symlink("sub/next.svg", folder.join("link.svg")).unwrap();
    symlink("../target.svg", folder.join("sub/next.svg")).unwrap();
    for _dangling_then_not in 0..2 {
        assert!(within(folder, "print puzzle.txt -o link.svg").output().unwrap().status.success());
        assert!(folder.join("link.svg").is_symlink() && folder.join("sub/next.svg").is_symlink());
        assert!(fs::read_to_string(folder.join("target.svg")).unwrap().contains("<svg"));
        fs::write(folder.join("target.svg"), "old").unwrap();
    }
    for (name, target, cause) in
        [("loop.svg", "loop.svg", "loop"), ("lost.svg", "nowhere/a.svg", "does not exist")]
    {
        symlink(target, folder.join(name)).unwrap();
        let line = format!("print puzzle.txt -o first.svg --answers {name}");
        assert_refused(folder, &mut within(folder, &line), cause);
    }
}

#[test]
fn devices_and_pipes_may_be_shared() {
    let folder = &folder("devices");
    for (device, pages_seen) in [("null", 0), ("stdout", 2)] {
        let link = format!("{device}.svg");
        symlink(Path::new("/dev").join(device), folder.join(&link)).unwrap();
        let line = format!("print puzzle.txt -o {link} --answers ./{link}");
        let output = within(folder, &line).output().unwrap();
        assert!(output.status.success() && folder.join(link).is_symlink());
        assert_eq!(String::from_utf8_lossy(&output.stdout).matches("<svg").count(), pages_seen);
    }
}
