// Rate against SNR, with a marker that is dragged along it. Beside it, the gain at the marker is taken apart:
// users served at once (a block's width) times the speed of each stream (its height).

const WIDE_REMS = 40;
const WEAK_DB = 10;

function scene(stage, data, ui) {
  const wide = ui.width >= WIDE_REMS * ui.rem;
  const root = ui.html("div", { class: wide ? "rate wide" : "rate" }, stage);
  root.dataset.shows = data.readings ? "curves" : "slopes";
  const panelWidth = wide ? Math.min(20 * ui.rem, 0.38 * ui.width) : ui.width;
  const chartWidth = wide ? ui.width - panelWidth - 1.5 * ui.rem : ui.width;
  const chart = new Chart(ui.html("div", {}, root), data, ui, chartWidth, (wide ? 20 : 15.5) * ui.rem);
  const showReason = reasonPanel(ui.html("div", { class: "reason" }, root), data, ui, panelWidth, wide);

  let shown = data.snrs.indexOf(data.snr);
  let reported = shown;
  const show = (place) => {
    shown = Math.min(Math.max(place, 0), data.snrs.length - 1);
    chart.moveMarker(shown);
    showReason(shown);
  };
  const report = () => {
    if (shown !== reported) ui.emit(data.snrs[(reported = shown)]);
  };
  show(shown);

  const { svg } = chart;
  const follow = (event) => show(chart.placeAt(event.clientX));
  svg.addEventListener("pointerdown", (event) => {
    svg.setPointerCapture(event.pointerId);
    // A finger may be about to scroll, so it moves the marker only once it slides sideways or lifts.
    if (event.pointerType === "mouse") follow(event);
  });
  svg.addEventListener("pointermove", (event) => svg.hasPointerCapture(event.pointerId) && follow(event));
  svg.addEventListener("pointerup", (event) => (follow(event), report()));
  svg.addEventListener("pointercancel", () => show(reported));
  svg.addEventListener("keydown", (event) => {
    const moves = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, Home: -Infinity, End: Infinity };
    if (!(event.key in moves)) return;
    event.preventDefault();
    show(shown + moves[event.key]);
    report();
  });
}

function powerOverNoise(snr) {
  return Number((10 ** (snr / 10)).toPrecision(snr % 10 ? 2 : 1)).toLocaleString("en");
}

// Two labels' heights, moved apart if they would overlap, and kept between the limits.
function apart(heights, distance, top, bottom) {
  const push = Math.max(distance - Math.abs(heights[0] - heights[1]), 0) / 2;
  const upper = heights[0] <= heights[1] ? 0 : 1;
  const moved = heights.map((height, at) => height + (at === upper ? -push : push));
  const shift = Math.max(top - moved[upper], 0) - Math.max(moved[1 - upper] - bottom, 0);
  return moved.map((height) => height + shift);
}

class Chart {
  constructor(parent, data, ui, width, height) {
    Object.assign(this, { data, ui, width });
    const { rem } = ui;
    this.area = { left: 2 * rem, right: width - 5.6 * rem, top: 1.9 * rem, bottom: height - 3.7 * rem };
    const highest = data.readings
      ? Math.max(...[...data.lanes, ...data.others].flatMap((curve) => curve.rates))
      : 1.3 * Math.max(...data.lanes.map((lane) => lane.rise));
    this.highest = 1.04 * highest;
    const slider = {
      role: "slider",
      tabindex: 0,
      "data-focus": "snr",
      "aria-label": "SNR in dB",
      "aria-valuemin": data.snrs[0],
      "aria-valuemax": data.snrs.at(-1),
    };
    this.svg = ui.svg("svg", { width, height, class: "chart", ...slider }, parent);
    this.drawAxes(height);
    if (data.readings) this.drawCurves();
    else this.text(this.x(18), this.y(highest / 2), "Simulating the curves…", { class: "faint", "text-anchor": "middle" });
    this.markerLine = ui.svg("line", { y2: this.area.bottom, class: "marker" }, this.svg);
    this.drawSlopes();
    this.marker = ui.svg("g", {}, this.svg);
    if (data.others.length) this.drawKey(parent);
  }

