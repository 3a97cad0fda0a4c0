//! Finding the puzzles in a JSON value, however they are wrapped.

use super::layout::{self, Cages};
use super::value::{Kind, Member, Value};
use super::{cage, cells, keys, puzzle, site};
use crate::format::decode::spelling;
use crate::format::entry::{Entry, ReadResult};
use crate::format::error::{ReadError, Snippet, quote};
use crate::format::import::stated::Stated;
use crate::format::import::{gauguin, refusal};
use crate::format::options::ReadOptions;
use crate::{Digits, Op};

/// Reads the puzzle in some text that a JSON string held.
pub(in crate::format) type ReadText = fn(&[u8], ReadOptions) -> ReadResult;

/// An object with more members than this is a collection, and not one puzzle's fields.
const MAX_FIELDS: usize = 64;

const CAGES_HELP: &str = r#"write a puzzle as {"cages":[{"op":"+","target":3,"cells":[[0,0],[0,1]]}, …]}, with each cell as its row and column"#;

/// A value, where it stands, and the digits that the objects around it give.
#[derive(Clone, Copy)]
pub(super) struct Node<'v, 'a> {
    pub value: &'v Value<'a>,
    pub snippet: Snippet<'a>,
    pub digits: Option<&'v Digits>,
}

impl<'v, 'a> Node<'v, 'a> {
    pub(super) fn no_puzzle(self) -> ReadError {
        if self.value.items().first().is_some_and(layout::starts_cell_grid) {
            let message = "these cells do not give a square grid with its cages and clues";
            let help = r#"list every cell once with its cage's label, and give one cell of each cage its clue, as in {"row":0,"col":0,"cage":"A","clue":"3+"}"#;
            return self.value.fault(message).with_help(help).place(self.snippet);
        }
        if is_by_columns(self.value) {
            let message = "this table of cages is stored column by column";
            let help = r#"store it row by row: in pandas, use to_json(orient="records")"#;
            return self.value.fault(message).with_help(help).place(self.snippet);
        }
        let message = match self.value {
            value if cage::is_cage(value) => "this is one cage, and a puzzle needs a list of them",
            value if value.is_object() && cells::spot(value).is_ok() => {
                "this is one cell, and a puzzle needs a list of cages"
            }
            value if value.is_object() => "this JSON object has no `cages`",
            _ => "this JSON holds no cages",
        };
        self.value.fault(message).with_help(CAGES_HELP).place(self.snippet)
    }

    /// As [`no_puzzle`](Self::no_puzzle), with what the value seems to hold.
    pub(super) fn unknown_layout(self) -> ReadError {
        let error = self.no_puzzle();
        match refusal::of_json(self.value.source).filter(|_| error.help() == Some(CAGES_HELP)) {
            Some((seen, nearest)) if !cage::is_cage(self.value) => {
                let message = format!("{}, but seems to hold {seen}", error.message());
                self.value.fault(message).with_help(nearest).place(self.snippet)
            }
            _ => error,
        }
    }

    /// A puzzle that is text has its own digits. Others beside it must not be dropped silently.
    fn check_digits(self, entry: Entry) -> ReadResult {
        let own = entry.puzzle.digits();
        let beside = puzzle::shared_digits(self.value.members());
        let differs = |it: &Digits| it != own && it.values().len() == own.values().len();
        if !beside.as_ref().or(self.digits).is_some_and(differs) {
            return Ok(entry);
        }
        let fault = self.value.fault("this puzzle is text, so the digits beside it do not apply");
        Err(fault.with_help("put a line such as `digits: 0..3` in the text").place(self.snippet))
    }

    fn children(self) -> impl Iterator<Item = Self> {
        // Each place is counted on from the one before.
        let mut rest = self.snippet;
        self.value.children().map(move |value| {
            let (passed, text) =
                rest.text.split_at(value.source.as_ptr().addr() - rest.text.as_ptr().addr());
            let column = match passed.rsplit_once('\n') {
                Some((_, last)) => last.chars().count(),
                None => rest.column + passed.chars().count(),
            };
            rest = Snippet { text, line: rest.line + passed.matches('\n').count(), column };
            Self { value, snippet: Snippet { text: value.source, ..rest }, ..self }
        })
    }
}

