// Marks where a line of Japanese may end, so that no word that is read aloud is broken.
// It uses no browser's dictionary: they differ, and Chromium's own `auto-phrase` breaks あ／お向け.
import { all, root } from "./dom.js";

const SPOKEN = ".prompt h2, .say, .points li, :is(.choices, .minor) > button, .open-script";

/** A line may end after punctuation, after を, or after a particle that a kanji, katakana or figure follows. */
const BETWEEN_PHRASES = new RegExp(
  [
    "(?<=[、。？！・」）を])(?=[^、。？！・」）])",
    "(?<=[^「（])(?=[「（])",
    "(?<=.[はがにでとものへやてらば])(?<![こそあど]の|手の(?=甲)|目の(?=前))(?=[おご]?[\\dA-Zァ-ヺ一-鿿])",
  ].join("|"),
);

/** A longer phrase would not fit a phone's line. */
const LONGEST = 10;
/** Such a phrase may also end before one of these words. */
const BEFORE_WORDS = /(?<=[てで])(?=ください|おいて|もらって|いません|います)|(?<=[がはに])(?=あり|でき|して|なって)/;

/** @param {string} text */
function phrases(text) {
  return text.split(BETWEEN_PHRASES).flatMap((phrase) => (phrase.length > LONGEST ? phrase.split(BEFORE_WORDS) : phrase));
}

/** @param {HTMLElement} within Words that are marked already stay as they are. */
export function keepPhrases(within) {
  if (root.lang !== "ja") return;
  for (const element of all(SPOKEN, within)) {
    element.classList.add("phrased");
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    /** @type {Text[]} */
    const texts = [];
    while (walker.nextNode()) texts.push(/** @type {Text} */ (walker.currentNode));
    for (const text of texts) {
      const [first, ...rest] = phrases(text.data);
      if (rest.length > 0) text.replaceWith(first, ...rest.flatMap((each) => [document.createElement("wbr"), each]));
    }
  }
}
