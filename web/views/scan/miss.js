// A picture that gave no puzzle: why, and a way to point at the grid.

import { button, el, note } from "../../dom.js";
import { createCorners } from "./corners.js";
import { heading } from "./heading.js";
import { pageField } from "./page-field.js";
import { asSentence } from "./picture.js";

/** @import {Picture, Reply, Where} from "./picture.js" */

const ADVICE = "Drag the four rings to the grid's corners. The arrow keys move them too.";

/** @param {Picture} picture @param {Reply} reply @param {Where} tried
 * @param {(where: Where) => void} read @param {HTMLElement} wayOut */
export function missScreen(
  picture,
  { message = "no grid was found", preview },
  tried,
  read,
  wayOut,
) {
  const cause = el("div", { role: "alert" }, note("warn", asSentence(message)));
  if (!preview) return [heading("No puzzle was read", wayOut), cause];
  const { page } = preview;
  const { element, corners } = createCorners(preview, tried.corners);
  const panel = el(
    "div",
    { class: "stack" },
    el("p", {}, ADVICE),
    button("Read this grid", () => read({ corners: corners(), page }), { class: "primary" }),
    picture.hasPages && pageField(page, read),
  );
  const body = el("div", { class: "stack" }, cause, el("div", { class: "split" }, element, panel));
  return [heading("Where is the grid?", wayOut), body];
}
