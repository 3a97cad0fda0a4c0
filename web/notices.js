// Messages above the view, which stay until they are dismissed or withdrawn. Over a game on a phone,
// one that only informs fades out by itself: see play.css.

import { button, el, note } from "./dom.js";

/** @type {Map<string, HTMLElement>} */
const shown = new Map();

/** Shows a message in place of any earlier one on the same topic.
 * @param {string} topic @param {Parameters<typeof note>[0]} kind @param {string} text */
export function notify(topic, kind, text) {
  withdraw(topic);
  const close = button("✕", () => withdraw(topic), { "aria-label": "Dismiss" });
  const notice = el("div", {}, note(kind, text), close);
  notice.addEventListener("animationend", () => withdraw(topic));
  shown.set(topic, notice);
  document.getElementById("notices")?.append(notice);
}

/** @param {string} topic */
export function withdraw(topic) {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

/** Shows good news for a moment. Unlike a notice it moves nothing, so it may come at any time.
 * @param {string} text */
export function flash(text) {
  const news = note("good", text);
  news.classList.add("news");
  news.addEventListener("animationend", () => news.remove());
  document.querySelector("footer")?.append(news);
}
