// The review sheet: what to report on, the report itself, and saving it (docs/review.md).
import { listings } from "../board/calls.js";
import { findCall, onRecordsChanged } from "../call/cache.js";
import { summarised } from "../call/summary.js";
import { openEditor } from "../editor/open.js";
import { dateIn } from "../history/export.js";
import { journal } from "../storage/journal.js";
import { localChanged } from "../storage/local-data.js";
import { input, messageOf, onDo, onEvent, one, press, setText } from "../ui/dom.js";
import { say, shortList, showJob } from "../ui/messages.js";
import { saveFile } from "../ui/save-file.js";
import { screen } from "../ui/screen.js";
import { closeTo, isOpen, onSheet } from "../ui/sheets.js";
import { fromBase64 } from "../util/base64.js";
import { midnight } from "../util/time.js";
import { reportAssets, showInShadow } from "./frame.js";
import { openReplay, watchReplay } from "./replay.js";

/** @import { ReviewReport } from "../engine/messages.js" */
/** @import { CallRow } from "../model/call.js" */

const state = {
  /** Replaced whole at every change, so that a report under way can tell that it is no longer wanted. */
  choices: {
    from: "",
    to: "",
    device: true,
    personal: false,
    files: /** @type {File[]} */ ([]),
    outcomes: /** @type {File[]} */ ([]),
  },
  /** @type {(ReviewReport & {style: CSSStyleSheet, drawnIn?: HTMLElement}) | null} */
  report: null,
  /** What the report was made from has changed since it was begun. It can still be read, but not saved. */
  outdated: false,
  language: "",
  busy: false,
  /** @type {Promise<unknown> | null} The demonstration's calls, while they are being written. */
  arriving: null,
  /** Where the sheet was scrolled to when a replay or the editor was opened from it. */
  scrollTop: 0,
};

const sheetBody = () => one("#sheet-review .sheet-body");

/** The markup is replaced when the language or the pack changes, so all of the sheet is painted from the state. */
function paint() {
  const { choices, report } = state;
  const { from, to, device, personal, files, outcomes } = choices;
  for (const [name, on] of Object.entries({ device, personal })) press(one(`[data-review-tick=${name}]`), on);
  for (const [name, chosen] of Object.entries({ files, outcomes })) {
    setText(one(`[data-review-choose=${name}] b`), shortList(chosen.map((file) => file.name)));
  }
  for (const [name, day] of Object.entries({ from, to })) {
    const box = input(`#review-${name}`);
    if (box.value !== day) box.value = day;
  }
  one("[data-do=review-clear]").hidden = files.length + outcomes.length === 0;
  const outdated = state.outdated || state.language !== screen.language;
  one("#review-save").hidden = !report || outdated;
  if (report && outdated) showJob("review", "outdated", say("review_outdated"));
  else if (report?.warning) showJob("review", "warning", report.warning);
  else if (report) showJob("review", "done", say("review_made"));
  const place = one("#review-report");
  place.toggleAttribute("data-made", report !== null);
  if (report?.drawnIn !== place) showInShadow(place, report?.body ?? "", report?.style);
  if (report) report.drawnIn = place;
}

/** @param {Partial<typeof state>} changes */
function update(changes) {
  Object.assign(state, changes);
  paint();
}

/**
 * The report is dropped, or it would stand under dates, files or ticks that it was not made from.
 * @param {Partial<typeof state.choices>} changes
 */
function chooseForReport(changes) {
  if (state.report) showJob("review", "outdated", say("review_rechosen"));
  update({ choices: { ...state.choices, ...changes }, report: null });
}

/** @param {Promise<unknown>} arriving A report that is asked for before this ends waits for it. */
export function holdReportFor(arriving) {
  state.arriving = arriving.finally(() => {
    state.arriving = null;
  });
}

/** @param {File} file It never takes the place of one that the user chose. */
export function offerOutcomes(file) {
  if (state.choices.outcomes.length === 0) chooseForReport({ outcomes: [file] });
}

function markOutdated() {
  if ((state.report || state.busy) && !state.outdated) update({ outdated: true });
}

/** A browser refuses to read a chosen file once it has been saved again. */
async function checkFiles() {
  const { choices, report } = state;
  const reads = [...choices.files, ...choices.outcomes].map((file) => file.slice(0, 1).arrayBuffer());
  await Promise.all(reads).catch(() => report === state.report && markOutdated());
}

/** @param {CallRow | undefined} row Whether the report reads this call of the device's, or may do. */
function isRead(row) {
  const { from, to, device } = state.choices;
  if (!device || !row) return device;
  const margin = row.summary?.link ? 1 : 0; // A repeat call goes with its first call's day.
  const [first, end] = [midnight(from, -margin), midnight(to, 1 + margin)];
  return row.stream === "call" && row.opened >= (first ?? row.opened) && (end === null || row.opened < end);
}

