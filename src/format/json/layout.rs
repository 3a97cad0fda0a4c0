//! The ways of laying out a puzzle's cages: each with its cells, or apart from their clues.

use std::collections::BTreeMap;

use super::cage::{self, Parts, Written};
use super::cells::{self, Spot};
use super::value::{Fault, Member, Value};
use super::{keys, scalars};
use crate::MAX_SIZE;
use crate::format::error::quote;
use crate::words::count;

pub(super) type Cages<'a> = Result<Vec<Written<'a>>, Fault<'a>>;

/// The cells that bear each label.
type Regions = BTreeMap<Label, Vec<Spot>>;

/// Numbers are in order of size, and capitals come before small letters.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Label {
    Number(i64),
    Word(String),
}

impl Label {
    fn new(word: &str) -> Self {
        word.trim().parse().map_or_else(|_| Self::Word(word.trim().into()), Self::Number)
    }

    fn quoted(&self) -> String {
        match self {
            Self::Number(number) => format!("`{number}`"),
            Self::Word(word) => quote(word),
        }
    }
}

/// A list or a map of cages that each have their cells.
pub(super) fn listed<'a>(cages: &Value<'a>) -> Cages<'a> {
    let mut parts = Vec::new();
    for cage in cages.children() {
        let own = Parts::of(cage);
        parts.push((own.spots(cage)?, own, cage));
    }
    let is_place = |spot: &Spot| matches!(spot, Spot::Place(_));
    let has_pairs = !parts.iter().flat_map(|(spots, ..)| spots).all(is_place);
    let read = |(spots, own, cage): (Vec<Spot>, Parts<'_, 'a>, &Value<'a>)| match spots[..] {
        // Among pairs, a lone `[0, 1]` is one cell.
        [Spot::Place(row), Spot::Place(column)] if has_pairs => {
            own.read(cage, vec![Spot::Pair(row, column)])
        }
        _ if has_pairs && spots.iter().any(is_place) => Err(cage
            .fault("this cage has a cell that is one number, but others have a row and a column")),
        _ => own.read(cage, spots),
    };
    parts.into_iter().map(read).collect()
}

/// The cages of an object that has its clues in one member and their cells in another: a grid of
/// labels, or a list of lists of cells.
pub(super) fn apart<'a>(object: &Value<'a>) -> Option<Cages<'a>> {
    let members = object.members();
    if let Some(cages) = in_cells(members).or_else(|| in_two_grids(members)) {
        return Some(cages);
    }
    let clues = keys::all(members, keys::CLUE_LIST)
        .into_iter()
        .find(|it| are_clues(&it.value))
        .or_else(|| {
            let shows_operator =
                |it: &Member| it.value.children().any(|it| Parts::of(it).shows_operator());
            members.iter().find(|it| {
                are_clues(&it.value)
                    && (shows_operator(it)
                        || it.is(keys::CAGES) && it.value.children().all(Value::is_object))
            })
        })?;
    let operators = keys::find(members, keys::OPERATOR_LIST).map(|it| &it.value);
    let is_answer =
        |it: &Member| ["solution", "solved", "answer"].iter().any(|word| it.name.contains(word));
    let candidates = members
        .iter()
        .filter(|it| it.key != clues.key && !it.is(keys::OPERATOR_LIST) && !is_answer(it));
    let mut layouts: Vec<(&Member, Regions)> =
        candidates.filter_map(|it| Some((it, regions(it)?))).collect();
    // A grid of digits looks like one of labels, so the name and the number of labels decide.
    let wanted = clues.value.children().count();
    let merit =
        |(member, regions): &(&Member, Regions)| (names_grid(member), regions.len() == wanted);
    let best = layouts.iter().map(merit).max()?;
    layouts.retain(|layout| merit(layout) == best);
    if let [(one, _), (other, _), ..] = &layouts[..] {
        let (one, other) = (quote(&one.key), quote(&other.key));
        let fault = object.fault(format!("either {one} or {other} could be the grid of cages"));
        return Some(Err(fault.with_help("remove the one that is not")));
    }
    Some(join(&clues.value, operators, layouts.pop()?.1))
}

fn names_grid(member: &Member) -> bool {
    ["cage", "region", "group", "label", "layout"].iter().any(|word| member.name.contains(word))
}

/// The values of a square grid that is a list of rows, in reading order.
fn squares<'v, 'a>(grid: &'v Value<'a>) -> Option<Vec<&'v Value<'a>>> {
    let rows = grid.items();
    let is_square = rows.len() > 1 && rows.iter().all(|row| row.items().len() == rows.len());
    is_square.then(|| rows.iter().flat_map(Value::items).collect())
}