  x(snr) {
    const { left, right } = this.area;
    return left + (snr / this.data.snrs.at(-1)) * (right - left);
  }

  y(rate) {
    const { top, bottom } = this.area;
    return bottom - (rate / this.highest) * (bottom - top);
  }

  placeAt(clientX) {
    const { left, right } = this.area;
    const share = (clientX - this.svg.getBoundingClientRect().left - left) / (right - left);
    return Math.round(share * (this.data.snrs.length - 1));
  }

  text(x, y, words, attributes = {}, parent = this.svg) {
    return this.ui.svg("text", { x, y, ...attributes }, parent, words);
  }

  points(rates) {
    return rates.map((rate, at) => `${this.x(this.data.snrs[at])},${this.y(Math.max(rate, 0))}`);
  }

  drawAxes(height) {
    const { ui, svg, data } = this;
    const { left, right, bottom } = this.area;
    const unit = 10 ** Math.floor(Math.log10(this.highest / 4));
    const step = unit * [1, 2, 5, 10].find((factor) => this.highest / (unit * factor) <= 5);
    for (let line = 0; line * step <= (data.readings ? this.highest : 0); line++) {
      const y = this.y(line * step);
      ui.svg("line", { x1: left, x2: right, y1: y, y2: y, class: line ? "grid" : "axis" }, svg);
      const tick = String(Number((line * step).toPrecision(3))).replace(/^0\./, ".");
      if (line) this.text(left - 6, y + 4, tick, { class: "faint", "text-anchor": "end" });
    }
    this.text(0, 0.9 * ui.rem, "Each user’s speed: symmetric rate (bit/s/Hz)", { class: "faint" });

    const centred = { class: "faint", "text-anchor": "middle" };
    for (const snr of data.snrs.filter((snr) => snr % 10 === 0)) this.text(this.x(snr), bottom + 1.2 * ui.rem, snr, centred);
    this.text(left, bottom + 2.35 * ui.rem, "weak", centred);
    this.text(right, bottom + 2.35 * ui.rem, "strong", centred);
    this.text(this.width / 2, height - 4, "SNR: total transmit power ÷ noise, in dB", { "text-anchor": "middle" });
  }

  drawCurves() {
    const { ui, svg, data } = this;
    for (const { rates, colour } of data.others) {
      ui.svg("polyline", { points: this.points(rates).join(" "), stroke: colour, class: "other" }, svg);
    }
    for (const { rates, margins, colour } of [...data.lanes].reverse()) {
      const edge = (side) => this.points(rates.map((rate, at) => rate + side * margins[at]));
      const band = [...edge(1), ...edge(-1).reverse()].join(" ");
      ui.svg("polygon", { points: band, fill: colour, opacity: 0.25 }, svg);
      ui.svg("polyline", { points: this.points(rates).join(" "), stroke: colour, class: "curve" }, svg);
    }
  }

