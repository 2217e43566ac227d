// Puts the contacts on the screen: beside each action that calls for one, and all of them in their sheet.

import { listedOf } from "../call/events.js";
import { all, closestData, create, fillList, fromTemplate, one, setText } from "../ui/dom.js";
import { paintNotice } from "./buttons.js";
import { contacts } from "./data.js";

/** @import { Call } from "../model/call.js" */

/** More would push the next action out of view. The sheet has them all. */
const MOST_BESIDE = 2;

/**
 * @param {HTMLElement} within
 * @param {Call | null} call An item also shows the contacts for the kinds of unit that it needs, such as a doctor car.
 */
export function paintNumbers(within, call) {
  const needs = listedOf(call)?.needs ?? {};
  for (const slot of all("[data-contacts]", within)) {
    const kinds = slot.closest(".unavailable") ? [] : (needs[closestData(slot, "item") ?? ""] ?? []);
    const purposes = [...(slot.dataset.contacts ?? "").split(" "), ...kinds];
    const found = contacts().filter(({ purpose }) => purpose && purposes.includes(purpose));
    const shown = found.slice(0, MOST_BESIDE);
    const none = shown.length > 0 ? "" : (slot.dataset.none ?? "");
    if (slot.textContent === none + shown.map(({ name, phone }) => `${phone} ${name}`).join("")) continue;
    const lines = shown.map(({ name, phone }) => create("span", {}, create("strong", {}, phone), ` ${name}`));
    slot.replaceChildren(...(none ? [none] : lines));
  }
}

/** @param {import("./contact-list.js").Contact} contact */
function contactRow({ name, phone, purpose }) {
  const row = fromTemplate("#contact-row");
  setText(one("[data-slot=name]", row), name);
  setText(one("[data-slot=phone]", row), phone);
  if (purpose) one("[data-notify]", row).dataset.notify = purpose;
  else one("[data-notify]", row).remove();
  return row;
}

/** @param {Call | null} call The real call on the screen, for which a service can be recorded as told. */
export function paintContacts(call) {
  const list = one("#contacts");
  fillList(list, contacts(), () => contacts().map(contactRow));
  one("#no-contacts").hidden = contacts().length > 0;
  list.dataset.of = call?.id ?? "";
  for (const button of all("[data-notify]", list)) {
    button.hidden = !call;
    paintNotice(button, call?.events ?? []);
  }
}
