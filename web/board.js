// The grid: cages, clues, digits, candidates in fixed positions and marks. It knows no rules.

import { el, fill, svg } from "./dom.js";
import { allCells, clueText, digitsOf, numberText, operatorName, readingOrder } from "./puzzle.js";

/** @import {Cell, Draft, DraftCage, Integer} from "./puzzle.js" */

/** What a screen reader says for each mark. board.css gives each a shape as well as a colour. */
const MARKS = {
  cursor: "",
  peer: "",
  selected: "selected",
  line: "in the line to look at",
  evidence: "evidence",
  placed: "just placed",
  wrong: "wrong",
  conflict: "in conflict",
  doubt: "in doubt",
  suspect: "likeliest to be miscopied",
  stray: "may belong to another cage",
  mispencilled: "its pencil marks leave out its digit",
};

/** @typedef {keyof typeof MARKS} Mark */
/**
 * @typedef {object} Look What one cell shows.
 * @property {Integer | null} [digit]
 * @property {readonly Integer[]} [candidates] Shown if there is no digit.
 * @property {readonly Integer[]} [struck] Candidates shown crossed out.
 * @property {(Mark | false | undefined)[]} [marks]
 * @property {string} [clue] Text to show in place of the clue.
 * @property {string} [sign] Shown in the corner of a cell marked `suspect` or `stray`.
 */

export class Board {
  #puzzle;
  #digits;
  #slots;
  #grid;
  #walls = svg("svg", { class: "walls", "aria-hidden": "true" });

