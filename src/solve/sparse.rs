//! The space for any puzzle: large grids, wide masks and cages too big to list.
//!
//! It propagates as `dense` does, but line by line, visiting only what has changed. The grid is
//! tiled by parts. A part is a listed cage, or one cell of a cage that is not listed. Each line has
//! a slot for each part that crosses it, with the digits that the part may and must put there.

use std::ops::Range;

use super::big_cage::BigCage;
use super::branching::{Blame, most_even_bit};
use super::changes::Changes;
use super::fillings::{MAX_WORDS, Shape, lane_place};
use super::kernel::{Kernel, List, Pattern, padded};
use super::search::{Space, Split, pop_into};
use super::tables::Tables;
use super::{low_bits, ones};
use crate::{Cell, MAX_SIZE, Puzzle};

const MAX_LINES: usize = 2 * MAX_SIZE;
const MAX_PARTS: usize = MAX_SIZE * MAX_SIZE;
/// Bounds one puzzle's memory: once its lists hold this many words, only short ones are added.
const MAX_LISTED_WORDS: usize = 1 << 21;

/// Where one lane of a part's mask belongs.
#[derive(Clone, Copy)]
struct Lane {
    slot: u16,
    line: u8,
    word: u8,
    shift: u8,
}

struct Part {
    shape: Shape,
    lanes: Range<usize>,
    words: usize,
}

#[derive(Clone, Copy, Default)]
struct Slot {
    may: u32,
    must: u32,
}

#[derive(Clone, Copy)]
struct Live {
    /// It may still hold dead fillings.
    list: List,
    fillings: u16,
    /// How many bits some of the live fillings have, but not all.
    open_bits: u16,
}

/// The state at a node, beside its slots' and parts'.
#[derive(Clone, Copy)]
struct Node {
    /// For each line, the digits that some part must put there.
    taken: [u32; MAX_LINES],
    /// For each line, the digits that only one part may put there.
    required: [u32; MAX_LINES],
    /// The arena from `own_start` to `own_end` holds lists that no earlier node needs.
    own_start: u32,
    own_end: u32,
}

impl Default for Node {
    fn default() -> Self {
        Self { taken: [0; _], required: [0; _], own_start: 0, own_end: 0 }
    }
}

#[derive(Default)]
pub(super) struct Sparse {
    size: usize,
    parts: Vec<Part>,
    lanes: Vec<Lane>,
    /// Each line's slots run from its entry here to the next.
    first_slots: Vec<usize>,
    slot_owners: Vec<u16>,
    cell_owners: Vec<u16>,
    /// Each with the parts that are its cells.
    big_cages: Vec<(BigCage, Range<usize>)>,
    domains: Vec<u32>,
    blame: Blame,

    slots: Vec<Slot>,
    live: Vec<Live>,
    node: Node,
    saved_slots: Vec<Slot>,
    saved_live: Vec<Live>,
    saved_nodes: Vec<Node>,

    stale_lines: u64,
    stale_parts: [u64; MAX_PARTS / 64],
}

