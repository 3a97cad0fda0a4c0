// The dialog that lists the saved games, and carries them to and from a file.

import { Latest } from "../../api.js";
import { today } from "../../daily.js";
import { showDialog } from "../../dialog.js";
import { button, counted, download, el, fileChooser, fill, note, row } from "../../dom.js";
import { exportGames, importGames, preferImported } from "../../games-file.js";
import { allGames, isInProgress, keyOf, savedGame } from "../../games.js";
import { keepingAdvice } from "../../keeping.js";
import { deletedGames, discard, restore } from "./deleted-games.js";
import { gameTitle, progressText } from "./game-words.js";

/** @import {Imported} from "../../games-file.js" */
/** @import {Game} from "../../games.js" */
/** @import {Context} from "../../main.js" */

/** @param {Game} game */
const stateText = (game) =>
  `${progressText(game)} · ${new Date(game.opened).toLocaleDateString("en-GB", { day: "numeric", month: "short" })}`;

/** @param {Game} game @param {string[]} lines @param {HTMLElement} actions */
const item = (game, lines, actions) =>
  el(
    "li",
    {},
    el(
      "div",
      {},
      el("strong", {}, gameTitle(game)),
      ...lines.map((line) => el("p", { class: "muted" }, line)),
    ),
    actions,
  );

/** The new item takes the old one's height and focus, so that the others stay where they are.
 * @param {HTMLElement} old @param {HTMLElement} fresh */
function replace(old, fresh) {
  fresh.style.minHeight = `${old.getBoundingClientRect().height}px`;
  fresh.tabIndex = -1;
  old.replaceWith(fresh);
  // Not on a button, which a key that is held down would press.
  fresh.focus({ preventScroll: true });
}

/** @param {Game} game The file's. @param {() => void} onChange */
function clashItem(game, onChange) {
  const prefer = button("Use the file's", () => {
    preferImported(game);
    replace(element, item(game, ["Undo brings back the grid that was here."], el("span")));
    onChange();
  });
  const here = savedGame(game.puzzle) ?? game;
  const element = item(game, [`Here: ${stateText(here)}`, `File: ${stateText(game)}`], prefer);
  return element;
}

/** @param {Imported} imported @param {() => void} onChange */
function report({ added, known, damaged, unsaved, clashes }, onChange) {
  const games = (/** @type {number} */ count) => counted(count, "game");
  const already = known > 0 && ` This browser already had ${games(known)}.`;
  return [
    note(added > 0 ? "good" : "info", `Added ${games(added)}.`, already),
    damaged > 0 && note("bad", `Left out ${games(damaged)} that could not be read.`),
    unsaved > 0 &&
      note("bad", `Storage is full, so a reload will lose ${games(unsaved)}. Keep the file.`),
    clashes.length > 0 &&
      note("warn", `Kept your progress in ${games(clashes.length)} where the file's differs.`),
    clashes.length > 0 &&
      el("ul", { class: "games clashes" }, ...clashes.map((game) => clashItem(game, onChange))),
  ];
}

/** @param {HTMLElement} root @param {Context} context */
export function showGames(root, { open, go, puzzle }) {
  const list = el("ul", { class: "games" });
  const status = el("div", { class: "stack", role: "status" });
  const importing = new Latest((message) => fill(status, note("bad", message)));

  const deleted = el("div", { class: "stack" });

  /** @param {Game} game */
  function savedItem(game) {
    // Another tab may have played on since the list was drawn.
    const latest = () => savedGame(game.puzzle) ?? game;
    const resume = () => {
      open(game.puzzle, game.level);
      go("play");
    };
    const remove = () => {
      if (isInProgress(latest()) && !confirm("Delete this game and its progress?")) return;
      const gone = latest();
      discard(gone);
      replace(element, deletedItem(gone));
    };
    const actions =
      keyOf(game.puzzle) === keyOf(puzzle)
        ? el("span", { class: "muted" }, "Playing now")
        : row(button("Open", resume), button("Delete", remove));
    const element = item(game, [stateText(game)], actions);
    return element;
  }

  /** @param {Game} game */
  function deletedItem(game) {
    const undo = () => {
      restore(game);
      replace(element, savedItem(game));
    };
    const action = button("Undo", undo, { "aria-label": `Undo deleting ${gameTitle(game)}` });
    const element = item(game, [`Deleted · ${progressText(game)}`], row(action));
    element.classList.add("deleted");
    return element;
  }

  function drawList() {
    fill(list, ...allGames().map(savedItem));
    const items = deletedGames().map(deletedItem);
    fill(
      deleted,
      items.length > 0 && el("h2", {}, "Deleted, and kept until this tab is closed"),
      items.length > 0 && el("ul", { class: "games" }, ...items),
    );
  }

  const chooser = fileChooser((file) =>
    importing.run(async () => {
      fill(status, ...report(await importGames(file), drawList));
      drawList();
    }),
  );
  const carrying = el(
    "div",
    { class: "even" },
    button("Export to a file", () => download(exportGames(), `cagework-games-${today()}.json`)),
    button("Import a file", () => chooser.click()),
  );
  drawList();
  const advice = el("p", { class: "muted" }, keepingAdvice());
  const parts = [carrying, chooser, status, advice, list, deleted];
  showDialog(root, "My games", el("div", { class: "stack" }, ...parts));
}
