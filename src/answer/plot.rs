//! The chart of cost against grid size.

use std::collections::BTreeMap;

use cagework::Status;

use super::chart::{LineChart, Scale, Series};
use super::comparison::{Choice, Cost, Row};

#[derive(Clone, Copy, clap::ValueEnum, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Measure {
    Time,
    Nodes,
    Checks,
}

impl Measure {
    fn of(self, cost: &Cost) -> Option<f64> {
        match self {
            Self::Time => Some(cost.time.as_secs_f64() * 1e3),
            Self::Nodes => Some(cost.nodes as f64),
            Self::Checks => cost.checks.map(|checks| checks as f64),
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::Time => "Milliseconds",
            Self::Nodes => "Nodes",
            Self::Checks => "Constraint checks",
        }
    }
}

struct Sample {
    cost: f64,
    is_finished: bool,
}

/// Each algorithm's name and its samples, by grid size.
pub struct Plot {
    measure: Measure,
    lines: Vec<(String, BTreeMap<usize, Vec<Sample>>)>,
}

impl Plot {
    pub fn new(measure: Measure, choices: &[Choice]) -> Self {
        let lines = choices.iter().map(|choice| (choice.to_string(), BTreeMap::new()));
        Self { measure, lines: lines.collect() }
    }

    /// Adds one puzzle's rows, which are in the order of the choices.
    pub fn add(&mut self, size: usize, rows: &[Row]) {
        for ((_, sizes), row) in self.lines.iter_mut().zip(rows) {
            if let Ok(run) = &row.cost
                && let Some(cost) = self.measure.of(run)
            {
                let is_finished = run.status != Status::Unknown;
                sizes.entry(size).or_default().push(Sample { cost, is_finished });
            }
        }
    }

    /// `None` if there is no sample.
    pub fn chart(mut self) -> Option<LineChart> {
        self.lines.retain(|(_, sizes)| !sizes.is_empty());
        if self.lines.is_empty() {
            return None;
        }
        let mut chart = LineChart::new("Median cost of a search, by grid size")
            .x_label("Grid size")
            .y_label(format!("{} (log scale)", self.measure.label()))
            .y_scale(Scale::Log);
        for (name, sizes) in self.lines {
            let mut series = Series::new(name);
            for (size, samples) in sizes {
                let Sample { cost, is_finished } = median(samples);
                let add = if is_finished { Series::point } else { Series::lower_bound };
                series = add(series, size as f64, cost);
            }
            chart = chart.series(series);
        }
        Some(chart)
    }
}

/// The median is a lower bound if any sample is.
fn median(mut samples: Vec<Sample>) -> Sample {
    samples.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let cost = samples[(samples.len() - 1) / 2].cost.midpoint(samples[samples.len() / 2].cost);
    Sample { cost, is_finished: samples.iter().all(|sample| sample.is_finished) }
}
