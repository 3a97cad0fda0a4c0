//! From cages as written, and the size and digits beside them, to a puzzle.

use super::cage::Written;
use super::cells::{self, Numbering, Spot};
use super::value::{Fault, Member, Value};
use super::{keys, scalars};
use crate::format::draft::{self, Draft, Part};
use crate::format::entry::Entry;
use crate::format::error::{ReadError, Snippet, quote};
use crate::format::options::ReadOptions;
use crate::format::warning::{Warning, WarningKind};
use crate::words::split;
use crate::{Digits, MAX_SIZE};

/// Makes the puzzle in `snippet`. `beside` has the members of the object that holds its cages, if any, and
/// `outer_digits` come from further out.
pub(super) fn build<'a>(
    snippet: Snippet<'a>,
    cages: &[Written<'a>],
    beside: &[Member<'a>],
    outer_digits: Option<&Digits>,
    options: ReadOptions,
) -> Result<Entry, ReadError> {
    let place = |fault: Fault| fault.place(snippet);
    let mut doubts: Vec<String> = keys::repeated(beside).into_iter().collect();
    doubts.extend(cages.iter().find_map(|cage| cage.doubt.clone()));
    let spots: Vec<Spot> = cages.iter().flat_map(|cage| &cage.spots).copied().collect();
    if cells::are_unpaired(&spots) {
        let message = "this cage's rows and columns are run together in one list";
        return Err(snippet.place_of(cages[0].source).error(message).with_help(cells::HELP));
    }
    let numbering = numbering(&spots, beside, options, &mut doubts).map_err(place)?;
    let size = numbering.size;
    let outer = || outer_digits.filter(|digits| digits.values().len() == size).cloned();
    let digits = digits(beside, size, &mut doubts).map_err(place)?.or_else(outer);
    let draft = cages.iter().fold(Draft::new(size, digits, options), |draft, cage| {
        draft.cage(cage.op, cage.target, cage.spots.iter().map(|&spot| numbering.cell(spot)))
    });
    let digits_text =
        || keys::find(beside, keys::DIGITS).map_or(snippet.text, |it| it.value.source);
    let result = draft.finish(snippet.line, |part| match part {
        Part::Whole => snippet.place(0),
        Part::Digits => snippet.place_of(digits_text()),
        Part::Cage(cage) | Part::Cell(cage, _) => snippet.place_of(cages[cage].source),
    });
    let unread = unread_givens(beside);
    let mut entry = result.map_err(|error| match &unread {
        Some(advice) if spots.len() < size.saturating_mul(size) => error.with_help(advice),
        _ => error,
    })?;
    doubts.extend(unread);
    entry.warnings.extend(doubts.iter().map(|doubt| Warning::new(WarningKind::UnclearKey, doubt)));
    Ok(entry)
}

/// What to do about given digits that stand apart from the cages, if there are any.
fn unread_givens(beside: &[Member]) -> Option<String> {
    let member = beside.iter().find(|it| it.is(keys::GIVENS) && it.value.children().count() > 0)?;
    let example = r#"{"target":2,"cells":[[0,0]]}"#;
    let key = quote(&member.key);
    Some(format!("{key} is ignored; a given digit must be a cage of one cell, such as {example}"))
}

/// The key `size` is always obeyed. Another, such as `width`, may mean something else, so cages
/// that fill a grid overrule it.
fn numbering<'a>(
    spots: &[Spot],
    beside: &[Member<'a>],
    options: ReadOptions,
    doubts: &mut Vec<String>,
) -> Result<Numbering, Fault<'a>> {
    let with_size = |size| Numbering::new(spots, size, options);
    let stated = keys::all(beside, keys::SIZE);
    if let Some(member) = stated.first().filter(|member| member.key == "size") {
        return Ok(with_size(Some(size(&member.value)?)));
    }
    let seen = with_size(None);
    let sizes = stated.iter().filter_map(|it| Some((it, size(&it.value).ok()?)));
    let sizes: Vec<_> = sizes.filter(|(_, size)| (1..=MAX_SIZE).contains(size)).collect();
    let is_full = seen.size.checked_pow(2) == Some(spots.len());
    match sizes.first() {
        Some(&(member, size)) if is_full && sizes.iter().all(|it| it.1 != seen.size) => {
            let (key, side) = (quote(&member.key), seen.size);
            doubts.push(format!("{key} is {size}, but the cages fill a {side}×{side} grid"));
            Ok(seen)
        }
        Some(&(_, size)) if !is_full => match sizes.iter().find(|it| it.1 != size) {
            Some((other, length)) => Err(not_square(&other.value, size, *length)),
            None => Ok(with_size(Some(size))),
        },
        _ => Ok(seen),
    }
}

