//! Whether a JSON value has at least what a shape asks for.
//!
//! | Shape | Fits |
//! |---|---|
//! | An object | An object with these fields, and perhaps more |
//! | A list | A list of exactly these items |
//! | `"<integer>"`, `"<number>"`, `"<text>"`, `"<boolean>"` | Any value of that type |
//! | `"<step>"` and other names | That shape in `calls/shapes.json` |
//! | `{"<each>": shape}` | A list whose items all fit |
//! | `{"<some>": [shape, …]}` | A list in which some item fits each shape |
//! | `{"<all>": [shape, …]}`, `{"<either>": [shape, …]}` | What fits all the shapes, or one of them |
//! | Anything else | That very value |

use std::sync::LazyLock;

use serde_json::{Value, json};

static NAMED: LazyLock<Value> = LazyLock::new(crate::shapes);

/// The error names the first part that does not fit.
pub fn check(shape: &Value, value: &Value) -> Result<(), String> {
    let fits = match (shape, value) {
        (Value::String(name), _) if name.starts_with('<') => match name.as_str() {
            "<integer>" => value.is_i64() || value.is_u64(),
            "<number>" => value.is_number(),
            "<text>" => value.is_string(),
            "<boolean>" => value.is_boolean(),
            name => return check(NAMED.get(name).expect("a shape in shapes.json"), value),
        },
        (Value::Object(fields), _) if fields.is_empty() => value.is_object(),
        (Value::Object(fields), _) => {
            return fields.iter().try_for_each(|(key, shape)| check_field(key, shape, value));
        }
        (Value::Array(shapes), Value::Array(items)) if shapes.len() == items.len() => {
            return shapes.iter().zip(items).try_for_each(|(shape, item)| check(shape, item));
        }
        _ => shape == value,
    };
    require(fits, || format!("expected {shape}, found {value}"))
}

fn check_field(key: &str, shape: &Value, value: &Value) -> Result<(), String> {
    let shapes = || shape.as_array().expect("a list of shapes").iter();
    let items = || value.as_array().ok_or_else(|| format!("expected a list, found {value}"));
    match key {
        "<each>" => items()?.iter().try_for_each(|item| check(shape, item)),
        "<some>" => shapes().try_for_each(|shape| {
            let is_there = items()?.iter().any(|item| check(shape, item).is_ok());
            require(is_there, || format!("no item fits {shape} in {value}"))
        }),
        "<all>" => shapes().try_for_each(|shape| check(shape, value)),
        "<either>" => require(shapes().any(|shape| check(shape, value).is_ok()), || {
            format!("expected one of {shape}, found {value}")
        }),
        _ => {
            let field = value.get(key).ok_or_else(|| format!("`{key}` is missing from {value}"))?;
            check(shape, field).map_err(|why| format!("`{key}`: {why}"))
        }
    }
}

pub fn require(holds: bool, why: impl FnOnce() -> String) -> Result<(), String> {
    if holds { Ok(()) } else { Err(why()) }
}

#[test]
fn a_shape_allows_new_fields_and_no_other_change() {
    let shape = json!({"a": {"<each>": "<cell>", "<some>": [[0, 1]]}, "b": null});
    assert_eq!(check(&shape, &json!({"a": [[2, 2], [0, 1]], "b": null, "new": 1})), Ok(()));
    for changed in [
        json!({"a": [[0, 1]]}),
        json!({"a": [[0, 1]], "b": 0}),
        json!({"a": [], "b": null}),
        json!({"a": [[0, 1], [0, 1.5]], "b": null}),
        json!({"a": [[0, 1], [0, 1, 2]], "b": null}),
        json!({"a": "r1c2", "b": null}),
    ] {
        assert!(check(&shape, &changed).is_err(), "{changed}");
    }
}
