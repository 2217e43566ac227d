// The training sheet: the list of drills, starting one, and its debrief (docs/drills.md).

import { closing } from "../call/events.js";
import { drillCall } from "../call/new-call.js";
import { focusLead, morph } from "../call/paint.js";
import { clearSearch } from "../call/search.js";
import { choice, onView, realCall } from "../call/session.js";
import { engineReady, request } from "../engine/client.js";
import { site } from "../site/config.js";
import { hit, messageOf, notice, onDo, one } from "../ui/dom.js";
import { printPage } from "../ui/print.js";
import { holdScreen, screen } from "../ui/screen.js";
import { closeSheet, isOpen, onSheet, showSheet } from "../ui/sheets.js";
import { enter, underWay, watchFrame } from "./frame.js";
import { attempts, forget, keepAttempt } from "./progress.js";
import { askOffice, askRoom, bookOf, packOf } from "./room.js";

/** @import { Drill } from "../engine/messages.js" */

let trainee = "";
/** @type {string | null} The pack to train on, where that is not the one for real calls. */
let chosen = null;
/** @type {"menu" | "debrief"} */
let page = "menu";
/** The drill, and the language, whose debrief has been opened. */
let debriefed = "";
/** Goes up whenever the sheet is opened, so that slow work cannot start a drill that is no longer wanted. */
let visit = 0;

const pack = () => chosen ?? underWay()?.call.pack ?? choice().pack;

/** @param {() => Promise<unknown>} work */
async function attempt(work) {
  try {
    await work();
    notice("drill_failed", null);
  } catch (error) {
    notice("drill_failed", messageOf(error));
  }
}

async function draw() {
  if (!engineReady()) return;
  const [now, wanted] = [underWay(), page];
  const closed = now && closing(now.call);
  let html;
  if (wanted === "debrief" && closed) {
    const { events, clock } = request(now.call, screen.language);
    const { html: made, ...marked } = await askRoom("debrief", now.call.pack, { events, clock, trainee: now.trainee });
    keepAttempt(now.call.id, { ...marked, trainee: now.trainee, pack: now.call.pack, at: closed.occurred });
    html = made;
  } else {
    const packs = site.packs.map(({ id }) => ({ id, title: one(`[data-do=pack][data-pack="${id}"]`).textContent }));
    ({ html } = await askRoom("menu", pack(), { trainee, packs, attempts: await attempts() }));
  }
  if (wanted !== page) return;
  morph(one("#drill"), html);
  const box = document.getElementById("drill-trainee");
  if (box instanceof HTMLInputElement && box !== document.activeElement) box.value = trainee;
}

/**
 * One piece of slow work at a time, with a sign that it is under way.
 * @param {string} name
 * @param {(id: string, wanted: () => boolean) => Promise<unknown>} work
 */
function onSlow(name, work) {
  onDo(name, async ({ dataset: { id = "" } }) => {
    const [slot, mine] = [one("#drill"), visit];
    if (slot.getAttribute("aria-busy") === "true") return;
    slot.setAttribute("aria-busy", "true");
    await attempt(() => work(id, () => mine === visit && isOpen("drill")));
    slot.removeAttribute("aria-busy");
  });
}

/**
 * @param {string} name
 * @param {(id: string, pack: string) => Promise<Drill | undefined>} find
 */
function onStart(name, find) {
  onSlow(name, async (id, wanted) => {
    if (realCall()) return one("#drill-in-call").scrollIntoView();
    const on = pack();
    // Both screens are held ready, so that neither going in nor coming out waits for a file.
    const screens = [on, choice().pack].map((each) => holdScreen(each, choice().language));
    const [drill, { html, label }] = await Promise.all([find(id, on), askRoom("bar", on, {}), ...screens]);
    if (!drill || !wanted() || realCall()) return;
    closeSheet();
    clearSearch();
    enter({ call: drillCall(packOf(on), label, drill), trainee, bar: html, language: screen.language });
    focusLead();
  });
}

/**
 * @param {string} card
 * @param {string} on
 */
async function generated(card, on) {
  return askOffice(on, { card, attempts: (await attempts()).filter((each) => each.trainee === trainee) });
}

/**
 * @param {Drill[]} drills
 * @param {() => boolean} wanted
 */
async function printSheets(drills, wanted) {
  const html = await askOffice(pack(), { drills });
  if (wanted()) printPage(html);
}

/** @param {typeof page} next */
function show(next) {
  page = next;
  if (next === "debrief") chosen = null;
  showSheet("drill");
}

/**
 * @param {string} name
 * @param {(button: HTMLElement) => unknown} change
 */
function onChange(name, change) {
  onDo(name, (button) =>
    attempt(async () => {
      await change(button);
      await draw();
    }),
  );
}

export function watchDrills() {
  const taken = () => underWay()?.call.events[0].data.drill;
  onSheet("drill", () => {
    visit++;
    morph(one("#drill"), "");
    attempt(draw);
  });
  onDo("drill-menu", () => show("menu"));
  onDo("drill-debrief", () => show("debrief"));
  onChange("drill-pack", ({ dataset }) => (chosen = dataset.id ?? null));
  onChange("drill-trainee", ({ dataset }) => (trainee = dataset.name ?? ""));
  onChange("drill-forget", () => forget(trainee));
  document.addEventListener("input", (event) => {
    const box = /** @type {HTMLInputElement | null} */ (hit(event, "#drill-trainee"));
    if (!box) return;
    trainee = box.value.normalize("NFKC").trim().replace(/\s+/g, " ");
    attempt(draw);
  });
  onStart("drill-start", async (id, on) => (await bookOf(on)).drills.find((drill) => drill.id === id));
  onStart("drill-generate", generated);
  onStart("drill-again", async () => taken());
  onStart("drill-next", async (_, on) => {
    const { drill, card } = await askRoom("next", on, { trainee, attempts: await attempts() });
    return drill ?? generated(card, on);
  });
  onSlow("drill-sheets", async (_, wanted) => printSheets((await bookOf(pack())).drills, wanted));
  onSlow("drill-sheet", (_, wanted) => printSheets([taken()], wanted));
  watchFrame();
  trainee = underWay()?.trainee ?? "";
  onView((call) => {
    const ended = call && call === underWay()?.call && closing(call) ? `${call.id} ${screen.language}` : "";
    if (ended && ended !== debriefed && engineReady()) {
      debriefed = ended;
      show("debrief");
    } else if (isOpen("drill") && !one("#drill").hasChildNodes()) {
      attempt(draw); // It was opened before the engine was ready.
    }
  });
}
