// The training sheet: the list of drills, starting one, and its debrief (docs/drills.md).

import { closing, latest } from "../call/events.js";
import { drillCall } from "../call/new-call.js";
import { focusLead, morph } from "../call/paint.js";
import { clearSearch } from "../call/search.js";
import { choice, onView, realCall } from "../call/session.js";
import { engineReady, request } from "../engine/client.js";
import { site } from "../site/config.js";
import { onDo, onEvent, one, withNotice } from "../ui/dom.js";
import { printPage } from "../ui/print.js";
import { fetchScreen, screen } from "../ui/screen.js";
import { closeSheet, isOpen, onSheet, showSheet } from "../ui/sheets.js";
import { currentTraining, enterDrill, watchBar } from "./bar.js";
import { deleteAttempts, readAttempts, saveAttempt } from "./progress.js";
import { askDrill, drillsOf, drillTask, packOf } from "./requests.js";

/** @import { Drill } from "../engine/messages.js" */

const state = {
  trainee: "",
  /** @type {string | null} The pack to train on, where that is not the one for real calls. */
  pack: null,
  /** @type {"menu" | "debrief"} */
  page: "menu",
  /** Whether the sheet has been filled since it was opened. */
  drawn: false,
  busy: false,
  /** The drill, and the language, whose debrief has been opened. */
  debriefed: "",
  /** Goes up whenever the sheet is opened, so that slow work cannot start a drill that is no longer wanted. */
  visit: 0,
};

const trainingPack = () => state.pack ?? currentTraining()?.call.pack ?? choice().pack;

/** @param {() => Promise<unknown>} work */
const reportingErrors = (work) => withNotice("drill_failed", work);

/**
 * Has the engine mark a finished drill, stores the result, and gives the debrief.
 * @param {import("./bar.js").Training} training
 * @param {number} at When it ended.
 */
async function debriefHtml({ call, trainee }, at) {
  const { events, clock } = request(call, screen.language);
  const { html, ...marks } = await askDrill("debrief", call.pack, { events, clock, trainee });
  saveAttempt(call.id, { ...marks, trainee, pack: call.pack, at });
  return html;
}

async function menuHtml() {
  const packs = site.packs.map(({ id }) => ({ id, title: one(`[data-do=pack][data-pack="${id}"]`).textContent }));
  const { trainee } = state;
  return (await askDrill("menu", trainingPack(), { trainee, packs, attempts: await readAttempts() })).html;
}

async function draw() {
  if (!engineReady()) return;
  const [training, { page }] = [currentTraining(), state];
  const closed = training && closing(training.call);
  const html = await (page === "debrief" && closed ? debriefHtml(training, closed.occurred) : menuHtml());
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
  onDo(name, async ({ dataset: { id = "" } }) => {
    const [slot, mine] = [one("#drill"), state.visit];
    if (state.busy) return;
    state.busy = true;
    slot.setAttribute("aria-busy", "true");
    await reportingErrors(() => work(id, () => mine === state.visit && isOpen("drill")));
    state.busy = false;
    slot.removeAttribute("aria-busy");
  });
}

/**
 * @param {string} name
 * @param {(id: string, pack: string) => Promise<Drill | undefined>} find
 */
function onStart(name, find) {
  onSlowButton(name, async (id, wanted) => {
    if (realCall()) return one("#drill-in-call").scrollIntoView();
    const pack = trainingPack();
    // Both screens are held ready, so that neither entering nor leaving waits for a file.
    const screens = [pack, choice().pack].map((each) => fetchScreen(each, choice().language));
    const [drill, { html, label }] = await Promise.all([find(id, pack), askDrill("bar", pack, {}), ...screens]);
    if (!drill || !wanted() || realCall()) return;
    closeSheet();
    clearSearch();
    const call = drillCall(packOf(pack), label, drill);
    enterDrill({ call, trainee: state.trainee, bar: html, language: screen.language });
    focusLead();
  });
}

/**
 * @param {string} card
 * @param {string} pack
 */
async function generateDrill(card, pack) {
  return drillTask(pack, { card, attempts: (await readAttempts()).filter((each) => each.trainee === state.trainee) });
}

/**
 * @param {Drill[]} drills
 * @param {() => boolean} wanted
 */
async function printSheets(drills, wanted) {
  const html = await drillTask(trainingPack(), { drills });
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

export function watchDrills() {
  const currentDrill = () => latest(currentTraining()?.call ?? null, "opened")?.drill;
  onSheet("drill", () => {
    state.visit++;
    state.drawn = false;
    morph(one("#drill"), "");
    reportingErrors(draw);
  });
  onDo("drill-menu", () => openPage("menu"));
  onDo("drill-debrief", () => openPage("debrief"));
  onChange("drill-pack", ({ dataset }) => (state.pack = dataset.id ?? null));
  onChange("drill-trainee", ({ dataset }) => (state.trainee = dataset.name ?? ""));
  onChange("drill-forget", () => deleteAttempts(state.trainee));
  onEvent("input", "#drill-trainee", (box) => {
    state.trainee = box.value.normalize("NFKC").trim().replace(/\s+/g, " ");
    reportingErrors(draw);
  });
  onStart("drill-start", async (id, pack) => (await drillsOf(pack)).drills.find((drill) => drill.id === id));
  onStart("drill-generate", generateDrill);
  onStart("drill-again", async () => currentDrill());
  onStart("drill-next", async (_, pack) => {
    const { drill, card } = await askDrill("next", pack, { trainee: state.trainee, attempts: await readAttempts() });
    return drill ?? generateDrill(card, pack);
  });
  onSlowButton("drill-sheets", async (_, wanted) => printSheets((await drillsOf(trainingPack())).drills, wanted));
  onSlowButton("drill-sheet", (_, wanted) => printSheets([currentDrill()], wanted));
  watchBar();
  state.trainee = currentTraining()?.trainee ?? "";
  onView((call) => {
    const ended = call && call === currentTraining()?.call && closing(call) ? `${call.id} ${screen.language}` : "";
    if (ended && ended !== state.debriefed && engineReady()) {
      state.debriefed = ended;
      openPage("debrief");
    } else if (isOpen("drill") && !state.drawn) {
      reportingErrors(draw); // It was opened before the engine was ready.
    }
  });
}