  // Under the last 10 dB of each curve stands one stripe for each user that it serves at once.
  drawSlopes() {
    const { ui, svg, data } = this;
    const last = data.snrs.at(-1);
    const brickWidth = 0.5 * ui.rem;
    const starts = data.lanes.map((lane) => lane.rates?.[data.snrs.indexOf(last - 10)] ?? 0);
    const middles = data.lanes.map((lane, at) => (lane.followsDof ? starts[at] + lane.rise / 2 : lane.rates.at(-1)));
    const room = (data.lanes.some((lane) => lane.followsDof) ? 3.1 : 1) * ui.rem;
    const heights = apart(middles.map((rate) => this.y(rate)), room, 2.4 * ui.rem, this.area.bottom - 1.3 * ui.rem);

    if (data.lanes.every((lane) => lane.followsDof)) {
      ["The slope shows the DoF: it climbs a", "stripe for each user served at once →"].forEach((words, line) => {
        const y = this.area.top + (0.45 + 0.95 * line) * ui.rem;
        this.text(this.x(last - 8), y, words, { class: "small note", "text-anchor": "end" });
      });
    }
    data.lanes.forEach((lane, at) => {
      const labelLeft = this.area.right + 2 * brickWidth + 7;
      const lines = lane.followsDof ? [lane.users, "at once"] : [];
      const name = at ? "No-CC" : "Coded";
      [name, ...lines].forEach((words, line) => {
        const y = heights[at] + (line - lines.length / 2) * 0.95 * ui.rem + 4;
        this.text(labelLeft, y, words, line ? { class: "small" } : { class: "name", fill: lane.colour });
      });
      if (!lane.followsDof) return;

      const left = this.area.right + at * (brickWidth + 1);
      const [base, peak] = [this.y(starts[at]), this.y(starts[at] + lane.rise)];
      const corner = `${this.x(last - 10)},${base} ${this.area.right},${base} ${this.area.right},${peak}`;
      ui.svg("polygon", { points: corner, fill: lane.colour, opacity: 0.18 }, svg);
      const brick = (base - peak) / lane.dof;
      bricks(lane.dof, brick, (from, length) => {
        ui.svg("rect", { x: left, y: base - from - length, width: brickWidth, height: length, fill: lane.colour }, svg);
      });
    });
  }

  drawKey(parent) {
    const key = this.ui.html("div", { class: "key" }, parent);
    for (const { name, colour } of this.data.others) {
      const entry = this.ui.html("span", {}, key);
      this.ui.html("i", { style: `border-color: ${colour}` }, entry);
      entry.append(name);
    }
  }

  moveMarker(place) {
    const { ui, data, marker } = this;
    const { top, bottom } = this.area;
    const snr = data.snrs[place];
    const x = this.x(snr);
    this.svg.setAttribute("aria-valuenow", snr);
    marker.replaceChildren();
    const peak = Math.max(...data.lanes.map((lane) => lane.rates?.[place] ?? this.highest / 3));
    const ends = { x1: x, x2: x, y1: Math.min(this.y(peak), bottom - ui.rem) };
    for (const [end, value] of Object.entries(ends)) this.markerLine.setAttribute(end, value);
    const handle = { x: x - 2 * ui.rem, y: bottom + 4, width: 4 * ui.rem, height: 1.35 * ui.rem, rx: 0.67 * ui.rem };
    ui.svg("rect", { ...handle, class: "handle" }, marker);
    this.text(x, bottom + 1.2 * ui.rem, `‹ ${snr} dB ›`, { class: "on-handle", "text-anchor": "middle" }, marker);
    if (!data.readings) return;

    const { rateTexts } = data.readings[place];
    this.svg.setAttribute("aria-valuetext", `${snr} dB: coded caching ${rateTexts[0]}, no-CC ${rateTexts[1]}`);
    const heights = data.lanes.map((lane) => this.y(lane.rates[place]));
    const magnified = snr <= WEAK_DB && Math.abs(heights[0] - heights[1]) < ui.rem;
    if (magnified) this.magnify(place);
    const labels = apart(heights.map((y) => y - 7), ui.rem, top, bottom - 1.2 * ui.rem);
    data.lanes.forEach((lane, at) => {
      const y = heights[at];
      const shape = at ? `M${x - 6},${y}l6,-6l6,6l-6,6z` : `M${x - 5},${y}a5,5 0 1 0 10,0a5,5 0 1 0 -10,0`;
      ui.svg("path", { d: shape, fill: lane.colour }, marker);
      if (magnified) return;
      // The curves rise, so there is room above them on the left, and below them on the right.
      const below = y > heights[1 - at] && y + 1.2 * ui.rem < bottom && place < data.snrs.length - 2;
      const side = below || place < 2 ? { x: x + 8, "text-anchor": "start" } : { x: x - 8, "text-anchor": "end" };
      this.text(0, below ? y + ui.rem : labels[at], rateTexts[at], { class: "value", fill: lane.colour, ...side }, marker);
    });
  }

