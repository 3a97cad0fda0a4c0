//! Redraws the pictures of docs/techniques.md, and brings the step under each up to date.
//!
//! Run it with `cargo run --example technique_pictures`.

use std::error::Error;
use std::fs::{self, File};
use std::path::Path;

use cagework::Puzzle;
use cagework::explain::{self, Candidates, Options, Step, Technique};
use cagework::format::{ReadOptions, Reader};
use cagework::render::Picture;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page_path = root.join("docs/techniques.md");
    let mut page: Vec<String> = fs::read_to_string(&page_path)?.lines().map(Into::into).collect();
    for entry in Reader::new(File::open(root.join("puzzles/techniques.txt"))?, ReadOptions::new()) {
        let puzzle = entry?.into_puzzle();
        let technique: Technique = puzzle.id().unwrap_or_default().parse()?;
        let (marks, step) = first_use(&puzzle, technique)?;
        let picture = Picture::new(&puzzle)
            .grid(marks.grid())
            .candidates(|cell| marks.at(cell))
            .marked(step.cells())
            .marked_lines(step.lines())
            .crossed_out(step.removed())
            .placed(step.placed());
        let file = format!("pictures/{technique}.svg");
        fs::write(root.join("docs").join(&file), picture.draw().svg(0)?)?;

        let quote = (page.iter_mut().skip_while(|line| !line.contains(&file)))
            .find(|line| line.starts_with('>'))
            .ok_or(format!("docs/techniques.md needs {file}, with a quotation under it"))?;
        *quote = format!("> {}", step.text());
    }
    Ok(fs::write(page_path, page.join("\n") + "\n")?)
}

/// The first step that uses `technique`, and the marks just before it.
fn first_use(puzzle: &Puzzle, technique: Technique) -> Result<(Candidates, Step)> {
    let mut marks = Candidates::new(puzzle, &puzzle.empty_grid());
    for step in explain::explain(puzzle, &Options::new())?.steps() {
        if step.technique() == technique {
            return Ok((marks, step.clone()));
        }
        marks.apply(step);
    }
    Err(format!("the puzzle for {technique} does not use it").into())
}
