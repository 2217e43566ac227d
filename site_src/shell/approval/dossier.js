// Assembles the review dossier from its stored lines (engine/shirei_build/_render/dossier/line_dedup.py).
import { fileText } from "../site/files.js";

const last = { address: "" };

/**
 * An address for the dossier, valid until the next is asked for.
 * @param {string} pack
 * @param {string} language
 * @param {HTMLElement[]} current Each replaces the line that starts with the same `data-current`.
 */
export async function dossierAddress(pack, language, current) {
  /** @type {{lines: string[], pages: Record<string, number[]>}} */
  const { lines, pages } = JSON.parse(await fileText(`dossier/${language}.json`));
  for (const element of current) {
    const start = `<${element.localName} data-current="${element.dataset.current}"`;
    lines.forEach((line, number) => {
      if (line.startsWith(start)) lines[number] = element.outerHTML;
    });
  }
  const html = pages[pack].map((number) => lines[number]).join("\n");
  URL.revokeObjectURL(last.address);
  last.address = URL.createObjectURL(new Blob([html], { type: "text/html;charset=utf-8" }));
  return last.address;
}
