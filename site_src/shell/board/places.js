// Suggests towns and landmarks for the place. The box stays free text, and nothing is filled in unasked.

import { ask, engineReady } from "../engine/client.js";
import { all, composing, hit, onDo, one } from "../ui/dom.js";

const box = () => /** @type {HTMLTextAreaElement} */ (one("#place"));

let asking = false;

/** @param {{label: string, text: string}[]} suggestions */
function show(suggestions) {
  const buttons = suggestions.map(({ label, text }) => {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: label });
    Object.assign(button.dataset, { do: "place", text });
    return button;
  });
  one("#places").replaceChildren(...buttons);
}

async function suggest() {
  if (asking || !engineReady()) return;
  const typed = box().value;
  asking = true;
  const found = await ask("suggest", typed).catch(() => []);
  asking = false;
  if (typed !== box().value) suggest();
  else if (document.activeElement === box()) show(found);
}

export function watchPlaces() {
  document.addEventListener("input", (event) => hit(event, "#place") && suggest());
  // Focus stays in the box, so a tablet's keyboard stays up for the house number.
  document.addEventListener("mousedown", (event) => hit(event, "#places") && event.preventDefault());
  document.addEventListener("focusout", ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Element && relatedTarget.closest("#place, #places"))) show([]);
  });
  onDo("place", (button) => {
    box().blur(); // Ends Japanese input, which would otherwise put its own text back.
    box().value = button.dataset.text ?? "";
    box().focus();
    box().dispatchEvent(new Event("input", { bubbles: true }));
  });
  document.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const [from, choices] = [hit(event, "#place, #places button"), all("#places button")];
    if (!from || !step || choices.length === 0 || composing(event)) return;
    event.preventDefault();
    (choices[choices.indexOf(from) + step] ?? box()).focus();
  });
}
