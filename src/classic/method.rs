//! An algorithm with its options: the text form, the defaults, and running it.

use std::collections::BTreeSet;
use std::fmt;
use std::str::FromStr;

use super::csp::{Csp, Flow, Halt};
use super::log::Log;
use super::ordering::CellOrder;
use super::{
    Algorithm, CageOrder, Error, GridModel, Pattern, Report, Trace, ValueOrder, VariableOrder,
    adaptive, advanced_backtrack, anneal, backtrack, brute_force, forward_check, gac, hill_climb,
    patterns,
};
use crate::words::joined;
use crate::{Limits, Puzzle, Status};

/// An algorithm with its options. Its text form is `NAME[:key=value]...`, as in
/// `gac:variables=mrv:values=lcv` or `patterns:patterns=x-wing+single-square:cages=most`.
///
/// An option that the algorithm does not take is an error: at once in text, and when the method is
/// run if a builder method set it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Method {
    algorithm: Algorithm,
    variables: VariableOrder,
    values: ValueOrder,
    model: GridModel,
    patterns: Vec<Pattern>,
    cages: CageOrder,
    seed: u64,
    iterations: u64,
    /// The keys of the options that were set. The others hold the algorithm's defaults.
    chosen: BTreeSet<&'static str>,
}

impl Method {
    /// The algorithm with its default options.
    pub fn new(algorithm: Algorithm) -> Self {
        use Algorithm::{Adaptive, AdvancedBacktrack, Anneal, Backtrack, ForwardCheck, Gac};
        let is_binary = matches!(algorithm, Backtrack | AdvancedBacktrack | ForwardCheck);
        let variables =
            if algorithm == Gac { VariableOrder::MrvDegree } else { VariableOrder::Reading };
        let patterns =
            if algorithm == Adaptive { adaptive::CHEAP_FIRST } else { Pattern::BREIDER_ORDER };
        Self {
            algorithm,
            variables,
            values: ValueOrder::Ascending,
            model: if is_binary { GridModel::Binary } else { GridModel::AllDifferent },
            patterns: patterns.to_vec(),
            cages: CageOrder::Fewest,
            seed: 0,
            iterations: if algorithm == Anneal { 10_000_000 } else { 10_000 },
            chosen: BTreeSet::new(),
        }
    }

    /// The algorithm.
    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    /// Which cell to fill next. The default is `mrv-degree` for `gac`, and otherwise `reading`.
    pub fn variables(self, order: VariableOrder) -> Self {
        Self { variables: order, ..self.choosing("variables") }
    }

    /// Which digit to try first. The default is `ascending`.
    pub fn values(self, order: ValueOrder) -> Self {
        Self { values: order, ..self.choosing("values") }
    }

    /// The lines' constraints. The default is `all-different` for `gac`, and otherwise `binary`.
    pub fn model(self, model: GridModel) -> Self {
        Self { model, ..self.choosing("model") }
    }

    /// The patterns to run, in order. The default for `patterns` is [`Pattern::BREIDER_ORDER`],
    /// and for `adaptive` single-square, naked-tuple, hidden-single and x-wing.
    pub fn patterns(self, patterns: &[Pattern]) -> Self {
        Self { patterns: patterns.to_vec(), ..self.choosing("patterns") }
    }

    /// Which cage to fill next. The default is `fewest`.
    pub fn cages(self, order: CageOrder) -> Self {
        Self { cages: order, ..self.choosing("cages") }
    }

