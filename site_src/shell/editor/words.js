// The words that the editor's scripts put on the screen: site_src/text/editor-shell/. They are not in the first page.

import { fileText } from "../site/files.js";
import { screen } from "../ui/screen.js";
import { fillPlaceholders } from "../util/placeholders.js";

/** @type {{words: Record<string, Record<string, string>> | null}} */
const loaded = { words: null };

export async function loadWords() {
  loaded.words ??= JSON.parse(await fileText("editor.json"));
}

/**
 * @param {string} key
 * @param {Record<string, string | number>} [values]
 */
export function word(key, values = {}) {
  const words = loaded.words?.[key]?.[screen.language];
  if (words === undefined) throw new Error(`editor.json has no ${key}`);
  return fillPlaceholders(words, values);
}
