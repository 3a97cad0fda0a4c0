// The dialog that starts a game: today's puzzle, or one made to order.

import { Latest } from "../../api.js";
import { DAILY_ORDER, gameOfDay, today } from "../../daily.js";
import { showDialog } from "../../dialog.js";
import { button, el, fill, note, titleOf } from "../../dom.js";
import { Retriable } from "../../failure.js";
import { generate, NoSuchPuzzle } from "../../generate.js";
import { OrderForm } from "../../order-form.js";
import { puzzleName } from "../../puzzle.js";
import { changeSettings, settings } from "../../settings.js";
import { progressText } from "./game-words.js";

/** @import {Child} from "../../dom.js" */
/** @import {Context} from "../../main.js" */

/** @param {Context["go"]} go */
function dailyButton(go) {
  const game = gameOfDay(today());
  const kind = `${puzzleName({ size: DAILY_ORDER.size, cages: [] })} · ${titleOf(DAILY_ORDER.level)}`;
  return el(
    "button",
    { type: "button", class: game?.solved ? "daily solved" : "daily", onclick: () => go("today") },
    el("strong", {}, "Puzzle of the day"),
    el("span", { class: "muted" }, game ? progressText(game) : kind),
  );
}

/** @param {HTMLElement} root @param {Context} context @param {AbortSignal} unmounted */
export function showNewPuzzle(root, { open, go }, unmounted) {
  const status = el("div", { class: "stack", role: "status" });
  const loading = new Retriable(status);
  const making = new Latest((message) => showProblem(message));
  const order = new OrderForm(settings);
  const start = el("button", { class: "primary" }, "Start");
  /** Tells the search that is under way, or has found its puzzle, that Start was pressed.
   * @type {(() => void) | undefined} */
  let release;

  /** @param {string} message @param {Child[]} remedies */
  function showProblem(message, ...remedies) {
    release = undefined;
    fill(status, note("bad", message), ...remedies);
    start.scrollIntoView({ block: "nearest" });
  }

  /** @param {string} label @param {() => void} change */
  const remedy = (label, change) =>
    button(label, () => {
      change();
      begin();
    });

  /** Looks for a puzzle with the choices as they stand, and opens it once Start is pressed. */
  function search() {
    const pressed = new Promise((resolve) => (release = () => resolve(true)));
    making.run(async (signal) => {
      await order.load();
      const { choices, easierLevel: easier } = order;
      try {
        const { puzzle, level } = await generate(order.recipe(), signal);
        await pressed;
        signal.throwIfAborted();
        changeSettings(choices);
        open(puzzle, level);
        go("play");
      } catch (error) {
        if (signal.aborted || !(error instanceof NoSuchPuzzle && order.lacksOperators)) throw error;
        showProblem(
          error.message,
          easier && remedy(`Start at ${titleOf(easier)} level`, () => order.chooseLevel(easier)),
          remedy("Start with all four operators", () => order.chooseAllOperators()),
        );
      }
    });
  }

  function begin() {
    loading.abort();
    fill(status, el("p", { class: "muted" }, "Making a puzzle…"));
    if (!release) search();
    release?.();
  }

  /** @param {SubmitEvent} event */
  function onsubmit(event) {
    event.preventDefault();
    begin();
  }

  /** A puzzle on its way, or advice, was for the choices as they stood. */
  function oninput() {
    making.abort();
    release = undefined;
    if (!status.querySelector(".failure")) fill(status);
  }

  /** Only a search can tell whether few operators allow a level, so it does not wait for Start. */
  function onchange() {
    if (!release && order.lacksOperators && order.choices.ops) search();
  }

  const form = el(
    "form",
    { class: "stack", onsubmit, oninput, onchange },
    dailyButton(go),
    ...order.basics,
    ...order.extras,
    status,
    start,
  );
  showDialog(root, "New puzzle", form).addEventListener("close", () => making.abort());
  unmounted.addEventListener("abort", () => making.abort());
  loading.run(() => order.load());
}