fn shows_clue(value: &Value) -> bool {
    let parts = Parts::of(value);
    parts.shows_operator() && parts.target.is_some() && !parts.has_cells()
}

/// A grid of objects that each name their cage, and of which some hold its clue.
fn in_cells<'a>(members: &[Member<'a>]) -> Option<Cages<'a>> {
    members.iter().find_map(|member| {
        let cells =
            squares(&member.value).filter(|cells| cells.iter().all(|cell| cell.is_object()))?;
        let labels =
            label_grid(&member.value).filter(|_| cells.iter().any(|cell| shows_clue(cell)))?;
        // A cell's `value` is the player's digit, so only a surer key makes it a clue.
        let has_clue = |cell: &Value| {
            shows_clue(cell)
                || keys::find(cell.members(), &["target", "clue"])
                    .is_some_and(|it| !scalars::is_blank(&it.value))
        };
        Some(clues_on_grid(&member.value, cells, labels, has_clue))
    })
}

/// A grid of labels, and a grid that has each clue in a cell of its cage.
fn in_two_grids<'a>(members: &[Member<'a>]) -> Option<Cages<'a>> {
    let has_clues = |cells: &Vec<&Value>| {
        cells.iter().any(|cell| {
            cell.text().is_some()
                && shows_clue(cell)
                && scalars::clue(cell.text().unwrap_or_default()).is_some()
        }) && cells.iter().any(|cell| scalars::is_blank(cell))
    };
    let (clues, cells) =
        members.iter().find_map(|it| Some((it, squares(&it.value).filter(has_clues)?)))?;
    let grids =
        members.iter().filter(|it| it.key != clues.key && (names_grid(it) || it.name == "grid"));
    let labels = grids
        .filter_map(|it| Some((names_grid(it), label_grid(&it.value)?)))
        .max_by_key(|it| it.0)?
        .1;
    (labels.len() == cells.len())
        .then(|| clues_on_grid(&clues.value, cells, labels, |cell| !scalars::is_blank(cell)))
}

fn clues_on_grid<'a>(
    grid: &Value<'a>,
    cells: Vec<&Value<'a>>,
    labels: Vec<Label>,
    has_clue: impl Fn(&Value) -> bool,
) -> Cages<'a> {
    let mut cages = Vec::new();
    for (label, spots) in regions_of(&labels) {
        let own = cells.iter().zip(&labels).filter(|&(cell, it)| *it == label && has_clue(cell));
        let mut clues = own.map(|(cell, _)| Parts::of(cell).read(cell, spots.clone()));
        let cage = clues
            .next()
            .ok_or_else(|| grid.fault(format!("cage {} has no clue", label.quoted())))??;
        for other in clues {
            let other = other?;
            if (other.op, other.target) != (cage.op, cage.target) {
                return Err(grid.fault(format!("cage {} has two different clues", label.quoted())));
            }
        }
        cages.push(cage);
    }
    Ok(cages)
}

fn are_clues(value: &Value) -> bool {
    let is_clue = |item: &Value| {
        let parts = Parts::of(item);
        let is_target = |it: &Value| {
            scalars::as_integer(it).is_some() || it.text().and_then(scalars::clue).is_some()
        };
        parts.target.is_some_and(is_target) && !parts.has_cells()
    };
    // One that is faulty is reported later.
    2 * value.children().filter(|item| is_clue(item)).count() > value.children().count()
}

fn join<'a>(clues: &Value<'a>, operators: Option<&Value<'a>>, mut regions: Regions) -> Cages<'a> {
    let total = clues.children().count();
    let labels = labels_of(clues, &regions);
    if labels.is_none() && total != regions.len() {
        let (cages, given) = (count(regions.len(), "cage"), count(total, "clue"));
        return Err(clues.fault(format!("the grid has {cages}, but this list has {given}")));
    }
    if let Some(operators) =
        operators.filter(|it| it.children().count() != total && !cage::any_shows_operator(clues))
    {
        return Err(
            operators.fault(format!("there must be an operator for each of the {total} targets"))
        );
    }
    let operators = operators.filter(|_| !cage::any_shows_operator(clues));
    let labels = labels.unwrap_or_else(|| regions.keys().cloned().collect());
    let mut cages = Vec::new();
    for (index, (clue, label)) in clues.children().zip(labels).enumerate() {
        let unknown =
            || clue.fault(format!("the grid has no cage {}, or it has two clues", label.quoted()));
        let spots = regions.remove(&label).ok_or_else(unknown)?;
        let mut parts = Parts::of(clue);
        if let Some(operators) = operators {
            let by_label = operators.members().iter().find(|it| Label::new(&it.key) == label);
            let missing = || operators.fault(format!("cage {} has no operator", label.quoted()));
            parts.operator = Some(
                by_label
                    .map(|it| &it.value)
                    .or(operators.items().get(index))
                    .ok_or_else(missing)?,
            );
        }
        cages.push(parts.read(clue, spots)?);
    }
    match regions.keys().next() {
        Some(label) => Err(clues.fault(format!("cage {} has no clue", label.quoted()))),
        None => Ok(cages),
    }
}

