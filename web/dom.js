// Building elements. Strings always become text nodes, so nothing is ever read as markup.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Attributes */

/** @param {Child[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));

/** @template {Element} E @param {E} element @param {Attributes} attributes @param {Child[]} children */
function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...present(children));
  return element;
}

/** An HTML element. A function among the attributes is a listener, such as `onclick`.
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag @param {Attributes} [attributes] @param {Child[]} children */
export const el = (tag, attributes = {}, ...children) =>
  build(document.createElement(tag), attributes, children);

/** An SVG element.
 * @template {keyof SVGElementTagNameMap} T
 * @param {T} tag @param {Attributes} [attributes] @param {Child[]} children */
export const svg = (tag, attributes = {}, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** Replaces an element's children. @param {Element} element @param {Child[]} children */
export const fill = (element, ...children) => element.replaceChildren(...present(children));

/** @param {string} label @param {() => unknown} onclick @param {Attributes} [attributes] */
export const button = (label, onclick, attributes = {}) =>
  el("button", { type: "button", onclick, ...attributes }, label);

/** @param {[value: string | number, label: string][]} options
 * @param {string | number} chosen @param {Attributes} [attributes] */
export const select = (options, chosen, attributes = {}) =>
  el(
    "select",
    attributes,
    ...options.map(([value, label]) => el("option", { value, selected: value === chosen }, label)),
  );

/** A control under its label. @param {string} label @param {HTMLElement} control */
export function field(label, control) {
  control.setAttribute("aria-label", label);
  return el("label", { class: "field" }, el("span", {}, label), control);
}

/** A checkbox beside its label. @param {string} label @param {HTMLInputElement} box */
export const tick = (label, box) => el("label", { class: "tick" }, box, label);

/** @param {boolean} checked @param {Attributes} [attributes] */
export const checkbox = (checked, attributes = {}) =>
  el("input", { type: "checkbox", checked, ...attributes });

/** @param {Child[]} children */
export const row = (...children) => el("div", { class: "row" }, ...children);

/** @param {string} title @param {Child[]} children */
export const card = (title, ...children) =>
  el("section", { class: "card" }, el("h2", {}, title), ...children);

/** An unseen input, whose `click` asks for a file.
 * @param {(file: File) => void} onFile @param {Attributes} [attributes] */
export function fileChooser(onFile, attributes = {}) {
  const chooser = el("input", { type: "file", hidden: true, ...attributes });
  chooser.addEventListener("change", () => {
    if (chooser.files?.[0]) onFile(chooser.files[0]);
    chooser.value = "";
  });
  return chooser;
}

/** The value of a `field`'s number box. It throws unless that is whole and in range.
 * @param {HTMLInputElement} box */
export function wholeNumberIn(box) {
  if (Number.isSafeInteger(box.valueAsNumber) && box.validity.valid) return box.valueAsNumber;
  const range = `from ${box.min} ${box.max ? `to ${box.max}` : "up, of at most 15 figures"}`;
  throw new Error(`“${box.getAttribute("aria-label")}” needs a whole number ${range}.`);
}

/** A message with a sign for its kind. @param {"good" | "bad" | "warn" | "info"} kind @param {Child[]} children */
export const note = (kind, ...children) =>
  el("p", { class: `note ${kind}` }, el("span", {}, ...children));

/** `hidden-single` as "Hidden single". @param {string} name */
export const titleOf = (name) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");

/** The engine's messages are written to follow "error: ". @param {string} message */
export const asSentence = (message) =>
  message.charAt(0).toUpperCase() + message.slice(1) + (/[.?!]$/.test(message) ? "" : ".");

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Such as "1 Mar 2027, 14:05". @param {number} time In milliseconds since 1970. */
export const whenText = (time) =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** Offers a file for saving. @param {Blob} blob @param {string} name */
export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  // The browser may still be reading it while it asks where to save.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
