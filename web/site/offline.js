// Starts the service worker, once its downloads cannot delay the first screen.

import { about } from "../api.js";
import { notify } from "../notices.js";

const VERSION_FOLDER = new URL("../", import.meta.url).href;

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

/** @param {ServiceWorkerContainer} workers */
async function keepOffline(workers) {
  let isControlled = workers.controller !== null;
  workers.addEventListener("controllerchange", () => {
    if (isControlled) announceUpdate();
    isControlled = true;
  });
  await Promise.all([firstScreen(), engine]);
  await workers.register("service-worker.js", { updateViaCache: "none" });
  const registration = await workers.ready;
  registration.active?.postMessage(VERSION_FOLDER);
  // An installed page may stay open for weeks. With no connection, it looks again next time.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch(() => {});
  });
}

// The engine is the largest download, so it starts now. A view that needs it reports a failure.
const engine = about().catch(() => {});

// Browsers allow a service worker only over HTTPS or on localhost. The page works without one.
if ("serviceWorker" in navigator) {
  keepOffline(navigator.serviceWorker).catch((error) => console.warn("Not kept offline:", error));
}
