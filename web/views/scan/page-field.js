// Asking for another page of a PDF.

import { button, el, field } from "../../dom.js";

/** @param {number} page @param {(where: import("./picture.js").Where) => void} read */
export function pageField(page, read) {
  const box = el("input", { type: "number", min: 1, step: 1, required: true, value: page });
  const submit = () => box.reportValidity() && read({ page: box.valueAsNumber });
  box.addEventListener("keydown", ({ key }) => key === "Enter" && submit());
  return el(
    "div",
    { class: "row page-field" },
    field("Page", box),
    button("Read this page", submit),
  );
}
