// Steps through a question that is asked in parts. The replies are not recorded: only the answer that they lead to is.
import { all, onEvent, one } from "../ui/dom.js";
import { keepPhrases } from "./phrases.js";

/** @typedef {{say: string, leads: Record<string, number | string>}} Part */

const progress = {
  /** @type {string | null} */
  call: null,
  /** @type {Map<string, string[]>} The replies so far to each question on the screen. They survive a repaint. */
  replies: new Map(),
};

/** @param {HTMLElement} question */
const idOf = (question) => question.dataset.question ?? "";

/**
 * Shows the part that the replies so far lead to, and returns it.
 * @param {HTMLElement} question
 */
function show(question) {
  /** @type {Part[]} */
  const parts = JSON.parse(one("[data-parts]", question).dataset.parts ?? "[]");
  const given = progress.replies.get(idOf(question)) ?? [];
  const part = given.reduce((at, reply) => parts[Number(at.leads[reply])] ?? parts[0], parts[0]);
  const words = one("h2, [data-part-words]", question);
  if (words.textContent !== part.say) {
    words.textContent = part.say;
    words.classList.remove("phrased");
    keepPhrases(question);
  }
  one("[data-part-back]", question).toggleAttribute("disabled", given.length === 0);
  return part;
}

/** @param {HTMLElement} button */
function press(button) {
  const question = /** @type {HTMLElement} */ (button.closest("[data-question]"));
  const reply = button.dataset.partReply;
  const before = progress.replies.get(idOf(question)) ?? [];
  const given = reply ? [...before, reply] : before.slice(0, -1);
  const lead = reply && show(question).leads[reply];
  if (typeof lead === "string") {
    // A part that the caller could not answer may hide a finding, so the answer is then never the normal one.
    const doubtful = given.includes("unknown") && lead === one("[data-parts]", question).dataset.normal;
    one(`[data-answer="${CSS.escape(doubtful ? "unknown" : lead)}"]`, question).click();
  } else {
    progress.replies.set(idOf(question), given);
    show(question);
    // Focus goes to the words, never to a button: a second Enter must not answer the next part.
    all("h2", question)[0]?.focus({ preventScroll: true });
  }
}

/**
 * Called after each paint. A question that has left the screen, or is another call's, starts again from its first part.
 * @param {string | null} call Its id, or null until the first input begins it.
 */
export function restoreParts(call) {
  const questions = all("#centre [data-question]:has([data-parts])");
  const kept = progress.call === null || progress.call === call ? questions.map(idOf) : [];
  progress.replies = new Map([...progress.replies].filter(([id]) => kept.includes(id)));
  progress.call = call;
  for (const question of questions) show(question);
}

export function watchParts() {
  onEvent("click", "#centre :is([data-part-reply], [data-part-back])", press);
}
