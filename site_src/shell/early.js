// Runs before the first paint: no white flash at night, and no glimpse of the wrong pack's question.

import { demonstration, preferredTheme, RULES_MARKER, site, wanted } from "./site/config.js";
import { hit, root } from "./ui/dom.js";
import { deviceStorage } from "./util/web-storage.js";

// A browser lets a page on disk read no other file, so a double click on index.html gets the single file beside it.
if (location.protocol === "file:" && !site.singleFile) location.replace(`shirei-offline.html${location.search}`);
root.dataset.theme = preferredTheme();
if (demonstration) root.dataset.demo = site.demonstration ? "built" : "visit";
const { pack, language } = wanted();
const ownRules = deviceStorage.get(RULES_MARKER) !== null;
root.toggleAttribute("data-switching", ownRules || pack !== site.packs[0].id || language !== site.language);
root.dataset.firstFrame = "yes";

// On a slow link the question is seen before main.js has arrived. The first tap on it is repeated once that listens.
document.addEventListener("click", function deferFirstTap(event) {
  const button = hit(event, "[data-tap]");
  if (!button) return;
  document.removeEventListener("click", deferFirstTap);
  document.addEventListener("shirei-listening", () => button.click());
});
