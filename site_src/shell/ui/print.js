// Chooses what the browser prints: a page made for paper, or the open sheet as it stands.
import { one, root } from "./dom.js";
import { coveringSheet } from "./sheets.js";

/** These work the call, or show a camera or a pairing code. With one open, Print still gives the call's card. */
const NOT_FOR_PAPER = ["scripts", "override", "incident", "paper", "crew", "team"];

const printing = {
  ownPage: false,
  /** @type {Map<string, () => string>} */
  pages: new Map(),
};

/** @param {string} html A page of its own, such as a slip. */
export function printPage(html) {
  printing.ownPage = true;
  one("#print").innerHTML = html;
  print();
}

/**
 * Gives a sheet a page of its own for the browser's Print. While that is empty, the sheet is printed as it stands.
 * @type {(sheet: string, page: () => string) => unknown}
 */
export const onPrint = (sheet, page) => printing.pages.set(sheet, page);

/** @param {() => string} card The page for the call screen itself. */
export function watchPrint(card) {
  addEventListener("beforeprint", () => {
    const sheet = coveringSheet()?.id.replace("sheet-", "");
    if (!printing.ownPage) {
      const ofSheet = sheet && !NOT_FOR_PAPER.includes(sheet);
      one("#print").innerHTML = ofSheet ? (printing.pages.get(sheet)?.() ?? "") : card();
    }
    root.toggleAttribute("data-print-sheet", !one("#print").hasChildNodes());
  });
  // Safari prints again from its preview after `afterprint`, so the page stays until the next touch.
  for (const type of ["pointerdown", "keydown"])
    addEventListener(type, () => Object.assign(printing, { ownPage: false }));
}
