// The drafts that were set aside, and those of other tabs and earlier visits.

import { button, counted, el, fill, row, whenText } from "../../dom.js";
import { cellName, clueText, puzzleName } from "../../puzzle.js";
import { unfinishedCells } from "./draft.js";
import { deleteDraft, onDraftsChange, otherDrafts } from "./saved-drafts.js";

/** @import {Draft} from "../../puzzle.js" */
/** @import {Editor} from "./editor.js" */
/** @import {SavedDraft} from "./saved-drafts.js" */

const CLUES_SHOWN = 3;

/** Such as `12× at r1c1`. @param {Draft} draft */
const cluesOf = ({ cages }) =>
  cages.map((cage) => `${clueText(cage) || "A cage"} at ${cellName(cage.cells[0])}`);

/** For each draft, a few clues that tell it apart: those that the fewest others have.
 * @param {Draft[]} drafts */
function tellingClues(drafts) {
  const clues = drafts.map(cluesOf);
  const counts = new Map();
  for (const clue of clues.flat()) counts.set(clue, (counts.get(clue) ?? 0) + 1);
  return clues.map((own) =>
    own
      .sort((a, b) => counts.get(a) - counts.get(b))
      .slice(0, CLUES_SHOWN)
      .join(", "),
  );
}

/** @param {SavedDraft} saved */
function stateText({ draft, changed }) {
  const left = unfinishedCells(draft).length;
  const progress = left > 0 ? `${counted(left, "cell")} to go` : "Complete";
  return [draft.scan && "From a picture", progress, changed && whenText(changed)]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Editor} editor @param {AbortSignal} unmounted */
export function createDraftList(editor, unmounted) {
  const summary = el("summary");
  const list = el("ul", { class: "games" });
  const element = el("details", {}, summary, list);

  /** @param {SavedDraft} saved @param {string} clues */
  function item(saved, clues) {
    const resume = () => editor.start(saved.draft);
    const remove = () => {
      if (!confirm("Delete this draft?")) return;
      deleteDraft(saved, editor.draft);
      update();
    };
    const title = el("strong", {}, puzzleName(saved.draft));
    return el(
      "li",
      {},
      el("div", {}, title, el("p", {}, clues), el("p", { class: "muted" }, stateText(saved))),
      row(button("Open", resume), button("Delete", remove, { "aria-label": "Delete draft" })),
    );
  }

  function update() {
    const others = otherDrafts(editor.draft);
    element.hidden = others.length === 0;
    fill(summary, counted(others.length, "other draft"));
    const clues = tellingClues([...others.map(({ draft }) => draft), editor.draft]);
    fill(list, ...others.map((saved, index) => item(saved, clues[index])));
  }

  onDraftsChange(update, unmounted);
  update();
  return { element, update };
}
