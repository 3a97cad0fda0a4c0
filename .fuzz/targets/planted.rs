//! Puzzles built around a solution, with any digits, operators and cage shapes. Mutated files
//! seldom have a solution, so they do not reach the code that these do.

#![no_main]

use cagework::format::{self, Format};
use cagework::{Cell, Clue, Digits, MAX_SIZE, Op, Puzzle, Status};
use libfuzzer_sys::arbitrary::{Error, Result, Unstructured};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(puzzle) = plant(&mut Unstructured::new(bytes)) else { return };
    if std::env::var_os("SHOW_PUZZLE").is_some() {
        eprintln!("{}", format::write(&puzzle, Format::Letters).expect("it holds any puzzle"));
    }
    assert_ne!(cagework_fuzz::examine(&puzzle, bytes.len()), Status::NoSolution);
});

fn plant(dice: &mut Unstructured) -> Result<Puzzle> {
    let largest = if dice.ratio(1, 16)? { MAX_SIZE } else { 6 };
    let size = dice.int_in_range(1..=largest)?;
    let digits = digits(dice, size)?;
    let [rows, columns, symbols] = [order(dice, size)?, order(dice, size)?, order(dice, size)?];
    let digit = |cell: &Cell| symbols[(rows[cell.row()] + columns[cell.column()]) % size];

    let mut builder = Puzzle::builder(size).digits(digits.clone());
    for cells in cages(dice, size)? {
        let held: Vec<i64> = cells.iter().map(|cell| digits.values()[digit(cell)]).collect();
        let clue = true_clue(dice, &held)?;
        builder = builder.cage(clue.op(), clue.target(), cells);
    }
    Ok(builder.build().expect("the cages tile the grid"))
}

fn digits(dice: &mut Unstructured, size: usize) -> Result<Digits> {
    let kind = dice.int_in_range(0..=4)?;
    let lowest = if kind == 0 { 1 } else { dice.int_in_range(-8..=2)? };
    let digit = |place| match kind {
        0..=2 => Ok(lowest + place),
        3 => dice.arbitrary::<i8>().map(i64::from),
        _ => Ok(dice.arbitrary::<i64>()? >> dice.int_in_range(0..=63)?),
    };
    let values: Vec<i64> = (0..size as i64).map(digit).collect::<Result<_>>()?;
    Digits::new(values).map_err(|_| Error::IncorrectFormat)
}

fn order(dice: &mut Unstructured, size: usize) -> Result<Vec<usize>> {
    let mut order: Vec<usize> = (0..size).collect();
    for place in 1..size {
        order.swap(place, dice.choose_index(place + 1)?);
    }
    Ok(order)
}

/// Each cell starts a cage, or joins that of the cell before it, the cell above it or any other.
fn cages(dice: &mut Unstructured, size: usize) -> Result<Vec<Vec<Cell>>> {
    let (mut cages, mut owners) = (Vec::<Vec<Cell>>::new(), Vec::<usize>::new());
    let usual = dice.int_in_range(0..=7)?;
    for index in 0..size * size {
        let owner = match if dice.is_empty() { usual } else { dice.int_in_range(0..=7)? } {
            3 | 4 if index > 0 => owners[index - 1],
            5 | 6 if index >= size => owners[index - size],
            7 if index > 0 => dice.choose_index(cages.len())?,
            _ => cages.len(),
        };
        cages.resize_with(cages.len().max(owner + 1), Vec::new);
        cages[owner].push(Cell::new(index / size, index % size));
        owners.push(owner);
    }
    Ok(cages)
}

/// The plain checker confirms the clue, so the arithmetic here may wrap.
fn true_clue(dice: &mut Unstructured, held: &[i64]) -> Result<Clue> {
    let sum = held.iter().copied().fold(0, i64::wrapping_add);
    let product = |digits: &[i64]| digits.iter().copied().fold(1, i64::wrapping_mul);
    let tower = held.iter().rev().copied().reduce(|power, base| base.wrapping_pow(power as u32));
    let (first, last) = (held[0], held[held.len() - 1]);
    let targets = [
        Some(sum),
        Some(product(held)),
        Some(first.wrapping_mul(2).wrapping_sub(sum)),
        first.checked_div(product(&held[1..])),
        first.checked_rem_euclid(last),
        tower,
        Some(held.iter().fold(0, |bits, digit| bits | digit)),
    ];
    let clues: Vec<Clue> = (targets.into_iter().flatten())
        .flat_map(|target| Op::ALL.iter().map(move |&op| Clue::new(op, target)))
        .filter(|clue| clue.holds(held))
        .collect();
    dice.choose(&clues).copied()
}
