//! JSON as other programs write it, and links.

use base64::Engine;
use serde_json::{Value, json};

use super::*;

type Cells = &'static [(usize, usize)];

const CAGES: [(&str, i64, Cells); 5] = [
    ("+", 3, &[(0, 0), (0, 1)]),
    ("/", 3, &[(0, 2), (1, 2)]),
    ("-", 1, &[(1, 0), (2, 0)]),
    ("=", 3, &[(1, 1)]),
    ("*", 2, &[(2, 1), (2, 2)]),
];

fn cages(cage: impl Fn(&str, i64, Cells) -> Value) -> Value {
    CAGES.iter().map(|&(op, target, cells)| cage(op, target, cells)).collect()
}

fn usual_cages() -> Value {
    cages(|op, target, cells| json!({"op": op, "target": target, "cells": cells}))
}

fn entries(text: &str) -> Vec<Result<Entry, ReadError>> {
    Reader::new(text.as_bytes(), ReadOptions::new()).collect()
}

/// On one line, indented, and with a line for each value but no indent.
fn layouts(value: &Value) -> [String; 3] {
    let indented = format!("{value:#}");
    let flush = indented.lines().map(str::trim_start).collect::<Vec<_>>().join("\n");
    [value.to_string(), indented, flush]
}

#[track_caller]
fn assert_holds(text: &str, count: usize) {
    let shown: String = text.chars().take(600).collect();
    let entries = entries(text);
    for entry in &entries {
        let entry = entry.as_ref().unwrap_or_else(|error| panic!("{error}\n{shown}"));
        assert_eq!(entry.puzzle().clone().with_id(None), example(), "{shown}");
        assert_eq!(entry.warnings(), [], "{shown}");
    }
    assert_eq!(entries.len(), count, "{shown}");
}

#[track_caller]
fn assert_reads(value: &Value) {
    for text in layouts(value) {
        assert_holds(&text, 1);
        assert_holds(&format!("{text}\n{text}\n"), 2);
        assert_holds(&format!("[{text},\n{text}]"), 2);
        assert_holds(&format!("{{\"all\":[\n{text},\n{text}\n]}}"), 2);
    }
    assert_eq!(serde_json::from_value::<Puzzle>(value.clone()).unwrap().with_id(None), example());
}

fn warnings(text: &str) -> String {
    let entry = entry(text, ReadOptions::new()).unwrap();
    entry.warnings().iter().map(ToString::to_string).collect()
}

