// Takes out of Pyodide what only a compiled package could use: WebGL, SDL and some 9,000 exported C symbols. No such
// package is ever loaded, and parsing and linking these took half of the engine's start from a snapshot.
// No code of Python's changes. A Pyodide that is laid out differently stops the build.
// Usage: node trim-pyodide.js OUT, from the folder that holds node_modules.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const require = createRequire(join(process.cwd(), "package.json"));
/** @type {typeof import("esbuild")} */
const esbuild = require("esbuild");
/** @type {typeof import("lib0/decoding")} */
const decoding = require("lib0/decoding");
/** @type {typeof import("lib0/encoding")} */
const encoding = require("lib0/encoding");

/** What workers/snapshot.js reads from Emscripten's `Module`, and Pyodide itself does not. */
const OUR_PROPERTIES = ["_sbrk"];
/** What Emscripten looks up by a name that is computed, or among the imports. */
const LINKED_EXPORTS = ["main", "__main_argc_argv", "open"];
const WASM_HEADER_BYTES = 8;
const EXPORT_SECTION = 7;

/** @param {string} name */
const original = (name) => readFileSync(join(process.cwd(), "node_modules", "pyodide", name));

/** @type {(text: string, pattern: RegExp) => string[]} The first group of each match. */
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

/**
 * @param {string} text
 * @param {RegExp} pattern
 * @param {(whole: string, ...groups: string[]) => string} replacement
 */
function replace(text, pattern, replacement) {
  if (text.search(pattern) < 0) throw new Error(`This Pyodide cannot be trimmed: it has no ${pattern}`);
  return text.replace(pattern, replacement);
}

/**
 * Leaves the WebAssembly only the JavaScript functions that it can call. It names WebGL's just to list their addresses.
 * @param {string} code
 * @param {WebAssembly.ModuleImportDescriptor[]} imports
 */
function linkStatically(code, imports) {
  const needed = imports.filter(({ name }) => !name.startsWith("emscripten_gl"));
  const names = new Set(needed.map(({ name }) => name));
  const addressed = new Set(needed.filter(({ module }) => module === "GOT.func").map(({ name }) => `_${name}`));
  const neededOf = (/** @type {string} */ list) => list.split(",").filter((each) => names.has(each.split(":")[0]));
  /** @type {[RegExp, Parameters<typeof replace>[2]][]} */
  const edits = [
    [/(?<=var wasmImports=\{)[^}]+/, (list) => neededOf(list).join(",")],
    [/(?<=var GOTHandler=\{get\(obj,symName\)\{)/, () => 'if(symName.startsWith("emscripten_gl"))return noAddress;'],
    [/(?=var GOTHandler=)/, () => 'var noAddress=new WebAssembly.Global({value:"i32",mutable:true});'],
    // A function's signature is needed only to give it an address.
    [/(?<![\w$.])([\w$]+)\.sig="\w+";/g, (whole, name) => (addressed.has(name) ? whole : ";")],
    // These two give every exported function an address, and index the addresses.
    [/updateGOT\(relocated,replace\);/, () => ""],
    [/;updateTableMap\(0,wasmTable\.length\)/, () => ""],
    // A direct `eval` could name any variable, so none could be dropped.
    [/(?<![\w$.])eval\(/g, () => "(0,eval)("],
  ];
  return edits.reduce((text, [pattern, replacement]) => replace(text, pattern, replacement), code);
}

/**
 * Drops each property of `Module` that nothing reads, and then whatever is left unused.
 * @param {string} code
 * @param {string} loader Pyodide's other script.
 */
function withoutUnused(code, loader) {
  const properties = found(code + loader, /\.([\w$]+)/g);
  const read = new Set([...OUR_PROPERTIES, ...properties, ...found(code, /Module\["([\w$]+)"\](?!=[^=])/g)]);
  const unlessRead = (/** @type {string} */ whole, /** @type {string} */ name) => (read.has(name) ? whole : "");
  let text = replace(code, /(?<=[;}])Module\["([\w$]+)"\]=\1;/g, unlessRead);
  text = replace(text, /(?<=var ([\w$]+)=)Module\["\1"\]=/g, unlessRead);
  // esbuild keeps the reading of a property, but drops a call that is marked as pure.
  text = replace(text, /(?<=var [\w$]+=)wasmExports\["([\w$]+)"\]/g, (_, name) => `/*@__PURE__*/$export("${name}")`);
  text = esbuild.transformSync(text, { format: "esm", treeShaking: true, minifyWhitespace: true }).code;
  return replace(text, /\$export\(("[\w$]+")\)/g, (_, name) => `wasmExports[${name}]`);
}

/**
 * @param {Uint8Array} section A count, and then each export's name, kind and index.
 * @param {Set<string>} names
 */
function exportsNamed(section, names) {
  const reader = decoding.createDecoder(section);
  const entries = Array.from({ length: decoding.readVarUint(reader) }, () => {
    const [start, name] = [reader.pos, decoding.readVarString(reader)];
    decoding.readUint8(reader);
    decoding.readVarUint(reader);
    return names.has(name) ? [section.subarray(start, reader.pos)] : [];
  }).flat();
  return encoding.encode((writer) => {
    encoding.writeVarUint(writer, entries.length);
    for (const entry of entries) encoding.writeUint8Array(writer, entry);
  });
}

/**
 * @param {Uint8Array} wasm
 * @param {Set<string>} names
 */
function exportingOnly(wasm, names) {
  const reader = decoding.createDecoder(wasm);
  return encoding.encode((writer) => {
    encoding.writeUint8Array(writer, decoding.readUint8Array(reader, WASM_HEADER_BYTES));
    while (decoding.hasContent(reader)) {
      const [id, section] = [decoding.readUint8(reader), decoding.readVarUint8Array(reader)];
      encoding.writeUint8(writer, id);
      encoding.writeVarUint8Array(writer, id === EXPORT_SECTION ? exportsNamed(section, names) : section);
    }
  });
}

const wasm = original("pyodide.asm.wasm");
const imports = WebAssembly.Module.imports(new WebAssembly.Module(wasm));
// Emscripten's code is one line, inside a function.
const script = replace(String(original("pyodide.asm.js")), /^var Module=moduleArg;.*$/m, (code) =>
  withoutUnused(linkStatically(code, imports), String(original("pyodide.js"))),
);
const exported = new Set([...LINKED_EXPORTS, ...found(script, /wasmExports(?:\.|\[")([\w$]+)/g)]);
writeFileSync(join(process.argv[2], "pyodide.asm.js"), script);
writeFileSync(join(process.argv[2], "pyodide.asm.wasm"), exportingOnly(wasm, exported));
