// Enter: drawing cages and typing clues, or reading a file, with the verdict at once.

import { el, fill, row } from "../dom.js";
import { isForControl } from "../keys.js";
import { linksIn } from "../link.js";
import { createDraftList } from "./enter/draft-list.js";
import { editor } from "./enter/editor.js";
import { Importer } from "./enter/importer.js";
import { createWorkbench } from "./enter/workbench.js";

/** @import {Shell} from "../main.js" */

/** @param {HTMLElement} root @param {Shell} shell */
export function mount(root, shell) {
  const mounted = new AbortController();
  const drafts = createDraftList(editor, mounted.signal);
  const importer = new Importer(
    // Leafing through a file's puzzles leaves no draft of each.
    (puzzle, all) =>
      all.some((each) => each === editor.draft) ? editor.replace(puzzle) : editor.start(puzzle),
    (file) => shell.go("scan", { file }),
  );
  const { stage, tools, controls, handOver } = createWorkbench(root, shell, mounted.signal, {
    onNewDraft: drafts.update,
    remarks: () => importer.remarks,
  });

  const panel = el(
    "div",
    { class: "stack" },
    ...tools,
    drafts.element,
    ...controls.details,
    importer.element,
  );
  const toolbar = row(controls.size, controls.undo, controls.redo, controls.clear);
  const heading = el("div", { class: "heading" }, el("h1", {}, "Enter a puzzle"), toolbar);
  fill(root, heading, el("div", { class: "split" }, stage, panel));

  /** @param {ClipboardEvent} event */
  function onPaste(event) {
    // The shell has taken any files.
    if (!event.clipboardData || event.defaultPrevented) return;
    const text = event.clipboardData.getData("text");
    // A link is meant as a puzzle, whichever box has the focus.
    if (isForControl(event) && linksIn(text).length === 0) return;
    event.preventDefault();
    importer.readText(text);
  }
  document.addEventListener("paste", onPaste, { signal: mounted.signal });
  if (shell.files) importer.readFiles(shell.files);
  if (shell.text !== undefined) importer.readText(shell.text);

  return () => {
    handOver();
    mounted.abort();
    importer.abort();
  };
}
