// The half of the team's sheet where two desks show each other their codes.
import { mode } from "lean-qr";
import { qrSvg } from "../board/qr.js";
import { cameraSwitch } from "../crew/scanner.js";
import { otherDesks } from "../team/presence.js";
import { all, BOXES, composing, hit, input, onDo, onEvent, one, press, setData, setText, showLine } from "../ui/dom.js";
import { isOpen } from "../ui/sheets.js";
import { nameList } from "./desks-panel.js";
import { canPair, handshake, hasServer } from "./direct-links.js";

const BOX = "[data-team-paste]";
const CAMERA = "[data-do=pair-camera]";
/** A barcode reader never pauses for this long within a code. */
const PAUSE_MS = 700;

const state = { pause: 0 };
const camera = cameraSwitch("#pair-video", "pair_no_camera", (code) => handshake.take(code));

/** What to tell the person, which is more than the stage. */
function stepNow() {
  const { stage } = handshake;
  if (stage === "done") return handshake.isStillLinked() ? stage : "idle";
  const mayUseHub = stage === "connecting" || (stage === "replied" && handshake.awaitsKey());
  return mayUseHub && hasServer() ? `${stage}_hub` : stage;
}

export function paintCodes() {
  const { stage, code, problem, cause } = handshake;
  setData(one("#pair"), { stage });
  showLine(one("#pair-step"), stepNow(), stage === "leaving" ? nameList(otherDesks()) : "");
  showLine(one("#pair-problem"), problem, problem === "failed" ? cause : "");
  for (const control of all(`[data-team-invite], ${CAMERA}, ${BOX}`)) control.toggleAttribute("disabled", !canPair());
  one("[data-do=pair-consent]").hidden = stage !== "leaving";
  one("[data-do=pair-cancel]").hidden = stage === "idle" || stage === "done";
  one("#pair-shown").hidden = !code;
  if (one("[data-team-code]").textContent === code) return;
  setText(one("[data-team-code]"), code);
  one("#pair-qr").innerHTML = code && qrSvg(mode.alphaNumeric(code));
  press(one("[data-do=pair-copy]"), false);
  if (!code) return;
  // A phone would scroll back to a box that has the focus, and keep its keyboard over the code.
  if (document.activeElement === one(BOX)) one("#pair-qr").focus({ preventScroll: true });
  one("#pair-qr").scrollIntoView({ block: "nearest" });
}

/**
 * @param {HTMLInputElement} box
 * @param {boolean} whole Nothing more is to come, so anything but a code is refused.
 */
async function readBox(box, whole) {
  const text = box.value;
  clearTimeout(state.pause);
  if (!text.trim()) return;
  if (await handshake.take(text, whole)) {
    if (box.value === text) box.value = "";
    camera.stop();
  } else if (!whole && box.value === text) {
    // A paste from an on-screen keyboard looks like typing.
    state.pause = window.setTimeout(() => readBox(box, true), PAUSE_MS);
  }
}

/**
 * Where the clipboard is refused, the code is left selected for a person to copy.
 * @param {HTMLElement} button
 */
function copy(button) {
  getSelection()?.selectAllChildren(one("[data-team-code]"));
  navigator.clipboard?.writeText(handshake.code).then(
    () => press(button, true),
    () => press(button, false),
  );
}

export function watchCodes() {
  onEvent("click", "[data-team-invite]", handshake.invite);
  onDo("pair-camera", camera.toggle);
  onDo("pair-consent", handshake.consent);
  onDo("pair-copy", copy);
  onDo("pair-cancel", () => {
    camera.stop();
    handshake.cancel();
  });
  onEvent("input", BOX, (box, event) => readBox(box, Object(event).inputType === "insertFromPaste"));
  onEvent("keydown", BOX, (box, event) => event.key === "Enter" && !composing(event) && readBox(box, true));
  // A barcode reader types wherever the focus is, and outside a box its letters would be the call's short cuts.
  document.addEventListener("keydown", (event) => {
    if (event.code === "KeyS" && isOpen("team") && !hit(event, BOXES)) input(BOX).focus();
  });
}
