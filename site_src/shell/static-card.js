// Shows a card to follow by eye, when the call is beyond what was pre-rendered and the engine is not there.
import { currentCall, onView } from "./desk.js";
import { hit, messageOf, one, root } from "./dom.js";
import { staticCards } from "./screen.js";
import { closeSheet, isOpen, showSheet } from "./sheets.js";

let lastRead = "";

/** @param {string} id */
async function read(id) {
  const place = one("#static-card");
  place.replaceChildren();
  showSheet("card");
  try {
    place.innerHTML = (await staticCards())[id] ?? "";
  } catch (error) {
    place.textContent = messageOf(error);
  }
}

export function watchStaticCards() {
  onView((call, view) => {
    if (call !== currentCall()) return;
    // A card opens once for each tap that leads to it, so that closing it keeps it closed.
    const taps = call?.events.filter((event) => ["picked", "answered", "corrected"].includes(event.type)).length;
    const now = view.read ? `${call?.id} ${taps} ${view.read}` : "";
    if (view.read && now !== lastRead) read(view.read);
    if (!view.read && root.dataset.engine === "ready" && isOpen("card")) closeSheet();
    lastRead = now;
  });
  document.addEventListener("click", (event) => {
    const id = hit(event, "[data-read-card]")?.dataset.readCard;
    if (id) read(id);
  });
}
