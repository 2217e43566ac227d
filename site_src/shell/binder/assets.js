// The sheet's words (text/binder.yaml) and the book's drawings, which are not in the first page.

import { cachedFileText } from "../site/files.js";
import { screen } from "../ui/screen.js";
import { fillPlaceholders } from "../util/placeholders.js";

/** @type {{words: Record<string, Record<string, string>>, drawings: Record<string, string>}} */
export const assets = { words: {}, drawings: {} };

export const loadAssets = async () => Object.assign(assets, JSON.parse(await cachedFileText("print/binder.json")));

/** @type {(key: string, values?: Record<string, string | number>) => string} */
export const word = (key, values = {}) => fillPlaceholders(assets.words[key][screen.language], values);
