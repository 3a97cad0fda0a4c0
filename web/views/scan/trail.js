// Scan's screens in the browser's history, so that Back leads from a grid to its file's list.

/** @import {Grid, Readings} from "./readings.js" */
/** @import {Start} from "./pointing.js" */
/**
 * @typedef {{screen: "start"} |
 *   {screen: "list", readings: Readings} |
 *   {screen: "review", readings: Readings, grid: Grid} |
 *   {screen: "corners", readings: Readings, start: Start}} Place
 */

/** Each may hold a whole file. */
const MOST_PLACES = 30;

/** By the name that the history's entry has. Pictures are never stored, so a reload forgets them.
 * @type {Map<string, Place>} */
const places = new Map();

/** Where the history's present entry leads, if it is known. */
export const presentPlace = () => places.get(history.state?.scan);

/** @param {Place} place @param {"pushState" | "replaceState"} how */
export function record(place, how) {
  const name = String(Math.random());
  places.set(name, place);
  if (places.size > MOST_PLACES) places.delete([...places.keys()][0]);
  history[how]({ scan: name }, "");
}

/** Calls back when Back or Forward leads to another of Scan's screens.
 * @param {() => void} listener @param {AbortSignal} signal */
export const onTravel = (listener, signal) =>
  addEventListener("popstate", () => location.hash === "#scan" && listener(), { signal });
