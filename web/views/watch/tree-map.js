// The whole search tree as a small map, in bold as far as the replay has come.

import { svg } from "../../dom.js";

/** @import {Tree, TreeNode} from "./tree.js" */

/** More columns than this share strips, so that any tree costs about the same to draw. */
const MOST_STRIPS = 120;
/** A narrow tree is not stretched across the map. */
const FEWEST_STRIPS = 8;
const MOST_DOTS = 150;

export class TreeMap {
  #tree;
  #strips;
  /** For each strip, the drawing of its edges. */
  #edges;
  #done = svg("path", { class: "done" });
  #dots = svg("path", { class: "dots" });
  #path = svg("path", { class: "path" });
  #here = svg("path", { class: "here" });

  /** @param {Tree} tree @param {(position: number) => void} onPick */
  constructor(tree, onPick) {
    this.#tree = tree;
    this.#strips = Math.min(tree.columns, MOST_STRIPS);
    this.#edges = this.#drawStrips();
    const width = Math.max(this.#strips, FEWEST_STRIPS);
    const left = (this.#strips - width - 1) / 2;
    this.element = svg(
      "svg",
      {
        class: "map",
        viewBox: `${left} 0 ${width} ${tree.depth || 1}`,
        preserveAspectRatio: "none",
      },
      svg("path", { class: "all", d: this.#edges.join("") }),
      this.#done,
      this.#dots,
      this.#path,
      this.#here,
    );
    this.element.addEventListener("click", ({ clientX, clientY }) => {
      const toTree = this.element.getScreenCTM()?.inverse();
      onPick(this.#nearest(new DOMPoint(clientX, clientY).matrixTransform(toTree)).born);
    });
  }

  /** @param {TreeNode} node */
  #strip({ column }) {
    return Math.floor((column * this.#strips) / this.#tree.columns);
  }

  /** @param {TreeNode} node */
  #dot(node) {
    return `M${this.#strip(node)} ${node.depth}h0`;
  }

  /** From the parent: down half a level, across, and down again. @param {TreeNode} node */
  #edge(node) {
    const { parent } = node;
    return parent ? `${this.#dot(parent)}v.5H${this.#strip(node)}v.5` : "";
  }

  /** A strip is one upright line, and the edges that come into it from the left. */
  #drawStrips() {
    const strips = Array.from({ length: this.#strips }, () => ({
      top: Infinity,
      foot: 0,
      from: "",
    }));
    for (const node of this.#tree.nodes) {
      const strip = strips[this.#strip(node)];
      strip.top = Math.min(strip.top, node.depth);
      strip.foot = Math.max(strip.foot, node.depth);
      const elder = node.parent?.children[node.parent.children.indexOf(node) - 1];
      if (!elder) continue;
      strip.top = Math.min(strip.top, node.depth - 0.5);
      if (this.#strip(elder) === this.#strip(node)) continue;
      strip.from += `M${this.#strip(elder)} ${node.depth - 0.5}H${this.#strip(node)}`;
    }
    return strips.map(({ top, foot, from }, x) => `${from}M${x} ${top}V${foot}`);
  }

  /** The node in the nearest strip whose depth is nearest. @param {{x: number, y: number}} point */
  #nearest({ x, y }) {
    const strip = Math.max(0, Math.min(Math.round(x), this.#strips - 1));
    return this.#tree.nodes
      .filter((node) => this.#strip(node) === strip)
      .reduce((best, node) => (Math.abs(node.depth - y) < Math.abs(best.depth - y) ? node : best));
  }

  /** @param {TreeNode[]} path @param {number} made */
  show(path, made) {
    const { nodes } = this.#tree;
    const newest = nodes[made - 1];
    const strip = this.#strip(newest);
    // The newest strip is unfinished, so it is drawn only as far as the newest node.
    let done = this.#edges.slice(0, strip).join("");
    for (let node = newest; node.parent; node = node.parent) done += this.#edge(node);
    const dots = nodes.length <= MOST_DOTS ? nodes.slice(0, made) : [];
    this.#done.setAttribute("d", done);
    this.#dots.setAttribute("d", dots.map((node) => this.#dot(node)).join(""));
    this.#path.setAttribute("d", path.map((node) => this.#edge(node)).join(""));
    this.#here.setAttribute("d", this.#dot(path[path.length - 1]));
  }
}
