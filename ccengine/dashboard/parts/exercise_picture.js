// Tapping an exercise's picture and typing are two ways to write one answer: a box holds it, and the chips show it.

// "1–3, a" holds 1, 2, 3 and A. This only lights the chips: the server reads the answer for itself.
function entriesOf(text) {
  const entries = new Set();
  const tidy = text.normalize("NFKC").toUpperCase();
  for (const [, first, last = first, letter] of tidy.matchAll(/(\d{1,4})(?: *[\p{Pd}~] *(\d{1,4}))?|\b([A-J])\b/gu)) {
    if (letter) entries.add(letter);
    else for (let number = Number(first); number <= Number(last); number++) entries.add(String(number));
  }
  return entries;
}

function holdsEntry(answer, entry) {
  const chosen = entriesOf(answer);
  return [...entriesOf(entry)].every((each) => chosen.has(each));
}

function withEntryToggled(answer, entry, onlyOne) {
  const chosen = onlyOne ? new Set() : entriesOf(answer);
  for (const each of entriesOf(entry)) chosen[holdsEntry(answer, entry) ? "delete" : "add"](each);
  return [...chosen].sort((a, b) => a.localeCompare(b, "en", { numeric: true })).join(", ");
}
