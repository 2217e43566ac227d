// The view of a call while the engine is not there, looked up in what it answered at build time.
// This follows tables and decides nothing: where they end, it names the card to follow by eye.
import { afresh, lasting, moveScript, NO_SCRIPT, opened, scriptOf, stepNow } from "./opening-script.js";

/** @import { Call, CallEvent, Opening, OpeningNode, View } from "./types.js" */

/**
 * @typedef {object} Position
 * @property {View} view The questions and the result.
 * @property {OpeningNode | null} node Null once the call is beyond the tables.
 * @property {import("./opening-script.js").ScriptPosition} script
 * @property {string[]} lasting The signs that outlast a collapse, such as a hazard.
 * @property {boolean} blank Nothing has been answered since sudden collapse was tapped.
 * @property {boolean} rechecking Sudden collapse was tapped during CPR, which goes on beside its questions.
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
  const at = {
    view: viewAt(opening, first.view),
    node: current ? first : null,
    script: NO_SCRIPT,
    lasting: [],
    blank: false,
    rechecking: false,
  };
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
  at.blank &&= view.card === "collapse";
  at.script = { ...at.script, step: view.step, added: view.signs, since: view.since, openedBy: view.opens };
}

/**
 * @param {Opening} opening
 * @param {Position} at
 * @param {OpeningNode} node
 */
function enter(opening, at, node) {
  const had = at.view;
  const { assessment, picked, earlier, overridden, behind } = had;
  at.node = node;
  at.view = { ...viewAt(opening, node.view), assessment, picked, earlier, overridden, behind };
  if (picked.length > 0 && at.view.phase === "index") at.view.read = picked.at(-1);
  follow(opening, at, had);
}

/** @param {Opening["scripts"][string]} script */
const priority = (script) => (script.resuscitation ? 2 : Number(script.urgent));

/**
 * Opens the script that the engine opened for these answers, if they call for a new one.
 * @param {Opening} opening
 * @param {Position} at
 * @param {View} had The view before them.
 */
function follow(opening, at, had) {
  const [before, wanted] = [had, at.view].map((view) => /** @type {string[]} */ (view.shown.scripts));
  const { openedBy, since } = at.script;
  const gone = openedBy !== null && !wanted.includes(openedBy) && since === null;
  if (gone) at.script = { ...afresh(opening, at.script), arrest: false };
  const [script] = wanted
    .filter((each) => gone || !before.includes(each))
    .sort((a, b) => priority(opening.scripts[b]) - priority(opening.scripts[a]));
  if (!script) return;
  const now = stepNow(opening, at.script, [...had.signs, ...at.lasting]);
  const [open, next] = [now && opening.scripts[scriptOf(now.at)], opening.scripts[script]];
  const tie =
    open &&
    priority(next) === priority(open) &&
    open !== next &&
    (at.view.phase === "ended" || opening.steps[now?.at ?? ""].end);
  const displaces = (now?.signs ?? at.script.added).includes("arrest")
    ? next.resuscitation && !open?.resuscitation
    : !open || (open.resuscitation ? next.resuscitation : tie || priority(next) > priority(open));
  if (!displaces) return;
  const forgotten = at.script.forgotten.filter((sign) => opening.hazards.includes(sign));
  at.script = {
    ...opened(opening, at.script, [...had.signs, ...at.lasting], script, true),
    openedBy: script,
    forgotten,
  };
}

/** @type {(opening: Opening, at: Position, event: CallEvent) => void} */
function answer(opening, at, { type, data }) {
  const node = opening.nodes[at.node?.next[`${type} ${data.question}=${data.answer}`] ?? -1];
  // Whether these answers end CPR that is under way is for the engine to say. Until it does, CPR goes on.
  if (at.rechecking) at.view = { ...at.view, behind: true };
  const beside = at.view.parts.beside.includes(`data-question="${data.question}"`);
  if (type === "answered" && !beside) at.blank = false;
  if (node) return enter(opening, at, node);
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
  collapsed(opening, at, event) {
    const before = at.view;
    coach(opening, at, event);
    at.lasting = [...at.lasting, ...lasting(before.signs)];
    at.rechecking = at.script.step !== null;
    if (at.blank) return;
    at.view = { ...before, assessment: before.assessment + 1, earlier: before.tone ? before.brief : before.earlier };
    enter(opening, at, opening.nodes[opening.collapse]);
    at.blank = at.view.card === "collapse";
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
  if ((arrest || at.script.arrest) && !view.signs.includes("cpr") && (at.node || view.phase !== "ended")) {
    const earlier = at.node || !view.tone ? view.earlier : view.brief;
    const { parts, phase, shown, tone, brief } = viewAt(opening, (at.node ?? opening.nodes[0]).arrested);
    view = {
      ...view,
      phase: arrest && !at.rechecking ? phase : view.phase,
      shown,
      tone,
      brief,
      earlier,
      parts: { ...view.parts, result: parts.result },
    };
  }
  const resting = view.phase === "ended" || view.phase === "done";
  const leads =
    now && (resting || at.script.openedBy === null || now.gated || opening.scripts[scriptOf(now.at)].urgent);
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
