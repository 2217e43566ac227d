// The readiness sheet: runs the checks, and sums them up.
import { sampleBeat } from "../call/beat.js";
import { all, closestData, messageOf, onDo, one, press, setText } from "../ui/dom.js";
import { say } from "../ui/messages.js";
import { onSheet } from "../ui/sheets.js";
import { CHECKS } from "./checks.js";

/** @typedef {import("./checks.js").Verdict[0] | "working"} Outcome */

/** @type {Outcome[]} */
const WORST_FIRST = ["bad", "working", "ask", "caution", "good"];

const state = {
  /** Counts the runs, so that a slow check of an earlier one is ignored. */
  run: 0,
  /** @type {Record<string, Outcome>} By check. */
  outcomes: {},
};

/**
 * @param {string} name
 * @param {Outcome} outcome
 * @param {string} [words]
 */
function setOutcome(name, outcome, words) {
  state.outcomes[name] = outcome;
  const row = one(`[data-check="${name}"]`);
  row.dataset.state = outcome;
  setText(one("[data-slot=state]", row), say(`ready_is_${outcome}`));
  if (words !== undefined) setText(one("[data-slot=words]", row), words);
  for (const button of all("[data-do=ready-confirm]", row)) {
    press(button, outcome === "good");
    button.hidden = outcome !== "good" && outcome !== "ask";
  }
  const outcomes = Object.values(state.outcomes);
  const worst = WORST_FIRST.find((each) => outcomes.includes(each)) ?? "good";
  one("#readiness").dataset.state = worst;
  setText(one("#readiness"), say(`ready_sum_${worst}`, { n: outcomes.filter((each) => each === worst).length }));
}

function runChecks() {
  const run = ++state.run;
  for (const [name, check] of Object.entries(CHECKS)) {
    setOutcome(name, "working", "");
    check().then(
      (verdict) => run === state.run && setOutcome(name, ...verdict),
      (error) => run === state.run && setOutcome(name, "bad", messageOf(error)),
    );
  }
}

export function watchReadiness() {
  onSheet("readiness", runChecks);
  onDo("ready-again", runChecks);
  onDo("ready-confirm", (button) => {
    const name = closestData(button, "check") ?? "";
    setOutcome(name, state.outcomes[name] === "good" ? "ask" : "good");
  });
  onDo("ready-sound", async () => {
    if (!(await sampleBeat())) setOutcome("sound", "bad", say("ready_no_sound"));
    else if (state.outcomes.sound === "bad") setOutcome("sound", "ask", say("ready_sound"));
  });
}
