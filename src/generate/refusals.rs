//! Why a request cannot be met, and what to change.

use super::children;
use super::options::Options;
use super::recipe::{LARGEST_CAGE, Recipe};
use crate::explain::{Level, Technique};
use crate::{Clue, Op};

/// Beyond this many sets of digits, what a cage can hold is left for the search to find out.
const MOST_SETS_TO_LIST: usize = 20_000;

/// Whether a request may name both. Version 0.1.0 had some techniques at another level, and requests
/// written for it keep working: the technique decides.
fn go_together(technique: Technique, level: Level) -> bool {
    use Technique::*;
    let released_level = match technique {
        XWing | NakedQuad | HiddenQuad | XyWing | Swordfish | Jellyfish => Level::Medium,
        LineSum | BandSum | Parity => Level::Hard,
        _ => technique.level(),
    };
    level == technique.level() || level == released_level
}

/// In a smaller grid there is no room for the pattern, or an easier one always goes with it.
fn smallest_size(technique: Technique) -> usize {
    match technique {
        Technique::HiddenPair => 5,
        Technique::NakedTriple | Technique::Swordfish => 6,
        Technique::HiddenTriple => 7,
        Technique::NakedQuad | Technique::Jellyfish => 8,
        Technique::HiddenQuad => 9,
        _ => 1,
    }
}

impl Recipe {
    /// Why the request cannot be met, if that is clear before any search.
    pub(super) fn refusal(&self, options: &Options) -> Option<String> {
        (self.contradiction(options))
            .or_else(|| self.unfit_for_children())
            .or_else(|| self.lack_of_room())
            .or_else(|| self.lack_of_clues())
    }

    fn contradiction(&self, options: &Options) -> Option<String> {
        let (size, level) = (self.size, self.level());
        let is_basic = |op: &Op| Op::Hidden.meanings(2).contains(op);
        Some(
            if let (Some(technique), Some(asked)) = (options.technique, options.level)
                && !go_together(technique, asked)
            {
                format!(
                    "a puzzle whose hardest technique is {technique} is {level}, not {asked}; leave out the level"
                )
            } else if self.ops.is_empty() {
                "choose at least one operator from + - * / mod ^ |".to_owned()
            } else if self.ops.iter().any(|op| op.meanings(2).len() > 1) {
                "`?` cannot be chosen as an operator; choose real ones, such as + and *, and ask for hidden operators".to_owned()
            } else if self.hidden && !self.ops.iter().all(is_basic) {
                "only + - * and / can be hidden; show the operators, or leave out the others"
                    .to_owned()
            } else if self.cage_sizes.is_empty() || *self.cage_sizes.end() > LARGEST_CAGE {
                format!(
                    "cage sizes must be a range within 2 to {LARGEST_CAGE}; cages of one cell are givens"
                )
            } else if self.givens > Some(size * size) {
                format!("a {size}×{size} grid has only {} cells; ask for fewer givens", size * size)
            } else if let Some(left) = self.cells_that_make_no_cages() {
                let (least, most) = (self.cage_sizes.start(), self.cage_sizes.end());
                let sizes =
                    if least == most { least.to_string() } else { format!("{least} to {most}") };
                format!(
                    "the givens leave {left} of the cells, which cannot be cut into cages of {sizes}; ask for more givens or fewer, or other cage sizes"
                )
            } else if *self.hardest.end() <= Technique::LastCell && self.givens != Some(size * size)
            {
                "no puzzle with cages can be solved by the techniques given and last-cell alone; choose a harder technique".to_owned()
            } else if size <= 2 && level > Level::Beginner {
                format!(
                    "every {size}×{size} puzzle is beginner; choose that level, or a larger size"
                )
            } else if let Some(technique) = options.technique
                && size < smallest_size(technique)
            {
                let least = smallest_size(technique);
                format!(
                    "no puzzle smaller than {least}×{least} needs {technique}; choose a larger size, or another technique"
                )
            } else {
                return None;
            },
        )
    }

    /// The cells that a fixed number of givens leaves, if no cage sizes add up to that many.
    fn cells_that_make_no_cages(&self) -> Option<usize> {
        let left = self.size.pow(2) - self.givens?;
        (left.div_ceil(*self.cage_sizes.end()) * self.cage_sizes.start() > left).then_some(left)
    }

    fn unfit_for_children(&self) -> Option<String> {
        let (level, largest) = (self.level(), children::LARGEST_CAGE);
        if !self.is_for_children {
            None
        } else if level > Level::Beginner {
            Some(format!(
                "puzzles for children are beginner, not {level}; leave out the preset, or the level and technique"
            ))
        } else {
            (*self.cage_sizes.end() > largest).then(|| format!(
                "cages for children have at most {largest} cells; ask for smaller cages, or leave out the preset"
            ))
        }
    }

    /// The most cells that can be in cages of several cells.
    fn caged_cells(&self) -> usize {
        if self.size == 1 { 0 } else { self.size.pow(2) - self.givens.unwrap_or(0) }
    }

