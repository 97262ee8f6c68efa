// What Streamlit offers no call for: larger type, opening the sidebar, pasting lines, and reaching a formula by keyboard.

const find = (id) => document.querySelector(`[data-testid="${id}"]`);

addEventListener("click", ({ target, isTrusted }) => {
  const sheet = document.documentElement.classList;
  if (target.closest?.("[data-open-sidebar]")) {
    find("stExpandSidebarButton")?.click();
    sheet.add("cc-sheet");
  } else if (isTrusted && target.closest?.('[data-testid="stExpandSidebarButton"]')) sheet.remove("cc-sheet");
}, { capture: true });

// Streamlit remembers an open sidebar, which on a phone would cover the next link that is opened.
if (matchMedia("(max-width: 767px)").matches && find("stSidebar")?.dataset.collapsed === "false") {
  find("stSidebarCollapseButton").querySelector("button").click();
}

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
