// Firefox and WebKit, each behind the same few WebDriver commands.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

const PATIENCE_MS = 120_000;

// A signal would end this process without the "exit" event, which stops the browser.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

/** Gives the first result of `attempt` that is true and no error. */
export async function until(what, attempt) {
  let cause;
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await pause(250)) {
    const result = await attempt().catch((error) => void (cause = error));
    if (result) return result;
  }
  throw new Error(`gave up waiting for ${what}`, { cause });
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a program in a process group of its own, and gives a function that ends the group. */
async function start(program, flags, home) {
  const env = { ...process.env, HOME: home };
  const child = spawn(program, flags, { env, detached: true, stdio: "ignore" });
  await once(child, "spawn");
  const stop = () => process.kill(-child.pid);
  process.once("exit", stop);
  return () => {
    process.off("exit", stop);
    stop();
  };
}

/** Firefox speaks Marionette: each message is its length in bytes, a colon and JSON. */
export async function firefox(home) {
  const [port, profile, downloads] = [await freePort(), join(home, "profile"), join(home, "saved")];
  const preferences = {
    "marionette.port": port,
    "network.dns.disabled": true,
    "browser.download.folderList": 2,
    "browser.download.dir": downloads,
    "pdfjs.disabled": true,
  };
  const line = (pair) => `user_pref(${pair.map((part) => JSON.stringify(part))});\n`;
  for (const folder of [profile, downloads]) mkdirSync(folder);
  writeFileSync(join(profile, "user.js"), Object.entries(preferences).map(line).join(""));
  const flags = ["--headless", "--marionette", "--profile", profile];
  const stop = await start("firefox-esr", flags, home);
  const socket = await until("Firefox", async () => {
    const socket = connect(port, "127.0.0.1");
    await once(socket, "connect");
    return socket;
  });

  let unread = Buffer.alloc(0);
  const chunks = socket[Symbol.asyncIterator]();
  async function receive() {
    for (;;) {
      const start = unread.indexOf(":") + 1;
      const end = start + parseInt(unread.toString("latin1", 0, start));
      if (end <= unread.length) {
        const message = JSON.parse(unread.subarray(start, end));
        unread = unread.subarray(end);
        return message;
      }
      unread = Buffer.concat([unread, (await chunks.next()).value]);
    }
  }
  async function send(command, fields) {
    const json = JSON.stringify([0, 1, `WebDriver:${command}`, fields]);
    socket.write(`${Buffer.byteLength(json)}:${json}`);
    const [, , error, result] = await receive();
    if (error) throw new Error(`${command}: ${error.message}`);
    return "value" in result ? result.value : result;
  }
  await receive();
  const { capabilities } = await send("NewSession", {});
  return {
    version: capabilities.browserVersion,
    downloads,
    go: (url) => send("Navigate", { url }),
    run: (script) => send("ExecuteScript", { script, args: [], sandbox: null }),
    click: (element) => send("ElementClick", { id: Object.values(element)[0] }),
    act: (actions) => send("PerformActions", { actions }),
    screenshot: () => send("TakeScreenshot", { full: false, hash: false }),
    stop() {
      socket.destroy();
      stop();
    },
  };
}

/** WebKit's driver speaks WebDriver over HTTP, and its browser needs a display. */
export async function webkit(home) {
  const port = await freePort();
  const flags = ["--auto-servernum", "WebKitWebDriver", `--port=${port}`];
  const stop = await start("xvfb-run", flags, home);
  async function send(path, fields) {
    const request = fields && { method: "POST", body: JSON.stringify(fields) };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  await until("WebKit", () => send("status"));
  const { sessionId, capabilities } = await send("session", { capabilities: {} });
  const session = `session/${sessionId}`;
  return {
    version: capabilities.browserVersion,
    go: (url) => send(`${session}/url`, { url }),
    run: (script) => send(`${session}/execute/sync`, { script, args: [] }),
    click: (element) => send(`${session}/element/${Object.values(element)[0]}/click`, {}),
    act: (actions) => send(`${session}/actions`, { actions }),
    screenshot: () => send(`${session}/screenshot`),
    stop,
  };
}