#[test]
fn an_operator_is_found_under_any_key() {
    for key in ["calculation", "type", "Op", "OPERATOR", "math_op", "rechenart"] {
        assert_reads(
            &json!({"size": 3, "cages": cages(|op, n, cells| json!({key: op, "target": n, "cells": cells}))}),
        );
    }
    let named = JSON.replace("\"+\"", "\"Operation.ADD\"").replace("\"=\"", "\"single\"");
    assert_holds(&named.replace("\"op\"", "\"kind\""), 1);
    assert_holds(&named, 1);
    assert_holds(&JSON.replace(r#""op":"+","target""#, r#""sum""#), 1);
}

#[test]
fn what_may_be_an_operator_is_never_dropped_silently() {
    let with = |key: &str, value: Value| {
        cages(|_, n, cells| json!({key: value, "target": n, "cells": cells})).to_string()
    };
    assert!(warnings(&with("type", json!(2))).contains("`type` of `2` is not an operator"));
    assert!(warnings(&with("how", json!("mal"))).contains("read as hidden"));
    let called_x = with("name", json!("x"));
    assert_eq!(warnings(&called_x), "");
    assert_eq!(parse(&called_x).unwrap().cage(0).clue().op(), Op::Hidden);
}

#[test]
fn cages_may_be_written_in_many_ways() {
    let shapes: [fn(&str, i64, Cells) -> Value; 10] = [
        |op, n, cells| json!({"operation": op, "value": n, "cells": cells}),
        |op, n, cells| json!({"Operator": op, "targetValue": n.to_string(), "cell_positions": cells}),
        |op, n, cells| json!({"id": 7, "sign": op, "result": n, "felder": cells}),
        |op, n, cells| json!({"clue": format!("{n}{op}"), "cells": cells}),
        |op, n, cells| json!({"label": format!("{n} {op}").replace('*', "×"), "coords": cells}),
        |op, n, cells| json!({"value": format!("{op}{n}"), "cells": cells}),
        |op, n, cells| json!({"clue": {"op": op, "target": n}, "cells": cells}),
        |op, n, cells| json!([n, op, cells]),
        |op, n, cells| json!([cells, op, n]),
        |op, n, cells| json!([format!("{n}{op}"), cells]),
    ];
    for shape in shapes {
        assert_reads(&cages(shape));
        assert_reads(&json!({"size": 3, "cages": cages(shape)}));
        assert_reads(&json!({"width": 3, "height": 3, "values": [1, 2, 3], "rules": cages(shape)}));
    }
    let list = usual_cages();
    let by_name: serde_json::Map<_, _> =
        ('a'..).map(String::from).zip(list.as_array().unwrap().clone()).collect();
    assert_reads(&json!({"cages": by_name}));
}

#[test]
fn cells_may_be_written_in_many_ways() {
    let shapes: [fn(usize, usize) -> Value; 11] = [
        |row, column| json!([row + 1, column + 1]),
        |row, column| json!(3 * row + column),
        |row, column| json!(3 * row + column + 1),
        |row, column| json!(10 * row + column + 11),
        |row, column| json!(format!("{row}{column}")),
        |row, column| json!({"row": row, "col": column}),
        |row, column| json!({"R": row + 1, "C": column + 1}),
        |row, column| json!({"x": column, "y": row, "value": 0}),
        |row, column| json!(format!("r{}c{}", row + 1, column + 1)),
        |row, column| json!(format!("{row},{column}")),
        |row, column| json!(format!("{}{}", ["A", "B", "C"][column], row + 1)),
    ];
    for shape in shapes {
        let list = cages(|op, n, cells| {
            let cells: Value = cells.iter().map(|&(row, column)| shape(row, column)).collect();
            json!({"op": op, "target": n, "cells": cells})
        });
        assert_reads(&json!({"size": 3, "cages": list}));
        assert_reads(&list);
    }
    assert_holds(&JSON.replace("[[1,1]]", "[1,1]"), 1);
}

#[test]
fn clues_may_stand_apart_from_their_cells() {
    let clues = json!(["3+", "3/", "1-", 3, "2x"]);
    let ids = json!([[0, 0, 1], [2, 3, 1], [2, 4, 4]]);
    let by_letter =
        json!({"E": "2x", "A": "3+", "B": [3, "/"], "C": {"op": "-", "target": 1}, "D": 3});
    let with_ids: Vec<_> = CAGES
        .iter()
        .enumerate()
        .rev()
        .map(|(id, it)| json!({"id": id, "op": it.0, "target": it.1}))
        .collect();
    let with_places: Vec<_> = CAGES
        .iter()
        .rev()
        .map(|it| json!({"row": it.2[0].0, "col": it.2[0].1, "op": it.0, "target": it.1}))
        .collect();
    let cell = |cage: usize| json!({"cageId": cage, "clue": clues[cage], "value": 0});
    for value in [
        json!({"grid": ids, "clues": clues, "solution": [[1, 2, 3], [2, 3, 1], [3, 1, 2]]}),
        json!({"cageIds": [1, 1, 2, 3, 4, 2, 3, 5, 5], "board": [[0, 0, 0], [0, 0, 0], [0, 0, 0]], "clues": clues}),
        json!({"layout": ["AAB", "CDB", "CEE"], "cages": by_letter}),
        json!({"cage_map": ids, "cages": with_ids}),
        json!({"regions": ids, "clues": with_places}),
        json!({"cages": ids, "targets": [3, 3, 1, 3, 2], "ops": ["+", "/", "-", "", "*"]}),
        json!({"cages": cages(|_, _, cells| json!(cells)), "clues": clues}),
        json!({"cages": [[0, 1], [2, 5], [3, 6], [4], [7, 8]], "clues": clues}),
        json!({"regions": ids, "clues": [["3+", "", "3/"], ["1-", "3", ""], [null, "2x", null]]}),
        json!({"grid": ([[0, 0, 1], [2, 3, 1], [2, 4, 4]].map(|row| row.map(cell)))}),
    ] {
        assert_reads(&value);
    }
}

#[test]
fn the_size_and_the_digits_have_other_names() {
    for (key, size) in [
        ("n", json!(3)),
        ("gridSize", json!("3x3")),
        ("size", json!([3, 3])),
        ("width", json!(600)),
    ] {
        assert_reads(&json!({key: size, "cages": usual_cages()}));
    }
    assert!(warnings(&JSON.replace("\"size\":3", "\"n\":4")).contains("`n` is 4, but"));
    for text in [
        JSON.replacen('{', r#"{"Digits":[0,1,2],"#, 1),
        JSON.replacen('{', r#"{"allowed_values":[2,1,0],"#, 1),
        JSON.replacen('{', r#"{"digits":"0-2","#, 1),
        JSON.replacen('{', r#"{"minValue":0,"#, 1),
        format!(r#"{{"puzzle":{JSON},"digits":[0,1,2]}}"#),
    ] {
        assert_eq!(parse(&text).unwrap().digits().values(), [0, 1, 2], "{text}");
    }
    assert_holds(&JSON.replacen('{', r#"{"values":[0,0,0],"n":9,"name":"A","x":1e999,"#, 1), 1);
    assert!(warnings(&JSON.replacen('{', r#"{"usedDigits":[0,1,2],"#, 1)).contains("is ignored"));
}

#[test]
fn wrappers_are_looked_into() {
    let puzzle: Value = serde_json::from_str(JSON).unwrap();
    let moves = json!([{"cell": [0, 0], "value": 1}]);
    assert_reads(&json!({"ok": true, "data": {"game": {"puzzle": puzzle, "moves": moves}}}));
    assert_reads(&json!({"size": 1, "cages": 5, "puzzles": [puzzle]}));
    assert_reads(&json!({"data": JSON}));
    let ids = |text: String| -> Vec<_> {
        entries(&text)
            .iter()
            .map(|it| {
                it.as_ref().ok().map(|it| (it.line(), it.puzzle().id().unwrap_or("").to_owned()))
            })
            .collect()
    };
    let at = |line, id: &str| Some((line, id.to_owned()));
    assert_eq!(
        ids(format!("{{\n\"Mon\":{JSON},\n\"Tue\":\n{JSON}}}")),
        [at(2, "Mon"), at(4, "Tue")]
    );
    assert_eq!(ids(format!("{{\"id\":7,\"puzzle\":{JSON}}}")), [at(1, "7")]);
    assert_eq!(ids(format!("{{\"all\":[{{\"size\":3}},\n{JSON}]}}")), [None, at(2, "")]);
}

#[test]
fn a_python_dictionary_is_read_too() {
    let text = JSON.replace('"', "'").replace("[[1,1]]", "[(1, 1),] // a given\n");
    assert_holds(&text.replacen('{', "{'note': None, 'time': NaN, ", 1), 1);
}

#[test]
fn a_javascript_object_is_read_too() {
    let unquoted = |text: &str| {
        let keys = ["size", "cages", "op", "target", "cells"];
        keys.iter().fold(text.to_owned(), |text, key| text.replace(&format!("\"{key}\""), key))
    };
    for text in layouts(&serde_json::from_str(JSON).unwrap()).map(|text| unquoted(&text)) {
        assert_holds(&text, 1);
        assert_holds(&format!("const puzzle = {};\n", text.replace('"', "'")), 1);
        assert_holds(&format!("[{text},\n{text}]"), 2);
    }
    assert_holds("{grid: [[0,0,1],[2,3,1],[2,4,4]], clues: {0:'3+',1:'3/',2:'1-',3:3,4:'2x'}}", 1);
    let named = parse(&unquoted(JSON).replacen('{', "{id: 'a, b: c', ", 1)).unwrap();
    assert_eq!(named.id(), Some("a, b: c"));
    let error = parse("{ cages: [{ op: '&', target: 3, cells: [[0,0],[0,1]] }] }").unwrap_err();
    assert_eq!(error.column(), Some(17));
}

#[test]
fn a_puzzle_may_be_text_in_a_field() {
    for text in [LETTERS, KEEN] {
        assert_reads(&json!({"puzzle": text, "level": 3, "digits": [1, 2, 3]}));
        let error = parse(&json!({"puzzle": text, "digits": [0, 1, 2]}).to_string()).unwrap_err();
        assert!(error.message().contains("digits beside it"), "{error}");
    }
}

#[test]
fn a_target_is_never_guessed_silently() {
    let with = |one: &str, other: &str| {
        cages(|op, n, cells| json!({"op": op, one: 9, other: n, "cells": cells})).to_string()
    };
    for (one, other) in [("number", "answer"), ("value", "sum"), ("total", "value")] {
        let error = parse(&with(one, other)).unwrap_err();
        assert!(error.message().contains(&format!("either `{one}` or `{other}`")), "{error}");
    }
    assert!(warnings(&with("value", "amount")).contains("either `value` or `amount`"));
    assert_holds(&with("number", "target"), 1);
    assert_holds(&with("id", "value"), 1);
}

#[test]
fn givens_apart_from_the_cages_are_never_dropped_silently() {
    let with = |text: &str| text.replacen('{', r#"{"givens":[{"row":1,"col":1,"value":3}],"#, 1);
    assert!(warnings(&with(JSON)).contains("`givens` is ignored"));
    let uncaged = with(&JSON.replace(r#"{"op":"=","target":3,"cells":[[1,1]]},"#, ""));
    assert!(parse(&uncaged).unwrap_err().help().unwrap().contains("a cage of one cell"));
    assert_holds(&JSON.replacen('{', r#"{"givens":[],"#, 1), 1);
}

#[test]
fn a_shape_that_is_not_read_is_told_what_to_change() {
    let flat = |cells: Cells| -> Vec<_> { cells.iter().flat_map(|&(r, c)| [r, c]).collect() };
    let walled = |label: &str| json!({"right": true, "label": label});
    for (value, help) in [
        (cages(|_, n, cells| json!({"op": 1, "target": n, "cells": cells})), "write \"+\""),
        (json!({"cages": cages(|_, n, cells| json!([n, 1, cells]))}), "write \"+\""),
        (cages(|op, n, cells| json!([op, n, flat(cells)])), "its row and column"),
        (json!({"add": cages(|_, n, cells| json!({"target": n, "cells": cells}))}), "one list"),
        (json!({"cells": [[walled("3+"), walled("")], [walled("2x"), walled("")]]}), "label"),
    ] {
        let error = parse(&value.to_string()).unwrap_err();
        assert!(error.help().is_some_and(|it| it.contains(help)), "{value}: {error}");
    }
}

#[test]
fn a_long_collection_is_read_as_it_arrives() {
    const COUNT: usize = 4600;
    for separator in [",", ",\n"] {
        let list = [JSON; COUNT].join(separator);
        assert!(list.len() > format::MAX_TEXT);
        assert_holds(
            &format!("{{\"by\":\"{{[\",\"set\":{{\"all\":[{list}],\"n\":1}}}}\n{KEEN}"),
            COUNT + 1,
        );
    }
    let named: Vec<_> = (0..COUNT).map(|number| format!("\"p{number}\":{JSON}")).collect();
    let map = entries(&format!("{{\"digits\":[0,1,2],{}}}", named.join(",")));
    let last = map[COUNT - 1].as_ref().unwrap().puzzle();
    assert_eq!((last.id(), last.digits().values()), (Some("p4599"), &[0, 1, 2][..]));

    struct Endless(usize);
    impl Read for Endless {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0 += 1;
            assert!(self.0 < 3 * COUNT, "the reader holds more than it needs");
            format!("{JSON},").as_bytes().read(buffer)
        }
    }
    let endless = Reader::new(b"{\"all\":[".chain(Endless(0)), ReadOptions::new());
    assert_eq!(endless.take(2 * COUNT).flatten().count(), 2 * COUNT);
}

#[test]
fn a_fault_in_a_long_collection_spares_the_rest() {
    let list = [JSON; 4600].join(",\n");
    let cut = &JSON[..19];
    for text in [
        format!("[\n{cut}\n{list}]"),
        format!("{{\"all\":[{list}"),
        format!("{{\"all\":[{list},{{}}]}}"),
        format!("{{\"all\":[{list}],\"digits\":[0,1,2]}}"),
    ] {
        let results = read(text.as_bytes());
        assert_eq!(
            (results.iter().flatten().count(), results.len()),
            (4600, 4601),
            "{}",
            &text[..30]
        );
    }
}

#[test]
fn a_block_holds_no_more_of_a_collection_than_was_asked() {
    let text = format!("{{\"all\":[{}]}}\n", [JSON; 5].join(","));
    let mut reader = Reader::new(text.as_bytes(), ReadOptions::new());
    let sizes: Vec<_> =
        std::iter::from_fn(|| reader.next_block(2)).map(|it| it.entries().count()).collect();
    assert_eq!(sizes, [2, 2, 1]);
}

#[test]
fn a_fault_names_its_field_in_plain_words() {
    for (from, to, cause) in [
        ("[0,1]", "[0,1,2]", "`[0,1,2]` is not a cell"),
        ("[0,1]", "[0,-1]", "a cell's column cannot be negative"),
        ("[0,1]", "1", "one number, but others have a row and a column"),
        ("\"target\":1", "\"target\":1.5", "a cage's target must be a whole number, not `1.5`"),
        ("\"target\":1", "\"target\":1e99", "too big"),
        ("\"target\":1,", "", "this cage has no `target`"),
        (",\"cells\":[[1,1]]", "", "this cage has no `cells`"),
        ("\"op\":\"+\"", "\"op\":0", "`0` is not an operator"),
        ("\"op\":\"+\"", "\"op\":\"+\",\"operator\":\"*\"", "two operators"),
        ("\"size\":3", "\"size\":\"3x4\"", "must be square"),
        ("\"size\":3", "\"size\":true", "the size must be a whole number"),
        ("\"size\":3", "\"digits\":3", "the digits must be a list"),
        ("\"size\":3", "size=3", "a key in double quotes"),
    ] {
        let error = parse(&JSON.replacen(from, to, 1)).unwrap_err();
        assert!(error.message().contains(cause), "{to}: {error}");
    }
    let broken = usual_cages().to_string().replacen("[0,0]", "[0,?]", 1);
    assert_eq!(entries(&broken).len(), 1);
    let grids = json!({"a": [[0, 0], [1, 1]], "b": [[0, 1], [0, 1]], "clues": ["3+", "2x"]});
    assert!(parse(&grids.to_string()).unwrap_err().message().contains("either `a` or `b`"));
}

#[test]
fn the_last_of_a_repeated_key_is_read_with_a_warning() {
    for text in
        [JSON.replacen('{', "{\"size\":4,", 1), JSON.replacen("\"op\"", "\"op\":\"*\",\"op\"", 1)]
    {
        assert_eq!(parse(&text), Ok(example()));
        assert!(warnings(&text).contains("is given twice"), "{text}");
    }
}

#[test]
fn the_usual_shape_and_an_unusual_one_agree_however_they_are_damaged() {
    // An escape in a key changes nothing, but only the full reader takes it.
    let outcome = |text: &str| {
        let entry = entry(text, ReadOptions::new()).ok()?;
        Some((entry.warnings().to_vec(), entry.into_puzzle()))
    };
    let whole = JSON.replacen('{', r#""id":7,"digits":[1,2,3],"#, 1);
    for at in 0..whole.len() {
        for typo in ["", "0", "3", "-", " ", ",", "\"", ".5"] {
            let rest = format!("{}{typo}{}", &whole[..at], &whole[at + 1..]);
            let [usual, unusual] =
                ["z", "\\u007a"].map(|key| outcome(&format!("{{\"{key}\":0,{rest}")));
            assert_eq!(usual, unusual, "{rest}");
        }
    }
}

#[test]
fn a_link_is_a_puzzle() {
    let code = base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(LETTERS);
    let link = format!("http://127.0.0.1:8642/#puzzle=1.{code}");
    assert_holds(&link, 1);
    assert_holds(&format!("\n <{link}>\r\n\n{link}\n{JSON}\n{link}\n{LETTERS}"), 5);
    for cut in 1..code.len() {
        let error = parse(&link[..link.len() - cut]).unwrap_err();
        assert!(error.message().contains("cut short"), "{error}");
    }
    assert!(parse(&link.replace("=1.", "=2.")).unwrap_err().message().contains("another version"));
}

/// An object for each cell, cage by cage, so not in reading order. Rows count from `first`.
fn cell_list(first: usize, cell: impl Fn(&str, i64) -> Value) -> Vec<Value> {
    let mut all = Vec::new();
    for (cage, &(op, target, cells)) in CAGES.iter().enumerate() {
        for &(row, column) in cells {
            let mut cell = cell(op, target);
            (cell["row"], cell["col"]) = (json!(row + first), json!(column + first));
            cell["cageId"] = json!(cage);
            all.push(cell);
        }
    }
    all
}

#[test]
fn a_list_of_cells_is_read_by_their_rows_and_columns() {
    for first in [0, 1] {
        let with_clues = cell_list(first, |op, target| json!({"op": op, "target": target}));
        assert_reads(&json!(with_clues));
        assert_reads(&json!({"size": 3, "cells": with_clues}));
        let clues = (CAGES.iter().enumerate())
            .map(|(id, (op, target, _))| json!({"id": id, "op": op, "target": target}));
        let bare = cell_list(first, |_, _| json!({}));
        assert_reads(&json!({"cells": bare, "cages": clues.collect::<Value>()}));
    }
    assert_reads(&json!([
        [{"cage": "A", "clue": "3+"}, {"cage": "A"}, {"cage": "B", "clue": "3/"}],
        [{"cage": "C", "clue": "1-"}, {"cage": "D", "clue": "3"}, {"cage": "B"}],
        [{"cage": "C"}, {"cage": "E", "clue": "2x"}, {"cage": "E"}],
    ]));
}

#[test]
fn cells_that_are_no_puzzle_get_one_error() {
    let whole = cell_list(0, |op, target| json!({"op": op, "target": target}));
    let repeated = [&whole[1..], &whole[1..2]].concat();
    let no_clues = cell_list(0, |_, _| json!({}));
    for value in [json!(whole[1..]), json!(repeated), json!(no_clues), json!({"cells": no_clues})] {
        for text in layouts(&value) {
            let [Err(error)] = &entries(&text)[..] else { panic!("{text}") };
            assert!(error.help().unwrap().starts_with("list every cell once"), "{error}");
        }
    }
}

#[test]
fn a_table_stored_by_columns_is_told_how_to_store_it() {
    let table = json!({"op": {"0": "="}, "target": {"0": 1}, "cells": {"0": [[0, 0]]}});
    assert!(parse(&table.to_string()).unwrap_err().help().unwrap().contains("records"));
}
