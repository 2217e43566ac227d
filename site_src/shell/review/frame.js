// Shows a report's markup in a shadow tree, so that its style loads only when needed and no tap searches its rows.
import { fileText } from "../site/files.js";
import { memoize } from "../util/async.js";

const load = memoize(async (name) => {
  const [text, style] = [await fileText(name), new CSSStyleSheet()];
  style.replaceSync(JSON.parse(text).style);
  return { text, style };
});

/** The report's words and style (engine/shirei_view/_review/words.py). */
export const reportAssets = () => load("review.json");

/**
 * @param {HTMLElement} place
 * @param {string} html
 * @param {CSSStyleSheet} [style]
 */
export function showInShadow(place, html, style) {
  const tree = place.shadowRoot ?? place.attachShadow({ mode: "open" });
  if (style) tree.adoptedStyleSheets = [style];
  tree.innerHTML = html;
}
