// Keeps the whole site in a cache, so that it works offline.
//
// Each version has a folder and a cache of its own, and a version's page names only files in its
// folder. So versions cannot mix. A new one is used from the first visit after all of it has
// arrived, and an old one stays in its cache for as long as a tab may be showing it.

// `web/build` fills these in.
const FOLDER = "@FOLDER@";
const LISTING = "@FILES@".trim().split(" ");

/** Each file's SHA-256. */
const HASHES = new Map(LISTING.map((item) => /** @type {[string, string]} */ (item.split("="))));

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
/** Other sites on this origin have caches too. */
const PREFIX = `cagework ${scope} `;
const CACHE = PREFIX + FOLDER;
/** A copy of this version's index.html. The host's may be older or newer. */
const PAGE = `${FOLDER}/page.txt`;

/** A host may answer with status 200 for a file that is half written, or missing.
 * @param {Response} response @param {string} file */
async function isIntact(response, file) {
  const hash = await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer());
  const hex = Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, "0"));
  return response.ok && hex.join("") === HASHES.get(file);
}

/** @param {Cache} cache @param {string} file */
async function keep(cache, file) {
  if (await cache.match(file, { ignoreVary: true })) return;
  // The browser's own cache may hold a bad copy.
  for (const mode of /** @type {const} */ (["default", "reload"])) {
    const response = await fetch(file, { cache: mode });
    if (await isIntact(response, file)) return cache.put(file, response);
  }
  throw new Error(`${file} is missing from the host, or damaged`);
}

/** Keeps all that can be had, so that the next try has less to do. Gives whether this version's folder
 * is whole. The page works without the icons and manifest, which a host may have changed. */
async function fillCache() {
  const cache = await caches.open(CACHE);
  const files = [...HASHES.keys()];
  const results = await Promise.allSettled(files.map((file) => keep(cache, file)));
  for (const result of results) if (result.status === "rejected") console.warn(result.reason);
  return files.every((file, at) => results[at].status === "fulfilled" || !file.startsWith(FOLDER));
}

async function install() {
  if (!(await fillCache())) throw new Error("Some files have not arrived");
  await worker.skipWaiting();
}

/** @param {Request} request */
async function page(request) {
  const kept = await caches.match(PAGE, { cacheName: CACHE });
  if (!kept) return fetch(request);
  return new Response(await kept.blob(), { headers: { "content-type": "text/html" } });
}

/** This version's cache comes first, for the files that are outside the folders.
 * @param {Request} request */
const file = async (request) =>
  (await caches.match(request, { cacheName: CACHE, ignoreVary: true })) ??
  (await caches.match(request, { ignoreVary: true })) ??
  fetch(request);

/** Runs when a tab has opened this version. With no other tab, no other version is needed. */
async function tidy() {
  const names = await caches.keys();
  const tabs = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const { installing, waiting } = worker.registration;
  if (tabs.filter(({ url }) => url.startsWith(scope)).length > 1 || installing || waiting) return;
  const others = names.filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => {
  const tidied = event.data === `${scope}${FOLDER}/` ? tidy() : Promise.resolve();
  // Filling again costs nothing, unless the browser has emptied the cache.
  const isWhole = tidied.then(fillCache);
  event.waitUntil(isWhole.then((answer) => event.ports[0]?.postMessage(answer)));
});
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  // The host may have other things beside the site, which are left alone.
  const [path] = request.url.slice(scope.length).split(/[?#]/);
  if (path === "" || path === "index.html") event.respondWith(page(request));
  else if (HASHES.has(path) || /^cagework-[0-9a-f]{16}\//.test(path)) {
    event.respondWith(file(request));
  }
});
