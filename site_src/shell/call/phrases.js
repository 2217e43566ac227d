// Marks where a line of Japanese may end, so that no word that is read aloud is broken.
// It uses no browser's dictionary: they differ, and Chromium's own `auto-phrase` breaks あ／お向け.
import { all, root } from "../ui/dom.js";

const SPOKEN = ".prompt h2, .say, .points li, :is(.choices, .minor) > button, .open-script";

const KANJI = "一-鿿";
/** A kanji, katakana, letter or figure, with the prefix that it may have. */
const WORD = `[おご]?[0-9A-Zァ-ヺ${KANJI}]`;

/** @param {string[]} patterns */
const anyOf = (...patterns) => new RegExp(patterns.join("|"));

const BETWEEN_PHRASES = anyOf(
  "(?<=[、。？！・を])(?![、。？！・」）])",
  `(?<=[」）])(?=${WORD})`,
  "(?<=[^「（])(?=[「（])",
  // After a particle, but not after a kana that only looks like one.
  `(?<=.[はがにでとものへやてらば])(?<![こそあど]の|けが|冷や|ひと|の(?=[上下前甲]))(?=${WORD})`,
);

/** The most letters that are sure to fit on a line. */
const FITS = { sentence: 10, label: 5 };
/** A longer phrase may also end at these places. */
const BETWEEN_WORDS = anyOf(
  "(?<=[てで])(?=ください|おいて|もらって|しま|いちばん|い[るまな])|(?=ありがとう)",
  "(?<=[がはにも])(?<!うかが|ふさが)(?=あ[りる]|いま|でき|し[てた]|な[いっらり]|うまく|はっきり|ぼんやり)",
  `(?<=[${KANJI}][がは])(?![らりるれろっ、。？])`,
  `(?<=[ただ]り)(?=し[てたまな]|でき|${WORD})`,
  "(?<=[^よ]く)(?=な[りっら])|(?<=ても)(?=よく)|(?<=と)(?=どう)|(?<=い)(?=ところ)|(?<=以上)(?=けいれん)",
  `(?<=.[くかたな]|ない|より|ひどい)(?!月)(?=${WORD})`,
);

/**
 * @param {string} text
 * @param {number} most
 */
function phrases(text, most) {
  return text.split(BETWEEN_PHRASES).flatMap((phrase) => (phrase.length > most ? phrase.split(BETWEEN_WORDS) : phrase));
}

/**
 * A browser ends a line after a closing bracket unbidden, which would part it from the particle that follows.
 * @param {string} phrase
 */
function bound(phrase) {
  const unbroken = (/** @type {string} */ textContent) =>
    Object.assign(document.createElement("span"), { className: "unbroken", textContent });
  return phrase.split(/([」）][ぁ-ゖ])/).map((piece, at) => (at % 2 ? unbroken(piece) : piece));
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
    const most = element.matches("button") ? FITS.label : FITS.sentence;
    for (const text of texts.filter((each) => !each.parentElement?.matches(".unbroken"))) {
      const nodes = phrases(text.data, most).flatMap((phrase) => [document.createElement("wbr"), ...bound(phrase)]);
      if (nodes.length > 2) text.replaceWith(...nodes.slice(1));
    }
  }
}
