//! The names that programs give to each field. They are in lower case with no `_` or `-`, and the
//! surest comes first.

use super::value::Member;

pub(super) type Names = &'static [&'static str];

pub(super) const CAGES: Names = &["cages", "cagelist"];
pub(super) const SIZE: Names = &[
    "size",
    "gridsize",
    "boardsize",
    "puzzlesize",
    "n",
    "dimension",
    "dimensions",
    "dim",
    "order",
    "side",
    "width",
    "height",
    "rows",
    "columns",
    "cols",
    "w",
    "h",
];
pub(super) const DIGITS: Names = &[
    "digits",
    "digitset",
    "alloweddigits",
    "allowedvalues",
    "allowednumbers",
    "possiblevalues",
    "numberset",
    "valueset",
    "values",
    "numbers",
    "symbols",
    "domain",
    "alphabet",
];
pub(super) const LOWEST_DIGIT: Names = &["mindigit", "lowestdigit", "firstdigit", "minvalue"];

/// Digits that are filled in at the start, apart from the cages. They are not read.
pub(super) const GIVENS: Names =
    &["givens", "given", "givencells", "prefilled", "fixed", "fixedcells", "freebies", "singles"];

/// Keys that can hold nothing but an operator.
pub(super) const OPERATOR: Names = &["op", "operator", "operation"];
/// Keys that often hold one.
pub(super) const MAYBE_OPERATOR: Names =
    &["calculation", "calc", "oper", "opcode", "sign", "symbol", "action", "type", "kind"];
pub(super) const TARGET: Names = &[
    "target",
    "targetvalue",
    "targetnumber",
    "result",
    "goal",
    "total",
    "clue",
    "value",
    "val",
    "number",
    "num",
    "answer",
    "hint",
    "constraint",
    "rule",
    "t",
    "v",
];
/// Those of [`TARGET`] that can mean nothing else.
pub(super) const SURE_TARGET: Names = &["target", "targetvalue", "targetnumber", "clue"];
pub(super) const CELLS: Names = &[
    "cells",
    "cellids",
    "cellindices",
    "cellindexes",
    "cellpositions",
    "celllist",
    "coordinates",
    "coords",
    "positions",
    "squares",
    "indices",
    "indexes",
    "points",
    "locations",
    "tiles",
    "members",
    "fields",
    "boxes",
    "cell",
    "position",
    "pos",
];
/// What a cage is called, in a grid of labels or for show.
pub(super) const LABEL: Names = &[
    "id", "cageid", "cage", "groupid", "group", "regionid", "region", "name", "label", "letter",
    "key", "index",
];
/// What else a cage may carry that is no part of its clue.
pub(super) const DECORATION: Names =
    &["color", "colour", "size", "count", "comment", "note", "row", "col", "column"];

pub(super) const ROW: Names = &["row", "r", "rowindex", "y", "i"];
pub(super) const COLUMN: Names = &["column", "col", "c", "columnindex", "colindex", "x", "j"];

/// Lists that run beside the cages, with an item for each.
pub(super) const CLUE_LIST: Names =
    &["clues", "cageclues", "targets", "cagetargets", "results", "goals", "totals", "cagevalues"];
pub(super) const OPERATOR_LIST: Names =
    &["ops", "operators", "operations", "cageops", "cageoperators", "cageoperations", "signs"];

/// Every member that has one of these names and is not null, the surest first. Of two with one
/// name, the plain spelling comes first, and then the later one.
pub(super) fn all<'m, 'a: 'm>(
    members: impl IntoIterator<Item = &'m Member<'a>>,
    names: Names,
) -> Vec<&'m Member<'a>> {
    let rank = |member: &Member| names.iter().position(|&name| name == member.name);
    let is_wanted = |member: &&Member| rank(member).is_some() && !member.value.is_null();
    let mut found: Vec<_> = members.into_iter().filter(is_wanted).collect();
    found.reverse();
    found.sort_by_key(|member| (rank(member), member.key != member.name));
    found
}

/// The first of [`all`].
pub(super) fn find<'m, 'a: 'm>(
    members: impl IntoIterator<Item = &'m Member<'a>>,
    names: Names,
) -> Option<&'m Member<'a>> {
    all(members, names).first().copied()
}

impl Member<'_> {
    pub(super) fn is(&self, names: Names) -> bool {
        names.contains(&self.name.as_str())
    }
}

/// A warning if a field of the puzzle is given twice in one object, with different values.
pub(super) fn repeated(members: &[Member]) -> Option<String> {
    let fields = [&["size"], &["digits"], &["cages"], &["cells"], &["target"], OPERATOR];
    let key = fields.iter().find_map(|names| {
        let found = all(members, names);
        let (&used, others) = found.split_first()?;
        let differs = |it: &&Member| it.key == used.key && it.value.source != used.value.source;
        others.iter().any(differs).then_some(&used.key)
    })?;
    Some(format!("`{key}` is given twice in one object, and the last is read"))
}
