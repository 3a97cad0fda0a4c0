//! From the clue network's frames to the clues that they may spell.
//!
//! Each frame is a blank or a character. A character that fills several frames in a row counts
//! once, and blanks count as nothing, so `11_1+_` spells `11+`. This is known as CTC.

use super::network::softmax;
use crate::Op;
use crate::scan::evidence::ClueText;

/// As in `train/writing.py`, after the blank. `m` is the word "mod".
const ALPHABET: &[u8] = b"0123456789+-*/?^|m";
/// How many spellings are followed at once.
const BEAM: usize = 24;
const NEGLIGIBLE: f32 = 1e-6;

/// The probability of a spelling so far, by how its last frame ends.
#[derive(Clone, Copy, Default)]
struct Endings {
    blank: f32,
    character: f32,
}

/// The likeliest spellings and their probabilities. `None` is no clue, and nonsense is left out.
pub(super) fn spellings(scores: &[f32]) -> Vec<(Option<ClueText>, f32)> {
    let mut beam = vec![(Vec::new(), Endings { blank: 1.0, character: 0.0 })];
    for frame in scores.chunks_exact(ALPHABET.len() + 1).map(softmax) {
        let mut next: Vec<(Vec<u8>, Endings)> = Vec::new();
        let mut add = |text: &[u8], more: Option<u8>, blank: f32, character: f32| {
            if blank + character < NEGLIGIBLE {
                return;
            }
            let text = [text, more.as_slice()].concat();
            match next.iter_mut().find(|(known, _)| *known == text) {
                Some((_, sum)) => {
                    *sum =
                        Endings { blank: sum.blank + blank, character: sum.character + character }
                }
                None => next.push((text, Endings { blank, character })),
            }
        };
        for (text, Endings { blank, character }) in &beam {
            add(text, None, (blank + character) * frame[0], 0.0);
            for (&letter, chance) in ALPHABET.iter().zip(&frame[1..]) {
                if text.last() == Some(&letter) {
                    add(text, None, 0.0, character * chance);
                    add(text, Some(letter), 0.0, blank * chance);
                } else {
                    add(text, Some(letter), 0.0, (blank + character) * chance);
                }
            }
        }
        next.sort_by(|(_, a), (_, b)| (b.blank + b.character).total_cmp(&(a.blank + a.character)));
        next.truncate(BEAM);
        beam = next;
    }
    let meaning = |text: &[u8]| if text.is_empty() { Some(None) } else { parse(text).map(Some) };
    beam.iter()
        .filter_map(|(text, ends)| Some((meaning(text)?, ends.blank + ends.character)))
        .collect()
}

/// The likeliest character of each frame, or none for a blank.
fn characters(scores: &[f32]) -> impl ExactSizeIterator<Item = Option<u8>> {
    scores.chunks_exact(ALPHABET.len() + 1).map(|frame| {
        let class = (0..frame.len()).max_by(|&a, &b| frame[a].total_cmp(&frame[b]))?;
        Some(ALPHABET[class.checked_sub(1)?])
    })
}

/// The share of the frames that come before the middle of the clue's last character. Figures after
/// a number and its operator are pencil marks.
pub(super) fn reach(scores: &[f32]) -> f32 {
    let (count, mut last, mut has_number) = (characters(scores).len(), 0, false);
    for (at, character) in characters(scores).enumerate() {
        let Some(character) = character else { continue };
        last = at;
        if has_number && !character.is_ascii_digit() {
            break;
        }
        has_number |= character.is_ascii_digit();
    }
    (last as f32 + 0.5) / count as f32
}

/// The operator that the frames spell, if they spell nothing else.
pub(super) fn lone_operator(scores: &[f32]) -> Option<Op> {
    let mut spelt: Vec<u8> = characters(scores).flatten().collect();
    spelt.dedup();
    if let [sign] = spelt[..] { operator(sign) } else { None }
}

fn operator(sign: u8) -> Option<Op> {
    match sign {
        b'm' => Some(Op::Modulo),
        _ => Op::from_symbol(str::from_utf8(&[sign]).ok()?),
    }
}

/// A number with an operator after it, before it, or neither.
fn parse(text: &[u8]) -> Option<ClueText> {
    // Figures after a number and its operator are pencil marks.
    let sign = text.iter().rposition(|character| !character.is_ascii_digit());
    let text = sign.filter(|&at| at > 0).map_or(text, |at| &text[..=at]);
    let (number, op) = match text {
        [number @ .., last] if !last.is_ascii_digit() => (number, operator(*last)),
        [first, number @ ..] if !first.is_ascii_digit() => (number, operator(*first)),
        _ => (text, None),
    };
    let target: i64 = str::from_utf8(number).ok()?.parse().ok()?;
    (target.to_string().as_bytes() == number).then_some(ClueText { target, op })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn likeliest(frames: &str) -> Option<(i64, Option<Op>)> {
        let frame =
            |shown: u8| b"_".iter().chain(ALPHABET).map(move |&c| f32::from(c == shown) * 12.0);
        let scores: Vec<f32> = frames.bytes().flat_map(frame).collect();
        let (text, chance) = *spellings(&scores).first()?;
        text.filter(|_| chance > 0.9).map(|text| (text.target, text.op))
    }

    #[test]
    fn frames_spell_a_clue_with_its_operator_on_either_side() {
        assert_eq!(likeliest("11_1++_"), Some((11, Some(Op::Add))));
        assert_eq!(likeliest("_*120"), Some((120, Some(Op::Multiply))));
        assert_eq!(likeliest("-3"), Some((3, Some(Op::Subtract))));
        assert_eq!(likeliest("-3*"), Some((-3, Some(Op::Multiply))));
        assert_eq!(likeliest("7__"), Some((7, None)));
        assert_eq!(likeliest("3/_12"), Some((3, Some(Op::Divide))));
        for nonsense in ["___", "1+2*", "07+", "+", "+3*"] {
            assert_eq!(likeliest(nonsense), None, "{nonsense}");
        }
    }
}
