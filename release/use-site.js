// Uses the static site in the folder CAGEWORK_SITE, served from a sub-path. release/check runs it.
// Usage: node use-site.js VERSION PHOTO

import assert from "node:assert/strict";
import { argv } from "node:process";
import { ask, browserTests, openTab, press, sees } from "../tests/browser/harness.js";
import { giveFile } from "../tests/browser/pictures.js";

const [version, photo] = argv.slice(2);
const test = browserTests();

test(`the site is version ${version}, and turns a photo into a hint`, async (page, url) => {
  await page.goto(url);
  assert.equal((await ask(page, "about", {})).version, version);
  await openTab(page, "Scan");
  await giveFile(page, photo);
  await press(page, "Get a hint");
  await sees(page, "Hint: where to look");
});
