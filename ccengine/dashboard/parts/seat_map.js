// The seat map: the profiles, and one transmission as Strategy A and as Strategy B would seat it.

function scene(stage, data, ui) {
  const narrow = ui.width < 35 * ui.rem;
  const root = ui.html("div", { class: narrow ? "seat-map narrow" : "seat-map" }, stage);
  setSeatColours(root, ui);
  stage.memory ??= { held: null };

  ui.html("p", { class: "about" }, root).append(...marked(ui, data.aboutProfiles));
  const profiles = new Profiles(root, data, ui, stage.memory, (move) => ui.emit({ move }));
  ui.html("p", { class: "about" }, root).append(...marked(ui, data.aboutSeats));

  const row = ui.html("div", { class: "panels" }, root);
  const panels = data.panels.map((panel) => buildPanel(row, panel, data, ui));
  const seated = panels.filter(({ panel }) => panel.seatings?.length);
  const tallest = (narrow ? 8.3 : 10) * ui.rem;
  // One size for both, so that they can be compared.
  const size = Math.min(
    ...seated.map(({ panel, windows }) => {
      const widths = panel.seatings[0].map((window) => window.seats);
      return seatSize(widths, windows.clientWidth, tallest, 2.7 * ui.rem);
    }),
  );
  const foot = ui.html("div", { class: "foot" }, root);
  const key = ui.html("div", { class: "key" }, foot);
  let sample = data.sample;
  const drawSeats = () => {
    const drawn = seated.flatMap((built) => drawSeating(built, sample, { size, tallest }, data, ui));
    drawKey(key, drawn, ui);
  };
  drawSeats();
  if (data.editable && seated.some(({ panel }) => panel.seatings.length > 1)) {
    const next = () => {
      sample += 1;
      drawSeats();
      ui.emit({ sample });
    };
    addButton(ui, foot, narrow ? "Seat others" : "Another transmission", next);
  }
  drawUnicast(ui.html("div", { class: "unicast" }, root), data, ui, profiles);
}

// Text in which **this** is bold.
function marked(ui, text) {
  return text.split("**").map((part, index) => (index % 2 ? ui.html("b", {}, null, part) : part));
}

function addButton(ui, parent, text, action, name = text) {
  const button = ui.html("button", { type: "button", "aria-label": name, "data-focus": name }, parent, text);
  button.addEventListener("click", action);
  return button;
}

function buildPanel(parent, panel, data, ui) {
  const state = panel.inUse ? "in-use" : panel.seatings ? "" : "impossible";
  const root = ui.html("div", { class: `panel ${state}`, style: `--strategy:var(--${panel.strategy})` }, parent);
  const title = ui.html("div", { class: "title" }, root);
  ui.html("b", {}, title, `Strategy ${panel.strategy}`);
  if (panel.inUse) ui.html("span", { class: "badge" }, title, "in use");
  else if (panel.seatings && data.editable) {
    addButton(ui, title, "use", () => ui.emit({ strategy: panel.strategy }), `Use Strategy ${panel.strategy}`);
  }
  if (!panel.seatings) {
    ui.html("p", {}, root).append(...marked(ui, panel.whyNot));
    if (panel.offer && data.editable) addButton(ui, root, panel.offer, () => ui.emit({ strategy: "B" }));
    return { panel };
  }
  const body = ui.html("div", { class: "body" }, root);
  const windows = ui.html("div", { class: "windows", role: "img" }, body);
  if (!panel.seatings.length) {
    windows.replaceWith(ui.html("p", {}, null, "No coded transmission is full enough to be sent."));
  }
  const facts = ui.html("div", { class: "facts" }, body);
  const dof = ui.html("p", { class: "dof" }, facts);
  ui.html("b", {}, dof, panel.dof);
  dof.append(" on average (DoF)");
  const [layout, taken, antennas] = [0, 1, 2].map(() => ui.html("p", {}, facts));
  layout.append(...marked(ui, panel.layout));
  antennas.append(panel.antennas);
  return { panel, windows, taken };
}

// Returns the windows that it has drawn.
function drawSeating({ panel, windows, taken }, sample, { size, tallest }, data, ui) {
  const seating = panel.seatings[sample % panel.seatings.length];
  const load = seating.reduce((sum, window) => sum + window.users.length, 0);
  windows.replaceChildren();
  windows.classList.toggle("stacked", seating.length * (size + frameAround(size)) <= tallest);
  drawWindows(ui, windows, seating, size, (seat, user, window) => {
    drawUser(ui, seat, data.labels[user] ?? user, window.profile);
  });
  taken.textContent = `Q = ${seating.length} profiles, ${load} seated now`;
  const described = seating.map((window) => `profile ${window.profile} fills ${window.users.length} of ${window.seats}`);
  windows.setAttribute("aria-label", `Seats of Strategy ${panel.strategy}: ${described.join("; ")}`);
  return seating;
}

function drawKey(key, windows, ui) {
  key.replaceChildren();
  const entry = (seatClass, words) => {
    const holder = ui.html("span", {}, key);
    const seat = ui.html("span", { class: seatClass }, holder);
    holder.append(words);
    return seat;
  };
  const short = windows.filter((window) => window.users.length < window.seats);
  if (windows.length) drawUser(ui, entry("seat", "seated user"), "", 1);
  if (short.length) entry("seat empty", "empty seat");
  if (short.some((window) => window.extra)) {
    ui.html("span", { class: "phantom" }, entry("seat empty", "phantom user, who only holds a place"));
  }
}

function drawUnicast(parent, data, ui, profiles) {
  const control = ui.html("div", { class: "steps" }, parent);
  const shown = ui.html("span", {}, control);
  const show = () => shown.replaceChildren(...marked(ui, `Coded users per profile: **η̂ = ${data.etaHat}**`));
  show();
  if (data.editable) {
    const largest = () => Math.max(...profiles.sizes);
    const step = (change) => () => {
      const etaHat = data.etaHat + change;
      if (etaHat < 1 || etaHat > largest()) return;
      data.etaHat = etaHat;
      show();
      profiles.drawUsers();
      ui.emit({ etaHat });
    };
    limit(addButton(ui, control, "−", step(-1), "Smaller η̂"), data.etaHat > 1 ? "" : "η̂ is at least 1.");
    const atMost = data.etaHat < largest() ? "" : "η̂ is at most the largest profile.";
    limit(addButton(ui, control, "+", step(1), "Larger η̂"), atMost);
    if (!data.followsBest) addButton(ui, control, "Best", () => ui.emit({ best: true }), "Best η̂ and Q");
  }
  const queue = ui.html("p", { class: "queue" }, parent);
  ui.html("span", {}, queue).append(...marked(ui, data.aboutUnicast));
  for (const [user, profile] of data.waiting) drawUser(ui, queue, data.labels[user] ?? user, profile, { waits: true });
}
