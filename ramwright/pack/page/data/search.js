// Decides whether a row's text holds what the user typed, whatever its case, accents, spaces and symbols.

const TYPED_DIAMETER = /\b(?:diameter|diam|dia|phi|d|o) (?=\d)/g;

/** Splits text into lower-case words and numbers with one space between them: "M10×50," becomes "m 10 x 50". */
function searchable(text) {
  const plain = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[×✕*]/g, " x ")
    .replace(/[ø⌀∅φ]/g, " ø ")
    .replace(/μ/g, "u")
    .replace(/(\d),(?=\d)/g, "$1.");
  return (plain.match(/\p{L}+|\d+(?:\.\d+)*/gu) ?? []).join(" ");
}

/** Returns a function that says whether a searchable text holds every word of the query. */
function matcherFor(query) {
  // A size is one word, however it is spaced. Otherwise "M10 x 50" would find any row with M10 and a 50.
  const words = query
    .replace(/(\d)\s*[x×✕*]\s*(?=\d)/gi, "$1x")
    .replace(/(^|\s)([mø⌀∅φ]|dia\.?|diam\.?|diameter)\s+(?=\d)/gi, "$1$2")
    .split(/\s+/)
    .map(searchable)
    .filter(Boolean);
  const patterns = words.map((word) => {
    const readings = [word, word.replace(TYPED_DIAMETER, "ø ")];
    return new RegExp(readings.map(patternOf).join("|"));
  });
  return (text) => patterns.every((pattern) => pattern.test(text));
}

/** Returns a regular expression for a word: "tierod" finds "tie rod", and "heads" finds "crosshead". */
function patternOf(word) {
  const singular = word.replace(/(\p{L}{3})s$/u, "$1");
  const withAnySpaces = singular.replace(/(\p{L}) ?(?=.)/gu, "$1 ?").replace(/\./g, "\\.");
  // It must start where a word does, so that "50" does not find "150", nor "pin" "cap in".
  const fromStart = `(?:^| )${withAnySpaces}`;
  return /^\p{L}{3,}$/u.test(singular) ? `${fromStart}|${singular}` : fromStart;
}
