// Runs before the first paint: no white flash at night, and no glimpse of the wrong pack's question.
import { root } from "./dom.js";
import { demonstration, preference, site, wanted } from "./site.js";

root.dataset.theme = preference("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "night" : "day");
if (demonstration) root.dataset.demo = site.demonstration ? "built" : "visit";
const { pack, language } = wanted();
root.toggleAttribute("data-switching", pack !== site.packs[0].id || language !== site.language);
