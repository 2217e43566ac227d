// Steps through a question that is asked in parts. Triage reads only the answer that the replies lead to.
// The replies are recorded after it, since they tell a hospital which of the question's signs was present.
import { afterPaint, all, hit, onEvent, one } from "../ui/dom.js";
import { keepPhrases } from "./phrases.js";

/** @import { Call } from "../model/call.js" */
/** @typedef {{say: string, leads: Record<string, number | string>}} Part */

const progress = {
  /** @type {string | null} */
  call: null,
  /** @type {Map<string, string[]>} The replies so far to each question on the screen. They survive a repaint. */
  replies: new Map(),
  /** @type {string[] | null} All the replies to a question, while the last of them presses its answer. */
  answering: null,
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
    progress.answering = given;
    one(`[data-answer="${CSS.escape(doubtful ? "unknown" : lead)}"]`, question).click();
    progress.answering = null;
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

/**
 * Records the replies that came before a tap on an answer, once the next question has been painted.
 * @param {HTMLElement} question
 * @param {Call} call
 * @param {(call: Call, name: string, value: string) => void} detail
 */
async function keepReplies(question, call, detail) {
  const [id, count] = [idOf(question), call.events.length];
  const given = progress.answering ?? progress.replies.get(id) ?? [];
  // Where there are more answers than yes, no and unknown, the answer already names its sign.
  if (!given.includes("yes") || all("[data-answer]", question).length > 3) return;
  await afterPaint();
  const answered = call.events.slice(count).some((event) => event.type === "answered" && event.data.question === id);
  if (answered) detail(call, `parts:${id}`, given.join(","));
}

/**
 * @param {() => Call | null} currentCall
 * @param {(call: Call, name: string, value: string) => void} detail Records a `detailed` event.
 */
export function watchParts(currentCall, detail) {
  // It runs first, since the answer's own handler may replace the question at once.
  const beforeAnswer = (/** @type {MouseEvent} */ event) => {
    const question = hit(event, "#centre [data-answer]")?.closest("[data-question]:has([data-parts])");
    const call = currentCall();
    if (question instanceof HTMLElement && call) keepReplies(question, call, detail);
  };
  document.addEventListener("click", beforeAnswer, { capture: true });
  onEvent("click", "#centre :is([data-part-reply], [data-part-back])", press);
}
