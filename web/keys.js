// Keys that mean the same in every view.

/** @import {Cell} from "./puzzle.js" */

/** @type {Record<string, Cell>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** Where an arrow key leads, if it is one. @param {Cell} cell @param {string} key @param {number} size
 * @returns {Cell | undefined} */
export function moved([row, column], key, size) {
  const arrow = ARROWS[key];
  /** @param {number} line */
  const within = (line) => Math.min(size - 1, Math.max(0, line));
  return arrow && [within(row + arrow[0]), within(column + arrow[1])];
}

/** Whether an event is for a control that takes keys itself. An open dialog takes them all, even
 * when nothing in it has the focus. @param {Event} event */
export const isForControl = ({ target }) =>
  document.querySelector("dialog[open]") !== null ||
  (target instanceof Element &&
    target.closest("select, textarea, input:not([type=checkbox])") !== null);

/** Sends the page's keys to a view. Ctrl+Z and Ctrl+Y come as "Undo" and "Redo", and Ctrl with an
 * arrow as Shift with it.
 * @param {(key: string, shift: boolean, event: KeyboardEvent) => boolean} handle Says whether it used the key.
 * @param {AbortSignal} signal */
export function onKeys(handle, signal) {
  /** @param {KeyboardEvent} event */
  function listener(event) {
    const { key, shiftKey, target } = event;
    if (isForControl(event) || event.altKey) return;
    const presses = key === "Enter" || key === " ";
    if (presses && target instanceof Element && target.closest("button, a, summary, input")) return;
    const history = { z: shiftKey ? "Redo" : "Undo", y: "Redo" }[key.toLowerCase()];
    const selects = event.ctrlKey && key in ARROWS;
    const name = (event.ctrlKey || event.metaKey) && !selects ? history : key;
    if (name && handle(name, shiftKey || selects, event)) event.preventDefault();
  }
  addEventListener("keydown", listener, { signal });
}
