// Scan: from a picture to a checked draft. This file says which screen leads to which.

import { button, note } from "../dom.js";
import { choiceScreen } from "./scan/choice.js";
import { pageField } from "./scan/page-field.js";
import { Picture } from "./scan/picture.js";
import { pointingScreen } from "./scan/pointing.js";
import { Readings } from "./scan/readings.js";
import { reviewScreen } from "./scan/review.js";
import { Screens } from "./scan/screens.js";
import { startScreen } from "./scan/start.js";
import { onTravel, presentPlace, record } from "./scan/trail.js";

/** @import {Child} from "../dom.js" */
/** @import {Shell} from "../main.js" */
/** @import {Point, Where} from "./scan/picture.js" */
/** @import {Grid, Outcome} from "./scan/readings.js" */
/** @import {Place} from "./scan/trail.js" */

/** The last file's grids, which outlast a visit to another view. @type {Readings | undefined} */
let last;

/** Where the last file was left. @returns {Place | undefined} */
function lastPlace() {
  if (last?.current) return { screen: "review", readings: last, grid: last.current };
  return last && !last.isPlain ? { screen: "list", readings: last } : undefined;
}

/** @param {HTMLElement} root @param {Shell} shell */
export function mount(root, shell) {
  const screens = new Screens(root);
  const mounted = new AbortController();
  const newPicture = () => button("New picture", () => go({ screen: "start" }));
  /** @param {Readings} readings */
  const readerOf = (readings) => (/** @type {Where} */ where) => read(readings, where);

  /** @param {Place} place @param {"pushState" | "replaceState"} [how] */
  function go(place, how = "pushState") {
    record(place, how);
    screens.show((ended) => screenFor(place, ended, how === "pushState"));
  }

  /** @param {Place} place @param {AbortSignal} ended @param {boolean} isChosen @returns {Child[]} */
  function screenFor(place, ended, isChosen) {
    if (place.screen === "start") {
      const resumed = lastPlace();
      return startScreen(readFile, resumed && (() => go(resumed)));
    }
    const { readings } = place;
    if (place.screen === "corners") {
      const back = readings.all.length > 0 || (readings.pages ?? 1) > 1;
      const waysOut = [back && button("Back", () => history.back()), newPicture()];
      return pointingScreen(readings.hasPages, place.start, readerOf(readings), waysOut);
    }
    last = readings;
    if (place.screen === "review") return review(readings, place.grid, ended, isChosen);
    const point = !readings.hasPages && pointer(readings, 1);
    const waysOut = [point && button("Set the corners", point), newPicture()];
    /** @param {Grid} grid */
    const choose = (grid) => go({ screen: "review", readings, grid });
    return choiceScreen(readings, ended, { choose, read: readerOf(readings), waysOut });
  }

  /** @param {Readings} readings @param {Grid} grid @param {AbortSignal} ended
   * @param {boolean} isChosen Whether the player asked for it, and did not just come back to it. */
  function review(readings, grid, ended, isChosen) {
    const isNew = isChosen || grid !== readings.current;
    readings.choose(grid);
    const waysOut = [
      !readings.isPlain && button("Other grids", () => go({ screen: "list", readings })),
      newPicture(),
    ];
    const setCorners = pointer(readings, grid.page, grid.corners);
    const passedOver = readings.passedOver.filter(({ page }) => page === grid.page);
    const options = { isNew, waysOut, setCorners, passedOver };
    const { children, handOver } = reviewScreen(root, shell, ended, grid, options);
    screens.onLeave = handOver;
    return children;
  }

  /** What leads to setting corners, if the page can be shown.
   * @param {Readings} readings @param {number} page @param {Point[]} [corners] */
  function pointer(readings, page, corners) {
    const previewOf = readings.previewer(page);
    if (!previewOf) return undefined;
    return () =>
      screens.wait("Opening the picture…", async (signal) => {
        const start = { preview: await previewOf(), corners };
        signal.throwIfAborted();
        go({ screen: "corners", readings, start });
      });
  }

  /** @param {File} file */
  function readFile(file) {
    const readings = new Readings(new Picture(file));
    screens.wait("Reading the picture…", async (signal) => {
      const outcome = await readings.read({}, signal);
      const wasSlow = readings.hasPages && outcome.kind === "stopped";
      const hasMore = (readings.pages ?? 1) > 1 || (outcome.grids.length > 0 && !readings.isPlain);
      if (hasMore || wasSlow) go({ screen: "list", readings });
      else present(readings, outcome);
    });
  }

  /** @param {Readings} readings @param {Where} where */
  function read(readings, where) {
    const text = where.corners ? "Reading the grid…" : `Reading page ${where.page}…`;
    screens.wait(text, async (signal) => {
      present(readings, await readings.read(where, signal), where.corners);
    });
  }

  /** @param {Readings} readings @param {Outcome} outcome @param {Point[]} [corners] */
  function present(readings, { grids, message = "", preview, kind }, corners) {
    const here = presentPlace()?.screen;
    /** Another try at a screen takes its place in the history. @param {Place} place */
    const lead = (place) => go(place, place.screen === here ? "replaceState" : "pushState");
    if (grids.length === 1) lead({ screen: "review", readings, grid: grids[0] });
    else if (grids.length > 1) {
      lead({ screen: "list", readings });
      root.querySelectorAll(".grid-choices button")[readings.all.indexOf(grids[0])]?.scrollIntoView();
    } else if (preview) lead({ screen: "corners", readings, start: { preview, message, corners } });
    else {
      const mayBeLong = readings.hasPages && kind === "over_cap" && readings.pages === undefined;
      screens.say(note("bad", message), mayBeLong && pageField(1, readerOf(readings)));
    }
  }

  const arrive = () => go(presentPlace() ?? lastPlace() ?? { screen: "start" }, "replaceState");
  onTravel(arrive, mounted.signal);
  if (shell.file) {
    go({ screen: "start" }, presentPlace() ? "pushState" : "replaceState");
    readFile(shell.file);
  } else arrive();

  return () => {
    screens.leave();
    mounted.abort();
  };
}
