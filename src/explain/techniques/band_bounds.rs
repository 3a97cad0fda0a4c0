//! The other cages in a band give at least so much, or at most so much: of its sum, of one digit,
//! or of one prime factor.

use crate::bits::{Counts, ones};
use crate::explain::reasoning::band::Band;
use crate::explain::reasoning::band_rule::{Bands, Rule};
use crate::explain::reasoning::deduction::Offers;
use crate::explain::state::board::Board;
use crate::explain::state::fillings::digits_at;
use crate::explain::state::share::{Measure, Share};

/// A person would not spot a bound that takes more undecided cages than this.
const MOST_UNDECIDED: usize = 3;

pub(crate) fn find_sum(board: &Board, offers: &mut Offers) {
    find_by(Measure::Sum, board, offers);
}

pub(crate) fn find_digit_count(board: &Board, offers: &mut Offers) {
    let lines_lacking = |&digit: &usize| {
        (0..board.size).filter(|&row| board.missing_from(row) >> digit & 1 == 1).count() > 1
    };
    let tight: Vec<u32> = (0..2 * board.size)
        .map(|line| if offers.has_news(0b11 << line) { tight_digits(board, line) } else { 0 })
        .collect();
    for digit in ones(tight.iter().fold(0, |any, digits| any | digits) & board.every_digit())
        .filter(lines_lacking)
    {
        let bands =
            Bands { measure: Measure::Count(digit), widths: 2..=2, undecided: 1..=usize::MAX };
        bands.find_where::<Bound>(board, |line| tight[line] >> digit & 1 == 1, offers);
    }
}

pub(crate) fn find_factor_count(board: &Board, offers: &mut Offers) {
    let values = board.puzzle.digits().values();
    // A prime in one digit alone counts that digit, and a zero has no factors to count.
    let is_shared = |prime: &i64| {
        !values.contains(&0) && values.iter().filter(|&value| value % prime == 0).count() > 1
    };
    for prime in [2, 3, 5, 7, 11, 13].into_iter().filter(is_shared) {
        find_by(Measure::Factor(prime), board, offers);
    }
}

fn find_by(measure: Measure, board: &Board, offers: &mut Offers) {
    Bands { measure, widths: 1..=2, undecided: 1..=MOST_UNDECIDED }.find::<Bound>(board, offers);
}

/// The digits whose count may limit a cage in `line` and the next. It is [`Bound::apply`] for all
/// digits at once, and spares working out the shares of those that limit nothing.
fn tight_digits(board: &Board, line: usize) -> u32 {
    let [mut least, mut most] = [Counts::<u32>::default(); 2];
    let (mut vary, mut vary_by_two) = (0, 0);
    for fillings in &board.cages {
        if fillings.line_mask >> line & 0b11 == 0 {
            continue;
        } else if !fillings.is_listed() {
            return u32::MAX;
        }
        let places = [line, line + 1].map(|line| fillings.places_in(line));
        let (mut always, mut always_twice, mut ever, mut ever_twice) = (u32::MAX, u32::MAX, 0, 0);
        for filling in fillings.live() {
            let [one, other] = places.map(|places| digits_at(filling, places));
            (always, always_twice) = (always & (one | other), always_twice & one & other);
            (ever, ever_twice) = (ever | one | other, ever_twice | one & other);
        }
        [always, always_twice].into_iter().for_each(|digits| least.add(digits));
        [ever, ever_twice].into_iter().for_each(|digits| most.add(digits));
        vary |= (always ^ ever) | (always_twice ^ ever_twice);
        vary_by_two |= ever_twice & !always;
    }
    // The two lines hold each digit twice. A cage is limited if its count can vary by more than the
    // gap between that and the least, or the most, that all the cages give.
    let (least, most) = (least.more_than, most.more_than);
    vary & (least[1] | !most[2]) | vary_by_two & (least[0] | !most[3])
}

#[derive(Clone, Copy)]
enum Bound {
    AtMost(i128),
    AtLeast(i128),
}

impl Rule for Bound {
    fn apply(band: &Band, shares: &[&Share], mut limit: impl FnMut(usize, Self)) {
        let spare = band.total - shares.iter().map(|share| share.least()).sum::<i128>();
        let excess = shares.iter().map(|share| share.most()).sum::<i128>() - band.total;
        for (index, share) in shares.iter().enumerate() {
            let range = share.most() - share.least();
            if range > spare {
                limit(index, Self::AtMost(share.least() + spare));
            }
            if range > excess {
                limit(index, Self::AtLeast(share.most() - excess));
            }
        }
    }

    fn allows(&self, value: i128) -> bool {
        match *self {
            Self::AtMost(most) => value <= most,
            Self::AtLeast(least) => value >= least,
        }
    }

    fn tolerates(&self, other: &Share, value: i128) -> bool {
        match self {
            Self::AtMost(_) => value >= other.least(),
            Self::AtLeast(_) => value <= other.most(),
        }
    }

    fn tell(&self, band: &Band, others: &[Share], limited: &Share, board: &Board) -> String {
        let (theirs, bound, extreme): (_, _, fn(&Share) -> i128) = match *self {
            Self::AtMost(most) => ("at least", most, Share::least),
            Self::AtLeast(least) => ("at most", least, Share::most),
        };
        let ours = match *self {
            Self::AtMost(0) if band.measure != Measure::Sum => "can have none".to_owned(),
            Self::AtMost(_) => format!("can give at most {bound}"),
            Self::AtLeast(_) => format!("must give at least {bound}"),
        };
        let giving: Vec<&Share> = others.iter().filter(|other| extreme(other) != 0).collect();
        let terms = if giving.is_empty() {
            "none".to_owned()
        } else {
            format!("{theirs} {}", band.say_terms(&giving, extreme, board))
        };
        format!("The other cages there give {terms}. So {} {ours}", limited.say(board))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Digits;
    use crate::testing::{FOUR_OPS, planted, rng};

    #[test]
    fn no_digit_whose_count_limits_a_cage_is_passed_over() {
        let mut found = 0;
        for seed in 0..300 {
            let digits = Digits::standard(4 + seed as usize % 5);
            let (puzzle, _) = planted(&mut rng(seed), &digits, FOUR_OPS, 4);
            let mut board = Board::new(&puzzle, None);
            board.refresh();
            let (mut quick, mut plain) = (Offers::default(), Offers::default());
            find_digit_count(&board, &mut quick);
            for measure in (0..board.size).map(Measure::Count) {
                let bands = Bands { measure, widths: 2..=2, undecided: 0..=usize::MAX };
                bands.find::<Bound>(&board, &mut plain);
            }
            assert_eq!(quick.count, plain.count, "{puzzle:?}");
            found += plain.count;
        }
        assert!(found > 300, "{found}");
    }
}
