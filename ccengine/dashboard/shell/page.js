// What Streamlit offers no call for: larger type, opening the sidebar, and reaching a formula by keyboard.

function openSliders() {
  document.querySelector('[data-testid="stExpandSidebarButton"]')?.click();
  // On a phone the menu comes first in the sidebar, and would hide the sliders.
  const sidebar = document.querySelector('[data-testid="stSidebarContent"]');
  const controls = sidebar.querySelector('[data-testid="stSidebarUserContent"]');
  setTimeout(() => (sidebar.scrollTop = controls.offsetTop - 48), 350);
}
addEventListener("click", ({ target }) => target.closest?.("[data-open-sidebar]") && openSliders());

// A formula that is wider than the page scrolls, so the keyboard must be able to reach it.
function makeFormulasFocusable() {
  for (const formula of document.getElementsByClassName("katex-display")) {
    if (!formula.hasAttribute("tabindex")) formula.tabIndex = 0;
  }
}
makeFormulasFocusable();
new MutationObserver(makeFormulasFocusable).observe(document.body, { childList: true, subtree: true });

onPageData(({ data }) => document.documentElement.classList.toggle("cc-presenter", data.presenter));