/// The label of each clue, unless they just follow the labels' order.
fn labels_of(clues: &Value, regions: &Regions) -> Option<Vec<Label>> {
    if clues.is_object() {
        return Some(clues.members().iter().map(|member| Label::new(&member.key)).collect());
    }
    let under = |name: &&str| -> Option<Vec<Label>> {
        let label = |clue: &Value| {
            Some(Label::new(clue.members().iter().find(|it| it.name == *name)?.value.word()?))
        };
        clues.items().iter().map(label).collect()
    };
    let named = keys::LABEL
        .iter()
        .filter_map(under)
        .find(|labels| labels.iter().any(|it| regions.contains_key(it)));
    named.or_else(|| labels_by_cell(clues, regions))
}

/// The labels of clues that each give the row and column where they are shown.
fn labels_by_cell(clues: &Value, regions: &Regions) -> Option<Vec<Label>> {
    let position = |clue: &Value| match cells::spot(clue) {
        Ok(Spot::Pair(row, column)) if clue.is_object() => Some((row, column)),
        _ => None,
    };
    let positions: Vec<_> = clues.items().iter().map(position).collect::<Option<_>>()?;
    let first = usize::from(positions.iter().all(|&(row, column)| row.min(column) > 0));
    let label = |(row, column): (usize, usize)| {
        let found = regions
            .iter()
            .find(|(_, spots)| spots.contains(&Spot::Pair(row - first, column - first)));
        found.map_or_else(|| Label::Word(format!("at {row},{column}")), |(label, _)| label.clone())
    };
    Some(positions.into_iter().map(label).collect())
}

fn regions(member: &Member) -> Option<Regions> {
    let value = &member.value;
    let Some(labels) = label_grid(value) else {
        let is_pairs = |cage: &Value| {
            cells::is_list(cage) && cage.items().iter().all(|it| it.word().is_none())
        };
        let are_cells = value.children().all(is_pairs)
            || member.is(keys::CAGES)
                && value.children().all(|cage| {
                    cells::is_list(cage)
                        && cage.items().iter().all(|it| scalars::as_integer(it).is_some())
                });
        let keys = value.members().iter().map(|it| Label::new(&it.key));
        let labels = keys.chain((0..).map(Label::Number));
        let cages = labels
            .zip(value.children())
            .map(|(label, cage)| Some((label, cells::read(cage).ok()?)));
        return cages.collect::<Option<Regions>>().filter(|all| are_cells && !all.is_empty());
    };
    Some(regions_of(&labels))
}

fn regions_of(labels: &[Label]) -> Regions {
    let (size, mut regions) = (labels.len().isqrt(), Regions::new());
    for (place, label) in labels.iter().enumerate() {
        regions.entry(label.clone()).or_default().push(Spot::Pair(place / size, place % size));
    }
    regions
}

/// A square grid's labels in reading order: from rows that are lists or strings, or from one list.
fn label_grid(value: &Value) -> Option<Vec<Label>> {
    let label = |cell: &Value| {
        let names = keys::all(cell.members(), keys::LABEL);
        // A cell's own `id` is not its cage's.
        let cage = names.iter().find(|it| it.name != "id").map(|it| &it.value);
        cage.unwrap_or(cell).word().map(Label::new)
    };
    let row = |row: &Value| -> Option<Vec<Label>> {
        match row.text().map(str::trim) {
            Some(text) if text.contains(' ') => {
                Some(text.split_whitespace().map(Label::new).collect())
            }
            Some(text) => Some(text.chars().map(|c| Label::new(&c.to_string())).collect()),
            None => row.items().iter().map(label).collect(),
        }
    };
    let items = value.items();
    let rows = items.iter().map(|it| row(it).filter(|row| row.len() == items.len()));
    let flat = || items.iter().map(label).collect();
    let labels: Vec<Label> =
        rows.collect::<Option<Vec<_>>>().map(|rows| rows.concat()).or_else(flat)?;
    let size = labels.len().isqrt();
    ((1..=MAX_SIZE).contains(&size) && size * size == labels.len()).then_some(labels)
}
