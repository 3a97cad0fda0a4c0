//! Seeded properties: what is written reads back, and no input makes the reader panic.

use rand::Rng;
use rand::seq::IndexedRandom;

use super::*;
use crate::testing::{FOUR_OPS, any_puzzle_or_typo, for_all_puzzles, planted, rng};
use crate::{Digits, Op, Puzzle};

fn read(bytes: &[u8]) -> Vec<Result<Entry, ReadError>> {
    Reader::new(bytes, ReadOptions::new()).collect()
}

fn puzzles(seeds: u64) -> impl Iterator<Item = Puzzle> {
    (0..seeds).map(|seed| {
        let largest = if seed % 10 < 2 { 32 } else { 5 };
        let rng = &mut rng(seed);
        let digits = Digits::standard(rng.random_range(1..=largest));
        match seed % 7 {
            0 => planted(rng, &digits, FOUR_OPS, 2).0,
            1 => planted(rng, &digits, &[Op::Add], 80).0,
            _ => any_puzzle_or_typo(seed, 1..=largest),
        }
    })
}

fn writable() -> impl Iterator<Item = Format> {
    Format::ALL.iter().copied().filter(|format| format.is_writable())
}

#[test]
fn what_is_written_reads_back() {
    for_all_puzzles(200, 1..=7, |puzzle| {
        for text in writable().filter_map(|format| write(puzzle, format).ok()) {
            assert_eq!(parse(&text).as_ref(), Ok(puzzle), "{text}");
        }
    });
}

#[test]
fn every_format_reads_back_alone_and_in_a_stream() {
    let puzzles: Vec<Puzzle> = puzzles(400).collect();
    for format in writable() {
        let written = puzzles.iter().filter_map(|it| Some((it, write(it, format).ok()?)));
        let (held, texts): (Vec<&Puzzle>, Vec<String>) = written.unzip();
        assert!(held.len() > 90, "{format} holds only {}", held.len());
        if matches!(format, Format::Json | Format::Letters | Format::Cages) {
            assert_eq!(held.len(), puzzles.len());
        }
        for (puzzle, text) in held.iter().zip(&texts) {
            assert_eq!(parse(text).as_ref(), Ok(*puzzle), "{text}");
        }
        let stream = texts.join(format.separator());
        for options in [ReadOptions::new(), ReadOptions::default().format(format)] {
            let entries: Vec<_> = Reader::new(stream.as_bytes(), options).collect();
            for ((entry, puzzle), text) in entries.iter().zip(&held).zip(&texts) {
                assert_eq!(entry.as_ref().map(Entry::puzzle), Ok(*puzzle), "{text}");
            }
            assert_eq!(entries.len(), held.len());
        }
    }
}

#[test]
fn any_id_survives_in_the_formats_that_keep_one() {
    for id in ["Monday 3×3", "", " padded ", "two\nlines", "\u{1b}[2J\u{9b}", "\"q\"", "# 2", "7"]
    {
        let puzzle = any_puzzle_or_typo(1, 3..=3).with_id(Some(id.into()));
        for format in [Format::Json, Format::Letters, Format::Cages] {
            let text = write(&puzzle, format).unwrap();
            assert!(!text.contains(['\u{1b}', '\u{9b}']));
            assert_eq!(parse(&text).as_ref(), Ok(&puzzle), "{text}");
        }
    }
}

#[test]
fn a_damaged_puzzle_never_panics_or_loses_its_neighbours() {
    let mut samples = vec![
        "A\n1 2\n2 1\nT\n3 0\n3 0\nS\n+ 0\n+ 0\nV\n0\n0\nH\n1\n1\n".to_owned(),
        "#kenken\nr1.3+,r1\nr2.2*,r2\n".to_owned(),
        "2 2\n3+ .\n2x .\n1 1\n2 2\n".to_owned(),
        "# 2\n+ 3 A1 A2\n! 1 B1\n! 2 B2\n".to_owned(),
        "3+ 1,2\n2÷ 3,4\n".to_owned(),
        "a=3+ b=2x\na a\nb b\n".to_owned(),
    ];
    for puzzle in puzzles(20).filter(|puzzle| puzzle.size() < 6) {
        samples.extend(writable().filter_map(|format| write(&puzzle, format).ok()));
    }
    let inserts: Vec<&str> =
        "\n|\n\n| |,|:|-|0|1|x|#|[|]|{|}|\"|.|×|\r|\0|A|33|9223372036854775807|99999999999999999999"
            .split('|')
            .collect();
    let good = "3\nAAB\nCDB\nCDD\nA:3+\nB:3/\nC:1-\nD:6*\n";
    let (rng, neighbour) = (&mut rng(7), parse(good).unwrap());
    let mut lost = Vec::new();
    for _ in 0..10_000 {
        let mut bytes = samples.choose(rng).unwrap().clone().into_bytes();
        for _ in 0..rng.random_range(1..4) {
            let at = rng.random_range(0..=bytes.len());
            match rng.random_range(0..8) {
                0 => bytes.truncate(at),
                1 => bytes.insert(at, rng.random()),
                2..5 => _ = bytes.drain(at..bytes.len().min(at + rng.random_range(1..6))),
                _ => _ = bytes.splice(at..at, inserts.choose(rng).unwrap().bytes()),
            }
        }
        _ = parse_grid(&bytes, &neighbour);
        for error in read(&bytes).into_iter().filter_map(Result::err) {
            let shown = format!("{error}{}", error.source_line().unwrap_or_default());
            assert!(!shown.contains(char::is_control), "{shown:?}");
            assert!(error.caret() <= error.source_line().map(|line| line.chars().count()));
        }
        let batch = [good.as_bytes(), b"\n", &bytes, b"\n\n", good.as_bytes()].concat();
        let entries = read(&batch);
        let kept = entries.iter().flatten().filter(|it| it.puzzle().cages().eq(neighbour.cages()));
        if kept.count() != 2 {
            lost.push(String::from_utf8_lossy(&bytes).into_owned());
        }
    }
    assert!(lost.is_empty(), "{} lose one: {:#?}", lost.len(), &lost[..lost.len().min(25)]);
}

/// Gives a byte at a time, so that the reader never sees far enough for a quick path.
struct Trickle<'a>(&'a [u8]);

impl std::io::Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        self.0.read(&mut buffer[..1])
    }
}

#[test]
fn the_quick_path_for_letters_reads_as_the_full_reader_does() {
    let (mut rng, mut taken) = (rng(7), 0);
    for round in 0..400 {
        let mut text = Vec::new();
        for index in 0..3 {
            let digits = Digits::standard(rng.random_range(3..=9));
            let ops = [FOUR_OPS, &[Op::Hidden]][usize::from(round % 5 == 0)];
            let (puzzle, _) = planted(&mut rng, &digits, ops, 4);
            let puzzle = puzzle.with_id((round % 2 == 0).then(|| format!("{round}-{index}")));
            text.extend((write(&puzzle, Format::Letters).unwrap() + "\n").bytes());
        }
        for _ in 0..round % 4 {
            let at = rng.random_range(0..text.len());
            text[at] = b"ABax019+-:\n "[rng.random_range(0..12)];
        }
        taken += usize::from(text::quick::read(&text, 1, ReadOptions::new()).is_some());
        let slowly: Vec<_> = Reader::new(Trickle(&text), ReadOptions::new()).collect();
        assert_eq!(read(&text), slowly, "{}", String::from_utf8_lossy(&text));
    }
    assert!(taken > 200, "the quick path took {taken}");
}
