// The buttons that stamp the national times, and the box that mends one.
import { all, composing, input, onDo, onEvent, one, setText, showLine } from "../../shell/ui/dom.js";
import { hourAndMinute, timeOfDay } from "../../shell/util/time.js";
import { readTime } from "../../shell/util/typed-time.js";
import { copyTimes, nextStep, STEPS, setTime, sharingVehicle, stamp, undo } from "./jobs.js";
import { word } from "./page.js";

/** @import { Job } from "./jobs.js" */
/** @import { ShownJob } from "./first-page.js" */

const mending = { job: "", step: "" };

/**
 * @param {Job} job
 * @param {Job[]} others
 */
export function showTimes(job, others) {
  const { times } = job.entries;
  const [next, source] = [nextStep(job), sharingVehicle(job, others)];
  if (mending.job !== job.id || !(mending.step in times)) mending.step = "";
  for (const button of all("[data-stamp]")) {
    const step = button.dataset.stamp ?? "";
    const early = STEPS.slice(0, STEPS.indexOf(step)).some((before) => times[before] > times[step]);
    setText(one("time", button), step in times ? hourAndMinute(times[step]) : "");
    one("small", button).hidden = !early;
    button.toggleAttribute("data-stamped", step in times);
    button.toggleAttribute("data-mending", step === mending.step);
  }
  one("#job-mend").hidden = !mending.step;
  const [nextButton, undoButton, copy] = ["next", "undo", "copy"].map((name) => one(`[data-do=job-${name}]`));
  nextButton.hidden = !next;
  one("#job-done").hidden = Boolean(next);
  nextButton.dataset.step = next ?? "";
  setText(one("b", nextButton), next ? word(next) : "");
  undoButton.toggleAttribute("disabled", !job.undo);
  const undone = job.undo ? times[job.undo.what] : undefined;
  setText(one("small", undoButton), job.undo ? `${word(job.undo.what)} ${undone ? hourAndMinute(undone) : ""}` : "");
  copy.hidden = !source;
  setText(one("small", copy), source?.label ?? "");
}

/** @param {ShownJob} shown */
export function watchTimes(shown) {
  const box = input("#job-time");
  /** @param {number | null} time */
  const mend = (time) => {
    const { step } = mending;
    mending.step = "";
    shown.change((job) => setTime(job, step, time));
  };
  const mendAsTyped = () => {
    const near = shown.job?.entries.times[mending.step] ?? Date.now();
    const { time, problem } = readTime(box.value, { near, now: Date.now() });
    showLine(one("#job-mend"), problem);
    if (!problem) mend(time);
  };
  onEvent("click", "[data-stamp]", ({ dataset: { stamp: step = "" } }) => {
    const time = shown.job?.entries.times[step];
    if (time === undefined) return shown.change((job, now) => stamp(job, step, now));
    Object.assign(mending, { job: shown.job?.id, step: mending.step === step ? "" : step });
    setText(one("#job-mend b"), `${word(step)} ${timeOfDay(time)}`);
    box.value = "";
    showLine(one("#job-mend"), null);
    shown.draw();
    one("#job-mend").scrollIntoView({ block: "nearest" });
  });
  onDo("job-next", ({ dataset: { step = "" } }) => shown.change((job, now) => stamp(job, step, now)));
  onDo("job-undo", () => shown.change(undo));
  onDo("job-copy", () => {
    const source = shown.job && sharingVehicle(shown.job, shown.others);
    if (source) shown.change((job) => copyTimes(job, source));
  });
  onDo("job-time-set", mendAsTyped);
  onEvent("keydown", "#job-time", (_, event) => event.key === "Enter" && !composing(event) && mendAsTyped());
  onDo("job-time-now", () => mend(Date.now()));
  onDo("job-time-clear", () => mend(null));
}
