// One numbered part of the call slip, as site_src/book/forms.typ sets it from _render/book/slip.py.

import { block, content, inline, sized, spaced, styled } from "./words.js";

/** @import { TemplateWords as Words } from "./words.js" */
/** @typedef {{label: string, share: number, choices: (Words | string | number)[], below: boolean, note: Words | string}} Field */
/** @typedef {{fields: Field[], height: number}} FieldLine */
/** @typedef {{columns: Field[], lines: number, height: number}} BlankLines */

/** @param {Field} field A number among its choices is that many millimetres to write in. */
const choicesOf = ({ choices }) =>
  choices.map((it) =>
    typeof it === "number" ? styled(inline("phrase"), { width: `${it}mm` }) : inline("phrase", content(it)),
  );

/**
 * @param {Field[]} fields
 * @param {number} height
 * @param {(field: Field) => HTMLElement} fill
 */
function line(fields, height, fill) {
  const columns = fields.map(({ share }) => `minmax(0, ${share}fr)`).join(" ");
  return styled(block("form-line", ...fields.map(fill)), {
    "grid-template-columns": columns,
    "min-height": `${height}mm`,
  });
}

/** @param {Field} field */
function filled(field) {
  const label = field.label && (field.below ? block : inline)("bold", field.label);
  const rest = [...choicesOf(field), field.note && sized(inline("", content(field.note)), 10)];
  return block("field", ...(field.below ? [label, ...spaced(rest)] : spaced([label, ...rest])));
}

/** @param {BlankLines} blank */
const table = ({ columns, lines, height }) => [
  line(columns, 0, ({ label }) => block("field entry", label)),
  ...Array.from({ length: lines }, () => line(columns, height, (it) => block("field entry", ...choicesOf(it)))),
];

/** @param {{number: number | null, lines: (FieldLine | BlankLines)[], size: number, goes_on: boolean, last: boolean}} data */
export function part({ number, lines, size, goes_on, last }) {
  const body = lines.flatMap((it) => ("columns" in it ? table(it) : line(it.fields, it.height, filled)));
  const names = `part ${goes_on ? "goes-on" : ""} ${last ? "last" : ""}`;
  return sized(block(names, block("strip bold", String(number ?? "")), block("form-lines", ...body)), size);
}
