// Four corners on a picture, moved by finger, mouse or keyboard.

import { el, fill, svg } from "../../dom.js";

/** @import {Point, Preview} from "./picture.js" */

const NAMES = ["Top left", "Top right", "Bottom right", "Bottom left"];
/** @type {Record<string, Point>} */
const ARROWS = { ArrowUp: [0, -1], ArrowDown: [0, 1], ArrowLeft: [-1, 0], ArrowRight: [1, 0] };
/** These three are shares of the picture's longer side. */
const STEP = 0.004;
const STEP_WITH_SHIFT = 0.04;
const LOUPE_SPAN = 0.1;

/** A square in the middle, which is where people put what they photograph.
 * @param {Preview} preview @returns {Point[]} */
function firstGuess({ width, height }) {
  const half = 0.35 * Math.min(width, height);
  const [left, right] = [width / 2 - half, width / 2 + half];
  const [top, bottom] = [height / 2 - half, height / 2 + half];
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

/** Clockwise about their middle, so that the outline never crosses itself. @param {Point[]} points */
function inTurn(points) {
  const [x, y] = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / 4);
  /** @param {Point} point */
  const angle = (point) => Math.atan2(point[1] - y, point[0] - x);
  return points.toSorted((a, b) => angle(a) - angle(b));
}

/** @param {Preview} preview @param {Point[]} [start] */
export function createCorners(preview, start = firstGuess(preview)) {
  const { picture, width, height } = preview;
  const longer = Math.max(width, height);
  const points = [...start];
  const outlines = [svg("polygon"), svg("polygon")];
  const image = () => svg("image", { href: picture, width, height, preserveAspectRatio: "none" });
  const whole = svg(
    "svg",
    { role: "img", "aria-label": "Your picture", viewBox: `0 0 ${width} ${height}` },
    image(),
    outlines[0],
  );
  // A finger hides the very corner that it is placing.
  const loupe = svg("svg", { class: "loupe", "aria-hidden": "true" }, image(), outlines[1]);
  const spoken = el("span", { class: "unseen", role: "status" });
  const handles = NAMES.map(handleFor);
  const element = el("div", { class: "corners" }, whole, loupe, ...handles, spoken);
  element.style.setProperty("--shape", String(width / height));

  /** @param {number} index */
  const percentOf = (index) => [
    (100 * points[index][0]) / width,
    (100 * points[index][1]) / height,
  ];

  /** @param {number} index @param {number} x @param {number} y */
  function place(index, x, y) {
    [x, y] = points[index] = [Math.min(width, Math.max(0, x)), Math.min(height, Math.max(0, y))];
    const [left, top] = percentOf(index);
    Object.assign(handles[index].style, { left: `${left}%`, top: `${top}%` });
    for (const outline of outlines) outline.setAttribute("points", inTurn(points).join(" "));
    const span = LOUPE_SPAN * longer;
    loupe.setAttribute("viewBox", `${x - span / 2} ${y - span / 2} ${span} ${span}`);
    loupe.classList.toggle("right", left < 50);
  }

  /** @param {string} name @param {number} index */
  function handleFor(name, index) {
    const handle = el("button", { type: "button", "aria-label": `${name} corner` });
    /** A corner moves as far as the pointer does, and does not jump to it.
     * @type {{from: Point, x: number, y: number} | undefined} */
    let grip;
    handle.addEventListener("focus", () => place(index, ...points[index]));
    handle.addEventListener("pointerdown", ({ pointerId, clientX, clientY }) => {
      handle.setPointerCapture(pointerId);
      grip = { from: points[index], x: clientX, y: clientY };
      place(index, ...grip.from);
      element.classList.add("gripped");
    });
    handle.addEventListener("pointermove", ({ clientX, clientY }) => {
      if (!grip) return;
      const scale = width / whole.getBoundingClientRect().width;
      const [x, y] = grip.from;
      place(index, x + (clientX - grip.x) * scale, y + (clientY - grip.y) * scale);
    });
    handle.addEventListener("lostpointercapture", () => {
      grip = undefined;
      element.classList.remove("gripped");
    });
    // Left alone, a stroke counts as a fling that the next tap is spent on stopping.
    handle.addEventListener("touchmove", (event) => event.preventDefault(), { passive: false });
    handle.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow || event.altKey || event.metaKey) return;
      event.preventDefault();
      const step = (event.shiftKey ? STEP_WITH_SHIFT : STEP) * longer;
      place(index, points[index][0] + arrow[0] * step, points[index][1] + arrow[1] * step);
      const [across, down] = percentOf(index).map(Math.round);
      fill(spoken, `${across}% across, ${down}% down`);
    });
    return handle;
  }

  for (const [index, point] of points.entries()) place(index, ...point);
  return { element, corners: () => [...points] };
}
