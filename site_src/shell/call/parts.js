// Follows a question that is asked in parts. Only the last reply is recorded, by pressing the answer that it leads to.
import { all, hit, one } from "../ui/dom.js";
import { keepPhrases } from "./phrases.js";

/** @typedef {{say: string, leads: Record<string, number | string>}} Part */

/** @type {Map<string, string[]>} The replies so far to each question on the screen. They outlast a repaint. */
let replies = new Map();
/** @type {string | null} */
let shownCall = null;

/** @param {HTMLElement} question */
function idOf(question) {
  return question.dataset.question ?? "";
}

/**
 * Shows the part that the replies so far lead to, and returns it.
 * @param {HTMLElement} question
 */
function show(question) {
  /** @type {Part[]} */
  const parts = JSON.parse(one("[data-parts]", question).dataset.parts ?? "[]");
  const given = replies.get(idOf(question)) ?? [];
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
  const before = replies.get(idOf(question)) ?? [];
  const given = reply ? [...before, reply] : before.slice(0, -1);
  const lead = reply && show(question).leads[reply];
  if (typeof lead === "string") {
    // What the caller did not know may have been the finding, so it is never recorded as normal.
    const doubtful = given.includes("unknown") && lead === one("[data-parts]", question).dataset.normal;
    one(`[data-answer="${CSS.escape(doubtful ? "unknown" : lead)}"]`, question).click();
  } else {
    replies.set(idOf(question), given);
    show(question);
    // Focus goes to the words, never to a button: a second Enter must not answer the next part.
    all("h2", question)[0]?.focus({ preventScroll: true });
  }
}

/**
 * After each paint. A question that has left the screen, or is another call's, starts again from its first part.
 * @param {string | null} call Its id, or null until the first input begins it.
 */
export function restoreParts(call) {
  const questions = all("#centre [data-question]:has([data-parts])");
  const kept = shownCall === null || shownCall === call ? questions.map(idOf) : [];
  replies = new Map([...replies].filter(([id]) => kept.includes(id)));
  shownCall = call;
  for (const question of questions) show(question);
}

export function watchParts() {
  document.addEventListener("click", (event) => {
    const button = hit(event, "#centre :is([data-part-reply], [data-part-back])");
    if (button) press(button);
  });
}
