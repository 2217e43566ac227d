// The surge drill's board. The engine simulates its calls from the list of moves, which is kept here and never stored.
//
// It stands in a shadow root. The live board's listeners and selectors therefore see none of its buttons, and no tap
// on it can reach a record or a linked desk.

import { morph } from "../call/paint.js";
import { onView } from "../call/session.js";
import { engineReady } from "../engine/client.js";
import { all, closestData, create, hit, one, setText } from "../ui/dom.js";
import { closeSheet } from "../ui/sheets.js";
import { utcOffset } from "../util/time.js";
import { currentTraining } from "./bar.js";
import { translateBar } from "./replies.js";
import { askDrill, drawingFailed, rulesOf } from "./requests.js";

/** @import { Frame, SurgeRequest } from "../engine/messages.js" */
/** @import { Training } from "./bar.js" */

/** A second tap sooner than this was meant for the button that the first one has replaced. */
const BOUNCE_MS = 500;
/** What the drill does not simulate is hidden. */
const STYLE = `
  :host { display: grid; min-height: 0 }
  #sheet-board { position: static; min-height: 0 }
  #board-rows { height: auto }
  [data-played] { outline: 5px solid var(--played); outline-offset: -3px }
  :is([data-about]:not([data-about=units], [data-about=""]), .incident-call [data-do], #board-roster > p,
    .link:has([data-corrected-place]), h4:has(+ .typed), .typed, .link:has([data-corrected-place]) + p,
    .row:has(#aid-name), h3:has(+ .row > #aid-name)) { display: none }`;

const surge = {
  /** @type {Training | null} It is on for as long as this is the current one. */
  training: null,
  /** @type {SurgeRequest} */
  request: { began: 0, utcOffset: 0, language: "", moves: [], patient: "", units: "" },
  /** @type {Frame | null} The model run's, while that plays. */
  frame: null,
  over: false,
  /** What is on the screen is behind the moves. */
  drawing: false,
  movedAt: Number.NEGATIVE_INFINITY,
  /** @type {HTMLElement | null} */
  host: null,
};

const inSurge = () => surge.training !== null && surge.training === currentTraining();

/** @param {string} language */
export const newSurge = (language) => {
  return { began: Date.now(), utcOffset: utcOffset(), language, moves: [], patient: "", units: "" };
};

/** The element that the board is drawn in. */
function stage() {
  if (!surge.host) {
    const sheet = new CSSStyleSheet();
    const rules = [...document.styleSheets].flatMap((each) => [...each.cssRules]);
    sheet.replaceSync([...rules.map(({ cssText }) => cssText), STYLE].join("\n"));
    surge.host = create("div", { id: "surge" });
    const shadow = surge.host.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(create("div", {}));
    shadow.addEventListener("click", onTap);
    one("div", shadow).style.display = "contents";
  }
  if (!surge.host.isConnected) one("main").append(surge.host);
  return one("div", /** @type {ShadowRoot} */ (surge.host.shadowRoot));
}

/**
 * @param {HTMLElement} button
 * @returns {SurgeRequest["moves"][0]} What it would record.
 */
function moveOf(button) {
  const { writes, tap, with: data = "{}" } = button.dataset;
  return tap ? [{ call: closestData(button, "of"), type: tap, data: JSON.parse(data) }] : JSON.parse(writes ?? "[]");
}

async function draw() {
  const { training, request, frame } = surge;
  if (!training) return;
  await translateBar(training);
  const view = await askDrill("surge", rulesOf(training), { surge: request });
  if (!inSurge() || request !== surge.request) return;
  const board = stage();
  morph(board, view.html);
  Object.assign(surge, { over: view.over, drawing: false });
  for (const button of all("[data-writes], [data-tap], [data-do=take-up]", board)) {
    const move = moveOf(button);
    // The crews report for themselves, and a round that is over stays as it was left.
    const barred = move.some(({ type, data }) => type === "undone" && !view.undoable.includes(data.event));
    if (barred || button.matches("[data-move], [data-do]")) button.toggleAttribute("disabled", true);
    const next = move.length > 0 && JSON.stringify(move) === JSON.stringify(frame?.move);
    button.toggleAttribute("data-played", next);
    if (next) button.scrollIntoView({ block: "nearest" });
  }
  if (frame) return;
  for (const name of /** @type {const} */ (["says", "does", "count"])) setText(one(`#play-${name}`), view[name]);
  setText(one("[data-do=surge-next]"), view.next);
}

/** @param {Partial<SurgeRequest>} change */
function show(change) {
  Object.assign(surge, { request: { ...surge.request, ...change }, drawing: true });
  return draw().catch(drawingFailed);
}

/** @param {Event} event */
const isTooSoon = (event) => surge.drawing || event.timeStamp - surge.movedAt < BOUNCE_MS;

/** @param {Event} event */
function onTap(event) {
  const button = hit(event, "button");
  if (!button || surge.frame) return;
  const [{ about, details, finish }, move] = [button.dataset, moveOf(button)];
  if (about !== undefined) show({ units: about && (closestData(button, "of") ?? "") });
  else if (details !== undefined) show({ patient: button.ariaExpanded === "true" ? "" : details });
  else if (move.length > 0 && !isTooSoon(event)) {
    surge.movedAt = event.timeStamp;
    show({ moves: [...surge.request.moves, move], units: "", ...(finish && { patient: "" }) });
  }
}

/**
 * Shows the board for the drill that has just been entered.
 * @param {SurgeRequest} request
 * @param {Frame | null} [frame]
 */
export function showSurge(request, frame = null) {
  Object.assign(surge, { training: currentTraining(), frame, over: false });
  stage();
  show(request);
}

/**
 * @param {Event} event The tap.
 * @returns Whether the drill is now over.
 */
export async function endRound(event) {
  if (!surge.over && !isTooSoon(event)) {
    surge.movedAt = event.timeStamp;
    await show({ moves: [...surge.request.moves, []], patient: "", units: "" });
  }
  return inSurge() && surge.over;
}

/** The moves of the drill on the screen, once the trainee has finished it. */
export const finishedSurge = () => (inSurge() && surge.over && !surge.frame ? surge.request : null);

export function watchSurge() {
  // The header's button leads to this board. It runs before bar.js, which would leave the drill for the live one.
  const toOwnBoard = (/** @type {Event} */ event) => {
    if (!inSurge() || !hit(event, ".top [data-sheet=board]")) return;
    event.stopPropagation();
    closeSheet();
    if (!surge.frame) show({ patient: "", units: "" });
  };
  addEventListener("click", toOwnBoard, { capture: true });
  onView((call) => {
    if (inSurge()) return call === surge.training?.call && engineReady() && show({});
    if (surge.host?.isConnected) morph(stage(), "");
    surge.host?.remove();
  });
}
