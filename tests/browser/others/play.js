// Takes a hint, finishes a game and saves the PDF, on the static site in Firefox and WebKit.
// Usage: node tests/browser/others/play.js SITE [firefox | webkit]
// It needs Debian's firefox-esr, webkit2gtk-driver and xvfb. SCREENSHOTS may name a folder.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serveFiles } from "../host.js";
import { THREE, THREE_SOLVED } from "../puzzles.js";
import { firefox, until, webkit } from "./drivers.js";

const DRIVERS = { firefox, webkit };

/** Waits for an element with this text in it. */
const find = (browser, selector, text = "") =>
  until(`${selector} ${text}`, () =>
    browser.run(`return [...document.querySelectorAll(${JSON.stringify(selector)})]
      .find((element) => element.textContent.includes(${JSON.stringify(text)}))`),
  );

const click = async (browser, ...what) => browser.click(await find(browser, ...what));

function type(browser, value) {
  const actions = ["keyDown", "keyUp"].map((type) => ({ type, value }));
  return browser.act([{ type: "key", id: "keyboard", actions }]);
}

/** WebKit's test browser would ask where to save, so there the file is read from its link. */
async function savedPdf(browser) {
  await click(browser, "nav a", "Take away");
  if (!browser.downloads) {
    await browser.run(`
      HTMLAnchorElement.prototype.click = () => {};
      URL.createObjectURL = (file) => void file.text().then((text) => (window.saved = text));`);
  }
  await click(browser, "button", "Download PDF");
  return until("the PDF", async () => {
    const text = browser.downloads
      ? readFileSync(join(browser.downloads, readdirSync(browser.downloads)[0]), "latin1")
      : await browser.run("return window.saved");
    return text.includes("%%EOF") && text;
  });
}

async function play(name, browser, host) {
  const say = (text) => console.log(`${name} ${browser.version}: ${text}`);
  await browser.go(host.url);
  await find(browser, '.cell[aria-label^="Row 1, column 1,"]');
  say("a first puzzle is made");

  await browser.go(`${host.url}#puzzle=1.${Buffer.from(THREE).toString("base64url")}`);
  await find(browser, "h1", "3×3");
  await click(browser, "button", "Hint");
  await find(browser, "#view", "Look at");
  if (process.env.SCREENSHOTS) {
    await browser.run(`const frame = () => new Promise(requestAnimationFrame);
      return frame().then(frame).then(frame);`);
    const png = await browser.screenshot();
    writeFileSync(join(process.env.SCREENSHOTS, `${name}.png`), png, "base64");
  }
  say("a link opens, and a hint is given");

  for (const [index, digit] of THREE_SOLVED.entries()) {
    const place = `Row ${Math.floor(index / 3) + 1}, column ${(index % 3) + 1},`;
    await click(browser, `.cell[aria-label^="${place}"]`);
    await type(browser, digit);
  }
  await find(browser, "#view", "Solved");
  say("the game is solved");

  await until("the offline copy", () => browser.run("return !!navigator.serviceWorker.controller"));
  await host.stop();
  await browser.go(`${host.url}?offline`);
  await find(browser, "h1", "3×3");
  assert.match(await savedPdf(browser), /^%PDF-/);
  say("with the host gone, the page opens and makes a PDF");
}

const [site, ...chosen] = process.argv.slice(2);
assert.ok(site, "give the folder that web/build wrote");
for (const name of chosen.length > 0 ? chosen : Object.keys(DRIVERS)) {
  assert.ok(name in DRIVERS, `${name} is not firefox or webkit`);
  const home = mkdtempSync(join(tmpdir(), "cagework-"));
  const host = await serveFiles(site);
  const browser = await DRIVERS[name](home);
  try {
    await play(name, browser, host);
  } finally {
    browser.stop();
    await host.stop();
    rmSync(home, { recursive: true, maxRetries: 10 });
  }
}
