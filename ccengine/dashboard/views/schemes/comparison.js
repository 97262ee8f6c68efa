// Users at once against subpackets in a file. Each scheme's label is a button; schemes that tie share a spot.

const MARGIN = { left: 34, right: 6, top: 24, bottom: 42 };
const RADIUS = 7;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

function powerOfTen(power) {
  if (power <= 4) return (10 ** power).toLocaleString("en");
  return "10" + [...String(power)].map((digit) => SUPERSCRIPTS[digit]).join("");
}

const roundStep = (least) => [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000].find((step) => step >= least);

// One point far beyond the rest would squeeze them together, so it stands after a break in the axis.
function horizontalScale(points, area) {
  const powers = [...new Set(points.map((point) => point.power))].sort((a, b) => b - a);
  const broken = powers.length > 1 && powers[0] > 1.5 * powers[1] + 3;
  const last = Math.max(Math.ceil(powers[broken ? 1 : 0] * 1.04 + 0.1), 2);
  const width = (area.width - 2 * RADIUS) * (broken ? 0.8 : 0.97);
  const start = area.x + 2 * RADIUS;
  const x = (power) => (power > last ? area.x + area.width * 0.96 : start + (power / last) * width);
  return { x, last, breakAt: broken ? area.x + area.width * 0.89 : null };
}

function drawAxes(svg, ui, points, area) {
  const { x, last, breakAt } = horizontalScale(points, area);
  const top = 1.2 * Math.max(...points.map((point) => point.dof));
  const bottom = area.y + area.height;
  const y = (dof) => bottom - (dof / top) * area.height;
  const label = (text, atX, atY, anchor) => ui.svg("text", { x: atX, y: atY, "text-anchor": anchor }, svg, text);

  for (let dof = 0; dof <= top; dof += roundStep(top / 6)) {
    ui.svg("path", { class: dof ? "grid" : "axis", d: `M${area.x} ${y(dof)}h${area.width}` }, svg);
    label(dof, area.x - 6, y(dof) + 4, "end");
  }
  for (let power = 0; power <= last; power += roundStep((last * 4.2 * ui.rem) / area.width)) {
    ui.svg("path", { class: "axis", d: `M${x(power)} ${bottom}v5` }, svg);
    label(powerOfTen(power), x(power), bottom + 19, "middle");
  }
  if (breakAt) ui.svg("path", { class: "axis", d: `M${breakAt - 5} ${bottom + 6}l5 -12m0 12l5 -12` }, svg);
  label("↑ Users served at once (DoF): more is faster", 0, 14, "start");
  label("← Subpackets in a file: fewer is simpler", area.x + area.width / 2, bottom + 38, "middle");
  return (point) => ({ x: x(point.power), y: y(point.dof) });
}

function drawMark(parent, ui, { shape, colour }, { x, y }, radius) {
  const style = { class: `mark ${shape}`, style: `--colour:${colour}` };
  if (shape !== "diamond") return ui.svg("circle", { ...style, cx: x, cy: y, r: radius }, parent);
  const half = radius * 1.35;
  return ui.svg("path", { ...style, d: `M${x} ${y - half}l${half} ${half}l-${half} ${half}l-${half} -${half}z` }, parent);
}

function addButton(parent, ui, point, choose) {
  const button = ui.html("button", { type: "button", "data-focus": point.name }, parent);
  button.setAttribute("aria-label", `${point.title}: ${point.summary}`);
  drawMark(ui.svg("svg", { width: 14, height: 14, "aria-hidden": true }, button), ui, point, { x: 7, y: 7 }, 4.5);
  ui.html("span", {}, button, point.title);
  ui.html("small", {}, button, point.subpackets);
  button.addEventListener("click", () => choose(point));
  return button;
}

function spotsOf(points, position) {
  const spots = new Map();
  for (const point of points) {
    const key = `${point.dof} ${point.power}`;
    if (!spots.has(key)) spots.set(key, { ...position(point), points: [] });
    spots.get(key).points.push(point);
  }
  return [...spots.values()];
}

function scene(stage, data, ui) {
  const height = (ui.width < 500 ? 19 : 18) * ui.rem;
  const area = {
    x: MARGIN.left,
    y: MARGIN.top,
    width: ui.width - MARGIN.left - MARGIN.right,
    height: height - MARGIN.top - MARGIN.bottom,
  };
  const plot = ui.html("div", { class: "plot" }, stage);
  const svg = ui.svg("svg", { width: ui.width, height, "aria-hidden": true }, plot);
  const spots = spotsOf(data.points, drawAxes(svg, ui, data.points, area));
  const leaders = ui.svg("g", {}, svg);
  const ring = ui.svg("circle", { class: "ring", r: RADIUS + 5 }, svg);
  ui.html("p", { class: "key" }, stage, "● survives a user joining\u2003○ breaks when a user joins");
  const caption = ui.html("p", { class: "caption", "aria-live": "polite" }, stage);
  const buttons = new Map();

  function show(name) {
    const point = data.points.find((each) => each.name === name) ?? data.points[0];
    const spot = spots.find((each) => each.points.includes(point));
    ring.setAttribute("transform", `translate(${spot.x} ${spot.y})`);
    for (const [each, button] of buttons) button.setAttribute("aria-pressed", each === point);
    caption.replaceChildren(ui.html("b", {}, null, `${point.title}: `), point.summary);
  }

  function choose(point) {
    show(point.name);
    if (point.reported) ui.emit(point.name);
  }

  const reach = RADIUS + 4;
  const taken = spots.map(({ x, y }) => ({ x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach }));
  // Tall labels have the fewest places to go, so they choose first.
  for (const spot of spots.toSorted((a, b) => b.points.length - a.points.length)) {
    const label = ui.html("div", { class: "label" }, plot);
    for (const point of spot.points) buttons.set(point, addButton(label, ui, point, choose));
    const box = freeBox(spot, { width: label.offsetWidth, height: label.offsetHeight }, area, taken);
    taken.push(box);
    label.style.translate = `${box.x}px ${box.y}px`;
    const edge = nearestEdge(box, spot);
    ui.svg("path", { class: "axis", d: `M${spot.x} ${spot.y}L${edge.x} ${edge.y}` }, leaders);
    const foremost = spot.points.find((point) => point.shape !== "hollow") ?? spot.points[0];
    drawMark(svg, ui, foremost, spot, RADIUS).addEventListener("click", () => choose(foremost));
  }
  show(data.chosen);
}
