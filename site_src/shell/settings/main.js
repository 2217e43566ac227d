// The language, the theme, the pack for the next call, and the foreign phrases.
import { choice, dispatch } from "../call/session.js";
import { prefer, site } from "../site/config.js";
import { all, onDo, one, press, root } from "../ui/dom.js";
import { onScreen, screen } from "../ui/screen.js";
import { closeSheet, isOpen, showSheet } from "../ui/sheets.js";

/** The others show a call, or a form, that is not drawn again when they open. */
const SHEETS = [
  "scripts",
  "foreign",
  "override",
  "records",
  "settings",
  "approval",
  "local",
  "readiness",
  "manual",
  "board",
  "units",
  "hospitals",
  "handover",
];

function show() {
  press(one("[data-do=night]"), root.dataset.theme === "night");
  for (const button of all("[data-do=pack]")) press(button, button.dataset.pack === choice().pack);
}

export function watchSettings() {
  onScreen(show);
  onDo("night", () => {
    root.dataset.theme = root.dataset.theme === "night" ? "day" : "night";
    prefer("theme", root.dataset.theme);
    show();
  });
  onDo("language", async () => {
    const sheet = SHEETS.find(isOpen);
    const language = site.languages.find((each) => each !== screen.language) ?? site.language;
    prefer("lang", language);
    await dispatch({ type: "choose", language });
    if (sheet) showSheet(sheet);
  });
  onDo("pack", ({ dataset: { pack = choice().pack } }) => {
    prefer("pack", pack);
    closeSheet();
    dispatch({ type: "choose", pack });
    show();
  });
  onDo("phrases", (chosen) => {
    for (const button of all("[data-do=phrases]")) press(button, button === chosen);
    for (const list of all("[data-phrases]")) list.hidden = list.dataset.phrases !== chosen.dataset.language;
  });
}
