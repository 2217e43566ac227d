// Decides which view of a call is shown, and which one its row in the lists is made from. Pure functions.
//
// A view has one of four sources:
// 1. the engine, which has just rendered the call's events;
// 2. prerender.js, which had the engine render this tap before it was made, or the tables for a call's first tap.
//    The engine's own view follows it;
// 3. the engine's last view, kept with the call, if no later event changes it;
// 4. the fallback's tables.
// The last two are for when the engine is not ready, and `fallback` gives either (fallback/view.js).

import { closing } from "../storage/call-row.js";

/** @import { Call } from "../model/call.js" */
/** @import { Rendered, RowView, View } from "../model/view.js" */

/**
 * What the engine has said of a call. Null if it was not asked.
 * @typedef {{rendered: Rendered} | {prerendered: View} | {error: string} | null} EngineReply
 */

/**
 * Whether a view is to be kept as the call's last: replies can arrive out of order, or after a change of language.
 * @param {Call} call
 * @param {Rendered} rendered
 * @param {string} language
 */
export function isLatest(call, rendered, language) {
  return rendered.count >= (call.rendered?.count ?? 0) && rendered.language === language;
}

/**
 * @param {Call | null} call
 * @param {EngineReply} reply
 * @param {{engineReady: boolean, language: string, fallback: (call: Call | null) => View}} page
 * @returns {View | null} Null leaves the screen as it is, because a better view is on its way.
 */
export function chooseView(call, reply, { engineReady, language, fallback }) {
  if (!call || !reply) return fallback(call);
  if ("prerendered" in reply) return engineReady ? reply.prerendered : null;
  // An engine that is still ready has refused this call, as when its pack is missing. Otherwise it has failed.
  if ("error" in reply) return engineReady ? { ...fallback(call), refused: [reply.error] } : fallback(call);
  const { view, count } = reply.rendered;
  // A view from before the latest answer would bring back the question that was just answered.
  const answeredSince = call.events.slice(count).some((event) => event.type === "answered");
  return isLatest(call, reply.rendered, language) && !answeredSince ? view : null;
}

/**
 * What to list a call by until the engine replies. A closed call keeps its result, which the fallback may not reach.
 * @param {Call} call
 * @param {(call: Call) => View} fallback
 * @returns {RowView}
 */
export function provisionalRowView(call, fallback) {
  if (call.rendered) return call.rendered.view;
  return call.row && closing(call) ? { ...call.row, overridden: call.row.needsReason } : fallback(call);
}

/**
 * Whether a call is to be listed by this view. Only the engine may replace its own listing of a closed call.
 * @param {Call} call
 * @param {View} view
 */
export function updatesRow(call, view) {
  return Boolean(view.listed) || !closing(call) || !call.row?.summary;
}
