// Runs the page and headless Chromium for the tests of one file. The page is the static site in
// the folder CAGEWORK_SITE if that is set, and otherwise `cagework serve`.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, before, test } from "node:test";
import { chromium } from "playwright-core";
import { serveFiles } from "./host.js";

export { ENGINE_DOWN, ask, breakEngine, holdEngine } from "./engine.js";

const PATIENCE_MS = 30_000;
export const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true };
export const SMALL_PHONE = { ...PHONE, viewport: { width: 375, height: 667 } };
export const TINY_PHONE = { ...PHONE, viewport: { width: 360, height: 640 } };
export const DESKTOP = { viewport: { width: 1200, height: 800 } };

/** The text of a file in puzzles/. */
export const sample = (name) =>
  readFileSync(new URL(`../../puzzles/${name}`, import.meta.url), "utf8");

/** Starts whatever serves the page, and gives its address and a way to stop it. */
export const startServer = (port = 0) =>
  process.env.CAGEWORK_SITE ? serveFiles(process.env.CAGEWORK_SITE, { port }) : startBinary(port);

/** Starts the binary named by CAGEWORK. */
export async function startBinary(port = 0) {
  assert.ok(process.env.CAGEWORK, "CAGEWORK must name the binary; tests/browser/run sets it");
  const child = spawn(process.env.CAGEWORK, ["serve", "--port", String(port)]);
  const exited = once(child, "exit");
  let output = "";
  const url = await new Promise((resolve, reject) => {
    child.stderr.on("data", (chunk) => (output += chunk));
    child.stdout.on("data", (chunk) => {
      const address = /http:\/\/[\d.]+:\d+/.exec(chunk);
      if (address) resolve(`${address[0]}/`);
    });
    exited.then(() => reject(new Error(`the server ended: ${output}`)), reject);
  });
  async function stop() {
    child.kill();
    await exited;
  }
  return { url, stop };
}

/** Starts the browser named by CHROMIUM, or else one on PATH. The headless shell is the quicker. */
export function startBrowser() {
  const onPath = ["chromium-headless-shell", "chromium"].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(executablePath, "chromium is not on PATH, and CHROMIUM is not set");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Gives a `test` whose body gets a page with empty storage and the server's address. A script
 * error, a breach of the content security policy or a request to elsewhere fails the test. */
export function browserTests() {
  let server, browser;
  before(async () => {
    server = await startServer();
    browser = await startBrowser();
  });
  after(() => Promise.all([browser?.close(), server?.stop()]));
  return (name, body, device = DESKTOP) =>
    test(name, async () => {
      // A service worker would download the whole site for each test, and hide it from `route`.
      const context = await browser.newContext({ serviceWorkers: "block", ...device });
      context.setDefaultTimeout(PATIENCE_MS);
      const faults = [];
      context.on("weberror", (event) => faults.push(event.error().stack));
      context.on(
        "console",
        (line) => /Content.Security.Policy/i.test(line.text()) && faults.push(line.text()),
      );
      context.on("request", (sent) => {
        const { hostname } = new URL(sent.url().replace(/^blob:/, ""));
        if (hostname !== "127.0.0.1") faults.push(sent.url());
      });
      try {
        await body(await context.newPage(), server.url);
      } finally {
        await context.close();
        assert.deepEqual(faults, []);
      }
    });
}

/** The link that opens a puzzle's text. */
export const linkFor = (url, text) => `${url}#puzzle=1.${Buffer.from(text).toString("base64url")}`;

/** Opens a puzzle in Play. */
export async function openPuzzle(page, url, text) {
  await page.goto(linkFor(url, text));
  await page.waitForURL(/#play$/);
  await page.getByRole("grid").waitFor();
}

/** Reads a puzzle's text into Enter. */
export async function read(page, url, text) {
  await page.goto(`${url}#enter`);
  await page.getByLabel("Puzzle text").fill(text);
  await press(page, "Read it");
}

export const openTab = (page, name) => page.getByRole("link", { name }).click();

/** Waits until a tap is no longer taken for the second of a double tap. Playwright would wait by
 * itself, but it scrolls the page meanwhile. */
export const pause = (page) => page.locator(".tap-shield").waitFor({ state: "detached" });

export async function press(page, name) {
  await pause(page);
  await page.getByRole("button", { name, exact: true }).click();
}

export const sees = (page, text) => page.getByText(text).first().waitFor();

/** A cell, by row and column from 0. */
export const cell = (page, row, column) =>
  page.locator(`.cell[aria-label^="Row ${row + 1}, column ${column + 1},"]`);

/** Clicks a cell and types. */
export async function write(page, row, column, keys) {
  await cell(page, row, column).click();
  await page.keyboard.type(keys);
}

/** Waits until a function's result is as expected. */
export async function expect(observe, expected) {
  for (const end = Date.now() + PATIENCE_MS; ;) {
    try {
      return assert.deepEqual(await observe(), expected);
    } catch (error) {
      if (Date.now() > end) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

/** Waits until the elements of a selector have these texts. */
export const shows = (page, selector, texts) =>
  expect(() => page.locator(selector).allTextContents(), texts);

/** Waits until each selector's first element is wholly on screen. */
export function onScreen(page, ...selectors) {
  const isOff = (element) => {
    const { top, bottom, height } = element.getBoundingClientRect();
    return height === 0 || top < -1 || bottom > innerHeight + 1;
  };
  async function offScreen() {
    const off = await Promise.all(
      selectors.map((selector) => page.locator(selector).first().evaluate(isOff)),
    );
    return selectors.filter((_, index) => off[index]);
  }
  return expect(offScreen, []);
}

/** Clicks a button, and gives the name and bytes of the file that it saves. */
export async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}