/// `4`, `"4x4"`, `[4, 4]` or `{"width": 4, "height": 4}`.
fn size<'a>(value: &Value<'a>) -> Result<usize, Fault<'a>> {
    let product = value.text().filter(|text| text.contains(['x', 'X', '×', '*']));
    let in_parts = || value.children().map(|it| scalars::natural(it, "").ok()).collect();
    match product.and_then(scalars::numbers_in).or_else(in_parts).as_deref() {
        Some(&[one, other]) if one == other => Ok(one),
        Some(&[one, other]) => Err(not_square(value, one, other)),
        _ => scalars::natural(value, "the size"),
    }
}

fn not_square<'a>(value: &Value<'a>, one: usize, other: usize) -> Fault<'a> {
    value.fault(draft::not_square(one, other))
}

/// The key `digits` is always obeyed. Under another name, only a list of `size` different numbers is the digits.
fn digits<'a>(
    beside: &[Member<'a>],
    size: usize,
    doubts: &mut Vec<String>,
) -> Result<Option<Digits>, Fault<'a>> {
    let stated = keys::all(beside, keys::DIGITS);
    if let Some(member) = stated.first().filter(|member| member.key == "digits") {
        return digit_set(&member.value).map(Some);
    }
    let fitting =
        |member: &&Member| digit_set(&member.value).ok().filter(|it| it.values().len() == size);
    let from_lowest = || {
        let lowest = scalars::as_integer(&keys::find(beside, keys::LOWEST_DIGIT)?.value)?;
        Digits::new((lowest..=i64::MAX).take(size)).ok()
    };
    let digits = stated.iter().find_map(fitting).or_else(from_lowest);
    let is_suspect = |member: &&Member| {
        may_name_digit_set(&member.name)
            && fitting(member)
                .map_or(member.name == "digits" && !member.value.is_null(), |it| !it.is_standard())
    };
    if let Some(member) = beside.iter().find(is_suspect).filter(|_| digits.is_none()) {
        let key = quote(&member.key);
        doubts
            .push(format!("{key} is ignored; if it is the puzzle's digits, list them as `digits`"));
    }
    Ok(digits)
}

/// Whether a folded key could hold digits that matter: the puzzle's set of them, or givens.
pub(super) fn may_be_digits(name: &str) -> bool {
    may_name_digit_set(name) || keys::GIVENS.contains(&name)
}

fn may_name_digit_set(name: &str) -> bool {
    keys::DIGITS.contains(&name)
        || ["digit", "value", "number", "symbol", "range"].iter().any(|word| name.contains(word))
}

/// The digits that an object gives to the puzzles inside it.
pub(super) fn shared_digits(members: &[Member]) -> Option<Digits> {
    keys::all(members, keys::DIGITS).iter().find_map(|member| digit_set(&member.value).ok())
}

/// A list, or a string such as `"0..3"`, `"0-3"` or `"2 3 5"`.
fn digit_set<'a>(value: &Value<'a>) -> Result<Digits, Fault<'a>> {
    let in_text = |text: &str| -> Option<Vec<i64>> {
        let range = text.split_once("..").or_else(|| text.split_once('-'));
        match range.map(|(low, high)| (low.trim().parse::<i64>(), high.trim().parse())) {
            Some((Ok(low), Ok(high))) => Some((low..=high).take(MAX_SIZE + 1).collect()),
            _ => split(text, &[' ', ',']).map(|it| it.parse().ok()).collect(),
        }
    };
    let digit = |item| scalars::integer(item, "a digit");
    let values = match value.text().and_then(in_text) {
        Some(values) => values,
        None if value.is_list() => value.items().iter().map(digit).collect::<Result<_, _>>()?,
        None => return Err(value.fault("the digits must be a list, such as [0,1,2,3]")),
    };
    Digits::new(values).map_err(|error| value.fault(error))
}
