//! One cage: an object, a list, or just its clue.

use super::cells::{self, Spot};
use super::value::{Fault, Member, Value};
use super::{keys, scalars};
use crate::Op;
use crate::format::decode::spelling::{self, OPERATOR_HELP};
use crate::format::error::quote;

/// A cage as it is written.
pub(super) struct Written<'a> {
    pub source: &'a str,
    pub op: Option<Op>,
    pub target: i64,
    pub spots: Vec<Spot>,
    /// What had to be assumed.
    pub doubt: Option<String>,
}

/// Which value holds each part of a cage.
#[derive(Default)]
pub(super) struct Parts<'v, 'a> {
    pub cells: Option<&'v Value<'a>>,
    pub target: Option<&'v Value<'a>>,
    /// A value that must be the operator, or blank.
    pub operator: Option<&'v Value<'a>>,
    /// The cells of a list such as `["+", 3, "A1", "A2"]`.
    loose_cells: Vec<&'v Value<'a>>,
    target_key: Option<&'v Member<'a>>,
    /// The other members of an object, where an operator may yet be found.
    others: Vec<&'v Member<'a>>,
}

impl<'v, 'a> Parts<'v, 'a> {
    pub(super) fn of(cage: &'v Value<'a>) -> Self {
        match cage {
            _ if cage.is_object() => Self::of_object(cage),
            _ if cage.is_list() => Self::of_list(cage),
            _ => Self { target: Some(cage), ..Self::default() },
        }
    }

    fn of_object(cage: &'v Value<'a>) -> Self {
        // The clue may be an object of its own, as in `"clue": {"op": "+", "target": 3}`.
        let own = cage.members().iter();
        let inner = own.clone().filter(|it| !it.is(keys::CELLS)).flat_map(|it| it.value.members());
        let members: Vec<_> = inner.chain(own.clone()).filter(|it| !it.value.is_null()).collect();
        let only = |wanted: &dyn Fn(&Member) -> bool| {
            let mut found = members.iter().copied().filter(|member| wanted(member));
            found.next().filter(|_| found.next().is_none())
        };
        let cells = keys::find(own.clone(), keys::CELLS).or_else(|| {
            let is_answer = |it: &Member| it.is(keys::DIGITS) || it.name.contains("solution");
            only(&|it| cells::is_list(&it.value) && !is_answer(it))
        });
        let is_number = |member: &Member| scalars::as_integer(&member.value).is_some();
        let mut named = keys::all(members.iter().copied(), keys::TARGET);
        named.retain(|it| !it.value.is_object());
        let is_target =
            |it: &&Member| it.key == "target" || is_number(it) || clue_in(&it.value).is_some();
        let is_clue = |it: &Member| clue_in(&it.value).is_some() && !it.is(keys::CELLS);
        let target_key = (named.iter().copied().find(is_target))
            .or_else(|| only(&|it| is_number(it) && spelling::operator(&it.name).is_some()))
            .or_else(|| only(&|it| is_clue(it) && it.name != "id"))
            .or(named.first().copied());
        // If the cage has its own `target`, an `op` in a nested object may belong to something
        // else.
        let is_plain = own.clone().any(|it| it.key == "target" && !it.value.is_object());
        let candidates = members.iter().copied().filter(|it| !is_plain && !it.value.is_object());
        let operator = keys::find(own, keys::OPERATOR).filter(|it| !it.value.is_object());
        let operator = operator.or_else(|| keys::find(candidates, keys::OPERATOR));
        let is_used = |it: &Member| cells.iter().chain(&target_key).any(|used| used.key == it.key);
        Self {
            cells: cells.map(|it| &it.value),
            target: target_key.map(|it| &it.value),
            operator: operator.map(|it| &it.value),
            loose_cells: Vec::new(),
            target_key,
            others: members.iter().copied().filter(|it| !is_used(it)).collect(),
        }
    }

    /// The parts may stand in any order, since each has a look of its own.
    fn of_list(cage: &'v Value<'a>) -> Self {
        let mut parts = Self::default();
        for item in cage.items() {
            let is_target = scalars::as_integer(item).is_some() || clue_in(item).is_some();
            if parts.target.is_none() && is_target {
                parts.target = Some(item);
            } else if item.is_null() || item.text().is_some() && cells::spot(item).is_err() {
                parts.operator = parts.operator.or(Some(item));
            } else {
                parts.loose_cells.push(item);
            }
        }
        if let [cells] = parts.loose_cells[..] {
            parts.cells = Some(cells);
        }
        parts
    }

