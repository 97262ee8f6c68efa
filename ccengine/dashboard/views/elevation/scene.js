// The elevation windows. From position k to k + 1, frame k first rests, to be read, and then turns into the next.

const MOVE_SECONDS = 0.45;

function scene(stage, data, ui) {
  const { frames } = data;
  stage.style.setProperty("--loss", ui.colours.loss);
  stage.style.setProperty("--extra", ui.colours.strategyB);
  const showTrail = data.trail ? trail(stage, data, ui) : null;
  const heading = ui.html("div", { class: "heading" }, stage);

  const layout = layOut(data, ui);
  const seats = placeSeats(frames[0].windows, ui);
  const top = seats.height + 1.75 * ui.rem;
  for (const box of layout.boxes) box.y += top;
  const svg = ui.svg("svg", { width: ui.width, height: top + layout.height, "aria-hidden": true }, stage);
  svg.classList.toggle("dots", !layout.numbered);
  const legend = ui.svg("text", { class: "legend", x: ui.width / 2, y: top - 0.45 * ui.rem }, svg);
  const verdict = ui.svg("text", { class: "verdict", x: ui.width / 2, y: seats.height / 2 }, svg);
  const cards = profileCards(svg, layout, data, ui);
  const showSeats = seatRow(svg, seats, data, ui);
  drawKey(stage, data, ui);
  const showPaper = data.trail ? paperPanel(stage, ui) : null;

  let [shown, arrivals, followed] = [null, [], null];
  const slides = (window, box) => box.circle > window.seats.length;

  function showLegend() {
    const turns = followed && BigInt(frames[shown].turns[followed - 1]).toLocaleString("en");
    legend.textContent = followed
      ? `User ${followed}: ${turns} of ${data.neededText} turns`
      : `Bars: turns so far. Dashed line: ${data.neededText} needed.`;
  }

  function enter(at) {
    shown = at;
    const frame = frames[at];
    heading.textContent = frame.heading;
    heading.dataset.fair = frame.fair ?? "";
    stage.dataset.stage = frame.stage;
    const ending = frame.fair ? "✓ Every file is complete" : "✗ The turns do not fit the files";
    const inPlaceOfSeats = { unicast: "The windows have done their part", end: ending };
    verdict.textContent = seats.height ? (inPlaceOfSeats[frame.stage] ?? "") : "";
    arrivals = showSeats(frame, frames[at - 1]);
    cards.showCounters(frame);
    showLegend();
    showTrail?.(frame);
    showPaper?.(frame.paper);
  }

  function fly(progress) {
    for (const { user, figure, centre } of arrivals) {
      const home = cards.users.get(user).centre;
      moveTo(figure, { x: home.x + (centre.x - home.x) * progress, y: home.y + (centre.y - home.y) * progress });
    }
  }

  // Touching a user brings the window there: to the nearest set in which it stands at that place.
  function touch(event) {
    const corner = svg.getBoundingClientRect();
    const [x, y] = [event.clientX - corner.left, event.clientY - corner.top];
    const box = layout.boxes.find(
      (each) => x >= each.x && x < each.x + each.perLine * layout.pitch && y >= each.y && y < each.y + each.lines * layout.line,
    );
    if (!box) return;
    const place = Math.floor((y - box.y) / layout.line) * box.perLine + Math.floor((x - box.x) / layout.pitch);
    followed = box.users[place] ?? null;
    const where = (fits) =>
      frames.flatMap((frame, at) => (frame.stage === "set" && frame.windows.some(fits) ? [at] : []));
    const own = (window) => window.profile === box.profile;
    const candidates = [
      where((window) => own(window) && slides(window, box) && window.start === place),
      where((window) => followed && window.seats.includes(followed)),
      frames.flatMap((frame, at) => (frame.stage === "unicast" && box.unicast ? [at] : [])),
    ].find((found) => found.length) ?? [shown];
    ui.seek(candidates.reduce((best, at) => (Math.abs(at - shown) < Math.abs(best - shown) ? at : best)));
    showLegend();
  }
  // A finger that scrolls the page must not stop the play, so it acts once it moves sideways or lifts.
  let pressedAt = null;
  svg.addEventListener("pointerdown", (event) => {
    pressedAt = event.clientX;
    svg.setPointerCapture(event.pointerId);
    if (event.pointerType === "mouse") touch(event);
  });
  svg.addEventListener("pointermove", (event) => {
    if (pressedAt === null || Math.abs(event.clientX - pressedAt) < 10) return;
    pressedAt = Infinity;
    touch(event);
  });
  svg.addEventListener("pointerup", (event) => {
    if (pressedAt !== null) touch(event);
    pressedAt = null;
  });
  svg.addEventListener("pointercancel", () => (pressedAt = null));

  function draw(position) {
    const before = frames[Math.floor(position)];
    const seconds = (position % 1) * before.seconds;
    const rest = Math.max(before.seconds - MOVE_SECONDS, 0);
    const moving = seconds > rest;
    const at = Math.floor(position) + (moving ? 1 : 0);
    const progress = moving ? ui.ease((seconds - rest) / MOVE_SECONDS) : 1;
    const frame = frames[at];
    if (at !== shown) enter(at);

    // The play opens with the users going to their seats.
    fly(at === 0 && seconds ? ui.ease(seconds / 1.2) : progress);
    cards.showBars(before, frame, progress);
    cards.showWindows(frame, (window, box) => {
      if (!slides(window, box)) return 0;
      if (frame.stage === "sweep" && !moving) {
        const swept = (seconds / rest) * box.circle;
        return Math.floor(swept) + ui.ease((swept % 1) * 2 - 1);
      }
      const earlier = before.windows.find((each) => each.profile === window.profile && slides(each, box));
      const from = earlier?.start ?? window.start;
      return from + ((window.start - from + box.circle) % box.circle) * progress;
    });
    stage.toggleAttribute("data-sweeping", frame.stage === "sweep" && !moving && seconds > 0);
    return frame.caption;
  }
  draw.restAt = () => shown;
  return draw;
}

