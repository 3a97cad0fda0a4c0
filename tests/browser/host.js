// A plain static host: files under a sub-path, with no special headers and no type for WebAssembly.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const SUB_PATH = "/some/where/";
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** Serves a folder on loopback. `headers` are added to each file's, and `sent` lists the files.
 * `alter(name, bytes)` gives the bytes to send instead, or nothing to cut the connection. */
export async function serveFiles(folder, options = {}) {
  const { port = 0, headers = {}, types = {}, alter = (_, bytes) => bytes } = options;
  const sent = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const name = pathname.slice(SUB_PATH.length) || "index.html";
    const bytes =
      pathname.startsWith(SUB_PATH) && (await readFile(join(folder, name)).catch(() => null));
    if (!bytes) return response.writeHead(404).end();
    const body = alter(name, bytes);
    if (!body) return response.destroy();
    sent.push(name);
    const type = { ...TYPES, ...types }[extname(name)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, ...headers }).end(body);
  });
  await once(server.listen(Number(port), "127.0.0.1"), "listening");
  function stop() {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    return closed;
  }
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, stop, sent };
}
