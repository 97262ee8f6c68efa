// Seats, minus empty seats, minus unicast, against no-CC; and beside it a column for each η̂, to drag along.

function scene(stage, data, ui) {
  const narrow = ui.width < 35 * ui.rem;
  const root = ui.html("div", { class: narrow ? "losses narrow" : "losses" }, stage);
  const [left, right] = [ui.html("div", {}, root), ui.html("div", {}, root)];
  const cause = ui.html("p", { class: "cause", "aria-live": "polite" }, root);
  const sumTitle = ui.html("p", { class: "title" }, left);
  const sum = ui.html("div", { role: "img" }, left);
  const title = ui.html("p", { class: "title" }, right);
  title.append(ui.html("b", {}, null, "Drag η̂"), ", the most coded users of one profile");
  drawKey(ui.html("p", { class: "key" }, right), ui);
  const slider = ui.html("div", { class: "slider", role: "slider", tabindex: 0, "data-focus": "slider" }, right);
  const ends = ui.html("p", { class: "ends" }, right);
  if (data.accounts.length > 1) {
    ui.html("span", {}, ends, "← more users left to unicast");
    ui.html("span", {}, ends, "more seats to fill →");
  } else ui.html("span", {}, ends, "No profile has more than 1 user, so η̂ can only be 1.");

  const last = data.accounts.length - 1;
  let shown = data.present;
  let reported = shown;
  const columns = drawColumns(slider, data, ui, (narrow ? 10 : 15.5) * ui.rem);

  function show(index) {
    shown = Math.min(Math.max(index, 0), last);
    const account = data.accounts[shown];
    sumTitle.replaceChildren(ui.html("b", {}, null, `η̂ = ${account.etaHat}`), `, ${account.design}`);
    sum.replaceChildren();
    sum.setAttribute("aria-label", account.summary);
    drawSum(sum, account, data, ui, narrow);
    columns.mark(shown);
    cause.textContent = account.cause;
    slider.setAttribute("aria-valuenow", account.etaHat);
    slider.setAttribute("aria-valuetext", `η̂ = ${account.etaHat}: DoF ${account.texts.dof}`);
  }

  function report() {
    if (shown !== reported) ui.emit(data.accounts[(reported = shown)].etaHat);
  }

  slider.setAttribute("aria-label", "η̂ in the picture");
  slider.setAttribute("aria-valuemin", 1);
  slider.setAttribute("aria-valuemax", data.accounts[last].etaHat);
  const follow = (event) => show(columns.indexAt(event.clientX - slider.getBoundingClientRect().x));
  slider.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    slider.setPointerCapture(event.pointerId);
    follow(event);
  });
  slider.addEventListener("pointermove", (event) => slider.hasPointerCapture(event.pointerId) && follow(event));
  slider.addEventListener("pointerup", report);
  // The finger was scrolling the page.
  slider.addEventListener("pointercancel", () => show(reported));
  slider.addEventListener("keydown", (event) => {
    const steps = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, Home: -last, End: last };
    if (!(event.key in steps)) return;
    event.preventDefault();
    show(shown + steps[event.key]);
    report();
  });
  show(shown);
}

// How each quantity looks, in the sum and in the columns alike.
function looks({ colours }) {
  return {
    seats: { fill: "rgb(128 128 128 / 0.1)", stroke: "rgb(128 128 128 / 0.7)" },
    empty: { fill: colours.loss, "fill-opacity": 0.12, stroke: colours.loss, "stroke-dasharray": "4 3", "stroke-width": 1.5 },
    unicast: { fill: colours.noCc, "fill-opacity": 0.5 },
    few: { fill: "none", stroke: "currentColor", "stroke-opacity": 0.55, "stroke-dasharray": "1.5 3", "stroke-width": 1.5 },
    dof: { fill: colours.coded },
    noCc: { fill: colours.noCc },
  };
}

function drawKey(parent, ui) {
  const names = { dof: "DoF", few: "too few seats", unicast: "slow unicast", empty: "empty seats" };
  for (const [kind, name] of Object.entries(names)) {
    const entry = ui.html("span", {}, parent);
    const swatch = ui.svg("svg", { width: 14, height: 14, "aria-hidden": true }, entry);
    ui.svg("rect", { x: 1, y: 1, width: 12, height: 12, rx: 2, ...looks(ui)[kind] }, swatch);
    entry.append(name);
  }
}

