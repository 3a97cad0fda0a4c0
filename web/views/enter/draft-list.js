// The drafts of other tabs and earlier visits.

import { button, counted, el, fill, row } from "../../dom.js";
import { puzzleName } from "../../puzzle.js";
import { unfinishedCells } from "./draft.js";
import { deleteDraft, onDraftsChange, otherDrafts, setDraftAside } from "./saved-drafts.js";

/** @import {Editor} from "./editor.js" */
/** @import {SavedDraft} from "./saved-drafts.js" */

/** @param {SavedDraft} saved */
function stateText({ draft, changed }) {
  const left = unfinishedCells(draft).length;
  const progress = left > 0 ? `${counted(left, "cell")} to go` : "Complete";
  const when = new Date(changed).toLocaleString("en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  });
  return changed ? `${progress} · ${when}` : progress;
}

/** @param {Editor} editor @param {AbortSignal} unmounted */
export function createDraftList(editor, unmounted) {
  const summary = el("summary");
  const list = el("ul", { class: "games" });
  const element = el("details", {}, summary, list);

  /** @param {SavedDraft} saved */
  function item(saved) {
    const resume = () => {
      setDraftAside();
      editor.replace(saved.draft);
    };
    const remove = () => {
      if (!confirm("Delete this draft?")) return;
      deleteDraft(saved, editor.draft);
      update();
    };
    const title = el("strong", {}, puzzleName(saved.draft));
    return el(
      "li",
      {},
      el("div", {}, title, el("p", { class: "muted" }, stateText(saved))),
      row(button("Open", resume), button("Delete", remove, { "aria-label": "Delete draft" })),
    );
  }

  function update() {
    const others = otherDrafts(editor.draft);
    element.hidden = others.length === 0;
    fill(summary, counted(others.length, "other draft"));
    fill(list, ...others.map(item));
  }

  onDraftsChange(update, unmounted);
  update();
  return { element, update };
}
