// Shows the report's markup in a shadow tree: its style is fetched only when wanted, and no tap searches its rows.
import { cachedFileText } from "../site/files.js";

/** The report's words and style (engine/shirei_view/_review/words.py). */
export const assets = () => cachedFileText("review.json");

/**
 * @param {HTMLElement} place
 * @param {string} html
 * @param {string} [fetched] What `assets` gave.
 */
export function showIn(place, html, fetched) {
  const tree = place.shadowRoot ?? place.attachShadow({ mode: "open" });
  if (fetched && tree.adoptedStyleSheets.length === 0) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(JSON.parse(fetched).style);
    tree.adoptedStyleSheets = [sheet];
  }
  tree.innerHTML = html;
}
