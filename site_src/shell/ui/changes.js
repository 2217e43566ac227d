// Remembers when each part of the screen last changed what its buttons do, or where they stand.

/** A change counts only for this long, so that a wrong clock cannot go on dropping taps. */
const LONGEST_MS = 1000;

/** @type {WeakMap<Node, number>} */
const changedAt = new WeakMap();

/** The time now, by the clock of `Event.timeStamp`. */
const now = () => new Event("").timeStamp;

/** @param {Node} part */
export function markChanged(part) {
  changedAt.set(part, now());
}

/**
 * Whether the element, or a part that holds it, has changed since an input was made.
 * @param {Element | null} element
 * @param {number} timeStamp
 * @returns {boolean}
 */
export function changedSince(element, timeStamp) {
  if (!element) return false;
  const at = changedAt.get(element) ?? Number.NEGATIVE_INFINITY;
  const age = now() - at;
  return (at > timeStamp && age >= 0 && age < LONGEST_MS) || changedSince(element.parentElement, timeStamp);
}

/** @param {string[]} attributes A redraw in place can give a button other values of these. */
export function watchChanges(attributes) {
  const observer = new MutationObserver((changes) => {
    for (const { target } of changes) markChanged(target);
  });
  observer.observe(document.body, { subtree: true, attributeFilter: attributes });
}