pub(super) struct Search {
    options: ReadOptions,
    read_text: ReadText,
    pub found: Vec<ReadResult>,
    /// The fault of something that may not be meant as a puzzle, for when there is no other.
    pub near_miss: Option<ReadError>,
}

impl Search {
    pub(super) fn new(options: ReadOptions, read_text: ReadText) -> Self {
        Self { options, read_text, found: Vec::new(), near_miss: None }
    }

    /// Looks in a value. If that is a list of cages, the object that is its `holder` has its size.
    pub(super) fn visit<'a>(&mut self, node: Node<'_, 'a>, holder: Option<Node<'_, 'a>>) {
        let (members, before) = (node.value.members(), self.found.len());
        let mut stated = Stated::default();
        let fields = members.iter().filter(|it| !it.is(keys::CAGES)).take(MAX_FIELDS);
        fields.for_each(|it| stated.add_field(&it.key, it.value.source));
        let outer = self.options;
        self.options = stated.obeyed(outer);
        self.find(node, holder);
        self.options = outer;
        for entry in self.found[before..].iter_mut().flatten() {
            entry.warnings.extend(stated.warnings());
        }
        if let ([result], Some(id)) = (&mut self.found[before..], id(members)) {
            name(result, &id);
        }
    }

    fn find<'a>(&mut self, node: Node<'_, 'a>, holder: Option<Node<'_, 'a>>) {
        let (value, before) = (node.value, self.found.len());
        let named = keys::find(value.members(), keys::CAGES).map(|member| &member.value);
        let listed = named.filter(|cages| cages.children().any(cage::is_cage)).map(layout::listed);
        if let Some(cages) = listed.or_else(|| layout::apart(value)) {
            self.found.push(self.build(node, cages));
        } else if let Some(group) = value.members().iter().find(|it| is_operator_group(it)) {
            let message =
                format!("these cages have only the key {} for an operator", quote(&group.key));
            let help =
                r#"put all the cages in one list, `cages`, and give each its own, as in "op":"+""#;
            self.found.push(Err(group.value.fault(message).with_help(help).place(node.snippet)));
        } else if is_cage_list(value) {
            match self.build(holder.unwrap_or(node), layout::listed(value)) {
                // A list of moves or of hints has cells and values too.
                Err(error) if !cage::any_shows_operator(value) => self.miss(error),
                result => {
                    self.found.push(result.map(|entry| Entry { line: node.snippet.line, ..entry }))
                }
            }
        } else if value.is_list() {
            self.visit_items(node);
            if self.found.len() == before && layout::is_cell_list(value) {
                self.miss(node.no_puzzle());
            }
        } else if value.is_object() {
            self.visit_members(node);
            if self.found.len() == before {
                self.last_resort(node, named);
            }
        }
    }

    /// Among puzzles, an object that is not one is a faulty one.
    fn visit_items(&mut self, list: Node) {
        let (mut outcomes, mut has_puzzles) = (Vec::new(), false);
        let mut first_miss = None;
        for item in list.children().filter(|item| item.value.is_list() || item.value.is_object()) {
            let mut search = Self::new(self.options, self.read_text);
            search.visit(item, None);
            if search.found.is_empty() {
                first_miss = first_miss.or_else(|| search.near_miss.clone());
                let absent = || item.value.is_object().then(|| item.no_puzzle());
                outcomes.extend(search.near_miss.or_else(absent).map(Err));
            } else {
                has_puzzles = true;
                outcomes.append(&mut search.found);
            }
        }
        if has_puzzles {
            self.found.append(&mut outcomes);
        } else if let Some(error) = first_miss {
            self.miss(error);
        }
    }

    fn visit_members(&mut self, object: Node) {
        let members = object.value.members();
        let shared = puzzle::shared_digits(members);
        let inside = Node { digits: shared.as_ref().or(object.digits), ..object };
        let holder = Some(object).filter(|_| members.len() <= MAX_FIELDS);
        let mut named = Vec::new();
        for (member, child) in members.iter().zip(inside.children()) {
            let count = self.found.len();
            self.visit(child, holder);
            if self.found.len() == count + 1 {
                named.push((count, &member.key));
            }
        }
        // The key of a lone puzzle, such as `puzzle` or `data`, is not its name.
        if named.len() > 1 {
            named.into_iter().for_each(|(index, key)| name(&mut self.found[index], key));
        }
    }

    /// For an object with no puzzle inside: its faulty `cages`, or a puzzle's text in a string.
    fn last_resort<'a>(&mut self, object: Node<'_, 'a>, cages: Option<&Value<'a>>) {
        let holders = keys::all(object.value.members(), &["data", "puzzle"]);
        let data =
            holders.iter().find_map(|it| Some((quote(&it.key), site::decode(it.value.text()?))));
        if let Some(cages) = cages.filter(|cages| cages.is_list() || cages.is_object()) {
            let has_size = keys::find(object.value.members(), keys::SIZE).is_some();
            let written = match cages.children().next() {
                None if !has_size => Err(cages.fault("the list of cages is empty")),
                _ => layout::listed(cages),
            };
            self.found.push(self.build(object, written));
        } else if let Some((key, text)) = data {
            let (line, start) = (object.snippet.line, object.snippet.place(0));
            let result = (self.read_text)(&text, self.options)
                .map(|entry| Entry { puzzle: entry.puzzle.with_id(None), line, ..entry })
                .map_err(|error| start.error(format!("in the {key} field, {error}")))
                .and_then(|entry| object.check_digits(entry));
            match result {
                Err(error) if !site::has_targets(&text) => self.miss(error),
                result => self.found.push(result),
            }
        } else if let Some(cages) = cages {
            let fault = cages.fault(format!("`cages` must be a list, not {}", cages.quoted()));
            self.miss(fault.place(object.snippet));
        }
    }

    fn miss(&mut self, error: ReadError) {
        self.near_miss.get_or_insert(error);
    }

    fn build<'a>(&self, whole: Node<'_, 'a>, cages: Cages<'a>) -> ReadResult {
        let cages = cages.map_err(|fault| fault.place(whole.snippet))?;
        let members = whole.value.members();
        let read = puzzle::build(whole.snippet, &cages, members, whole.digits, self.options);
        match members.iter().any(|it| it.key == "variant" && gauguin::has_settings(it.value.source))
        {
            true => gauguin::complete(read, whole.snippet, self.options),
            false => read,
        }
    }
}

