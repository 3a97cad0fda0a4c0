import assert from "node:assert/strict";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { LICENCES, build, emptyFolder, versionOf } from "./site.js";

test("a build keeps the user's files and the version before, and removes older ones", () => {
  const folder = emptyFolder();
  const theirs = ["CNAME", "cagework-0123456789abcdef/page.txt"];
  mkdirSync(join(folder, "cagework-0123456789abcdef"));
  for (const name of theirs) writeFileSync(join(folder, name), "mine");
  const versions = ["one", "two", "three", "three"].map((label) => {
    assert.equal(build(folder, label).status, 0);
    return versionOf(folder);
  });
  assert.equal(new Set(versions).size, 3);
  const left = versions.map((version) => readdirSync(folder).includes(version));
  assert.deepEqual(left, [false, true, true, true]);
  for (const name of theirs) assert.equal(readFileSync(join(folder, name), "utf8"), "mine");
});

test("a build refuses to replace another site's page", () => {
  const folder = emptyFolder();
  writeFileSync(join(folder, "index.html"), "mine");
  const { status, stderr } = build(folder, "one");
  assert.equal(status, 1);
  assert.match(stderr, /index\.html is not cagework's/);
  assert.deepEqual(readdirSync(folder), ["index.html"]);
  assert.equal(readFileSync(join(folder, "index.html"), "utf8"), "mine");
});

test("a build has its licences, and replaces none of the user's", () => {
  const folder = emptyFolder();
  writeFileSync(join(folder, "LICENSE-MIT"), "mine");
  assert.equal(build(folder, "one").status, 0);
  for (const name of LICENCES) {
    const original = readFileSync(new URL(`../../${name}`, import.meta.url), "utf8");
    assert.equal(readFileSync(join(folder, versionOf(folder), name), "utf8"), original);
  }
  assert.equal(readFileSync(join(folder, "LICENSE-MIT"), "utf8"), "mine");
});
