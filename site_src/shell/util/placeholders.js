/**
 * Puts each value in the place of its `{name}`. A name with no value stays as it is.
 * @param {string} words
 * @param {Record<string, string | number | undefined>} values
 */
export const fillPlaceholders = (words, values) =>
  words.replace(/\{(\w+)\}/g, (placeholder, name) => String(values[name] ?? placeholder));
