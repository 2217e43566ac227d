// The readiness sheet: runs the checks, and sums them up.
import { sampleBeat } from "../call/beat.js";
import { say } from "../history/words.js";
import { all, messageOf, onDo, one, press, setText } from "../ui/dom.js";
import { onSheet } from "../ui/sheets.js";
import { CHECKS } from "./checks.js";

let round = 0;

/** @param {string} name */
const rowOf = (name) => one(`[data-check="${name}"]`);

function sumUp() {
  const states = all("[data-check]").map((row) => row.dataset.state);
  const worst = ["bad", "working", "ask", "caution", "good"].find((state) => states.includes(state)) ?? "good";
  one("#readiness").dataset.state = worst;
  setText(one("#readiness"), say(`ready_sum_${worst}`, { n: states.filter((state) => state === worst).length }));
}

/**
 * @param {string} name
 * @param {string} state
 * @param {string} [words]
 */
function show(name, state, words) {
  const row = rowOf(name);
  row.dataset.state = state;
  setText(one("[data-slot=state]", row), say(`ready_is_${state}`));
  if (words !== undefined) setText(one("[data-slot=words]", row), words);
  for (const button of all("[data-do=ready-confirm]", row)) {
    press(button, state === "good");
    button.hidden = state !== "good" && state !== "ask";
  }
  sumUp();
}

function run() {
  const mine = ++round;
  for (const [name, check] of Object.entries(CHECKS)) {
    show(name, "working", "");
    check()
      .catch((error) => ["bad", messageOf(error)])
      .then(([state, words]) => mine === round && show(name, state, words));
  }
}

export function watchReadiness() {
  onSheet("readiness", run);
  onDo("ready-again", run);
  onDo("ready-confirm", (button) => {
    const { check = "", state } = /** @type {HTMLElement} */ (button.closest("[data-check]")).dataset;
    show(check, state === "good" ? "ask" : "good");
  });
  onDo("ready-sound", async () => {
    const played = await sampleBeat();
    if (!played) show("sound", "bad", say("ready_no_sound"));
    else if (rowOf("sound").dataset.state === "bad") show("sound", "ask", say("ready_sound"));
  });
}