  /** @param {Draft} puzzle @param {{label?: string, interactive?: boolean}} [options] */
  constructor(puzzle, { label = "Puzzle", interactive = false } = {}) {
    const { size } = puzzle;
    this.#puzzle = puzzle;
    this.#digits = digitsOf(puzzle);
    this.#slots = allCells(size).map((cell) => ({
      cell,
      cage: /** @type {DraftCage | undefined} */ (undefined),
      first: false,
      element: el("div", interactive ? { role: "gridcell", tabindex: -1 } : { role: "cell" }),
      drawn: "",
    }));
    const lines = Array.from({ length: size }, (_, line) => line);
    const rows = lines.map((row) => {
      const slots = this.#slots.slice(row * size, (row + 1) * size);
      return el("div", { role: "row" }, ...slots.map((slot) => slot.element));
    });
    const role = interactive ? "grid" : "table";
    this.#grid = el("div", { class: "cells", role, "aria-label": label }, ...rows);
    /** @param {string} side */
    const ruler = (side) =>
      el(
        "div",
        { class: `ruler ${side}`, "aria-hidden": "true" },
        ...lines.map((line) => el("span", {}, String(line + 1))),
      );
    const sheet = el("div", { class: "sheet" }, this.#grid, this.#walls);
    this.#walls.setAttribute("viewBox", `0 0 ${size} ${size}`);
    this.element = el("div", { class: "board" }, ruler("top"), ruler("left"), sheet);

    this.element.classList.toggle("large", size > 9);
    const columns = Math.ceil(Math.sqrt(size));
    const width = Math.max(...this.#digits.map((digit) => String(digit).length));
    const measures = { size, columns, rows: Math.ceil(size / columns), width };
    for (const [name, value] of Object.entries(measures)) {
      this.element.style.setProperty(`--${name}`, String(value));
    }
    this.setCages(puzzle.cages);
    this.draw(() => ({}));
  }

  /** Changes the cages, for much less than a new board costs. Call `draw` next. @param {DraftCage[]} cages */
  setCages(cages) {
    const { size } = this.#puzzle;
    const owners = ownersOf({ size, cages });
    for (const [place, slot] of this.#slots.entries()) {
      slot.cage = owners[place];
      slot.first = slot.cage?.cells.every((other) => readingOrder(slot.cell, other) <= 0) ?? false;
    }
    fill(this.#walls, ...walls(size, owners));
  }

  /** Redraws the cells whose look has changed. @param {(cell: Cell) => Look} lookOf */
  draw(lookOf) {
    for (const slot of this.#slots) {
      const { cell, cage, element } = slot;
      const look = lookOf(cell);
      const marks = /** @type {Mark[]} */ (look.marks?.filter(Boolean) ?? []);
      const clue = look.clue ?? (cage && slot.first ? clueText(cage) || "…" : "");
      const label = describe(cell, cage, look, marks);
      const drawn = `${label}|${clue}|${marks}|${look.sign ?? ""}`;
      if (drawn === slot.drawn) continue;
      slot.drawn = drawn;
      element.className = ["cell", cage ? "caged" : "open", ...marks].join(" ");
      element.setAttribute("aria-label", label);
      element.dataset.sign = look.sign ?? "";
      if (element.role === "gridcell") element.tabIndex = marks.includes("cursor") ? 0 : -1;
      element.style.setProperty("--clue-length", String(clue.length || 1));
      fill(element, clue && el("span", { class: "clue" }, clue), this.#content(look));
    }
  }

  /** @param {Look} look */
  #content({ digit = null, candidates = [], struck = [] }) {
    if (digit !== null) return el("span", { class: "digit" }, numberText(digit));
    if (candidates.length + struck.length === 0) return null;
    const places = this.#digits.map((each) =>
      struck.includes(each)
        ? el("s", {}, numberText(each))
        : el("span", {}, candidates.includes(each) && numberText(each)),
    );
    return el("span", { class: "candidates" }, ...places);
  }

  /** The cell under a point of the window, unless the point is near the cell's edge.
   * @param {number} x @param {number} y @param {number} [margin] A fraction of a cell.
   * @returns {Cell | undefined} */
  cellAt(x, y, margin = 0) {
    const { size } = this.#puzzle;
    const box = this.#grid.getBoundingClientRect();
    const point = [((y - box.top) / box.height) * size, ((x - box.left) / box.width) * size];
    const inside = point.every(
      (at) => at >= 0 && at < size && Math.abs((at % 1) - 0.5) <= 0.5 - margin,
    );
    return inside ? [Math.floor(point[0]), Math.floor(point[1])] : undefined;
  }

  /** Calls back when a cell is clicked, tapped or chosen by a screen reader. @param {(cell: Cell) => void} listener */
  onPick(listener) {
    for (const { cell, element } of this.#slots)
      element.addEventListener("click", () => listener(cell));
  }

  /** @param {Cell} cell @param {{preventScroll?: boolean}} [options] */
  focus([row, column], { preventScroll = false } = {}) {
    const { element } = this.#slots[row * this.#puzzle.size + column];
    element.focus({ preventScroll: true });
    if (!preventScroll) element.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}

/** Each cell's cage, in reading order. @param {Draft} puzzle */
function ownersOf({ size, cages }) {
  /** @type {(DraftCage | undefined)[]} */
  const owners = Array(size * size).fill(undefined);
  for (const cage of cages)
    for (const [row, column] of cage.cells) owners[row * size + column] = cage;
  return owners;
}

/** @param {number} size @param {(DraftCage | undefined)[]} owners */
function walls(size, owners) {
  let [thin, thick] = ["", `M0 0H${size}V${size}H0Z`];
  for (const [place, [row, column]] of allCells(size).entries()) {
    /** @param {number} neighbour @param {string} edge */
    const add = (neighbour, edge) => {
      if (owners[place] === owners[neighbour]) thin += `M${column} ${row}${edge}`;
      else thick += `M${column} ${row}${edge}`;
    };
    if (column > 0) add(place - 1, "v1");
    if (row > 0) add(place - size, "h1");
  }
  return [svg("path", { class: "thin", d: thin }), svg("path", { class: "thick", d: thick })];
}

/** @param {Cell} cell @param {DraftCage | undefined} cage @param {Look} look @param {Mark[]} marks */
function describe([row, column], cage, { digit = null, candidates = [], struck = [] }, marks) {
  const empty = digit === null;
  return [
    `Row ${row + 1}, column ${column + 1}`,
    empty ? "empty" : `digit ${digit}`,
    empty && candidates.length > 0 && `candidates ${candidates.join(" ")}`,
    empty && struck.length > 0 && `ruled out ${struck.join(" ")}`,
    cage ? describeCage(cage) : "no cage",
    ...marks.map((mark) => MARKS[mark]),
  ]
    .filter(Boolean)
    .join(", ");
}

/** @param {DraftCage} cage */
function describeCage({ op, target, cells }) {
  const clue = op === undefined ? "with no clue" : `${target} ${operatorName(op)}`;
  if (cells.length === 1) return `cage ${clue}`;
  const [row, column] = cells[0];
  return `cage ${clue} of ${cells.length} cells from row ${row + 1} column ${column + 1}`;
}
