// Keeps one `[data-incident]` element for every incident on the board, so that a program can count them. The rows in
// view carry their own. Each of the others has an empty one, which is never laid out.

import { all, create, one } from "../ui/dom.js";

const holder = create("div", { hidden: true });
/** @type {Map<string, HTMLElement>} For every incident on the board. */
const marks = new Map();
/** @type {Set<string>} The incidents that have a row. */
const inView = new Set();

/**
 * @param {string[]} came
 * @param {string[]} left
 */
export function followIncidents(came, left) {
  for (const id of left) {
    marks.get(id)?.remove();
    marks.delete(id);
  }
  for (const id of came.filter((each) => !marks.has(each))) {
    const mark = create("i", {});
    mark.dataset.incident = id;
    marks.set(id, mark);
    if (!inView.has(id)) holder.append(mark);
  }
}

export const forgetIncidents = () => followIncidents([], [...marks.keys()]);

/** Call it whenever the rows have changed. */
export function matchRows() {
  const before = [...inView];
  inView.clear();
  for (const { dataset } of all("#board-rows [data-incident]")) inView.add(dataset.incident ?? "");
  for (const id of inView) marks.get(id)?.remove();
  holder.append(...before.flatMap((id) => (inView.has(id) ? [] : (marks.get(id) ?? []))));
  if (!holder.isConnected && inView.size > 0) one("#board").append(holder);
}
