// Scan: from a picture to a checked draft. This file says which screen leads to which.

import { button, note } from "../dom.js";
import { choiceScreen } from "./scan/choice.js";
import { pageField } from "./scan/page-field.js";
import { asSentence, Picture } from "./scan/picture.js";
import { pointingScreen } from "./scan/pointing.js";
import { Readings } from "./scan/readings.js";
import { reviewScreen } from "./scan/review.js";
import { Screens } from "./scan/screens.js";
import { startScreen } from "./scan/start.js";

/** @import {Shell} from "../main.js" */
/** @import {Point, Where} from "./scan/picture.js" */

/** The last picture's grids, which outlast a visit to another view. @type {Readings | undefined} */
let last;

/** @param {HTMLElement} root @param {Shell} shell */
export function mount(root, shell) {
  const screens = new Screens(root);
  const mounted = new AbortController();
  const newPicture = () => button("New picture", showStart);
  /** @param {Picture} picture */
  const readerOf = (picture) => (/** @type {Where} */ where) => read(picture, where);

  function showStart() {
    const resume = last?.isOpen && showReview.bind(null, last, false);
    screens.show(() => startScreen((file) => read(new Picture(file)), resume));
  }

  /** @param {Readings} readings @param {boolean} isNew */
  function showReview(readings, isNew) {
    const waysOut = [
      readings.hasOthers && button("Other grids", () => showChoice(readings)),
      newPicture(),
    ];
    const back = () => showReview(readings, isNew);
    const remedy = pointer("Wrong grid? Set the corners", readings, back, readings.current.corners);
    screens.show((ended) => {
      const review = reviewScreen(root, shell, ended, readings, { isNew, waysOut, remedy });
      screens.onLeave = review.handOver;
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
    const waysOut = [
      pointer("Set the corners", readings, () => showChoice(readings)),
      newPicture(),
    ];
    const chooseOne = choose.bind(null, readings);
    screens.show(() => choiceScreen(readings, chooseOne, readerOf(readings.picture), waysOut));
  }

  /** A button that leads to the corners. The page cannot draw a PDF, so one has none.
   * @param {string} label @param {Readings} readings @param {() => void} back @param {Point[]} [corners] */
  function pointer(label, { picture }, back, corners) {
    const point = () =>
      screens.wait("Opening the picture…", async (signal) => {
        const start = { preview: await picture.preview(mounted.signal), corners };
        signal.throwIfAborted();
        const waysOut = [button("Back", back), newPicture()];
        screens.show(() => pointingScreen(picture, start, readerOf(picture), waysOut));
      });
    return !picture.hasPages && button(label, point);
  }

  /** @param {Picture} picture @param {Where} [where] */
  function read(picture, where = {}) {
    screens.wait("Reading the picture…", async (signal) => {
      const reply = await picture.scan(where, signal);
      if ("refusal" in reply) {
        const mayBeLong = picture.hasPages && reply.kind === "over_cap" && !where.page;
        screens.say(note("bad", reply.refusal), mayBeLong && pageField(1, readerOf(picture)));
      } else if (reply.puzzles.length > 0) {
        const readings = new Readings(picture, reply, where);
        if (readings.isPlain) choose(readings, 0);
        else showChoice(readings);
      } else if (reply.preview) {
        const start = { preview: reply.preview, message: reply.message, corners: where.corners };
        screens.show(() => pointingScreen(picture, start, readerOf(picture), [newPicture()]));
      } else screens.say(note("bad", asSentence(reply.message ?? "no grid was found")));
    });
  }

  if (last?.isOpen && !shell.file) showReview(last, false);
  else showStart();
  if (shell.file) read(new Picture(shell.file));

  return () => {
    screens.leave();
    mounted.abort();
  };
}
