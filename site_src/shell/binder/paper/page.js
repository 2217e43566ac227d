// Sets a page of the book with the browser, from the same calls that site_src/book/pages.typ and rows.typ are given.

import { anchor, branch, notice, steps } from "./first-aid.js";
import { part } from "./slip.js";
import { filing, tab } from "./tabs.js";
import { block, paragraph, styled } from "./words.js";

/** @import { TextBlock } from "./words.js" */
/** @typedef {[paras: [string, TextBlock][], across: number, down: number, top: number, left: number, look: string, side: string]} Cell */
/** @typedef {[isTemplate: boolean, call: string, length: number]} RowCall */
/** @typedef {[columns: [x: number, y: number, width: number, rows: RowCall[]][], footer: string]} LooseLeaf */
/** @typedef {Record<string, string>} Drawings */

/** @type {Record<string, (data: any, drawings: Drawings) => HTMLElement>} */
const TEMPLATES = { anchor, branch, notice, steps, part, tab, filing };
const POINTS_PER_MM = 72 / 25.4;
const PIXELS_PER_MM = 96 / 25.4;

/** @param {Cell} cell */
function cellOf([paras, across, down, top, left, look, side]) {
  const body = block("paras", ...paras.map(([style, words]) => paragraph(style, words)));
  const rules = { "--top": `${top}pt`, "--left": `${left}pt` };
  return styled(block(`cell ${look} at-${side}`, body), { "grid-area": `span ${down} / span ${across}`, ...rules });
}

/**
 * @param {RowCall} row Its length is the padding that is added above and below each cell, in millimetres.
 * @param {Drawings} drawings
 */
function rowOf([isTemplate, call, extra], drawings) {
  if (isTemplate) {
    const [, name, data] = JSON.parse(call);
    return styled(TEMPLATES[name](data, drawings), { "--fill": `${2 * extra}mm` });
  }
  const [columns, padding, cells] = /** @type {[number[], number, Cell[]]} */ (JSON.parse(call));
  const shares = columns.map((share) => `minmax(0, ${share}fr)`).join(" ");
  return styled(block("row", ...cells.map(cellOf)), {
    "grid-template-columns": shares,
    "--pad": `${padding + extra}mm`,
  });
}

/**
 * @param {LooseLeaf} leaf
 * @param {Drawings} drawings
 */
export function pageOf([columns, footer], drawings) {
  const placed = columns.map(([x, y, width, rows]) => {
    const column = block("column", ...rows.map((row) => rowOf(row, drawings)));
    return styled(column, { left: `${x}mm`, top: `${y}mm`, width: `${width}mm` });
  });
  return block("paper page", block("area", ...placed, block("footer-row", rowOf([false, footer, 0], drawings))));
}

/**
 * The heights in millimetres, in this device's fonts.
 * @param {RowCall[]} rows The length of each is its width in points.
 * @param {Drawings} drawings
 */
export function measure(rows, drawings) {
  const columns = rows.map(([isTemplate, call, width]) =>
    styled(block("column", rowOf([isTemplate, call, 0], drawings)), { width: `${width / POINTS_PER_MM}mm` }),
  );
  const unseen = block("paper unseen", ...columns);
  document.body.append(unseen);
  const heights = columns.map((column) => column.getBoundingClientRect().height / PIXELS_PER_MM);
  unseen.remove();
  return heights;
}
