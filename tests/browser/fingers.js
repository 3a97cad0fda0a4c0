// Touches that Playwright lacks: strokes of one finger or several.

/** Puts a finger on each point of the first list, moves them through the other lists, and lifts them. */
export async function stroke(page, ...moments) {
  const session = await page.context().newCDPSession(page);
  const send = (type, points) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: points.map(({ x, y }, id) => ({ x, y, id })),
    });
  const [first, ...rest] = moments;
  for (let down = 1; down <= first.length; down++) await send("touchStart", first.slice(0, down));
  for (const points of rest) await send("touchMove", points);
  await send("touchEnd", []);
  await session.detach();
}

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Two fingers, level with each other, about a point. */
export const twoFingers = ({ x, y }, apart) => [
  { x: x - apart / 2, y },
  { x: x + apart / 2, y },
];

/** Makes the page take any two taps for a double tap, however slow the machine, until the function
 * that this gives is called. It holds back the timer of web/taps.js. */
export async function holdTheMoment(page) {
  await page.evaluate(() => {
    const start = setTimeout;
    let end = () => {};
    window.setTimeout = (act, ms) => (ms === 500 ? void (end = act) : start(act, ms));
    window.endTheMoment = () => ((window.setTimeout = start), end());
  });
  return () => page.evaluate(() => window.endTheMoment());
}

/** Taps an element, and then the same spot, whatever is there by then. `between` is awaited first. */
export async function doubleTap(locator, between = () => {}) {
  const page = locator.page();
  await locator.tap({ trial: true });
  const { x, y } = await middleOf(locator);
  const endTheMoment = await holdTheMoment(page);
  await page.touchscreen.tap(x, y);
  await between();
  await page.touchscreen.tap(x + 2, y + 2);
  await endTheMoment();
}
