// Pointing out a grid that was missed or misplaced.

import { button, el, note } from "../../dom.js";
import { createCorners } from "./corners.js";
import { heading } from "./heading.js";
import { pageField } from "./page-field.js";

/** @import {Child} from "../../dom.js" */
/** @import {Point, Preview, Where} from "./picture.js" */
/** @typedef {{preview: Preview, message?: string, corners?: Point[]}} Start */

const ADVICE = "Drag the four rings to the grid's corners. The arrow keys move them too.";

/** @param {boolean} hasPages @param {Start} start
 * @param {(where: Where) => void} read @param {Child[]} waysOut */
export function pointingScreen(hasPages, start, read, waysOut) {
  const { preview, message } = start;
  const { page } = preview;
  const { element, corners } = createCorners(preview, start.corners);
  const panel = el(
    "div",
    { class: "stack" },
    el("p", {}, ADVICE),
    button("Read this grid", () => read({ corners: corners(), page }), { class: "primary" }),
    hasPages && pageField(page, read),
  );
  const body = el(
    "div",
    { class: "stack" },
    message && el("div", { role: "alert" }, note("warn", message)),
    el("div", { class: "split" }, element, panel),
  );
  return [heading("Where is the grid?", ...waysOut), body];
}
