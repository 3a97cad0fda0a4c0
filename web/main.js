// The shell: which game is open, and which view shows it.

import { Latest, messageOf } from "./api.js";
import { button, el, fill, note, row } from "./dom.js";
import { allGames, isInProgress, keyOf, openGame, savedGame } from "./games.js";
import { generate } from "./generate.js";
import { isLink, puzzleOf } from "./link.js";
import { notify, withdraw } from "./notices.js";
import { settings } from "./settings.js";

/** @import {Game} from "./games.js" */
/** @import {Puzzle} from "./puzzle.js" */
/**
 * @typedef {object} Shell What a view may ask of the shell.
 * @property {(puzzle: Puzzle, level?: string) => void} open Makes this the puzzle of every view.
 * @property {(view: string) => void} go
 * @property {File} [file] A file that was dropped on the page.
 */
/** @typedef {Shell & {game: Game, puzzle: Puzzle}} Context */
/** @typedef {{mount: (root: HTMLElement, context: Context) => () => void}} View */

/** Every view but Enter, which needs no puzzle. @type {Record<string, () => Promise<View>>} */
const VIEWS = {
  play: () => import("./views/play.js"),
  explain: () => import("./views/explain.js"),
  watch: () => import("./views/watch.js"),
  take: () => import("./views/take.js"),
};

const stage = /** @type {HTMLElement} */ (document.getElementById("view"));
const routing = new Latest((message) =>
  fill(
    stage,
    el(
      "div",
      { class: "stack" },
      note("bad", message),
      row(button("Try again", () => location.reload())),
    ),
  ),
);
/** @type {Game | undefined} */
let current = allGames()[0];
let unmount = () => {};

/** @type {Shell["open"]} */
function open(puzzle, level) {
  if (current && isInProgress(current) && keyOf(current.puzzle) !== keyOf(puzzle)) {
    notify("kept", "info", "Your game in progress is kept under Play, in “My games”.");
  }
  current = openGame(puzzle, level);
}

/** @param {string} view @param {File} [file] */
function go(view, file) {
  if (location.hash !== `#${view}`) history.pushState(null, "", `#${view}`);
  route(file);
}

/** A bad link stays in the address bar, where it can be mended. @param {AbortSignal} signal */
async function followLink(signal) {
  try {
    open(await puzzleOf(location.hash, signal));
    history.replaceState(null, "", "#play");
  } catch (error) {
    signal.throwIfAborted();
    notify("link", "bad", messageOf(error));
  }
}

/** The open game as last saved, or a new one on a first visit. @param {AbortSignal} signal */
async function currentGame(signal) {
  if (current) return (current = savedGame(current.puzzle) ?? current);
  fill(stage, el("p", { class: "muted" }, "Making a puzzle…"));
  const { puzzle, level } = await generate({ size: 5, level: settings.level }, signal);
  return (current = openGame(puzzle, level));
}

/** @param {string} view */
function markTab(view) {
  for (const tab of document.querySelectorAll("nav a")) {
    const chosen = tab.getAttribute("href") === `#${view}`;
    tab.ariaCurrent = chosen ? "page" : null;
    if (chosen) document.title = `${tab.textContent} · cagework`;
  }
}

/** @param {File} [file] */
function route(file) {
  routing.run(async (signal) => {
    unmount();
    unmount = () => {};
    fill(stage);
    withdraw("link");
    if (isLink(location.hash)) await followLink(signal);
    const asked = location.hash.slice(1);
    const view = asked === "enter" || Object.hasOwn(VIEWS, asked) ? asked : "play";
    markTab(view);
    /** @param {(root: HTMLElement) => () => void} mount */
    const show = (mount) => {
      signal.throwIfAborted();
      const root = el("div");
      fill(stage, root);
      unmount = mount(root);
    };
    if (view === "enter") {
      const { mount } = await import("./views/enter.js");
      show((root) => mount(root, { open, go, file }));
    } else {
      const [{ mount }, game] = await Promise.all([VIEWS[view](), currentGame(signal)]);
      show((root) => mount(root, { open, go, game, puzzle: game.puzzle }));
    }
  });
}

addEventListener("hashchange", () => {
  withdraw("kept");
  route();
});
addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", () => document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  document.body.classList.remove("dropping");
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  go("enter", file);
});
route();
