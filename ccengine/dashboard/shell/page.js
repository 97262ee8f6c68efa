// What Streamlit offers no call for, such as larger type, opening the sidebar, and saving a chart as a picture.

async function saveChart(button) {
  const holder = button.closest('[class*="st-key-chart-"]');
  const plot = holder.querySelector(".js-plotly-plot");
  // On the page a chart is transparent, which would leave light text on nothing.
  const { backgroundColor } = getComputedStyle(document.querySelector(".stApp"));
  const layout = { ...plot.layout, paper_bgcolor: backgroundColor };
  await window.Plotly.downloadImage(
    { data: plot.data, layout },
    {
      format: button.dataset.save,
      filename: holder.className.match(/st-key-chart-(\S+)/)[1],
      width: Math.max(plot.clientWidth, 900),
      height: plot.clientHeight,
      scale: button.dataset.save === "png" ? 2 : 1,
    },
  );
}

function openSliders() {
  document.querySelector('[data-testid="stExpandSidebarButton"]')?.click();
  // On a phone the menu comes first in the sidebar, and would hide the sliders.
  const sidebar = document.querySelector('[data-testid="stSidebarContent"]');
  const controls = sidebar.querySelector('[data-testid="stSidebarUserContent"]');
  setTimeout(() => (sidebar.scrollTop = controls.offsetTop - 48), 350);
}

function onClick(event) {
  const button = event.target.closest?.("[data-save], [data-open-sidebar]");
  if (button?.dataset.save) saveChart(button);
  else if (button) openSliders();
}

// A formula that is wider than the page scrolls, so the keyboard must be able to reach it.
function makeFormulasFocusable() {
  for (const formula of document.getElementsByClassName("katex-display")) {
    if (!formula.hasAttribute("tabindex")) formula.tabIndex = 0;
  }
}
makeFormulasFocusable();
new MutationObserver(makeFormulasFocusable).observe(document.body, { childList: true, subtree: true });

// Streamlit makes a chart that can be clicked draggable too, and Plotly then swallows the swipe that should
// scroll a phone. Kept from the touch, Plotly still gets a tap as a click.
addEventListener("touchstart", (event) => event.target.closest?.(".js-plotly-plot") && event.stopPropagation(), {
  capture: true,
  passive: true,
});

export default function ({ data }) {
  document.documentElement.classList.toggle("cc-presenter", data.presenter);
  document.onclick = onClick;
}
