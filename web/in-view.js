// Keeping words on screen together with the grid that they are about.

/** Twice the `scroll-padding` of the page. */
const EDGES_PX = 12;

/** Whether play.css lays the game out for a phone. */
export const isHandheld = () => matchMedia("(max-width: 50rem), (max-height: 30rem)").matches;

/** Scrolls no further than it takes to show each in turn. If they do not all fit, the later ones win.
 * @param {(Element | null | undefined)[]} elements */
export function reveal(...elements) {
  for (const element of elements) element?.scrollIntoView({ block: "nearest" });
}

/** @param {HTMLElement} panel */
const stageOf = (panel) => panel.closest(".split")?.querySelector(".stage");

/** Sets a panel's `--room` to the height that it can have while the top of the grid is on screen.
 * @param {HTMLElement} panel */
export function fitWithGrid(panel) {
  const stage = stageOf(panel);
  if (!stage) return;
  const above = panel.getBoundingClientRect().top - stage.getBoundingClientRect().top;
  panel.style.setProperty("--room", `${Math.floor(innerHeight - above - EDGES_PX)}px`);
}

/** @param {HTMLElement} panel */
export function showWithGrid(panel) {
  fitWithGrid(panel);
  reveal(stageOf(panel), panel);
}
