// What the browser's Print gives.
import { one } from "./dom.js";

/** @type {string | null} */
let chosen = null;

/** @param {string} html A page of its own, such as a slip. */
export function printPage(html) {
  chosen = html;
  one("#print").innerHTML = html;
  print();
}

/** @param {() => string} onScreenNow The page for what the screen shows, when the browser's own Print is used. */
export function watchPrint(onScreenNow) {
  addEventListener("beforeprint", () => {
    if (chosen === null) one("#print").innerHTML = onScreenNow();
  });
  // Safari prints again from its preview after `afterprint`, so the page stays until the next touch.
  for (const type of ["pointerdown", "keydown"]) {
    addEventListener(type, () => {
      chosen = null;
    });
  }
}
