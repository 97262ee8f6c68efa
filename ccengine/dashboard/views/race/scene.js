// Two lanes of pictures above two tracks on one time axis. Position counts the coded lane's transmissions.

const GRID_HEIGHT = 224;
const GAP = 5;
const TALLEST_TRACK = 40;
const [BLANK] = new Uint32Array(Uint8Array.of(128, 128, 128, 51).buffer);

const users = (count) => `${count} ${count === 1 ? "user" : "users"}`;

// One user's picture. Tiles are copied in memory: thousands of canvas calls would make scrubbing stutter.
function picture(canvas, source, side, tiles, arrivals) {
  const image = new ImageData(side, side);
  const pixels = new Uint32Array(image.data.buffer);
  const order = [...tiles.keys()].sort((a, b) => arrivals[a] - arrivals[b]);
  const paint = (piece, share) => {
    const [left, top, width, height] = tiles[piece];
    const joint = Math.min(width, height) > 5 ? 1 : 0;
    for (let y = 0; y < height; y++) {
      for (let x = 0, at = (top + y) * side + left; x < width; x++, at++) {
        const blank = x < width - joint && y < height - joint ? BLANK : 0;
        pixels[at] = x < Math.round(width * share) ? source[at] : blank;
      }
    }
  };
  order.forEach((piece) => paint(piece, 0));
  let painted = 0;
  return (sent) => {
    const whole = Math.floor(sent);
    if (painted < order.length) paint(order[painted], 0);
    while (arrivals[order[painted - 1]] >= whole) paint(order[--painted], 0);
    while (arrivals[order[painted]] < whole) paint(order[painted++], 1);
    const served = arrivals[order[painted]] === whole;
    if (served) paint(order[painted], sent - whole);
    canvas.getContext("2d").putImageData(image, 0, 0);
    return served ? "served" : painted < order.length ? "waiting" : "done";
  };
}

function pixelsOf(sheet) {
  const canvas = Object.assign(document.createElement("canvas"), { width: sheet.width, height: sheet.height });
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  pen.drawImage(sheet, 0, 0);
  return new Uint32Array(pen.getImageData(0, 0, sheet.width, sheet.height).data.buffer);
}

function largestGrid(count, width, height) {
  const sizeWith = (columns) => {
    const rows = Math.ceil(count / columns);
    return Math.floor(Math.min((width + GAP) / columns, (height + GAP) / rows) - GAP);
  };
  const options = Array.from({ length: count }, (_, at) => at + 1);
  const columns = options.reduce((best, next) => (sizeWith(next) > sizeWith(best) ? next : best));
  return { columns, size: sizeWith(columns) };
}

function gallery(parent, lane, colour, data, ui) {
  const box = ui.html("div", { class: "lane", style: `--lane: ${colour}; --loss: ${ui.colours.loss}` }, parent);
  const head = ui.html("div", { class: "head" }, box);
  ui.html("b", {}, head, lane.name);
  const status = ui.html("span", { class: "status" }, head);
  const width = (ui.width - 8) / 2 - 14;
  const height = ui.width > 1100 ? Math.max(GRID_HEIGHT, innerHeight - 32 * ui.rem) : GRID_HEIGHT;
  const { columns, size } = largestGrid(data.users.length, width, height);
  const grid = ui.html("div", { class: "grid", style: `--columns: ${columns}; --size: ${size}px` }, box);
  const sheet = new Image();
  const cells = data.users.map(({ user, profile, picture: name }, row) => {
    const label = `User ${user}, profile ${profile}: ${name}`;
    const cell = ui.html("div", { class: "cell", role: "img", "aria-label": label, title: label }, grid);
    cell.classList.toggle("intact", lane.intact[row]);
    ui.html("canvas", { width: data.side, height: data.side }, cell);
    ui.html("i", { style: `background: ${ui.profileColour(profile)}; color: ${ui.colours.ink}` }, cell, user);
    return cell;
  });
  let pictures = [];
  sheet.onload = () => {
    const { side } = data;
    const all = pixelsOf(sheet);
    pictures = cells.map((cell, row) =>
      picture(cell.firstChild, all.subarray(row * side * side), side, lane.tiles, lane.arrivals[row]),
    );
    ui.redraw();
  };
  sheet.src = lane.pictures;
  return (sent, text, standing) => {
    box.dataset.standing = standing;
    status.textContent = text;
    pictures.forEach((show, row) => (cells[row].dataset.state = show(sent)));
  };
}

