//! Help for a player who is stuck.

use super::options::{Error, Options, only_solution};
use super::reasoner::{Finding, Reasoner};
use super::reliance::relied_on;
use super::route::{Router, effect_on};
use super::step::Step;
use super::story::Story;
use crate::explain::state::board::{Board, mask};
use crate::explain::techniques::ladder::{Level, Technique};
use crate::explain::wording::{all_of, cage_name};
use crate::solve::Solver;
use crate::{Cell, Grid, Marks, Puzzle};

/// A digit that takes more steps is far off, and a player who keeps marks gets only the first.
const MOST_STEPS_FROM_MARKS: usize = 3;

/// A player's wrong digits or, if there are none, the way to the next digit. For a solved grid it
/// has neither. In JSON it has `solved`, `mistakes`, `bad_marks`, `where`, `technique` and `steps`.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Hint {
    solved: bool,
    mistakes: Vec<Cell>,
    bad_marks: Vec<Cell>,
    #[serde(rename = "where")]
    where_to_look: Option<String>,
    technique: Option<Technique>,
    steps: Vec<Step>,
}

impl Hint {
    /// The cells whose digits are not those of the solution.
    pub fn mistakes(&self) -> &[Cell] {
        &self.mistakes
    }

    /// The empty cells whose pencil marks leave out their digit. The hint takes them as unmarked.
    pub fn bad_marks(&self) -> &[Cell] {
        &self.bad_marks
    }

    /// The strongest hint: the full reasoning. The last step places a digit, except that
    /// [`hint_from_marks`] may give one step that only removes candidates.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The middle hint: the hardest technique that the steps use.
    pub fn technique(&self) -> Option<Technique> {
        self.technique
    }

    /// The gentlest hint: a sentence that names places but no digit.
    pub fn where_to_look(&self) -> Option<&str> {
        self.where_to_look.as_deref()
    }
}

/// Finds the wrong digits in `grid` or, if there are none, a short run of easy steps to another digit.
///
/// # Errors
/// If the puzzle does not have exactly one solution, or no digit can be reached within the options.
pub fn hint(puzzle: &Puzzle, grid: &Grid, options: &Options) -> Result<Hint, Error> {
    Solver::new().hint(puzzle, grid, options)
}

/// As [`hint`], for a player who keeps pencil marks. It takes the marks as known, and never repeats
/// what they show. If the next digit is more than three steps away, it gives just the first of them:
/// take that step's [`removed`](Step::removed) candidates out of the marks, and ask again.
///
/// # Errors
/// As for [`hint`], or if the marks are not the size of the puzzle.
pub fn hint_from_marks(
    puzzle: &Puzzle,
    grid: &Grid,
    marks: &Marks,
    options: &Options,
) -> Result<Hint, Error> {
    Solver::new().hint_from_marks(puzzle, grid, marks, options)
}

impl Solver {
    /// As [`hint`], reusing this solver's memory, and with the same errors.
    pub fn hint(&mut self, puzzle: &Puzzle, grid: &Grid, options: &Options) -> Result<Hint, Error> {
        self.any_hint(puzzle, grid, None, options)
    }

    /// As [`hint_from_marks`], reusing this solver's memory, and with the same errors.
    pub fn hint_from_marks(
        &mut self,
        puzzle: &Puzzle,
        grid: &Grid,
        marks: &Marks,
        options: &Options,
    ) -> Result<Hint, Error> {
        self.any_hint(puzzle, grid, Some(marks), options)
    }

