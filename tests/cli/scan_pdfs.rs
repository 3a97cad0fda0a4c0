//! What a PDF may draw a puzzle with. Whatever cannot be drawn is spoken of.

use cagework::Cell;
use serde_json::json;

use crate::common::{command, finish, run};
use crate::drawings::{Drawn, Pdf, SIX, stream};
use crate::pictures::{FOUR, Pixels, assert_reads, assert_shows};

const JAPANESE: &str = "/J<</Type/Font/Subtype/Type0/BaseFont/HeiseiKakuGo-W5/Encoding/UniJIS-UCS2-H\
    /DescendantFonts[<</Type/Font/Subtype/CIDFontType0/BaseFont/HeiseiKakuGo-W5\
    /CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>>>]>>";
const WIDE_SIGNS: [&str; 4] = ["FF0B", "FF0D", "00D7", "00F7"];

fn with_operators(signs: [&str; 4]) -> String {
    let six = Drawn::new(SIX);
    let clues = six.clues_with(|op, size| format!("/J {size} Tf <{}> Tj", Drawn::sign(op, signs)));
    six.lines() + &six.walls() + &clues
}

#[test]
fn operators_in_a_japanese_font_that_is_not_in_the_file() {
    let title = "BT /J 12 Tf 20 385 Td <8CE2304F306A308B> Tj ET\n";
    for signs in [WIDE_SIGNS, ["002B", "2212", "FF0A", "FF0F"]] {
        let drawing = with_operators(signs) + title;
        assert_reads(Pdf { drawing: &drawing, in_fonts: JAPANESE, ..Pdf::default() }.file(), SIX);
    }
}

#[test]
fn a_font_that_cannot_be_drawn_is_named() {
    let unknown = JAPANESE.replace("UniJIS-UCS2-H", "Unheard-Of-H");
    for (signs, in_fonts) in [(["548C", "5DEE", "7A4D", "5546"], JAPANESE), (WIDE_SIGNS, &unknown)]
    {
        let file = Pdf { drawing: &with_operators(signs), in_fonts, ..Pdf::default() }.file();
        let notes = run(&["scan"], file).stderr.to_lowercase();
        assert!(notes.contains("a font") && notes.contains("could not be drawn"), "{notes}");
    }
}

fn image(about: &str, data: impl AsRef<[u8]>, side: usize) -> Vec<u8> {
    let kind = "/Subtype/Image/ColorSpace/DeviceGray/BitsPerComponent 8";
    stream(&format!("{kind}/Width {side}/Height {side}{about}"), data)
}

#[test]
fn a_scanned_page_is_read_and_a_damaged_picture_is_never_left_out_unsaid() {
    let four = Pixels::printed(FOUR, None);
    let page = |drawing: &str, picture: Vec<u8>| {
        let (size, in_resources) = (Some([800, 400]), "/XObject<</P 4 0 R>>");
        let drawing = &format!("{drawing} 360 0 0 360 420 20 cm /P Do");
        Pdf { size, drawing, in_resources, objects: &[picture], ..Pdf::default() }.file()
    };
    let jpeg = four.jpeg(1);
    assert_reads(page("", image("/Filter/DCTDecode", &jpeg, four.width)), FOUR);
    for damaged in [
        image("/Filter/DCTDecode", &jpeg[..jpeg.len() / 2], four.width),
        image("/Filter/JPXDecode", "not a picture", 99),
        image("", [0; 999], 99),
        b"null".to_vec(),
    ] {
        let alone = run(&["scan"], page("", damaged.clone()));
        assert_ne!(alone.exit, 0);
        alone.assert_note("could not be drawn");
        let beside = run(&["scan", "--json"], page(&Drawn::new(SIX).whole(), damaged));
        assert_shows(&beside.json()[0], SIX);
        beside.assert_note("could not be drawn");
    }
}

#[test]
fn a_page_that_is_lost_or_has_no_grid_is_spoken_of() {
    let file = Pdf { drawing: &Drawn::new(FOUR).whole(), ..Pdf::default() }.with_pages(4);
    let file = String::from_utf8(file).unwrap().replace("Kids[4 0 R", "Kids[9 0 R");
    let read = run(&["scan", "--json"], file.replacen("/Contents 3", "/Nothings 3", 3));
    assert_eq!((read.exit, read.json().len()), (0, 1));
    read.assert_note("lacks 1 page");
    read.assert_note("no grid was found on pages 1–2");
}

