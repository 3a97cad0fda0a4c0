//! Files that give no puzzle: each is refused in words that name the cause.

use crate::common::{self, Run, UNIQUE, run};
use crate::pictures::{FOUR, Pixels, WHITE, assert_shows, pdf};

#[track_caller]
fn assert_names(run: &Run, cause: &str) {
    let [line] = run.json().try_into().expect("there is one line");
    assert_eq!((run.exit, line["status"].as_str()), (2, Some("error")), "{run:?}");
    assert!(line["message"].as_str().unwrap().contains(cause), "no `{cause}` in {line}");
    run.assert_note(cause);
}

#[track_caller]
fn refused(file: impl AsRef<[u8]>, cause: &str) -> Run {
    let run = run(&["scan", "--json"], file);
    assert_names(&run, cause);
    run
}

#[test]
fn a_picture_with_no_grid() {
    let blank = Pixels::from_fn(300, 200, |_, _| WHITE);
    refused(blank.png(), "the picture is blank").assert_note("help: choose a picture");
    let stripes = Pixels::from_fn(300, 200, |x, _| (x % 50 * 5) as u8);
    refused(stripes.png(), "no grid").assert_note("its four corners to `cagework scan --corners`");
    refused(Pixels::from_fn(1, 1, |_, _| 0).png(), "no grid");
    let line = "(Fill the grid with the digits 1 to 6, with no repeats.) '";
    refused(pdf(1, &format!("BT /F 14 Tf 18 TL 20 380 Td {} ET", line.repeat(18)), ""), "no grid");
    assert_names(&run(&["solve", "--json"], blank.jpeg(1)), "no grid");
}

#[test]
fn a_sudoku() {
    let mut drawing = String::new();
    for line in 0..=9 {
        let (width, at) = (if line % 3 == 0 { 3 } else { 1 }, 20 + 40 * line);
        drawing += &format!("{width} w 20 {at} m 380 {at} l {at} 20 m {at} 380 l S\n");
    }
    for (row, column) in (0..81).filter(|cell| cell * 7 % 11 < 4).map(|cell| (cell / 9, cell % 9)) {
        let digit = (3 * row + row / 3 + column) % 9 + 1;
        let (x, y) = (33 + 40 * column, 31 + 40 * row);
        drawing += &format!("BT /F 26 Tf {x} {y} Td ({digit}) Tj ET\n");
    }
    refused(pdf(1, &drawing, ""), "Sudoku");
}

#[test]
fn a_grid_that_is_cut_off() {
    let six = Pixels::printed(include_str!("../../puzzles/six.txt"), None);
    let (whole, part) = (six.width + 80, six.width * 3 / 4 + 40);
    for size in [[part, whole], [whole, part]] {
        refused(six.on_page(size, [40, 40]).png(), "cut off");
    }
}

#[test]
fn a_damaged_file_of_each_kind() {
    let four = Pixels::printed(FOUR, None);
    for (kind, file) in [
        ("PNG", four.png()),
        ("JPEG", four.jpeg(1)),
        ("WebP", four.webp()),
        ("GIF", four.gif()),
        ("BMP", four.bmp()),
        ("PDF", pdf(2, "", "")),
    ] {
        for length in [24, file.len() / 2] {
            refused(&file[..length], &format!("this {kind} file is damaged"));
        }
    }
}

#[test]
fn a_locked_pdf() {
    let (hash, id) = ("5a".repeat(32), "c3".repeat(16));
    let lock = format!("/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{hash}>/U<{hash}>>>");
    refused(pdf(1, "", &format!("{lock}/ID[<{id}><{id}>]")), "password");
}

#[test]
fn heic_and_files_that_are_no_picture() {
    let heic = b"\0\0\0\x18ftypheic\0\0\0\0mif1heic\0\0\0\x08meta";
    refused(heic, "HEIC").assert_note("convert it to JPEG");
    run(&["hint"], heic).assert_note("convert it to JPEG");
    refused(UNIQUE, "not a picture");
    refused("", "empty");
}

