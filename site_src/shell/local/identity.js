// The headquarters' name and the interpreter's number, where the call screen shows them. Neither needs Python.

import { demonstration } from "../site/config.js";
import { journal, save } from "../storage/journal.js";
import { BUILT_IN, localChanged, localText } from "../storage/local-data.js";
import { readSetting } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { hit, one, setText } from "../ui/dom.js";
import { onScreen } from "../ui/screen.js";

/** A number typed in mid-call is kept under this setting, until the settings screen next saves. */
export const INTERPRETER = "interpreter";

/** @type {{name: string, interpreter: string} | null} */
let local = null;
let typed = "";

/** @returns {Promise<string>} */
export async function typedInterpreter() {
  return journal.unsaved().settings.get(INTERPRETER) ?? (await withTimeout(readSetting(INTERPRETER))) ?? "";
}

function show() {
  const [box, name] = [/** @type {HTMLInputElement} */ (one("#interpreter")), one("#hq-name")];
  // Until the local data is read, the number that the page was built with stands.
  const number = local?.interpreter ?? (demonstration ? "" : box.defaultValue);
  box.readOnly = number !== "";
  if (number || box !== document.activeElement) box.value = number || typed;
  // The page has the built-in name in its own language.
  const { built = "", words = "" } = name.dataset;
  const said = !local || local.name === built ? words : local.name;
  setText(name, said && `${said} · `);
}

async function read() {
  const [text, number] = await Promise.all([localText("local"), typedInterpreter().catch(() => typed)]);
  local = text ? JSON.parse(text) : BUILT_IN.includes("local") ? null : { name: "", interpreter: "" };
  if (document.activeElement?.id !== "interpreter") typed = number;
  show();
}

export function watchIdentity() {
  onScreen(show);
  localChanged.on((part) => part === "local" && read());
  read();
  document.addEventListener("input", (event) => {
    const box = /** @type {HTMLInputElement | null} */ (hit(event, "#interpreter"));
    if (!box) return;
    typed = box.value;
    save((batch) => batch.settings.set(INTERPRETER, typed));
  });
}