impl Sparse {
    pub(super) fn load(&mut self, puzzle: &Puzzle, changes: Changes, tables: &mut Tables) {
        let digits = puzzle.digits().values();
        self.size = puzzle.size();
        self.parts.clear();
        self.live.clear();
        self.big_cages.clear();
        self.cell_owners.resize(self.size * self.size, 0);
        let mut listed_words = 0;
        for cage in puzzle.cages() {
            let (first_part, counts) = (self.parts.len(), !changes.ignores(cage));
            let affordable = listed_words < MAX_LISTED_WORDS || cage.cells().len() <= 2;
            if counts
                && affordable
                && !changes.bans_within(cage)
                && let Some(shape) = Shape::of(cage.cells())
                && let Some(list) = tables.list(shape, Some(cage.clue()), digits)
            {
                listed_words += list.len as usize * shape.words(self.size);
                self.add_part(cage.cells(), shape, list);
                continue;
            }
            for cell in cage.cells().chunks(1) {
                let shape = Shape::of(cell).expect("one cell has a shape");
                let list = tables.list(shape, None, digits).expect("one cell can be listed");
                self.add_part(cell, shape, list);
            }
            if counts {
                self.big_cages.push((BigCage::new(cage, digits), first_part..self.parts.len()));
            }
        }
        self.lay_out_slots();
        self.blame.reset(self.parts.len());
        if let Some((cell, position)) = changes.banned {
            let part = &self.parts[usize::from(self.cell_owners[cell.index(self.size)])];
            self.slots[usize::from(self.lanes[part.lanes.start].slot)].may &= !(1 << position);
        }
        self.saved_slots.clear();
        self.saved_live.clear();
        self.saved_nodes.clear();
        let start = padded(tables.end()) as u32;
        self.node = Node { own_start: start, own_end: start, ..Node::default() };
    }

    fn add_part(&mut self, cells: &[Cell], shape: Shape, list: List) {
        for cell in cells {
            self.cell_owners[cell.index(self.size)] = self.parts.len() as u16;
        }
        let first_lane = self.parts.last().map_or(0, |part| part.lanes.end);
        let lanes = first_lane..first_lane + shape.lanes();
        self.parts.push(Part { shape, lanes, words: shape.words(self.size) });
        self.live.push(Live { list, fillings: 1, open_bits: 0 });
    }

    fn lay_out_slots(&mut self) {
        let size = self.size;
        let lines = |part: &Part| {
            let Shape { top, left, height, width, .. } = part.shape;
            (top..top + height).chain(size + left..size + left + width)
        };
        let mut next_slots = [0; MAX_LINES + 1];
        for line in self.parts.iter().flat_map(lines) {
            next_slots[line + 1] += 1;
        }
        for line in 0..2 * size {
            next_slots[line + 1] += next_slots[line];
        }
        self.first_slots.clear();
        self.first_slots.extend(&next_slots[..=2 * size]);
        self.slot_owners.resize(next_slots[2 * size], 0);
        self.slots.clear();
        self.slots.resize(next_slots[2 * size], Slot { may: low_bits(size) as u32, must: 0 });
        self.lanes.clear();
        for (index, part) in self.parts.iter().enumerate() {
            for (lane, line) in lines(part).enumerate() {
                let (slot, (word, shift)) = (next_slots[line], lane_place(lane, size));
                next_slots[line] += 1;
                self.slot_owners[slot] = index as u16;
                self.lanes.push(Lane {
                    slot: slot as u16,
                    line: line as u8,
                    word: word as u8,
                    shift: shift as u8,
                });
            }
        }
    }

    /// The digits that each cell's part may put in both its row and its column.
    pub(super) fn candidates(&self, out: &mut [u32]) {
        for (cell, out) in Cell::all(self.size).zip(out) {
            let Part { shape, lanes, .. } =
                &self.parts[usize::from(self.cell_owners[cell.index(self.size)])];
            let may =
                |lane: usize| self.slots[usize::from(self.lanes[lanes.start + lane].slot)].may;
            *out = may(cell.row() - shape.top) & may(shape.height + cell.column() - shape.left);
        }
    }

