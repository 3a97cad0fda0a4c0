// Doubts drawn over a grid or its picture. A unit is a cell, so one drawing fits both.

import { svg } from "../../dom.js";
import { numberText } from "../../puzzle.js";

/** @import {Doubt} from "../../puzzle.js" */

const CLOSE_UP_CELLS = { cell: 1.1, wall: 1.8 };
const WALL_RING_CELLS = 0.36;

/** An empty layer, which needs a `viewBox`. */
export const gridDrawing = () => svg("svg", { class: "rings", "aria-hidden": "true" });

/** The middle of the cell or of the wall, as x and y. @param {Doubt} doubt */
const middleOf = ({ cell, neighbour = cell }) =>
  [1, 0].map((axis) => (cell[axis] + neighbour[axis] + 1) / 2);

/** @param {Doubt} doubt @param {boolean} isCurrent */
function ring(doubt, isCurrent) {
  const { cell, neighbour = cell } = doubt;
  const [x, y] = middleOf(doubt);
  const [width, height] = [1, 0].map((axis) =>
    cell[axis] === neighbour[axis] ? 1.08 : WALL_RING_CELLS,
  );
  const box = { x: x - width / 2, y: y - height / 2, width, height, rx: 0.12 };
  return svg("rect", { class: isCurrent ? "ring current" : "ring", ...box });
}

/** @param {Doubt[]} doubts @param {Doubt} [current] */
export const doubtRings = (doubts, current) =>
  doubts.filter(({ corners }) => !corners).map((doubt) => ring(doubt, doubt === current));

/** Each unclear digit as it most likely is, with a question mark. @param {Doubt[]} doubts */
export const guesses = (doubts) =>
  doubts.flatMap(({ cell: [row, column], digits }) => {
    const text = `${digits?.slice(0, 1).map(numberText)}?`;
    return digits ? svg("text", { class: "guess", x: column + 0.5, y: row + 0.74 }, text) : [];
  });

/** The straightened picture. @param {string} href @param {number} size */
export const pictureLayer = (href, size) =>
  svg("image", { href, width: size, height: size, preserveAspectRatio: "none" });

/** @param {string} picture @param {number} size @param {Doubt} doubt */
export function closeUp(picture, size, doubt) {
  const span = doubt.corners ? size : CLOSE_UP_CELLS[doubt.neighbour ? "wall" : "cell"];
  const [x, y] = doubt.corners ? [0, 0] : middleOf(doubt).map((middle) => middle - span / 2);
  const label = "Close-up of the picture";
  return svg(
    "svg",
    {
      class: "close-up-picture",
      role: "img",
      "aria-label": label,
      viewBox: [x, y, span, span].join(" "),
    },
    pictureLayer(picture, size),
    doubt.neighbour && ring(doubt, false),
  );
}
