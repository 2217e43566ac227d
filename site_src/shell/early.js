// Runs before the first paint: no white flash at night, and no glimpse of the wrong pack's question.
import { root } from "./dom.js";
import { preference, site, wanted } from "./site.js";

root.dataset.theme = preference("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "night" : "day");
const { pack, language } = wanted();
root.toggleAttribute("data-switching", pack !== site.packs[0].id || language !== site.language);
