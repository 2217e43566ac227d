// Assembles the review dossier from its stored lines (engine/shirei_build/_render/dossier/line_dedup.py).
import { fileText } from "../site/files.js";
import { differsFromBuilt } from "../storage/live-rules.js";

const last = { address: "" };

/**
 * @param {string} pack
 * @param {string} language
 */
export async function builtDossier(pack, language) {
  /** @type {{lines: string[], pages: Record<string, number[]>}} */
  const { lines, pages } = JSON.parse(await fileText(`dossier/${language}.json`));
  let number = 0;
  const lineAfter = (/** @type {number} */ step) => {
    number += step;
    return lines[number];
  };
  return pages[pack].map(lineAfter).join("\n");
}

/** @param {string} html */
export const pageAddress = (html) => URL.createObjectURL(new Blob([html], { type: "text/html;charset=utf-8" }));

/**
 * An address for the dossier of the rules in use, valid until the next is asked for.
 * @param {string} pack
 * @param {string} language
 * @param {HTMLElement[]} current Each replaces the line that starts with the same `data-current`.
 */
export async function dossierAddress(pack, language, current) {
  let html = await builtDossier(pack, language);
  if (differsFromBuilt(pack)) html = await (await import("./own-dossier.js")).liveDossier(pack, html);
  for (const element of current) {
    const line = new RegExp(`^<${element.localName} data-current="${element.dataset.current}".*`, "m");
    html = html.replace(line, () => element.outerHTML);
  }
  URL.revokeObjectURL(last.address);
  last.address = pageAddress(html);
  return last.address;
}
