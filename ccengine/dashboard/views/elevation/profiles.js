// The profiles: each user under its bar of turns, and the window that slides along them.

// 1234567 as 1.2M: a counter has the width of one user.
function briefly(digits) {
  if (digits.length <= 3) return digits;
  if (digits.length > 15) return `${digits[0]}e${digits.length - 1}`;
  const whole = digits.slice(0, ((digits.length - 1) % 3) + 1);
  const unit = "kMGT"[Math.floor((digits.length - 1) / 3) - 1];
  return whole.length === 1 ? `${whole}.${digits[1]}${unit}` : whole + unit;
}

function profileCards(svg, layout, data, ui) {
  const { pitch, bar } = layout;
  const needed = Number(data.needed);
  const tallest = Math.max(needed, ...data.frames.at(-1).turns.map(Number));
  const goal = (bar - 2) * (needed / tallest);
  const profileOf = new Map(data.unicast);
  const users = new Map();

  function drawName(parent, box) {
    const { x, y } = centreOf(layout, box, (box.lines - 1) * box.perLine);
    if (layout.stacked) {
      const lines = box.unicast ? ["Left to", "unicast"] : box.name.split(" ");
      lines.forEach((text, at) => ui.svg("text", { class: "name", x: 0, y: y - 3 + at * ui.rem }, parent, text));
    } else {
      const kind = layout.numbered ? "name" : "name small";
      ui.svg("text", { class: kind, x: x - pitch / 2, y: y + pitch / 2 + (layout.numbered ? 1.2 : 0.9) * ui.rem }, parent, box.name);
    }
  }

  function drawCounter(parent, box, user, place) {
    const centre = centreOf(layout, box, place);
    const profile = box.profile ?? profileOf.get(user);
    const foot = centre.y - pitch / 2 - 3 - layout.counter;
    const column = { x: centre.x - pitch * 0.3, width: pitch * 0.6, rx: Math.min(pitch * 0.08, 3) };
    const glass = ui.svg("rect", { ...column, y: foot - goal, height: goal, class: "glass" }, parent);
    const waste = ui.svg("rect", { ...column, fill: ui.colours.loss }, parent);
    const fill = ui.svg("rect", { ...column, fill: ui.profileColour(profile) }, parent);
    const at = { class: "counter", x: centre.x, y: foot + 0.88 * ui.rem, "data-turns-of": user };
    const counter = layout.numbered ? ui.svg("text", at, parent) : null;
    counter?.style.setProperty("font-size", `${Math.min(pitch * (needed > 999 ? 0.42 : 0.55), ui.rem)}px`);
    const figure = drawUser(ui, parent, user, profile, pitch, box.unicast);
    moveTo(figure, centre);
    users.set(user, { centre, foot, glass, waste, fill, counter, figure, box });
  }

  const cards = layout.boxes.map((box) => {
    const card = ui.svg("g", { class: "card" }, svg);
    drawName(card, box);
    box.users.forEach((user, place) => drawCounter(card, box, user, place));
    for (let first = 0; first < box.users.length; first += box.perLine) {
      const { centre, foot } = users.get(box.users[first]);
      const length = Math.min(box.perLine, box.users.length - first) * pitch;
      ui.svg("path", { class: "goal", d: `M${centre.x - pitch / 2} ${foot - goal}h${length}` }, card);
    }
    for (let place = box.users.length; place < box.circle; place++) {
      moveTo(drawPhantom(ui, card, pitch, data.trail), centreOf(layout, box, place));
    }
    return { box, outline: ui.svg("g", {}, card) };
  });

  // A window may wrap round the end of its profile, and a long profile takes several lines.
  function drawWindow({ box, outline }, window, start) {
    const width = window.seats.length;
    const circle = Math.max(box.circle, width);
    const from = start % circle;
    for (const [left, right] of [[from, Math.min(from + width, circle)], [0, from + width - circle]]) {
      for (let first = 0; first < circle; first += box.perLine) {
        const [begin, end] = [Math.max(left, first), Math.min(right, first + box.perLine)];
        if (end - begin < 0.05) continue;
        const { x, y } = centreOf(layout, box, first);
        const size = { width: (end - begin) * pitch, height: pitch, rx: pitch * 0.28 };
        const corner = { x: x + (begin - first - 0.5) * pitch, y: y - pitch / 2 };
        ui.svg("rect", { ...corner, ...size, class: window.extra ? "window extra" : "window" }, outline);
      }
    }
  }

  return {
    users,

    showCounters(frame) {
      const seated = new Set(frame.windows.flatMap((window) => window.seats));
      for (const [user, { counter, glass, figure }] of users) {
        const turns = frame.turns[user - 1];
        if (counter) counter.textContent = briefly(turns);
        glass.classList.toggle("missing", frame.stage === "end" && BigInt(turns) < BigInt(data.needed));
        figure.classList.toggle("seated", seated.has(user));
      }
    },

    showBars(before, frame, progress) {
      for (const [user, { foot, fill, waste }] of users) {
        const [from, to] = [before, frame].map((each) => Number(each.turns[user - 1]));
        const height = (goal * (from + (to - from) * progress)) / needed;
        for (const [rect, tall] of [[fill, Math.min(height, goal)], [waste, height > goal + 0.01 ? height : 0]]) {
          rect.setAttribute("y", foot - tall);
          rect.setAttribute("height", tall);
        }
      }
    },

    // startOf(window, box) says where a window stands, which may be between two users.
    showWindows(frame, startOf) {
      for (const card of cards) {
        card.outline.replaceChildren();
        const window = frame.windows.find((each) => each.profile === card.box.profile);
        if (window && window.start !== null) drawWindow(card, window, startOf(window, card.box));
      }
    },
  };
}
