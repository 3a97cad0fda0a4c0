use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use rustybuzz::Face;

use super::page::{Page, Text};
use super::typesetter::{DIGIT_HEIGHT, Style, Typesetter};
use super::*;
use crate::{Cell, Digits, Line, Op, Puzzle};

/// Each column is a cage with this clue.
fn columns(size: usize, op: Op, target: i64) -> Puzzle {
    let cages = (0..size).map(|column| (0..size).map(move |row| (row, column)));
    cages.fold(Puzzle::builder(size), |all, cells| all.cage(op, target, cells)).build().unwrap()
}

fn words(page: &Page) -> Vec<&str> {
    page.texts.iter().map(|text| text.shaped.text.as_str()).collect()
}

/// Left, top, right and bottom, for text as tall as a digit.
fn bounds(text: &Text) -> [f32; 4] {
    let top = text.baseline - text.pen.size * DIGIT_HEIGHT;
    [text.left(), top, text.left() + text.width(), text.baseline]
}

#[track_caller]
fn assert_tidy(page: &Page) {
    for (index, text) in page.texts.iter().enumerate() {
        let ([left, top, right, bottom], said) = (bounds(text), &text.shaped.text);
        assert!(text.pen.size > 0.0 && left >= 0.0 && top >= 0.0, "{said}");
        assert!(right <= page.width && bottom <= page.height, "{said} is off the page");
        for other in &page.texts[..index] {
            let [l, t, r, b] = bounds(other);
            let is_apart = right <= l || r <= left || bottom <= t || b <= top;
            assert!(is_apart, "{said} is over {}", other.shaped.text);
        }
    }
}

#[test]
fn no_text_overlaps_or_leaves_the_page() {
    for size in [2, 6, 9] {
        let puzzle = columns(size, Op::Multiply, 362_880);
        let picture = Picture::new(&puzzle)
            .candidates(|_| puzzle.digits().values())
            .placed(&[(Cell::new(0, 0), 2)])
            .marked_lines(&[Line::Row(0), Line::Column(99)])
            .marked(&[Cell::new(99, 0)])
            .heading("Puzzle 1000")
            .note("Beginner")
            .caption("Some words that need more than one line.");
        for paper in [Paper::A4, Paper::Letter, Paper::SixByNine, Paper::Cropped] {
            for &per_page in PerPage::ALL {
                let book = Book::new().paper(paper).per_page(per_page).title("Long".repeat(30));
                let book = book.rules(true).name_line(true).puzzles(vec![picture.clone(); 6]);
                book.draw().pages.iter().take(2).for_each(assert_tidy);
            }
        }
    }
}

#[test]
fn a_six_digit_clue_fits_its_cell_and_walls_are_bold() {
    for size in [3, 9, 17] {
        let puzzle = columns(size, Op::Multiply, 888_888);
        let document = Book::new().puzzles([Picture::new(&puzzle)]).draw();
        let page = &document.pages[0];
        let [thin, walls] = &page.strokes[..] else { panic!("two kinds of line") };
        assert!(walls.width >= 5.0 * thin.width);
        assert_eq!((walls.segments.len(), thin.segments.len()), (size + 3, size - 1));
        let [left, _, right, _] = walls.segments[0];
        assert!(
            bounds(&page.texts[0])[2] < left + (right - left) / size as f32 - walls.width / 2.0
        );
        assert!(document.smallest_clue().unwrap() > 5.0);
    }
}

#[test]
fn a_long_caption_takes_a_page_and_loses_no_word() {
    let puzzle = columns(4, Op::Add, 10);
    let (short, long) = (Picture::new(&puzzle), Picture::new(&puzzle).caption("why ".repeat(3000)));
    let document = Book::new().puzzles([short.clone(), long, short]).draw();
    assert_eq!(document.page_count(), 3);
    assert_eq!(words(&document.pages[1]).concat().matches("why").count(), 3000);
    assert_tidy(&document.pages[1]);
}

#[test]
fn a_book_opens_with_the_rules_and_its_gutter_changes_sides() {
    let puzzle = columns(4, Op::Add, 10);
    let book = Book::new().paper(Paper::SixByNine).rules(true).puzzles([Picture::new(&puzzle)]);
    let has_grid: Vec<_> =
        book.draw().pages.iter().map(|page| words(page).contains(&"10+")).collect();
    assert_eq!(has_grid, [false, true]);
    let lefts = [0, 1, 2].map(|page| Paper::SixByNine.sheet(page).unwrap().2.x);
    assert_eq!(lefts, [63.0, 36.0, 63.0]);
}

#[test]
fn rules_cover_only_what_is_used() {
    let text = rules::rules(&[&columns(4, Op::Add, 10)]);
    assert!(text.contains("digits 1, 2, 3 and 4") && text.contains("+ means"));
    assert!(!text.contains(['−', '×', '÷', '?']));
    assert!(rules::rules(&[&columns(2, Op::Subtract, 1)]).contains("smaller digit from"));
    assert!(rules::rules(&[&columns(3, Op::Subtract, 0)]).contains("take away the rest"));
}

#[test]
fn rules_name_the_digits_of_each_size() {
    let text = rules::rules(&[&columns(4, Op::Add, 10), &columns(3, Op::Add, 6)]);
    assert!(text.contains("1, 2 and 3 in a 3×3 grid; 1, 2, 3 and 4 in a 4×4 grid."), "{text}");
    assert!(rules::rules(&[&columns(12, Op::Add, 78)]).contains("digits 1 to 12"));
}

