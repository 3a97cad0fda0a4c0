//! `cagework print`

use std::fs;

use crate::common::{MISTYPED, Run, TWELVE, UNIQUE, file, run};

/// Prints `input` over a scratch file that holds `old`, and returns the file's path.
fn print(name: &str, flags: &[&str], input: &str) -> (Run, String) {
    let path = file(name, "old");
    (run(&[&["print", "-o", &path], flags].concat(), input), path)
}

/// The lines of text on a page of SVG output, counted from 1. A later page's file is used up.
fn texts(path: &str, page: usize) -> Vec<String> {
    let later = path.replace(".svg", &format!("-page{page}.svg"));
    let svg = fs::read_to_string(if page == 1 { path } else { &later }).unwrap();
    let _ = fs::remove_file(later);
    let texts = svg.split("<text ").skip(1);
    texts.map(|text| text.split(['>', '<']).nth(1).unwrap().to_owned()).collect()
}

#[test]
fn a_worksheet_has_its_pages_and_answers() {
    let twelve = [UNIQUE; 12].join("\n");
    let (run, path) = print("week.pdf", &["--per-page", "4", "--solutions"], &twelve);
    assert_eq!((run.exit, run.stdout.as_str()), (0, ""));
    let pdf = String::from_utf8_lossy(&fs::read(path).unwrap()).replace(' ', "");
    assert!(pdf.starts_with("%PDF") && pdf.contains("/Count4") && pdf.contains("/FontFile2"));
}

#[test]
fn pupils_each_get_the_rules_and_the_key_is_kept_apart() {
    let key = file("key.svg", "old");
    let flags = ["--answers", &key, "--rules", "--name-line", "--per-page", "1"];
    let (run, path) = print("pupils.svg", &flags, &[UNIQUE; 2].join("\n"));
    assert_eq!(run.exit, 0);
    for page in [1, 2].map(|page| texts(&path, page).join(" ")) {
        assert!(
            page.contains("Name") && page.contains("once each") && !page.contains("2 1 3 1 3 2"),
            "{page}"
        );
    }
    let key = texts(&key, 1).join(" ");
    assert!(key.starts_with("Answers Puzzle 1") && key.ends_with("2 1 3 1 3 2 3 2 1"), "{key}");
}

#[test]
fn a_sheet_is_sorted_with_its_key_and_shows_its_seeds() {
    let made = |level, seed| {
        run(&["generate", "--size", "4", "--level", level, "--seed", seed], "").stdout
    };
    let input = [made("medium", "71"), made("beginner", "72"), made("easy", "71")].join("\n");
    let key = file("sorted-key.svg", "old");
    let (_, path) = print("sorted.svg", &["--sort", "--answers", &key], &input);
    let mut words = texts(&path, 1);
    words.retain(|text| text.starts_with(char::is_alphabetic));
    let expected = "Puzzle 1|Beginner|Puzzle 2|Easy|Puzzle 3|Medium|Seed 72, Seed 71";
    assert_eq!(words.join("|"), expected);
    assert_eq!(texts(&key, 1).last().unwrap(), "Seed 72, Seed 71");
}

#[test]
fn a_steps_technique_is_named_in_words() {
    let puzzle = run(&["generate", "--preset", "children", "--seed", "1"], "").stdout;
    let (_, path) = print("words.svg", &["--steps", "--paper", "a4", "--per-page", "6"], &puzzle);
    let words = texts(&path, 2);
    assert!(words.iter().any(|text| text == "Last cell" || text == "Single square"), "{words:?}");
}

#[test]
fn ten_pages_or_more_are_named_to_sort_in_order() {
    let (run, _) = print("many.svg", &["--per-page", "1"], &[UNIQUE; 10].join("\n"));
    run.assert_note("many-page02.svg to");
}

