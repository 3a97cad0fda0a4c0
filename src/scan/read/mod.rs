//! From a straightened grid to evidence, through the networks that `train/` makes.
//!
//! | Network | Sees | Says |
//! |---|---|---|
//! | Cells | A whole cell, coarsely | Whether it has a clue, which way up and how large; where the player's digit is, and whether there are pencil marks |
//! | Clues | The band that holds a clue, at a standard size | Its characters |
//! | Walls | The ink across every side of every cell | Which sides are walls |
//! | Entries | The square around a player's digit, at a standard size | The digit |
//! | Marks | A whole cell, sharply | Which digits are pencilled in |

mod clue_text;
mod dot;
mod jottings;
mod network;
mod patches;

use std::borrow::Cow;
use std::sync::LazyLock;

use network::{Network, Tensor, softmax};
pub(super) use patches::{CELL, MARGIN, is_light_on_dark};
use patches::{ClueBand, EntryBox, PATCH, STRIP_OVERHANG};

use super::evidence::{ClueText, Entry, Evidence, UNSEEN, Writing, hides_operators, sides};
use super::gray::Gray;
use super::quantile::quantile;
use crate::Cell;

static CELLS: LazyLock<Network> = LazyLock::new(|| Network::load(include_bytes!("cells.bin")));
static CLUES: LazyLock<Network> = LazyLock::new(|| Network::load(include_bytes!("clues.bin")));
static LOOKS: LazyLock<Network> = LazyLock::new(|| Network::load(include_bytes!("side-looks.bin")));
static WALLS: LazyLock<Network> = LazyLock::new(|| Network::load(include_bytes!("walls.bin")));

/// A cell that is less likely than this to have a clue is not read closely.
const SURELY_BLANK: f32 = 0.003;
/// A clue that is less likely than this gets a second look.
const SURELY_READ: f32 = 0.999;

/// A straightened grid with dark writing, and a first look at each cell.
pub(super) struct Glance<'a> {
    flat: Cow<'a, Gray>,
    size: usize,
    contrast: f32,
    cells: Vec<CellView>,
}

struct CellView {
    /// For 0 to 3 quarter turns anticlockwise, the probability of a clue that is then upright.
    turns: [f32; 4],
    band: ClueBand,
    entry: Entry,
    entry_box: EntryBox,
    /// The probability that there are pencil marks, and no entry.
    marks: f32,
}

impl CellView {
    fn from_scores(scores: &[f32]) -> Self {
        let (scores, &[x, y, tall, marks]) = scores.split_last_chunk().expect("it has 32 outputs");
        let (turns, entry) = (softmax(&scores[..5]), Entry::new(&softmax(&scores[7..])));
        // These undo the scaling in `train_cells`, in `train/train.py`.
        let height = (scores[6] / 2.0 - 1.7).exp().clamp(0.06, 0.4);
        let band = ClueBand { middle: (scores[5] / 10.0 + 0.2).clamp(0.05, 0.45), height };
        let [x, y] = [x, y].map(|at| (at / 10.0 + 0.5).clamp(0.2, 0.8));
        let entry_box = EntryBox { x, y, height: (tall / 4.0 - 0.8).exp().clamp(0.15, 0.9) };
        let (turns, marks) = ([turns[1], turns[2], turns[3], turns[4]], softmax(&[marks, 0.0])[0]);
        Self { turns, band, entry, entry_box, marks }
    }

    fn clue_chance(&self) -> f32 {
        self.turns.iter().sum()
    }
}

impl<'a> Glance<'a> {
    pub(super) fn new(flat: &'a Gray, size: usize, has_light_ink: bool) -> Self {
        let mut flat = Cow::Borrowed(flat);
        if has_light_ink {
            flat.to_mut().pixels.iter_mut().for_each(|shade| *shade = !*shade);
        }
        let (patches, contrast) = patches::cell_patches(&flat, size);
        let mut cells = Vec::new();
        for batch in patches.chunks(8) {
            let found = CELLS.run(Tensor {
                height: PATCH,
                width: PATCH,
                channels: 1,
                values: batch.concat(),
            });
            cells.extend(found.values.chunks_exact(found.channels).map(CellView::from_scores));
        }
        Self { flat, size, contrast, cells }
    }

    /// Roughly how many clues there are.
    pub(super) fn clues(&self) -> f32 {
        self.cells.iter().map(CellView::clue_chance).sum()
    }

    /// How many quarter turns anticlockwise most likely put the grid upright.
    pub(super) fn likeliest_turns(&self) -> usize {
        let votes = |turns: usize| self.cells.iter().map(|cell| cell.turns[turns]).sum::<f32>();
        (0..4).max_by(|&a, &b| votes(a).total_cmp(&votes(b))).unwrap_or(0)
    }

