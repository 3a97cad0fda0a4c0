// Keeps the whole site in a cache, so that it works offline.
//
// Each version has a folder and a cache of its own, and a version's page names only files in its
// folder. So versions cannot mix. A new one is used from the first visit after all of it has
// arrived, and an old one stays in its cache for as long as a tab may be showing it.

// `web/build` fills these in.
const FOLDER = "@FOLDER@";
const FILES = "@FILES@".split(" ");

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
/** Other sites on this origin have caches too. */
const PREFIX = `cagework ${scope} `;
const CACHE = PREFIX + FOLDER;
/** A copy of this version's index.html. The host's may be older or newer. */
const PAGE = `${FOLDER}/page.txt`;

/** Some hosts answer for a missing file with a page, and no error. @param {Response} response */
const isFile = ({ ok, headers }) => ok && !headers.get("content-type")?.startsWith("text/html");

/** @param {Cache} cache @param {string} file */
async function keep(cache, file) {
  if (await cache.match(file)) return;
  let response = await fetch(file);
  if (!isFile(response)) response = await fetch(file, { cache: "reload" });
  if (!isFile(response)) throw new Error(`${file} is missing from the host`);
  await cache.put(file, response);
}

async function install() {
  const cache = await caches.open(CACHE);
  await Promise.all(FILES.map((file) => keep(cache, file)));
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
  // Installing again costs nothing, unless the browser has emptied the cache.
  if (event.data === `${scope}${FOLDER}/`) event.waitUntil(tidy().then(install));
});
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  // The host may have other things beside the site, which are left alone.
  const [path] = request.url.slice(scope.length).split(/[?#]/);
  if (path === "" || path === "index.html") event.respondWith(page(request));
  else if (FILES.includes(path) || /^cagework-[0-9a-f]{16}\//.test(path)) {
    event.respondWith(file(request));
  }
});
