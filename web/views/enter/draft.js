// The puzzle being entered, with undo. It is saved after every change.

import { stringify } from "../../json.js";
import { allCells, hasCell, readingOrder } from "../../puzzle.js";
import { TabMemory } from "../../tab.js";
import { firstDraft, isSoundDraft, saveDraft } from "./saved-drafts.js";

/** @import {Cell, Clue, Draft, Puzzle} from "../../puzzle.js" */

/** How many steps each way outlast a reload. Each is a whole draft, written again at every change. */
const STEPS_KEPT = 30;

/** @type {TabMemory<{past: Draft[], future: Draft[]}>} */
const steps = new TabMemory("steps", ({ past, future }) => [...past, ...future].every(isSoundDraft));

export class DraftHistory {
  /** @type {Draft} */
  draft = firstDraft() ?? { size: 6, cages: [] };
  /** @type {Draft[]} */
  past = steps.read()?.past ?? [];
  /** @type {Draft[]} */
  future = steps.read()?.future ?? [];

  /** @param {Draft} draft @param {boolean} [amend] Whether it is undone together with the last change. */
  set(draft, amend = false) {
    if (stringify(draft) === stringify(this.draft)) return;
    if (!amend) this.past.push(this.draft);
    this.future = [];
    this.#save(draft);
  }

  /** @param {Draft} draft */
  #save(draft) {
    saveDraft((this.draft = draft));
    steps.write({ past: this.past.slice(-STEPS_KEPT), future: this.future.slice(-STEPS_KEPT) });
  }

  /** @param {Draft[]} from @param {Draft[]} to */
  #travel(from, to) {
    const draft = from.pop();
    if (!draft) return;
    to.push(this.draft);
    this.#save(draft);
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }
}

/** A cage that loses cells loses its clue, which was for another shape.
 * @param {Draft} draft @param {Cell[]} cells @returns {Draft} */
export function withoutCells(draft, cells) {
  const cages = draft.cages.flatMap((cage) => {
    const kept = cage.cells.filter((cell) => !hasCell(cells, cell));
    if (kept.length === cage.cells.length) return [cage];
    return kept.length > 0 ? [{ cells: kept }] : [];
  });
  return { ...draft, cages };
}

/** @param {Draft} draft @param {Cell[]} cells @param {Clue} [clue] @returns {Draft} */
export function withCage(draft, cells, clue) {
  const cages = [
    ...withoutCells(draft, cells).cages,
    { ...clue, cells: [...cells].sort(readingOrder) },
  ];
  return { ...draft, cages: cages.sort((a, b) => readingOrder(a.cells[0], b.cells[0])) };
}

/** Moves a cell into the cage that holds `to`. Both cages keep their targets, but only a lone cell is a given.
 * @param {Puzzle} puzzle @param {Cell} cell @param {Cell} to @returns {Draft} */
export function withCellMoved(puzzle, cell, to) {
  const cages = puzzle.cages.flatMap((cage) => {
    if (hasCell(cage.cells, to)) {
      const cells = [...cage.cells, cell].sort(readingOrder);
      return [{ ...cage, op: cage.op === "=" ? "?" : cage.op, cells }];
    }
    if (!hasCell(cage.cells, cell)) return [cage];
    const cells = cage.cells.filter((other) => !hasCell([cell], other));
    return cells.length > 0 ? [{ ...cage, op: cells.length === 1 ? "=" : cage.op, cells }] : [];
  });
  return { ...puzzle, cages: cages.sort((a, b) => readingOrder(a.cells[0], b.cells[0])) };
}

/** The cells that are in no cage with a clue. @param {Draft} draft */
export function unfinishedCells(draft) {
  const done = new Set(draft.cages.flatMap((cage) => (cage.op ? cage.cells.map(String) : [])));
  return allCells(draft.size).filter((cell) => !done.has(String(cell)));
}

/** The puzzle alone, once every cell has a clue. @param {Draft} draft */
export function finished(draft) {
  if (unfinishedCells(draft).length > 0) return undefined;
  const puzzle = { ...draft };
  delete puzzle.scan;
  return /** @type {Puzzle} */ (puzzle);
}
