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

    fn fault<'a>(&self, at: &Value<'a>, fault: &str) -> Fault<'a> {
        if *self == Self::new("") {
            let fault = at.fault("some cells of this grid do not say which cage they are in");
            return fault.with_help(r#"give every cell its cage's label, as in "cage":"A""#);
        }
        at.fault(format!("cage {} {fault}", self.quoted()))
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
        if let Some(code) = own.operator_code() {
            return Err(cage::not_an_operator(code));
        }
        parts.push((own.spots(cage)?, own, cage));
    }
    let is_place = |spot: &Spot| matches!(spot, Spot::Place(_));
    let has_pairs = !parts.iter().flat_map(|(spots, ..)| spots).all(is_place);
    let read = |(spots, own, cage): (Vec<Spot>, Parts<'_, 'a>, &Value<'a>)| match spots[..] {
        // Among pairs, a lone `[0, 1]` is one cell.
        [Spot::Place(row), Spot::Place(column)] if has_pairs => {
            own.read(cage, vec![Spot::Bare(row, column)])
        }
        _ if has_pairs && spots.iter().any(is_place) => Err(cage
            .fault("this cage has a cell that is one number, but others have a row and a column")
            .with_help(cells::HELP)),
        _ => own.read(cage, spots),
    };
    parts.into_iter().map(read).collect()
}

/// The cages of an object that has its clues in one member and their cells in another: a grid of
/// labels, or a list of lists of cells. Or those of a grid whose cells hold the clues.
pub(super) fn apart<'a>(object: &Value<'a>) -> Option<Cages<'a>> {
    let members = object.members();
    let mut grids = std::iter::once(object).chain(members.iter().map(|member| &member.value));
    if let Some(cages) = grids.find_map(in_cells).or_else(|| in_two_grids(members)) {
        return Some(cages);
    }
    let are_objects = |it: &Member| it.is(keys::CAGES) && it.value.children().all(Value::is_object);
    let is_marked = |it: &Member| cage::any_shows_operator(&it.value) || are_objects(it);
    let named = keys::all(members, keys::CLUE_LIST).into_iter().find(|it| are_clues(&it.value));
    let clues =
        named.or_else(|| members.iter().find(|it| are_clues(&it.value) && is_marked(it)))?;
    let operators = keys::find(members, keys::OPERATOR_LIST).map(|it| &it.value);
    let is_answer =
        |it: &Member| ["solution", "solved", "answer"].iter().any(|word| it.name.contains(word));
    let is_other = |it: &&Member| it.key != clues.key && !it.is(keys::OPERATOR_LIST);
    let candidates = members.iter().filter(is_other).filter(|it| !is_answer(it));
    let mut layouts: Vec<_> = candidates.filter_map(|it| Some((it, regions(it)?))).collect();
    // A grid of digits looks like a grid of labels, so the key and the number of labels decide.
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

/// The label of the cage that a cell's object names.
fn cage_of<'v, 'a>(cell: &'v Value<'a>) -> Option<&'v Value<'a>> {
    let names = keys::all(cell.members(), keys::LABEL);
    // A cell's own `id` is not its cage's.
    names.iter().find(|it| it.name != "id").map(|it| &it.value)
}

/// Whether a value is the first item of a grid of objects: one cell, or a row of them.
pub(super) fn starts_cell_grid(value: &Value) -> bool {
    let is_cell = |cell: &Value| cage_of(cell).is_some() && !Parts::of(cell).has_cells();
    cells::position(value).is_some() || value.items().first().is_some_and(is_cell)
}

/// Whether a value is a list of cells that each give their row, their column and their cage.
pub(super) fn is_cell_list(value: &Value) -> bool {
    let is_cell = |cell: &Value| cells::position(cell).is_some() && cage_of(cell).is_some();
    !value.items().is_empty() && value.items().iter().all(is_cell)
}

/// Objects that each name their cage, and of which some hold its clue. They stand in rows, or in one
/// list with their rows and columns as keys.
fn in_cells<'a>(grid: &Value<'a>) -> Option<Cages<'a>> {
    // A cell's `value` is the player's digit, so only a surer key makes it a clue.
    let has_clue = |cell: &Value| {
        let target = keys::find(cell.members(), &["target", "clue"]);
        shows_clue(cell) || target.is_some_and(|it| !scalars::is_blank(&it.value))
    };
    let rows = squares(grid).filter(|cells| cells.iter().all(|cell| cell.is_object()));
    let cells = rows.or_else(|| cells::in_reading_order(grid))?;
    let labels = label_grid(grid).filter(|_| cells.iter().any(|cell| shows_clue(cell)))?;
    Some(clues_on_grid(grid, cells, labels, has_clue))
}

