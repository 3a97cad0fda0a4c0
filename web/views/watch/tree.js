// The tree of a backtracking search, from its events. A node is an assignment that was tried.

/** @import {Cell, Integer} from "../../puzzle.js" */
/** @import {SearchEvent} from "./replay.js" */
/**
 * @typedef {object} TreeNode
 * @property {TreeNode | undefined} parent
 * @property {TreeNode[]} children
 * @property {number} depth
 * @property {number} column A first child stands under its parent, and any other starts a column.
 * @property {Cell[]} cells
 * @property {Integer[]} digits
 * @property {number} born How many events it takes to make it.
 * @property {number} dead How many it takes to show that it is a dead end, or to leave it.
 * @property {number} solved How many it takes to show that it is a solution.
 * @property {number} size The nodes of its subtree, with itself.
 */

/** @param {TreeNode | undefined} parent @param {number} column @param {number} born
 * @param {{cells: Cell[], digits: Integer[]}} assignment @returns {TreeNode} */
function newNode(parent, column, born, { cells, digits }) {
  const depth = parent ? parent.depth + 1 : 0;
  const never = Infinity;
  return {
    parent,
    children: [],
    depth,
    column,
    cells,
    digits,
    born,
    dead: never,
    solved: never,
    size: 1,
  };
}

export class Tree {
  /** In the order of their making, which is also the order of their columns. */
  nodes = [newNode(undefined, 0, 0, { cells: [], digits: [] })];
  columns = 1;
  depth = 0;
  /** After each number of events, where the search is and how many nodes it has made. */
  #states = [{ node: this.nodes[0], made: 1 }];

  /** @param {SearchEvent[]} events */
  constructor(events) {
    let [node] = this.nodes;
    for (const [index, event] of events.entries()) {
      const position = index + 1;
      if (event.event === "assign") {
        const column = node.children.length > 0 ? this.columns++ : node.column;
        const child = newNode(node, column, position, event);
        node.children.push(child);
        this.nodes.push((node = child));
        this.depth = Math.max(this.depth, node.depth);
      } else if (event.event === "solution") {
        node.solved = position;
      } else if (["reject", "wipe-out", "backtrack"].includes(event.event)) {
        node.dead = Math.min(node.dead, position);
        if (event.event === "backtrack") node = node.parent ?? node;
      }
      this.#states.push({ node, made: this.nodes.length });
    }
    for (const { parent, size } of this.nodes.toReversed()) if (parent) parent.size += size;
  }

  /** The nodes from the root to where the search is, and how many it has made. @param {number} position */
  after(position) {
    const { node, made } = this.#states[Math.min(position, this.#states.length - 1)];
    const path = [node];
    for (let above = node.parent; above; above = above.parent) path.unshift(above);
    return { path, made };
  }
}
