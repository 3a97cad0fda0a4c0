// Watch the algorithms: two searches of one puzzle, replayed side by side.

import { about } from "../api.js";
import { el, fill } from "../dom.js";
import { Retriable } from "../failure.js";
import { puzzleName } from "../puzzle.js";
import { Spoiler } from "../spoiler.js";
import { TabMemory } from "../tab.js";
import { Comparison } from "./watch/comparison.js";
import { Lane } from "./watch/lane.js";
import { Transport } from "./watch/transport.js";

/** @import {Game} from "../games.js" */
/** @import {Context} from "../main.js" */
/** @import {Catalogue, Choice} from "./watch/picker.js" */

const LEGEND =
  "Each node of a search tree is one try at a cell or a cage. The map shows the whole tree, in bold as far as the replay has come: " +
  "choose a point on it to go there. The close-up shows the last levels of the current path. ✗ is a dead end, " +
  "and ✗12 a branch that failed after 12 nodes.";

/** @type {TabMemory<Record<string, Choice>>} */
const memory = new TabMemory("form.watch", (kept) =>
  Object.values(kept).every(({ name, options }) => name && options),
);

/** They outlast the view, so that another puzzle meets the same two. */
const choices = memory.read() ?? {
  "First algorithm": { name: "forward-check", options: {} },
  "Second algorithm": { name: "gac", options: {} },
};

/** @param {HTMLElement} root @param {Context} context @returns {() => void} Unmounts it. */
export function mount(root, { game }) {
  const loading = new Retriable(root);
  loading.run(async (signal) => {
    const catalogue = /** @type {Catalogue} */ (/** @type {unknown} */ (await about()));
    signal.throwIfAborted();
    signal.addEventListener("abort", start(root, game, catalogue));
  });
  return () => loading.abort();
}

/** @param {HTMLElement} root @param {Game} game @param {Catalogue} catalogue @returns {() => void} Stops it. */
function start(root, game, catalogue) {
  const { puzzle } = game;
  const spoiler = new Spoiler(game);
  // Step 0 is the first event, which sets the domains.
  const listeners = {
    onChange: restart,
    onPick: (/** @type {number} */ position) => transport.jump(position - 1),
  };
  const lanes = Object.entries(choices).map(
    ([label, choice]) => new Lane(label, puzzle, catalogue, choice, listeners),
  );
  /** @type {Transport} */
  const transport = new Transport((step) => {
    if (step > 0) spoiler.reveal();
    for (const lane of lanes) lane.show(step + 1);
  });
  const comparison = new Comparison(puzzle, () => lanes.map((lane) => lane.picker.method));

  function restart() {
    memory.write(choices);
    const isReady = lanes.every((lane) => !lane.isLoading);
    transport.reset(isReady ? lanes.map((lane) => Math.max(0, lane.length - 1)) : []);
  }

  const sides = el(
    "div",
    { class: "lanes", onchange: () => comparison.clear() },
    ...lanes.map((lane) => lane.element),
  );
  fill(
    root,
    el(
      "div",
      { class: "heading" },
      el("h1", {}, "Watch the algorithms"),
      el("p", { class: "muted" }, puzzleName(puzzle)),
    ),
    el(
      "div",
      { class: "stack watch" },
      spoiler.warning(),
      el("div", { class: "stack" }, transport.element, sides, el("p", { class: "muted" }, LEGEND)),
      comparison.element,
    ),
  );
  for (const lane of lanes) lane.load();
  return () => {
    for (const lane of lanes) lane.abort();
    transport.pause();
    comparison.clear();
  };
}
