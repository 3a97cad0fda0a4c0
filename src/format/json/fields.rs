//! JSON values as other programs spell them.

use std::fmt;

use serde::de::{Deserialize, Deserializer, Error, Visitor};

use crate::Op;
use crate::format::error::quote;
use crate::format::spelling::{self, OPERATOR_HELP, TooBig};

/// `2`, `2.0` or `"2"`.
#[derive(Clone, Copy)]
pub(super) struct Integer(pub i64);

/// A size, row or column.
#[derive(Clone, Copy)]
pub(super) struct Position(pub usize);

/// An operator, or none for `""` and `null`.
#[derive(Default)]
pub(super) struct Operator(pub Option<Op>);

/// A name, which may be written as a number.
pub(super) struct Id(pub String);

impl<'de> Deserialize<'de> for Integer {
    #[inline]
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(IntegerVisitor).map(Self)
    }
}

struct IntegerVisitor;

impl Visitor<'_> for IntegerVisitor {
    type Value = i64;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a whole number")
    }

    fn visit_i64<E>(self, number: i64) -> Result<i64, E> {
        Ok(number)
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<i64, E> {
        number.try_into().map_err(|_| E::custom(TooBig))
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<i64, E> {
        match number.abs() {
            _ if number.fract() != 0.0 => Err(E::custom(format!("{number} is not a whole number"))),
            ..1e14 => Ok(number as i64),
            ..9.2e18 => Err(E::custom("write a number this big with no point or exponent")),
            _ => Err(E::custom(TooBig)),
        }
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<i64, E> {
        let number = spelling::integer(text.trim());
        let not_whole = || E::custom(format!("{} is not a whole number", quote(text)));
        number.ok_or_else(not_whole)?.map_err(E::custom)
    }
}

impl<'de> Deserialize<'de> for Position {
    #[inline]
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Integer(number) = Integer::deserialize(deserializer)?;
        let negative = |_| D::Error::custom("a size, row or column cannot be negative");
        number.try_into().map(Self).map_err(negative)
    }
}

impl<'de> Deserialize<'de> for Operator {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(OperatorVisitor).map(Self)
    }
}

struct OperatorVisitor;

impl Visitor<'_> for OperatorVisitor {
    type Value = Option<Op>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an operator such as \"+\"")
    }

    fn visit_unit<E>(self) -> Result<Option<Op>, E> {
        Ok(None)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Option<Op>, E> {
        if let Some(op) = Op::from_symbol(text) {
            return Ok(Some(op));
        }
        let plain: String = text.chars().map(spelling::plain).collect();
        match spelling::operator(plain.trim()) {
            None if !plain.trim().is_empty() => {
                Err(E::custom(format!("{} is not an operator; {OPERATOR_HELP}", quote(text))))
            }
            op => Ok(op),
        }
    }
}

impl<'de> Deserialize<'de> for Id {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self(match serde_json::Value::deserialize(deserializer)? {
            serde_json::Value::String(name) => name,
            other => other.to_string(),
        }))
    }
}
