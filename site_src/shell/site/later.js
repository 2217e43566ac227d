// Puts back the markup that the first frame does not show (engine/shirei_build/_render/site/first_frame.py).

const GAPS = "template[data-later]";

const page = { complete: false };

export function completePage() {
  if (page.complete) return;
  page.complete = true;
  const gaps = [...document.querySelectorAll(GAPS)];
  if (gaps.length === 0) return; // Another screen has replaced the first.
  const pieces = document.getElementById("later")?.textContent?.split(gaps[0].outerHTML) ?? [];
  for (const [at, gap] of gaps.entries()) gap.outerHTML = pieces[at];
}

/**
 * Completes the page, unless this search could find nothing more in it then.
 * @param {string} selector
 * @param {ParentNode} within
 */
export function completeFor(selector, within) {
  if (page.complete || (/^#[\w-]+$/.test(selector) && within.querySelector(selector))) return;
  if (within === document || within.querySelector(GAPS)) completePage();
}
