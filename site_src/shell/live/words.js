// The sheet's markup and words (text/live.yaml), which are not in the first page.

import { Interrupted } from "../rules/client.js";
import { cachedFileText } from "../site/files.js";
import { messageOf } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { fillPlaceholders } from "../util/placeholders.js";
import { Refusal } from "./trust.js";

/** @type {Record<string, {html: string, words: Record<string, string>}>} By language. */
const loaded = {};

export async function loadWords() {
  if (!loaded[screen.language]) Object.assign(loaded, JSON.parse(await cachedFileText("live.json")));
}

export const sheetMarkup = () => loaded[screen.language].html;

/**
 * @param {string} name A key in text/live.yaml, without its `live_`.
 * @param {Record<string, string | number>} [values]
 */
export const words = (name, values = {}) => fillPlaceholders(loaded[screen.language].words[`live_${name}`], values);

/** @param {unknown} error */
export function causeOf(error) {
  if (error instanceof Refusal) return words(`refused_${error.message}`, error.values);
  return error instanceof Interrupted ? words("interrupted") : words("failed", { cause: messageOf(error) });
}

/** @param {{number: number, by: string, at: string}} revision */
export const revisionName = ({ number, by, at }) => words("revision", { number, by, date: at.slice(0, 10) });
