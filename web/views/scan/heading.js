// The top of each of Scan's screens. Its title takes the focus when the screen changes.

import { el, row } from "../../dom.js";

/** @param {string} title @param {import("../../dom.js").Child[]} buttons */
export const heading = (title, ...buttons) =>
  el("div", { class: "heading" }, el("h1", { tabindex: -1 }, title), row(...buttons));