/// Whether most of what a list or a map holds is cages.
fn is_cage_list(value: &Value) -> bool {
    let cages = value.children().filter(|child| cage::is_cage(child)).count();
    2 * cages > value.children().count()
}

/// Whether a value is like `{"target": {"0": 3, …}, "cells": {"0": …}}`, as pandas writes a table.
fn is_by_columns(value: &Value) -> bool {
    let is_column = |column: &Value| column.members().first().is_some_and(|it| it.key == "0");
    cage::is_cage(value) && value.children().all(is_column)
}

/// Whether a member is like `"add": [{"target": 3, "cells": …}]`.
fn is_operator_group(member: &Member) -> bool {
    spelling::operator(&member.name).is_some_and(|op| op != Op::Given && op != Op::Hidden)
        && is_cage_list(&member.value)
        && !cage::any_shows_operator(&member.value)
}

fn id(members: &[Member]) -> Option<String> {
    let value = &members.iter().rfind(|member| member.key == "id")?.value;
    let compact = || serde_json::from_str::<serde_json::Value>(value.source);
    match &value.kind {
        Kind::Null => None,
        Kind::Text(text) => Some(text.to_string()),
        _ => Some(compact().map_or(value.source.into(), |json| json.to_string())),
    }
}

/// Gives a puzzle this id, if it has none.
pub(in crate::format) fn name(result: &mut ReadResult, id: &str) {
    if let Some(entry) = result.as_mut().ok().filter(|entry| entry.puzzle.id().is_none()) {
        entry.puzzle = entry.puzzle.clone().with_id(Some(id.into()));
    }
}
