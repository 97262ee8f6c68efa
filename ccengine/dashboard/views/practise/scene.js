// Tapping the picture and typing are two ways to write one answer: the box holds it, and the chips show it.

const BOX = ".st-key-practise-typed input";
const CHIP = "button[data-entry]";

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

function isChosen(chip, chosen) {
  return [...entriesOf(chip.dataset.entry)].every((entry) => chosen.has(entry));
}

function lightChips() {
  const chosen = entriesOf(document.querySelector(BOX)?.value ?? "");
  for (const chip of document.querySelectorAll(CHIP)) chip.setAttribute("aria-pressed", isChosen(chip, chosen));
}

function toggle(chip, onlyOne) {
  const box = document.querySelector(BOX);
  const chosen = entriesOf(box.value);
  const wasChosen = isChosen(chip, chosen);
  if (onlyOne) chosen.clear();
  for (const entry of entriesOf(chip.dataset.entry)) chosen[wasChosen ? "delete" : "add"](entry);
  const text = [...chosen].sort((a, b) => a.localeCompare(b, "en", { numeric: true })).join(", ");
  // React takes no notice of box.value = text.
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(box, text);
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

export default function ({ data }) {
  const leaving = new AbortController();
  const onClick = ({ target }) => {
    const chip = target.closest?.(CHIP);
    if (chip) toggle(chip, data.onlyOne);
  };
  document.addEventListener("click", onClick, { signal: leaving.signal });
  document.addEventListener("input", lightChips, { signal: leaving.signal });
  const redraws = new MutationObserver(lightChips);
  redraws.observe(document.body, { subtree: true, childList: true, attributeFilter: ["value"] });
  // Streamlit may call this again without ending the last call.
  window.stopPractiseTaps?.();
  const stop = () => {
    leaving.abort();
    redraws.disconnect();
  };
  window.stopPractiseTaps = stop;
  lightChips();
  return stop;
}
