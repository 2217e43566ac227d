// Splits the shell into the first page's script and the bundles that `import()` loads later.
//
// esbuild does the splitting. Every lazy entry is made to import main.js as well, so that all that main.js reaches
// stays in one chunk, in its order, and exists once. The same goes for rest.js, which the page carries, and which must
// therefore need no other bundle. The page's policy allows scripts only by hash, and the single file
// has no server, so the chunks cannot be ES modules: each is wrapped for shell/site/bundles.js to run.
import { existsSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";

/** @import * as Esbuild from "esbuild" */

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
 * @returns {Promise<Record<string, string>>} The scripts: `shell`, and each `lazy-NAME`.
 */
export async function splitShell(esbuild, options) {
  const { absWorkingDir: source, target, charset, plugins = [] } = options;
  const { metafile, outputFiles } = await esbuild.build({
    ...options,
    entryPoints: [MAIN],
    plugins: [...plugins, lazyEntries(source)],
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
  for (const { path, text } of outputFiles) {
    const name = nameOf(path);
    const isEmpty = name === bundleName(REST) && !(REST in (chunks.get(basename(path))?.inputs ?? {}));
    if (name === null || isEmpty) continue; // rest.js exports nothing, so its chunk can stand for its entry.
    const linked = text
      .replace(/\bimport\("\.\/([^"]+)"\)/g, (_, file) => `BUNDLES.load("${nameOf(file)}")`)
      .replace(/\b(import|from)"\.\/([^"]+)"/g, (_, word, file) => `${word}"${nameOf(file)}"`);
    const { code } = await esbuild.transform(linked, { format: "cjs", minify: true, target, charset });
    const run = `(BUNDLES,module,require)=>{"use strict";${code}}`;
    if (name === FIRST_PAGE) {
      scripts[name] = `{const first={};(${run})({first},first)}`;
    } else {
      const needs = chunks.get(basename(path))?.imports.filter(({ kind }) => kind === "import-statement") ?? [];
      const fields = JSON.stringify({ needs: needs.map((each) => nameOf(each.path)), style: await styleOf(name) });
      scripts[`lazy-${name}`] = `document.currentScript.bundle={...${fields},run:${run}}`;
    }
  }
  return scripts;
}
