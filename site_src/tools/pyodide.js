// Runs a Python script in Pyodide, with a folder of this computer as /work.
// Usage: node pyodide.js SCRIPT FOLDER [STDLIB_ZIP TRIMMED_PYODIDE], from the folder that holds node_modules.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const [script, folder, stdLibURL, trimmed] = process.argv.slice(2);
/** @type {typeof import("pyodide")} */
const { loadPyodide } = createRequire(join(process.cwd(), "package.json"))("pyodide");

const stock = join(process.cwd(), "node_modules", "pyodide");
const lockFileURL = join(stock, "pyodide-lock.json");
// Bytecode keeps its line numbers and loses its columns, which only underline a traceback and are a sixth of its size.
const env = { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" };
const pyodide = await loadPyodide({ indexURL: trimmed ?? stock, lockFileURL, stdLibURL, env });
pyodide.mountNodeFS("/work", folder);
try {
  pyodide.runPython(readFileSync(script, "utf8"));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
