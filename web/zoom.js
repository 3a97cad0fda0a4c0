// Pinching and panning a large grid inside its own window, with buttons that do the same.
//
// Zooming changes the sheet's width, and panning is the window's own scrolling, so text stays sharp
// and one finger, a wheel or a scroll bar pans wherever a view leaves them to the browser.

import { button, el } from "./dom.js";

/** @typedef {{x: number, y: number}} Point */

const BUTTON_FACTOR = 1.5;
const LARGEST_CELL_PX = 96;
const WHEEL_PX_TO_DOUBLE = 150;
/** Widths are rounded to pixels, so a factor this close to a limit is at the limit. */
const SLACK = 0.01;

/** @param {Touch} a @param {Touch} b */
const spanOf = (a, b) => ({
  x: (a.clientX + b.clientX) / 2,
  y: (a.clientY + b.clientY) / 2,
  length: Math.max(1, Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)),
});

export class Zoom {
  /** From when a second finger lands until the last one lifts. */
  pinching = false;
  #out = button("−", () => this.#step(1 / BUTTON_FACTOR), { "aria-label": "Zoom out" });
  #in = button("+", () => this.#step(BUTTON_FACTOR), { "aria-label": "Zoom in" });
  buttons = el("div", { class: "zoom" }, this.#out, this.#in);
  /** Where the two fingers last were. @type {ReturnType<typeof spanOf> | undefined} */
  #span;
  #window;
  #sheet;
  #size;

  /** @param {HTMLElement} window @param {HTMLElement} sheet @param {number} size */
  constructor(window, sheet, size) {
    this.#window = window;
    this.#sheet = sheet;
    this.#size = size;
    for (const type of /** @type {const} */ ([
      "touchstart",
      "touchmove",
      "touchend",
      "touchcancel",
    ]))
      window.addEventListener(type, (event) => this.#onTouch(event), { passive: false });
    window.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    new ResizeObserver(() => this.#showState()).observe(sheet);
  }

  /** The sheet's width when all of it shows. */
  get #fitted() {
    const { paddingRight } = getComputedStyle(this.#window);
    return this.#window.offsetWidth - this.#sheet.offsetLeft - parseFloat(paddingRight);
  }

  get #factor() {
    return this.#sheet.getBoundingClientRect().width / this.#fitted;
  }

  get #largest() {
    return Math.max(BUTTON_FACTOR, (LARGEST_CELL_PX * this.#size) / this.#fitted);
  }

  #showState() {
    const zoomed = this.#factor > 1 + SLACK;
    this.#window.classList.toggle("zoomed", zoomed);
    // Not `disabled`, which would drop the focus.
    this.#out.ariaDisabled = String(!zoomed);
    this.#in.ariaDisabled = String(this.#factor > this.#largest - SLACK);
  }

  /** Scales the sheet, and brings the part of it that was at one point to another.
   * @param {number} scale @param {Point} from @param {Point} to */
  #move(scale, from, to) {
    const before = this.#sheet.getBoundingClientRect();
    const factor = Math.min(this.#largest, this.#factor * scale);
    this.#window.style.setProperty("--zoom", String(factor > 1 + SLACK ? factor : 1));
    this.#window.style.setProperty("--min-cell", "0px");
    const after = this.#sheet.getBoundingClientRect();
    const grown = after.width / before.width;
    this.#window.scrollBy(
      after.left + (from.x - before.left) * grown - to.x,
      after.top + (from.y - before.top) * grown - to.y,
    );
  }

  /** Zooms about the middle, and keeps the cursor in the window. @param {number} scale */
  #step(scale) {
    const { left, top, width, height } = this.#window.getBoundingClientRect();
    const middle = { x: left + width / 2, y: top + height / 2 };
    this.#move(scale, middle, middle);
    this.reveal([...this.#sheet.querySelectorAll(".cursor, .placed")]);
  }

  /** @param {TouchEvent} event */
  #onTouch(event) {
    const fingers = [...event.touches].filter(
      ({ target }) => target instanceof Node && this.#window.contains(target),
    );
    const span = fingers.length > 1 ? spanOf(fingers[0], fingers[1]) : undefined;
    if (span && !this.pinching) {
      this.pinching = true;
      this.#window.dispatchEvent(new Event("pinchstart", { bubbles: true }));
    }
    if (this.pinching && event.cancelable) event.preventDefault();
    if (span && this.#span && event.type === "touchmove")
      this.#move(span.length / this.#span.length, this.#span, span);
    this.#span = span;
    if (fingers.length === 0) this.pinching = false;
  }

  /** A pinch on a trackpad comes as the wheel with Ctrl. @param {WheelEvent} event */
  #onWheel(event) {
    if (!event.ctrlKey) return;
    event.preventDefault();
    this.#move(2 ** (-event.deltaY / WHEEL_PX_TO_DOUBLE), event, event);
  }

  /** Pans no further than it takes to show these cells. If they do not all fit, the later ones win.
   * @param {Element[]} cells */
  reveal(cells) {
    const window = this.#window;
    for (const cell of cells) {
      const [box, frame] = [cell.getBoundingClientRect(), window.getBoundingClientRect()];
      const ruler = this.#sheet.offsetLeft;
      /** @param {number} start @param {number} end @param {number} room */
      const beyond = (start, end, room) =>
        start < ruler ? Math.floor(start - ruler) : Math.max(0, Math.ceil(end - room));
      window.scrollBy(
        beyond(box.left - frame.left, box.right - frame.left, window.clientWidth),
        beyond(box.top - frame.top, box.bottom - frame.top, window.clientHeight),
      );
    }
  }
}
