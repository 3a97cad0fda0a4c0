//! A puzzle's solutions, from the engine or a classic algorithm.

use std::num::NonZero;

use crate::Puzzle;
use crate::classic::{Method, Report};
use crate::service::parts::algorithm::{Choice, Cost, Settings};
use crate::service::parts::reasoning::is_faulty;
use crate::service::{Allowance, Call, Error, Object, Reply, SHORT_TIME, cap};
use crate::solve::{Diagnosis, Goal, Options, Outcome, Solver};

pub const DEFAULT_LIMIT: usize = 2;
/// A puzzle's solutions are held until the last is found, at 16 bytes a cell.
const MOST_CELLS_HELD: usize = 16_000_000;

pub struct Request {
    pub first: bool,
    pub count: bool,
    pub limit: Option<NonZero<usize>>,
    pub diagnose: Diagnose,
    /// `None` for the engine.
    pub method: Option<Method>,
    pub allowance: Allowance,
}

/// How long to look into a puzzle that has no solution, or several.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Diagnose {
    Never,
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "it is for people at a terminal"))]
    Briefly,
    Fully,
}

pub enum Answer {
    Engine(Found),
    Classic(Report),
}

/// All that the engine knows about one puzzle.
pub struct Found {
    pub outcome: Outcome,
    pub diagnosis: Option<Diagnosis>,
    /// Whether more solutions were asked for than can be held.
    pub is_truncated: bool,
}

pub fn call(call: &Call, solver: &mut Solver) -> Result<Reply, Error> {
    let puzzle = call.puzzle()?;
    let choice = call.typed("algorithm", str::parse)?.unwrap_or(Choice::Fast);
    let method = Settings::read(call)?.method(choice)?;
    let by_default = method.is_none() && !call.get::<bool>("no_diagnose")?;
    let diagnoses = call.get::<Option<bool>>("diagnose")?.unwrap_or(by_default);
    let request = Request {
        first: call.get("first")?,
        count: call.get("count")?,
        limit: call.get("limit")?,
        diagnose: if diagnoses { Diagnose::Fully } else { Diagnose::Never },
        method,
        allowance: call.allowance.clone(),
    };
    request.check()?;
    let most = call.policy.most_cells_listed / puzzle.size().pow(2);
    cap("limit", request.limit.map_or(0, NonZero::get), most, "solutions at this size")?;
    let answer = request.answer(&puzzle, solver, call.policy.threads)?;
    Ok(Reply::about(&puzzle, |line| request.write_json(line, &answer)))
}

impl Request {
    pub fn check(&self) -> Result<(), Error> {
        let lists = self.count.then_some("count").or(self.limit.map(|_| "limit"));
        let engine_only = lists.or((self.diagnose == Diagnose::Fully).then_some("diagnose"));
        if let (Some(field), Some(method)) = (engine_only, &self.method) {
            let fault = format!("needs the fast algorithm: {method} only looks for one solution");
            return Err(Error::conflict(field, fault));
        }
        if self.first && lists.is_some() {
            let fault = "stops at one solution, so it cannot count or list";
            return Err(Error::conflict("first", fault));
        }
        Ok(())
    }

    pub fn answer(
        &self,
        puzzle: &Puzzle,
        solver: &mut Solver,
        threads: usize,
    ) -> Result<Answer, Error> {
        let allowance = &self.allowance;
        let limits = allowance.for_search(None);
        if let Some(method) = &self.method {
            return method.run(puzzle, &limits).map(Answer::Classic).map_err(Error::impossible);
        }
        let asked = self.limit.map(NonZero::get);
        let kept = asked.map(|limit| limit.min(MOST_CELLS_HELD / puzzle.size().pow(2)));
        let goal = match kept {
            _ if self.first => Goal::First,
            _ if self.count => Goal::Count { keep: kept.unwrap_or(DEFAULT_LIMIT) },
            Some(limit) => Goal::List(limit),
            None => Goal::Unique,
        };
        let options = Options::new().goal(goal).limits(limits);
        let outcome = solver.solve(puzzle, &options.threads(threads));
        let listed = outcome.solutions().len();
        let is_truncated =
            asked > kept && kept == Some(listed) && outcome.count() != Some(listed as u64);
        let diagnosis =
            (self.diagnose != Diagnose::Never && is_faulty(outcome.status())).then(|| {
                let short = (self.diagnose != Diagnose::Fully).then_some(SHORT_TIME);
                let time = allowance.after(outcome.elapsed()).into_iter().chain(short).min();
                solver.diagnose(puzzle, &allowance.within(time))
            });
        Ok(Answer::Engine(Found { outcome, diagnosis, is_truncated }))
    }

    pub fn write_json(&self, line: &mut Object, answer: &Answer) {
        match answer {
            Answer::Engine(Found { outcome, diagnosis, is_truncated }) => {
                line.word("status", outcome.status().name())
                    .grids("solutions", outcome.solutions());
                if self.count {
                    line.field("count", &outcome.count());
                }
                if *is_truncated {
                    line.field("truncated", &true);
                }
                line.field("nodes", &outcome.nodes()).time(outcome.elapsed());
                if let Some(found) = diagnosis {
                    line.fields_of(found);
                }
            }
            Answer::Classic(report) => {
                let solutions = report.solution().map_or(&[][..], std::slice::from_ref);
                line.word("status", report.status().name()).grids("solutions", solutions);
                Cost::from(report).write_json(line);
                if let Some((grid, violations)) = report.best_attempt() {
                    line.field("best", grid).field("violations", &violations);
                }
            }
        }
    }
}