async function generate() {
  if (state.busy) return;
  update({ busy: true, report: null });
  if (state.arriving) {
    showJob("review", "working", say("review_waiting"));
    await state.arriving;
  }
  const { choices } = state;
  update({ outdated: false, language: screen.language });
  showJob("review", "working", say("preparing"));
  try {
    const [first, last] = [dateIn("#review-from"), dateIn("#review-to")];
    const { makeReport } = await import("./report.js");
    await journal.flushed();
    state.outdated = false; // Nothing has been read yet.
    const report = await makeReport({ ...choices, first, last, outcomes: choices.outcomes[0] ?? null });
    const { style } = await reportAssets();
    if (choices === state.choices) state.report = { ...report, style };
    else showJob("review", "outdated", say("review_rechosen"));
  } catch (error) {
    showJob("review", "failed", say("review_failed"), ...messageOf(error).split("\n"));
  }
  update({ busy: false });
}

/** @type {(stem: string, extension: string, contents: Blob) => Promise<unknown>} */
const save = (stem, extension, contents) =>
  saveFile(stem, extension, contents, "review").catch((error) =>
    showJob("review", "failed", say("export_failed", { cause: messageOf(error) })),
  );

/** @param {HTMLElement} button */
async function saveReport({ dataset: { form } }) {
  await checkFiles();
  const { report } = state;
  if (!report || state.outdated) return;
  if (form === "html") return save("shirei-report", form, new Blob([report.page], { type: "text/html" }));
  if (form === "csv") return save("outcomes-blank", form, new Blob([report.blank], { type: "text/csv" }));
  const bytes = fromBase64(report.zip);
  save("shirei-report", "zip", new Blob([bytes], { type: "application/zip" }));
}

/** @param {MouseEvent} event */
async function onReportClick(event) {
  const pressed = /** @type {Element} */ (event.composedPath()[0]).closest("a, [data-call]");
  if (pressed instanceof HTMLAnchorElement && pressed.dataset.editRow) {
    event.preventDefault(); // Loading its address would lose the report.
    state.scrollTop = sheetBody().scrollTop;
    await openEditor({ pack: pressed.dataset.editPack, row: pressed.dataset.editRow });
    if (isOpen("editor")) closeTo("review");
  } else if (pressed instanceof HTMLAnchorElement) {
    event.preventDefault(); // A link cannot find its target in a shadow tree.
    const target = one("#review-report").shadowRoot?.querySelector(pressed.hash);
    if (target instanceof HTMLDetailsElement) {
      target.open = true;
      target.querySelector("summary")?.focus({ preventScroll: true });
    }
    target?.scrollIntoView();
  } else if (pressed instanceof HTMLElement) {
    const call = await findCall(pressed.dataset.call ?? "");
    state.scrollTop = sheetBody().scrollTop;
    if (call) openReplay(call, "review");
  }
}

function watchInputs() {
  journal.written.on(({ batch: { events, rows } }) => {
    if (events.some(({ stream, call }) => stream === "call" && isRead(rows.get(call)))) markOutdated();
  });
  onRecordsChanged((ids) => ids.some((id) => isRead(listings.rows.get(id))) && markOutdated());
  localChanged.on((part) => part === "local" && markOutdated());
  addEventListener("focus", checkFiles);
}

export function watchReview() {
  watchReplay();
  watchInputs();
  onSheet("review", () => {
    paint();
    [sheetBody().scrollTop, state.scrollTop] = [state.scrollTop, 0];
  });
  onDo("review-make", generate);
  onDo("review-save", saveReport);
  onDo("review-clear", () => chooseForReport({ files: [], outcomes: [] }));
  onDo("replay", (button) => {
    const call = summarised(button);
    if (call) openReplay(call, "records");
  });
  onEvent("click", "[data-review-tick]", ({ dataset }) => {
    const name = /** @type {"device" | "personal"} */ (dataset.reviewTick);
    chooseForReport({ [name]: !state.choices[name] });
  });
  onEvent("input", "#review-from, #review-to", ({ id, value }) =>
    chooseForReport({ [id.replace("review-", "")]: value }),
  );
  onEvent("click", "[data-review-choose]", ({ dataset }) => one(`[data-review-input=${dataset.reviewChoose}]`).click());
  onEvent("click", "#review-report", (_, event) =>
    onReportClick(event).catch((error) => showJob("review", "failed", say("replay_failed"), messageOf(error))),
  );
  onEvent("change", "[data-review-input]", (chooser) => {
    if (!chooser.files?.length) return;
    chooseForReport({ [chooser.dataset.reviewInput ?? ""]: [...chooser.files] });
    chooser.value = "";
  });
}
