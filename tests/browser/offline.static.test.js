import assert from "node:assert/strict";
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  DESKTOP,
  ask,
  browserTests,
  downloaded,
  expect,
  openPuzzle,
  openTab,
  sees,
  shows,
  write,
} from "./harness.js";
import { serveFiles } from "./host.js";
import { giveFile } from "./pictures.js";
import { THREE } from "./puzzles.js";
import { SITE, build, emptyFolder, versionOf } from "./site.js";

const test = browserTests();
const KEPT = { ...DESKTOP, serviceWorkers: "allow" };

const isKept = (page) => shows(page, "#offline", ["Ready to use offline."]);
const isLarger = (name) => name.endsWith("cagework-print.wasm");

const cachedVersions = (page) =>
  page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").at(-1)));

/** The versions that the page has had files from. */
const usedVersions = (page) =>
  page.evaluate(() => {
    const names = performance.getEntriesByType("resource").map(({ name }) => name);
    return [...new Set(names.join().match(/cagework-[0-9a-f]{16}/g))];
  });

/** Looks for a new version, and gives the state that its service worker ends in. */
const update = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const found = new Promise((resolve) => (registration.onupdatefound = resolve));
    await Promise.all([registration.update(), registration.installing ?? found]);
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (!["activated", "redundant"].includes(worker.state)) {
      await new Promise((resolve) => (worker.onstatechange = resolve));
    }
    return worker.state;
  });

async function savesPdf(page) {
  await openTab(page, "Take away");
  const { name, bytes } = await downloaded(page, "Download PDF");
  assert.equal(bytes.toString("latin1", 0, 5), "%PDF-");
  return { name, mimeType: "application/pdf", buffer: bytes };
}

test(
  "after one visit, every view, the PDF and its scan work with the host gone",
  async (page) => {
    const host = await serveFiles(SITE, { headers: { "cache-control": "no-store" } });
    try {
      await page.goto(host.url);
      await isKept(page);
    } finally {
      await host.stop();
    }
    const later = await page.context().newPage();
    await page.close();
    await openPuzzle(later, `${host.url}?from=a-friend`, THREE);
    await write(later, 0, 0, "1");
    await shows(later, ".digit", ["1"]);
    assert.equal((await ask(later, "generate", { size: 4, level: "easy" })).level, "easy");
    await openTab(later, "Explain");
    await later.getByRole("slider").first().waitFor();
    await openTab(later, "Watch");
    await sees(later, /^Step \d+ of [1-9]/);
    await openTab(later, "Enter");
    await later.getByLabel("Puzzle text").waitFor();
    const pdf = await savesPdf(later);
    await openTab(later, "Scan");
    await giveFile(later, pdf);
    await sees(later, "exactly one solution");
  },
  KEPT,
);

/** Visits a host that has a fault until the page has noticed it. The page must then work without the host. */
async function outlasts(page, fault) {
  let isFaulty = true;
  const host = await serveFiles(SITE, {
    headers: { "cache-control": "max-age=3600" },
    alter: (name, bytes) => (isFaulty ? fault(name, bytes) : bytes),
  });
  try {
    await openPuzzle(page, host.url, THREE);
    await sees(page, "Not ready to use offline yet");
    isFaulty = false;
    await isKept(page);
  } finally {
    await host.stop();
  }
  const session = await page.context().newCDPSession(page);
  await session.send("Network.clearBrowserCache");
  await page.reload();
  await savesPdf(page);
  await isKept(page);
}

test(
  "a download that the network cut goes on by itself, and the page says when it is ready",
  (page) => {
    let isCut = false;
    return outlasts(page, (name, bytes) => {
      isCut ||= isLarger(name);
      return isCut ? undefined : bytes;
    });
  },
  KEPT,
);

test(
  "a half-written file is not kept, though the host sends it as whole",
  (page) => outlasts(page, (name, bytes) => (isLarger(name) ? bytes.subarray(0, 9999) : bytes)),
  KEPT,
);

test(
  "a new version takes over once it is whole, and an open tab keeps all of the old one",
  async (page) => {
    const folder = emptyFolder();
    build(folder, "old");
    const old = versionOf(folder);
    const host = await serveFiles(folder, { headers: { "cache-control": "max-age=3600" } });
    try {
      await openPuzzle(page, host.url, THREE);
      await write(page, 0, 0, "1");
      await isKept(page);

      build(folder, "new");
      const fresh = versionOf(folder);
      rmSync(join(folder, old), { recursive: true });
      const late = join(folder, fresh, "views", "take.js");
      renameSync(late, `${late}.part`);
      assert.equal(await update(page), "redundant");
      renameSync(`${late}.part`, late);
      assert.equal(await update(page), "activated");

      const second = await page.context().newPage();
      await second.goto(host.url);
      await shows(second, ".digit", ["1"]);
      assert.deepEqual(await usedVersions(second), [fresh]);

      await page.bringToFront();
      await savesPdf(page);
      await sees(page, "A new version is ready");
      assert.deepEqual(await usedVersions(page), [old]);
      assert.deepEqual(await cachedVersions(page), [old, fresh]);

      await page.close();
      await second.reload();
      await expect(() => cachedVersions(second), [fresh]);
    } finally {
      await host.stop();
    }
  },
  KEPT,
);

test("the manifest names this site, and icons of the sizes that it says", async (page, url) => {
  await page.goto(url);
  const session = await page.context().newCDPSession(page);
  const { errors, data, manifest } = await session.send("Page.getAppManifest");
  assert.deepEqual([errors, manifest.startUrl, manifest.scope], [[], url, url]);
  const { icons, display } = JSON.parse(data);
  assert.equal(display, "standalone");
  for (const { src, sizes } of icons) {
    const png = await (await page.request.get(url + src)).body();
    assert.equal(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`, sizes);
  }
  assert.deepEqual([...new Set(icons.map(({ sizes }) => sizes))], ["192x192", "512x512"]);
});
