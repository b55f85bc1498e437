// Reads and writes the address after "#", which says what the page shows. docs/page.md lists the forms.
//
// A selection is { tab, checksOf, check, part }. `part` is the number of the part whose card is open, `check` is the
// element id of the open check, and `checksOf` is the number of the part to whose checks the list is narrowed.

const CHECK = "check:";
const CHECKS_OF = "checks-of:";

function addressOf({ tab, checksOf, check, part }) {
  if (part && tab === "parts") return `#${part}`;
  const list = [checksOf && CHECKS_OF + checksOf, check].filter(Boolean).join("/") || tab;
  return part ? `#${list}/${part}` : `#${list}`;
}

/** Returns the selection that an address names, with a `problem` to tell the user if the page has no such thing. */
function selectionAt(hash) {
  // Unlike decodeURIComponent, URLSearchParams accepts a stray "%".
  const decoded = [...new URLSearchParams(hash.slice(1)).keys()].join("&");
  const names = decoded.split("/").map((name) => name.trim());
  const selection = Object.assign({}, ...names.filter(Boolean).map(meaningOf));
  return { tab: selection.part || selection.problem ? "parts" : "overview", ...selection };
}

/** Returns the fields of a selection that one name in an address sets. */
function meaningOf(name) {
  const lowerCase = name.toLowerCase();
  if (lowerCase === "warnings") return { tab: "overview" };
  if (idAmong(".sections > section", name)) return { tab: lowerCase };
  if (lowerCase.startsWith(CHECKS_OF)) {
    const { part, problem } = partNumbered(name.slice(CHECKS_OF.length));
    return { tab: "checks", checksOf: part, problem };
  }
  if (lowerCase.startsWith(CHECK)) {
    const check = idAmong(".check", name);
    return check ? { tab: "checks", check } : { tab: "checks", problem: `No such check: ${name.slice(CHECK.length)}` };
  }
  return partNumbered(name);
}

function partNumbered(number) {
  const part = idAmong(".details article", number);
  return part ? { part } : { problem: `No such part: ${number}` };
}

/** Returns the id that is `name` in any case, among the elements that match the selector. */
function idAmong(selector, name) {
  return [...document.querySelectorAll(selector)].find(({ id }) => id.toLowerCase() === name.toLowerCase())?.id;
}
