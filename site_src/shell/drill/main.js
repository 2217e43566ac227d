// The training sheet: the list of drills, starting one, and its debrief (docs/review.md).
// It is a lazy bundle, which starts itself. Other features reach its exports by `await import(...)`.

import { closing, latest } from "../call/events.js";
import { drillCall } from "../call/new-call.js";
import { focusLead, morph } from "../call/paint.js";
import { clearSearch } from "../call/search.js";
import { choice, currentCall, onView, realCall, refresh } from "../call/session.js";
import { engineReady, request } from "../engine/client.js";
import { prefer, preference, site } from "../site/config.js";
import { lendPack } from "../storage/packs.js";
import { onDo, onEvent, one, withNotice } from "../ui/dom.js";
import { printPage } from "../ui/print.js";
import { fetchScreen, screen } from "../ui/screen.js";
import { closeSheet, isOpen, onSheet, showSheet } from "../ui/sheets.js";
import { dateAndTime } from "../util/time.js";
import { currentTraining, enterDrill, leaveDrill } from "./bar.js";
import { loadFilm, startFilm, watchPlayer } from "./player.js";
import { deleteAttempts, readAttempts, saveAttempt } from "./progress.js";
import { watchReplies } from "./replies.js";
import { askDrill, drillsOf, drillTask, packOf, rulesOf } from "./requests.js";
import { endRound, finishedSurge, newSurge, showSurge, watchSurge } from "./surge.js";

/** @import { Attempt, Drill } from "../engine/messages.js" */
/** @import { Rules } from "./requests.js" */
/** @typedef {Rules & {text?: string}} DraftPack `text` is the pack's JSON, unless this device has that hash. */

const state = {
  /** The last to train here, so that their progress shows after a restart. */
  trainee: currentTraining()?.trainee ?? preference("trainee") ?? "",
  /** @type {string | null} The pack to train on, where that is not the one for real calls. */
  pack: null,
  /** @type {{rules: Rules, back: () => unknown, attempts: Attempt[]} | null} Its attempts are never stored. */
  draft: null,
  /** @type {"menu" | "debrief"} */
  page: "menu",
  /** A tap on a scenario or a card plays its model call. */
  watching: false,
  /** Whether the sheet has been filled since it was opened. */
  drawn: false,
  busy: false,
  /** The drill, and the language, whose debrief has been opened. */
  debriefed: "",
  /** Goes up whenever the sheet is opened, so that slow work cannot start a drill that is no longer wanted. */
  visit: 0,
};

const trainingRules = () => state.draft?.rules ?? packOf(state.pack ?? currentTraining()?.call.pack ?? choice().pack);
const attempts = async () => state.draft?.attempts ?? readAttempts();
const currentDrill = () => latest(currentTraining()?.call ?? null, "opened")?.drill;

/** @param {() => Promise<unknown>} work */
const reportingErrors = (work) => withNotice("drill_failed", work);

/**
 * Has the engine mark a finished drill, stores the result, and gives the debrief.
 * @param {import("./bar.js").Training} training
 * @param {number} at When it was taken.
 */
async function debriefHtml(training, at) {
  const { call, trainee } = training;
  const [{ events, clock }, surge] = [request(call, screen.language), finishedSurge()];
  const done = surge ? { surge } : { events, clock };
  const { html, ...marks } = await askDrill("debrief", rulesOf(training), { ...done, trainee, date: dateAndTime(at) });
  const attempt = { ...marks, trainee, pack: call.pack, at };
  if (!training.draft) saveAttempt(call.id, attempt);
  else if (!state.draft?.attempts.some((each) => each.at === at)) state.draft?.attempts.push(attempt);
  return html;
}

async function menuHtml() {
  const packs = site.packs.map(({ id }) => ({ id, title: one(`[data-do=pack][data-pack="${id}"]`).textContent }));
  const { trainee, watching } = state;
  return (await askDrill("menu", trainingRules(), { trainee, watching, packs, attempts: await attempts() })).html;
}

async function draw() {
  if (!engineReady()) return;
  const [training, { page }] = [currentTraining(), state];
  const ended = training && (closing(training.call)?.occurred ?? finishedSurge()?.began);
  const html = await (page === "debrief" && ended ? debriefHtml(training, ended) : menuHtml());
  if (page !== state.page) return;
  morph(one("#drill"), html);
  state.drawn = true;
  const box = document.getElementById("drill-trainee");
  if (box instanceof HTMLInputElement && box !== document.activeElement) box.value = state.trainee;
}

