//! A list of cages in source code: Prolog terms, or a program's tuples.
//!
//! ```text
//! puzzle(2, [+(3, [[1|1], [1|2]]), /(2, [2|1], [2|2])]).
//! cages = [(((1, 1), (1, 2)), '+', 3), (((2, 1), (2, 2)), '/', 2)]
//! ```
//!
//! Prolog's comments and other clauses around the list are passed over.

use std::rc::Rc;

use crate::format::decode::line::TextLine;
use crate::format::draft::{Draft, Part};
use crate::format::entry::ReadResult;
use crate::format::text::fit::Fit;
use crate::format::text::header::{self, Header};
use crate::format::text::lines::Lines;
use crate::format::text::syntax::term::{Parser, Shape, Term};
use crate::{MAX_SIZE, Op};

/// A few lines for each cell of the largest grid.
const MAX_STATEMENT_LINES: usize = 4 * MAX_SIZE * MAX_SIZE;

pub(super) fn read(lines: &mut Lines, header: &Header) -> Fit {
    while let Some(statement) = take_statement(lines) {
        let (terms, is_closed) = parse(&statement);
        if let Some((size, list)) = find_list(&terms) {
            if !is_closed {
                let end = statement[statement.len() - 1].end();
                let message = "the list of cages is cut off before its closing bracket";
                return Fit::Faulty(end.error(message));
            }
            if is_prolog(&statement) {
                skip_other_clauses(lines);
            }
            return build(lines, header, size, list).into();
        }
        if !is_prolog(&statement) {
            break;
        }
    }
    Fit::Unlike
}

fn parse(statement: &[Rc<TextLine>]) -> (Vec<Term<'_>>, bool) {
    let mut parser = Parser::default();
    statement.iter().for_each(|line| parser.add(line));
    parser.finish()
}

/// A line without its Prolog comment.
fn code(line: &TextLine) -> &str {
    line.plain().split('%').next().unwrap_or_default().trim()
}

fn is_prolog(statement: &[Rc<TextLine>]) -> bool {
    let last = code(&statement[statement.len() - 1]);
    last.is_empty() || last.ends_with('.') || last.ends_with("*/")
}

/// Takes a comment, or lines up to one that closes every bracket and does not go on.
fn take_statement(lines: &mut Lines) -> Option<Vec<Rc<TextLine>>> {
    // What is left of a broken JSON puzzle is not another puzzle.
    let first = lines.peek().filter(|line| !line.typed().contains("\":"))?;
    let text = code(&first);
    let is_name =
        |name: &str| name.chars().all(|c| c.is_alphanumeric() || " \t_=.|?-:".contains(c));
    let opens = text.split_once(['(', '[']).is_some_and(|(name, _)| is_name(name));
    let is_comment = text.starts_with("/*");
    if !(opens || is_comment || text.is_empty() || text.starts_with(":-") || text.ends_with(":-")) {
        return None;
    }
    let (mut statement, mut depth) = (Vec::new(), 0);
    while let Some(line) = lines.take_if(|_| statement.len() < MAX_STATEMENT_LINES) {
        let text = code(&line);
        depth +=
            text.matches(['(', '[']).count() as isize - text.matches([')', ']']).count() as isize;
        let is_in_clause =
            statement.iter().chain([&line]).take(3).any(|it| code(it).contains(":-"));
        let goes_on = match is_comment {
            true => !line.plain().contains("*/"),
            false => depth > 0 || is_in_clause && !text.ends_with('.'),
        };
        statement.push(line);
        if !goes_on {
            break;
        }
    }
    Some(statement)
}

/// Passes the rest of a Prolog program, up to a clause with another puzzle.
fn skip_other_clauses(lines: &mut Lines) {
    let mut ahead = *lines;
    while take_statement(&mut ahead)
        .is_some_and(|it| is_prolog(&it) && find_list(&parse(&it).0).is_none())
    {
        *lines = ahead;
    }
}