    fn any_hint(
        &mut self,
        puzzle: &Puzzle,
        grid: &Grid,
        marks: Option<&Marks>,
        options: &Options,
    ) -> Result<Hint, Error> {
        let size = puzzle.size();
        if grid.size() != size || marks.is_some_and(|marks| marks.size() != size) {
            return Err(Error::WrongGridSize);
        }
        let mut budget = options.limits.start();
        let solution = only_solution(self, puzzle, &mut budget)?;
        let mut start = Board::new(puzzle, Some(&solution));
        let (mut mistakes, mut bad_marks) = (Vec::new(), Vec::new());
        let position = |&digit: &i64| puzzle.digits().position(digit);
        for cell in puzzle.cells() {
            let is_true = |&digit: &i64| solution.get(cell) == Some(digit);
            match (grid.get(cell), marks.map_or(&[][..], |marks| marks.get(cell))) {
                (Some(digit), _) => match position(&digit).filter(|_| is_true(&digit)) {
                    Some(digit) => start.place(cell.index(size), digit, 0),
                    None => mistakes.push(cell),
                },
                (None, []) => {}
                (None, marked) if marked.iter().any(is_true) => {
                    start.mark(cell.index(size), mask(marked.iter().filter_map(position)));
                }
                (None, _) => bad_marks.push(cell),
            }
        }
        let (solved, rungs) = (start.is_solved(), options.rungs());
        let steps = match solved || !mistakes.is_empty() {
            true => Vec::new(),
            false => next_steps(start, marks.is_some(), &rungs, &Router::new(&rungs, &budget))?,
        };
        let technique = steps.iter().map(Step::technique).max();
        let where_to_look = where_to_look(puzzle, &steps);
        Ok(Hint { solved, mistakes, bad_marks, where_to_look, technique, steps })
    }
}

fn next_steps(
    start: Board,
    keeps_marks: bool,
    rungs: &[Technique],
    router: &Router,
) -> Result<Vec<Step>, Error> {
    let mut story = Story::new(start.clone(), rungs);
    if let Some(digit) = router.next_digit(&start) {
        story.tell(&digit);
        return Ok(story.steps);
    }
    if keeps_marks && let Some(first) = router.first_if_far_off(&start)? {
        story.tell(&first);
        return Ok(story.steps);
    }
    let mut route = router.route(&start, Technique::Given)?;
    let is_easy = route.iter().all(|made| made.technique.level() <= Level::Easy);
    if keeps_marks && is_easy && route.len() >= MOST_STEPS_FROM_MARKS {
        // Whoever keeps marks can follow any easy technique, and one may be a shorter way.
        let other = router.route(&start, Technique::BlockedFilling)?;
        route = std::cmp::min_by_key(route, other, Vec::len);
    }
    let mut first_only = Story::new(start.clone(), rungs);
    if let Some(first) = route.first() {
        first_only.tell(first);
    }
    tell_briefly(route, start, router, &mut story)?;
    let is_far_off = keeps_marks && story.steps.len() > MOST_STEPS_FROM_MARKS;
    Ok(if is_far_off { first_only.steps } else { story.steps })
}

/// Tells a route and its digit, with only the removals that a later step uses.
fn tell_briefly(
    route: Vec<Finding>,
    start: Board,
    router: &Router,
    story: &mut Story,
) -> Result<(), Error> {
    let mut whole = Reasoner::new(start);
    for mut made in route {
        whole.board.refresh();
        made.deduction.effect = effect_on(&made, &whole.board);
        whole.make(made);
    }
    let goal = router.next_digit(&whole.board).ok_or(Error::Stuck)?;
    for step in relied_on(&whole.findings, &goal, &whole.board) {
        if story.tell_about(&whole.findings[step.index], |cell| step.used_later.contains(&cell)) {
            return Ok(());
        }
    }
    story.tell(&goal);
    Ok(())
}

fn where_to_look(puzzle: &Puzzle, steps: &[Step]) -> Option<String> {
    const MOST_PLACES: usize = 4;
    let (key, last) = (steps.iter().max_by_key(|step| step.technique())?, steps.last()?);
    let cages = key.cages().iter().map(|&cell| cage_name(puzzle.cage_at(cell)));
    let mut places: Vec<String> =
        key.lines().iter().map(ToString::to_string).chain(cages).collect();
    if places.is_empty() || places.len() > MOST_PLACES && key.lines().is_empty() {
        places = key.cells().iter().map(ToString::to_string).collect();
    }
    places.truncate(MOST_PLACES);
    // The digit may fall far from the hardest step, by way of a line.
    let onward = last.lines().iter().map(ToString::to_string).filter(|line| !places.contains(line));
    let onward = match all_of(onward) {
        none if none.is_empty() => none,
        lines => format!(", then at {lines}"),
    };
    let target = last.placed().first().map(|placed| placed.0.to_string());
    let goal = match target {
        Some(cell) if places == [cell.clone()] => String::new(),
        Some(cell) => format!(" It leads to the digit in {cell}."),
        None => " The next digit is some way off, but candidates can go.".to_owned(),
    };
    Some(format!("Look at {}{onward}.{goal}", all_of(places)))
}
