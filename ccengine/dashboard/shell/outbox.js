// Carries messages to state/actions.py, and repeats each until the server has heard it. To send one:
//   dispatchEvent(new CustomEvent("cc-post", { detail: { name, value, quiet } }))
// A click on an element with data-post sends that name.
// A quiet message, such as a player's position, is no action of the visitor's. It waits until nothing else is
// under way, since any request cuts short the one before it, and a later one of its name replaces it.

const QUIET_AFTER_MS = 350;
// How long an action may take to reach the server before it is taken to have asked for nothing.
const ACTION_MS = 1200;
const PAGE_CHANGE_MS = 15000;
const NEEDS_A_SESSION = ["stButton", "stDownloadButton", "stFormSubmitButton"]
  .map((id) => `[data-testid="${id}"] button`)
  .join();

const app = document.querySelector(".stApp");
const isRunning = () => app.dataset.testScriptState !== "notRunning";
const isConnected = () => app.dataset.testConnectionState === "CONNECTED";

let carrier = null;
let count = 0;
let unheard = [];
let unsent = false;
const quiet = new Map();
let lastQuiet = 0;
let pressed = false;
let actionUntil = 0;
let leavingUntil = 0;
// From the loss of the connection until a run has been through, the server may know nothing of this page.
let waking = false;
const held = [];
// Until it has drawn the page, a new session does not know who listens.
let newSession = false;

function enqueue(message) {
  message.number = ++count;
  unheard.push(message);
  unsent = true;
}

function flush() {
  const now = performance.now();
  if (!carrier || !isConnected() || now < leavingUntil) return;
  if (newSession && isRunning()) return;
  newSession = false;
  const calm = !isRunning() && !pressed && now > Math.max(actionUntil, lastQuiet + QUIET_AFTER_MS);
  if (calm && quiet.size && !unheard.length) {
    dispatchEvent(new Event("cc-no-action"));
    releaseQuiet();
  }
  if (unsent) {
    unsent = false;
    // The time makes each request differ from the last.
    carrier.setStateValue("outbox", { session: carrier.data.session, messages: unheard, at: now });
  }
  if (waking && !unheard.length && !isRunning()) wake();
}

function releaseQuiet() {
  quiet.forEach(enqueue);
  quiet.clear();
}

function wake() {
  waking = false;
  held.splice(0).forEach((repeat, turn) => setTimeout(repeat, turn * 100));
}

function postMessageToServer(message) {
  if (message.quiet) {
    quiet.set(message.name, message);
    lastQuiet = performance.now();
  } else {
    releaseQuiet();
    enqueue(message);
  }
  flush();
}

function noteAction(event) {
  const path = event.composedPath();
  if (event.type === "popstate" || (event.type === "click" && path.some(leadsToAnotherPage))) {
    leavingUntil = performance.now() + (event.type === "popstate" ? ACTION_MS : PAGE_CHANGE_MS);
    quiet.clear();
  } else if (!path.some((element) => element.classList?.contains("player"))) {
    actionUntil = performance.now() + ACTION_MS;
  }
}

function leadsToAnotherPage(element) {
  const inApp = element.matches?.('a[data-testid*="NavLink"], a[data-testid="stPageLink-NavLink"]');
  return inApp && element.origin === location.origin && element.pathname !== location.pathname;
}

function takeClick(event) {
  const button = event.target.closest?.(NEEDS_A_SESSION);
  const counted = button?.closest('[class*="st-key-press-"]')?.className.match(/st-key-(press-\S+)/)[1];
  const name = counted ?? event.target.closest?.("[data-post]")?.dataset.post;
  if (name) postMessageToServer({ name });
  else if (button && waking) held.push(() => button.click());
  else return;
  event.stopPropagation();
}

function holdUpload(event) {
  if (!waking || event.target.type !== "file") return;
  event.stopPropagation();
  held.push(() => event.target.dispatchEvent(new Event("change", { bubbles: true })));
}

let wasConnected = true;
new MutationObserver(() => {
  if (isRunning()) actionUntil = 0;
  if (wasConnected && !isConnected()) waking = true;
  // Streamlit asks for no run when it is back, and a restarted server needs one.
  if (!wasConnected && isConnected()) enqueue({ name: "back online" });
  wasConnected = isConnected();
  flush();
}).observe(app, { attributeFilter: ["data-test-script-state", "data-test-connection-state"] });

const capture = { capture: true };
addEventListener("cc-post", (event) => postMessageToServer(event.detail));
for (const type of ["click", "pointerup", "keydown", "popstate"]) addEventListener(type, noteAction, capture);
addEventListener("pointerdown", () => (pressed = true), capture);
for (const type of ["pointerup", "pointercancel", "blur"]) addEventListener(type, () => (pressed = false), capture);
addEventListener("click", takeClick, capture);
addEventListener("change", holdUpload, capture);
setInterval(() => (quiet.size || unsent || waking) && flush(), 100);

onPageData((component) => {
  const { session, heard, page } = component.data;
  if (carrier && carrier.data.page !== page) leavingUntil = 0;
  unheard = unheard.filter((message) => message.number > heard);
  count = Math.max(count, heard);
  if (carrier && carrier.data.session !== session) {
    unheard = unheard.filter((message) => message.name !== "back online");
    unsent = unheard.length > 0;
    newSession = waking = true;
  }
  carrier = component;
  flush();
});