#[test]
fn an_svg_and_the_rare_kinds_of_jpeg() {
    let path = common::file("scan-own.svg", "");
    assert_eq!(run(&["print", "-o", &path], FOUR).exit, 0);
    for svg in [std::fs::read(path).unwrap(), b"<?xml version='1.0'?>\n<!-- a -->\n<svg>".into()] {
        refused(&svg, "SVG pictures cannot be read");
        run(&["hint"], svg).assert_note("SVG pictures cannot be read");
    }
    for (marker, kind) in
        [(0xc9, "arithmetic-coded"), (0xca, "arithmetic-coded"), (0xc3, "lossless")]
    {
        refused(jpeg_claiming(marker, 8), &format!("{kind} JPEG"));
    }
}

/// A small JPEG with another marker for its frame, and another width and height.
fn jpeg_claiming(marker: u8, side: u16) -> Vec<u8> {
    let mut file = Pixels::from_fn(8, 8, |_, _| WHITE).jpeg(1);
    let frame = file.windows(2).position(|marker| marker == b"\xff\xc0").unwrap();
    file[frame + 1] = marker;
    file[frame + 5..frame + 9].copy_from_slice(&side.to_be_bytes().repeat(2));
    file
}

/// A small WebP with another width and height.
fn webp_claiming(side: u16) -> Vec<u8> {
    let (mut file, less_one) = (Pixels::from_fn(8, 8, |_, _| WHITE).webp(), u32::from(side - 1));
    file[21..25].copy_from_slice(&(less_one << 14 | less_one).to_le_bytes());
    file
}

/// On Linux, the process may have only 64 MiB.
fn scan_in_little_memory(path: &str) -> Run {
    if !cfg!(target_os = "linux") {
        return run(&["scan", "--json", path], "");
    }
    let script = r#"ulimit -d 65536 && exec "$0" scan --json --threads 1 "$1""#;
    let mut shell = std::process::Command::new("sh");
    let output = shell.args(["-c", script, env!("CARGO_BIN_EXE_cagework"), path]).output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    Run { exit: output.status.code().expect(&stderr), stdout, stderr }
}

/// These files have few of the pixels that they claim, so decoding would find them damaged.
#[test]
fn over_200_megapixels_are_refused_from_the_header() {
    const SIDE: u16 = 15_000;
    let small = Pixels::from_fn(8, 8, |_, _| WHITE);
    let with = |mut file: Vec<u8>, at: usize, size: &[u8]| {
        file[at..at + size.len()].copy_from_slice(size);
        file
    };
    let mut png = Vec::new();
    png::Encoder::new(&mut png, SIDE.into(), SIDE.into()).write_header().map(drop).unwrap();
    for file in [
        png,
        jpeg_claiming(0xc0, SIDE),
        webp_claiming(SIDE),
        with(small.gif(), 6, &SIDE.to_le_bytes().repeat(2)),
        with(small.bmp(), 18, &u32::from(SIDE).to_le_bytes().repeat(2)),
    ] {
        let run = scan_in_little_memory(&common::file("scan-vast", file));
        assert_names(&run, "15000 × 15000, and the limit is 200 megapixels");
    }
}

#[test]
fn a_picture_that_needs_too_much_memory_is_refused_from_the_header() {
    let scan = |file| scan_in_little_memory(&common::file("scan-greedy", file));
    assert_names(&scan(webp_claiming(14_000)), "of memory, and the limit is 448 MiB");
    if cfg!(target_os = "linux") {
        for file in [webp_claiming(5_000), jpeg_claiming(0xc2, 14_000)] {
            assert_names(&scan(file), "of memory, and there is not so much");
        }
    }
}

#[test]
fn over_500_pages_are_refused_unless_one_is_chosen() {
    let path = common::file("scan-long.pdf", pdf(501, "", ""));
    assert_names(&scan_in_little_memory(&path), "501 pages, and the limit is 500");
    assert_names(&run(&["scan", "--json", "--page", "501", &path], ""), "no grid");
}

#[test]
fn a_file_over_256_mib_is_refused_unread() {
    let path = common::file("scan-heavy.png", b"\x89PNG");
    std::fs::File::options().write(true).open(&path).unwrap().set_len(257 << 20).unwrap();
    let run = scan_in_little_memory(&path);
    std::fs::remove_file(path).unwrap();
    assert_names(&run, "256 MiB");
}

#[test]
fn a_bad_picture_does_not_end_a_batch() {
    let good = common::file("scan-good.png", Pixels::printed(FOUR, None).png());
    let run = run(&["scan", "--json", "-", &good], "junk");
    assert_eq!((run.exit, &run.json()[0]["status"]), (2, &"error".into()));
    assert_shows(&run.json()[1], FOUR);
}
