// Prints shell/storage/validators.js: the schemas of stored records, compiled by Ajv to code that needs no `eval`.
// Usage: node validators.js, from the folder that holds node_modules.
import { createRequire } from "node:module";
import { join } from "node:path";
import * as stored from "../shell/storage/schemas.js";

const require = createRequire(join(process.cwd(), "package.json"));
const [Ajv, standalone] = [require("ajv/dist/2020"), require("ajv/dist/standalone")];
const records = createRequire(import.meta.url)("../../protocols/schema/records.schema.json");

const schemas = { ...stored, isEvent: records.$defs.event };
// Ajv's strict mode refuses a keyword that it does not know.
const ajv = new Ajv({
  schemas,
  inlineRefs: false,
  messages: false,
  strictTypes: false,
  allErrors: true,
  code: { source: true, esm: true },
});
const code = standalone(ajv, Object.fromEntries(Object.keys(schemas).map((name) => [name, name])));
// The page never reads why a value failed, so each error is recorded as 0. That leaves a third of the code.
const recordsError = /const err\d+ = [^;]*;if\(vErrors === null\)\{[^}]*\}else \{[^}]*\}/g;
console.log(code.replaceAll(recordsError, "(vErrors ??= []).push(0);"));
