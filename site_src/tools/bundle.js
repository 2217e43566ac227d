// Bundles the shell and the workers, and joins and minifies the styles.
// Usage: node bundle.js SITE_SRC OUT, from the folder that holds node_modules.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { splitShell } from "./split.js";

const [source, out] = process.argv.slice(2);
/** @type {typeof import("esbuild")} */
const esbuild = createRequire(join(process.cwd(), "package.json"))("esbuild");

const generated = execFileSync(process.execPath, [join(source, "tools", "validators.js")]);

/** @type {import("esbuild").Plugin} Supplies validators.js in shell/storage/ and shell/replica/, which is generated. */
const validators = {
  name: "validators",
  setup(build) {
    build.onResolve({ filter: /^\.\/validators\.js$/ }, ({ path }) => ({ path, namespace: "generated" }));
    build.onLoad({ filter: /./, namespace: "generated" }, () => ({ contents: generated }));
  },
};

await esbuild.build({
  entryPoints: [join(source, "shell", "too-old.js")],
  outdir: out,
  minify: true,
  target: "es5",
  logLevel: "warning",
});

/** @satisfies {import("esbuild").BuildOptions} */
const options = {
  absWorkingDir: source,
  nodePaths: [join(process.cwd(), "node_modules")],
  plugins: [validators],
  outdir: out,
  bundle: true,
  minify: true,
  charset: "utf8",
  target: ["chrome111", "firefox121", "safari16.4"], // shell/too-old.js turns older ones away.
  logLevel: "warning",
};

await esbuild.build({
  ...options,
  entryPoints: {
    early: "shell/early.js",
    launch: "shell/launch.js",
    "engine-worker": "workers/engine-worker.js",
    "qr-worker": "workers/qr-worker.js",
    "team-worker": "workers/team-worker.js",
    "service-worker": "workers/service-worker.js",
    style: "css/screen.css",
    "manual-style": "css/manual-page.css",
    reference: "reference/main.js",
    "reference-job": "reference/job/main.js",
    "reference-scan": "reference/scan.js",
    "reference-style": "reference/style.css",
  },
  format: "iife",
});

const checks = [...String(generated).matchAll(/export const (\w+)/g)].map(([, name]) => name);
const libraries = [
  { name: "validators", path: "./validators.js", functions: checks },
  { name: "fflate", path: "fflate", functions: ["gunzipSync"] },
];

for (const [name, script] of Object.entries(await splitShell(esbuild, options, libraries))) {
  writeFileSync(join(out, `${name}.js`), script);
}
