// A modal dialog with a title and a way out.

import { button, el } from "./dom.js";

/** It is removed when it closes. @param {HTMLElement} root @param {string} title @param {HTMLElement} body */
export function showDialog(root, title, body) {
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
