// Keeps the words that are read aloud from breaking in mid-word, where the browser has no `word-break: auto-phrase`.
import { all, root } from "./dom.js";

/** A phrase ends at punctuation, at を, or where kana give way to another script. お and ご belong to the next word. */
const ENDS = /[、。？！・」）を]$/;
const KANA_LAST = /^(?![おご]$).*[ぁ-ゖ]$/;
const BEGINS = /^([「（\dA-Zァ-ヺ一-鿿]|[おご]$)/;
const CLOSES = /^[、。？！・」）]/;

const words =
  CSS.supports("word-break", "auto-phrase") || !Intl.Segmenter
    ? null
    : new Intl.Segmenter("ja", { granularity: "word" });

/** @param {HTMLElement} within */
export function keepPhrases(within) {
  if (!words || root.lang !== "ja") return;
  for (const element of all(":is(.prompt h2, .points li, .choices button):not(.phrased)", within)) {
    const found = [...words.segment(element.textContent ?? "")].map(({ segment }) => segment);
    const pieces = found.flatMap((word, at) => {
      const before = found[at - 1] ?? "";
      const parts = ENDS.test(before) ? !CLOSES.test(word) : KANA_LAST.test(before) && BEGINS.test(word);
      return parts ? [document.createElement("wbr"), word] : [word];
    });
    element.replaceChildren(...pieces);
    element.normalize();
    element.classList.add("phrased");
  }
}