/**
 * Handles a button whose work is slow. Only one such runs at a time, and the sheet shows that it is busy.
 * @param {string} name
 * @param {(id: string, wanted: () => boolean) => Promise<unknown>} work
 */
function onSlowButton(name, work) {
  onDo(name, async (button) => {
    const [slot, mine, training] = [one("#drill"), state.visit, currentTraining()];
    if (state.busy) return;
    state.busy = true;
    slot.setAttribute("aria-busy", "true");
    const inBar = button.closest("#drill-bar") !== null;
    const wanted = () => mine === state.visit && (inBar ? training === currentTraining() : isOpen("drill"));
    await reportingErrors(() => work(button.dataset.id ?? "", wanted));
    state.busy = false;
    slot.removeAttribute("aria-busy");
  });
}

/**
 * Gets all that a drill needs, and then puts it on the screen, unless a real call has come meanwhile.
 * @param {Rules} rules
 * @param {import("./player.js").Subject} subject
 * @param {import("./bar.js").Training["playing"]} playing
 * @param {() => boolean} wanted
 */
async function start(rules, subject, playing, wanted) {
  // Both screens are held ready, so that neither entering nor leaving waits for a file.
  const screens = [rules.id, choice().pack].map((each) => fetchScreen(each, choice().language));
  const bar = askDrill("bar", rules, { playing: playing ?? "" });
  const loading = playing && playing !== "surge" && playing !== "free" ? loadFilm(rules, subject) : null;
  const [film, { html, label }] = await Promise.all([loading, bar, ...screens]);
  if (!wanted() || realCall()) return false;
  closeSheet();
  clearSearch();
  const training = { trainee: state.trainee, bar: html, language: screen.language, draft: rules.draft, playing };
  if (film) startFilm(film, training, label);
  else enterDrill({ ...training, call: drillCall(rules, label, "drill" in subject ? subject.drill : { id: playing }) });
  if (!film && "surge" in subject) showSurge(subject.surge);
  focusLead();
  return true;
}

/**
 * @param {string} name
 * @param {(id: string, rules: Rules) => Promise<Drill | undefined>} find
 * @param {() => boolean} watching
 */
function onStart(name, find, watching = () => false) {
  onSlowButton(name, async (id, wanted) => {
    if (realCall()) return one("#drill-in-call").scrollIntoView();
    const rules = trainingRules();
    const drill = await find(id, rules);
    if (drill) await start(rules, { drill }, watching() ? "model" : undefined, wanted);
  });
}

/**
 * @param {string} name
 * @param {"surge" | "surge-model"} playing
 */
function onStartOfSurge(name, playing) {
  onSlowButton(name, async (_, wanted) => {
    if (realCall()) return one("#drill-in-call").scrollIntoView();
    await start(trainingRules(), { surge: newSurge(screen.language) }, playing, wanted);
  });
}

/**
 * @param {string} card
 * @param {Rules} rules
 */
async function generateDrill(card, rules) {
  return drillTask(rules, { card, attempts: (await attempts()).filter((each) => each.trainee === state.trainee) });
}

/**
 * @param {Drill[]} drills
 * @param {() => boolean} wanted
 */
async function printSheets(drills, wanted) {
  const html = await drillTask(trainingRules(), { drills });
  if (wanted()) printPage(html);
}

/** @param {typeof state.page} next */
function openPage(next) {
  state.page = next;
  if (next === "debrief") state.pack = null;
  showSheet("drill");
}

/**
 * @param {string} name
 * @param {(button: HTMLElement) => unknown} change
 */
function onChange(name, change) {
  onDo(name, (button) =>
    reportingErrors(async () => {
      await change(button);
      await draw();
    }),
  );
}

/** @param {string} name */
function setTrainee(name) {
  state.trainee = name;
  prefer("trainee", name);
}

/** @type {(pack: DraftPack, back: () => unknown) => Rules} */
function useDraft({ id, hash, options, text }, back) {
  if (text) lendPack(hash, text);
  state.watching = false;
  state.draft = { rules: { id, hash, options, draft: true }, back, attempts: [] };
  return state.draft.rules;
}

