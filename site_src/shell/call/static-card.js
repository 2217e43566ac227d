// Whole cards and scripts, to follow by eye: on the screen when the engine is not there, and on paper.
import { engineReady } from "../engine/client.js";
import { hit, messageOf, one } from "../ui/dom.js";
import { watchPrint } from "../ui/print.js";
import { onScreen, staticCards } from "../ui/screen.js";
import { closeSheet, isOpen, showSheet } from "../ui/sheets.js";
import { keepPhrases } from "./phrases.js";
import { currentCall, onView } from "./session.js";

let lastRead = "";
/** @type {Record<string, string>} Held ready, because printing cannot wait for a file. */
let pages = {};
let showing = "opening";

/** @param {string} slip The page of the hand-over sheet. */
function pageOnScreen(slip) {
  const open = ["handover", "card", "summary"].find(isOpen);
  if (open === "handover" && slip) return slip;
  const page =
    open === "card" ? one("#static-card").innerHTML : open === "summary" ? one("#summary").innerHTML : pages[showing];
  return `${page ?? one("#lead").innerHTML}<footer>${one(".top .pack").innerHTML}</footer>`;
}

/** Fetches the cards of the pack on the screen. A failure is reported if one is opened. */
export function holdStaticCards() {
  onScreen(async () => {
    pages = await staticCards().catch(() => ({}));
  });
}

/** @param {string} id */
async function read(id) {
  const place = one("#static-card");
  place.replaceChildren();
  showSheet("card");
  try {
    place.innerHTML = (await staticCards())[id] ?? "";
    keepPhrases(place);
  } catch (error) {
    place.textContent = messageOf(error);
  }
}

/** @param {() => string} slip */
export function watchStaticCards(slip) {
  watchPrint(() => pageOnScreen(slip()));
  onView((call, view) => {
    if (call !== currentCall()) return;
    const script = view.lead === "script" ? view.step?.split(".")[0] : null;
    showing = script ? `script:${script}` : (view.card ?? view.picked.at(-1) ?? "opening");
    // A card opens once for each tap that leads to it, so that closing it keeps it closed.
    const taps = call?.events.filter((event) => ["picked", "answered", "corrected"].includes(event.type)).length;
    const now = view.read ? `${call?.id} ${taps} ${view.read}` : "";
    if (view.read && now !== lastRead) read(view.read);
    if (!view.read && engineReady() && isOpen("card")) closeSheet();
    lastRead = now;
  });
  document.addEventListener("click", (event) => {
    const id = hit(event, "[data-read-card]")?.dataset.readCard;
    if (id) read(id);
  });
}
