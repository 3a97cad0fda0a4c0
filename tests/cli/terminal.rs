//! What people see in a terminal of 80 columns and 24 lines.

use std::fs::File;
use std::io::Read;

use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{Winsize, tcsetwinsize};

use crate::common::{command, file, run};

const COLUMNS: u16 = 80;
const LINES: u16 = 24;
const SIX: &str = "puzzles/six.txt";
/// Each 9×9 here has a hint of another length.
const NINES: &str = include_str!("nines.txt");

/// The lines of both streams, without their colours. None may be wider than the window.
#[track_caller]
fn shown_within(columns: u16, arguments: &[&str]) -> Vec<String> {
    let window = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    grantpt(&window).and_then(|()| unlockpt(&window)).unwrap();
    let name = ptsname(&window, Vec::new()).unwrap().into_string().unwrap();
    let terminal = File::options().read(true).write(true).open(name).unwrap();
    let size = Winsize { ws_col: columns, ws_row: LINES, ws_xpixel: 0, ws_ypixel: 0 };
    tcsetwinsize(&terminal, size).unwrap();

    let mut child = (command(arguments).env("CLICOLOR_FORCE", "1"))
        .stdout(terminal.try_clone().unwrap())
        .stderr(terminal)
        .spawn()
        .unwrap();
    let mut bytes = Vec::new();
    // Linux reports the end of the output as an error.
    let _ = File::from(window).read_to_end(&mut bytes);
    assert!(child.wait().unwrap().code().is_some_and(|exit| exit <= 3));

    let text = anstream::adapter::strip_str(str::from_utf8(&bytes).unwrap()).to_string();
    // A progress line is overwritten after a carriage return.
    let last_written = |line: &str| line.rsplit('\r').next().unwrap().to_owned();
    let lines: Vec<String> = text.lines().map(last_written).collect();
    let fits = |line: &String| line.chars().count() <= columns.into();
    assert!(!lines.is_empty() && lines.iter().all(fits), "{arguments:?}:\n{}", lines.join("\n"));
    lines
}

#[track_caller]
fn shown(arguments: &[&str]) -> Vec<String> {
    shown_within(COLUMNS, arguments)
}

/// The whole of a 9×9 grid must be on the screen once the shell's prompt has taken a line.
#[track_caller]
fn assert_grid_stays(lines: &[String]) {
    let screen = lines[lines.len().saturating_sub(usize::from(LINES) - 1)..].join("\n");
    assert!(screen.contains('┏') && screen.contains('┛'), "{screen}");
    assert!(screen.contains(" c9") && screen.matches('┃').count() >= 18, "{screen}");
}

#[test]
fn a_table_keeps_every_count_whole_at_any_width() {
    let algorithms = "advanced-backtrack:variables=largest-domain:values=lcv:model=all-different,\
        anneal:seed=18446744073709551615:iterations=10000000,brute-force";
    let arguments = ["compare", SIX, SIX, "--max-nodes", "2000", "--algorithms", algorithms];
    // Counts repeat exactly, and times do not.
    let counts = |text: &str| {
        let words: Vec<&str> = text.split_whitespace().collect();
        let is_count = |pair: &&[&str]| {
            pair[0].replace(',', "").parse::<u64>().is_ok() && !["µs", "ms", "s"].contains(&pair[1])
        };
        words.windows(2).filter(is_count).map(|pair| pair[0].to_owned()).collect::<Vec<_>>()
    };
    let piped = counts(&run(&arguments, "").stdout);
    assert!(piped.contains(&"2,000".to_owned()));
    for columns in [COLUMNS, 60, 40] {
        let seen = counts(&shown_within(columns, &arguments).join("\n"));
        assert!(piped.iter().all(|count| seen.contains(count)), "{columns}: {seen:?}");
    }
}

#[test]
fn a_9x9_hint_keeps_its_grid_on_the_screen() {
    let path = file("terminal-hint.txt", NINES);
    let hint = |puzzle: &str, strength: &str| {
        let lines =
            shown(&["hint", &path, "--puzzle", puzzle, "--strength", strength, "--timeout=600"]);
        assert_grid_stays(&lines);
        lines
    };
    let (under, beside, above) = (hint("1", "3"), hint("2", "3"), hint("3", "3"));
    assert!(under.len() < LINES.into() && under.last().unwrap().starts_with("Write "));
    assert!(beside.len() < LINES.into() && beside[0].contains("c9") && beside[0].contains("1. ["));
    assert!(above[above.len() - 21].starts_with("Write "));
    for strength in ["1", "2"] {
        assert!(hint("2", strength).len() < LINES.into());
    }
}

#[test]
fn mistakes_and_diagnoses_keep_their_grid_too() {
    let first = NINES.lines().next().unwrap();
    let ones = file("terminal-ones.txt", "111111111\n".repeat(9));
    let puzzle = file("terminal-first.txt", first);
    for name in ["hint", "check"] {
        assert_grid_stays(&shown(&[name, &puzzle, "--grid", &ones]));
    }
    let mistyped = file("terminal-mistyped.txt", first.replace("m378", "m379"));
    assert_grid_stays(&shown(&["solve", &mistyped, "--diagnose"]));
}

#[test]
fn a_small_grid_keeps_a_line_for_its_clues() {
    assert!(shown(&["hint", "puzzles/four.txt"]).iter().any(|line| line.contains("┃12×")));
}

#[test]
fn no_command_is_wider_than_the_window() {
    for arguments in [
        &["explain", "puzzles/four.txt", "--grids"][..],
        &["explain", "--techniques"],
        &["solve", "puzzles/typo.txt"],
        &["prune", "puzzles/four.txt", "--rank", "--repeats", "1"],
        &["trace", SIX, "--algorithm", "forward-check", "--grids", "--max-events", "200"],
        &["solve", "--algorithm", "quick"],
        &["generate", "--preset", "children", "--level", "hard"],
    ] {
        shown(arguments);
    }
}

#[test]
fn no_example_in_the_help_is_wrapped() {
    let listed = shown(&["--help"]).into_iter().skip_while(|line| line != "Commands:").skip(1);
    let names =
        listed.map_while(|line| Some(line.strip_prefix("  ")?.split(' ').next()?.to_owned()));
    for name in names.filter(|name| name != "help") {
        let examples = |columns| -> Vec<String> {
            let lines = shown_within(columns, &[&name, "--help"]).into_iter();
            lines.skip_while(|line| line != "Examples:").collect()
        };
        assert_eq!(examples(COLUMNS), examples(200), "{name}");
    }
}