/**
 * Opens the list of drills on a pack that is not live. Nothing is counted.
 * @param {DraftPack} pack Its id is that of a pack on offer.
 * @param {() => unknown} back What "Back to editing" does, once the drill has left the screen.
 */
export function tryPack(pack, back) {
  useDraft(pack, back);
  openPage("menu");
}

/**
 * Plays a case (docs/pack-format.md) on the call screen. Rejects if it is invalid, or if the engine is not running.
 * @param {DraftPack} pack
 * @param {object} played Its own `options`, if it has any, replace the pack's.
 * @param {Record<string, string>} note Shown with the result, by language: what is wrong with it, say.
 * @param {() => unknown} back
 * @returns Whether it began. It does not while a real call is on the screen.
 */
export function playCase(pack, played, note, back) {
  const rules = useDraft(pack, back);
  return start(rules, { case: played, note }, "case", () => state.draft?.rules === rules);
}

/**
 * Starts a drill on one card of a pack that is not live. With no card, it is a call with no caller and no marks.
 * @type {(pack: DraftPack, card: string, back: () => unknown) => Promise<boolean>}
 */
export async function tryCall(pack, card, back) {
  const rules = useDraft(pack, back);
  const drill = card ? await generateDrill(card, rules) : /** @type {Drill} */ ({ id: "free" });
  return start(rules, { drill }, card ? undefined : "free", () => state.draft?.rules === rules && isOpen("editor"));
}

function opened() {
  state.visit++;
  state.drawn = false;
  morph(one("#drill"), "");
  reportingErrors(draw);
}

function watchSheet() {
  onSheet("drill", opened);
  // From the settings, it is always the live rules that are trained on.
  addEventListener(
    "click",
    ({ target }) => {
      if (target instanceof Element && target.closest("[data-sheet=drill]")) state.draft = null;
    },
    true,
  );
  onDo("drill-menu", () => openPage("menu"));
  onDo("drill-debrief", () => openPage("debrief"));
  onDo("drill-return", () => {
    leaveDrill();
    state.draft?.back();
  });
  onChange("drill-mode", ({ dataset }) => (state.watching = dataset.id === "watch"));
  onChange("drill-pack", ({ dataset }) => (state.pack = dataset.id ?? null));
  onChange("drill-trainee", ({ dataset }) => setTrainee(dataset.name ?? ""));
  onChange("drill-forget", async () => {
    await deleteAttempts(state.trainee);
    setTrainee("");
  });
  onEvent("input", "#drill-trainee", (box) => {
    setTrainee(box.value.normalize("NFKC").trim().replace(/\s+/g, " "));
    reportingErrors(draw);
  });
  const written = async (/** @type {string} */ id, /** @type {Rules} */ rules) =>
    (await drillsOf(rules.id)).drills.find((drill) => drill.id === id);
  onStart("drill-start", written, () => state.watching);
  onStart("drill-generate", generateDrill, () => state.watching);
  onStart("drill-again", async () => currentDrill());
  onStart(
    "drill-watch",
    async () => currentDrill(),
    () => true,
  );
  onStart("drill-next", async (_, rules) => {
    const { drill, card } = await askDrill("next", rules, { trainee: state.trainee, attempts: await attempts() });
    return drill ?? generateDrill(card, rules);
  });
  onStartOfSurge("surge-take", "surge");
  onStartOfSurge("surge-watch", "surge-model");
  onEvent("click", "[data-do=surge-next]", async (_, event) => (await endRound(event)) && openPage("debrief"));
  onSlowButton("drill-sheets", async (_, wanted) => printSheets((await drillsOf(trainingRules().id)).drills, wanted));
  onSlowButton("drill-sheet", (_, wanted) => printSheets([currentDrill()], wanted));
  onView((call) => {
    const ended = call && call === currentTraining()?.call && closing(call) ? `${call.id} ${screen.language}` : "";
    if (ended && ended !== state.debriefed && engineReady()) {
      state.debriefed = ended;
      if (currentTraining()?.playing === "free") state.draft?.back();
      else openPage("debrief");
    } else if (isOpen("drill") && !state.drawn) {
      reportingErrors(draw); // It was opened before the engine was ready.
    }
  });
}

watchSheet();
watchReplies();
watchPlayer();
watchSurge();
// What had this bundle loaded has already happened.
if (isOpen("drill")) opened();
if (currentTraining()) refresh(currentCall());
