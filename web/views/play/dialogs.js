// Choosing what to play: a new puzzle, or a saved game.

import { about, Latest } from "../../api.js";
import { parseDigits } from "../../digits-field.js";
import { button, checkbox, el, field, fill, note, row, select, tick, titleOf } from "../../dom.js";
import { allGames, deleteGame, isInProgress, keyOf } from "../../games.js";
import { generate } from "../../generate.js";
import { operatorName, operatorSign, puzzleName } from "../../puzzle.js";
import { changeSettings, settings } from "../../settings.js";
import { clockText } from "./clock.js";

/** @import {Game} from "../../games.js" */
/** @import {Context} from "../../main.js" */

const SIZES = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

/** @param {HTMLElement} root @param {string} title @param {HTMLElement} body */
function showDialog(root, title, body) {
  const heading = el(
    "div",
    { class: "heading" },
    el("h2", {}, title),
    button("✕", () => dialog.close(), { "aria-label": "Close" }),
  );
  /** @type {HTMLDialogElement} */
  const dialog = el(
    "dialog",
    { "aria-label": title, onclose: () => dialog.remove() },
    heading,
    body,
  );
  root.append(dialog);
  dialog.showModal();
  return dialog;
}

/** @param {HTMLElement} root @param {Context} context @param {AbortSignal} unmounted */
export function showNewPuzzle(root, { open, go }, unmounted) {
  const status = el("div", { class: "stack", role: "status" });
  const work = new Latest((message) => fill(status, note("bad", message)));
  const size = select(
    SIZES.map((each) => [each, `${each}×${each}`]),
    settings.size,
  );
  const level = select([[settings.level, titleOf(settings.level)]], settings.level);
  const ops = [..."+-*/"].map((op) =>
    checkbox(settings.ops.includes(op), { value: op, "aria-label": operatorName(op) }),
  );
  const hidden = checkbox(settings.hidden);
  const digits = el("input", { placeholder: "Optional, such as 0..5" });

  /** @param {AbortSignal} signal */
  async function make(signal) {
    const chosen = ops.filter((box) => box.checked).map((box) => box.value);
    if (chosen.length === 0) throw new Error("Choose at least one operator.");
    const recipe = {
      size: Number(size.value),
      level: level.value,
      ops: chosen.join(""),
      hidden: hidden.checked,
    };
    fill(status, el("p", { class: "muted" }, "Making a puzzle…"));
    const made = await generate(
      { ...recipe, digits: parseDigits(digits.value, recipe.size) },
      signal,
    );
    changeSettings(recipe);
    open(made.puzzle, made.level);
    go("play");
  }

  /** @param {SubmitEvent} event */
  function onsubmit(event) {
    event.preventDefault();
    work.run(make);
  }

  const form = el(
    "form",
    { class: "stack", onsubmit },
    row(field("Size", size), field("Level", level)),
    el(
      "fieldset",
      { class: "operators" },
      el("legend", {}, "Operators"),
      ...ops.map((box) => tick(operatorSign(box.value), box)),
    ),
    tick("Hide the operators", hidden),
    field("Digits", digits),
    status,
    el("button", { class: "primary" }, "Start"),
  );
  showDialog(root, "New puzzle", form).addEventListener("close", () => work.abort());
  unmounted.addEventListener("abort", () => work.abort());
  work.run(async () => {
    const { levels } = await about();
    fill(
      level,
      ...levels.map(({ name }) =>
        el("option", { value: name, selected: name === settings.level }, titleOf(name)),
      ),
    );
  });
}

/** @param {Game} game */
function progressText({ entries, solved, seconds, opened }) {
  const filled = entries.filter(({ digit }) => digit !== null).length;
  const progress = solved ? "Solved" : `${filled} of ${entries.length} cells`;
  return `${progress} · ${clockText(seconds)} · ${new Date(opened).toLocaleDateString(undefined, { day: "numeric", month: "short" })}`;
}

/** @param {Game} game */
export const gameTitle = ({ puzzle, level }) =>
  puzzleName(puzzle) + (level ? ` · ${titleOf(level)}` : "");

/** @param {HTMLElement} root @param {Context} context */
export function showGames(root, { open, go, puzzle }) {
  /** @param {Game} game */
  function item(game) {
    const resume = () => {
      open(game.puzzle);
      go("play");
    };
    const remove = () => {
      if (isInProgress(game) && !confirm("Delete this game and its progress?")) return;
      deleteGame(game);
      element.remove();
    };
    const element = el(
      "li",
      {},
      el(
        "div",
        {},
        el("strong", {}, gameTitle(game)),
        el("p", { class: "muted" }, progressText(game)),
      ),
      keyOf(game.puzzle) === keyOf(puzzle)
        ? el("span", { class: "muted" }, "Playing now")
        : row(button("Open", resume), button("Delete", remove)),
    );
    return element;
  }
  showDialog(root, "My games", el("ul", { class: "games" }, ...allGames().map(item)));
}
