// The lesson's Next and Back. Every press counts, but those made while a page turns wait and go together:
// a request that cuts a turn short can leave the browser's sliders at the step before.

const DIRECTIONS = { ".st-key-lesson-back button": -1, ".st-key-lesson-next button": 1 };
const presses = [];
let unheard = null;

function send() {
  if (unheard || !presses.length) return;
  unheard = { name: "lesson-walk", value: presses.splice(0) };
  dispatchEvent(new CustomEvent("cc-post", { detail: unheard }));
}

function takeClick(event) {
  const pressed = Object.keys(DIRECTIONS).find((button) => event.target.closest?.(button));
  if (!pressed) return;
  event.stopImmediatePropagation();
  presses.push(DIRECTIONS[pressed]);
  send();
}

// After history.js has seen the click, and before outbox.js does.
addEventListener("click", takeClick, { capture: true });
onPageData(({ data }) => {
  if (unheard && data.heard >= unheard.number) unheard = null;
  setTimeout(send);
});
