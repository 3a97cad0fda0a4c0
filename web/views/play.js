// Play: the grid, the keypad, and the deck in which tools, messages and cards come and go.

import { button, checkbox, el, fill, row, tick } from "../dom.js";
import { onGamesChange, saveGame } from "../games.js";
import { isHandheld, reveal } from "../in-view.js";
import { changeSettings, settings } from "../settings.js";
import { clockText, startClock } from "./play/clock.js";
import { createControls } from "./play/controls.js";
import { Finish, openBestTimes } from "./play/finish.js";
import { gameTitle } from "./play/game-words.js";
import { KEYS, listenToKeys } from "./play/keyboard.js";
import { clear } from "./play/moves.js";
import { showGames } from "./play/my-games.js";
import { showNewPuzzle } from "./play/new-puzzle.js";
import { listenToPointer } from "./play/pointer.js";
import { Session } from "./play/session.js";

/** @import {Context} from "../main.js" */

const RULES =
  "Put each digit once in every row and column. A cage is a group of cells inside a thick outline, and its digits " +
  "must make its clue: in a 12× cage, they multiply to 12. A digit may repeat in a cage, but not in a row or " +
  "column. In a hint, r2c3 means row 2, column 3.";
const MARKING =
  "Drag over several cells, or press Select and tap them, and a digit is marked in them all. " +
  "Tap a combination to strike it out.";

/** What is seldom needed. @param {HTMLElement} root @param {Session} session */
function extras(root, session) {
  const markErrors = checkbox(settings.markErrors, {
    onchange() {
      changeSettings({ markErrors: markErrors.checked });
      session.draw();
    },
  });
  function clearGrid() {
    if (confirm("Clear every digit and pencil mark? Undo brings them back.")) session.change(clear);
  }
  return el(
    "div",
    { class: "stack extras" },
    el(
      "div",
      { class: "row apart" },
      tick("Mark errors", markErrors),
      button("Best times", () => openBestTimes(root), { class: "quiet" }),
      button("Clear the grid", clearGrid, { class: "quiet" }),
    ),
    el(
      "details",
      {},
      el("summary", {}, "Rules and keys"),
      ...[RULES, MARKING, KEYS].map((text) => el("p", {}, text)),
    ),
  );
}

/** @param {HTMLElement} root @param {Context} context */
export function mount(root, context) {
  const mounted = new AbortController();
  const session = new Session(context.game);
  const { game, board, referee } = session;
  const controls = createControls(session);
  const finish = new Finish(root, context);

  const clock = el("span", { class: "clock", role: "timer", "aria-label": "Time" });
  const pause = button("", () => session.togglePause(), { class: "pause", "aria-label": "Pause" });
  const heading = el(
    "div",
    { class: "heading" },
    el("div", { class: "title" }, el("h1", {}, gameTitle(game)), clock),
    row(
      pause,
      button("My games", () => showGames(root, context)),
      button("New", () => showNewPuzzle(root, context, mounted.signal), {
        "aria-label": "New puzzle",
      }),
    ),
  );
  const cover = el(
    "div",
    { class: "cover" },
    el("p", {}, "Paused"),
    button("Resume", () => session.togglePause(), { class: "primary" }),
  );
  const stage = el("div", { class: "stage" }, board.element, cover);
  const notes = [referee.element, session.filler.element, controls.extents];
  const deck = el(
    "div",
    { class: "deck" },
    controls.tools,
    el("div", { class: "tray" }, ...notes, session.combinations.element),
    el("div", { class: "cards" }, session.help.element, finish.element),
  );
  const view = el("div", { class: "play" }, heading, stage, controls.pad, deck);
  view.style.setProperty("--key-rows", String(controls.keyRows));
  view.append(extras(root, session));
  fill(root, view);

  const drawClock = () => fill(clock, clockText(game.seconds));
  session.onDraw = () => {
    drawClock();
    controls.draw();
    finish.draw();
    pause.disabled = game.solved;
    pause.ariaPressed = String(Boolean(game.paused));
    cover.hidden = !game.paused;
    view.classList.toggle("paused", Boolean(game.paused));
    view.classList.toggle("solved", Boolean(game.solved));
    view.classList.toggle("gathering", session.selection.gathering);
  };
  listenToPointer(session, mounted.signal);
  listenToKeys(session, mounted.signal);
  startClock(() => {
    if (!session.isLive || referee.isDeciding) return;
    game.seconds++;
    saveGame(game);
    drawClock();
  }, mounted.signal);
  onGamesChange(() => session.reload(), mounted.signal);
  session.draw();
  referee.check();
  // On a very short screen the tabs give way now, so that nothing has to scroll during the game.
  if (isHandheld()) reveal(deck, stage);
  if (context.hint) {
    if (game.paused) session.togglePause();
    session.hint();
  }

  return () => {
    mounted.abort();
    session.end();
    finish.close();
  };
}
