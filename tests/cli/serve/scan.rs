//! The call `scan`, through the server.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};

use super::client::Server;
use crate::common::run;
use crate::pictures::{FOUR, Pixels, WHITE, assert_shows, corners_of, pdf};

fn fields(file: &[u8], mut more: Value) -> Value {
    more["base64"] = STANDARD.encode(file).into();
    more
}

#[test]
fn a_photo_of_12_megapixels_is_taken() {
    let four = Pixels::printed(FOUR, None).on_page([750, 1000], [100, 200]);
    // Grain makes the file as large as a phone's.
    let grain = |x: usize, y: usize| ((x * 7919 + y * 104_729).pow(2) % 1009 % 24) as u8;
    let shade = |x, y| 30 + four.at(x / 4, y / 4) / 4 * 3 + grain(x, y);
    let photo = Pixels::from_fn(3000, 4000, shade).jpeg(1);
    assert!(photo.len() > 3 << 20, "{}", photo.len());
    let answer = Server::start().call("scan", &fields(&photo, json!({"timeout": 60})));
    assert_shows(&answer["puzzles"][0], FOUR);
}

#[test]
fn the_call_and_the_command_agree() {
    let (server, four) = (Server::start(), Pixels::printed(FOUR, None));
    let (file, corners) = (four.png(), json!(corners_of(&four, [0, 0])));
    for (options, flags) in [
        (json!({}), &[][..]),
        (
            json!({"page": 1, "corners": corners}),
            &["--page", "1", "--corners", &corners.to_string()],
        ),
    ] {
        let lines = run(&[&["scan", "--json"], flags].concat(), &file).json();
        assert_shows(&lines[0], FOUR);
        assert_eq!(
            server.call("scan", &fields(&file, options)),
            json!({"puzzles": lines, "pages": 1})
        );
    }
}

#[test]
fn pictures_are_of_the_grid_or_else_of_the_page() {
    let server = Server::start();
    let scan =
        |pixels: Pixels| server.call("scan", &fields(&pixels.png(), json!({"pictures": true})));
    let is_png = |url: &Value| url.as_str().unwrap().starts_with("data:image/png;base64,iVBOR");
    assert!(is_png(&scan(Pixels::printed(FOUR, None))["puzzles"][0]["picture"]));

    let none = scan(Pixels::from_fn(300, 200, |_, _| WHITE));
    assert_eq!([&none["status"], &none["kind"]], ["error", "no_grid"]);
    assert_eq!(none["puzzles"], json!([]));
    assert_eq!([&none["preview"]["width"], &none["preview"]["height"]], [300.0, 200.0]);
    assert!(is_png(&none["preview"]["picture"]));
}

#[test]
fn the_number_of_pages_comes_even_with_no_puzzle() {
    let none = Server::start().call("scan", &fields(&pdf(3, "", ""), json!({"page": 2})));
    assert_eq!(
        [&none["status"], &none["page"], &none["pages"]],
        [&json!("error"), &json!(2), &json!(3)]
    );
}

#[test]
fn a_refusal_names_its_field() {
    let (server, blank) = (Server::start(), Pixels::from_fn(300, 200, |_, _| WHITE).png());
    let in_a_line = json!({"corners": [[0, 0], [50, 50], [90, 90], [150, 150]]});
    for (fields, field, words) in [
        (fields(&blank[..60], json!({})), "base64", "damaged"),
        (fields(&pdf(501, "", ""), json!({})), "base64", "501 pages"),
        (fields(&blank, json!({"page": 2})), "page", "no page 2"),
        (fields(&blank, in_a_line), "corners", "do not enclose"),
    ] {
        let response = server.post("scan", &fields);
        response.assert_refusal(400, words);
        assert_eq!(response.json()["field"], field);
    }
    server
        .send("POST /api/scan", &server.host(), &" ".repeat(49 << 20))
        .assert_refusal(413, "48 MiB");
}
