// Splits the shell into the first page's script and the bundles that `import()` loads later.
//
// esbuild does the splitting. Every lazy entry is made to import main.js as well, so that all that main.js reaches
// stays in one chunk, in its order, and exists once. The same goes for rest.js, which the page carries, and which must
// therefore need no other bundle. The page's policy allows scripts only by hash, and the single file
// has no server, so the chunks cannot be ES modules: each is wrapped for shell/site/bundles.js to run.
import { existsSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";

/** @import * as Esbuild from "esbuild" */

/**
 * @typedef {object} Library A module with no state of the shell's, which is run only when it is first called.
 * @property {string} name
 * @property {string} path As the shell imports it.
 * @property {string[]} functions
 */

const MAIN = "shell/main.js";
const REST = "shell/rest.js";
/** What shell/site/bundles.js calls the first page's exports. */
const FIRST_PAGE = "shell";

/** @param {string} module `shell/editor/main.js` gives `editor`, and `shell/board/qr.js` gives `board-qr`. */
const bundleName = (module) => module.replace(/^(lazy:)?shell\/|(\/main)?\.js$/g, "").replace(/\W+/g, "-");

/**
 * @param {string} source
 * @returns {Esbuild.Plugin}
 */
const lazyEntries = (source) => ({
  name: "lazy entries",
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ kind, path, importer }) => {
      if (kind !== "dynamic-import") return null;
      return { path: relative(source, join(dirname(importer), path)).replaceAll("\\", "/"), namespace: "lazy" };
    });
    build.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `import "./${MAIN}"; import "./${REST}"; export * from "./${path}";`,
      resolveDir: source,
    }));
  },
});

/**
 * Puts a stand-in for each function of a library in its place.
 * @param {Library[]} libraries
 * @returns {Esbuild.Plugin}
 */
const standIns = (libraries) => ({
  name: "stand-ins",
  setup(build) {
    for (const { name, path, functions } of libraries) {
      const lines = functions.map(
        (each) => `export const ${each} = (...all) => BUNDLES.library("${name}").${each}(...all);`,
      );
      build.onResolve({ filter: new RegExp(`^${path}$`) }, () => ({ path: name, namespace: name }));
      build.onLoad({ filter: /./, namespace: name }, () => ({ contents: lines.join("\n") }));
    }
  },
});

/** @param {string} chunk Its hundreds of exports are made only when another bundle asks for them. */
function firstPageScript(chunk) {
  const code = chunk.replace(/export\{([^}]*)\};\s*$/, (_, /** @type {string} */ list) => {
    const pairs = list.split(",").map((each) => each.split(" as "));
    return `BUNDLES.first=()=>({${pairs.map(([local, name = local]) => `get ${name}(){return ${local}}`)}})`;
  });
  return `(function(BUNDLES){"use strict";${code}})({})`;
}

/** @param {Esbuild.Metafile["outputs"][string]} chunk One with no entry holds the modules that lazy bundles share. */
function chunkName({ inputs, entryPoint }) {
  if (MAIN in inputs) return FIRST_PAGE;
  if (REST in inputs || entryPoint === `lazy:${REST}`) return bundleName(REST);
  if (entryPoint === MAIN) return null; // It only imports the chunk above.
  return entryPoint ? bundleName(entryPoint) : `shared-${bundleName(Object.keys(inputs).at(-1) ?? "")}`;
}

/**
 * @param {typeof Esbuild} esbuild
 * @param {Esbuild.BuildOptions & {absWorkingDir: string}} options
 * @param {Library[]} libraries
 * @returns {Promise<Record<string, string>>} The scripts: `shell`, each `lazy-NAME`, and each `library-NAME`.
 */
export async function splitShell(esbuild, options, libraries) {
  const { absWorkingDir: source, target, charset, plugins = [] } = options;
  const { metafile, outputFiles } = await esbuild.build({
    ...options,
    entryPoints: [MAIN],
    plugins: [standIns(libraries), ...plugins, lazyEntries(source)],
    format: "esm",
    splitting: true,
    metafile: true,
    write: false,
  });
  const chunks = new Map(Object.entries(metafile.outputs).map(([path, chunk]) => [basename(path), chunk]));
  /** @param {string} path */
  const nameOf = (path) =>
    chunkName(/** @type {NonNullable<ReturnType<typeof chunks.get>>} */ (chunks.get(basename(path))));

  /** @param {string} name */
  async function styleOf(name) {
    const entryPoints = [join(source, "css", "lazy", `${name}.css`)];
    if (!existsSync(entryPoints[0])) return "";
    return (await esbuild.build({ ...options, entryPoints, write: false })).outputFiles[0].text;
  }

  /** @type {Record<string, string>} */
  const scripts = {};
  for (const { name, path, functions } of libraries) {
    const contents = `import {${functions}} from "${path}"; document.currentScript.bundle = {${functions}};`;
    const built = await esbuild.build({ ...options, stdin: { contents, resolveDir: source }, write: false });
    scripts[`library-${name}`] = built.outputFiles[0].text;
  }
  for (const { path, text } of outputFiles) {
    const name = nameOf(path);
    const isEmpty = name === bundleName(REST) && !(REST in (chunks.get(basename(path))?.inputs ?? {}));
    if (name === null || isEmpty) continue; // rest.js exports nothing, so its chunk can stand for its entry.
    const linked = text
      .replace(/\bimport\("\.\/([^"]+)"\)/g, (_, file) => `BUNDLES.load("${nameOf(file)}")`)
      .replace(/\b(import|from)"\.\/([^"]+)"/g, (_, word, file) => `${word}"${nameOf(file)}"`);
    if (name === FIRST_PAGE) {
      scripts[name] = firstPageScript(linked);
    } else {
      const { code } = await esbuild.transform(linked, { format: "cjs", minify: true, target, charset });
      // The brackets have a browser compile it at once. Without them it reads the code twice.
      const run = `(function(BUNDLES,module,require){"use strict";${code}})`;
      const needs = chunks.get(basename(path))?.imports.filter(({ kind }) => kind === "import-statement") ?? [];
      const fields = JSON.stringify({ needs: needs.map((each) => nameOf(each.path)), style: await styleOf(name) });
      scripts[`lazy-${name}`] = `document.currentScript.bundle={...${fields},run:${run}}`;
    }
  }
  return scripts;
}
