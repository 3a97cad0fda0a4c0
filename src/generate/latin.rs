//! A uniformly random Latin square, by the Markov chain of Jacobson and Matthews (1996).
//!
//! The square is a cube of 0s and 1s in which every line sums to 1. A move adds and subtracts 1
//! round the corners of a box. It may leave one −1, and then the next move starts there.

use super::dice::Dice;

/// Each cell's digit position, in reading order.
pub(super) fn latin_square(size: usize, dice: &mut Dice) -> Vec<usize> {
    let strides = [size * size, size, 1];
    let index = |at: [usize; 3]| at[0] * strides[0] + at[1] * strides[1] + at[2];
    let mut cube = vec![0i8; size.pow(3)];
    let [rows, columns] = [(); 2].map(|()| {
        let mut order: Vec<usize> = (0..size).collect();
        dice.shuffle(&mut order);
        order
    });
    for cell in 0..size * size {
        cube[cell * size + (rows[cell / size] + columns[cell % size]) % size] = 1;
    }

    // Only visits to proper squares are counted: stopping at the first one after a fixed number
    // of moves would favour those that are easy to fall into.
    for _ in 0..2 * size * size {
        let mut corner = [(); 3].map(|()| dice.below(size));
        let mut ones_in_line = 1;
        while cube[index(corner)] == 1 - ones_in_line as i8 {
            let opposite: [usize; 3] = std::array::from_fn(|axis| {
                let start = index(corner) - corner[axis] * strides[axis];
                let mut ones = (0..size).filter(|at| cube[start + at * strides[axis]] == 1);
                ones.nth(dice.below(ones_in_line)).expect("every line sums to 1")
            });
            for flips in 0..8u32 {
                let at = std::array::from_fn(|axis| {
                    if flips >> axis & 1 == 1 { opposite[axis] } else { corner[axis] }
                });
                cube[index(at)] += if flips.count_ones() % 2 == 0 { 1 } else { -1 };
            }
            (corner, ones_in_line) = (opposite, 2);
        }
    }
    cube.chunks(size).filter_map(|digits| digits.iter().position(|&one| one == 1)).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    #[test]
    fn all_576_squares_of_order_four_come_equally_often() {
        const EACH: u64 = 30;
        let mut seen = HashMap::<Vec<usize>, f64>::new();
        for index in 0..576 * EACH {
            *seen.entry(latin_square(4, &mut Dice::new(1, index))).or_default() += 1.0;
        }
        let chi_squared: f64 =
            seen.values().map(|count| (count - EACH as f64).powi(2) / EACH as f64).sum();
        assert_eq!(seen.len(), 576);
        // With 575 degrees of freedom, it passes 686 one time in a thousand.
        assert!(chi_squared < 686.0, "{chi_squared}");
    }
}