// Names the marks that this delivery uses.
function drawKey(stage, data, ui) {
  const windows = data.frames.flatMap((frame) => frame.windows);
  const used = {
    window: windows.length > 0,
    "extra window": windows.some((window) => window.extra),
    "empty seat": windows.some((window) => window.seats.includes(null)),
    "phantom user": data.profiles.some((row) => row.circle > row.users.length),
  };
  const key = ui.html("div", { class: "key" }, stage);
  for (const name of Object.keys(used).filter((each) => used[each])) {
    const item = ui.html("span", {}, key);
    ui.html("i", { "data-mark": name }, item);
    item.append(name);
  }
}

// The paper's stages, each a way to its first frame.
function trail(stage, data, ui) {
  const bar = ui.html("div", { class: "trail" }, stage);
  const buttons = Object.entries(data.trail).flatMap(([name, label]) => {
    const first = data.frames.findIndex((frame) => frame.stage === name);
    if (first < 0) return [];
    const button = ui.html("button", { type: "button" }, bar, label);
    button.addEventListener("click", () => ui.seek(first));
    return [[name, button]];
  });
  return (frame) => {
    for (const [name, button] of buttons) button.setAttribute("aria-current", name === frame.stage && "step");
  };
}

function paperPanel(stage, ui) {
  const panel = ui.html("div", { class: "paper" }, stage);
  return ({ text, lines }) => {
    // It never shrinks, so that the buttons below stay under the finger.
    panel.style.minHeight = `${panel.offsetHeight}px`;
    panel.replaceChildren();
    ui.html("p", {}, panel, text);
    for (const { name, cells } of lines) {
      const line = ui.html("div", {}, panel);
      ui.html("b", {}, line, name);
      for (const [users, profile, present] of cells) {
        const kind = users === "…" ? "" : present ? "cell present" : "cell";
        ui.html("span", { class: kind, style: `--profile:${ui.profileColour(profile)}` }, line, users);
      }
    }
  };
}