function drawSum(parent, account, data, ui, narrow) {
  const { seats, empty, unicast, dof, texts } = account;
  const rows = [
    ["seats", "Seats", 0, seats, String(seats)],
    ["empty", "Empty seats", seats - empty, seats, texts.empty],
    ["unicast", "Unicast", Math.min(dof, seats - empty), Math.max(dof, seats - empty), texts.unicast],
    ["dof", "At once: DoF", 0, dof, `= ${texts.dof}`],
    ["noCc", "No-CC", 0, data.noCc, String(data.noCc)],
  ];
  const [width, pitch] = [parent.clientWidth, (narrow ? 1.9 : 3.4) * ui.rem];
  const svg = ui.svg("svg", { width, height: rows.length * pitch + 8, "aria-hidden": true }, parent);
  // Room for the longest DoF of any η̂, so that the bars stay put during a drag.
  const digits = Math.max(4, ...data.accounts.map((one) => one.texts.dof.length));
  const left = ((narrow ? 7 : 8.2) + 0.6 * digits) * ui.rem;
  const unit = Math.min((width - left - 2) / data.top, pitch);
  const height = Math.min(Math.max(unit, 1.2 * ui.rem), pitch - 6);

  rows.forEach(([kind, name, from, to, value], row) => {
    const middle = (row + 0.5) * pitch + (row >= 3 ? 8 : 0);
    const text = { y: middle, "dominant-baseline": "central", class: kind };
    ui.svg("text", { x: 0, ...text }, svg, name);
    ui.svg("text", { x: left - 0.6 * ui.rem, "text-anchor": "end", ...text, class: `value ${kind}` }, svg, value);
    // An inner svg cuts the last seat off at its fraction.
    const box = { x: left + from * unit, y: middle - height / 2, width: (to - from) * unit, height };
    const strip = ui.svg("svg", box, svg);
    const look = kind === "unicast" && unicast < 0 ? { ...looks(ui).dof, "fill-opacity": 0.5 } : looks(ui)[kind];
    if (unit < 9) ui.svg("rect", { x: 0.5, y: 0.5, width: Math.max(box.width - 1, 0), height: height - 1, rx: 3, ...look }, strip);
    for (let seat = Math.floor(from); unit >= 9 && seat < to; seat += 1) {
      const place = { x: (seat - from) * unit + 1, y: 1, width: unit - 2, height: height - 2 };
      const isUser = kind === "dof" || kind === "noCc";
      ui.svg("rect", { ...place, rx: Math.min(unit, height) * (isUser ? 0.5 : 0.25), ...look }, strip);
    }
  });
  ui.svg("path", { d: `M0 ${3 * pitch + 4}H${width}`, stroke: "currentColor", opacity: 0.5 }, svg);
  const line = `M${left + data.noCc * unit} ${3 * pitch + 8}v${2 * pitch}`;
  ui.svg("path", { d: line, stroke: "currentColor", "stroke-dasharray": "5 4", "stroke-width": 1.5 }, svg);
}

function drawColumns(parent, data, ui, height) {
  const [width, margin] = [parent.clientWidth, 2.9 * ui.rem];
  const svg = ui.svg("svg", { width, height, "aria-hidden": true }, parent);
  const pitch = (width - margin) / data.accounts.length;
  const [floor, track] = [height - 2.2 * ui.rem, height - ui.rem];
  const y = (users) => floor - (users / data.top) * (floor - 6);
  const centre = (index) => (index + 0.5) * pitch;
  const band = ui.svg("rect", { class: "band", y: 0, width: pitch, height: floor + 3, rx: 6 }, svg);
  const centred = { "text-anchor": "middle", "dominant-baseline": "central" };
  const barWidth = Math.min(pitch * 0.72, 3.4 * ui.rem);
  ui.svg("path", { class: "track", d: `M${centre(0)} ${track}H${centre(data.accounts.length - 1)}` }, svg);

  const highest = Math.max(...data.accounts.map((account) => account.dof));
  data.accounts.forEach((account, index) => {
    let base = 0;
    for (const kind of ["dof", "unicast", "empty", "few"]) {
      if (account[kind] <= 0) continue;
      const box = { x: centre(index) - barWidth / 2, y: y(base + account[kind]), width: barWidth };
      ui.svg("rect", { ...box, height: y(base) - box.y, rx: 2, ...looks(ui)[kind] }, svg);
      base += account[kind];
    }
    if (barWidth > 1.75 * ui.rem && floor - y(account.dof) > 1.2 * ui.rem) {
      const place = { x: centre(index), y: floor - 0.7 * ui.rem, ...centred };
      ui.svg("text", { class: "in-bar", fill: "white", ...place }, svg, account.texts.dof);
    }
    if (account.dof === highest && barWidth > 1.75 * ui.rem && floor - y(account.dof) > 2.4 * ui.rem) {
      ui.svg("text", { class: "in-bar", fill: "white", x: centre(index), y: floor - 1.8 * ui.rem, ...centred }, svg, "best");
    }
    if (index % Math.ceil((1.5 * ui.rem) / pitch) === 0) {
      ui.svg("text", { class: "tick", x: centre(index), y: track, ...centred }, svg, account.etaHat);
    }
  });
  const level = y(data.noCc);
  const dashed = { stroke: "currentColor", "stroke-dasharray": "5 4", "stroke-width": 1.5 };
  ui.svg("path", { d: `M0 ${level}H${width - margin}`, ...dashed }, svg);
  const name = { class: "in-bar", x: width, y: Math.max(level, 8), "text-anchor": "end", "dominant-baseline": "central" };
  ui.svg("text", name, svg, "no-CC");

  const thumb = ui.svg("g", {}, svg);
  ui.svg("circle", { class: "thumb", cy: track, r: 0.92 * ui.rem }, thumb);
  const label = ui.svg("text", { class: "in-bar", fill: "white", y: track, ...centred }, thumb);
  return {
    indexAt: (x) => Math.floor(x / pitch),
    mark(index) {
      band.setAttribute("x", index * pitch);
      thumb.setAttribute("transform", `translate(${Math.max(centre(index), 0.92 * ui.rem)})`);
      label.textContent = data.accounts[index].etaHat;
    },
  };
}
