//! The readers and writers, on one small puzzle in every dialect.

mod apps;
mod faults;
mod json;
mod loose;
mod pasted;
mod reading;
mod refusals;
mod stated;
mod storing;

use std::io::{self, Read};

use cagework::explain::{self, Grade, Level};
use cagework::format::{
    self, CellLetter, Entry, Format, ReadError, ReadOptions, Reader, is_keen_id, parse, parse_grid,
};
use cagework::{Cell, Clue, Digits, Grid, Op, Puzzle};

const LETTERS: &str = "3\nAAB\nCDB\nCEE\nA:3+\nB:3/\nC:1-\nD:3\nE:2*\n";
const KEEN: &str = "3:a_3aa_a_,a3d3s1a3m2";
const JSON: &str = r#"{"size":3,"cages":[{"op":"+","target":3,"cells":[[0,0],[0,1]]},{"op":"/","target":3,"cells":[[0,2],[1,2]]},{"op":"-","target":1,"cells":[[1,0],[2,0]]},{"op":"=","target":3,"cells":[[1,1]]},{"op":"*","target":2,"cells":[[2,1],[2,2]]}]}"#;
const ATSVH: &str = "A\n1 2 3\n2 3 1\n3 1 2\nT\n3 0 3\n1 3 0\n0 2 0\nS\n+ 0 /\n- 1 0\n0 * 0\nV\n0 1\n1 1\n1 0\nH\n1 0\n1 1\n0 1";
const DIALECTS: &[&str] = &[
    LETTERS,
    JSON,
    ATSVH,
    KEEN,
    "https://example.org/puzzles/js/keen.html#3dh:a_3aa_a_%2Ca3d3s1a3m2",
    "aab\nc3b\ncee\n\na: 3+\nb: 3÷\nc: 1–\ne: 2×",
    "a=3+ b=3/ c=1- d=3 e=2x\na a b\nc d b\nc e e",
    "A + 3\nB div 3\nC - 1\nD = 3\nE x 2\n\nAAB\nCDB\nCEE",
    "AAB\nCDB\nCEE\na +3\nb /3\nc -1\nd 3\ne x2\ne 2*",
    "3\nAAB\nCDB\nCEE\n3+\n3/\n1-\n3\n2*",
    "3+ 3/ 1- 3 2*\nAAB\nCDB\nCEE",
    "A;A;B;\nC;D;B;\nC;E;E;\n;;;\nA;3+;;\nB;3/;;\nC;1-;;\nD;3;;\nE;2*;;",
    "red red sky\ntan oak sky\ntan elm elm\nred: 3+, sky: 3/, tan: 1-, oak: 3, elm: 2*",
    "３\nＡＡＢ\nＣＤＢ\nＣＥＥ\nＡ：３＋\u{a0}Ｂ：３／ Ｃ：１－ Ｄ：３ Ｅ：２＊",
    "3 5\n1 1 2\n3 4 2\n3 5 5\n3+ 3/\n1- 3= 2x",
    "3 5\n0 0 1\n2 3 1\n2 4 4\n0 + 3\n1 / 3\n2 - 1\n3 + 3\n4 * 2",
    "3\n3 + A01 B01\n3 / C01 C02\n1 - A02 A03\n3 B02\n2 * B03 C03",
    "3\n+3 a1 b1\n/3 c1 c2\n-1 a2 a3\n+3 b2\nx2 b3 c3",
    "# 3\n+ 3 A1 A2\n/ 3 A3 B3\n- 1 B1 C1\n! 3 B2\n* 2 C2 C3",
    "3 5\n3+ 1,2\n3÷ 3,6\n1- 4,7\n2x 8,9",
    "0,1 3+\n2,5 3/\n3,6 1-\n4 3\n7,8 2x",
    "size=3\n+ 3 1,1 1,2\n/ 3 1,3 2,3\n\n- 1 2,1 3,1\n= 3 2,2\nx 2 3,2 3,3",
    "3\n[(0,0), (0, 1)] add 3\n[(0,2),(1,2)] div 3\n[(1,0),(2,0)] sub 1\n[(1,1)] 3\n[(2,1),(2,2)] mult 2",
    "r1c1 r1c2: 3+\nr1c3 r2c3: 3/\nr2c1 r3c1: 1-\nr2c2: 3\nr3c2 r3c3: 2*",
    "[[3], [11,12,3,0], [13,23,3,2],\n [21,31,1,1], [22,3], [32,33,2,3]]",
    "board = [[3],[11,12,3,0],[13,23,3,2],[21,31,1,1],[22,3],[32,33,2,3]]",
    "#kenken 3x3\nr1.3+,r1,r2.3/\nr3.1-,r4.3,r2\nr3,r5.2*,r5",
    "3 3\n3+ . 3/\n1- 3 -\n. 2x .\n1 1 2\n3 4 2\n3 5 5",
    "sgtpuzzles:keen:3:a_3aa_a_,a3d3s1a3m2",
    "AAB\nCDB\nCEE\nA+3\nB/3\nC-1\nD3\nEx2",
    "3\n5\n+ 3 0,0 0,1\n/ 3 0,2 1,2\n- 1 1,0 2,0\n! 3 1,1\nx 2 2,1 2,2",
    "3\n(((1, 1), (1, 2)), '+', 3)\n(((1, 3), (2, 3)), '/', 3)\n(((2, 1), (3, 1)), '-', 1)\n(((2, 2),), '.', 3)\n(((3, 2), (3, 3)), '*', 2)",
    "game(\n 3,\n [\n  +(3, [[1|1], [1|2]]),\n  /(3, [1|3], [2|3]),\n  -(1, [2|1], [3|1]),\n  +(3, [[2|2]]),\n  *(2, [[3|2], [3|3]])\n ]\n).",
    "+--+--+--+\n|3+   |3/|\n+--+--+  +\n|1-|3 |  |\n+  +--+--+\n|  |2x   |\n+--+--+--+",
];

fn example() -> Puzzle {
    Puzzle::builder(3)
        .cage(Op::Add, 3, [(0, 0), (0, 1)])
        .cage(Op::Divide, 3, [(0, 2), (1, 2)])
        .cage(Op::Subtract, 1, [(1, 0), (2, 0)])
        .cage(Op::Given, 3, [(1, 1)])
        .cage(Op::Multiply, 2, [(2, 1), (2, 2)])
        .build()
        .unwrap()
}

/// Gives one byte at a time, to cut every character and line ending in two.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut buffer[..1])
    }
}

fn read(input: impl Read) -> Vec<Result<Puzzle, ReadError>> {
    Reader::new(input, ReadOptions::new()).map(|it| it.map(Entry::into_puzzle)).collect()
}

fn entry(text: &str, options: ReadOptions) -> Result<Entry, ReadError> {
    Reader::new(text.as_bytes(), options).next().unwrap()
}

fn warnings(text: &str) -> Vec<String> {
    let entry = entry(text, ReadOptions::new()).unwrap();
    entry.warnings().iter().map(ToString::to_string).collect()
}
