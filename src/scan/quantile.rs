//! Medians and the like.

/// The quantile: a `share` of 0.5 gives the median. There must be at least one value.
pub(super) fn quantile(values: impl IntoIterator<Item = f32>, share: f32) -> f32 {
    let mut values: Vec<f32> = values.into_iter().collect();
    let rank = (values.len() as f32 * share) as usize;
    *values.select_nth_unstable_by(rank, f32::total_cmp).1
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use super::*;

    #[test]
    fn it_agrees_with_sorting() {
        let mut rng = crate::testing::rng(1);
        for length in 1..200 {
            let mut values: Vec<f32> =
                (0..length).map(|_| rng.random_range(-9..9) as f32).collect();
            let found = [0.0, 0.5, 0.75].map(|share| quantile(values.iter().copied(), share));
            values.sort_by(f32::total_cmp);
            assert_eq!(found, [0, length / 2, length * 3 / 4].map(|rank| values[rank]));
        }
    }
}
