// All that the first page has of the protocol editor: the ways into it (docs/medical-control.md).

import { closestData, onDo, withNotice } from "../ui/dom.js";

/** @typedef {Partial<Record<"pack" | "row" | "card" | "option", string | null>>} EditTarget */

/** @param {EditTarget} target With an empty one, it opens where it was left. */
export const openEditor = (target) =>
  withNotice("screen_failed", async () => (await import("./main.js")).showEditor(target));

export function watchEditor() {
  onDo("edit", (button) => openEditor({ option: closestData(button, "option"), ...button.dataset }));
  const { edit, row, card } = Object.fromEntries(new URLSearchParams(location.search));
  if (edit !== undefined) openEditor({ pack: edit, row, card });
}
