//! Each algorithm's median cost by grid size, as figures and as a chart.

use std::collections::BTreeMap;

use super::algorithm::Cost;
use crate::Status;
use crate::names::named;
use crate::render::chart::{LineChart, Point, Scale};

named! {
    /// A part of a search's cost. Its summary labels a chart.
    Measure, "cost" {
        Time "time" "Milliseconds",
        Nodes "nodes" "Nodes",
        Backtracks "backtracks" "Backtracks",
        Checks "checks" "Constraint checks",
        Prunings "prunings" "Prunings",
    }
}

impl Measure {
    /// A time is in milliseconds.
    fn of(self, cost: &Cost) -> Option<f64> {
        let count = match self {
            Self::Time => return Some(cost.time.as_secs_f64() * 1e3),
            Self::Nodes => Some(cost.nodes),
            Self::Backtracks => cost.backtracks,
            Self::Checks => cost.checks,
            Self::Prunings => cost.prunings,
        };
        count.map(|count| count as f64)
    }
}

/// One algorithm's runs on the puzzles of one size.
#[derive(Default)]
pub struct Runs(Vec<Cost>);

impl Runs {
    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn finished(&self) -> usize {
        self.0.iter().filter(|cost| cost.status != Status::Unknown).count()
    }

    /// It is a lower bound unless every run finished.
    pub fn median(&self, measure: Measure) -> Option<f64> {
        let mut costs: Vec<f64> = self.0.iter().filter_map(|cost| measure.of(cost)).collect();
        costs.sort_by(f64::total_cmp);
        Some(costs.get(costs.len() / 2)?.midpoint(costs[(costs.len() - 1) / 2]))
    }
}

pub struct Medians {
    names: Vec<String>,
    /// By grid size, and then place in `names`.
    runs: BTreeMap<(usize, usize), Runs>,
}

impl Medians {
    pub fn new(names: Vec<String>) -> Self {
        Self { names, runs: BTreeMap::new() }
    }

    /// Adds one puzzle's costs, which are in the order of the names.
    pub fn add<'a>(&mut self, size: usize, costs: impl Iterator<Item = Option<&'a Cost>>) {
        for (place, cost) in costs.enumerate() {
            if let Some(&cost) = cost {
                self.runs.entry((size, place)).or_default().0.push(cost);
            }
        }
    }

    /// Each size and algorithm, with its runs.
    #[cfg(feature = "cli")]
    pub fn iter(&self) -> impl Iterator<Item = (usize, &str, &Runs)> {
        self.runs.iter().map(|(&(size, place), runs)| (size, &*self.names[place], runs))
    }

    /// An SVG document, or `None` if there is nothing to show.
    pub fn chart(&self, measure: Measure) -> Option<String> {
        let mut lines = BTreeMap::<usize, Vec<Point>>::new();
        for (&(size, place), runs) in &self.runs {
            let Some(y) = runs.median(measure) else { continue };
            let is_bound = runs.finished() < runs.count();
            lines.entry(place).or_default().push(Point { x: size as f64, y, is_bound });
        }
        let chart = LineChart {
            title: "Median cost of a search, by grid size",
            x_label: "Grid size",
            y_label: &format!("{} (log scale)", measure.summary()),
            y_scale: Scale::Log,
            series: lines.into_iter().map(|(place, line)| (&*self.names[place], line)).collect(),
        };
        (!chart.series.is_empty()).then(|| chart.to_string())
    }
}
