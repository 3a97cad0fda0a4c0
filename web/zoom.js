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
  /** How a pinch began. Each move is measured from here, so that rounding does not add up.
   * @type {{spot: Point, factorPerPixel: number} | undefined} */
  #grip;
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

  /** The spot under a point, as fractions of the sheet. @param {Point} point */
  #spotAt({ x, y }) {
    const { left, top, width } = this.#sheet.getBoundingClientRect();
    return { x: (x - left) / width, y: (y - top) / width };
  }

  /** Zooms, and brings a spot of the sheet to a point.
   * @param {number} factor @param {Point} spot @param {Point} to */
  #move(factor, spot, to) {
    const zoom = factor > 1 + SLACK ? Math.min(this.#largest, factor) : 1;
    this.#window.style.setProperty("--zoom", String(zoom));
    this.#window.style.setProperty("--min-cell", "0px");
    const { left, top, width } = this.#sheet.getBoundingClientRect();
    this.#window.scrollBy(left + spot.x * width - to.x, top + spot.y * width - to.y);
  }

  /** Zooms about the middle, and keeps the cursor in the window. @param {number} scale */
  #step(scale) {
    const { left, top, width, height } = this.#window.getBoundingClientRect();
    const middle = { x: left + width / 2, y: top + height / 2 };
    this.#move(this.#factor * scale, this.#spotAt(middle), middle);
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
    if (span && this.#grip && event.type === "touchmove")
      this.#move(this.#grip.factorPerPixel * span.length, this.#grip.spot, span);
    else
      this.#grip = span && { spot: this.#spotAt(span), factorPerPixel: this.#factor / span.length };
    if (fingers.length === 0) this.pinching = false;
  }

  /** A pinch on a trackpad comes as the wheel with Ctrl. @param {WheelEvent} event */
  #onWheel(event) {
    if (!event.ctrlKey) return;
    event.preventDefault();
    const scale = 2 ** (-event.deltaY / WHEEL_PX_TO_DOUBLE);
    this.#move(this.#factor * scale, this.#spotAt(event), event);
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