  // With a weak signal the curves lie too close to compare, so their two heights are drawn again, as bars.
  magnify(place) {
    const { ui, data, marker } = this;
    const { left, right, top } = this.area;
    const { rem } = ui;
    const box = { x: left + 2, y: top + 1.9 * rem, width: Math.min(0.6 * (right - left), 13 * rem), height: 3.9 * rem };
    const lens = ui.svg("g", { class: "lens" }, marker);
    ui.svg("rect", { ...box, rx: 6, class: "frame" }, lens);
    this.markerLine.setAttribute("y1", box.y + box.height);
    this.text(box.x + 8, box.y + 1.05 * rem, `Magnified, at ${data.snrs[place]} dB`, { class: "small" }, lens);
    const longest = Math.max(...data.lanes.map((lane) => lane.rates[place]));
    data.lanes.forEach((lane, at) => {
      const width = ((box.width - 4 * rem) * lane.rates[place]) / longest;
      const bar = { x: box.x + 8, y: box.y + (1.5 + 1.1 * at) * rem, width, height: 0.85 * rem };
      ui.svg("rect", { ...bar, fill: lane.colour, class: "bar" }, lens);
      const value = data.readings[place].rateTexts[at];
      this.text(bar.x + width + 4, bar.y + 0.75 * rem, value, { class: "value", fill: lane.colour }, lens);
    });
  }
}

// Calls draw(from, length) for each of `count` bricks in a row. The last may be a part; tiny ones are merged.
function bricks(count, size, draw) {
  if (size < 3) return draw(0, count * size);
  const joint = Math.min(size / 5, 2);
  for (let at = 0; at < count; at++) draw(at * size, Math.max(Math.min(count - at, 1) * size - joint, 0.5));
}

function reasonPanel(panel, data, ui, width, wide) {
  panel.style.width = `${width}px`;
  const heading = ui.html("div", { class: "heading" }, panel);
  const tallest = (wide ? 3.6 : 1.9) * ui.rem;
  const seat = width / Math.max(...data.lanes.map((lane) => lane.dof));
  const rows = data.lanes.map((lane) => {
    const label = ui.html("div", { class: "label" }, panel);
    ui.html("b", { style: `color: color-mix(in srgb, ${lane.colour} 65%, var(--st-text-color))` }, label, lane.name);
    const words = ui.html("span", {}, label);
    return { lane, words, block: ui.svg("svg", { width, height: tallest, "aria-hidden": true }, panel) };
  });

  const product = ui.html("div", { class: "product" }, panel);
  const factor = (meaning, sign) => {
    const cell = ui.html("div", {}, product);
    const value = ui.html("b", {}, cell);
    ui.html("span", {}, cell, meaning);
    if (sign) ui.html("div", { class: "sign" }, product, sign);
    return value;
  };
  const [users, speed, rate] = [factor("the users at once", "·"), factor("the stream speed", "="), factor("as fast as no-CC")];
  users.textContent = data.usersFactor;
  const why = ui.html("div", { class: "why" }, panel);

  return (place) => {
    const [snr, reading] = [data.snrs[place], data.readings?.[place]];
    heading.textContent = `Why, at ${snr} dB (power ${snr ? `${powerOverNoise(snr)} times` : "equal to"} the noise)`;
    speed.textContent = reading?.speedFactor ?? "…";
    rate.textContent = reading?.rateFactor ?? "…";
    why.textContent = reading?.whyThatPace ?? "";
    rows.forEach(({ lane, words, block }, at) => {
      words.textContent = `: ${lane.users}${reading && !at ? `, each stream ${reading.pace}` : " at once"}`;
      const height = reading ? Math.max((tallest * reading.speeds[at]) / Math.max(...reading.speeds), 1) : tallest / 4;
      block.replaceChildren();
      bricks(lane.dof, seat, (from, length) => {
        ui.svg("rect", { x: from, y: tallest - height, width: length, height, rx: 2, fill: lane.colour }, block);
      });
    });
  };
}