// A bar for each transmission, as tall as the users it serves. Many transmissions share a bar.
function track(parent, lane, colour, scale, data, ui) {
  const { loads } = lane;
  const length = lane.finish * scale.x;
  const tall = Math.max(loads.reduce((a, b) => Math.max(a, b)) * scale.y, 1.1 * ui.rem);
  const row = ui.html("div", { class: "track", style: `height: ${tall}px` }, parent);
  const bars = Math.min(loads.length, Math.ceil(length / 2));
  const width = length / bars;
  const outlines = { extra: "", base: "", unicast: "" };
  for (let bar = 0; bar < bars; bar++) {
    const [from, to] = [bar, bar + 1].map((edge) => Math.floor((edge * loads.length) / bars));
    const load = loads.slice(from, to).reduce((a, b) => a + b) / (to - from);
    const block = (low, high) =>
      `M${bar * width} ${tall - low * scale.y}v${(low - high) * scale.y}h${width - (width > 5)}V${tall - low * scale.y}z`;
    outlines[from < lane.codedTransmissions ? "base" : "unicast"] += block(0, Math.min(load, data.alpha));
    if (load > data.alpha) outlines.extra += block(data.alpha, load);
  }
  const layer = (name) => {
    const svg = ui.svg("svg", { class: name, width: length, height: tall, "aria-hidden": true }, row);
    ui.svg("path", { d: outlines.unicast, fill: ui.colours.noCc }, svg);
    ui.svg("path", { d: outlines.base, fill: colour, opacity: 0.55 }, svg);
    ui.svg("path", { d: outlines.extra, fill: colour }, svg);
    return svg;
  };
  layer("ahead");
  const run = layer("run");
  const tag = ui.html("span", { class: "tag" }, row);
  return (sent, text) => {
    const x = (sent / loads.length) * length;
    run.style.clipPath = `inset(0 ${length - x}px 0 0)`;
    tag.style.left = `${x}px`;
    tag.textContent = text;
  };
}

function resultOf(lane, rival, brief) {
  const place = lane.finish < rival.finish ? "First" : lane.finish > rival.finish ? "Second" : "Dead heat";
  if (lane.wrong) return `${lane.garbled ? "Garbled" : place} · ${lane.wrong} ${brief ? "" : "of bits "}wrong`;
  if (rival.garbled) return "All correct";
  const lead = Number((rival.finish / lane.finish).toFixed(2));
  return lead > 1 ? `${place} · ${lead}× as fast` : place;
}

function scene(stage, data, ui) {
  const [coded, plain] = data.lanes;
  const colours = [ui.colours.coded, ui.colours.noCc];
  const end = Math.max(coded.finish, plain.finish);
  const narrow = ui.width < 44 * ui.rem;
  const busiest = data.lanes.flatMap((lane) => lane.loads).reduce((a, b) => Math.max(a, b));
  const scale = { x: (ui.width - (narrow ? 8.4 : 13.5) * ui.rem) / end, y: TALLEST_TRACK / busiest };
  const galleries = ui.html("div", { class: `lanes${narrow ? " narrow" : ""}` }, stage);

  const drawers = data.lanes.map((lane, at) => {
    const rival = data.lanes[1 - at];
    const showPictures = gallery(galleries, lane, colours[at], data, ui);
    const showTrack = track(stage, lane, colours[at], scale, data, ui);
    let total = 0;
    const before = [0, ...lane.loads.map((load) => (total += load))];
    const result = resultOf(lane, rival, ui.width < 56 * ui.rem);
    const standing = lane.garbled ? "garbled" : lane.finish <= rival.finish ? "won" : "lost";
    const name = at ? "No-CC" : "Coded";
    return (position) => {
      const finished = position >= lane.finish;
      // Adding a hair keeps a whole position from rounding down into the transmission before it.
      const sent = finished ? lane.loads.length : (position * lane.loads.length) / lane.finish + 1e-9;
      const load = lane.loads[Math.floor(sent)];
      const percent = Math.floor((100 * before[Math.floor(sent)]) / total);
      if (finished) showPictures(sent, result, standing);
      else showPictures(sent, `${percent} % sent`, position >= rival.finish ? "behind" : "racing");
      showTrack(sent, `${name}: ${finished ? "done" : narrow ? users(load) : `${users(load)} now`}`);
      return load;
    };
  });

  return (position) => {
    const [codedLoad, plainLoad] = drawers.map((draw) => draw(position));
    if (position >= end) return data.verdict;
    if (position < Math.max(1, end / 6)) {
      return `Each user wants a different picture, and starts with the ${data.cache} of it that is in its cache. The rest comes over the air. Framed users are being served.`;
    }
    if (!codedLoad) return "Coded caching has sent everything. Without it, users are still waiting for their turn.";
    if (!plainLoad) return "No-CC has finished: this design leaves too many seats empty.";
    const extra = codedLoad - data.alpha;
    const now = `No-CC serves ${users(plainLoad)} at once.`;
    if (position >= coded.codedTransmissions) {
      return `${now} The coded transmissions are over, and unicast brings what they left out, to ${users(codedLoad)} at once.`;
    }
    if (extra <= 0) return `${now} This coded transmission serves ${codedLoad}, so it gains nothing.`;
    const how = data.cancellation
      ? "each user subtracts the other users’ streams that it has in its cache."
      : "but users do not subtract the streams that they have cached, so these drown their own.";
    return `${now} Coded caching serves ${codedLoad}${data.cancellation ? ":" : ","} ${how}`;
  };
}
