// The state of a search after any number of its events, by the rules in docs/commands.md.

import { allCells, digitsOf } from "../../puzzle.js";

/** @import {Cell, Integer, Puzzle} from "../../puzzle.js" */
/**
 * @typedef {{event: "start", domains: Integer[][][]}
 *   | {event: "assign", state: number, depth: number, cells: Cell[], digits: Integer[]}
 *   | {event: "reject", state: number, reason: string}
 *   | {event: "prune", cell: Cell, removed: Integer[], domain: Integer[], reason: string}
 *   | {event: "wipe-out", cell: Cell}
 *   | {event: "backtrack", to: number}
 *   | {event: "move", iteration: number, cells: Cell[], digits: Integer[], violations: number}
 *   | {event: "solution", state: number}} SearchEvent
 */
/** @typedef {{digit: Integer | null, domain: Integer[]}} Square */
/** @typedef {{squares: Square[], cells: Cell[]}} Level The squares before `cells` were assigned. */

export class Replay {
  #puzzle;
  #events;
  /** @type {Square[]} */
  #squares = [];
  /** @type {Level[]} */
  #stack = [];
  /** How many events have been applied. */
  position = 0;
  /** The cells that the latest event took back. @type {Cell[]} */
  undone = [];
  counts = noCounts();

  /** @param {Puzzle} puzzle @param {SearchEvent[]} events */
  constructor(puzzle, events) {
    this.#puzzle = puzzle;
    this.#events = events;
    this.#rewind();
  }

  /** The latest event. @returns {SearchEvent | undefined} */
  get event() {
    return this.#events[this.position - 1];
  }

  get depth() {
    return this.#stack.length;
  }

  /** The cells of the newest assignment in force. */
  get assigned() {
    return this.#stack.at(-1)?.cells ?? [];
  }

  /** @param {Cell} cell */
  at(cell) {
    return this.#squares[this.#place(cell)];
  }

  /** Goes to just after so many events, or to the end. @param {number} position */
  seek(position) {
    if (position < this.position) this.#rewind();
    const end = Math.min(position, this.#events.length);
    while (this.position < end) this.#apply(this.#events[this.position++]);
  }

  #rewind() {
    const empty = { digit: null, domain: digitsOf(this.#puzzle) };
    this.#squares = allCells(this.#puzzle.size).map(() => empty);
    this.#stack = [];
    this.position = 0;
    this.counts = noCounts();
  }

  /** @param {SearchEvent} event */
  #apply(event) {
    const { counts } = this;
    switch (event.event) {
      case "start":
        this.#squares = event.domains.flat().map((domain) => ({ digit: null, domain }));
        break;
      case "assign":
        this.#stack.push({ squares: [...this.#squares], cells: event.cells });
        this.#write(event);
        counts.nodes = event.state;
        break;
      case "move":
        this.#write(event);
        counts.moves = event.iteration;
        counts.violations = event.violations;
        break;
      case "prune":
        this.#squares[this.#place(event.cell)] = { ...this.at(event.cell), domain: event.domain };
        counts.prunings += event.removed.length;
        break;
      case "wipe-out":
        counts.wipeOuts += 1;
        break;
      case "backtrack":
        this.undone = this.assigned;
        this.#squares = this.#stack.pop()?.squares ?? this.#squares;
        counts.backtracks += 1;
        break;
    }
  }

  /** @param {{cells: Cell[], digits: Integer[]}} change */
  #write({ cells, digits }) {
    for (const [index, cell] of cells.entries()) {
      this.#squares[this.#place(cell)] = { digit: digits[index], domain: [digits[index]] };
    }
  }

  /** @param {Cell} cell */
  #place([row, column]) {
    return row * this.#puzzle.size + column;
  }
}

/** The empty grid is the first node. */
function noCounts() {
  return { nodes: 1, backtracks: 0, prunings: 0, wipeOuts: 0, moves: 0, violations: 0 };
}