#[test]
fn a_lone_puzzle_is_just_its_grid() {
    let (run, path) = print("lone.svg", &["--solved"], UNIQUE);
    assert_eq!((run.exit, run.stderr.as_str()), (0, ""));
    assert_eq!(texts(&path, 1).join(" "), "3+ 1 8+ 3 3+ 2 1 3 1 3 2 3 2 1");

    let (_, path) = print("lone.PNG", &[], UNIQUE);
    let png = fs::read(path).unwrap();
    assert_eq!(&png[1..4], b"PNG");
    assert_eq!(png[16..24], [650u32.to_be_bytes(); 2].concat());
}

#[test]
fn a_title_stays_text_and_missing_glyphs_are_named() {
    let (run, path) = print("title.svg", &["--title", "<b>Ж & 数\x1b"], UNIQUE);
    assert_eq!(run.exit, 0);
    run.assert_note("cannot show 数 (U+6570); add a font that can with --font");
    assert_eq!(texts(&path, 1)[..3], ["&lt;b&gt;Ж &amp; 数", "Puzzle 1", "Beginner"]);
}

#[test]
fn doubtful_answers_say_so() {
    let (run, path) = print("doubt.svg", &["--solutions", TWELVE, "-"], MISTYPED);
    assert_eq!(run.exit, 1);
    run.assert_note("more than one solution");
    run.assert_note("no solution");
    run.assert_note("doubt-page2.svg");
    let answers = texts(&path, 2).join(" ");
    assert!(answers.contains("One of several solutions.") && answers.contains("has no solution."));
}

#[test]
fn a_bad_puzzle_is_reported_and_the_rest_are_printed() {
    let (run, path) = print("rest.svg", &[&file("not-a-puzzle.txt", "?"), "-"], UNIQUE);
    assert_eq!(run.exit, 2);
    run.assert_note("not-a-puzzle.txt");
    assert_eq!(texts(&path, 1).len(), 5);
}

#[test]
fn steps_come_with_their_text() {
    let (run, path) = print("steps.svg", &["--steps"], UNIQUE);
    assert_eq!(run.exit, 0);
    let first = texts(&path, 2).join(" ");
    assert!(first.contains("Step 1") && first.contains("r1c2"), "{first}");
}

#[test]
fn a_step_on_a_large_grid_has_marks_only_in_its_own_cells() {
    let digits_shown = |size: usize| {
        let (size_text, givens) = (size.to_string(), (size * size - 8).to_string());
        let puzzle =
            run(&["generate", "--size", &size_text, "--givens", &givens, "--seed", "1"], "");
        let (_, path) =
            print(&format!("large{size}.svg"), &["--steps", "--paper", "cropped"], &puzzle.stdout);
        let numbers = texts(&path, 2).into_iter().filter(|text| text.parse::<u8>().is_ok());
        // The first step places the givens, each under its clue. The lines have numbers too.
        numbers.count() - 2 * (size * size - 8) - 2 * size
    };
    assert_eq!([12, 13].map(digits_shown), [8 * 12, 0]);
}

#[test]
fn a_refused_run_leaves_the_file_alone() {
    let font = file("not-a-font.ttf", "words");
    for (name, flags, input, cause) in [
        ("kept.txt", &[][..], UNIQUE, "must end in .pdf"),
        ("kept.pdf", &["--per-page", "3"], UNIQUE, "1, 2, 4 or 6"),
        ("kept.pdf", &["--per-page", "2", "--paper", "cropped"], UNIQUE, "needs paper"),
        ("kept.pdf", &["--font", &font], UNIQUE, "not a TrueType"),
        ("kept.pdf", &["-", "--title", "Class", "2B"], UNIQUE, "needs quotes"),
        ("kept.pdf", &["--answers", "key.txt"], UNIQUE, "must end in .pdf"),
        ("kept.pdf", &[], "", "nothing was written"),
    ] {
        let (run, path) = print(name, flags, input);
        assert_eq!(run.exit, 2);
        run.assert_note(cause);
        assert_eq!(fs::read_to_string(path).unwrap(), "old");
    }
}
