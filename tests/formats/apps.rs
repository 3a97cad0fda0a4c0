//! What the apps Gauguin and MathDoku save and share.

use serde_json::{Value, json};

use super::*;

const DEFINITION: &str = "3:000001020301020404:0,3,1:1,3,4:2,1,2:3,3,0:4,2,3";

fn gauguin(setting: &str, shows_operators: bool) -> Value {
    let cage = |action: &str, result: i64, cells: &[usize]| json!({"action": format!("ACTION_{action}"), "type": "SINGLE", "result": result, "cellNumbers": cells});
    let cell = |number: usize| json!({"cellNumber": number, "row": number / 3, "column": number % 3, "value": 1, "userValue": null, "possibles": []});
    json!({
        "variant": {
            "gridSize": {"width": 3, "height": 3},
            "options": {"showOperators": shows_operators, "digitSetting": setting},
        },
        "cells": Vec::from_iter((0..9).map(cell)),
        "cages": [
            cage("ADD", 3, &[0, 1]), cage("DIVIDE", 3, &[2, 5]), cage("SUBTRACT", 1, &[3, 6]),
            cage("NONE", 3, &[4]), cage("MULTIPLY", 2, &[7, 8]),
        ],
    })
}

#[test]
fn a_gauguin_save_has_its_digits_and_hides_its_operators() {
    let read = |setting, shows| parse(&gauguin(setting, shows).to_string());
    assert_eq!(read("FIRST_DIGIT_ONE", true), Ok(example()));
    for (setting, first) in [("ZERO", 0), ("MINUS_TWO", -2), ("MINUS_FIVE", -5)] {
        let puzzle = parse(&gauguin(&format!("FIRST_DIGIT_{setting}"), true).to_string()).unwrap();
        assert_eq!(puzzle.digits().values(), [first, first + 1, first + 2]);
    }
    assert_eq!(read("FIRST_DIGIT_ONE", false), parse("AAB\nCDB\nCEE\n3 3 1 3 2"));
    assert!(read("SQUARES", true).unwrap_err().message().starts_with("`SQUARES` is not"));
}

#[test]
fn a_gauguin_save_has_the_players_digits_and_marks() {
    let mut save = gauguin("FIRST_DIGIT_ONE", true);
    save["cells"][1]["userValue"] = json!(2);
    save["cells"][5] = json!({"cellNumber": 5, "userValue": i32::MAX, "possibles": [3, 1]});
    let text = save.to_string();
    let game = entry(&text, ReadOptions::new()).unwrap();
    assert_eq!(game.grid(), Some(&parse_grid(b".2.\n...\n...", &example()).unwrap()));
    assert_eq!(game.marks().unwrap().get(Cell::new(1, 2)), [1, 3]);
    assert_eq!(parse_grid(text.as_bytes(), &example()).ok().as_ref(), game.grid());
}

#[test]
fn a_gauguin_grid_that_is_not_square_is_refused_though_its_cells_would_fill_one() {
    let mut save = gauguin("FIRST_DIGIT_ONE", true);
    save["variant"]["gridSize"] = json!({"width": 9, "height": 1});
    assert!(parse(&save.to_string()).unwrap_err().message().contains("must be square"));
}

#[test]
fn mathdoku_definitions_and_links_are_read() {
    let link = format!("http://mathdoku.net/puzzle/2/{DEFINITION}/-1566732978");
    for text in [
        DEFINITION.to_owned(),
        DEFINITION.replace(',', ";"),
        link.replace("puzzle", "plus"),
        link.replace(",", "%2C"),
        format!("Try this one:\nIt is at <{link}>."),
        link[..link.len() - 3].to_owned(),
    ] {
        assert_eq!(parse(&text), Ok(example()), "{text}");
    }
    let hidden = parse("3:000001020301020404:0,3,0:1,3,0:2,1,0:3,3,0:4,2,0");
    assert_eq!(hidden, parse("AAB\nCDB\nCEE\n3 3 1 3 2"));
    for damaged in [&link[..60], &link[..40], &link.replace("0,3,1", "0,4,1")] {
        let results = read(format!("{link}\n{damaged}\n{DEFINITION}\n").as_bytes());
        assert!(
            matches!(&results[..], [Ok(_), Err(it), Ok(_)] if it.message().contains("MathDoku")),
            "{results:?}"
        );
    }
}
