// Copies of the static site, for tests that change what the host has.

import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";

export const SITE = process.env.CAGEWORK_SITE;
export const LICENCES = ["LICENSE-APACHE", "LICENSE-MIT", "LICENSE-THIRD-PARTY"];

/** The name of the folder of the version that a site's index.html names. */
export const versionOf = (site) =>
  /name="cagework-site" content="(.*?)"/.exec(readFileSync(join(site, "index.html"), "utf8"))[1];

const scratch = mkdtempSync(join(tmpdir(), "cagework-"));
after(() => rmSync(scratch, { recursive: true }));

export const emptyFolder = () => mkdtempSync(join(scratch, "a folder "));

/** Runs `web/build` on a page whose main.js has `label` in a comment, with the modules as built. */
export function build(folder, label) {
  const checkout = emptyFolder();
  for (const name of ["web", ...LICENCES]) {
    cpSync(new URL(`../../${name}`, import.meta.url), join(checkout, name), { recursive: true });
  }
  const web = join(checkout, "web");
  appendFileSync(join(web, "main.js"), `// ${label}\n`);
  const env = { ...process.env, CAGEWORK_WASM_DIR: join(SITE, versionOf(SITE), "engine") };
  return spawnSync(join(web, "build"), [folder], { env, encoding: "utf8" });
}
