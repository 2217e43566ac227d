// Suggests towns and landmarks for the place. The box stays free text, and nothing is filled in unasked.
import { ask, engineReady } from "../engine/client.js";
import { all, composing, create, input, onDo, onEvent, one } from "../ui/dom.js";

const state = { asking: false };

const box = () => input("#place");

/** @param {{label: string, text: string}[]} suggestions */
function paint(suggestions) {
  const buttons = suggestions.map(({ label, text }) => {
    const button = create("button", { type: "button" }, label);
    Object.assign(button.dataset, { do: "place", text });
    return button;
  });
  one("#places").replaceChildren(...buttons);
}

async function suggest() {
  if (state.asking || !engineReady()) return;
  const typed = box().value;
  state.asking = true;
  const found = await ask("suggest", typed).catch(() => []);
  state.asking = false;
  if (typed !== box().value) suggest();
  else if (document.activeElement === box()) paint(found);
}

export function watchPlaces() {
  onEvent("input", "#place", suggest);
  // Focus stays in the box, so a tablet's keyboard stays up for the house number.
  onEvent("mousedown", "#places", (_, event) => event.preventDefault());
  document.addEventListener("focusout", ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Element && relatedTarget.closest("#place, #places"))) paint([]);
  });
  onDo("place", (button) => {
    box().blur(); // Ends Japanese input, which would otherwise put its own text back.
    box().value = button.dataset.text ?? "";
    box().focus();
    box().dispatchEvent(new Event("input", { bubbles: true }));
  });
  onEvent("keydown", "#place, #places button", (from, event) => {
    const [step, choices] = [{ ArrowDown: 1, ArrowUp: -1 }[event.key], all("#places button")];
    if (!step || choices.length === 0 || composing(event)) return;
    event.preventDefault();
    (choices[choices.indexOf(from) + step] ?? box()).focus();
  });
}
