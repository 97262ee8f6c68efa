// One transmission, and what each of its users makes of the stream for one of them. Tap a user to follow theirs.

function scene(stage, data, ui) {
  const root = ui.html("div", { class: "stream" }, stage);
  setSeatColours(root, ui);
  const windows = ui.html("div", { class: "windows" }, root);
  const lines = ui.html("div", { class: "lines", "aria-live": "polite" }, root);
  const widths = data.windows.map((window) => window.seats);
  const size = seatSize(widths, windows.clientWidth, 13 * ui.rem, 3.3 * ui.rem);
  const seats = [];

  drawWindows(ui, windows, data.windows, size, (seat, user, window) => {
    const chip = drawUser(ui, seat, user, window.profile, { tag: "button" });
    chip.setAttribute("aria-label", `Follow the stream of user ${user}`);
    chip.dataset.focus = user;
    const place = seats.length;
    chip.addEventListener("click", () => choose(place));
    chip.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (step) choose((place + step + seats.length) % seats.length);
    });
    seats.push({ user, window, chip, mark: ui.html("span", { class: "mark" }, seat) });
  });

  function choose(place) {
    follow(seats[place].user);
    seats[place].chip.focus();
    ui.emit(seats[place].user);
  }

  function setMark(mark, role) {
    mark.textContent = ui.colours.marks[role];
    mark.style.background = ui.colours.roles[role];
  }

  function follow(followed) {
    const own = seats.find(({ user }) => user === followed).window;
    for (const { user, window, chip, mark } of seats) {
      chip.setAttribute("aria-pressed", user === followed);
      chip.tabIndex = user === followed ? 0 : -1;
      setMark(mark, user === followed ? "wanted" : own.cachedBy.includes(window.profile) ? "cached" : "nulled");
    }
    lines.replaceChildren();
    for (const [role, words] of Object.entries(own.words)) {
      const line = ui.html("p", {}, lines);
      setMark(ui.html("span", { class: "mark" }, line), role);
      ui.html("span", {}, line, words.replace("{user}", followed));
    }
  }
  follow(data.followed);
}
