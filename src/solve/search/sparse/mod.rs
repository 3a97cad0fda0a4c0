//! The space for any puzzle: large grids, wide masks and cages too big to list.
//!
//! It propagates as `dense` does, but line by line, visiting only what has changed.

mod big_cage;
mod choice;
mod cuts;
mod layout;
mod linear;
pub(crate) mod open_parts;

use layout::{Lane, Layout, MAX_LINES, Unlisted};

use crate::bits::{low_bits, ones};
use crate::limits::Budget;
use crate::solve::kernel::{Kernel, List, Pattern, padded};
use crate::solve::search::branching::Blame;
use crate::solve::search::changes::Changes;
use crate::solve::search::depth_first::{Space, Split, pop_into};
use crate::solve::search::sums::Sums;
use crate::solve::tables::Tables;
use crate::solve::tables::fillings::MAX_WORDS;
use crate::{Cell, MAX_SIZE, Puzzle};

const MAX_PARTS: usize = MAX_SIZE * MAX_SIZE;

/// The digits that a part may and must put in a line.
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
    /// Whether the live fillings differ in their masks.
    is_open: bool,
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
pub(crate) struct Sparse {
    layout: Layout,
    big_cages: Vec<Unlisted>,
    domains: Vec<u32>,
    blame: Blame,
    /// For each part, the worth of its open bits, as last worked out for a split.
    worths: Vec<u32>,

    slots: Vec<Slot>,
    live: Vec<Live>,
    node: Node,
    saved_slots: Vec<Slot>,
    saved_live: Vec<Live>,
    saved_nodes: Vec<Node>,

    sums: Sums,
    /// For each part, the bits that its fillings' second words may have. Empty without sums.
    amounts: Vec<u64>,
    saved_amounts: Vec<u64>,

    stale_cuts: u64,
    stale_lines: u64,
    stale_parts: [u64; MAX_PARTS / 64],
}

impl Sparse {
    pub(crate) fn load(
        &mut self,
        puzzle: &Puzzle,
        changes: Changes,
        tables: &mut Tables,
        budget: &Budget,
    ) {
        self.big_cages = self.layout.load(puzzle, changes, tables, budget);
        let Layout { size, parts, slot_owners, .. } = &self.layout;
        self.blame.reset(parts.len(), Blame::FADES_FAST);
        self.live.clear();
        let whole = |list| Live { list, fillings: 1, is_open: false };
        self.live.extend(parts.iter().map(|part| whole(part.table)));
        self.slots.clear();
        self.slots.resize(slot_owners.len(), Slot { may: low_bits(*size) as u32, must: 0 });
        if let Some((cell, position)) = changes.banned {
            self.slots[self.layout.slots_at(cell)[0]].may &= !(1 << position);
        }
        for cell in changes.kept.iter().flat_map(|_| puzzle.cells()) {
            let digit = changes.kept.and_then(|kept| kept.get(cell));
            if let Some(position) = digit.and_then(|digit| puzzle.digits().position(digit)) {
                for slot in self.layout.slots_at(cell) {
                    self.slots[slot].must |= 1 << position;
                }
            }
        }
        self.saved_slots.clear();
        self.saved_live.clear();
        self.saved_nodes.clear();
        self.sums = Sums::default();
        self.amounts.clear();
        self.saved_amounts.clear();
        let start = padded(tables.end()) as u32;
        self.node = Node { own_start: start, own_end: start, ..Node::default() };
    }

    /// At a leaf, what tells it from any other.
    pub(crate) fn masks(&self) -> impl Iterator<Item = u64> {
        self.slots.iter().map(|slot| slot.must.into())
    }

