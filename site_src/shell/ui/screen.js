// The screen's fixed markup and pre-rendered opening, for one pack in one language.

import { site } from "../site/config.js";
import { fileText } from "../site/files.js";
import { all, one, root, showCauses } from "./dom.js";

/** @import { Opening } from "../fallback/tables.js" */

/** @type {Opening | null} */
let tables = null;
let turn = 0;
/** @type {(() => void)[]} */
const listeners = [];
/** @type {Map<string, Promise<Record<string, string>>>} */
const cards = new Map();
/** @type {Map<string, Promise<string>>} */
const screens = new Map();

export const screen = { pack: site.packs[0], language: site.language };

/** @returns {Opening} */
export function opening() {
  tables ??= /** @type {Opening} */ (JSON.parse(one("#opening").textContent ?? ""));
  return tables;
}

/**
 * Calls `listener` now, and again whenever the markup is replaced.
 * @param {() => void} listener
 */
export function onScreen(listener) {
  listeners.push(listener);
  listener();
}

/**
 * Reads a screen once, so that showing it again waits for nothing.
 * @param {string} packId
 * @param {string} language
 */
export function holdScreen(packId, language) {
  const name = `screens/${packId}-${language}.json`;
  const text = screens.get(name) ?? fileText(name);
  screens.set(name, text);
  text.catch(() => screens.delete(name));
  return text;
}

/**
 * @param {string} packId The first pack stands in for one that this version no longer has.
 * @param {string} language
 * @param {() => void} before Called just before the markup is replaced.
 */
export async function showScreen(packId, language, before) {
  const pack = site.packs.find((each) => each.id === packId) ?? site.packs[0];
  const mine = ++turn;
  try {
    if (pack === screen.pack && language === screen.language) return;
    const made = JSON.parse(await holdScreen(pack.id, language));
    if (mine !== turn) return;
    before();
    const focused = all("[data-do]").find((button) => button === document.activeElement)?.dataset.do;
    one("#app").innerHTML = made.app;
    [tables, document.title, root.lang] = [made.opening, made.title, language];
    Object.assign(screen, { pack, language });
    if (focused) all(`[data-do="${focused}"]`)[0]?.focus();
    showCauses();
    for (const listener of listeners) listener();
  } finally {
    if (mine === turn) root.removeAttribute("data-switching");
  }
}

/** The pack's cards as static HTML, by id. */
export function staticCards() {
  const name = `cards/${screen.pack.id}-${screen.language}.json`;
  let found = cards.get(name);
  if (!found) {
    found = fileText(name).then(JSON.parse);
    cards.set(name, found);
    found.catch(() => cards.delete(name));
  }
  return found;
}
