//! A chart's axis: its round numbers, and where a value falls between them.

/// How values are spaced along an axis.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Scale {
    /// For whole numbers. Equal differences are equally far apart.
    Linear,
    /// Equal ratios are equally far apart. Zero and below are drawn at the foot of the axis.
    Log,
}

const MOST_STEPS: f64 = 8.0;

/// Ticks at the multiples `first..=last` of `step`, which counts powers of ten on a log scale.
pub(super) struct Axis {
    scale: Scale,
    step: f64,
    first: i64,
    last: i64,
}

impl Axis {
    /// An axis that holds all of `values`.
    pub(super) fn new(scale: Scale, values: impl Iterator<Item = f64>) -> Self {
        let places: Vec<f64> =
            values.map(|value| place(scale, value)).filter(|place| place.is_finite()).collect();
        let low = places.iter().copied().reduce(f64::min).unwrap_or(0.0);
        let high = places.iter().copied().reduce(f64::max).unwrap_or(0.0);
        let least = ((high - low) / MOST_STEPS).max(1.0);
        let power = 10f64.powf(least.log10().floor());
        let step = [1.0, 2.0, 5.0].map(|factor| factor * power).into_iter().find(|&s| s >= least);
        let step = step.unwrap_or(10.0 * power);
        let (first, last) = ((low / step).floor() as i64, (high / step).ceil() as i64);
        let margin = i64::from(first == last);
        Self { scale, step, first: first - i64::from(first != 0) * margin, last: last + margin }
    }

    /// From 0 at the first tick to 1 at the last.
    pub(super) fn fraction(&self, value: f64) -> f64 {
        let steps = place(self.scale, value) / self.step - self.first as f64;
        (steps / (self.last - self.first) as f64).clamp(0.0, 1.0)
    }

    /// Each tick's fraction and label.
    pub(super) fn ticks(&self) -> impl Iterator<Item = (f64, String)> {
        (self.first..=self.last).map(|tick| {
            let place = tick as f64 * self.step;
            let label = match self.scale {
                Scale::Linear => label(place, self.step),
                Scale::Log => label(10f64.powf(place), 10f64.powf(place)),
            };
            ((tick - self.first) as f64 / (self.last - self.first) as f64, label)
        })
    }
}

fn place(scale: Scale, value: f64) -> f64 {
    match scale {
        Scale::Linear => value,
        Scale::Log => value.max(0.0).log10(),
    }
}

/// `value`, with enough decimals to show a difference of `step`: `0.01`, `20k`, `1M`.
fn label(value: f64, step: f64) -> String {
    if value == 0.0 {
        return "0".to_owned();
    }
    let units = [(1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];
    let (unit, suffix) = units.into_iter().find(|&(unit, _)| step >= unit).unwrap_or((1.0, ""));
    let decimals = (-step.log10() - 1e-6).ceil().max(0.0) as usize;
    format!("{:.decimals$}{suffix}", value / unit)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(scale: Scale, values: &[f64]) -> String {
        let axis = Axis::new(scale, values.iter().copied());
        axis.ticks().map(|(_, label)| label).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn ticks_are_round_numbers_around_the_values() {
        assert_eq!(labels(Scale::Linear, &[3.0, 7.0]), "3 4 5 6 7");
        assert_eq!(labels(Scale::Linear, &[0.0, 9_500.0]), "0 2k 4k 6k 8k 10k");
        assert_eq!(labels(Scale::Log, &[0.0, 0.02, 700.0]), "0.01 0.1 1 10 100 1k");
        assert_eq!(labels(Scale::Linear, &[4.0]), "3 4 5");
        assert_eq!(labels(Scale::Linear, &[]), "0 1");
    }

    #[test]
    fn a_log_axis_spaces_ratios_evenly() {
        let axis = Axis::new(Scale::Log, [1.0, 100.0].into_iter());
        assert_eq!([0.0, 1.0, 10.0, 100.0].map(|value| axis.fraction(value)), [0.0, 0.0, 0.5, 1.0]);
    }
}
