// The words that the shell puts together itself. The page carries the words in a template.
import { create, one } from "./dom.js";

/** @param {string | number} value A small count is kept from `Intl`, whose first use holds up the page. */
const inFigures = (value) => (/^\d{1,3}$/.test(String(value)) ? String(value) : value.toLocaleString("en"));

/**
 * @param {string} name A key in text/interface/, without its `said_`.
 * @param {Record<string, string | number>} [values]
 */
export function say(name, values = {}) {
  const { content } = /** @type {HTMLTemplateElement} */ (one("#record-words"));
  const words = one(`[data-said="${name}"]`, content).textContent ?? "";
  return words.replace(/\{(\w+)\}/g, (_, key) => inFigures(values[key]));
}

/** @param {string[]} names */
export const shortList = (names, limit = 10) => names.slice(0, limit).join(", ") + (names.length > limit ? ", …" : "");

/**
 * Shows the progress or the outcome of a job.
 * @param {"export" | "import" | "purge" | "review" | "replay"} job
 * @param {"working" | "done" | "warning" | "failed" | "outdated"} state
 * @param {(string | false)[]} lines Those that are false are left out.
 */
export function showJob(job, state, ...lines) {
  const place = one(`[data-job="${job}"]`);
  place.dataset.state = state;
  place.replaceChildren(...lines.flatMap((line) => (line === false ? [] : create("p", {}, line))));
}
