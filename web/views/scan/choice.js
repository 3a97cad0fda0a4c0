// Choosing among the grids of one picture.

import { counted, el, note } from "../../dom.js";
import { heading } from "./heading.js";
import { pageField } from "./page-field.js";

/** @import {Where} from "./picture.js" */
/** @import {Readings} from "./readings.js" */

/** @param {Readings} readings @param {(index: number) => void} choose
 * @param {(where: Where) => void} read @param {HTMLElement} wayOut */
export function choiceScreen({ all, truncated, picture: { hasPages } }, choose, read, wayOut) {
  const choices = all.map(({ picture, size, page }, index) =>
    el(
      "button",
      { type: "button", onclick: () => choose(index) },
      el("img", { src: picture, alt: "", loading: "lazy" }),
      `${index + 1}. ${size}×${size}${hasPages ? `, page ${page}` : ""}`,
    ),
  );
  const body = el(
    "div",
    { class: "stack" },
    truncated && note("info", `The reading stopped after ${counted(all.length, "grid")}.`),
    hasPages && pageField(all[all.length - 1].page, read),
    el("div", { class: "grid-choices" }, ...choices),
  );
  return [heading("Which grid?", wayOut), body];
}
