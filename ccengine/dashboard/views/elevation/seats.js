// The seats of the transmission that is on the air, window by window. Above the profiles.

function drawUser(ui, parent, user, profile, pitch, hollow = false) {
  const figure = ui.svg("g", { class: hollow ? "user hollow" : "user", "data-user": user }, parent);
  figure.style.setProperty("--profile", ui.profileColour(profile));
  ui.svg("circle", { r: pitch * (pitch < 28 ? 0.42 : 0.38) }, figure);
  if (pitch >= NUMBERED_PITCH) ui.svg("text", { "font-size": pitch * (user > 99 ? 0.38 : pitch < 28 ? 0.52 : 0.44) }, figure, user);
  return figure;
}

function drawPhantom(ui, parent, pitch, named) {
  const figure = ui.svg("g", { class: "phantom" }, parent);
  ui.svg("circle", { r: pitch * 0.35 }, figure);
  if (named && pitch >= NUMBERED_PITCH) ui.svg("text", { "font-size": pitch * 0.42 }, figure, "f*");
  return figure;
}

function moveTo(element, { x, y }) {
  element.setAttribute("transform", `translate(${x} ${y})`);
}

// Every set of a design has windows of the same widths, so the seats stand still.
function placeSeats(windows, ui) {
  const total = windows.reduce((sum, window) => sum + window.seats.length, 0);
  const gap = total > 60 ? 5 : 9;
  const inOneLine = (ui.width - 6 - gap * (windows.length - 1)) / Math.max(total, 1);
  const inThreeLines = Math.min(Math.max(2.6 * inOneLine, 5), NUMBERED_PITCH + 2);
  const pitch = inOneLine >= NUMBERED_PITCH ? Math.min(inOneLine, 2.6 * ui.rem) : inThreeLines;
  const perLine = Math.floor((ui.width - 5) / pitch);
  const start = Math.max((ui.width - total * pitch - gap * (windows.length - 1)) / 2, 3);
  let [x, y] = [start, 3];
  const boxes = windows.map(({ seats }) => {
    const [columns, lines] = [Math.min(seats.length, perLine), Math.ceil(seats.length / perLine)];
    if (x > start && x + columns * pitch > ui.width - 2) [x, y] = [start, y + pitch + 7];
    const box = { x, y, columns, lines };
    [x, y] = lines > 1 ? [ui.width, y + (lines - 1) * pitch] : [x + columns * pitch + gap, y];
    return box;
  });
  return { boxes, pitch, height: windows.length ? y + pitch + 4 : 0 };
}

// Returns show(frame, before): draws the frame's seats, and returns the users who have just come, with their seats.
function seatRow(svg, places, data, ui) {
  const layer = ui.svg("g", { class: "seats" }, svg);
  const { pitch } = places;
  const padded = new Set(data.profiles.filter((row) => row.circle > row.users.length).map((row) => row.profile));
  return (frame, before) => {
    layer.replaceChildren();
    const stayed = new Set(before?.windows.flatMap((window) => window.seats));
    const arrivals = [];
    frame.windows.forEach((window, at) => {
      const { x, y, columns, lines } = places.boxes[at];
      const size = { x: x - 1, y: y - 1, width: columns * pitch + 2, height: lines * pitch + 2, rx: pitch * 0.3 };
      ui.svg("rect", { ...size, class: window.extra ? "window extra" : "window" }, layer);
      window.seats.forEach((user, seat) => {
        const centre = { x: x + ((seat % columns) + 0.5) * pitch, y: y + (Math.floor(seat / columns) + 0.5) * pitch };
        const side = pitch * 0.86;
        const square = { x: centre.x - side / 2, y: centre.y - side / 2, width: side, height: side, rx: side / 4 };
        ui.svg("rect", { ...square, class: user ? "seat" : "seat empty" }, layer);
        if (user) {
          const figure = drawUser(ui, layer, user, window.profile, pitch);
          moveTo(figure, centre);
          if (!stayed.has(user)) arrivals.push({ user, figure, centre });
        } else if (padded.has(window.profile)) {
          moveTo(drawPhantom(ui, layer, pitch * 0.85, data.trail), centre);
        }
      });
    });
    for (const { figure } of arrivals) layer.append(figure);
    return arrivals;
  };
}
