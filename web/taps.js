// Keeps the second half of a double tap off whatever the first half moved under the finger.
//
// For a moment after a control is tapped, an unseen shield covers that spot whenever the control is
// no longer there. A control that stays where it is can be tapped as fast as anyone likes. So to let
// a button repeat, keep its element; to guard one, replace it.

import { el } from "./dom.js";

/** The longest that systems allow between the halves of a double click, by default. */
const DOUBLE_TAP_MS = 500;
const CONTROLS = "button, a, summary, label";

const shield = el("div", {
  class: "tap-shield",
  // Else the focus would leave the control that has it.
  onmousedown: (event) => event.preventDefault(),
  // A phone sends a tap to the nearest thing that listens for one.
  onclick: () => {},
});

let release = () => {};

/** @param {Element} control @param {number} x @param {number} y */
const isAt = (control, x, y) =>
  control.contains(document.elementsFromPoint(x, y).find((each) => each !== shield) ?? null);

/** @param {Element} control @param {number} x @param {number} y */
function guard(control, x, y) {
  function look() {
    // Outside a modal dialog, the shield would take no taps.
    const layer = document.querySelector("dialog[open]") ?? document.body;
    if (isAt(control, x, y)) shield.remove();
    else if (shield.parentNode !== layer) layer.append(shield);
  }
  Object.assign(shield.style, { left: `${x}px`, top: `${y}px` });
  const changes = new MutationObserver(look);
  changes.observe(document.body, { subtree: true, childList: true, attributes: true });
  addEventListener("scroll", look, true);
  const timer = setTimeout(() => release(), DOUBLE_TAP_MS);
  release = () => {
    clearTimeout(timer);
    changes.disconnect();
    removeEventListener("scroll", look, true);
    shield.remove();
  };
}

/** Guards every control of the page from now on. */
export function guardTaps() {
  /** @param {MouseEvent} event */
  function onClick({ target, detail, clientX: x, clientY: y }) {
    const control = target instanceof Element && target.closest(CONTROLS);
    // A key or a script also clicks, but with no finger.
    if (!control || detail === 0 || !isAt(control, x, y)) return;
    release();
    guard(control, x, y);
  }
  addEventListener("click", onClick, true);
}
