// What Streamlit's charts lack: saving as a picture, a memory for hidden curves, and letting a phone scroll.

// A saved picture is drawn without the page's own font, so it must be laid out in one that travels.
const TRAVELLING_FONT = "Arial, Helvetica, Liberation Sans, sans-serif";

const chartName = (element) => element.closest('[class*="st-key-chart-"]')?.className.match(/st-key-chart-(\S+)/)[1];

function inTravellingFont(part) {
  return JSON.parse(JSON.stringify(part, (key, value) => (key === "family" ? TRAVELLING_FONT : value)));
}

async function saveChart(button) {
  const plot = button.closest('[class*="st-key-chart-"]').querySelector(".js-plotly-plot");
  const layout = inTravellingFont(plot.layout);
  layout.font = { ...layout.font, family: TRAVELLING_FONT };
  // On the page a chart is transparent, which would leave light text on nothing.
  layout.paper_bgcolor = getComputedStyle(document.querySelector(".stApp")).backgroundColor;
  const size = { width: Math.max(plot.clientWidth, 900), height: plot.clientHeight };
  await window.Plotly.downloadImage(
    { data: plot.data, layout },
    { format: button.dataset.save, filename: chartName(button), scale: button.dataset.save === "png" ? 2 : 1, ...size },
  );
}
addEventListener("click", ({ target }) => target.dataset?.save && saveChart(target));

// A changed chart is mounted anew, with every curve shown. A curve's name may hold numbers that have changed.
const legendChoices = new Map(); // A chart → its curves' names → whether they are visible.
const withoutNumbers = (name) => name.replace(/[\d.,/]+/g, "#");

function choiceFor(trace, traces, choices) {
  const name = trace.name ?? "";
  if (choices.has(name)) return name;
  const alike = (other) => withoutNumbers(other) === withoutNumbers(name);
  const names = new Set(traces.map((other) => other.name ?? "").filter(alike));
  const chosen = [...choices.keys()].filter(alike);
  return names.size === 1 && chosen.length === 1 ? chosen[0] : null;
}

function legendListeners(plot) {
  const chart = `${location.pathname} ${chartName(plot)}`;
  if (!legendChoices.has(chart)) legendChoices.set(chart, new Map());
  const choices = legendChoices.get(chart);
  let clicked = false;
  const groupOf = (trace) => plot.data.filter((other) => other === trace || (trace.legendgroup && other.legendgroup === trace.legendgroup));

  function applyChoices() {
    if (clicked || !choices.size || !plot.data) return;
    const changes = new Map();
    for (const trace of plot.data.filter((each) => each.showlegend !== false)) {
      const visible = choices.get(choiceFor(trace, plot.data, choices));
      if (visible === undefined) continue;
      for (const member of groupOf(trace)) {
        if ((member.visible ?? true) !== visible) changes.set(plot.data.indexOf(member), visible);
      }
    }
    if (changes.size) window.Plotly.restyle(plot, { visible: [...changes.values()] }, [...changes.keys()]);
  }

  function noteChoices() {
    if (!clicked) return;
    clicked = false;
    choices.clear();
    for (const trace of plot.data) if (trace.showlegend !== false) choices.set(trace.name ?? "", trace.visible ?? true);
  }

  const noteClick = () => void (clicked = true);
  setTimeout(applyChoices);
  return Object.entries({
    plotly_legendclick: noteClick,
    plotly_legenddoubleclick: noteClick,
    plotly_restyle: noteChoices,
    plotly_afterplot: () => setTimeout(applyChoices),
  });
}

const listenersOf = new WeakMap();
function listenToCharts() {
  for (const plot of document.getElementsByClassName("js-plotly-plot")) {
    if (!plot.on || !plot.data) continue;
    if (!listenersOf.has(plot)) listenersOf.set(plot, legendListeners(plot));
    // Plotly drops a chart's listeners whenever it starts it afresh.
    for (const [event, listener] of listenersOf.get(plot)) {
      plot.removeListener(event, listener);
      plot.on(event, listener);
    }
  }
}
new MutationObserver(listenToCharts).observe(document.body, { childList: true, subtree: true });
addEventListener("pointerdown", listenToCharts, { capture: true });

// Streamlit makes a chart that can be clicked draggable too, and Plotly then swallows the swipe that should
// scroll a phone. Kept from the touch, Plotly still gets a tap as a click.
addEventListener("touchstart", (event) => event.target.closest?.(".js-plotly-plot") && event.stopPropagation(), {
  capture: true,
  passive: true,
});
