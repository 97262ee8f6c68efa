// Six small curves. A finger or pointer reads one; letting go moves its slider.

function scene(stage, data, ui) {
  const legend = ui.html("p", { class: "key" }, stage);
  for (const [kind, colour, text] of [
    ["line", ui.colours.coded, "users served at once (DoF)"],
    ["dash", ui.colours.noCc, "no-CC"],
    ["bar", data.cost, "subpackets a file"],
  ]) {
    const entry = ui.html("span", {}, legend);
    ui.html("i", { class: kind, style: `--colour:${colour}` }, entry);
    entry.append(text);
  }
  const columns = ui.width > 38 * ui.rem ? 3 : 2;
  const grid = ui.html("div", { class: "panels", style: `--columns:${columns}` }, stage);
  const panels = data.curves.map(() => ui.html("div", { class: "panel" }, grid));
  data.curves.forEach((curve, at) => drawPanel(panels[at], curve, data.cost, ui, columns === 3 ? 7.6 : 5.4));
}

function drawPanel(panel, curve, costColour, ui, remsHigh) {
  const { points } = curve;
  const title = ui.html("div", { class: "title" }, panel);
  const reading = ui.html("div", { class: "reading" }, panel);
  const width = title.clientWidth;
  const height = remsHigh * ui.rem;
  const floor = height - ui.rem;
  const costTop = floor * 0.72;
  const x = (at) => ((at + 0.5) / points.length) * width;
  const mostDof = Math.max(...points.flatMap((point) => [point.dof, point.noCc]));
  const y = (dof) => costTop - 3 - (dof / mostDof) * (costTop - 10);
  const mostDigits = Math.max(1, ...points.map((point) => Math.log10(point.subpackets)));

  const picture = ui.svg("svg", { width, height, "aria-hidden": true }, panel);
  const barWidth = Math.min(0.75 * (width / points.length), 18);
  const bars = points.map((point, at) => {
    const tall = 1 + (Math.log10(point.subpackets) / mostDigits) * (floor - costTop - 1);
    const box = { x: x(at) - barWidth / 2, y: floor - tall, width: barWidth, height: tall };
    return ui.svg("rect", { ...box, fill: costColour }, picture);
  });
  const line = (measure, look) => {
    const path = points.map((point, at) => `${x(at)},${y(point[measure])}`);
    // A lone point has no line to show.
    if (points.length === 1) path.splice(0, 1, ...[-20, 20].map((side) => `${x(0) + side},${y(points[0][measure])}`));
    ui.svg("polyline", { points: path.join(" "), fill: "none", "stroke-linejoin": "round", ...look }, picture);
  };
  line("noCc", { stroke: ui.colours.noCc, "stroke-width": 1.5, "stroke-dasharray": "4 3" });
  line("dof", { stroke: ui.colours.coded, "stroke-width": 2.5 });
  for (const at of labelledStops(points.length, width, ui.rem)) {
    const anchor = x(at) < ui.rem ? "start" : x(at) > width - ui.rem ? "end" : "middle";
    const left = { start: 0, end: width, middle: x(at) }[anchor];
    ui.svg("text", { x: left, y: height - 2, "text-anchor": anchor, class: "tick" }, picture, points[at].label);
  }
  const cursor = ui.svg("line", { y1: 0, y2: floor, stroke: "currentColor", opacity: 0.45 }, picture);
  const present = ui.svg("circle", { r: 6, fill: "none", stroke: ui.colours.loss, "stroke-width": 2.5 }, picture);
  const dot = ui.svg("circle", { r: 3.5, fill: ui.colours.coded }, picture);

  let now = curve.now;
  const place = (circle, at) => {
    circle.setAttribute("cx", x(at));
    circle.setAttribute("cy", y(points[at].dof));
  };
  function read(at) {
    const point = points[at];
    title.replaceChildren(ui.html("span", {}, null, curve.name), ui.html("b", {}, null, `${curve.symbol} = ${point.label}`));
    const [gain, cost] = [`${point.dofText} at once`, `${point.subpacketsText} subpackets`];
    reading.replaceChildren(...[gain, cost].map((text) => ui.html("span", {}, null, text)));
    if (point.also) title.lastChild.append(`, ${point.also}`);
    place(dot, at);
    place(present, now);
    for (const end of ["x1", "x2"]) cursor.setAttribute(end, x(at));
    bars.forEach((bar, other) => bar.setAttribute("opacity", other === at ? 1 : 0.5));
    panel.setAttribute("aria-valuenow", point.value);
    panel.setAttribute("aria-valuetext", `${point.label}: ${gain}, ${cost}`);
  }
  function choose(at) {
    if (at === now || !points[at]) return;
    read((now = at));
    ui.emit({ key: curve.key, value: points[at].value });
  }
  function under(event) {
    const share = (event.clientX - picture.getBoundingClientRect().left) / width;
    return Math.min(Math.max(Math.floor(share * points.length), 0), points.length - 1);
  }

  const access = { role: "slider", tabindex: 0, "aria-label": `Curve along ${curve.symbol}`, "data-focus": curve.key };
  Object.assign(access, { "aria-valuemin": points[0].value, "aria-valuemax": points.at(-1).value });
  for (const [name, value] of Object.entries(access)) panel.setAttribute(name, value);
  if (curve.fixed) ui.html("p", { class: "fixed" }, panel, curve.fixed);
  picture.onpointerdown = (event) => {
    if (event.button) return;
    picture.setPointerCapture(event.pointerId);
    read(under(event));
  };
  picture.onpointermove = (event) => read(under(event));
  picture.onpointerup = (event) => picture.hasPointerCapture(event.pointerId) && choose(under(event));
  picture.onpointerleave = picture.onpointercancel = () => read(now);
  panel.onkeydown = (event) => {
    const step = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    choose(now + step);
  };
  read(now);
}

function labelledStops(count, width, rem) {
  const labels = Math.min(count, Math.max(2, Math.floor(width / (2.9 * rem))));
  return new Set(Array.from({ length: labels }, (_, at) => Math.round((at * (count - 1)) / Math.max(labels - 1, 1))));
}
