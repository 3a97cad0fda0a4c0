//! Good input, however it is spelt and saved.

use super::*;

#[test]
fn every_dialect_reads_the_same_however_it_is_saved() {
    for text in DIALECTS {
        let utf16 = |order: fn(u16) -> [u8; 2]| {
            format!("\u{feff}{text}").encode_utf16().flat_map(order).collect::<Vec<u8>>()
        };
        let retyped = [
            text.to_string(),
            format!("\u{feff}{text}\n\n"),
            text.replace('\n', " \r\n"),
            text.replace('\n', "\r"),
            text.replace('\n', "\n\n"),
            text.replace(' ', "\t"),
            format!("Monday's puzzle, no. 12\n{text}"),
            format!("```text\n{text}\n```"),
            format!("# easy\n\n{text}\n# the end"),
        ];
        let encoded = [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)];
        for bytes in retyped.map(String::into_bytes).iter().chain(&encoded) {
            let shown = String::from_utf8_lossy(bytes);
            assert_eq!(read(&bytes[..]), [Ok(example())], "{shown}");
            assert_eq!(read(Trickle(bytes)), [Ok(example())], "{shown}");
        }
    }
    assert_eq!(read(&b"AAB\nCDB\nCEE\nA:3+\xa0B:3\xf7 C:1\x96 D:3 E:2\xd7"[..]), [Ok(example())]);
}

#[test]
fn puzzles_may_follow_each_other_in_any_mix() {
    let three = [Ok(example()), Ok(example()), Ok(example())];
    for text in DIALECTS.iter().map(|text| text.trim_end()) {
        assert_eq!(read([text; 3].join("\n").as_bytes()), three, "{text}");
    }
    assert_eq!(read(DIALECTS.join("\n\n").as_bytes()), vec![Ok(example()); DIALECTS.len()]);
    assert_eq!(read(format!("[{JSON},{JSON},\n{JSON}]").as_bytes()), three);
    assert_eq!(read(format!("{JSON} {JSON}\n{JSON}\n").as_bytes()), three);
}

#[test]
fn json_is_read_as_other_programs_write_it() {
    let loose = JSON.replace(":3,", ":3.0,").replace("\"*\"", "\"×\"").replace(",", ",\n  ");
    assert_eq!(parse(&loose), Ok(example()));
    let from_one = r#"{"id":7,"cages":[{"target":1,"cells":[[1,1]]}],"by":"{"}"#;
    assert_eq!(parse(from_one).unwrap().id(), Some("7"));
    use base64::Engine;
    for data in [ATSVH.to_owned(), base64::engine::general_purpose::STANDARD.encode(ATSVH)] {
        assert_eq!(parse(&serde_json::json!({ "data": data }).to_string()), Ok(example()));
    }
}

#[test]
fn a_line_of_digits_may_stand_anywhere() {
    for text in [
        "digits: -1..0\nAB\nBB\nA:-1 B:-1+",
        "AB\nBB\nDigits = 0, -1\nA:-1 B:-1+",
        "AB\nBB\nA:-1 B:-1+\n\ndigits -1 to 0\n",
    ] {
        let puzzle = parse(text).unwrap();
        assert_eq!(puzzle.digits().values(), [-1, 0]);
        assert!(puzzle.cages().all(|cage| cage.clue().target() == -1));
    }
}

#[test]
fn a_whole_puzzle_is_given_without_waiting_for_more() {
    struct Waits;
    impl Read for Waits {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            panic!("the reader waited for more input");
        }
    }
    for text in [format!("{JSON}\n"), "3:f_6,a6a6a6\n".into(), format!("{LETTERS}\n")] {
        let mut reader = Reader::new(text.as_bytes().chain(Waits), ReadOptions::new());
        let block = reader.next_block(100).unwrap();
        let count = std::thread::spawn(move || block.entries().flatten().count());
        assert_eq!(count.join().unwrap(), 1);
    }
}

#[test]
fn options_choose_between_readings() {
    let options = ReadOptions::new();
    let by_rows = "3+ A1 A2\n3/ A3 B3\n1- B1 C1\n3 B2\n2* C2 C3";
    assert_eq!(entry(by_rows, options.cell_letter(CellLetter::Row)).unwrap().puzzle(), &example());
    let hidden = entry("AA\nAB\nA:5 B:1", options.hidden_any_size(true)).unwrap();
    assert_eq!(hidden.puzzle().cage(0).clue().op(), Op::HiddenAnySize);
    assert!(entry(JSON, options.format(Format::Keen)).unwrap_err().message().contains("json"));
    assert!(entry(LETTERS, options.format(Format::Cages)).is_err());
}

#[test]
fn keen_ids_are_told_from_file_names() {
    assert!([KEEN, "6dh:oops", "https://example.org/keen.html#3:f"].into_iter().all(is_keen_id));
    assert!(!["6x6.txt", "C:\\puzzle.txt", "-", "6"].into_iter().any(is_keen_id));
}

#[test]
fn a_players_grid_is_read_as_typed_or_pasted() {
    let grid = |text: &str| parse_grid(text.as_bytes(), &example()).map(|grid| grid.to_string());
    for text in [
        "1 . 3\n. . .\n_ 1 .\n",
        "My try\r\n1.3\r\n...\r\n010",
        "1,,3\n,,\n,1,\n,,\n",
        "1\t\t3\n\t\t\n\t1\t",
        "1 12 3\n23 (1, 3) {1 2}\n(2) 1 .",
        "1(2)3\n(23)..\n.1{23}",
        "[[1,null,3],[0,0,0],[null,1,null]]",
    ] {
        assert_eq!(grid(text).as_deref(), Ok("1 . 3\n. . .\n. 1 ."), "{text}");
    }
    let place = |text| grid(text).map_err(|error| (error.line(), error.column()));
    assert_eq!(place("1 2 3\n2 z 1\n3 1 2"), Err((Some(2), Some(3))));
    assert_eq!(place("1 2 3\n2 3\n3 1 2"), Err((Some(2), Some(4))));
    assert_eq!(place("1 2 3\n2 3 1"), Err((Some(2), Some(1))));
}
