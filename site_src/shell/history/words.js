// What the records sheet says, from the words that its template carries.

import { one } from "../ui/dom.js";
import { twoDigits } from "../util/time.js";

/**
 * @param {string} name A key of text/interface/records.yaml, less its `said_`.
 * @param {Record<string, string | number>} [values]
 */
export function say(name, values = {}) {
  const { content } = /** @type {HTMLTemplateElement} */ (one("#record-words"));
  const words = one(`[data-said="${name}"]`, content).textContent ?? "";
  return words.replace(/\{(\w+)\}/g, (_, key) => values[key].toLocaleString("en"));
}

/** @param {number} time */
export function dayOf(time) {
  const date = new Date(time);
  return `${date.getFullYear()}/${twoDigits(date.getMonth() + 1)}/${twoDigits(date.getDate())}`;
}

/** @param {string[]} labels */
export function someOf(labels) {
  const MOST = 10;
  return labels.slice(0, MOST).join(", ") + (labels.length > MOST ? ", …" : "");
}

/**
 * Says how a job stands.
 * @param {"export" | "import" | "purge" | "review" | "replay"} job
 * @param {"working" | "done" | "failed"} state
 * @param {string[]} lines
 */
export function tell(job, state, ...lines) {
  const place = one(`[data-job="${job}"]`);
  place.dataset.state = state;
  place.replaceChildren(...lines.map((textContent) => Object.assign(document.createElement("p"), { textContent })));
}
