// A small shell is split by the real tool and run by the real loader.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { createContext, runInContext } from "node:vm";
import * as esbuild from "esbuild";
import { splitShell } from "../../../site_src/tools/split.js";

const SOURCES = {
  "shell/main.js": `import "./site/bundles.js"; import { add, count } from "./count.js";
    Object.assign(page, { add, count: () => count, a: () => import("./a/main.js"), b: () => import("./b/b.js") });
    import { twice } from "./slow.js"; page.twice = twice;
    page.rest = () => import("./rest.js");`,
  "shell/rest.js": `import "./of-rest.js"; page.started = true;`,
  "shell/of-rest.js": `ran.push("rest");`,
  "shell/site/packed.js": "export const packedText = (name) => packed(name), inflateAhead = () => {};",
  "shell/count.js": `ran.push("count"); export let count = 0; export const add = () => count++;`,
  "slow.js": `ran.push("slow"); export const twice = (number) => 2 * number;`,
  "shell/common.js": `ran.push("common"); export const notes = [];`,
  "shell/a/main.js": `export { add, count } from "../count.js"; export { notes } from "../common.js";
    export const words = "only in a"; export const b = () => import("../b/b.js");`,
  "shell/b/b.js": `import "../of-rest.js"; export { notes } from "../common.js";`,
  "shell/site/files.js": "export const fileText = (name) => fetchText(name);",
  "css/lazy/a.css": "p { color: red }",
};

const folder = mkdtempSync(join(tmpdir(), "split-"));
for (const [name, text] of Object.entries(SOURCES)) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}
for (const name of ["shell/site/bundles.js", "shell/util/async.js"]) {
  cpSync(new URL(`../../../site_src/${name}`, import.meta.url), join(folder, name));
}
const options = { absWorkingDir: folder, outdir: "out", bundle: true, minify: true };
const scripts = await splitShell(esbuild, options, [{ name: "slow", path: "./slow.js", functions: ["twice"] }]);
rmSync(folder, { recursive: true });

/** As under the page's policy, a script runs only if it is one of the build's. */
function openPage() {
  const world = { page: {}, ran: [], fetched: [], serve: (text) => text };
  world.fetchText = async (name) => {
    world.fetched.push(name);
    return world.serve(scripts[name.replace(/bundles\/(.*)\.js/, "lazy-$1")]);
  };
  world.packed = (name) => (name === "bundles/rest.js" ? scripts["lazy-rest"] : null);
  world.CSSStyleSheet = class {
    replaceSync = (text) => Object.assign(this, { text });
  };
  const append = (script) => {
    world.document.currentScript = script;
    if (Object.values(scripts).includes(script.textContent)) runInContext(script.textContent, world);
  };
  world.document = { adoptedStyleSheets: [], createElement: () => ({ remove() {} }), head: { append } };
  world.document.querySelector = (selector) => ({ textContent: scripts[`library-${selector.split('"')[1]}`] });
  runInContext(scripts.shell, createContext(world));
  return world;
}

test("the first page neither holds a lazy module nor fetches it", () => {
  const { ran, fetched } = openPage();
  assert.deepEqual([ran, fetched], [["count"], []]);
  assert.deepEqual(
    Object.keys(scripts).filter((name) => scripts[name].includes("only in a")),
    ["lazy-a"],
  );
});

test("a library runs once, when it is first called, and answers at once", () => {
  const { page, ran, fetched } = openPage();
  assert.deepEqual([page.twice(2), page.twice(3), ran, fetched], [4, 6, ["count", "slow"], []]);
});

test("the rest runs with no fetch, though another bundle uses a module of it", async () => {
  const { page, ran, fetched } = openPage();
  await page.rest();
  assert.deepEqual([ran, fetched], [["count", "rest"], []]);
});

test("a bundle shares the first page's state, and brings its style", async () => {
  const { page, ran, document } = openPage();
  page.add();
  const a = await page.a();
  a.add();
  assert.deepEqual([a.count, page.count(), ran.sort()], [2, 2, ["common", "count", "rest"]]);
  assert.equal(await page.a(), a);
  assert.deepEqual(
    [...document.adoptedStyleSheets].map(({ text }) => text.trim()),
    ["p{color:red}"],
  );
});

test("a module that two bundles use exists once", async () => {
  const { page, ran } = openPage();
  const [a, b] = await Promise.all([page.a(), page.b()]);
  assert.equal(a.notes, b.notes);
  assert.equal(await a.b(), b);
  assert.deepEqual(ran.sort(), ["common", "count", "rest"]);
});

test("a bundle that is not the build's is named, and can be tried again", async () => {
  const world = openPage();
  world.serve = (text) => `${text};`;
  await assert.rejects(world.page.a(), /bundles\/a\.js: not of this version/);
  world.serve = (text) => text;
  assert.equal((await world.page.a()).words, "only in a");
});
