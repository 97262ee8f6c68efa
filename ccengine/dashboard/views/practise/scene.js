// Joins the picture's chips to the page's answer box. parts/exercise_picture.js comes before this.

const BOX = ".st-key-practise-typed input";
const CHIP = ".st-key-practise-picture button[data-entry]";

function lightChips() {
  const answer = document.querySelector(BOX)?.value ?? "";
  for (const chip of document.querySelectorAll(CHIP)) {
    chip.setAttribute("aria-pressed", holdsEntry(answer, chip.dataset.entry));
  }
}

function write(text) {
  const box = document.querySelector(BOX);
  if (!box) return;
  // React takes no notice of box.value = text.
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(box, text);
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

export default function ({ data }) {
  const leaving = new AbortController();
  const onClick = ({ target }) => {
    const chip = target.closest?.(CHIP);
    if (chip) write(withEntryToggled(document.querySelector(BOX).value, chip.dataset.entry, data.onlyOne));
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
  // The server never hears of an unsent answer, so it cannot clear that for the next question.
  if (window.practiseQuestion && window.practiseQuestion !== data.question) write(data.answer);
  window.practiseQuestion = data.question;
  lightChips();
  return stop;
}
