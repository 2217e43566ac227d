// The screen's fixed markup and the fallback's tables, for one pack in one language.

import { site } from "../site/config.js";
import { cachedFileText, fileText } from "../site/files.js";
import { packedText } from "../site/packed.js";
import { memoize } from "../util/async.js";
import { signal } from "../util/signal.js";
import { all, one, root, showCauses } from "./dom.js";

/** @import { Tables } from "../fallback/tables.js" */

/** What is on the screen now. */
export const screen = { pack: site.packs[0], language: site.language };

const loaded = {
  /** @type {Tables | null} Those that came with the page are parsed when they are first needed. */
  tables: null,
  /** Counts the calls of `showScreen`, so that a slow one cannot undo a later one. */
  requests: 0,
};
const replaced = signal();

/** @returns {Tables} */
export function fallbackTables() {
  loaded.tables ??= /** @type {Tables} */ (JSON.parse(packedText("tables") ?? ""));
  return loaded.tables;
}

/** @param {() => void} listener Called now, and again whenever the markup is replaced. */
export function onScreen(listener) {
  replaced.on(listener);
  listener();
}

/** @type {(packId: string, language: string) => Promise<string>} Fetches a screen ahead of its use. */
export const fetchScreen = (packId, language) => cachedFileText(`screens/${packId}-${language}.json`);

/**
 * @param {string} packId If this version no longer has the pack, the first pack's screen is shown.
 * @param {string} language
 * @param {() => void} before Called just before the markup is replaced.
 */
export async function showScreen(packId, language, before) {
  const pack = site.packs.find((each) => each.id === packId) ?? site.packs[0];
  const request = ++loaded.requests;
  try {
    if (pack === screen.pack && language === screen.language) return;
    const { app, opening, title } = JSON.parse(await fetchScreen(pack.id, language));
    if (request !== loaded.requests) return;
    before();
    const focused = document.activeElement?.getAttribute("data-do");
    const typing = document.activeElement?.closest(".intake [data-field]")?.id;
    one("#app").innerHTML = app;
    [loaded.tables, document.title, root.lang] = [opening, title, language];
    Object.assign(screen, { pack, language });
    if (focused) all(`[data-do="${focused}"]`)[0]?.focus();
    if (typing) one(`#${typing}`).focus(); // Otherwise the next digit of an address would answer a question.
    showCauses();
    replaced.emit();
  } finally {
    if (request === loaded.requests) root.removeAttribute("data-switching");
  }
}

/** @type {(name: string) => Promise<Record<string, string>>} */
const cardsFile = memoize((name) => fileText(name).then(JSON.parse));

/** The pack's cards as static HTML, by id. */
export const staticCards = () => cardsFile(`cards/${screen.pack.id}-${screen.language}.json`);
