//! An algorithm with its options: the text form, the defaults, and running it.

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
    variables: Option<VariableOrder>,
    values: Option<ValueOrder>,
    model: Option<GridModel>,
    patterns: Option<Vec<Pattern>>,
    cages: Option<CageOrder>,
    seed: Option<u64>,
    iterations: Option<u64>,
}

impl Method {
    /// The algorithm with its default options.
    pub fn new(algorithm: Algorithm) -> Self {
        Self {
            algorithm,
            variables: None,
            values: None,
            model: None,
            patterns: None,
            cages: None,
            seed: None,
            iterations: None,
        }
    }

    /// The algorithm.
    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    /// Which cell to fill next. The default is `mrv-degree` for `gac`, and otherwise `reading`.
    pub fn variables(self, order: VariableOrder) -> Self {
        Self { variables: Some(order), ..self }
    }

    /// Which digit to try first. The default is `ascending`.
    pub fn values(self, order: ValueOrder) -> Self {
        Self { values: Some(order), ..self }
    }

    /// The lines' constraints. The default is `all-different` for `gac`, and otherwise `binary`.
    pub fn model(self, model: GridModel) -> Self {
        Self { model: Some(model), ..self }
    }

    /// The patterns to run, in order. The default for `patterns` is [`Pattern::BREIDER_ORDER`],
    /// and for `adaptive` single-square, naked-tuple, hidden-single and x-wing.
    pub fn patterns(self, patterns: &[Pattern]) -> Self {
        Self { patterns: Some(patterns.to_vec()), ..self }
    }

    /// Which cage to fill next. The default is `fewest`.
    pub fn cages(self, order: CageOrder) -> Self {
        Self { cages: Some(order), ..self }
    }

    /// Fixes a local search's random choices. The default is 0.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// The most moves that a local search tries. The default is 10,000 for `hill-climb`, and
    /// 10,000,000 for `anneal`.
    pub fn iterations(self, iterations: u64) -> Self {
        Self { iterations: Some(iterations), ..self }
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
        let (CellOrder { variables, values }, (seed, iterations)) =
            (self.order_in_force(), self.effort_in_force());
        let full = (Self::new(self.algorithm).variables(variables).values(values))
            .model(self.model_in_force())
            .patterns(self.patterns_in_force())
            .cages(self.cages_in_force())
            .seed(seed)
            .iterations(iterations);
        full.options().filter(|(key, _)| self.check_key(key).is_ok()).collect()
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
        self.options().try_for_each(|(key, _)| self.check_key(key))?;
        let log = Log::new(limits, max_events);
        let mut csp = Csp::new(puzzle, self.model_in_force(), log);
        let status = match self.search(&mut csp) {
            Ok(()) => Status::Solved,
            Err(Halt::DeadEnd) => Status::NoSolution,
            Err(Halt::Stopped) => Status::Unknown,
            Err(Halt::TooManyFillings { cage }) => return Err(patterns::refusal(puzzle, cage)),
        };
        Ok(csp.log.finish(status))
    }

    fn search(&self, csp: &mut Csp) -> Flow {
        let (order, patterns) = (self.order_in_force(), self.patterns_in_force());
        let (cages, (seed, iterations)) = (self.cages_in_force(), self.effort_in_force());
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

    fn order_in_force(&self) -> CellOrder {
        let usual = match self.algorithm {
            Algorithm::Gac => VariableOrder::MrvDegree,
            _ => VariableOrder::Reading,
        };
        let values = self.values.unwrap_or(ValueOrder::Ascending);
        CellOrder { variables: self.variables.unwrap_or(usual), values }
    }

    fn model_in_force(&self) -> GridModel {
        self.model.unwrap_or(match self.algorithm {
            Algorithm::Backtrack | Algorithm::AdvancedBacktrack | Algorithm::ForwardCheck => {
                GridModel::Binary
            }
            _ => GridModel::AllDifferent,
        })
    }

    fn patterns_in_force(&self) -> &[Pattern] {
        self.patterns.as_deref().unwrap_or(match self.algorithm {
            Algorithm::Adaptive => adaptive::CHEAP_FIRST,
            _ => Pattern::BREIDER_ORDER,
        })
    }

    fn cages_in_force(&self) -> CageOrder {
        self.cages.unwrap_or(CageOrder::Fewest)
    }

    /// The seed and the iterations.
    fn effort_in_force(&self) -> (u64, u64) {
        let usual = if self.algorithm == Algorithm::Anneal { 10_000_000 } else { 10_000 };
        (self.seed.unwrap_or(0), self.iterations.unwrap_or(usual))
    }

    fn check_key(&self, key: &str) -> Result<(), Error> {
        if self.algorithm.option_keys().contains(&key) {
            return Ok(());
        }
        Err(Error::UnknownOption { algorithm: self.algorithm, key: key.to_owned() })
    }

    /// The options that have been set, as text.
    fn options(&self) -> impl Iterator<Item = (&'static str, String)> {
        let joined = |patterns: &[Pattern]| match patterns {
            [] => "none".to_owned(),
            _ => patterns.iter().map(|pattern| pattern.name()).collect::<Vec<_>>().join("+"),
        };
        [
            ("variables", self.variables.map(|order| order.to_string())),
            ("values", self.values.map(|order| order.to_string())),
            ("model", self.model.map(|model| model.to_string())),
            ("patterns", self.patterns.as_deref().map(joined)),
            ("cages", self.cages.map(|order| order.to_string())),
            ("seed", self.seed.map(|seed| seed.to_string())),
            ("iterations", self.iterations.map(|count| count.to_string())),
        ]
        .into_iter()
        .filter_map(|(key, value)| Some((key, value?)))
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
        let options: String =
            self.options().map(|(key, value)| format!(":{key}={value}")).collect();
        f.pad(&format!("{}{options}", self.algorithm))
    }
}
