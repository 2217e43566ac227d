// A paragraph of the book, as site_src/book/words.typ sets it. Every word is text, never markup.

import { create } from "../../ui/dom.js";

/** @typedef {[before: string, pieces: (string | [string] | null)[], style: string, page: unknown]} TextRun */
/** @typedef {[size: number, bold: boolean, runs: TextRun[]]} TextBlock */
/** @typedef {{$runs: TextRun[], size: number | null, bold: boolean}} TemplateWords */
/** @typedef {Node | string | null | undefined | false} Child */

const TONES = ["critical", "urgent", "prompt", "routine", "low"];

/**
 * @param {"div" | "span"} tag
 * @returns {(names: string, ...children: Child[]) => HTMLElement} `names` are classes of css/lazy/binder.css.
 */
function maker(tag) {
  return (names, ...children) => {
    const present = /** @type {(Node | string)[]} */ (children.filter(Boolean));
    return create(tag, { className: names.replace(/\S+/g, "leaf-$&") }, ...present);
  };
}

export const block = maker("div");
export const inline = maker("span");

/**
 * The page's policy allows no style attribute, so lengths are set here.
 * @param {HTMLElement} element
 * @param {Record<string, string>} properties
 */
export function styled(element, properties) {
  for (const [name, value] of Object.entries(properties)) element.style.setProperty(name, value);
  return element;
}

/**
 * @param {HTMLElement} element
 * @param {number} points
 */
export const sized = (element, points) => styled(element, { "font-size": `${points}pt` });

/**
 * Typst needs punctuation outside a phrase's box. A browser may end a line beside any box, so the two are joined here.
 * @param {TextRun[1]} pieces
 */
function phrased(pieces) {
  const marked = pieces.map((piece) => (Array.isArray(piece) ? `\0${piece[0]}\0` : (piece ?? ""))).join("");
  const parts = marked.replace(/([「『（［“]*)\0([^\0]*)\0([、。，：？！」』）］”]*)/g, "\0$1$2$3\0").split("\0");
  return parts.map((part, n) => (n % 2 ? inline("phrase", part) : part));
}

/** @param {TextRun} run */
function runOf([before, pieces, style]) {
  const body = phrased(pieces);
  if (TONES.includes(style)) return [before, inline(`chip ${style}`, inline("shape"), ...body)];
  if (["stop", "badge"].includes(style)) return [before, inline(`chip ${style}`, ...body)];
  if (["", "whole", "foreign"].includes(style)) return [before, ...body];
  return [before, inline(style === "fine" ? "fine" : "bold", ...body)];
}

/**
 * @param {string} style
 * @param {TextBlock} words
 */
export function paragraph(style, [size, bold, runs]) {
  return sized(block(`para ${style} ${bold ? "bold" : ""}`, ...runs.flatMap(runOf)), size);
}

/** @param {TemplateWords | string | null} words */
export function content(words) {
  if (words === null || typeof words === "string") return words;
  const made = inline(words.bold ? "bold" : "", ...words.$runs.flatMap(runOf));
  return words.size ? sized(made, words.size) : made;
}

/** @param {Child[]} parts Gives those that are there, with a gap between them at which a line may end. */
export const spaced = (parts) => parts.filter(Boolean).flatMap((part, n) => (n ? [inline("gap", " "), part] : [part]));
