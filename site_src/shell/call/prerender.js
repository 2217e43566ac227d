// While a question is read out, the engine renders what each answer would bring, so that the tap paints it at once.
// That only paints sooner. The real view follows as always, and is the one that is recorded.

import { ask, engineReady, request } from "../engine/client.js";
import { afterPaint, all } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { eventsOfTap } from "./events.js";

/** @import { Call } from "../model/call.js" */
/** @import { View } from "../model/view.js" */

/** @type {{of: string, views: Map<string, View>}} */
let known = { of: "", views: new Map() };

/** @param {Call} call */
const stateOf = (call) => `${call.id} ${call.events.length} ${screen.language}`;
/** @param {Record<string, unknown>} data */
const nameOf = ({ question, questions, answer }) => `${question ?? questions}=${answer}`;

/** Of the red flags, "none of these" comes first, and a single flag's "no" and "unknown" are left out. */
const likelyTaps = () =>
  ["[data-answer-all=no]", ".flags [data-answer=yes]", ".choices [data-answer]"].flatMap((each) =>
    all(`#lead ${each}`),
  );

/**
 * @param {Call} call
 * @param {View} view The one just painted.
 */
export async function prerender(call, { assessment }) {
  if (known.of === stateOf(call)) return;
  const mine = { of: stateOf(call), views: new Map() };
  known = mine;
  await afterPaint();
  // One at a time, so that a tap never waits behind more than one.
  for (const button of likelyTaps()) {
    if (known !== mine || stateOf(call) !== mine.of || !engineReady()) return;
    const data = { assessment, ...JSON.parse(button.dataset.with ?? "{}") };
    const events = eventsOfTap(data).map((each) => ({ type: "answered", data: each, occurred: Date.now() }));
    mine.views.set(nameOf(data), await ask("foresee", request(call, screen.language), events));
  }
}

/**
 * The view after this answer, if it is known and nothing else has happened to the call.
 * @param {Call} call Before the answer is added.
 * @param {Record<string, unknown>} data
 */
export function prerendered(call, data) {
  return known.of === stateOf(call) ? known.views.get(nameOf(data)) : undefined;
}
