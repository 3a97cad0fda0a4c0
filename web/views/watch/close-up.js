// The search tree near the current node: the last levels of its path, and what each tried before.

import { svg } from "../../dom.js";
import { cellName, numberText } from "../../puzzle.js";

/** @import {TreeNode} from "./tree.js" */

const LEVELS = 5;
const SIBLINGS = 4;
const [NAME_WIDTH, COLUMN, ROW, RADIUS] = [46, 32, 37, 10];
const MOST_LABEL_LETTERS = 4;

export const CLOSE_UP_BOX = `0 0 ${NAME_WIDTH + SIBLINGS * COLUMN} ${LEVELS * ROW}`;

/** @param {number} place @param {number} level */
const centre = (place, level) => [NAME_WIDTH + (place + 0.5) * COLUMN, level * ROW + RADIUS + 4];

/** @param {TreeNode} node */
function labelOf({ digits }) {
  const words = digits.map(numberText);
  const label = words.join(words.some((word) => word.length > 1) ? "," : "");
  return label.length > MOST_LABEL_LETTERS ? `${label.slice(0, MOST_LABEL_LETTERS - 1)}…` : label;
}

/** @param {number} count */
const brief = (count) => (count < 1000 ? String(count) : `${Math.round(count / 1000)}k`);

/** @param {TreeNode} node @param {number[]} point @param {string} kind */
function drawNode(node, [x, y], kind) {
  const label = labelOf(node);
  const half = label.length > 2 ? COLUMN / 2 - 1 : RADIUS;
  const cost = node.size > 1 ? `✗${brief(node.size)}` : "✗";
  const sign = { dead: cost, solved: "✓" }[kind];
  return svg(
    "g",
    { class: `node ${kind}`, transform: `translate(${x} ${y})` },
    svg("rect", { x: -half, y: -RADIUS, width: 2 * half, height: 2 * RADIUS, rx: RADIUS }),
    svg("text", { class: label.length > 2 ? "label long" : "label", y: 4 }, label),
    sign && svg("text", { class: "sign", y: RADIUS + 10 }, sign),
  );
}

/** @param {TreeNode[]} path @param {number} position @returns {SVGElement[]} */
export function drawCloseUp(path, position) {
  const here = path[path.length - 1];
  /** @param {TreeNode} parent */
  const tried = (parent) => parent.children.filter(({ born }) => born <= position).slice(-SIBLINGS);
  const levels = [[path[0]], ...path.map(tried)].filter((nodes) => nodes.length).slice(-LEVELS);
  /** @param {TreeNode} node */
  function kindOf(node) {
    if (node.solved <= position) return "solved";
    if (node.dead <= position) return "dead";
    return node === here ? "current" : "open";
  }

  const edges = levels.slice(1).flatMap((nodes, above) => {
    // A level's newest node is the one on the path.
    const [fromX, fromY] = centre(levels[above].length - 1, above);
    return nodes.map((node, place) => {
      const [x, y] = centre(place, above + 1);
      const d = `M${fromX} ${fromY}V${y - RADIUS - 4}H${x}V${y}`;
      return svg("path", { class: path.includes(node) ? "path" : "done", d });
    });
  });
  const names = levels.map((nodes, level) => {
    const { cells } = nodes[nodes.length - 1];
    const name = cells.length > 0 ? cellName(cells[0]) + (cells.length > 1 ? "…" : "") : "start";
    return svg("text", { class: "name", y: centre(0, level)[1] + 4 }, name);
  });
  const nodes = levels.flatMap((siblings, level) =>
    siblings.map((node, place) => drawNode(node, centre(place, level), kindOf(node))),
  );
  return [...edges, ...names, ...nodes];
}
