// The shell: which game is open, and which view shows it.

import { listenForArrivals } from "./arrivals.js";
import { dailyLink, puzzleOfDay, today } from "./daily.js";
import { el, fill } from "./dom.js";
import { Retriable } from "./failure.js";
import { allGames, isInProgress, keyOf, openGame, savedGame, saveGame } from "./games.js";
import { generate } from "./generate.js";
import { BadLink, isLink, puzzleOf } from "./link.js";
import { loadModule } from "./modules.js";
import { notify, withdraw } from "./notices.js";
import { keepInTab, openInTab } from "./tab.js";
import { guardTaps } from "./taps.js";

/** @import {Game} from "./games.js" */
/** @import {Puzzle} from "./puzzle.js" */
/**
 * @typedef {object} Errand What a view is to do as soon as it opens.
 * @property {File} [file] Read this picture.
 * @property {File[]} [files] Read these puzzle files.
 * @property {string} [text] Read this text.
 * @property {boolean} [hint] Give a hint.
 */
/**
 * @typedef {object} Services What a view may ask of the shell.
 * @property {(puzzle: Puzzle, level?: string) => Game} open Makes this the puzzle of every view.
 * @property {(view: string, errand?: Errand) => void} go
 */
/** @typedef {Services & Errand} Shell */
/** @typedef {Shell & {game: Game, puzzle: Puzzle}} Context */
/** @template C @typedef {{mount: (root: HTMLElement, context: C) => () => void}} View */

/** The views that bring a puzzle in, and so need none. @type {Record<string, () => Promise<View<Shell>>>} */
const WAYS_IN = {
  scan: () => import("./views/scan.js"),
  enter: () => import("./views/enter.js"),
};

/** The views of the open puzzle. @type {Record<string, () => Promise<View<Context>>>} */
const VIEWS = {
  play: () => import("./views/play.js"),
  explain: () => import("./views/explain.js"),
  watch: () => import("./views/watch.js"),
  take: () => import("./views/take.js"),
};

const FIRST_ORDER = { size: 5, level: "easy" };

const stage = /** @type {HTMLElement} */ (document.getElementById("view"));
const routing = new Retriable(stage);
let current = firstGame();
let unmount = () => {};

/** This tab's game after a reload, or else the last opened in any tab. @returns {Game | undefined} */
function firstGame() {
  const [games, key] = [allGames(), openInTab("game")];
  const game = games.find(({ puzzle }) => keyOf(puzzle) === key) ?? games.at(0);
  if (game) keepInTab("game", keyOf(game.puzzle));
  return game;
}

/** @param {Puzzle} puzzle @param {string} [level] */
function open(puzzle, level) {
  if (current && isInProgress(current) && keyOf(current.puzzle) !== keyOf(puzzle)) {
    notify("kept", "info", "Your game in progress is kept under Play, in “My games”.");
  }
  keepInTab("game", keyOf(puzzle));
  return (current = openGame(puzzle, level));
}

/** @param {string} text */
const showWaiting = (text) => fill(stage, el("p", { class: "muted", role: "status" }, text));

/** @param {string} view @param {Errand} [errand] */
function go(view, errand) {
  if (location.hash !== `#${view}`) history.pushState(null, "", `#${view}`);
  route(errand);
}

/** A bad link stays in the address bar, where it can be mended. @param {AbortSignal} signal */
async function followLink(signal) {
  try {
    open(await puzzleOf(location.hash, signal));
    history.replaceState(null, "", "#play");
  } catch (error) {
    if (!(error instanceof BadLink)) throw error;
    notify("link", "bad", error.message);
  }
}

/** @param {AbortSignal} signal */
async function openDaily(signal) {
  showWaiting("Making today's puzzle…");
  const daily = today();
  const { puzzle, level } = await puzzleOfDay(daily, signal);
  saveGame(Object.assign(open(puzzle, level), { daily }));
  history.replaceState(null, "", "#play");
}

/** The open game, or a new one on a first visit. @param {AbortSignal} signal */
async function currentGame(signal) {
  if (current) return current;
  showWaiting("Making a puzzle…");
  const { puzzle, level } = await generate(FIRST_ORDER, signal);
  return open(puzzle, level);
}

/** @param {string} view */
function markTab(view) {
  for (const tab of document.querySelectorAll("nav a")) {
    const chosen = tab.getAttribute("href") === `#${view}`;
    tab.ariaCurrent = chosen ? "page" : null;
    if (chosen) document.title = `${tab.textContent} · cagework`;
  }
}

/** @param {Errand} [errand] */
function route(errand) {
  routing.run(async (signal) => {
    unmount();
    unmount = () => {};
    showWaiting("Loading…");
    withdraw("link");
    if (isLink(location.hash)) await followLink(signal);
    if (location.hash === "#today") await openDaily(signal);
    const asked = location.hash.slice(1);
    const view = Object.hasOwn({ ...WAYS_IN, ...VIEWS }, asked) ? asked : "play";
    markTab(view);
    /** @param {(root: HTMLElement) => () => void} mount */
    const show = (mount) => {
      signal.throwIfAborted();
      const root = el("div");
      fill(stage, root);
      unmount = mount(root);
    };
    const shell = { open, go, ...errand };
    if (view in WAYS_IN) {
      const { mount } = await loadModule(view, WAYS_IN[view]);
      show((root) => mount(root, shell));
    } else {
      const loading = loadModule(view, VIEWS[view]);
      const [{ mount }, known] = await Promise.all([loading, currentGame(signal)]);
      signal.throwIfAborted();
      // Another tab may have played on, even while the view loaded.
      const game = (current = savedGame(known.puzzle) ?? known);
      show((root) => mount(root, { ...shell, game, puzzle: game.puzzle }));
    }
  });
}

addEventListener("hashchange", () => {
  withdraw("kept");
  withdraw("files");
  route();
});
listenForArrivals(go);
guardTaps();
document.querySelector(".masthead nav")?.after(dailyLink());
route();
