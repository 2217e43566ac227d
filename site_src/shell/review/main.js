// The review sheet: what to report on, the report itself, and saving it (docs/review.md).
import { findCall } from "../call/cache.js";
import { summarised } from "../call/summary.js";
import { dayIn } from "../history/export.js";
import { say, someOf, tell } from "../history/words.js";
import { hit, messageOf, onDo, one, press, setText } from "../ui/dom.js";
import { saveFile } from "../ui/save-file.js";
import { onSheet } from "../ui/sheets.js";
import { assets, showIn } from "./frame.js";
import { makeReport } from "./making.js";
import { openReplay, watchReplay } from "./replay.js";

/** @import { Made } from "./making.js" */

/** @type {{files: File[], outcomes: File[]}} */
const chosen = { files: [], outcomes: [] };
const ticks = { device: true, personal: false };
/** @type {(Made & {fetched: string, drawn?: HTMLElement}) | null} */
let made = null;
let busy = false;
let scrolled = 0;

const body = () => one("#sheet-review .sheet-body");

/** The markup is replaced when the language or the pack changes, so all of this is drawn from what is kept here. */
function draw() {
  for (const [name, on] of Object.entries(ticks)) press(one(`[data-review-tick=${name}]`), on);
  for (const [name, files] of Object.entries(chosen)) {
    setText(one(`[data-review-choose=${name}] b`), someOf(files.map((file) => file.name)));
  }
  one("[data-do=review-clear]").hidden = chosen.files.length + chosen.outcomes.length === 0;
  one("#review-save").hidden = !made;
  const place = one("#review-report");
  if (made?.drawn !== place) showIn(place, made?.body ?? "", made?.fetched);
  if (made) made.drawn = place;
}

async function make() {
  if (busy) return;
  [busy, made] = [true, null];
  draw();
  tell("review", "working", say("preparing"));
  try {
    const [first, last] = [dayIn("#review-from"), dayIn("#review-to")];
    const order = { first, last, ...ticks, files: chosen.files, outcomes: chosen.outcomes[0] ?? null };
    made = { ...(await makeReport(order)), fetched: await assets() };
    tell("review", "done", say("review_made"));
  } catch (error) {
    tell("review", "failed", say("review_failed"), ...messageOf(error).split("\n"));
  }
  busy = false;
  draw();
}

/** @param {HTMLElement} button */
function save({ dataset: { form } }) {
  if (!made) return;
  if (form === "html") return saveFile("shirei-report", form, new Blob([made.page], { type: "text/html" }));
  if (form === "csv") return saveFile("outcomes-blank", form, new Blob([made.blank], { type: "text/csv" }));
  const bytes = Uint8Array.from(atob(made.zip), (letter) => letter.charCodeAt(0));
  saveFile("shirei-report", "zip", new Blob([bytes], { type: "application/zip" }));
}

/** @param {MouseEvent} event */
async function inReport(event) {
  const pressed = /** @type {Element} */ (event.composedPath()[0]).closest("a, [data-call]");
  if (pressed instanceof HTMLAnchorElement) {
    event.preventDefault(); // A link cannot find its target in a shadow tree.
    one("#review-report").shadowRoot?.querySelector(pressed.hash)?.scrollIntoView();
  } else if (pressed instanceof HTMLElement) {
    const call = await findCall(pressed.dataset.call ?? "");
    scrolled = body().scrollTop;
    if (call) openReplay(call, "review");
  }
}

export function watchReview() {
  watchReplay();
  onSheet("review", () => {
    draw();
    [body().scrollTop, scrolled] = [scrolled, 0];
  });
  onDo("review-make", make);
  onDo("review-save", save);
  onDo("review-clear", () => {
    Object.assign(chosen, { files: [], outcomes: [] });
    draw();
  });
  onDo("replay", (button) => {
    const call = summarised(button);
    if (call) openReplay(call, "records");
  });
  document.addEventListener("click", (event) => {
    const tick = /** @type {keyof typeof ticks} */ (hit(event, "[data-review-tick]")?.dataset.reviewTick);
    const choose = hit(event, "[data-review-choose]")?.dataset.reviewChoose;
    if (tick && !busy) {
      ticks[tick] = !ticks[tick];
      if (made) tell("review", "done");
      made = null; // Or one with personal fields could be saved under a tick that says it has none.
      draw();
    } else if (choose) {
      one(`[data-review-input=${choose}]`).click();
    } else if (hit(event, "#review-report")) {
      inReport(event).catch((error) => tell("review", "failed", say("replay_failed"), messageOf(error)));
    }
  });
  document.addEventListener("change", (event) => {
    const input = hit(event, "[data-review-input]");
    if (!(input instanceof HTMLInputElement) || !input.files?.length) return;
    chosen[/** @type {keyof typeof chosen} */ (input.dataset.reviewInput)] = [...input.files];
    input.value = "";
    draw();
  });
}
