// Loads the parts of the shell that are not in the first page. The build (tools/split.js) makes a bundle of whatever
// an `import()` reaches and the first page lacks, and turns that `import()` into a call of `load`.

import { memoize, sleep } from "../util/async.js";
import { fileText } from "./files.js";
import { inflateAhead, packedText } from "./packed.js";

/** @typedef {{exports?: unknown}} Module */
/**
 * @typedef {object} Bundles What the build gives every bundle.
 * @property {() => unknown} first Makes the first page's exports.
 * @property {(name: string) => Promise<unknown>} [load]
 * @property {(name: string) => unknown} [library]
 */
/**
 * @typedef {object} Bundle
 * @property {string[]} needs The bundles that it imports from.
 * @property {string} style
 * @property {(bundles: Bundles, module: Module, require: (name: string) => unknown) => void} run
 */

/** @type {Bundles} */
// @ts-expect-error: it is a parameter of the function in which the build wraps the first page's script.
const bundles = BUNDLES;

/**
 * The page's policy has the hash of each bundle, so nothing else can be run in this way.
 * @param {string} file
 * @param {string} text
 */
function runScript(file, text) {
  /** @type {HTMLScriptElement & {bundle?: Bundle}} */
  const script = document.createElement("script");
  script.textContent = text;
  document.head.append(script);
  script.remove();
  if (!script.bundle) throw new Error(`${file}: not of this version`);
  return script.bundle;
}

/** @type {(file: string) => Promise<Bundle>} */
const compiled = memoize(async (file) => runScript(file, packedText(file) ?? (await fileText(file))));

/** @param {string} file A bundle that the page carries. It is inflated and compiled in tasks of their own, and not run. */
export async function compileAhead(file) {
  await inflateAhead(file);
  await sleep(0);
  await compiled(file);
}

/** @type {(name: string) => Promise<unknown>} Runs a bundle once. One that could not be fetched is tried again. */
const load = memoize(async (name) => {
  if (name === "shell") return bundles.first();
  const { needs, style, run } = await compiled(`bundles/${name}.js`);
  const needed = await Promise.all(needs.map(load));
  if (style) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(style);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  }
  const module = { exports: {} };
  run(bundles, module, (each) => needed[needs.indexOf(each)]);
  return module.exports;
});

/** @type {Record<string, unknown>} */
const libraries = {};

/** @param {string} name The page carries it as inert text, and runs it when one of its functions is first called. */
function library(name) {
  libraries[name] ??= runScript(name, document.querySelector(`script[data-library="${name}"]`)?.textContent ?? "");
  return libraries[name];
}

Object.assign(bundles, { load, library });
