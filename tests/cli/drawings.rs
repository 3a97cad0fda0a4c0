//! PDFs that are written by hand, to scan what the project's own printing never draws.

use cagework::{Cage, Cell, Op, Puzzle};

pub const SIX: &str = include_str!("../../puzzles/six.txt");

/// A PDF whose pages are all alike. In its drawing, `/F` is Helvetica.
#[derive(Clone, Default)]
pub struct Pdf<'a> {
    /// In points. The default is 400 by 400.
    pub size: Option<[usize; 2]>,
    pub drawing: &'a str,
    pub in_fonts: &'a str,
    pub in_resources: &'a str,
    pub in_page: &'a str,
    pub in_catalog: &'a str,
    pub in_trailer: &'a str,
    /// They are numbered from 4.
    pub objects: &'a [Vec<u8>],
}

impl Pdf<'_> {
    pub fn file(&self) -> Vec<u8> {
        self.with_pages(1)
    }

    pub fn with_pages(&self, pages: usize) -> Vec<u8> {
        let Self { in_fonts, in_resources, in_page, in_catalog, in_trailer, .. } = self;
        let ([width, height], first) = (self.size.unwrap_or([400; 2]), 4 + self.objects.len());
        let kids: Vec<String> = (0..pages).map(|page| format!("{} 0 R", first + page)).collect();
        let mut objects = vec![
            format!("<</Type/Catalog/Pages 2 0 R{in_catalog}>>").into_bytes(),
            format!("<</Type/Pages/Count {pages}/Kids[{}]>>", kids.join(" ")).into_bytes(),
            stream("", self.drawing),
        ];
        objects.extend_from_slice(self.objects);
        let page = format!(
            "<</Type/Page/Parent 2 0 R/MediaBox[0 0 {width} {height}]/Contents 3 0 R{in_page}\
             /Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica\
             /Encoding/WinAnsiEncoding>>{in_fonts}>>{in_resources}>>>>"
        );
        objects.resize(first - 1 + pages, page.into_bytes());
        let count = objects.len() + 1;
        let mut file = b"%PDF-1.4\n".to_vec();
        let mut table = format!("xref\n0 {count}\n0000000000 65535 f \n");
        for (object, number) in objects.iter().zip(1..) {
            table += &format!("{:010} 00000 n \n", file.len());
            file.extend([format!("{number} 0 obj\n").as_bytes(), object, b"\nendobj\n"].concat());
        }
        let (trailer, start) = (format!("<</Size {count}/Root 1 0 R{in_trailer}>>"), file.len());
        file.extend(format!("{table}trailer\n{trailer}\nstartxref\n{start}\n%%EOF\n").bytes());
        file
    }
}

pub fn stream(about: &str, data: impl AsRef<[u8]>) -> Vec<u8> {
    let head = format!("<<{about}/Length {}>>\nstream\n", data.as_ref().len());
    [head.as_bytes(), data.as_ref(), b"\nendstream"].concat()
}

/// The instructions that draw each part of a puzzle.
pub struct Drawn {
    pub puzzle: Puzzle,
    /// The grid's left and bottom, and the side of a cell, in points.
    place: [usize; 3],
}

impl Drawn {
    /// A 6×6 then lies in the middle of the default page.
    pub fn new(text: &str) -> Self {
        Self::at(text, [20, 20, 60])
    }

    pub fn at(text: &str, place: [usize; 3]) -> Self {
        Self { puzzle: text.parse().unwrap(), place }
    }

    /// The cell's left and bottom.
    pub fn corner(&self, cell: Cell) -> [usize; 2] {
        let [left, bottom, side] = self.place;
        [left + side * cell.column(), bottom + side * (self.puzzle.size() - 1 - cell.row())]
    }

    fn square(&self, cell: Cell) -> String {
        let ([x, y], side) = (self.corner(cell), self.place[2]);
        format!("{x} {y} {side} {side} re ")
    }

    pub fn whole(&self) -> String {
        self.lines() + &self.walls() + &self.clues()
    }

    pub fn lines(&self) -> String {
        let squares: String = self.puzzle.cells().map(|cell| self.square(cell)).collect();
        format!("0.5 w {squares}S\n")
    }

    pub fn walls(&self) -> String {
        self.borders(|cell| self.puzzle.cage_at(cell).first_cell(), 2.5)
    }

    /// Lines around each area of cells for which `area` gives the same.
    pub fn borders<T: PartialEq>(&self, area: impl Fn(Cell) -> T, width: f32) -> String {
        let ([left, bottom, side], size) = (self.place, self.puzzle.size());
        let mut drawing = format!("2 J {width} w {left} {bottom} {0} {0} re ", side * size);
        for cell in self.puzzle.cells() {
            let [x, y] = self.corner(cell);
            let differs = |row, column| {
                row < size && column < size && area(cell) != area(Cell::new(row, column))
            };
            if differs(cell.row() + 1, cell.column()) {
                drawing += &format!("{x} {y} m {} {y} l ", x + side);
            }
            if differs(cell.row(), cell.column() + 1) {
                drawing += &format!("{0} {y} m {0} {1} l ", x + side, y + side);
            }
        }
        drawing + "S\n"
    }

    pub fn clues(&self) -> String {
        self.clues_with(|op, _| {
            format!("({}) Tj", Self::sign(op, ["+", "\\226", "\\327", "\\367"]))
        })
    }

    /// `operator` shows an operator in a size of type, after its target.
    pub fn clues_with(&self, operator: impl Fn(Op, usize) -> String) -> String {
        let side = self.place[2];
        let clue = |cage: Cage| {
            let ([x, y], clue) = (self.corner(cage.first_cell()), cage.clue());
            let (x, y, size) = (x + side / 10, y + side * 7 / 10, side / 4);
            let (target, operator) = (clue.target(), operator(clue.op(), size));
            format!("BT /F {size} Tf {x} {y} Td ({target}) Tj {operator} ET\n")
        };
        self.puzzle.cages().map(clue).collect()
    }

    /// One of the `signs` for adding, subtracting, multiplying and dividing, or none.
    pub fn sign(op: Op, signs: [&str; 4]) -> &str {
        let ops = [Op::Add, Op::Subtract, Op::Multiply, Op::Divide];
        ops.iter().position(|&known| known == op).map_or("", |index| signs[index])
    }

    /// Fills each cage with the first of `colours` that no earlier neighbour has.
    pub fn fills(&self, colours: &[&str]) -> String {
        let (mut filled, mut drawing) = (Vec::<(Cell, &str)>::new(), "q ".to_owned());
        for cage in self.puzzle.cages() {
            let touches = |other: Cell| {
                let steps = |it: &Cell| {
                    it.row().abs_diff(other.row()) + it.column().abs_diff(other.column())
                };
                cage.cells().iter().any(|cell| steps(cell) == 1)
            };
            let is_free =
                |colour: &&&str| !filled.iter().any(|it| it.1 == **colour && touches(it.0));
            let colour = *colours.iter().find(is_free).unwrap();
            filled.extend(cage.cells().iter().map(|&cell| (cell, colour)));
            let squares: String = cage.cells().iter().map(|&cell| self.square(cell)).collect();
            drawing += &format!("{colour} {squares}f\n");
        }
        drawing + "Q\n"
    }
}