/// A grid of labels, and a grid that has each clue in a cell of its cage.
fn in_two_grids<'a>(members: &[Member<'a>]) -> Option<Cages<'a>> {
    let is_clue = |cell: &&Value| cell.text().and_then(scalars::clue).is_some() && shows_clue(cell);
    let has_clues = |cells: &Vec<&Value>| {
        cells.iter().any(is_clue) && cells.iter().any(|cell| scalars::is_blank(cell))
    };
    let (clues, cells) =
        members.iter().find_map(|it| Some((it, squares(&it.value).filter(has_clues)?)))?;
    let grids =
        members.iter().filter(|it| it.key != clues.key && (names_grid(it) || it.name == "grid"));
    let grids = grids.filter_map(|it| Some((names_grid(it), label_grid(&it.value)?)));
    let (_, labels) = grids.max_by_key(|&(is_named, _)| is_named)?;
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
        let cage = clues.next().ok_or_else(|| label.fault(grid, "has no clue"))??;
        for other in clues {
            let other = other?;
            if (other.op, other.target) != (cage.op, cage.target) {
                return Err(label.fault(grid, "has two different clues"));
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
    let operators = operators.filter(|_| !cage::any_shows_operator(clues));
    if let Some(list) = operators.filter(|list| list.children().count() != total) {
        return Err(list.fault(format!(
            "this must be a list with an operator for each of the {total} targets"
        )));
    }
    let labels = labels.unwrap_or_else(|| regions.keys().cloned().collect());
    let mut cages = Vec::new();
    for (index, (clue, label)) in clues.children().zip(labels).enumerate() {
        let unknown =
            || clue.fault(format!("the grid has no cage {}, or it has two clues", label.quoted()));
        let spots = regions.remove(&label).ok_or_else(unknown)?;
        let mut parts = Parts::of(clue);
        if let Some(operators) = operators {
            let by_label = operators.members().iter().find(|it| Label::new(&it.key) == label);
            let operator = by_label.map(|it| &it.value).or(operators.items().get(index));
            parts.operator =
                Some(operator.ok_or_else(|| label.fault(operators, "has no operator"))?);
        }
        cages.push(parts.read(clue, spots)?);
    }
    regions.keys().next().map_or(Ok(cages), |label| Err(label.fault(clues, "has no clue")))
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
    let is_known = |labels: &Vec<Label>| labels.iter().any(|it| regions.contains_key(it));
    keys::LABEL.iter().filter_map(under).find(is_known).or_else(|| labels_by_cell(clues, regions))
}

/// The labels of clues that each give the row and column where they are shown.
fn labels_by_cell(clues: &Value, regions: &Regions) -> Option<Vec<Label>> {
    let positions: Vec<_> = clues.items().iter().map(cells::position).collect::<Option<_>>()?;
    let first = usize::from(positions.iter().all(|&(row, column)| row.min(column) > 0));
    let label = |(row, column): (usize, usize)| {
        let is_here = |spot: &Spot| spot.is_at(row - first, column - first);
        let found = regions.iter().find(|(_, spots)| spots.iter().any(is_here));
        found.map_or_else(|| Label::Word(format!("at {row},{column}")), |(label, _)| label.clone())
    };
    Some(positions.into_iter().map(label).collect())
}

fn regions(member: &Member) -> Option<Regions> {
    let value = &member.value;
    if let Some(labels) = label_grid(value) {
        return Some(regions_of(&labels));
    }
    let all_cells_are = |kind: fn(&Value) -> bool| {
        value.children().all(|cage| cells::is_list(cage) && cage.items().iter().all(kind))
    };
    let are_cells = all_cells_are(|cell| cell.word().is_none())
        || member.is(keys::CAGES) && all_cells_are(|cell| scalars::as_integer(cell).is_some());
    let keys = value.members().iter().map(|it| Label::new(&it.key));
    let labelled = keys.chain((0..).map(Label::Number)).zip(value.children());
    let cages = labelled.map(|(label, cage)| Some((label, cells::read(cage).ok()?)));
    cages.collect::<Option<Regions>>().filter(|all| are_cells && !all.is_empty())
}

fn regions_of(labels: &[Label]) -> Regions {
    let (size, mut regions) = (labels.len().isqrt(), Regions::new());
    for (place, label) in labels.iter().enumerate() {
        regions.entry(label.clone()).or_default().push(Spot::Pair(place / size, place % size));
    }
    regions
}

/// A square grid's labels in reading order: from rows that are lists or strings, or from one list.
/// In one list, cells that give their row and column may come in any order.
fn label_grid(value: &Value) -> Option<Vec<Label>> {
    let label = |cell: &Value| cage_of(cell).unwrap_or(cell).word().map(Label::new);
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
    let flat = || match items.first().and_then(cells::position) {
        Some(_) => cells::in_reading_order(value)?.into_iter().map(label).collect(),
        None => items.iter().map(label).collect(),
    };
    let labels: Vec<Label> =
        rows.collect::<Option<Vec<_>>>().map(|rows| rows.concat()).or_else(flat)?;
    let size = labels.len().isqrt();
    ((1..=MAX_SIZE).contains(&size) && size * size == labels.len()).then_some(labels)
}
