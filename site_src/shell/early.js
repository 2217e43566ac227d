// Runs before the first paint: no white flash at night, and no glimpse of the wrong pack's question.

import { demonstration, preferredTheme, RULES_MARKER, site, wanted } from "./site/config.js";
import { BOXES, hit, root } from "./ui/dom.js";
import { deviceStorage } from "./util/web-storage.js";

// A browser lets a page on disk read no other file, so a double click on index.html gets the single file beside it.
if (location.protocol === "file:" && !site.singleFile) location.replace(`shirei-offline.html${location.search}`);
root.dataset.theme = preferredTheme();
if (demonstration) root.dataset.demo = site.demonstration ? "built" : "visit";
const { pack, language } = wanted();
const ownRules = deviceStorage.get(RULES_MARKER) !== null;
root.toggleAttribute("data-switching", ownRules || pack !== site.packs[0].id || language !== site.language);
root.dataset.firstFrame = "yes";

// On a slow link the question is seen before main.js has arrived. What is done meanwhile is repeated once that listens:
// all that is typed, and the first tap or key, since a later one was not meant for the question that follows it.
// 急変 takes the place of any other.
const waiting = new AbortController();
/** @type {{press: (() => void) | null, boxes: Set<HTMLElement>}} */
const deferred = { press: null, boxes: new Set() };
const options = { capture: true, signal: waiting.signal };

/** @param {MouseEvent} event */
function deferTap(event) {
  const button = hit(event, "[data-tap]");
  if (button && (!deferred.press || button.matches(".collapse"))) deferred.press = () => button.click();
}

/** @param {KeyboardEvent} event */
function deferKey(event) {
  const { key, code } = event;
  const isSeen = !root.hasAttribute("data-switching") && document.querySelector("#lead button");
  const answers = isSeen && !deferred.press && /^\d$/.test(key) && !hit(event, BOXES);
  if (key !== "F2" && !answers) return;
  deferred.press = () => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, code, bubbles: true }));
}

document.addEventListener("click", deferTap, options);
addEventListener("keydown", deferKey, options);
document.addEventListener(
  "input",
  ({ target }) => target instanceof HTMLElement && deferred.boxes.add(target),
  options,
);
document.addEventListener("shirei-listening", () => {
  waiting.abort("listening"); // With no reason it would make an error, whose stack trace has the shell parsed again.
  // Recording the first box repaints the others, so their text is read first.
  const typed = [...deferred.boxes].map((box) => /** @type {const} */ ([box, Object(box).value]));
  for (const [box, value] of typed) Object.assign(box, { value }).dispatchEvent(new Event("input", { bubbles: true }));
  deferred.press?.();
});
