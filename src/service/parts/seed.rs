//! A new puzzle's id, `SEED-INDEX`, which carries its seed to the printed page.

/// The seed, if `id` has just that form.
#[cfg(feature = "print")]
pub fn seed_of(id: &str) -> Option<u64> {
    let (seed, index) = id.split_once('-')?;
    let (seed, index) = (seed.parse().ok()?, index.parse().ok()?);
    (id == id_of(seed, index)).then_some(seed)
}

pub fn id_of(seed: u64, index: u64) -> String {
    format!("{seed}-{index}")
}
