//! What every command shares: batches, pipes, errors, colour and help.

use std::io::{BufRead, BufReader, Write};

use crate::common::{SOLUTION, TWELVE, UNIQUE, command, file, finish, one_cage, run};

#[test]
fn output_keeps_input_order_on_any_number_of_threads() {
    let ids: Vec<String> = (0..3_000).map(|number| number.to_string()).collect();
    // A large puzzle in a block of small ones makes its worker hand the rest back.
    let size = |number: usize| if number % 700 == 699 { 10 } else { 1 + number % 3 };
    let input: String =
        ids.iter().enumerate().map(|(number, id)| one_cage(size(number), id)).collect();
    for threads in ["1", "2", "9"] {
        assert_eq!(
            run(&["convert", "--to", "json", "--threads", threads], &input).column("id"),
            ids
        );
    }
}

#[test]
fn a_bad_puzzle_keeps_its_place_and_the_batch_goes_on() {
    let solved = run(&["solve", "--json"], format!("{TWELVE}\n3:f_6,a6a6\n{TWELVE}\n"));
    assert_eq!(solved.column("status"), ["multiple", "error", "multiple"]);
    assert!(solved.json()[1]["message"].as_str().unwrap().starts_with("<stdin>:2:"));
    assert_eq!(solved.exit, 2);
}

#[test]
fn an_error_shows_the_place_the_line_and_a_caret() {
    let path = file("streams-caret.txt", format!("{TWELVE}\n3:f_6,a6q6a6\n"));
    let refused = run(&["convert", &path], "");
    refused.assert_note(&format!("error: {path}:2:9: "));
    refused.assert_note("\n  2 | 3:f_6,a6q6a6\n    |         ^\n");
}

#[test]
fn missing_empty_and_unreadable_inputs_are_bad_input() {
    for (input, cause) in
        [("no-such-file", "cannot open it"), (".", "directory"), ("-", "no puzzle")]
    {
        let refused = run(&["solve", input], "");
        assert_eq!((refused.exit, refused.stdout.as_str()), (2, ""), "{input}");
        refused.assert_note(cause);
    }
}

#[test]
fn each_line_of_a_pipe_is_answered_before_the_next_is_sent() {
    for threads in ["1", "3"] {
        let mut child = command(&["solve", "--json", "--threads", threads]).spawn().unwrap();
        let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
        for _ in 0..100 {
            writeln!(child.stdin.as_mut().unwrap(), "{TWELVE}").unwrap();
            assert!(answers.next().unwrap().unwrap().contains("multiple"));
        }
        assert_eq!(finish(child, "").exit, 0);
    }
}

#[test]
fn a_quick_answer_is_not_held_behind_an_endless_search() {
    let path = file("streams-endless.jsonl", one_cage(2, "quick") + &one_cage(9, "endless"));
    let mut child =
        command(&["solve", "--json", "--count", "--threads", "1", &path]).spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(first.unwrap().unwrap().contains("quick"));
}

#[test]
fn a_closed_pipe_is_quiet() {
    for arguments in [&["solve", "--json"][..], &["convert"], &["--help"]] {
        let (_, closed) = std::io::pipe().unwrap();
        let child = command(arguments).stdout(closed).spawn().unwrap();
        let ended = finish(child, format!("{TWELVE}\n").repeat(20_000));
        assert_eq!((ended.exit, ended.stderr.as_str()), (0, ""), "{arguments:?}");
    }
}

#[test]
fn results_survive_a_closed_standard_error() {
    let (_, closed) = std::io::pipe().unwrap();
    let child = command(&["solve", "no-such-file", "-"]).stderr(closed).spawn().unwrap();
    let ended = finish(child, UNIQUE);
    assert_eq!((ended.exit, ended.stdout.as_str()), (2, SOLUTION));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let ended = finish(command(&["solve"]).stdout(full).spawn().unwrap(), UNIQUE);
    assert_eq!(ended.exit, 2);
    ended.assert_note("standard output: cannot write it");
}

#[test]
fn users_text_cannot_steer_the_terminal() {
    let text = "a\x1b[2J\u{9b}b";
    let puzzle = one_cage(2, text);
    for ended in [
        run(&["solve", text], ""),
        run(&["solve", "--json", text], ""),
        run(&["solve", "--limit", text], ""),
        run(&["solve"], &puzzle),
        run(&["solve", "--json"], &puzzle),
        run(&["solve"], format!("3:f_6,{text}")),
    ] {
        assert!(!(ended.stdout + &ended.stderr).contains(['\x1b', '\u{9b}']), "{}", ended.stderr);
    }
    assert_eq!(run(&["solve", "--json"], &puzzle).column("id"), [text]);
}

#[test]
fn no_color_turns_colour_off() {
    let has_colour = |no_color: &str| {
        let mut command = command(&["solve", "no-such-file"]);
        command.env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color);
        finish(command.spawn().unwrap(), "").stderr.contains('\x1b')
    };
    assert!(has_colour("") && !has_colour("1"));
}

#[test]
fn every_commands_help_has_an_example() {
    let help = run(&["--help"], "").stdout;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names: Vec<&str> = (listed.take_while(|line| !line.is_empty()))
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|name| !["", "help"].contains(name))
        .collect();
    assert!(names.contains(&"solve"));
    for name in names {
        let help = run(&[name, "--help"], "").stdout;
        let (_, examples) = help.split_once("Example").expect(name);
        assert!(examples.contains(&format!("cagework {name}")), "{name}");
    }
}
