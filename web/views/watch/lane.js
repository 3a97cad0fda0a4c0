// One algorithm's side of the view: its choice, its grid, its latest event and its counters.

import { Latest, post } from "../../api.js";
import { Board } from "../../board.js";
import { el, fill, note } from "../../dom.js";
import { failure } from "../../failure.js";
import { hasCell } from "../../puzzle.js";
import { Picker } from "./picker.js";
import { Replay } from "./replay.js";
import { TreeView } from "./tree-view.js";
import { duration, grouped, tell } from "./words.js";

/** @import {Look} from "../../board.js" */
/** @import {Cell, Puzzle} from "../../puzzle.js" */
/** @import {Catalogue, Choice} from "./picker.js" */
/** @import {SearchEvent} from "./replay.js" */
/** @typedef {{events: SearchEvent[], truncated: boolean, status: string, nodes: number, micros: number}} Trace */

const MOST_EVENTS = 50_000;
const SECONDS = 3;
const NO_TREE = "A local search has no tree: it keeps one full grid, and changes it.";

export class Lane {
  #puzzle;
  #onChange;
  #onPick;
  #board;
  #replay;
  /** @type {Trace | undefined} */
  #trace;
  /** @type {TreeView | undefined} */
  #tree;
  #treePlace = el("div");
  #failure = "";
  #story = el("div", { class: "story" });
  #counters = el("dl", { class: "counters" });
  #latest = new Latest((message) => {
    this.#failure = message;
    this.#onChange();
  });

  /** `onChange` is told when the search is replaced, and `onPick` when a node of its tree is chosen.
   * @param {string} label @param {Puzzle} puzzle @param {Catalogue} catalogue @param {Choice} choice
   * @param {{onChange: () => void, onPick: (position: number) => void}} listeners */
  constructor(label, puzzle, catalogue, choice, { onChange, onPick }) {
    this.#puzzle = puzzle;
    this.#onChange = onChange;
    this.#onPick = onPick;
    this.#board = new Board(puzzle, { label: `${label}'s grid` });
    this.#replay = new Replay(puzzle, []);
    this.picker = new Picker(label, catalogue, choice, () => this.load());
    const parts = [
      this.picker.element,
      this.#board.element,
      this.#story,
      this.#counters,
      this.#treePlace,
    ];
    this.element = el(
      "section",
      { class: "card lane", "aria-label": `${label}'s search` },
      ...parts,
    );
  }

  /** How many events there are to replay. */
  get length() {
    return this.#trace?.events.length ?? 0;
  }

  get isLoading() {
    return !this.#trace && !this.#failure;
  }

  load() {
    const puzzle = this.#puzzle;
    this.#trace = this.#tree = undefined;
    fill(this.#treePlace);
    this.#failure = "";
    this.#replay = new Replay(puzzle, []);
    this.#onChange();
    this.#latest.run(async (signal) => {
      const request = {
        puzzle,
        method: this.picker.method,
        max_events: MOST_EVENTS,
        timeout: SECONDS,
      };
      /** @type {Trace} */
      const trace = await post("trace", request, signal);
      this.#trace = trace;
      this.#replay = new Replay(puzzle, trace.events);
      if (this.picker.algorithm.complete)
        this.#tree = new TreeView(trace.events, trace.truncated, this.#onPick);
      fill(this.#treePlace, this.#tree?.element ?? el("p", { class: "muted" }, NO_TREE));
      this.#onChange();
    });
  }

  abort() {
    this.#latest.abort();
  }

  /** Shows the search after so many events. @param {number} position */
  show(position) {
    this.#replay.seek(position);
    this.#tree?.show(position);
    this.#board.draw((cell) => this.#look(cell));
    this.#board.reveal(this.#replay.assigned);
    const counters = Object.entries(this.#counts()).map(([name, count]) =>
      el("div", {}, el("dt", {}, name), el("dd", {}, this.#trace ? grouped(count) : "–")),
    );
    fill(this.#counters, ...counters);
    fill(this.#story, this.#words());
  }

  #counts() {
    const { nodes, backtracks, prunings, wipeOuts, moves, violations } = this.#replay.counts;
    return this.picker.algorithm.complete
      ? {
          Nodes: nodes,
          Backtracks: backtracks,
          Prunings: prunings,
          "Wipe-outs": wipeOuts,
          Depth: this.#replay.depth,
        }
      : { "Moves tried": moves, Violations: violations };
  }

  /** @param {Cell} cell @returns {Look} */
  #look(cell) {
    const { event, assigned, undone } = this.#replay;
    const { digit, domain } = this.#replay.at(cell);
    const look = { digit, candidates: domain };
    switch (event?.event) {
      case "assign":
      case "move":
        return { ...look, marks: [hasCell(event.cells, cell) && "placed"] };
      case "prune":
        return hasCell([event.cell], cell)
          ? { ...look, struck: event.removed, marks: ["evidence"] }
          : look;
      case "reject":
        return { ...look, marks: [hasCell(assigned, cell) && "wrong"] };
      case "wipe-out":
        return { ...look, marks: [hasCell([event.cell], cell) && "conflict"] };
      case "backtrack":
        return { ...look, marks: [hasCell(undone, cell) && "selected"] };
      default:
        return look;
    }
  }

  #words() {
    if (this.#failure) return failure(this.#failure, () => this.load());
    if (!this.#trace) return el("p", { class: "muted" }, "Searching…");
    if (this.#replay.position < this.length) return el("p", {}, tell(this.#replay));

    const { status, truncated, nodes, micros } = this.#trace;
    const { complete } = this.picker.algorithm;
    const cost = `${grouped(nodes)} ${complete ? "node" : "move"}${nodes === 1 ? "" : "s"} and ${duration(micros)}`;
    const isCut = truncated && complete;
    const lead = isCut ? "The replay ends here, and the search went on. " : "";
    if (status === "solved") return note(isCut ? "info" : "good", `${lead}Solved in ${cost}.`);
    if (status === "none") return note("bad", `${lead}No solution, proved in ${cost}.`);
    return note("warn", `${lead}No answer after ${cost}.`);
  }
}
