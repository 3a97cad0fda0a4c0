// Loading a part of the page that may be out of reach.

/** @type {Set<string>} */
const failed = new Set();

/** A browser remembers a failed import until the page is reloaded. So a second try reloads, but
 * only once the page can be fetched: the browser's own error page would be a dead end.
 * @template M @param {string} name @param {() => Promise<M>} load @returns {Promise<M>} */
export async function loadModule(name, load) {
  try {
    return await load();
  } catch (cause) {
    const page = failed.has(name) && (await fetch(location.pathname).catch(() => undefined));
    if (page && page.ok) location.reload();
    failed.add(name);
    throw new Error(
      "This part of the page could not be loaded. The connection or the server may be down.",
      { cause },
    );
  }
}
