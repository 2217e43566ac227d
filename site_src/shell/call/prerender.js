// While a question is read out, the engine renders what each answer would bring, so that the tap paints it at once.
// The engine still renders the real event afterwards, and that view is the one that is recorded.

import { ask, engineReady, request } from "../engine/client.js";
import { afterPaint, all } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { eventsOfTap } from "./events.js";

/** @import { Call } from "../model/call.js" */
/** @import { View } from "../model/view.js" */

/** @type {{key: string, asked: string, views: Map<string, View>}} The view after each tap, for the call as `key` describes it. */
const ahead = { key: "", asked: "", views: new Map() };

/** @param {Call} call */
const keyOf = (call) => `${call.id} ${call.events.length} ${screen.language}`;
/** @param {Record<string, unknown>} data */
const tapName = ({ question, questions, answer }) => `${question ?? questions}=${answer}`;

/** Of the red flags, "none of these" comes first, and a single flag's "no" and "unknown" are left out. */
const likelyTaps = () =>
  ["[data-answer-all=no]", ".flags [data-answer=yes]", ".choices [data-answer]"].flatMap((each) =>
    all(`#lead ${each}`),
  );

/**
 * @param {Call} call
 * @param {View} view The view just painted.
 */
export async function prerender(call, { assessment, parts: { question: asked } }) {
  const [key, views] = [keyOf(call), new Map()];
  // The view before this one may have come after the same tap, and been given its key.
  if (ahead.key === key && ahead.asked === asked) return;
  Object.assign(ahead, { key, asked, views });
  await afterPaint();
  // One at a time, so that a tap never waits behind more than one.
  for (const button of likelyTaps()) {
    if (ahead.views !== views || keyOf(call) !== key || !engineReady()) return;
    const data = { assessment, ...JSON.parse(button.dataset.with ?? "{}") };
    const type = /** @type {const} */ ("answered");
    const events = eventsOfTap(data).map((each) => ({ type, data: each, occurred: Date.now() }));
    views.set(tapName(data), await ask("prerender", request(call, screen.language), events));
  }
}

/**
 * The view after this answer, if it is known and nothing else has happened to the call.
 * @param {Call} call Before the answer is added.
 * @param {Record<string, unknown>} data
 */
export function prerendered(call, data) {
  return ahead.key === keyOf(call) ? ahead.views.get(tapName(data)) : undefined;
}