#[test]
fn the_worked_cage_has_an_operator_of_the_sheet() {
    for (op, clue, sum) in [
        (Op::Add, "5+", "3 + 2 = 5"),
        (Op::Subtract, "1−", "3 − 2 = 1"),
        (Op::Multiply, "6×", "3 × 2 = 6"),
        (Op::Divide, "2÷", "4 ÷ 2 = 2"),
        (Op::Hidden, "5?", "3 + 2 = 5"),
    ] {
        let text = example::Example::of(&[&columns(4, op, 1)]).unwrap().words();
        assert!(text.contains(clue) && text.replace('\u{a0}', " ").contains(sum), "{text}");
    }
}

#[test]
fn fifty_answers_take_five_pages_of_a_book() {
    for size in [4, 6, 9] {
        let puzzle = columns(size, Op::Add, 10);
        let rows = vec![vec![Some(1); size]; size];
        let answer = Picture::new(&puzzle).grid(&crate::Grid::from_rows(rows).unwrap());
        let answers = vec![answer.heading("Puzzle 50").footnote("Seed 7"); 50];
        let document = Book::new().paper(Paper::SixByNine).title("A book").answers(answers).draw();
        assert_eq!(document.page_count(), 5);
        assert_tidy(&document.pages[0]);
        assert!(document.pages[0].texts.iter().all(|text| text.pen.size >= 7.0));
        assert_eq!(words(&document.pages[0]).iter().filter(|&&word| word == "Seed 7").count(), 1);
    }
}

#[test]
fn odd_digits_are_listed_and_split_cages_are_lettered() {
    let puzzle = Puzzle::builder(2)
        .digits(Digits::new([-1, 5]).unwrap())
        .cage(Op::Add, -2, [(0, 0), (1, 1)])
        .cage(Op::Add, 10, [(0, 1), (1, 0)]);
    let document = Picture::new(&puzzle.build().unwrap()).draw();
    assert_eq!(words(&document.pages[0]), ["−2+ A", "A", "10+ B", "B", "Digits: −1, 5"]);
}

#[test]
fn a_candidate_keeps_its_place_and_is_struck_through() {
    let puzzle = columns(4, Op::Add, 10);
    let place = |picture: Picture| {
        let page = picture.draw().pages.remove(0);
        let four = page.texts.iter().rfind(|text| text.shaped.text == "4").unwrap();
        (bounds(four), page.strokes.len())
    };
    let (all, kinds) = place(Picture::new(&puzzle).candidates(|_| [1, 2, 3, 4]));
    let struck = Picture::new(&puzzle).candidates(|_| []).crossed_out(&[(Cell::new(3, 3), 4)]);
    assert_eq!(place(struck), (all, kinds + 1));
}

#[test]
fn right_to_left_text_runs_from_the_right() {
    let fonts = Font::built_in();
    for text in ["שלום עולם", "مرحبا שלום"] {
        let line = Typesetter::new(&fonts).line(text, Style::Heading);
        let glyphs = line.runs.iter().flat_map(|run| &run.glyphs);
        assert!(glyphs.rev().map(|glyph| glyph.source.start).is_sorted(), "{text}");
    }
}

#[test]
fn an_svg_carries_just_its_glyphs_with_their_licence() {
    let svg = Picture::new(&columns(2, Op::Divide, 2)).draw().svg(0).unwrap();
    assert!(svg.contains(">2÷</text>") && svg.contains("Bitstream") && svg.len() < 16_000);
    let encoded = svg.split("base64,").nth(1).unwrap().split(')').next().unwrap();
    let file = BASE64_STANDARD.decode(encoded).unwrap();
    let face = Face::from_slice(&file, 0).unwrap();
    assert!(face.glyph_bounding_box(face.glyph_index('÷').unwrap()).is_some());
    assert_eq!(face.glyph_index('7'), None);
    // The sanitiser in Firefox and Chromium drops a font that lacks any of these.
    for tag in [b"cmap", b"head", b"hhea", b"hmtx", b"maxp", b"name", b"OS/2", b"post"] {
        let tag = rustybuzz::ttf_parser::Tag::from_bytes(tag);
        assert!(face.raw_face().table(tag).is_some(), "{tag}");
    }
}

#[test]
fn a_users_font_sets_the_words_and_supplies_missing_glyphs() {
    let puzzle = columns(2, Op::Add, 3);
    let book = Book::new().title("A 𝐀").puzzles([Picture::new(&puzzle)]);
    assert_eq!(book.draw().missing_characters(), ['𝐀']);
    let document = book.font(Font::new(dejavu::serif::bold().to_vec()).unwrap()).draw();
    assert_eq!(document.missing_characters(), []);
    let fonts = document.pages[0].texts.iter().map(|text| text.shaped.runs[0].font);
    assert_eq!(fonts.collect::<Vec<_>>(), [2, 1, 1]);
    assert_eq!(document.pdf().unwrap(), document.pdf().unwrap());
}

#[test]
fn an_empty_book_makes_no_file() {
    let document = Book::new().draw();
    assert_eq!(document.pdf(), Err(PrintError::NoSuchPage));
    assert_eq!(document.png(0), Err(PrintError::NoSuchPage));
}
