//! The README's examples, run as they are written in a folder that holds only `puzzles/`.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::json;

use crate::common::{self, Run};

const README: &str = include_str!("../../README.md");
/// These build the project, so `.ci/run` and `release/check` run them.
const BUILDS: [&str; 2] = ["cargo test", "cargo install --locked --path ."];

fn blocks(language: &str) -> impl Iterator<Item = &'static str> {
    README.split("```").skip(1).step_by(2).filter_map(move |block| block.strip_prefix(language))
}

/// The lines of the shell blocks, and the commands that stand within a sentence.
fn commands() -> impl Iterator<Item = &'static str> {
    let prose = README.split("```").step_by(2);
    let quoted = prose.flat_map(|text| text.split('`').skip(1).step_by(2));
    blocks("sh").flat_map(str::lines).chain(quoted.filter(|code| code.starts_with("cargo run ")))
}

fn folder_with_puzzles() -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("readme");
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(folder.join("puzzles")).unwrap();
    for file in fs::read_dir("puzzles").unwrap().map(|entry| entry.unwrap().path()) {
        if file.is_file() {
            fs::copy(&file, folder.join(&file)).unwrap();
        }
    }
    folder
}

/// The arguments of each command in a pipeline.
fn stages(words: &[String]) -> Vec<Vec<&str>> {
    let arguments = |stage: &'_ [String]| match stage {
        [program, ..] if program == "cagework" => 1,
        _ if stage.join(" ").starts_with("cargo run --release -- ") => 4,
        _ => panic!("this is not a cagework command: {stage:?}"),
    };
    let stages = words.split(|word| word == "|");
    stages.map(|stage| stage[arguments(stage)..].iter().map(String::as_str).collect()).collect()
}

fn run_pipeline(stages: &[Vec<&str>], folder: &Path) -> Run {
    let nothing = Run { exit: 0, stdout: String::new(), stderr: String::new() };
    stages.iter().fold(nothing, |before, arguments| {
        assert_eq!(before.exit, 0, "{before:?}");
        common::finish(
            common::command(arguments).current_dir(folder).spawn().unwrap(),
            before.stdout,
        )
    })
}

#[test]
fn every_example_command_works() {
    let folder = folder_with_puzzles();
    let lines = commands().map(|line| shlex::split(line).unwrap());
    for words in lines.filter(|words| !words.is_empty() && !BUILDS.contains(&&*words.join(" "))) {
        let (pipeline, saved_as) = match &words[..] {
            [pipeline @ .., arrow, file] if arrow == ">" => (pipeline, Some(file)),
            pipeline => (pipeline, None),
        };
        let stages = stages(pipeline);
        if stages == [["serve"]] {
            // The test's own server differs only in taking a free port.
            #[cfg(feature = "web")]
            assert_eq!(crate::serve::client::Server::start().get("/").code, 200);
            continue;
        }
        let run = run_pipeline(&stages, &folder);
        if let Some(file) = saved_as {
            fs::write(folder.join(file), &run.stdout).unwrap();
        }
        let is_faulty = words.iter().any(|word| word.contains("typo"));
        assert_eq!(run.exit, i32::from(is_faulty), "{words:?}: {run:?}");
        match words.iter().skip_while(|word| *word != "-o").nth(1) {
            Some(file) => assert!(fs::read(folder.join(file)).unwrap().starts_with(b"%PDF")),
            None if is_faulty => run.assert_note("change"),
            None => assert!(!run.stdout.is_empty(), "{words:?}"),
        }
    }
    assert!(["week.pdf", "class.pdf", "key.pdf"].iter().all(|file| folder.join(file).exists()));
}

/// If the hint has changed for the better, remake the picture with `examples/readme_picture.js`.
#[test]
fn the_photo_gives_the_hint_in_the_picture() {
    let reading = &common::run(&["scan", "--json", "puzzles/photo.jpg"], "").json()[0];
    for trouble in ["doubts", "unclear", "unclear_marks"] {
        assert_eq!(reading[trouble], json!([]), "{trouble}");
    }
    let hint = common::run(&["hint", "puzzles/photo.jpg"], "");
    for row in [
        "2 (1,3) (1,3) 5 4",
        "(3,4) (3,4) (1,2) (1,2) 5",
        "(3,4,5) (3,4,5) . (1,2,4) .",
        "(3,4,5) . . . .",
        "1 (4,5) (4,5) (2,3) (2,3)",
    ] {
        hint.assert_note(row);
    }
    assert!(hint.stdout.contains("your marks ruled it out"), "{hint:?}");
    assert!(hint.stdout.ends_with("Write 2 in r4c2.\n"), "{hint:?}");
}

#[test]
fn the_puzzle_shown_is_the_file_named() {
    let shown = common::run(&["convert"], blocks("text").next().unwrap());
    assert_eq!(shown.exit, 0);
    assert_eq!(shown.stdout, common::run(&["convert", "puzzles/four.txt"], "").stdout);
}

#[test]
fn every_docs_page_is_listed_and_every_link_leads_somewhere() {
    let docs = fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path());
    let pages: Vec<PathBuf> = docs.filter(|path| path.is_file()).collect();
    for page in &pages {
        assert!(README.contains(&format!("(docs/{})", page.file_name().unwrap().display())));
    }
    for page in pages.into_iter().chain(["README.md", "ARCHITECTURE.md"].map(PathBuf::from)) {
        for after in fs::read_to_string(&page).unwrap().split("](").skip(1) {
            let file = after.split([')', '#']).next().unwrap();
            let exists = file.is_empty() || page.with_file_name(file).exists();
            assert!(exists || file.starts_with("https://"), "{}: {file}", page.display());
        }
    }
}