    /// The digits that each cell's part may put in both its row and its column.
    pub(crate) fn candidates(&self, out: &mut [u32]) {
        for (cell, out) in Cell::all(self.layout.size).zip(out) {
            let [row, column] = self.layout.slots_at(cell);
            *out = self.slots[row].may & self.slots[column].may;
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
        let has_second_words = WORDS > 1 && self.has_second_words(index);
        let (live, node) = (&mut self.live[index], &mut self.node);
        let (lanes, every_digit) = (self.layout.lanes_of(index), low_bits(self.layout.size) as u32);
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
        if has_second_words {
            pattern.care[WORDS - 1] = !self.amounts[index];
        }
        let (from, owned) = (live.list, live.list.start >= node.own_start);
        let fresh = List { start: node.own_end, len: 0, stride: padded(from.len as usize) as u32 };
        let to = if owned { from } else { fresh };
        tables.make_room(fresh.plane(WORDS));
        let mut kept = kernel.filter(&mut tables.words, from, to, pattern);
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
        if has_second_words {
            let amounts = std::mem::replace(&mut kept.any[WORDS - 1], kept.all[WORDS - 1]);
            if std::mem::replace(&mut self.amounts[index], amounts) != amounts {
                self.stale_cuts |= self.sums.cuts_of[index];
            }
        }
        live.fillings = kept.len as u16;
        live.is_open = (0..WORDS).fold(0, |open, word| open | kept.any[word] ^ kept.all[word]) != 0;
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
        let range = self.layout.slots_in(line);
        let (slots, owners) = (&self.slots[range.clone()], &self.layout.slot_owners[range]);
        let (mut once, mut twice, mut open) = (0, 0, 0);
        for slot in slots {
            twice |= once & slot.may;
            once |= slot.may;
            open |= slot.may & !slot.must;
        }
        if once != low_bits(self.layout.size) as u32 {
            for (slot, &owner) in slots.iter().zip(owners) {
                if slot.may != slot.must {
                    self.blame.add(owner.into(), Blame::IN_FAILED_LINE);
                }
            }
            return false;
        }
        self.node.required[line] = once & !twice;
        let decided = self.node.required[line] | self.node.taken[line];
        if open & decided != 0 {
            for (slot, &owner) in slots.iter().zip(owners) {
                let hit = slot.may & !slot.must & decided != 0;
                self.stale_parts[usize::from(owner) % MAX_PARTS / 64] |=
                    u64::from(hit) << (owner % 64);
            }
        }
        true
    }

    /// Narrows the cells of each big cage by its arithmetic. Returns false if one cannot hold.
    fn review_big_cages(&mut self) -> bool {
        for (cage, cells) in &mut self.big_cages {
            let row_lane = |part: usize| self.layout.lanes_of(part)[0];
            self.domains.clear();
            self.domains
                .extend(cells.clone().map(|part| self.slots[usize::from(row_lane(part).slot)].may));
            if !cage.narrow(&mut self.domains) {
                let each = Blame::EMPTIED / cells.len() as f32;
                cells.clone().for_each(|part| self.blame.add(part, each));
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
        let lanes = self.layout.lanes_of(part);
        let lane = lanes[usize::from(split.word) * (64 / self.layout.size)
            + usize::from(split.bit) / self.layout.size];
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
        (self.stale_cuts, self.stale_lines, self.stale_parts) = (0, 0, [0; _]);
        if let Some((split, set)) = answer {
            self.record(split, set);
        } else {
            self.stale_cuts = self.sums.all_cuts();
            self.stale_lines = low_bits(2 * self.layout.size);
            (0..self.layout.parts.len())
                .for_each(|part| self.stale_parts[part / 64] |= 1 << (part % 64));
        }
        loop {
            for group in 0..self.layout.parts.len().div_ceil(64) {
                for place in ones(std::mem::take(&mut self.stale_parts[group])) {
                    let part = group * 64 + place;
                    let planes =
                        self.layout.parts[part].words + usize::from(self.has_second_words(part));
                    let alive = match planes {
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
            if self.stale_parts == [0; _] && !self.review_cuts() {
                return false;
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
        self.best_split(tables)
    }

    #[inline(always)]
    fn blame(&mut self) -> &mut Blame {
        &mut self.blame
    }

    #[inline(always)]
    fn has_slow_nodes(&self) -> bool {
        !self.big_cages.is_empty()
    }

    fn save(&mut self) {
        self.saved_slots.extend_from_slice(&self.slots);
        self.saved_live.extend_from_slice(&self.live);
        self.saved_amounts.extend_from_slice(&self.amounts);
        self.saved_nodes.push(self.node);
        self.node.own_start = self.node.own_end;
    }

    fn restore(&mut self) {
        pop_into(&mut self.slots, &mut self.saved_slots);
        pop_into(&mut self.live, &mut self.saved_live);
        pop_into(&mut self.amounts, &mut self.saved_amounts);
        pop_into(std::slice::from_mut(&mut self.node), &mut self.saved_nodes);
    }
}
