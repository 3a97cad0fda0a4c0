//! Any request for a puzzle: it is refused, or met with one that is what it claims to be.

#![no_main]

use cagework::explain::{Level, Technique};
use cagework::generate::{Generator, Options, Symmetry};
use cagework::{Digits, Op, Status};
use libfuzzer_sys::arbitrary::{Result, Unstructured};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok((options, level, technique)) = request(&mut Unstructured::new(bytes)) else { return };
    let Ok(made) = Generator::new(&options).and_then(|mut generator| generator.generate(0)) else {
        return;
    };
    assert!(made.puzzle().is_solution(made.solution()));
    assert!(made.puzzle().cages().all(|cage| cage.is_connected()));
    // A technique sets the level, even beside the one that version 0.1.0 gave it.
    match technique {
        Some(technique) => assert_eq!(made.grade().hardest(), technique),
        None => assert!(level.is_none_or(|level| level == made.grade().level())),
    }
    let status = cagework_fuzz::examine(made.puzzle(), bytes.len());
    assert!(matches!(status, Status::Unique | Status::Unknown));
});

fn request(dice: &mut Unstructured) -> Result<(Options, Option<Level>, Option<Technique>)> {
    let largest = if dice.ratio(1, 8)? { 33 } else { 5 };
    let size = dice.int_in_range(0..=largest)?;
    let mut options = Options::new(size).seed(dice.arbitrary::<u8>()?.into());
    let (mut level, mut technique) = (None, None);
    while !dice.is_empty() {
        options = match dice.int_in_range(0..=8)? {
            0 => options.level(*level.insert(*dice.choose(Level::ALL)?)),
            1 => options.technique(*technique.insert(*dice.choose(Technique::ALL)?)),
            2 => options.ops([*dice.choose(Op::ALL)?, *dice.choose(Op::ALL)?]),
            3 => options.hidden(true),
            4 => options.cage_sizes(dice.int_in_range(0..=9)?..=dice.int_in_range(0..=9)?),
            5 => options.givens(dice.int_in_range(0..=size * size + 1)?),
            6 => options.symmetry(*dice.choose(Symmetry::ALL)?),
            _ => {
                let [first, gap] = [number(dice)?, number(dice)?];
                let digit = |place: i64| first.wrapping_add(place.wrapping_mul(gap));
                Digits::new((0..size as i64).map(digit)).into_iter().fold(options, Options::digits)
            }
        };
    }
    Ok((options.limits(cagework_fuzz::limits()), level, technique))
}

/// A number of any magnitude.
fn number(dice: &mut Unstructured) -> Result<i64> {
    Ok(dice.arbitrary::<i64>()? >> (63 - dice.int_in_range(0..=63)?))
}
