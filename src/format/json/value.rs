//! A tree of JSON in which every value knows its own text, so that a fault can be pointed at.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::format::decode::spelling;
use crate::format::error::{ReadError, Snippet, quote};

/// Lists and objects that lie deeper than this are not looked into.
pub(super) const MAX_DEPTH: usize = 24;

pub(super) struct Value<'a> {
    /// A slice of the input.
    pub source: &'a str,
    pub kind: Kind<'a>,
}

pub(super) enum Kind<'a> {
    Null,
    Number,
    Text(Cow<'a, str>),
    List(Vec<Value<'a>>),
    Object(Vec<Member<'a>>),
    /// A list or an object past [`MAX_DEPTH`].
    TooDeep,
    Other,
}

pub(super) struct Member<'a> {
    pub key: Cow<'a, str>,
    /// The key as [`fold`] gives it.
    pub name: String,
    pub value: Value<'a>,
}

/// What is wrong, and the slice of the input where it is.
pub(super) struct Fault<'a> {
    at: &'a str,
    error: ReadError,
}

impl Fault<'_> {
    pub(super) fn with_help(self, help: impl fmt::Display) -> Self {
        Self { error: self.error.with_help(help), ..self }
    }

    pub(super) fn place(self, snippet: Snippet) -> ReadError {
        self.error.at(snippet.place_of(self.at))
    }
}

/// A key's letters and figures in lower case, so that `gridSize` and `grid_size` are one name.
pub(super) fn fold(key: &str) -> String {
    let plain = key.chars().map(spelling::plain).filter(|c| c.is_alphanumeric());
    plain.map(|c| c.to_ascii_lowercase()).collect()
}

impl<'a> Value<'a> {
    pub(super) fn parse(text: &'a str) -> serde_json::Result<Self> {
        Self::new(serde_json::from_str(text)?, 0)
    }

    fn new(raw: &'a RawValue, depth: usize) -> serde_json::Result<Self> {
        let source = raw.get();
        let kind = match source.as_bytes()[0] {
            b'n' => Kind::Null,
            b'"' => Kind::Text(unquote(source)),
            b'-' | b'0'..=b'9' => Kind::Number,
            b'[' if depth < MAX_DEPTH => {
                let items = serde_json::from_str::<Vec<&RawValue>>(source)?.into_iter();
                Kind::List(items.map(|raw| Self::new(raw, depth + 1)).collect::<Result<_, _>>()?)
            }
            b'{' if depth < MAX_DEPTH => {
                let pairs = serde_json::Deserializer::from_str(source).deserialize_map(Pairs)?;
                let members = pairs.into_iter().map(|(key, raw)| {
                    let key = unquote(key.get());
                    Ok(Member { name: fold(&key), key, value: Self::new(raw, depth + 1)? })
                });
                Kind::Object(members.collect::<serde_json::Result<_>>()?)
            }
            b'[' | b'{' => Kind::TooDeep,
            _ => Kind::Other,
        };
        Ok(Self { source, kind })
    }

    /// The items of a list. Anything else has none.
    pub(super) fn items(&self) -> &[Self] {
        if let Kind::List(items) = &self.kind { items } else { &[] }
    }

    /// The members of an object. Anything else has none.
    pub(super) fn members(&self) -> &[Member<'a>] {
        if let Kind::Object(members) = &self.kind { members } else { &[] }
    }

    /// The items of a list, or the values of an object.
    pub(super) fn children(&self) -> impl Iterator<Item = &Self> + Clone {
        self.items().iter().chain(self.members().iter().map(|member| &member.value))
    }

    /// The first value in this one that lies too deep to be read.
    pub(super) fn too_deep(&self) -> Option<&Self> {
        matches!(self.kind, Kind::TooDeep)
            .then_some(self)
            .or_else(|| self.children().find_map(Self::too_deep))
    }

    pub(super) fn text(&self) -> Option<&str> {
        if let Kind::Text(text) = &self.kind { Some(text) } else { None }
    }

    /// A string's contents, or a number as it is written.
    pub(super) fn word(&self) -> Option<&str> {
        self.text().or(matches!(self.kind, Kind::Number).then_some(self.source))
    }

    pub(super) fn is_null(&self) -> bool {
        matches!(self.kind, Kind::Null)
    }

    pub(super) fn is_list(&self) -> bool {
        matches!(self.kind, Kind::List(_))
    }

    pub(super) fn is_object(&self) -> bool {
        matches!(self.kind, Kind::Object(_))
    }

    /// The value as a message quotes it.
    pub(super) fn quoted(&self) -> String {
        match self.text() {
            Some(text) => quote(text),
            None => quote(&self.source.split_whitespace().collect::<String>()),
        }
    }

    pub(super) fn fault(&self, message: impl fmt::Display) -> Fault<'a> {
        Fault { at: self.source, error: ReadError::new(message) }
    }
}

/// The contents of a string. One with half of a surrogate pair keeps its escapes.
fn unquote(source: &str) -> Cow<'_, str> {
    let inside = &source[1..source.len() - 1];
    if !inside.contains('\\') {
        return inside.into();
    }
    serde_json::from_str::<String>(source).map_or(inside.into(), Cow::Owned)
}

/// Collects an object's keys and values in order, with any repeats.
struct Pairs;

impl<'a> Visitor<'a> for Pairs {
    type Value = Vec<(&'a RawValue, &'a RawValue)>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(self, mut map: M) -> Result<Self::Value, M::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}
