//! Writing puzzles, and serde.

use super::*;

#[test]
fn a_saved_game_survives_text_and_binary_serde() {
    type Save = (Puzzle, Grid, Cell, Clue, Digits, Level, Grade);
    let (puzzle, cell) = (example(), Cell::new(1, 2));
    let mut grid = puzzle.empty_grid();
    grid.set(cell, Some(1));
    let grade = explain::grade(&puzzle, &explain::Options::new()).unwrap();
    let (clue, digits) = (puzzle.cage_at(cell).clue(), puzzle.digits().clone());
    let save: Save = (puzzle, grid, cell, clue, digits, grade.level(), grade);
    let text = serde_json::to_string(&save).unwrap();
    assert!(text.contains(r#"[1,2],{"op":"/","target":3},[1,2,3],"beginner""#), "{text}");
    assert_eq!(serde_json::from_str::<Save>(&text).unwrap(), save);
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&save).unwrap()), Ok(save));
}

#[test]
fn a_puzzle_is_parsed_and_deserialised_by_the_usual_traits() {
    assert_eq!(LETTERS.parse(), Ok(example()));
    let list: Vec<Puzzle> = serde_json::from_str(&format!("[{JSON}]")).unwrap();
    assert_eq!(list, [example()]);
    let error = serde_json::from_str::<Puzzle>(&JSON.replace("[2,2]", "[2,0]")).unwrap_err();
    assert!(error.to_string().starts_with("r3c1 is in two cages"), "{error}");
}

#[test]
fn writers_give_the_usual_text_or_refuse() {
    let written = |format| format::write(&example(), format).unwrap();
    assert_eq!(written(Format::Letters), LETTERS);
    assert_eq!(written(Format::Json).trim_end(), JSON);
    assert_eq!(written(Format::Keen).trim_end(), KEEN);
    let hidden = parse("AA\nBB\nA:3? B:2?").unwrap();
    for format in [Format::Keen, Format::Lists, Format::Regions] {
        assert!(format::write(&hidden, format).unwrap_err().to_string().contains("json"));
    }
}
