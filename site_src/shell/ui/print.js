// Fills the hidden element that the browser prints.
import { one } from "./dom.js";

const printing = { ownPage: false };

/** @param {string} html A page of its own, such as a slip. */
export function printPage(html) {
  printing.ownPage = true;
  one("#print").innerHTML = html;
  print();
}

/** @param {() => string} onScreenNow The page for what the screen shows, when the browser's own Print is used. */
export function watchPrint(onScreenNow) {
  addEventListener("beforeprint", () => {
    if (!printing.ownPage) one("#print").innerHTML = onScreenNow();
  });
  // Safari prints again from its preview after `afterprint`, so the page stays until the next touch.
  for (const type of ["pointerdown", "keydown"])
    addEventListener(type, () => Object.assign(printing, { ownPage: false }));
}
