// The view of a call while the engine is not there, looked up in what it answered at build time.
// This follows tables and decides nothing: where they end, it names the card to follow by eye.
import { moveScript, NO_SCRIPT, scriptOf, stepNow } from "./opening-script.js";

/** @import { Call, CallEvent, Opening, OpeningNode, View } from "./types.js" */

/**
 * @typedef {object} Position
 * @property {View} view The questions and the result.
 * @property {OpeningNode | null} node Null once the call is beyond the tables.
 * @property {import("./opening-script.js").ScriptPosition} script
 * @property {string[]} lasting The signs that outlast a collapse, such as a hazard.
 */

/**
 * @param {Opening} opening
 * @param {number} position
 */
function html({ pool }, position) {
  return pool[position].map((/** @type {number} */ line) => pool[line]).join("\n");
}

/**
 * @param {Opening} opening
 * @param {number} position
 * @returns {View}
 */
function viewAt(opening, position) {
  const { pool, keys, parts } = opening;
  const held = pool[position];
  return /** @type {View} */ ({
    ...Object.fromEntries(keys.map((key, at) => [key, pool[held[at]]])),
    parts: Object.fromEntries(parts.map((name, at) => [name, html(opening, held[keys.length + at])])),
  });
}

/**
 * @param {Opening} opening
 * @param {Call | null} call
 * @param {boolean} current Whether the call runs on the pack that `opening` was made from.
 * @returns {View}
 */
export function openingView(opening, call, current) {
  const { events, rendered } = call ?? { events: [], rendered: null };
  if (rendered && events.slice(rendered.count).every((event) => !(event.type in MOVES))) return rendered.view;
  const [first] = opening.nodes;
  /** @type {Position} */
  const at = { view: viewAt(opening, first.view), node: current ? first : null, script: NO_SCRIPT, lasting: [] };
  for (const [count, event] of events.entries()) {
    if (rendered?.count === count) takeOver(at, rendered.view);
    MOVES[event.type]?.(opening, at, event);
  }
  return withScript(opening, at);
}

/**
 * Goes on from the engine's last view, which may know more than the tables do.
 * @param {Position} at
 * @param {View} view
 */
function takeOver(at, view) {
  const same = JSON.stringify(at.view.shown) === JSON.stringify(view.shown) && at.view.card === view.card;
  if (!same || at.view.behind) at.node = null;
  at.view = view;
  at.script = { ...at.script, step: view.step, added: [], since: view.since, byHand: view.lead === "script" };
}

/**
 * @param {Opening} opening
 * @param {Position} at
 * @param {OpeningNode} node
 */
function enter(opening, at, node) {
  const { assessment, picked, earlier, overridden, behind, step, shown } = at.view;
  at.node = node;
  at.view = { ...viewAt(opening, node.view), assessment, picked, earlier, overridden, behind };
  if (picked.length > 0 && at.view.phase === "index") at.view.read = picked.at(-1);
  const sameScript = step && at.view.step && scriptOf(step) === scriptOf(at.view.step);
  const untouched = JSON.stringify(shown.scripts) === JSON.stringify(at.view.shown.scripts);
  if (sameScript || untouched || at.script.since !== null) return;
  const forgotten = at.script.forgotten.filter((sign) => opening.hazards.includes(sign));
  at.script = { ...NO_SCRIPT, step: at.view.step, forgotten };
}

/** @type {(opening: Opening, at: Position, event: CallEvent) => void} */
function answer(opening, at, { type, data }) {
  const node = opening.nodes[at.node?.next[`${type} ${data.question}=${data.answer}`] ?? -1];
  if (node) return enter(opening, at, node);
  const beside = at.view.parts.beside.includes(`data-question="${data.question}"`);
  at.view = { ...at.view, behind: true };
  if (!beside) [at.node, at.view.read] = [null, type === "corrected" ? undefined : (at.view.card ?? undefined)];
}

/** @type {(opening: Opening, at: Position, event: CallEvent) => void} */
function coach(opening, at, event) {
  at.script = moveScript(opening, at.script, [...at.view.signs, ...at.lasting], event);
}

/** @type {Record<string, (opening: Opening, at: Position, event: CallEvent) => void>} */
const MOVES = {
  answered: answer,
  corrected: answer,
  collapsed(opening, at) {
    const before = at.view;
    const kept = [...before.signs, ...at.script.added].filter(
      (sign) => !["arrest", "cpr", "unresponsive"].includes(sign),
    );
    at.lasting = [...at.lasting, ...kept];
    at.view = { ...before, assessment: before.assessment + 1, earlier: before.tone ? before.brief : before.earlier };
    enter(opening, at, opening.nodes[opening.collapse]);
    const forgotten = at.script.forgotten.filter((sign) => opening.hazards.includes(sign));
    at.script = { ...NO_SCRIPT, forgotten, since: at.script.since };
  },
  picked(opening, at, { data }) {
    const waits = at.node && at.view.phase === "question" && !opening.atOnce.includes(data.card);
    const node = opening.nodes[at.node?.next[`picked ${data.card}`] ?? -1];
    at.view = { ...at.view, picked: [...at.view.picked, data.card] };
    if (node) enter(opening, at, node);
    else if (!waits || data.card === "no_card") at.view = { ...at.view, read: data.card, behind: true };
    if (!node && !waits) at.node = null;
  },
  overridden(_opening, at) {
    at.view = { ...at.view, behind: true, overridden: true };
  },
  script_opened: coach,
  script_closed: coach,
  script_stepped: coach,
  script_back: coach,
};

/**
 * @param {Opening} opening
 * @param {Position} at
 * @returns {View}
 */
function withScript(opening, at) {
  const now = stepNow(opening, at.script, [...at.view.signs, ...at.lasting]);
  const arrest = (now?.signs ?? at.script.added).includes("arrest");
  let { view } = at;
  if (arrest && view.phase !== "ended") {
    const earlier = at.node || !view.tone ? view.earlier : view.brief;
    const { parts, phase, shown, tone, brief } = viewAt(opening, (at.node ?? opening.nodes[0]).arrested);
    view = { ...view, phase, shown, tone, brief, earlier, parts: { ...view.parts, result: parts.result } };
  }
  const resting = view.phase === "ended" || view.phase === "done";
  const leads = now && (resting || at.script.byHand || now.gated || opening.scripts[scriptOf(now.at)].urgent);
  const since = arrest ? at.script.since : null;
  return {
    ...view,
    parts: { ...view.parts, script: now ? html(opening, now.said.html) : "" },
    lead: leads ? "script" : "question",
    read: leads && !at.view.behind ? undefined : view.read,
    step: now?.at ?? null,
    beat: now ? now.said.beat : since !== null,
    since,
  };
}
