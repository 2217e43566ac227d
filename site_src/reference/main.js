// The script of every page of the crew reference. It adds search, scores, the duty rota, the theme and offline use.
import { all, onDo, press, root } from "../shell/ui/dom.js";
import { deviceStorage, OUTDATED_PACKS } from "../shell/util/web-storage.js";
import { watchAnchors } from "./anchors.js";
import { watchHospitals } from "./hospitals.js";
import { eraseOldJobs } from "./job/store.js";
import { watchOffline } from "./offline.js";
import { watchScores } from "./score-card.js";
import { watchSearch } from "./search.js";

/** The call screen keeps its theme under the same name. */
const THEME = "shirei.theme";
const dark = matchMedia("(prefers-color-scheme: dark)");
const state = { theme: "day" };

function showTheme(theme = deviceStorage.get(THEME) ?? (dark.matches ? "night" : "day")) {
  state.theme = theme;
  root.dataset.theme = theme;
  for (const button of all("[data-do=night]")) press(button, theme === "night");
}

function switchTheme() {
  showTheme(state.theme === "night" ? "day" : "night");
  deviceStorage.set(THEME, state.theme);
}

/** An installed app on an iPhone has no back button of its own. */
function goBack() {
  if (history.length > 1) history.back();
  else location.assign("index.html");
}

// This runs before the first paint, so there is no white flash at night.
root.dataset.scripted = "yes";
showTheme();
dark.addEventListener("change", () => showTheme());
addEventListener("pageshow", () => showTheme());

addEventListener("DOMContentLoaded", () => {
  showTheme();
  onDo("night", switchTheme);
  onDo("back", goBack);
  for (const banner of all("[data-outdated]")) {
    banner.hidden = !deviceStorage.get(OUTDATED_PACKS)?.includes(banner.dataset.outdated ?? "");
  }
  eraseOldJobs();
  watchSearch();
  watchHospitals();
  watchScores();
  watchAnchors();
  if (root.dataset.worker) watchOffline(root.dataset.worker);
});
