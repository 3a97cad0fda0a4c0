// The reading beside its picture, with Enter's tools to mend it.

import { asSentence, button, el, fill, note, svg } from "../../dom.js";
import { doubtRings, pictureLayer } from "../enter/doubt-drawing.js";
import { editor } from "../enter/editor.js";
import { doubtAt, openDoubts } from "../enter/scanned.js";
import { createWorkbench } from "../enter/workbench.js";
import { heading } from "./heading.js";

/** @import {Child} from "../../dom.js" */
/** @import {Shell} from "../../main.js" */
/** @import {Fault, Reading} from "./picture.js" */

const ADVICE =
  "If anything differs from the picture, choose its cell and mend its digit, marks, clue or walls.";

/** @param {HTMLElement} root @param {Shell} shell @param {AbortSignal} ended
 * @param {Reading} reading
 * @param {{isNew: boolean, waysOut: Child[], setCorners?: () => void, passedOver: Fault[]}} options */
export function reviewScreen(root, shell, ended, { picture, size }, options) {
  const { isNew, waysOut, setCorners, passedOver } = options;
  const marks = svg("g");
  const photo = svg(
    "svg",
    { role: "img", "aria-label": "Your picture, straightened", viewBox: `0 0 ${size} ${size}` },
    pictureLayer(picture, size),
    marks,
  );
  function onDraw() {
    const { draft, cursor, resting } = editor;
    const frame = { class: "framed", x: cursor[1], y: cursor[0], width: 1, height: 1 };
    const rings = doubtRings(openDoubts(draft), doubtAt(draft, cursor));
    fill(marks, !resting && svg("rect", frame), ...rings);
  }

  // Any other draft would not be this picture's.
  const name = editor.draft.scan?.name;
  editor.admits = (draft) => draft.scan?.name === name;
  ended.addEventListener("abort", () => (editor.admits = () => true));

  const bench = createWorkbench(root, shell, ended, { picture, isNew, setCorners, onDraw });
  const { stage, tools, controls, handOver } = bench;
  const panel = el(
    "div",
    { class: "stack" },
    ...tools,
    el("p", { class: "muted" }, ADVICE),
    ...passedOver.map(({ message }) => note("info", asSentence(message))),
    setCorners && button("Wrong grid? Set the corners", setCorners),
    ...controls.details,
  );
  const children = [
    heading("Check the reading", controls.undo, controls.redo, ...waysOut),
    el("div", { class: "split review" }, el("div", { class: "stage photo" }, photo), stage, panel),
  ];
  return { children, handOver };
}
