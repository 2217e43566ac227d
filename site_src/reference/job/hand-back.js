// The page that shows a job's code to the desk, and then erases the job's personal text.
import { mode } from "lean-qr";
import { qrSvg } from "../../shell/board/qr.js";
import { all, create, fillList, input, onDo, onEvent, one, press, setText, showLine } from "../../shell/ui/dom.js";
import { hourAndMinute } from "../../shell/util/time.js";
import { returnCode } from "./code.js";
import { discard, handBack, nameUnit, STEPS } from "./jobs.js";
import { saveAndDraw, word } from "./page.js";
import { whileOpen } from "./store.js";

/** @import { Job, Jobs } from "./jobs.js" */

/** The code holds the phone's clock, which the desk compares with its own. */
const REDRAW_MS = 30_000;

/** @type {{job: Job | null}} */
const shown = { job: null };

/** @param {Job} job */
function showUnits({ unit, facts }) {
  const sent = Object.keys(facts.units);
  fillList(one("#units"), [sent, unit], () =>
    sent.map((name) => {
      const button = create("button", { type: "button", value: name }, name);
      press(button, name === unit);
      return button;
    }),
  );
  if (document.activeElement !== one("#unit")) input("#unit").value = unit;
  one("#unit-not-sent").hidden = !unit || sent.length === 0 || sent.includes(unit);
}

/** @param {Job} job */
function showSummary({ entries: { times, inquiries, outcome } }) {
  const steps = STEPS.filter((step) => step in times);
  const said = [
    ...steps.map((step) => `${word(step)} ${hourAndMinute(times[step])}`),
    `${word("inquiry")} ${inquiries.length}`,
    outcome ? word(outcome.why) : word("no_outcome"),
  ];
  fillList(one("#summary"), said, () => said.map((words) => create("li", { className: "chip" }, words)));
}

/** @param {Job} job */
async function showCode(job) {
  const code = await returnCode(job, Date.now());
  if (shown.job !== job) return;
  setText(one("#code-text"), code);
  try {
    one("#code").innerHTML = qrSvg(mode.alphaNumeric(code));
  } catch {
    one("#code").replaceChildren();
    showLine(one("#code-notes"), "too_long");
  }
}

export function watchHandBack() {
  const asked = new URLSearchParams(location.search).get("job");
  /** @param {Jobs} state */
  const draw = (state) => {
    const job = state.jobs.find(({ id }) => id === (asked ?? state.current)) ?? null;
    shown.job = job;
    [one("#hand-back").hidden, one("#no-job").hidden] = [!job, Boolean(job)];
    if (!job) return;
    setText(one("#job-label"), `${job.label} ${job.unit}`);
    [one("#ready").hidden, one("#which-unit").hidden] = [!job.unit, Boolean(job.unit)];
    one("#returning").hidden = !job.unit;
    one("#still-out").hidden = "free" in job.entries.times || "at_station" in job.entries.times;
    showUnits(job);
    showSummary(job);
    if (job.unit) showCode(job);
  };
  const save = saveAndDraw(draw);
  /** @param {(state: Jobs, job: Job) => Jobs} change */
  const saveAndLeave = async (change) => {
    const { job } = shown;
    if (job && (await save((state) => change(state, job)))) location.replace("index.html");
  };
  const name = (/** @type {HTMLInputElement} */ { value }) => {
    const id = shown.job?.id ?? "";
    save((state) => nameUnit(state, id, value));
  };
  onEvent("click", "#units button", name);
  onEvent("change", "#unit", name);
  onDo("job-returned", () => saveAndLeave((state, job) => handBack(state, job.id, job.revision, Date.now())));
  onDo("job-discard", () => saveAndLeave((state, job) => discard(state, job.id)));
  onDo("job-copy-code", async () => {
    const copied = navigator.clipboard?.writeText(one("#code-text").textContent ?? "") ?? Promise.reject();
    showLine(one("#code-notes"), await copied.then(() => "copied").catch(() => "not_copied"));
  });
  // Back can restore the page as it was left, which would leave an erasing button one tap away.
  addEventListener("pagehide", () => {
    for (const fold of all("#hand-back details")) fold.removeAttribute("open");
  });
  whileOpen(() => save(), REDRAW_MS);
}
