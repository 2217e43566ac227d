// The crew reference's only script. Every page reads without it: it adds search, the theme switch and offline use.
import { watchOffline } from "./offline.js";
import { watchSearch } from "./search.js";

const root = document.documentElement;
/** The call screen keeps its theme under the same name. */
const THEME = "shirei.theme";
const dark = matchMedia("(prefers-color-scheme: dark)");

function showTheme(theme = storedTheme() ?? (dark.matches ? "night" : "day")) {
  root.dataset.theme = theme;
  document.querySelector("[data-do=night]")?.setAttribute("aria-pressed", String(theme === "night"));
}

function storedTheme() {
  try {
    return localStorage.getItem(THEME);
  } catch {
    return null;
  }
}

function switchTheme() {
  const theme = root.dataset.theme === "night" ? "day" : "night";
  showTheme(theme);
  try {
    localStorage.setItem(THEME, theme);
  } catch {
    // The choice still holds on this page.
  }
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
  document.querySelector("[data-do=night]")?.addEventListener("click", switchTheme);
  document.querySelector("[data-do=back]")?.addEventListener("click", goBack);
  watchSearch();
  if (root.dataset.worker) watchOffline(root.dataset.worker);
});
