// Reads and fills the open form. Each control has a `name`, and its value as Python last gave it in `data-value`.

import { all, press } from "../ui/dom.js";

/** @typedef {Record<string, string>} Values */

const controls = () => /** @type {HTMLInputElement[]} */ (all("#editor-page form.editor-form [name]"));

/** @param {HTMLInputElement} control */
const entered = (control) =>
  control.matches(".tick") ? (control.getAttribute("aria-pressed") === "true" ? "yes" : "") : control.value;

/** @returns {Values} */
export const formValues = () => Object.fromEntries(controls().map((control) => [control.name, entered(control)]));

/** @param {Values} newer What was typed while Python was working. It stands. */
export function fillForm(newer) {
  for (const control of controls()) {
    const value = newer[control.name] ?? control.dataset.value ?? "";
    if (control.matches(".tick")) press(control, value === "yes");
    else if (control.value !== value) control.value = value;
  }
  for (const list of all("#editor-pack")) Object.assign(list, { value: list.dataset.value });
  paintSwitches();
}

/** A switch is a pair of buttons beside a hidden box that has its value. */
export function paintSwitches() {
  for (const button of all("#editor-page [data-switch]")) press(button, button.dataset.switch === formValues().value);
}

/** @type {(before: Values, after: Values) => Values} */
export const changedValues = (before, after) =>
  Object.fromEntries(Object.entries(after).filter(([name, value]) => before[name] !== value));