    pub(super) fn evidence(&self) -> Evidence {
        let mut surest: Vec<&CellView> = self.cells.iter().collect();
        surest.sort_by(|a, b| b.clue_chance().total_cmp(&a.clue_chance()));
        surest.truncate((self.clues() as usize).max(1));
        let usual = ClueBand {
            middle: quantile(surest.iter().map(|cell| cell.band.middle), 0.5),
            height: quantile(surest.iter().map(|cell| cell.band.height), 0.5),
        };
        let mut cells: Vec<Writing> =
            Cell::all(self.size).map(|cell| self.writing(cell, usual)).collect();
        if !hides_operators(&cells) {
            for (cell, writing) in Cell::all(self.size).zip(&mut cells) {
                self.add_wrapped_operator(cell, usual, writing);
            }
        }
        Evidence { size: self.size, walls: self.walls(&cells), cells }
    }

    fn frames(&self, cell: Cell, band: ClueBand) -> Vec<f32> {
        CLUES.run(patches::clue_strip(&self.flat, cell, band, self.contrast)).values
    }

    /// A long clue may have no room for its operator, which then goes on the next line.
    fn add_wrapped_operator(&self, cell: Cell, usual: ClueBand, writing: &mut Writing) {
        let is_bare = |text: ClueText| text.op.is_none() && text.target > 9;
        if writing.clue_end < 0.5 || !writing.likeliest().is_some_and(is_bare) {
            return;
        }
        let below = |lines: f32| ClueBand { middle: usual.middle + lines * usual.height, ..usual };
        let seen = |lines| clue_text::lone_operator(&self.frames(cell, below(lines)));
        if let Some(op) = [1.6, 1.35, 1.9].into_iter().find_map(seen) {
            writing.clues.retain(|(text, _)| text.op.is_none());
            writing.clues.iter_mut().for_each(|(text, _)| text.op = Some(op));
        }
    }

    fn writing(&self, cell: Cell, usual: ClueBand) -> Writing {
        let view = &self.cells[cell.index(self.size)];
        let mut writing = Writing {
            entry: view.entry.likeliest(),
            is_marked: view.marks > 0.5,
            ..Writing::default()
        };
        if view.clue_chance() < SURELY_BLANK {
            return writing;
        }
        let look = |band| clue_text::spellings(&self.frames(cell, band));
        let frames = self.frames(cell, usual);
        let last = clue_text::reach(&frames) * (1.0 + 2.0 * STRIP_OVERHANG) - STRIP_OVERHANG;
        writing.clue_end = last + 0.6 * usual.height;
        let mut looks = vec![clue_text::spellings(&frames)];
        if looks[0].first().is_none_or(|(_, chance)| *chance < SURELY_READ) {
            // A long clue is often set smaller than the others.
            looks.push(look(view.band));
            looks.push(look(ClueBand {
                height: (usual.height * view.band.height).sqrt() * 0.92,
                ..usual
            }));
        }
        let cost = |text: Option<ClueText>| {
            let chance = |look: &Vec<(_, f32)>| {
                look.iter().filter(|seen| seen.0 == text).map(|seen| seen.1).sum::<f32>()
            };
            let read = looks.iter().map(chance).sum::<f32>() / looks.len() as f32;
            let glanced =
                if text.is_some() { view.clue_chance() } else { 1.0 - view.clue_chance() };
            (-read.ln() - 0.5 * glanced.max(SURELY_BLANK).ln()).min(UNSEEN)
        };
        for text in looks.iter().flatten().filter_map(|(text, _)| *text) {
            if writing.clues.iter().all(|(known, _)| *known != text) {
                writing.clues.push((text, cost(Some(text))));
            }
        }
        writing.clues.sort_by(|a, b| a.1.total_cmp(&b.1));
        Writing { no_clue_cost: cost(None), ..writing }
    }

    /// As `WallNetwork` in `train/networks.py`: each side is compared with those at the top and
    /// left of a clue, which are walls, and with the rest.
    fn walls(&self, cells: &[Writing]) -> Vec<f32> {
        let sides = sides(self.size);
        let Tensor { channels, values, .. } = LOOKS.run(patches::side_profiles(&self.flat, &sides));
        let looks = || values.chunks_exact(channels);
        let by_clue: Vec<bool> = sides
            .iter()
            .map(|[_, after]| cells[after.index(self.size)].likeliest().is_some())
            .collect();
        let mean = |wanted: bool, of: &dyn Fn(usize, f32) -> f32| -> Vec<f32> {
            let chosen = || looks().zip(&by_clue).filter(|(_, is)| **is == wanted);
            let sum = |channel| chosen().map(|(look, _)| of(channel, look[channel])).sum::<f32>();
            (0..channels).map(|channel| sum(channel) / (chosen().count() as f32 + 0.01)).collect()
        };
        let (walls, others) = (mean(true, &|_, value| value), mean(false, &|_, value| value));
        let spread = mean(false, &|channel, value| (value - others[channel]).abs());
        let mut compared = Vec::new();
        for look in looks() {
            compared.extend(look);
            compared.extend(
                [&walls, &others]
                    .iter()
                    .flat_map(|mean| look.iter().zip(*mean))
                    .map(|(a, b)| a - b),
            );
            compared.extend(&spread);
        }
        WALLS.run(Tensor::of_lists(4 * channels, compared)).values
    }
}
