// The language, the theme, the pack for the next call, and the interpreter's number.
import { choice, followChoice } from "./desk.js";
import { all, hit, onDo, one, press, root } from "./dom.js";
import { inTime, save } from "./journal.js";
import { onScreen } from "./screen.js";
import { closeSheet, isOpen, showSheet } from "./sheets.js";
import { prefer, site } from "./site.js";
import { readSetting } from "./store.js";

const SHEETS = ["scripts", "foreign", "override", "records", "settings"];

let interpreter = "";

function show() {
  press(one("[data-do=night]"), root.dataset.theme === "night");
  for (const button of all("[data-do=pack]")) press(button, button.dataset.pack === choice.pack);
  const box = /** @type {HTMLInputElement} */ (one("#interpreter"));
  if (!box.readOnly && box !== document.activeElement) box.value = interpreter;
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
  document.addEventListener("input", (event) => {
    const box = /** @type {HTMLInputElement | null} */ (hit(event, "#interpreter"));
    if (!box) return;
    interpreter = box.value;
    save((batch) => batch.settings.set("interpreter", interpreter));
  });
  inTime(readSetting("interpreter")).then(
    (stored) => {
      interpreter ||= stored ?? "";
      show();
    },
    () => {}, // The journal reports a store that does not work.
  );
}
