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

/** Scrolls to a panel and its grid. The panel's `--room` becomes the height that it can have while
 * the top of the grid is on screen. @param {HTMLElement} panel */
export function showWithGrid(panel) {
  const stage = panel.closest(".split")?.querySelector(".stage");
  if (!stage) return;
  const above = panel.getBoundingClientRect().top - stage.getBoundingClientRect().top;
  panel.style.setProperty("--room", `${Math.floor(innerHeight - above - EDGES_PX)}px`);
  reveal(stage, panel);
}
