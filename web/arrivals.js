// Files and text that are dropped or pasted on any view. Each is read, or the page says why not.

import { notify, withdraw } from "./notices.js";
import { isPicture, pastedPicture } from "./picture-file.js";

/** @import {Services} from "./main.js" */

/** Sends files to the view that reads the first of them. @param {File[]} files @param {Services["go"]} go */
function takeFiles(files, go) {
  const taken = isPicture(files[0]) ? [files[0]] : files.filter((file) => !isPicture(file));
  const left = files.filter((file) => !taken.includes(file)).map(({ name }) => name);
  withdraw("files");
  if (left.length > 0)
    notify("files", "warn", `Not read: ${left.join(", ")}. A picture must come by itself.`);
  if (isPicture(files[0])) go("scan", { file: files[0] });
  else go("enter", { files: taken });
}

/** @param {Services["go"]} go */
export function listenForArrivals(go) {
  /** Whether the page's own words or links are being dragged, which is only ever a slip. */
  let isOwn = false;

  /** Text that is dropped in a box is that box's. @param {DragEvent} event */
  function isForPage({ dataTransfer, target }) {
    const types = dataTransfer?.types ?? [];
    const isInBox = target instanceof Element && target.matches("textarea, input");
    return !isOwn && (types.includes("Files") || (types.includes("text/plain") && !isInBox));
  }

  addEventListener("dragstart", () => (isOwn = true));
  // A drag whose source has left the page has no `dragend`. No pointer moves during a drag.
  for (const type of ["dragend", "pointermove"]) addEventListener(type, () => (isOwn = false));
  addEventListener("dragover", (event) => {
    if (!isForPage(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    if (!event.dataTransfer || !isForPage(event)) return;
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    if (files.length > 0) takeFiles(files, go);
    else go("enter", { text: event.dataTransfer.getData("text/plain") });
  });
  document.addEventListener("paste", (event) => {
    const files = [...(event.clipboardData?.files ?? [])];
    if (!pastedPicture(event) && files.every(isPicture)) return;
    event.preventDefault();
    takeFiles(files, go);
  });
}