    pub(super) fn has_cells(&self) -> bool {
        self.cells.is_some() || !self.loose_cells.is_empty()
    }

    /// Whether an operator is to be seen anywhere.
    pub(super) fn shows_operator(&self) -> bool {
        let mut values =
            (self.others.iter().map(|it| &it.value)).chain(self.operator).chain(self.target);
        values.any(|value| operator_in(value).is_some() || clue_in(value).is_some())
    }

    pub(super) fn spots(&self, cage: &Value<'a>) -> Result<Vec<Spot>, Fault<'a>> {
        match self.cells {
            Some(cells) => cells::read(cells),
            None if self.has_cells() => self.loose_cells.iter().copied().map(cells::spot).collect(),
            None => Err(cage.fault("this cage has no `cells`").with_help(EXAMPLE)),
        }
    }

    /// Reads the clue of a cage that has these cells.
    pub(super) fn read(self, cage: &Value<'a>, spots: Vec<Spot>) -> Result<Written<'a>, Fault<'a>> {
        let is_single = spots.len() == 1;
        let mut doubt = keys::repeated(cage.members());
        let stated = self.stated_operator(cage, is_single)?;
        if let Some((chosen, rival)) = self.rival_target() {
            let (one, other) = (quote(&chosen.key), quote(&rival.key));
            let message = format!("either {one} or {other} could be a cage's target");
            if rival.is(keys::TARGET) || spelling::operator(&rival.name).is_some() {
                return Err(cage.fault(message).with_help("rename the right one to `target`"));
            }
            doubt = Some(format!("{message}, and {one} is read; name the right one `target`"));
        }
        let value = match self.target {
            Some(value) => value,
            None => {
                let missing = || cage.fault("this cage has no `target`").with_help(EXAMPLE);
                let member = self.only_number().ok_or_else(missing)?;
                let key = quote(&member.key);
                doubt = Some(format!("a cage has no `target`, so {key} is read as that"));
                &member.value
            }
        };
        // `"-2"` is a subtraction, unless the operator stands apart or the key says it is a number.
        let is_number =
            stated.is_some() || is_single || self.target_key.is_some_and(|it| it.key == "target");
        let number = scalars::integer(value, "a cage's target");
        let (joined, target) = match (number, value.text().and_then(scalars::clue)) {
            (Ok(target), clue) if is_number || clue.is_none() => (None, target),
            (_, Some((op, target))) => (Some(op), target),
            (number, None) => (None, number?),
        };
        if let (Some(stated), Some(joined), false) = (stated, joined, is_single)
            && stated != joined
        {
            return Err(two_operators(cage, stated, joined));
        }
        let mut op = stated.or(joined);
        if op.is_none() && !is_single {
            op = self.operator_elsewhere(cage, target)?;
            doubt = doubt.or_else(|| self.unread_operator().filter(|_| op.is_none()));
        }
        Ok(Written { source: cage.source, op, target, spots, doubt })
    }

    /// The target's key, if it could mean something else, and another key with a different number.
    fn rival_target(&self) -> Option<(&'v Member<'a>, &'v Member<'a>)> {
        let chosen = self.target_key.filter(|it| !it.is(keys::SURE_TARGET))?;
        let target = scalars::as_integer(&chosen.value)?;
        let rivals = || {
            let differs =
                |it: &&Member| scalars::as_integer(&it.value).is_some_and(|n| n != target);
            self.unknown().filter(differs).filter(|it| !it.is(keys::MAYBE_OPERATOR))
        };
        Some((chosen, keys::find(rivals(), keys::TARGET).or_else(|| rivals().next())?))
    }

    /// The second number of a list such as `[3, 0, [[0, 0], [0, 1]]]`, which stands for an operator.
    pub(super) fn operator_code(&self) -> Option<&'v Value<'a>> {
        let code = self.loose_cells.iter().find(|it| scalars::as_integer(it).is_some())?;
        let has_cell_list = self.loose_cells.iter().any(|it| it.is_list());
        (has_cell_list && !self.shows_operator()).then_some(code)
    }

    fn stated_operator(&self, cage: &Value<'a>, is_single: bool) -> Result<Option<Op>, Fault<'a>> {
        let Some(value) = self.operator.filter(|value| !scalars::is_blank(value)) else {
            return Ok(None);
        };
        let Some(op) = operator_in(value) else {
            // One cell is a given whatever its operator is called. A clue may stand for its operator.
            if is_single || clue_in(value).is_some() {
                return Ok(clue_in(value).map(|(op, _)| op));
            }
            return Err(not_an_operator(value));
        };
        let synonyms = cage.members().iter().filter(|it| keys::OPERATOR.contains(&&*it.key));
        let used = keys::find(cage.members(), keys::OPERATOR).map(|it| &it.key);
        let mut others =
            synonyms.filter(|it| Some(&it.key) != used).filter_map(|it| operator_in(&it.value));
        match others.find(|&other| other != op && !is_single) {
            Some(other) => Err(two_operators(cage, op, other)),
            None => Ok(Some(op)),
        }
    }

    /// The operator under any other key, known by its value, or as the target's key: `"sum": 7`.
    fn operator_elsewhere(&self, cage: &Value<'a>, target: i64) -> Result<Option<Op>, Fault<'a>> {
        let mut found = self.others.iter().filter_map(|member| {
            let in_clue =
                clue_in(&member.value).filter(|clue| clue.1 == target && member.name != "id");
            // A cage may well be called `x`.
            let is_name = member.is(keys::LABEL) || member.is(keys::DECORATION);
            let alone = operator_in(&member.value).filter(|&op| !is_name && op != Op::Given);
            alone.or(in_clue.map(|(op, _)| op))
        });
        let Some(op) = found.next() else {
            return Ok(self.target_key.and_then(|member| spelling::operator(&member.name)));
        };
        let other = found.find(|&other| other != op);
        other.map_or(Ok(Some(op)), |other| Err(two_operators(cage, op, other)))
    }

    fn unknown(&self) -> impl Iterator<Item = &'v Member<'a>> {
        let is_unknown = |it: &&Member| !it.is(keys::LABEL) && !it.is(keys::DECORATION);
        self.others.iter().copied().filter(is_unknown)
    }

    fn only_number(&self) -> Option<&'v Member<'a>> {
        let mut numbers = self.unknown().filter(|it| scalars::as_integer(&it.value).is_some());
        numbers.next().filter(|it| numbers.next().is_none() && !it.is(keys::MAYBE_OPERATOR))
    }

    /// A warning if some member could be an operator in a code that is not known.
    fn unread_operator(&self) -> Option<String> {
        let is_word = |it: &&Member| it.value.word().is_some() && !scalars::is_blank(&it.value);
        let suspects = || self.unknown().filter(is_word);
        let member = keys::find(suspects(), keys::MAYBE_OPERATOR).or_else(|| suspects().next())?;
        let (key, value) = (quote(&member.key), member.value.quoted());
        Some(format!(
            "a cage has no `op`, and its {key} of {value} is not an operator, so the operator is read as hidden; give it a sign, as in `\"op\":\"+\"`"
        ))
    }
}

const EXAMPLE: &str = r#"write a cage as {"op":"+","target":3,"cells":[[0,0],[0,1]]}"#;

pub(super) fn not_an_operator<'a>(value: &Value<'a>) -> Fault<'a> {
    let help = match scalars::as_integer(value) {
        Some(_) => r#"programs number the operators differently, so write "+", "-", "*" or "/""#,
        None => OPERATOR_HELP,
    };
    value.fault(format!("{} is not an operator", value.quoted())).with_help(help)
}

/// Whether a value looks like a cage with its cells. It may be a faulty one.
pub(super) fn is_cage(value: &Value) -> bool {
    if keys::find(value.members(), keys::CAGES).is_some() {
        return false;
    }
    let parts = Parts::of(value);
    if value.is_list() {
        // Numbers alone are a row of a grid, or a cell.
        let has_more = value.items().iter().any(|item| scalars::as_integer(item).is_none());
        return has_more && parts.target.is_some() && parts.spots(value).is_ok();
    }
    let has_named_cells = keys::find(value.members(), keys::CELLS).is_some();
    has_named_cells && parts.target.is_some() || parts.has_cells() && parts.shows_operator()
}

fn operator_in(value: &Value) -> Option<Op> {
    scalars::operator(value.text()?)
}

/// A clue with its operator. A negative number is not one.
fn clue_in(value: &Value) -> Option<(Op, i64)> {
    scalars::clue(value.text()?).filter(|_| scalars::as_integer(value).is_none())
}

fn two_operators<'a>(cage: &Value<'a>, one: Op, other: Op) -> Fault<'a> {
    cage.fault(format!("this cage has two operators, `{one}` and `{other}`"))
        .with_help("keep one, as `op`")
}

/// Whether any of a list or a map of cages has an operator.
pub(super) fn any_shows_operator(cages: &Value) -> bool {
    cages.children().any(|cage| Parts::of(cage).shows_operator())
}
