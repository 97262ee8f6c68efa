// What Streamlit offers no call for: larger type, the sidebar, scrolling, pasting lines, and a formula by keyboard.

const find = (id) => document.querySelector(`[data-testid="${id}"]`);

addEventListener("click", ({ target, isTrusted }) => {
  const sheet = document.documentElement.classList;
  if (target.closest?.("[data-open-sidebar]")) {
    find("stExpandSidebarButton")?.click();
    sheet.add("cc-sheet");
  } else if (isTrusted && target.closest?.('[data-testid="stExpandSidebarButton"]')) sheet.remove("cc-sheet");
}, { capture: true });

const isCovered = () => matchMedia("(max-width: 767px)").matches && find("stSidebar")?.dataset.collapsed === "false";

// A press on the page closes a phone's sidebar. Were the page to move before the release, the tap would miss.
const holdStill = (held) => document.documentElement.classList.toggle("cc-held", held);
addEventListener("mousedown", () => holdStill(isCovered()), { capture: true });
addEventListener("mouseup", () => setTimeout(holdStill, 0, false), { capture: true });

// Streamlit keeps the sidebar open, where on a phone it would cover the page that was just opened.
function uncoverThePage() {
  if (isCovered()) find("stSidebarCollapseButton").querySelector("button").click();
}
uncoverThePage();

addEventListener("click", ({ target }) => {
  if (target.closest?.('[data-testid="stSidebarNavLink"]')) setTimeout(uncoverThePage);
  // A button whose key starts with "above-" changes the picture at the top of the page.
  if (target.closest?.('[class*="st-key-above-"] button')) find("stMain").scrollTo(0, 0);
}, { capture: true });

// The sizes box has one line. Joined by spaces, the 2 of a title such as "Classroom 2" would look like a size.
addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text").replace(/[\r\n]+$/, "");
  if (!event.target.closest?.(".st-key-sizes") || !/[\r\n]/.test(text)) return;
  if (document.execCommand("insertText", false, text.replace(/\r\n?|\n/g, " ⏎ "))) event.preventDefault();
});

// A formula that is wider than the page scrolls, so the keyboard must be able to reach it.
function makeFormulasFocusable() {
  for (const formula of document.getElementsByClassName("katex-display")) {
    if (!formula.hasAttribute("tabindex")) formula.tabIndex = 0;
  }
}
makeFormulasFocusable();
new MutationObserver(makeFormulasFocusable).observe(document.body, { childList: true, subtree: true });

onPageData(({ data }) => document.documentElement.classList.toggle("cc-presenter", data.presenter));
