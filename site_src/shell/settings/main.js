// The language, the theme, the pack for the next call, and the foreign phrases.
import { choice, followChoice } from "../call/session.js";
import { prefer, site } from "../site/config.js";
import { all, onDo, one, press, root } from "../ui/dom.js";
import { onScreen } from "../ui/screen.js";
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
  for (const button of all("[data-do=pack]")) press(button, button.dataset.pack === choice.pack);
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
    choice.language = site.languages.find((language) => language !== root.lang) ?? site.language;
    prefer("lang", choice.language);
    await followChoice();
    if (sheet) showSheet(sheet);
  });
  onDo("pack", (button) => {
    choice.pack = button.dataset.pack ?? choice.pack;
    prefer("pack", choice.pack);
    show();
    closeSheet();
    followChoice();
  });
  onDo("phrases", (chosen) => {
    for (const button of all("[data-do=phrases]")) press(button, button === chosen);
    for (const list of all("[data-phrases]")) list.hidden = list.dataset.phrases !== chosen.dataset.language;
  });
}
