// Scan: from a picture to a checked draft. It shows one screen at a time.

import { button, el, fill, note, row } from "../dom.js";
import { Retriable } from "../failure.js";
import { choiceScreen } from "./scan/choice.js";
import { missScreen } from "./scan/miss.js";
import { Picture } from "./scan/picture.js";
import { Readings } from "./scan/readings.js";
import { reviewScreen } from "./scan/review.js";
import { startScreen } from "./scan/start.js";

/** @import {Child} from "../dom.js" */
/** @import {Shell} from "../main.js" */
/** @import {Where} from "./scan/picture.js" */

/** The last picture's grids, which outlast a visit to another view. @type {Readings | undefined} */
let last;

/** @param {HTMLElement} root @param {Shell} shell */
export function mount(root, shell) {
  /** Ends the screen on view. */
  let screen = new AbortController();
  /** What the screen does when the player goes to another view. */
  let onLeave = () => {};
  const status = el("div", { class: "stack scan-status", role: "status" });
  const body = el("div");
  const work = new Retriable(status, () => (body.inert = false));
  fill(root, status, body);

  /** @param {(ended: AbortSignal) => Child[]} build */
  function show(build) {
    const hadFocus = root.contains(document.activeElement) || body.inert;
    screen.abort();
    screen = new AbortController();
    onLeave = () => {};
    rest();
    fill(body, ...build(screen.signal));
    scrollTo(0, 0);
    if (hadFocus) focusTitle();
  }

  /** Takes the progress away, and gives the screen under it back. */
  function rest() {
    const hadFocus = status.contains(document.activeElement);
    work.abort();
    fill(status);
    body.inert = false;
    if (hadFocus) focusTitle();
  }

  function focusTitle() {
    body.querySelector("h1")?.focus({ preventScroll: true });
  }

  const newPicture = () => button("New picture", showStart);

  function showStart() {
    const resume = last?.isOpen && showReview.bind(null, last, false);
    show(() => startScreen((file) => read(new Picture(file)), resume));
  }

  /** @param {Readings} readings @param {boolean} isNew */
  function showReview(readings, isNew) {
    const others = readings.hasOthers && button("Other grids", () => showChoice(readings));
    show((ended) => {
      const review = reviewScreen(root, shell, ended, readings, isNew, [others, newPicture()]);
      onLeave = review.handOver;
      return review.children;
    });
  }

  /** @param {Readings} readings @param {number} index */
  function choose(readings, index) {
    (last = readings).choose(index);
    showReview(readings, true);
  }

  /** @param {Readings} readings */
  function showChoice(readings) {
    const readAgain = read.bind(null, readings.picture);
    show(() => choiceScreen(readings, (index) => choose(readings, index), readAgain, newPicture()));
  }

  /** @param {Picture} picture @param {Where} [where] */
  function read(picture, where = {}) {
    work.run(async (signal) => {
      const cancel = button("Cancel", rest);
      const progress = el("progress", { "aria-label": "Reading" });
      fill(status, note("info", "Reading the picture…"), row(progress, cancel));
      body.inert = true;
      cancel.focus();
      const reply = await picture.scan(where, signal);
      if ("refusal" in reply) {
        rest();
        return fill(status, note("bad", reply.refusal));
      }
      if (reply.puzzles.length === 0) {
        const readAgain = read.bind(null, picture);
        return show(() => missScreen(picture, reply, where, readAgain, newPicture()));
      }
      const readings = new Readings(picture, reply, where);
      if (reply.puzzles.length > 1 || reply.truncated) showChoice(readings);
      else choose(readings, 0);
    });
  }

  if (last?.isOpen && !shell.file) showReview(last, false);
  else showStart();
  if (shell.file) read(new Picture(shell.file));

  return () => {
    onLeave();
    work.abort();
    screen.abort();
  };
}