    /// Fixes a local search's random choices. The default is 0.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self.choosing("seed") }
    }

    /// The most moves that a local search tries. The default is 10,000 for `hill-climb`, and
    /// 10,000,000 for `anneal`.
    pub fn iterations(self, iterations: u64) -> Self {
        Self { iterations, ..self.choosing("iterations") }
    }

    /// Sets an option from text. Patterns are joined by `+` or `,`, or are `none`.
    ///
    /// # Errors
    /// If the key is not one of [`Algorithm::option_keys`], or the value does not suit it.
    pub fn with_option(self, key: &str, value: &str) -> Result<Self, Error> {
        self.check_key(key)?;
        let not_a_number = |_| Error::NotANumber { key: key.to_owned(), value: value.to_owned() };
        Ok(match key {
            "variables" => self.variables(value.parse()?),
            "values" => self.values(value.parse()?),
            "model" => self.model(value.parse()?),
            "patterns" if value == "none" => self.patterns(&[]),
            "patterns" => {
                let patterns = value.split(['+', ',']).map(str::parse);
                self.patterns(&patterns.collect::<Result<Vec<_>, _>>()?)
            }
            "cages" => self.cages(value.parse()?),
            "seed" => self.seed(value.parse().map_err(not_a_number)?),
            _ => self.iterations(value.parse().map_err(not_a_number)?),
        })
    }

    /// Each option that the algorithm takes and its value as text, whether set or by default.
    pub fn options_in_force(&self) -> Vec<(&'static str, String)> {
        self.options().filter(|(key, _)| self.check_key(key).is_ok()).collect()
    }

    /// Searches for one solution.
    ///
    /// # Errors
    /// If an option does not apply, or `patterns` or `adaptive` has too many fillings to list.
    pub fn run(&self, puzzle: &Puzzle, limits: &Limits) -> Result<Report, Error> {
        Ok(self.trace(puzzle, limits, 0)?.report)
    }

    /// Searches as [`run`](Self::run) does, and keeps up to `max_events` events. A backtracker
    /// keeps the first ones. A local search merges moves, so that they cover the whole run.
    ///
    /// # Errors
    /// As for [`run`](Self::run).
    pub fn trace(
        &self,
        puzzle: &Puzzle,
        limits: &Limits,
        max_events: usize,
    ) -> Result<Trace, Error> {
        self.chosen_options().try_for_each(|(key, _)| self.check_key(key))?;
        let mut csp = Csp::new(puzzle, self.model, Log::new(limits, max_events));
        let status = match self.search(&mut csp) {
            Ok(()) => Status::Solved,
            Err(Halt::DeadEnd) => Status::NoSolution,
            Err(Halt::Stopped) => Status::Unknown,
            Err(Halt::TooManyFillings { cage }) => return Err(patterns::refusal(puzzle, cage)),
        };
        Ok(csp.log.finish(status))
    }

    fn search(&self, csp: &mut Csp) -> Flow {
        let &Self { variables, values, ref patterns, cages, seed, iterations, .. } = self;
        let order = CellOrder { variables, values };
        if self.algorithm.is_complete() {
            // The empty grid is state 1 of the tree.
            csp.log.spend_node()?;
        }
        match self.algorithm {
            Algorithm::BruteForce => brute_force::solve(csp),
            Algorithm::Backtrack => backtrack::solve(csp, order),
            Algorithm::AdvancedBacktrack => advanced_backtrack::solve(csp, order),
            Algorithm::ForwardCheck => forward_check::solve(csp, order),
            Algorithm::Gac => gac::solve(csp, order),
            Algorithm::Patterns => patterns::solve(csp, patterns, cages),
            Algorithm::Adaptive => adaptive::solve(csp, patterns, cages),
            Algorithm::HillClimb => hill_climb::solve(csp, seed, iterations),
            Algorithm::Anneal => anneal::solve(csp, seed, iterations),
        }
    }

    fn choosing(mut self, key: &'static str) -> Self {
        self.chosen.insert(key);
        self
    }

    fn check_key(&self, key: &str) -> Result<(), Error> {
        if self.algorithm.option_keys().contains(&key) {
            return Ok(());
        }
        Err(Error::UnknownOption { algorithm: self.algorithm, key: key.to_owned() })
    }

    fn chosen_options(&self) -> impl Iterator<Item = (&'static str, String)> {
        self.options().filter(|(key, _)| self.chosen.contains(key))
    }

    /// Every option of any algorithm, as text.
    fn options(&self) -> impl Iterator<Item = (&'static str, String)> {
        let patterns = joined(&self.patterns, "+");
        [
            ("variables", self.variables.to_string()),
            ("values", self.values.to_string()),
            ("model", self.model.to_string()),
            ("patterns", if patterns.is_empty() { "none".to_owned() } else { patterns }),
            ("cages", self.cages.to_string()),
            ("seed", self.seed.to_string()),
            ("iterations", self.iterations.to_string()),
        ]
        .into_iter()
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut parts = text.split(':');
        let algorithm = parts.next().unwrap_or_default().parse()?;
        parts.try_fold(Self::new(algorithm), |method, option| match option.split_once('=') {
            Some((key, value)) => method.with_option(key, value),
            None => Err(Error::MissingValue { option: option.to_owned() }),
        })
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let options = self.chosen_options().map(|(key, value)| format!(":{key}={value}"));
        f.pad(&format!("{}{}", self.algorithm, String::from_iter(options)))
    }
}
