// Users, seats and windows, as the seat map and the picture of one stream draw them.

const SMALLEST_NUMBERED_SEAT = 19;

// What seats.css adds to a window's width and height: its padding, its border and the gap to the next.
const frameAround = (size) => (size < SMALLEST_NUMBERED_SEAT ? 6 : 14);

function setSeatColours(element, ui) {
  element.style.setProperty("--ink", ui.colours.ink);
  element.style.setProperty("--loss", ui.colours.loss);
  element.style.setProperty("--A", ui.colours.coded);
  element.style.setProperty("--B", ui.colours.strategyB);
}

function drawUser(ui, parent, label, profile, { waits = false, tag = "span" } = {}) {
  const style = `--profile:${ui.profileColour(profile)}`;
  return ui.html(tag, { class: waits ? "user waits" : "user", style }, parent, label);
}

// The largest seat, in pixels, with which windows of these widths fit in a box.
function seatSize(widths, width, height, largest) {
  const widest = Math.max(...widths);
  for (let size = Math.floor(largest); size > 5; size -= 1) {
    const frame = frameAround(size);
    const abreast = Math.floor((width - frame) / size);
    const windowWidth = Math.min(widest, abreast) * size + frame;
    const rows = Math.ceil(widths.length / Math.floor(width / windowWidth));
    // A window is only folded where it cannot be read otherwise.
    if (abreast < widest && size >= SMALLEST_NUMBERED_SEAT) continue;
    if (rows * (Math.ceil(widest / abreast) * size + frame) <= height) return size;
  }
  return 5;
}

// drawSeated(seat, user, window) puts a user on a seat.
function drawWindows(ui, parent, windows, size, drawSeated) {
  parent.style.setProperty("--seat", `${size}px`);
  parent.classList.toggle("tiny", size < SMALLEST_NUMBERED_SEAT);
  for (const window of windows) {
    const style = `--profile:${ui.profileColour(window.profile)}`;
    const holder = ui.html("div", { class: "window-row" }, parent);
    const frame = ui.html("div", { class: window.extra ? "window extra" : "window", style }, holder);
    frame.title = `Profile ${window.profile}`;
    for (let place = 0; place < window.seats; place += 1) {
      const user = window.users[place];
      const seat = ui.html("span", { class: user ? "seat" : "seat empty" }, frame);
      if (user) drawSeated(seat, user, window);
      else if (window.extra) ui.html("span", { class: "phantom" }, seat);
    }
    if (window.extra) ui.html("span", { class: "extra-name" }, holder, "extra window");
  }
}