#[test]
fn digits_in_notes_fields_and_pen_strokes_that_have_no_drawing() {
    let six = Drawn::new(SIX);
    let solution = run(&["solve", "--json"], SIX).json()[0]["solutions"][0].clone();
    let at = |row: usize, column: usize, about: &str| {
        let [x, y] = six.corner(Cell::new(row, column));
        let about = about.replace('#', &solution[row][column].to_string());
        format!("<<{about}/Rect[{} {} {} {}]>>", x + 15, y + 8, x + 45, y + 44)
    };
    let note = "/Subtype/FreeText/DA(/Helv 28 Tf 0 0 1 rg)/Q 1/Contents";
    let one = (0..6).find(|&row| solution[row][5] == 1).unwrap();
    let [x, y] = six.corner(Cell::new(one, 5));
    let stroke = format!("{} {} {} {} {} {}", x + 24, y + 32, x + 32, y + 40, x + 31, y + 12);
    let annotations = [
        at(0, 1, &format!("{note}(#)")),
        at(1, 0, &format!("{note}<FEFF003#>")),
        at(1, 2, "/Subtype/Widget/FT/Tx/V(#)"),
        at(2, 1, "/Subtype/Widget/AP<</N 4 0 R>>/Parent<</FT/Tx/V(#)/DA(/Helv 30 Tf)>>"),
        at(3, 2, &format!("{note}(#)/F 2")),
        at(one, 5, &format!("/Subtype/Ink/BS<</W 2>>/InkList[[{stroke}]]")),
    ];
    let file = Pdf {
        drawing: &six.whole(),
        in_page: &format!("/Annots[{}]", annotations.concat()),
        in_catalog: "/AcroForm<</NeedAppearances true/Q 1/DA(/Helv 0 Tf 0 g)>>",
        objects: &[stream("/Subtype/Form/BBox[0 0 30 36]", "/Tx BMC EMC")],
        ..Pdf::default()
    };
    let mut expected = json!(vec![[(); 6]; 6]);
    for (row, column) in [(0, 1), (1, 0), (1, 2), (2, 1), (one, 5)] {
        expected[row][column] = solution[row][column].clone();
    }
    assert_eq!(assert_reads(file.file(), SIX)["entries"], expected);
}

#[test]
fn a_long_page_is_drawn_finely_enough() {
    for (size, place) in [([390, 9000], [15, 7000, 60]), ([12_000, 400], [300, 20, 44])] {
        let drawing = &Drawn::at(SIX, place).whole();
        assert_reads(Pdf { size: Some(size), drawing, ..Pdf::default() }.file(), SIX);
    }
}

#[test]
fn a_soft_mask_lets_ink_through_only_where_it_is_light_or_opaque() {
    let puzzle = Drawn::new(SIX).whole();
    for (kind, ink) in [("Luminosity", "1 g 1 G "), ("Alpha", "")] {
        let group = "/Subtype/Form/BBox[0 0 400 400]/Group<</S/Transparency/CS/DeviceGray>>";
        let file = Pdf {
            drawing: "/M gs 0 0 400 400 re f",
            in_resources: &format!("/ExtGState<</M<</SMask<</S/{kind}/G 4 0 R>>>>>>"),
            objects: &[stream(group, format!("{ink}{puzzle}"))],
            ..Pdf::default()
        };
        assert_reads(file.file(), SIX);
    }
}

#[test]
fn white_ink_shows_on_a_dark_shading() {
    let shading = "<</ShadingType 2/ColorSpace/DeviceRGB/Coords[0 0 400 400]\
                   /Function<</FunctionType 2/Domain[0 1]/N 1/C0[0 0 0.4]/C1[0.4 0.2 0]>>>>";
    let in_resources =
        &format!("/Shading<</S {shading}>>/Pattern<</P<</PatternType 2/Shading {shading}>>>>");
    for background in ["/S sh", "/Pattern cs /P scn 0 0 400 400 re f"] {
        let drawing = &format!("{background} 1 g 1 G {}", Drawn::new(SIX).whole());
        assert_reads(Pdf { drawing, in_resources, ..Pdf::default() }.file(), SIX);
    }
}

#[test]
fn a_tiling_repeats_its_tile() {
    let about = "/PatternType 1/PaintType 1/TilingType 1/BBox[0 0 280 280]/XStep 300/YStep 300\
                 /Resources<</Font<</F<</Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>>>>>";
    let file = Pdf {
        size: Some([900, 300]),
        drawing: "/Pattern cs /P scn 0 0 600 300 re f",
        in_resources: "/Pattern<</P 4 0 R>>",
        objects: &[stream(about, Drawn::new(FOUR).whole())],
        ..Pdf::default()
    };
    let readings = run(&["scan", "--json"], file.file()).json();
    assert_eq!(readings.len(), 2);
    readings.iter().for_each(|reading| assert_shows(reading, FOUR));
}

#[test]
fn every_command_reads_a_pdf_whose_header_comes_late() {
    let file = Pdf { drawing: &Drawn::new(FOUR).whole(), ..Pdf::default() }.file();
    for (command, before) in
        [("hint", "\n"), ("solve", "\u{feff}"), ("convert", "Status: 200\r\n\r\n")]
    {
        let late = [before.as_bytes(), &file].concat();
        assert_eq!(run(&[command], late).stdout, run(&[command], FOUR).stdout);
    }
    assert_eq!(run(&["solve"], format!("# From a %PDF-1.4 file\n{FOUR}")).exit, 0);
}

/// The second page's puzzle has no solution. A run that ends at a closed pipe has the exit status
/// of what it had read by then.
#[test]
fn a_pages_puzzles_are_written_before_the_next_page_is_read() {
    let [first, second] = [FOUR, &SIX.replace("180", "120")].map(|it| Drawn::new(it).whole());
    let book = Pdf { drawing: &second, objects: &[stream("", first)], ..Pdf::default() };
    let book =
        String::from_utf8(book.with_pages(2)).unwrap().replacen("/Contents 3", "/Contents 4", 1);
    for name in ["scan", "solve"] {
        assert_eq!(run(&[name], &book).exit, 1);
        let (_, closed) = std::io::pipe().unwrap();
        let child = command(&[name, "--threads", "1"]).stdout(closed).spawn().unwrap();
        assert_eq!(finish(child, &book).exit, 0);
    }
}
