// Starts the service worker, once its downloads cannot delay the first screen. It tries until the
// whole site is kept, and says how far it is.

import { about } from "../api.js";
import { flash, notify } from "../notices.js";

const VERSION_FOLDER = new URL("../", import.meta.url).href;
const READY = "Ready to use offline.";
const FIRST_WAIT_MS = 2000;
const LONGEST_WAIT_MS = 600_000;
/** A browser may end a worker before it answers. */
const ANSWER_MS = 60_000;

/** @param {string} text */
function say(text) {
  const status = document.getElementById("offline");
  if (status && status.textContent !== text) status.textContent = text;
}

/** Every view has a button, and the wait for a first puzzle has none. @returns {Promise<void>} */
const firstScreen = () =>
  new Promise((resolve) => {
    const look = () => {
      if (!document.querySelector("#view button")) return;
      observer.disconnect();
      resolve();
    };
    const observer = new MutationObserver(look);
    observer.observe(document.body, { childList: true, subtree: true });
    look();
  });

/** A notice moves the grid, so it waits until the view changes. */
function announceUpdate() {
  const announce = () => notify("update", "info", "A new version is ready. Reload to use it.");
  addEventListener("hashchange", announce, { once: true });
}

/** Waits until a worker is in charge, or has failed. @param {ServiceWorker | null} worker */
async function settled(worker) {
  while (worker && worker.state !== "activated" && worker.state !== "redundant") {
    await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
  }
}

/** Has the worker fetch whatever it lacks, and gives whether it then has every file.
 * @param {ServiceWorker} worker @returns {Promise<boolean>} */
const isWhole = (worker) =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data);
    setTimeout(() => resolve(false), ANSWER_MS);
    worker.postMessage(VERSION_FOLDER, [port2]);
  });

/** Waits this long, or until the connection or the player comes back. @param {number} ms */
async function pause(ms) {
  const ended = new AbortController();
  await new Promise((resolve) => {
    setTimeout(resolve, ms);
    onReturn(() => resolve(true), ended.signal);
  });
  ended.abort();
}

/** @param {() => void} listener @param {AbortSignal} [signal] */
function onReturn(listener, signal) {
  addEventListener("online", listener, { signal });
  document.addEventListener("visibilitychange", () => document.hidden || listener(), { signal });
}

/** Tries until the whole site is kept. @param {ServiceWorkerContainer} workers */
async function download(workers) {
  for (let wait = FIRST_WAIT_MS; ; ) {
    const registration = await workers
      .register("service-worker.js", { updateViaCache: "none" })
      .catch(() => undefined);
    if (registration) {
      await settled(registration.active ?? registration.installing ?? registration.waiting);
      if (registration.active && (await isWhole(registration.active))) return registration;
    }
    say("Not ready to use offline yet. The page keeps trying.");
    await pause(wait);
    // Asking a host that is out of reach costs nothing. Fetching a damaged file again does.
    wait = registration ? Math.min(2 * wait, LONGEST_WAIT_MS) : FIRST_WAIT_MS;
  }
}

/** @param {ServiceWorkerContainer} workers */
async function keepOffline(workers) {
  let isControlled = workers.controller !== null;
  const isNews = !isControlled;
  workers.addEventListener("controllerchange", () => {
    if (isControlled) announceUpdate();
    isControlled = true;
  });
  if (isNews) say("Downloading the rest of the page, for use offline…");
  await Promise.all([firstScreen(), engine]);
  const registration = await download(workers);
  say(READY);
  if (isNews) flash(READY);
  // An installed page may stay open for weeks. With no connection, it looks again next time.
  onReturn(() => registration.update().catch(() => {}));
}

// The engine is the largest download, so it starts now. A view that needs it reports a failure.
const engine = about().catch(() => {});

// Browsers allow a service worker only over HTTPS or on localhost. The page works without one.
if ("serviceWorker" in navigator) keepOffline(navigator.serviceWorker);
else say("This page cannot be kept for use offline. That needs HTTPS, and a browser that allows it.");