struct CageTerm<'t, 'a> {
    term: &'t Term<'a>,
    op: Option<Op>,
    target: i64,
    /// Each cell's row, and then its column.
    coordinates: Vec<i64>,
}

/// A group with a target, at most one operator, and pairs of numbers in further brackets.
fn cage<'t, 'a>(term: &'t Term<'a>) -> Option<CageTerm<'t, 'a>> {
    let Shape::Group(parts) = &term.kind else { return None };
    let (mut ops, mut targets, mut coordinates) = (Vec::new(), Vec::new(), Vec::new());
    for part in parts {
        match &part.kind {
            Shape::Operator(op) => ops.push(*op),
            Shape::Number(target) => targets.push(*target),
            Shape::Group(cells) => add_numbers(cells, &mut coordinates)?,
        }
    }
    // In `cage(op = '+', …)` the `=` is not the operator.
    let op = ops.iter().copied().find(|&op| op != Op::Given).or(ops.first().copied());
    let is_cage = ops.iter().all(|&it| it == Op::Given || Some(it) == op)
        && targets.len() == 1
        && !coordinates.is_empty()
        && coordinates.len() % 2 == 0;
    is_cage.then(|| CageTerm { term, op, target: targets[0], coordinates })
}

fn add_numbers(terms: &[Term], numbers: &mut Vec<i64>) -> Option<()> {
    terms.iter().try_for_each(|term| match &term.kind {
        Shape::Number(number) if *number >= 0 => {
            numbers.push(*number);
            Some(())
        }
        Shape::Group(inner) => add_numbers(inner, numbers),
        _ => None,
    })
}

/// The first group that is mostly cages with operators, and the size if that comes just before it.
fn find_list<'t, 'a>(terms: &'t [Term<'a>]) -> Option<(Option<i64>, &'t [Term<'a>])> {
    terms.iter().enumerate().find_map(|(index, term)| {
        let Shape::Group(items) = &term.kind else { return None };
        let cages: Vec<CageTerm> = items.iter().filter_map(cage).collect();
        if 2 * cages.len() <= items.len() || cages.iter().all(|cage| cage.op.is_none()) {
            return find_list(items);
        }
        let size = terms[..index].last().and_then(|before| match before.kind {
            Shape::Number(size) => Some(size),
            _ => None,
        });
        Some((size, &items[..]))
    })
}

fn build(lines: &mut Lines, header: &Header, size: Option<i64>, list: &[Term]) -> ReadResult {
    let cages = list.iter().map(|term| {
        cage(term).ok_or_else(|| {
            let help =
                "a cage has an operator, a target and its cells, as in `+(3, [[1|1], [1|2]])`";
            term.line.place(term.text).error("this is not a cage").with_help(help)
        })
    });
    let cages = cages.collect::<Result<Vec<_>, _>>()?;
    let coordinates = || cages.iter().flat_map(|cage| &cage.coordinates).copied();
    let first = i64::from(!coordinates().any(|number| number == 0));
    let index = |number: i64| usize::try_from(number - first).unwrap_or(usize::MAX);
    let stated = size.map(|size| usize::try_from(size).unwrap_or(0)).or(header.size());
    let size =
        stated.unwrap_or_else(|| coordinates().map(index).max().unwrap_or(0).saturating_add(1));

    let (digits, digits_line) = header::digits(lines)?.unzip();
    let draft = cages.iter().fold(Draft::new(size, digits, header.options), |draft, cage| {
        let cells = cage
            .coordinates
            .chunks(2)
            .map(|pair| header.options.cell(index(pair[0]), index(pair[1])));
        draft.cage(cage.op, cage.target, cells)
    });
    let place = |cage: usize| cages[cage].term.line.place(cages[cage].term.text);
    draft.finish(list[0].line.number(), |part| match (part, &digits_line) {
        (Part::Cage(cage) | Part::Cell(cage, _), _) => place(cage),
        (Part::Digits, Some(line)) => line.start(),
        _ => place(cages.len() - 1),
    })
}
