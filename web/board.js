// The grid: cages, clues, digits, candidates in fixed positions and marks. It knows no rules.
//
// A grid over 9×9 can be pinched and panned, and brings its own buttons. A view need do nothing:
// - One finger pans it, unless the view sets `touch-action: none` on `.cells` in order to draw.
// - When a second finger lands, a `pinchstart` event bubbles from the board, on which a view can take
//   back what the first finger began. `cellAt` then finds no cell until every finger has lifted.
// - `reveal(cells)` pans to the cells that a step is about. `focus` does so for the cursor.

import { el, fill, svg } from "./dom.js";
import { allCells, clueText, digitsOf, numberText, operatorName, readingOrder } from "./puzzle.js";
import { Zoom } from "./zoom.js";

/** @import {Cell, Draft, DraftCage, Integer} from "./puzzle.js" */

const LARGEST_WITHOUT_ZOOM = 9;
/** With less of a cell than this for each row of candidates, they close up and grow. */
const ROOMY_ROW_PX = 17;
/** The rim of a cell does not count in a drag, so that one that cuts a corner takes no extra cell. */
const RIM = 0.15;
const STRIDE_PX = 4;

/** What a screen reader says for each mark. Each is drawn with a shape as well as a colour. */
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
  unclear: "may be misread",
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
  #zoom;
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
      ...cellElements(interactive),
      drawn: "",
    }));
    const lines = Array.from({ length: size }, (_, line) => line);
    const rows = lines.map((row) => {
      const slots = this.#slots.slice(row * size, (row + 1) * size);
      return el("div", { role: "row" }, ...slots.map((slot) => slot.holder));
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
    const window = el("div", { class: "window" }, ruler("top"), ruler("left"), sheet);
    const large = size > LARGEST_WITHOUT_ZOOM;
    this.#zoom = large ? new Zoom(window, sheet, size) : undefined;
    // With no cell to take the focus, the window takes it, so that the arrows can pan.
    if (large && !interactive) window.tabIndex = 0;
    /** Under the grid, unless a view moves them. */
    this.zoomButtons = this.#zoom?.buttons;
    this.element = el("div", { class: large ? "board large" : "board" }, window, this.zoomButtons);

    const columns = Math.ceil(Math.sqrt(size));
    const width = Math.max(...this.#digits.map((digit) => String(digit).length));
    const measures = { size, columns, rows: Math.ceil(size / columns), width };
    for (const [name, value] of Object.entries(measures)) {
      this.element.style.setProperty(`--${name}`, String(value));
    }
    new ResizeObserver(([{ contentRect }]) => {
      const cramped = size > 4 && contentRect.width / size < ROOMY_ROW_PX * (measures.rows + 0.5);
      this.#grid.classList.toggle("cramped", cramped);
    }).observe(sheet);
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

  /** Lays a drawing over the grid. @param {SVGElement} drawing */
  overlay(drawing) {
    this.#walls.after(drawing);
  }

  /** Redraws the cells whose look has changed. @param {(cell: Cell) => Look} lookOf */
  draw(lookOf) {
    for (const slot of this.#slots) {
      const { cell, cage, element, holder } = slot;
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
      if (holder !== element) holder.tabIndex = marks.includes("cursor") ? 0 : -1;
      element.style.setProperty("--clue-length", String(clue.length || 1));
      fill(element, clue && el("span", { class: "clue" }, clue), this.#content(look, clue !== ""));
    }
  }

  /** @param {Look} look @param {boolean} hasClue */
  #content({ digit = null, candidates = [], struck = [] }, hasClue) {
    if (digit !== null) return el("span", { class: "digit" }, numberText(digit));
    if (candidates.length + struck.length === 0) return null;
    const places = this.#digits.map((each) =>
      struck.includes(each)
        ? el("s", {}, numberText(each))
        : el("span", {}, candidates.includes(each) && numberText(each)),
    );
    const element = el("span", { class: "candidates" }, ...places);
    const count = places.filter((place) => place.textContent).length;
    // Closed up, they make a wide block under a clue, and a square one where there is none.
    const square = Math.min(Math.ceil(count / 3), Math.round(Math.sqrt(count)));
    const rows = hasClue ? Math.ceil(Math.sqrt(count / 3)) : square;
    element.classList.toggle("tall", !hasClue && rows > 2);
    element.style.setProperty("--packed-rows", String(rows));
    element.style.setProperty("--packed-columns", String(Math.ceil(count / rows)));
    return element;
  }

  /** The cell under a point of the window, unless the point is near the cell's edge.
   * @param {number} x @param {number} y @param {number} [margin] A fraction of a cell.
   * @returns {Cell | undefined} */
  cellAt(x, y, margin = 0) {
    if (this.#zoom?.pinching) return undefined;
    const { size } = this.#puzzle;
    const box = this.#grid.getBoundingClientRect();
    const point = [((y - box.top) / box.height) * size, ((x - box.left) / box.width) * size];
    const inside = point.every(
      (at) => at >= 0 && at < size && Math.abs((at % 1) - 0.5) <= 0.5 - margin,
    );
    return inside ? [Math.floor(point[0]), Math.floor(point[1])] : undefined;
  }

  /** The cells under a straight drag, in order and with repeats. A quick drag reports few points.
   * @param {{x: number, y: number}} from @param {{x: number, y: number}} to */
  cellsAlong(from, to) {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const strides = Math.ceil(Math.hypot(dx, dy) / STRIDE_PX);
    return Array.from({ length: strides }, (_, index) => (index + 1) / strides)
      .map((part) => this.cellAt(from.x + dx * part, from.y + dy * part, RIM))
      .filter((cell) => cell !== undefined);
  }

  /** Calls back when a cell is clicked, tapped or chosen by a screen reader. @param {(cell: Cell) => void} listener */
  onPick(listener) {
    for (const { cell, holder } of this.#slots)
      holder.addEventListener("click", () => listener(cell));
  }

  /** @param {Cell} cell @param {{preventScroll?: boolean}} [options] */
  focus(cell, { preventScroll = false } = {}) {
    this.#elementAt(cell).focus({ preventScroll: true });
    if (!preventScroll) this.reveal([cell], { scrollPage: true });
  }

  /** Pans a zoomed grid to these cells. If they do not all fit, the later ones win.
   * @param {readonly (readonly Integer[])[]} cells Each may carry more after its column.
   * @param {{scrollPage?: boolean}} [options] Whether the page may scroll too, to show the last. */
  reveal(cells, { scrollPage = false } = {}) {
    const elements = cells.map((cell) => this.#elementAt(cell));
    this.#zoom?.reveal(elements);
    if (scrollPage) elements.at(-1)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** @param {readonly Integer[]} cell */
  #elementAt([row, column]) {
    return this.#slots[Number(row) * this.#puzzle.size + Number(column)].holder;
  }
}

/** A control's label must repeat the text in it, and a clue run into candidates is no use to a
 * listener. So a cell that can be chosen holds a picture, and takes its name from that.
 * @param {boolean} interactive */
function cellElements(interactive) {
  const element = el("div", { role: interactive ? "img" : "cell" });
  const holder = interactive ? el("div", { role: "gridcell", tabindex: -1 }, element) : element;
  return { element, holder };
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
