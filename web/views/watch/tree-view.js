// A search's tree, in step with its replay: a map of the whole, and a close-up.

import { counted, el, fill, svg } from "../../dom.js";
import { CLOSE_UP_BOX, drawCloseUp } from "./close-up.js";
import { TreeMap } from "./tree-map.js";
import { Tree } from "./tree.js";
import { grouped } from "./words.js";

/** @import {SearchEvent} from "./replay.js" */

export class TreeView {
  #tree;
  #map;
  #closeUp = svg("svg", { class: "close-up", viewBox: CLOSE_UP_BOX });
  #drawings = el("div", { role: "img" });

  /** @param {SearchEvent[]} events @param {boolean} isCut Whether the search went on after them.
   * @param {(position: number) => void} onPick */
  constructor(events, isCut, onPick) {
    this.#tree = new Tree(events);
    this.#map = new TreeMap(this.#tree, onPick);
    const { length } = this.#tree.nodes;
    const nodes = length === 1 ? counted(length, "node") : `${grouped(length)} nodes`;
    fill(this.#drawings, this.#map.element, this.#closeUp);
    const caption = `Search tree: ${isCut ? "the first " : ""}${nodes}`;
    this.element = el("figure", { class: "tree" }, el("figcaption", {}, caption), this.#drawings);
  }

  /** Shows the tree after so many events. @param {number} position */
  show(position) {
    const { path, made } = this.#tree.after(position);
    this.#map.show(path, made);
    fill(this.#closeUp, ...drawCloseUp(path, position));
    this.#drawings.ariaLabel = `Search tree with ${counted(made, "node")} so far, at depth ${path.length - 1}`;
  }
}
