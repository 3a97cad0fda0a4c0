// The ways to give the page a picture.

import { isStatic } from "../../api.js";
import { button, el, fileChooser, fill, note } from "../../dom.js";
import { reachOf } from "../../reach.js";
import { editor } from "../enter/editor.js";
import { heading } from "./heading.js";

const PURPOSE =
  "Stuck on a puzzle in a paper or an app? Give a photo, a screenshot or a PDF, " +
  "and get a hint that starts from your own digits and pencil marks.";
const ADVICE = "Show the whole grid, as flat and as large as you can.";
/** Older Safari converts a picture to the first of these that it knows. */
const FILE_TYPES = "image/jpeg,image/png,image/*,application/pdf,.heic,.heif";

function whereItGoes() {
  if (isStatic) return "The picture is read on this device, and never leaves it.";
  const place =
    reachOf(location.hostname) === "machine"
      ? "goes only to “cagework serve” on this computer"
      : `is sent over the network to “cagework serve” at ${location.hostname}`;
  return `The picture ${place}, which does not keep it.`;
}

/** A phone has no keys to paste with. @param {(file: File) => void} onFile @param {HTMLElement} problem */
async function paste(onFile, problem) {
  try {
    for (const item of await navigator.clipboard.read()) {
      const type = item.types.find((each) => each.startsWith("image/"));
      if (type) return onFile(new File([await item.getType(type)], "The picture", { type }));
    }
    fill(problem, note("bad", "There is no picture on the clipboard."));
  } catch {
    fill(problem, note("bad", "The browser did not let the page see the clipboard."));
  }
}

/** @param {(file: File) => void} onFile @param {() => void} [resume] Shows the last reading. */
export function startScreen(onFile, resume) {
  const camera = fileChooser(onFile, { accept: "image/jpeg,image/*", capture: "environment" });
  const files = fileChooser(onFile, { accept: FILE_TYPES });
  const problem = el("div", { class: "stack", role: "alert" });
  // A desktop's browser would answer the camera's button with its files.
  const hasCamera = matchMedia("(any-pointer: coarse)").matches;
  const ways = el(
    "div",
    { class: "stack ways" },
    hasCamera && button("Take a photo", () => camera.click()),
    button("Choose a picture or PDF", () => files.click()),
    navigator.clipboard && button("Paste a picture", () => paste(onFile, problem)),
  );
  ways.firstElementChild?.classList.add("primary");
  const inEnter = el("a", { href: "#enter" }, "Your last reading is in Enter.");
  const card = el(
    "div",
    { class: "card" },
    el("p", {}, PURPOSE),
    ways,
    problem,
    el("p", { class: "muted" }, !hasCamera && "Or drop a file anywhere on the page. ", ADVICE),
    el("p", { class: "muted" }, whereItGoes()),
    !resume && editor.draft.scan && el("p", { class: "muted" }, inEnter),
    camera,
    files,
  );
  const top = heading("Scan a puzzle", resume && button("Last reading", resume));
  return [el("div", { class: "scan-start" }, top, card)];
}