    fn lack_of_room(&self) -> Option<String> {
        let (size, least, ops) = (self.size, *self.cage_sizes.start(), self.ops.len());
        let cages = self.caged_cells() / least;
        if self.no_repeats && least > size && cages > 0 {
            Some(format!(
                "a cage of {least} cells must repeat one of the {size} digits; ask for smaller cages, or allow repeats"
            ))
        } else {
            (self.every_op && cages < ops).then(|| format!(
                "using every operator takes {ops} cages, but the grid has room for {cages}; ask for fewer operators or givens, or a larger size"
            ))
        }
    }

    /// Finds a digit that no allowed clue can cover, or a needed operator that fits no cage.
    fn lack_of_clues(&self) -> Option<String> {
        if self.max_target.is_none() && !self.every_op {
            return None;
        }
        let cages = self.possible_cages()?;
        let within = self.max_target.map(|most| format!(" with a target of at most {most}"));
        let within = within.unwrap_or_default();
        let may_be_given = |digit: i64| {
            self.givens.is_none_or(|givens| givens >= self.size)
                && !self.clues_for(&[digit]).is_empty()
        };
        let has_no_place = |&&digit: &&i64| {
            !may_be_given(digit) && !cages.iter().any(|(digits, _)| digits.contains(&digit))
        };
        let is_unused = |&&op: &&Op| !cages.iter().any(|(_, clue)| clue.op() == op);
        let change = if self.max_target.is_some() { "allow larger targets, or " } else { "" };
        if let Some(digit) = self.digits.values().iter().rev().find(has_no_place) {
            return Some(format!(
                "no cage{within} can hold the digit {digit}; {change}choose other operators or cage sizes"
            ));
        }
        if cages.is_empty() && self.givens.is_none() && self.size > 1 {
            return Some(format!(
                "there is no cage of several cells{within}; {change}choose other operators or cage sizes"
            ));
        }
        let op = self.ops.iter().find(is_unused).filter(|_| self.every_op)?;
        Some(format!(
            "every operator must be used, but {} fits no cage{within} of these digits and cage sizes; {change}leave that operator out",
            op.symbol()
        ))
    }

    /// Each set of digits that a cage of an allowed size might hold, with each clue for it, unless
    /// there are too many to list.
    fn possible_cages(&self) -> Option<Vec<(Vec<i64>, Clue)>> {
        let (mut sets, mut cages) = (vec![Vec::new()], Vec::new());
        for cells in 1..=*self.cage_sizes.end() {
            // A digit can repeat only round a bend, which takes two more cells each time.
            let most_copies = if self.no_repeats { 1 } else { cells.div_ceil(2) };
            let longer = |set: &Vec<i64>| {
                let next = self.digits.values().iter().filter(|&next| set.last() <= Some(next));
                next.map(|&next| [set, &[next][..]].concat()).collect::<Vec<_>>()
            };
            sets = sets.iter().flat_map(longer).collect();
            if sets.len() > MOST_SETS_TO_LIST {
                return None;
            }
            let fits = |set: &&Vec<i64>| {
                self.cage_sizes.contains(&cells)
                    && set.chunk_by(i64::eq).all(|copies| copies.len() <= most_copies)
            };
            for set in sets.iter().filter(fits) {
                cages.extend(self.clues_for(set).into_iter().map(|clue| (set.clone(), clue)));
            }
        }
        Some(cages)
    }

    /// What to tell someone whose request found nothing.
    pub(super) fn advice(&self, too_hard: bool) -> String {
        let Self { size, hardest, .. } = self;
        let wanted = match (hardest.start(), hardest.end()) {
            (only, same) if only == same => format!("whose hardest technique is {only}"),
            (first, last) if first.level() == last.level() => format!("of level {}", self.level()),
            _ => "with one solution".to_owned(),
        };
        let level = self.level();
        let changes = match too_hard {
            true => [
                ("more givens", self.givens.is_some()),
                ("more operators", self.ops.len() < 4),
                ("smaller cages", *self.cage_sizes.end() > 2),
                ("no symmetry", self.symmetry.is_some()),
                ("a harder level", level < Level::Extreme && !self.is_for_children),
            ],
            false => [
                ("an easier level or technique", level > Level::Beginner),
                ("a larger size", true),
                ("larger cages", *self.cage_sizes.end() < LARGEST_CAGE),
                ("fewer givens", self.givens > Some(0)),
                ("hidden operators", !self.hidden && self.ops.len() > 1),
            ],
        };
        let restrictions = [
            ("larger targets", self.max_target.is_some()),
            ("allowing repeats in a cage", self.no_repeats && !self.is_for_children),
            ("not needing every operator", self.every_op),
            ("no preset", self.is_for_children),
        ];
        let changes: Vec<&str> =
            restrictions.iter().chain(&changes).filter(|it| it.1).map(|it| it.0).collect();
        let relax = if changes.is_empty() { "other digits".into() } else { changes.join(", or ") };
        format!("found no {size}×{size} puzzle {wanted} that meets the options; try {relax}")
    }
}
