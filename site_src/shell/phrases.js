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

/** The most letters that are sure to fit on a line. */
const FITS = { sentence: 10, label: 5 };
/** A longer phrase may also end before one of these words. */
const BEFORE_WORDS = /(?<=[てで])(?=ください|おいて|もらって|い[るまな])|(?<=[がはにも])(?=あ[りる]|いま|でき|し[てた]|な[いっ])/;

/**
 * @param {string} text
 * @param {number} most
 */
function phrases(text, most) {
  return text.split(BETWEEN_PHRASES).flatMap((phrase) => (phrase.length > most ? phrase.split(BEFORE_WORDS) : phrase));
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
      const [first, ...rest] = phrases(text.data, element.matches("button") ? FITS.label : FITS.sentence);
      if (rest.length > 0) text.replaceWith(first, ...rest.flatMap((each) => [document.createElement("wbr"), each]));
    }
  }
}
