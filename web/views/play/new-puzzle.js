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

  /** @param {string} message @param {HTMLElement} [remedy] */
  function showProblem(message, remedy) {
    fill(status, note("bad", message), remedy);
    start.scrollIntoView({ block: "nearest" });
  }

  /** @param {AbortSignal} signal */
  async function make(signal) {
    loading.abort();
    fill(status, el("p", { class: "muted" }, "Making a puzzle…"));
    await order.load();
    const { choices } = order;
    try {
      const { puzzle, level } = await generate(order.recipe(), signal);
      changeSettings(choices);
      open(puzzle, level);
      go("play");
    } catch (error) {
      if (!(error instanceof NoSuchPuzzle && order.lacksOperators)) throw error;
      const widen = () => {
        order.chooseAllOperators();
        making.run(make);
      };
      showProblem(error.message, button("Start with all four operators", widen));
    }
  }

  /** @param {SubmitEvent} event */
  function onsubmit(event) {
    event.preventDefault();
    making.run(make);
  }

  /** A puzzle on its way, or advice, was for the choices as they stood. */
  function oninput() {
    making.abort();
    if (!status.querySelector(".failure")) fill(status);
  }

  const form = el(
    "form",
    { class: "stack", onsubmit, oninput },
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
