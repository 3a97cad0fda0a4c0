// Forms that outlive their view, and that name the choices which are out of sight.

import { el } from "./dom.js";
import { TabMemory } from "./tab.js";

/** @import {Child} from "./dom.js" */
/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

/** @param {Control} control @returns {control is HTMLInputElement} */
const isCheckbox = (control) => control.type === "checkbox";

/** Puts controls as they were last left in this tab, and notes each change from now on. A list must
 * have its options. Gives a function to call after a script has changed one.
 * @param {string} form @param {Record<string, Control>} controls */
export function remember(form, controls) {
  /** @type {TabMemory<Record<string, unknown>>} */
  const memory = new TabMemory(`form.${form}`, Boolean);
  const kept = memory.read() ?? {};
  function save() {
    const values = Object.entries(controls).map(([name, control]) => [
      name,
      isCheckbox(control) ? control.checked : control.value,
    ]);
    memory.write(Object.fromEntries(values));
  }
  for (const [name, control] of Object.entries(controls)) {
    const value = kept[name];
    const fits = !("options" in control) || [...control.options].some((o) => o.value === value);
    if (isCheckbox(control) && typeof value === "boolean") control.checked = value;
    else if (typeof value === "string" && fits) control.value = value;
    control.addEventListener("input", save);
  }
  return save;
}

/** Controls that are out of sight until they are asked for. Meanwhile, a line names the choices
 * among them that take effect. Call `update` after a script has changed one.
 * @param {string} title @param {() => Child[]} choices @param {Child[]} children */
export function choicesFold(title, choices, ...children) {
  const chosen = el("span", { class: "chosen" });
  function update() {
    chosen.textContent = choices().filter(Boolean).join(" · ");
  }
  const element = el(
    "details",
    { oninput: update, onchange: update },
    el("summary", {}, el("span", {}, title), chosen),
    el("div", { class: "stack" }, ...children),
  );
  update();
  return { element, update };
}
