//! The cage fillings that Breider's patterns prune, and the search that follows.

use std::cmp::Reverse;

use crate::Puzzle;
use crate::classic::{self, Algorithm, Method, Pattern};
use crate::service::parts::algorithm::{Choice, Cost, DEFAULT_REPEATS, Timing};
use crate::service::{Call, Error, Object, Reply, cap};
use crate::solve::Solver;

/// The longest list of patterns. It allows many repeats, and is still quick to run.
const MOST_PATTERNS: usize = 100;

pub struct Request {
    pub patterns: Vec<Pattern>,
    pub rank: bool,
}

pub struct Experiment {
    pub patterns: Vec<Pattern>,
    /// The fillings at the start, and how many were pruned. `None` if a limit came first.
    pub before: Option<u64>,
    pub pruned: Option<u64>,
    pub search: Cost,
}

pub fn call(call: &Call, _: &mut Solver) -> Result<Reply, Error> {
    let puzzle = call.puzzle()?;
    let request = Request { patterns: call.get("patterns")?, rank: call.get("rank")? };
    cap("patterns", request.patterns.len(), MOST_PATTERNS, "items")?;
    let (plan, mut experiments) = (request.plan(), Vec::new());
    let repeats = call.get::<Option<_>>("repeats")?.unwrap_or(DEFAULT_REPEATS);
    // An experiment prunes once by itself, and again in its search.
    let timing = Timing::shared(&call.allowance, 2 * plan.len(), repeats);
    for patterns in plan {
        call.go_on()?;
        experiments.push(Experiment::run(&puzzle, patterns, &timing)?);
    }
    request.sort(&mut experiments);
    Ok(Reply::object(|reply| {
        reply.objects("rows", &experiments, |one, item| one.write_json(item.id(&puzzle)));
    }))
}

impl Request {
    /// The patterns of each experiment.
    pub fn plan(&self) -> Vec<Vec<Pattern>> {
        let all = Pattern::BREIDER_ORDER.to_vec();
        match (self.rank, self.patterns.is_empty()) {
            (true, true) => orders(&all),
            (true, false) => orders(&self.patterns),
            (false, true) => Pattern::ALL.iter().map(|&alone| vec![alone]).chain([all]).collect(),
            (false, false) => vec![self.patterns.clone()],
        }
    }

    /// Puts those that prune most first, if they are to be ranked.
    pub fn sort(&self, experiments: &mut [Experiment]) {
        if self.rank {
            experiments.sort_by_key(|one| (Reverse(one.pruned), one.search.nodes));
        }
    }
}

impl Experiment {
    pub fn run(puzzle: &Puzzle, patterns: Vec<Pattern>, timing: &Timing) -> Result<Self, Error> {
        let pruning = match classic::prune(puzzle, &patterns, &timing.limits()) {
            Err(classic::Error::Stopped(_)) => None,
            pruning => Some(pruning.map_err(Error::impossible)?),
        };
        let (before, pruned) = pruning.map(|it| (it.before() as u64, it.pruned() as u64)).unzip();
        let choice = Choice::Classic(Method::new(Algorithm::Patterns).patterns(&patterns));
        let search = timing.measure(&choice, puzzle).map_err(Error::impossible)?;
        Ok(Self { patterns, before, pruned, search })
    }

    pub fn write_json(&self, line: &mut Object) {
        line.field("patterns", &self.patterns);
        line.field("before", &self.before).field("pruned", &self.pruned);
        self.search.write_json(line.word("status", self.search.status.name()));
    }
}

/// Every order of the distinct `patterns`.
fn orders(patterns: &[Pattern]) -> Vec<Vec<Pattern>> {
    if patterns.is_empty() {
        return vec![Vec::new()];
    }
    let mut all = Vec::new();
    for (place, &first) in patterns.iter().enumerate() {
        if !patterns[..place].contains(&first) {
            let rest: Vec<_> = patterns.iter().copied().filter(|&other| other != first).collect();
            all.extend(orders(&rest).into_iter().map(|order| [vec![first], order].concat()));
        }
    }
    all
}
