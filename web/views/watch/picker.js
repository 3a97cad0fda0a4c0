// Choosing an algorithm and its options.

import { el, field, fill, select, titleOf } from "../../dom.js";
import { choicesFold } from "../../forms.js";

/** @import {Named} from "../../api.js" */
/** @typedef {Named & {options: string[], complete: boolean}} Algorithm */
/** @typedef {{algorithms: Algorithm[], options: Record<string, Named[]>}} Catalogue */
/** @typedef {{name: string, options: Record<string, string>}} Choice */

/** @type {Record<string, string>} */
const LABELS = {
  variables: "Next cell",
  values: "First digit",
  model: "Line constraints",
  patterns: "Pattern",
  cages: "Next cage",
};

export class Picker {
  #catalogue;
  #choice;
  #onChange;
  #summary = el("p", { class: "muted" });
  #options = el("div", { class: "row" });

  /** It keeps `choice` up to date.
   * @param {string} label @param {Catalogue} catalogue @param {Choice} choice @param {() => void} onChange */
  constructor(label, catalogue, choice, onChange) {
    this.#catalogue = catalogue;
    this.#choice = choice;
    this.#onChange = onChange;
    const names = select(catalogue.algorithms.map(({ name }) => [name, name]), choice.name);
    names.addEventListener("change", () => {
      // The heuristics were chosen for the other algorithm, and may be out of sight.
      Object.assign(choice, { name: names.value, options: {} });
      this.#drawOptions();
      more.update();
      onChange();
    });
    const more = choicesFold("Heuristics", () => this.method.split(":").slice(1), this.#summary, this.#options);
    this.element = el("div", { class: "picker" }, field(label, names), more.element);
    this.#drawOptions();
  }

  get algorithm() {
    const { algorithms } = this.#catalogue;
    return algorithms.find(({ name }) => name === this.#choice.name) ?? algorithms[0];
  }

  /** As the command line spells it, such as `gac:variables=mrv`. */
  get method() {
    const { name, options } = this.algorithm;
    const chosen = options.filter((key) => this.#choice.options[key]);
    return [name, ...chosen.map((key) => `${key}=${this.#choice.options[key]}`)].join(":");
  }

  #drawOptions() {
    const { summary, options } = this.algorithm;
    fill(this.#summary, `${summary}.`);
    fill(this.#options, ...options.map((key) => field(LABELS[key] ?? titleOf(key), this.#control(key))));
  }

  /** A list of the option's values, or else a number. @param {string} key */
  #control(key) {
    const value = this.#choice.options[key] ?? "";
    const named = this.#catalogue.options[key];
    const control = named
      ? el("select", {}, el("option", { value: "" }, "default"), ...named.map(({ name, summary }) => el("option", { title: summary, selected: name === value }, name)))
      : el("input", { type: "number", min: 0, step: 1, placeholder: "default", value });
    control.addEventListener("change", () => {
      this.#choice.options[key] = control.value;
      this.#onChange();
    });
    return control;
  }
}