    /// Drops the part's fillings that its slots and lines rule out. Returns false if none is left.
    #[inline(always)]
    fn filter<const WORDS: usize>(
        &mut self,
        kernel: impl Kernel,
        tables: &mut Tables,
        index: usize,
    ) -> bool {
        let (part, live, node) = (&self.parts[index], &mut self.live[index], &mut self.node);
        let (lanes, every_digit) = (&self.lanes[part.lanes.clone()], low_bits(self.size) as u32);
        let word_of = |lane: &Lane| usize::from(lane.word).min(WORDS - 1);
        let mut pattern = Pattern { care: [0; WORDS], want: [0; WORDS] };
        for lane in lanes {
            let (Slot { may, must }, line) =
                (self.slots[usize::from(lane.slot)], usize::from(lane.line) % MAX_LINES);
            let want = must | node.required[line] & may;
            let care = want | node.taken[line] | every_digit & !may;
            pattern.want[word_of(lane)] |= u64::from(want) << lane.shift;
            pattern.care[word_of(lane)] |= u64::from(care) << lane.shift;
        }
        let (from, owned) = (live.list, live.list.start >= node.own_start);
        let fresh = List { start: node.own_end, len: 0, stride: padded(from.len as usize) as u32 };
        let to = if owned { from } else { fresh };
        tables.make_room(fresh.plane(WORDS));
        let kept = kernel.filter(&mut tables.words, from, to, pattern);
        if kept.len == 0 {
            self.blame.add(index, Blame::EMPTIED);
            return false;
        }
        // A long list that hardly shrank is not worth a copy. This keeps the arena within a few
        // times the size of the tables, however deep the search goes.
        if owned || from.len <= 64 || kept.len <= from.len / 4 * 3 {
            live.list = List { len: kept.len, ..to };
            node.own_end =
                node.own_end.max((to.plane(WORDS - 1) + padded(kept.len as usize)) as u32);
        }
        live.fillings = kept.len as u16;
        live.open_bits =
            (0..WORDS).map(|word| (kept.any[word] ^ kept.all[word]).count_ones() as u16).sum();
        for lane in lanes {
            let read =
                |mask: [u64; WORDS]| (mask[word_of(lane)] >> lane.shift) as u32 & every_digit;
            let (may, must) = (read(kept.any), read(kept.all));
            let old =
                std::mem::replace(&mut self.slots[usize::from(lane.slot)], Slot { may, must });
            node.taken[usize::from(lane.line) % MAX_LINES] |= must;
            self.stale_lines |= u64::from((old.may ^ may) | (old.must ^ must) != 0) << lane.line;
        }
        true
    }

    /// Marks the parts that a line's changes bear on. Returns false if a digit has no place in it.
    #[inline(always)]
    fn review_line(&mut self, line: usize) -> bool {
        let range = self.first_slots[line]..self.first_slots[line + 1];
        let (slots, owners) = (&self.slots[range.clone()], &self.slot_owners[range]);
        let (mut once, mut twice) = (0, 0);
        for slot in slots {
            twice |= once & slot.may;
            once |= slot.may;
        }
        if once != low_bits(self.size) as u32 {
            for (slot, &owner) in slots.iter().zip(owners) {
                if slot.may != slot.must {
                    self.blame.add(owner.into(), Blame::IN_FAILED_LINE);
                }
            }
            return false;
        }
        self.node.required[line] = once & !twice;
        let decided = self.node.required[line] | self.node.taken[line];
        for (slot, &owner) in slots.iter().zip(owners) {
            let hit = slot.may & !slot.must & decided != 0;
            self.stale_parts[usize::from(owner) % MAX_PARTS / 64] |= u64::from(hit) << (owner % 64);
        }
        true
    }

    /// Narrows the cells of each big cage by its arithmetic. Returns false if one cannot hold.
    fn review_big_cages(&mut self) -> bool {
        for (cage, cells) in &mut self.big_cages {
            let row_lane = |part: usize| self.lanes[self.parts[part].lanes.start];
            self.domains.clear();
            self.domains
                .extend(cells.clone().map(|part| self.slots[usize::from(row_lane(part).slot)].may));
            if !cage.narrow(&mut self.domains) {
                cells
                    .clone()
                    .for_each(|part| self.blame.add(part, Blame::EMPTIED / cells.len() as f32));
                return false;
            }
            for (part, &domain) in cells.clone().zip(&self.domains) {
                let lane = row_lane(part);
                if std::mem::replace(&mut self.slots[usize::from(lane.slot)].may, domain) != domain
                {
                    self.stale_lines |= 1 << lane.line;
                    self.stale_parts[part / 64] |= 1 << (part % 64);
                }
            }
        }
        true
    }

