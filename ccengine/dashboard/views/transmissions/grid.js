// One transmission: what each user makes of each stream, and one user's row in words.

const ROLES = { w: "wanted", c: "cached", n: "nulled" };
const SMALLEST_CELL = 18; // In pixels.
const LARGEST_CELL = 2.6; // In rem.
const MEANINGS = {
  wanted: "a subpacket of its own file",
  cached: "stored earlier, so it subtracts",
  nulled: "the antennas make it silent here",
};

// Returns show(column, user). A tap on a row calls follow(user).
function gridPicture(parent, data, ui, width, room, follow) {
  // Every grid fills the same square, so that the words below stand still.
  const most = Math.max(...data.columns.map((column) => column.owners.length)) + 1;
  const side = Math.min(Math.max(room, most * SMALLEST_CELL), width - 1.4 * ui.rem, most * LARGEST_CELL * ui.rem);
  const frame = ui.html("div", { class: "frame", style: `min-height:${side + 1.2 * ui.rem}px` }, parent);
  const columnsName = ui.html("small", { class: "columns-name" }, frame);
  ui.html("small", { class: "rows-name" }, frame, "heard by user");
  const grid = ui.html("div", { class: "grid" }, frame);
  const story = ui.html("div", { class: "story", "aria-live": "polite" }, parent);

  function chip(line, user) {
    const made = ui.html("span", { class: user > 99 ? "chip long" : "chip" }, line, user);
    made.style.background = ui.profileColour(data.profiles[user - 1]);
  }

  function mark(line, role) {
    const made = ui.html("span", { class: `mark ${role}` }, line, ui.colours.marks[role]);
    if (role !== "nulled") made.style.background = ui.colours.roles[role];
  }

  function drawGrid({ users, listeners, owners, roles }) {
    const excerpt = listeners.length < users.length ? ` (${listeners.length} of ${users.length} shown)` : "";
    columnsName.textContent = `stream for user${excerpt}`;
    frame.style.setProperty("--cell", `${Math.min(side / (owners.length + 1.6), LARGEST_CELL * ui.rem)}px`);
    grid.replaceChildren();
    const head = ui.html("div", { class: "line", "aria-hidden": true }, grid);
    ui.html("span", {}, head);
    for (const owner of owners) chip(head, owner);
    listeners.forEach((user, at) => {
      const settings = { type: "button", class: "line", "aria-label": `Follow user ${user}`, "data-focus": `user-${user}` };
      const line = ui.html("button", settings, grid);
      line.dataset.roles = roles[at];
      line.addEventListener("click", () => follow(user));
      chip(line, user);
      for (const letter of roles[at]) mark(line, ROLES[letter]);
    });
    if (excerpt) return;
    // The antennas' limit holds down a column, which a reader of rows would miss.
    const foot = ui.html("div", { class: "line nulls" }, grid);
    ui.html("span", {}, foot, "nulls");
    owners.forEach((_, column) => ui.html("span", {}, foot, roles.filter((row) => row[column] === "n").length));
  }

  function tell({ users, listeners, totals, coded }, user) {
    const [cached, nulled] = totals[listeners.indexOf(user)];
    story.replaceChildren();
    const streams = users.length === 1 ? "the only stream" : `the ${users.length} streams`;
    ui.html("b", {}, story, `What user ${user} makes of ${streams}`);
    for (const [role, count] of Object.entries({ wanted: 1, cached, nulled })) {
      const line = ui.html("div", {}, story);
      mark(line, role);
      ui.html("b", {}, line, `${count} ${role}:`);
      line.append(role === "cached" && !coded ? "unicast uses no caches for this" : MEANINGS[role]);
    }
  }

  let drawn = null;
  return (column, user) => {
    if (column !== drawn) drawGrid(column);
    drawn = column;
    grid.querySelectorAll("button").forEach((line, at) => line.setAttribute("aria-pressed", column.listeners[at] === user));
    tell(column, user);
  };
}
