import { browserTests, openPuzzle, sees, shows } from "./harness.js";
import { takeTheClock, typeGrid } from "./playing.js";
import { THREE, THREE_SOLVED } from "./puzzles.js";

const test = browserTests();

test("a finish is recognised, and stops the clock, after the server has gone", async (page, url) => {
  const pass = await takeTheClock(page);
  await Promise.all([page.waitForResponse("**/api/solve"), openPuzzle(page, url, THREE)]);
  await page.route("**/api/*", (route) => route.abort());
  await pass(7);
  await typeGrid(page, THREE_SOLVED);
  await sees(page, "Solved in 0:07");
  await pass(5);
  await shows(page, ".clock", ["0:07"]);
});

test("a full grid that cannot be checked holds the clock until the server is back", async (page, url) => {
  const pass = await takeTheClock(page);
  await page.route(/api\/(check|solve)/, (route) => route.abort());
  await openPuzzle(page, url, THREE);
  await pass(7);
  await typeGrid(page, THREE_SOLVED);
  await sees(page, "The clock is stopped until the grid can be checked");
  await pass(60);
  await page.unrouteAll();
  await sees(page, "Solved in 0:07");
});
