// Whole cards and scripts for the dispatcher to read: on the screen when the engine is not running, and on paper.
import { engineReady } from "../engine/client.js";
import { runsUnder } from "../storage/call-row.js";
import { messageOf, onEvent, one } from "../ui/dom.js";
import { onPrint, watchPrint } from "../ui/print.js";
import { onScreen, screen, staticCards } from "../ui/screen.js";
import { closeSheet, isOpen, showSheet } from "../ui/sheets.js";
import { paintCardAnswers, watchCardAnswers } from "./card-answers.js";
import { keepPhrases } from "./phrases.js";
import { currentCall, onView } from "./session.js";

const cards = {
  /** @type {Record<string, string>} HTML by id. It is fetched early, because printing cannot wait for a file. */
  pages: {},
  /** The id of the card or script that the call is at, which is what Print gives. */
  current: "opening",
  /** Which tap last opened a card. */
  openedBy: "",
};

/** @param {string} html */
const withPackName = (html) => `${html}<footer>${one(".top .pack").innerHTML}</footer>`;

/** The cards are those of the screen's pack, but a call keeps the rules that it began on. */
function paintOtherRules() {
  const [call, warning] = [currentCall(), one("#card-of-other-rules")];
  warning.hidden = !call || runsUnder(call, screen.pack);
  return warning;
}

/** @param {string} html */
function cardPage(html) {
  const warning = paintOtherRules();
  return withPackName(warning.hidden ? html : `<p><b>${warning.innerHTML}</b></p>${html}`);
}

/** Fetches the cards of the pack on the screen. A failure is reported if one is opened. */
export function preloadStaticCards() {
  onScreen(async () => {
    cards.pages = await staticCards().catch(() => ({}));
  });
}

/** @param {string} id */
async function showCard(id) {
  const place = one("#static-card");
  place.replaceChildren();
  paintOtherRules();
  showSheet("card");
  try {
    place.innerHTML = (await staticCards())[id] ?? "";
    keepPhrases(place);
    paintCardAnswers();
  } catch (error) {
    place.textContent = messageOf(error);
  }
}

export function watchStaticCards() {
  watchCardAnswers();
  watchPrint(() => cardPage(cards.pages[cards.current] ?? one("#lead").innerHTML));
  onPrint("card", () => cardPage(one("#static-card").innerHTML));
  onPrint("summary", () => withPackName(one("#summary").innerHTML));
  onView((call, view) => {
    if (call !== currentCall()) return;
    if (isOpen("card")) paintOtherRules();
    const script = view.lead === "script" ? view.step?.split(".")[0] : null;
    cards.current = script ? `script:${script}` : (view.card ?? view.picked.at(-1) ?? "opening");
    // A card opens once for each tap that leads to it, so that closing it keeps it closed.
    const taps = call?.events.filter((event) => ["picked", "answered", "corrected"].includes(event.type)).length;
    const now = view.read ? `${call?.id} ${taps} ${view.read}` : "";
    if (view.read && now !== cards.openedBy && !isOpen("card")) showCard(view.read);
    if (!view.read && engineReady() && isOpen("card")) closeSheet();
    cards.openedBy = now;
  });
  onEvent("click", "[data-read-card]", ({ dataset: { readCard } }) => readCard && showCard(readCard));
}