    /// Writes the answer to a split in its slot, for the next filter to act on.
    #[inline(always)]
    fn record(&mut self, split: Split, set: bool) {
        let part = usize::from(split.cage);
        let lanes = &self.lanes[self.parts[part].lanes.clone()];
        let lane =
            lanes[usize::from(split.word) * (64 / self.size) + usize::from(split.bit) / self.size];
        let (slot, digit) =
            (&mut self.slots[usize::from(lane.slot)], 1 << (split.bit - lane.shift));
        if set {
            slot.must |= digit;
        } else {
            slot.may &= !digit;
        }
        self.stale_lines |= 1 << lane.line;
        self.stale_parts[part / 64] |= 1 << (part % 64);
    }
}

impl Space for Sparse {
    #[inline(always)]
    fn narrow(
        &mut self,
        kernel: impl Kernel,
        tables: &mut Tables,
        answer: Option<(Split, bool)>,
    ) -> bool {
        (self.stale_lines, self.stale_parts) = (0, [0; _]);
        if let Some((split, set)) = answer {
            self.record(split, set);
        } else {
            self.stale_lines = low_bits(2 * self.size);
            (0..self.parts.len()).for_each(|part| self.stale_parts[part / 64] |= 1 << (part % 64));
        }
        loop {
            for group in 0..self.parts.len().div_ceil(64) {
                for place in ones(std::mem::take(&mut self.stale_parts[group])) {
                    let part = group * 64 + place;
                    let alive = match self.parts[part].words {
                        1 => self.filter::<1>(kernel, tables, part),
                        2 => self.filter::<2>(kernel, tables, part),
                        3 => self.filter::<3>(kernel, tables, part),
                        _ => self.filter::<MAX_WORDS>(kernel, tables, part),
                    };
                    if !alive {
                        return false;
                    }
                }
            }
            for line in ones(std::mem::take(&mut self.stale_lines)) {
                if !self.review_line(line) {
                    return false;
                }
            }
            if self.stale_parts == [0; _] {
                if !self.review_big_cages() {
                    return false;
                }
                if self.stale_lines == 0 {
                    return true;
                }
            }
        }
    }

    #[inline(always)]
    fn split(&mut self, tables: &Tables) -> Option<Split> {
        let index = self
            .blame
            .pick(self.live.iter().map(|live| (live.fillings.into(), live.open_bits.into())))?;
        let (part, live) = (&self.parts[index], self.live[index]);
        let mut open = [0; MAX_WORDS];
        for lane in &self.lanes[part.lanes.clone()] {
            let Slot { may, must } = self.slots[usize::from(lane.slot)];
            open[usize::from(lane.word)] |= u64::from(may & !must) << lane.shift;
        }
        let mut best = ((u32::MAX, 0), 0);
        for (word, &open) in open[..part.words].iter().enumerate() {
            best = best.min((most_even_bit(&tables.words, live.list, word, open), word));
        }
        let ((_, bit), word) = best;
        Some(Split { cage: index as u16, word: word as u8, bit: bit as u8 })
    }

    #[inline(always)]
    fn blame(&mut self) -> &mut Blame {
        &mut self.blame
    }

    fn save(&mut self) {
        self.saved_slots.extend_from_slice(&self.slots);
        self.saved_live.extend_from_slice(&self.live);
        self.saved_nodes.push(self.node);
        self.node.own_start = self.node.own_end;
    }

    fn restore(&mut self) {
        pop_into(&mut self.slots, &mut self.saved_slots);
        pop_into(&mut self.live, &mut self.saved_live);
        pop_into(std::slice::from_mut(&mut self.node), &mut self.saved_nodes);
    }
}
