// The headquarters' name and the interpreter's number, where the call screen shows them. Neither needs Python.

import { demonstration } from "../site/config.js";
import { journal, saveSetting } from "../storage/journal.js";
import { BUILT_IN, localChanged, localText } from "../storage/local-data.js";
import { readSetting } from "../storage/store.js";
import { input, onEvent, one, setText } from "../ui/dom.js";
import { onScreen } from "../ui/screen.js";

/** A number typed in mid-call is kept under this setting, until the settings screen next saves. */
export const INTERPRETER = "interpreter";

const state = {
  /** @type {{name: string, interpreter: string} | null} From the local data. Null until that has been read. */
  local: null,
  /** The interpreter's number as it was typed in mid-call. */
  typed: "",
};

/** @returns {Promise<string>} */
export async function typedInterpreter() {
  return journal.unsaved().settings.get(INTERPRETER) ?? (await readSetting(INTERPRETER)) ?? "";
}

function paint() {
  const [{ local, typed }, box, name] = [state, input("#interpreter"), one("#hq-name")];
  // Until the local data is read, the number that the page was built with is shown.
  const number = local?.interpreter ?? (demonstration ? "" : box.defaultValue);
  box.readOnly = number !== "";
  if (number || box !== document.activeElement) box.value = number || typed;
  // The page has the built-in name in its own language.
  const { built = "", words = "" } = name.dataset;
  const shown = !local || local.name === built ? words : local.name;
  setText(name, shown && `${shown} · `);
}

async function read() {
  const [text, number] = await Promise.all([localText("local"), typedInterpreter().catch(() => state.typed)]);
  state.local = text ? JSON.parse(text) : BUILT_IN.includes("local") ? null : { name: "", interpreter: "" };
  if (document.activeElement?.id !== "interpreter") state.typed = number;
  paint();
}

export function watchIdentity() {
  onScreen(paint);
  localChanged.on((part) => part === "local" && read());
  read();
  onEvent("input", "#interpreter", (box) => {
    state.typed = box.value;
    saveSetting(INTERPRETER, box.value);
  });
}
