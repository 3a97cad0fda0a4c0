//! `cagework hint`, end to end.

use crate::common::{Run, SOLUTION, UNIQUE, file, run};
use serde_json::json;

fn hint(name: &str, grid: &str, flags: &[&str]) -> Run {
    run(&[&["hint", "--grid", &file(name, grid)], flags].concat(), UNIQUE)
}

#[test]
fn following_hints_solves_the_puzzle() {
    let mut rows = vec![vec![".".to_owned(); 3]; 3];
    let text =
        |rows: &[Vec<String>]| rows.iter().map(|row| row.join(" ") + "\n").collect::<String>();
    assert_eq!(run(&["hint"], UNIQUE).stdout, hint("hint-follow.txt", &text(&rows), &[]).stdout);
    while text(&rows).contains('.') {
        let line = &hint("hint-follow.txt", &text(&rows), &["--json"]).json()[0];
        assert_eq!(json!([line["mistakes"], line["solved"]]), json!([[], false]));
        assert!(line["where"].is_string() && line["technique"].is_string());
        let last = line["steps"].as_array().unwrap().last().unwrap();
        let (row, column, digit): (usize, usize, i64) =
            serde_json::from_value(last["placed"][0].clone()).unwrap();
        assert_eq!(std::mem::replace(&mut rows[row][column], digit.to_string()), ".");
    }
    assert_eq!(text(&rows), SOLUTION);
}

#[test]
fn wrong_digits_come_first_even_if_they_break_no_rule_yet() {
    let grid = ". 1 .\n. 2 .\n. . 2\n";
    let json = hint("hint-wrong.txt", grid, &["--json"]);
    let line = &json.json()[0];
    assert_eq!(
        json!([json.exit, line["mistakes"], line["steps"]]),
        json!([1, [[1, 1], [2, 2]], []])
    );
    let text = hint("hint-wrong.txt", grid, &[]);
    assert_eq!((text.exit, text.stdout.as_str()), (1, "2 digits are wrong: r2c2, r3c3.\n"));
}

#[test]
fn only_the_strongest_hint_gives_the_digit() {
    // With r2c2 left, and no clue of 3 in its cage, a 3 in the output can only be its digit.
    let [place, technique, full] = ["1", "2", "3"].map(|strength| {
        hint("hint-weak.txt", "2 1 3\n1 . 2\n3 2 1\n", &["--strength", strength]).stdout
    });
    assert!(place.starts_with("Look at ") && !place.contains("technique"), "{place}");
    assert!(technique.starts_with(&place) && technique.contains("The technique is "));
    assert!(!technique.replace("r1c3", "").contains('3'), "{technique}");
    assert!(full.starts_with("1. [") && full.ends_with("Write 3 in r2c2.\n"), "{full}");
    assert_eq!(run(&["hint", "--strength", "4"], UNIQUE).exit, 2);
}

#[test]
fn a_solved_grid_is_told_so() {
    let text = hint("hint-solved.txt", SOLUTION, &[]);
    assert_eq!((text.exit, text.stdout.as_str()), (0, "Solved. Every digit is right.\n"));
    let line = &hint("hint-solved.txt", SOLUTION, &["--json"]).json()[0];
    assert_eq!(json!([line["solved"], line["mistakes"], line["steps"]]), json!([true, [], []]));
}

#[test]
fn a_grid_of_another_size_is_bad_input() {
    let refused = hint("hint-small.txt", "1 2\n2 1\n", &["--json"]);
    assert_eq!((refused.exit, refused.column("status")), (2, vec!["error".to_owned()]));
}

#[test]
fn a_game_that_keen_saved_brings_its_own_digits_and_a_remark_is_noted() {
    let saved = "SAVEFILE:41:Simon Tatham's Portable Puzzle Collection\nGAME    :4:Keen\n\
        CPARAMS :3:3de\nDESC    :19:a_3aa_a_,a3d3s1a3m2\nSTATEPOS:1:2\nMOVE    :6:R2,0,1\n\n\
        Where did I go wrong?\n";
    let hinted = run(&["hint", "--json"], saved);
    assert_eq!(hinted.json()[0]["mistakes"], json!([[0, 2]]));
    hinted.assert_note("line 8 is not part of a puzzle");
    run(&["solve"], saved).assert_note("line 8 is not part of a puzzle");
}

/// A 3×3 game that Keen saved after these moves. Its first row is 1 2 3.
fn saved_after(moves: &[&str]) -> String {
    let records: String = moves.iter().map(|record| format!("{record}\n")).collect();
    format!(
        "SAVEFILE:41:Simon Tatham's Portable Puzzle Collection\nGAME    :4:Keen\nCPARAMS :3:3de\n\
         DESC    :19:a_3aa_a_,a3d3s1a3m2\nSTATEPOS:1:{}\n{records}",
        moves.len() + 1
    )
}

#[test]
fn a_saved_game_brings_its_pencil_marks_as_the_input_and_as_the_grid() {
    let (one, all) = ("MOVE    :6:P2,0,1", "MOVE    :1:M");
    let three = "MOVE    :6:P2,0,3";
    for (moves, is_bad) in [
        (&[one][..], true),
        (&[one, one], false),
        (&[one, three], false),
        (&[one, "MOVE    :6:R2,0,0"], false),
        (&[one, all], false),
        (&[all, three], true),
        (&[one, "RESTART :19:a_3aa_a_,a3d3s1a3m2"], false),
    ] {
        let saved = saved_after(moves);
        let expected = if is_bad { json!([[0, 2]]) } else { json!([]) };
        for arguments in
            [&["hint", "--json"][..], &["hint", "--json", "3:a_3aa_a_,a3d3s1a3m2", "--grid", "-"]]
        {
            assert_eq!(
                run(arguments, saved.as_str()).json()[0]["bad_marks"],
                expected,
                "{moves:?}"
            );
        }
    }
}

#[test]
fn marks_that_leave_out_their_digit_are_named_and_are_no_mistake() {
    for marks in ["(1,3)", "(13)", "{1 3}", "13", "(3)"] {
        let grid = format!("{marks} (1,2) .\n. . .\n. . .\n");
        let json = hint("hint-bad-marks.txt", &grid, &["--json"]);
        let line = &json.json()[0];
        assert_eq!(
            json!([json.exit, line["bad_marks"], line["mistakes"]]),
            json!([0, [[0, 0]], []])
        );
    }
    let text = hint("hint-bad-marks.txt", "(3) . .\n. . .\n. . .\n", &[]);
    assert!(text.exit == 0 && text.stdout.contains("marks in r1c1 leave out its digit"));
}

#[test]
fn a_far_digit_gets_one_elimination_only_from_a_player_with_marks() {
    let puzzle = "aaabbc\nddeefc\ndgggfc\nhijfff\nhijkkl\nmmjnnl\n\
        a:9+ b:1- c:10+ d:11+ e:12x f:60x g:90x h:4- i:24x j:10+ k:5+ l:6+ m:1- n:1-\n";
    let last_line = |corner: &str| {
        let grid = file(
            "hint-far.txt",
            format!("{corner}.....\n......\n.....1\n.....5\n......\n......\n"),
        );
        run(&["hint", "--grid", &grid], puzzle).stdout.lines().last().unwrap().to_owned()
    };
    assert!(last_line(".").starts_with("Write "));
    assert!(last_line("(1,2,3,4,5,6)").starts_with("Pencil ("));
}
