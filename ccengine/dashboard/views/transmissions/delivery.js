// The whole delivery: a row for each user, a column for each transmission.

const NAMED_ROW = 12; // Lower than this, in pixels, a row has no room for its user's number.

// Returns the picture, show(column, user), and at(event): the column and the user under a pointer.
function deliveryPicture(parent, data, ui, width, room) {
  const { columns, profiles } = data;
  const row = Math.min(room / profiles.length, 2.2 * ui.rem);
  const [left, top] = [Math.max(Math.min(row, 1.7 * ui.rem), 1.3 * ui.rem) + 6, 1.45 * ui.rem];
  const step = Math.min((width - left - 3) / columns.length, 4.5 * ui.rem);
  const bottom = top + row * profiles.length;
  const svg = ui.svg("svg", { width, height: bottom + 1.3 * ui.rem, class: "delivery" }, parent);
  const [xOf, yOf] = [(column) => left + column * step, (user) => top + (user - 1) * row];

  function drawBand(name, first, end, colour) {
    if (first === end) return;
    const size = { x: xOf(first), width: (end - first) * step - 1 };
    ui.svg("rect", { ...size, y: top - 7, height: 4, rx: 2, fill: colour }, svg);
    if (name === "unicast") ui.svg("rect", { ...size, y: top, height: bottom - top, class: "unicast" }, svg);
    const atEnd = name === "unicast" && first > 0;
    const place = atEnd ? { x: Math.max(xOf(end), left + 6 * ui.rem), "text-anchor": "end" } : { x: left };
    ui.svg("text", { ...place, y: top - 11, class: "band" }, svg, name);
  }
  const coded = columns.filter((column) => column.coded).length;
  drawBand("coded", 0, coded, ui.colours.coded);
  drawBand("unicast", coded, columns.length, ui.colours.noCc);

  const followedRow = ui.svg("rect", { x: 0, width: xOf(columns.length), height: row, class: "followed" }, svg);
  const [padX, padY] = [step > 5 ? Math.min(step * 0.1, 2) : 0.3, row > 5 ? Math.min(row * 0.1, 2.5) : 0];
  const paths = new Map(profiles.map((profile) => [profile, ""]));
  columns.forEach(({ users }, column) => {
    for (const user of users) {
      const [across, down] = [step - 2 * padX, row - 2 * padY];
      const mark = `M${xOf(column) + padX} ${yOf(user) + padY}h${across}v${down}h${-across}z`;
      paths.set(profiles[user - 1], paths.get(profiles[user - 1]) + mark);
    }
  });
  for (const [profile, d] of paths) ui.svg("path", { d, fill: ui.profileColour(profile), class: "marks" }, svg);

  const every = Math.ceil(NAMED_ROW / row / 5) * 5;
  profiles.forEach((profile, at) => {
    const [user, y] = [at + 1, yOf(at + 1) + row / 2];
    if (row >= NAMED_ROW) {
      const radius = Math.min(row / 2 - 0.5, left / 2 - 3);
      const figure = ui.svg("g", { class: data.waiting.includes(user) ? "user hollow" : "user" }, svg);
      figure.style.setProperty("--profile", ui.profileColour(profile));
      ui.svg("rect", { x: 1, y: y - radius, width: left - 6, height: 2 * radius, rx: radius }, figure);
      ui.svg("text", { x: left / 2 - 2, y, "font-size": Math.min(row * 0.75, 0.85 * ui.rem) }, figure, user);
    } else if (user === 1 || user % every === 0) {
      ui.svg("text", { x: left - 4, y, class: "tick" }, svg, user);
    }
  });
  ui.svg("text", { x: 0, y: bottom + 1.05 * ui.rem, class: "axis" }, svg, "↑ users");
  const end = Math.max(xOf(columns.length), 8 * ui.rem);
  ui.svg("text", { x: end, y: bottom + 1.05 * ui.rem, class: "axis", "text-anchor": "end" }, svg, "time →");
  const cursor = ui.svg("rect", { y: top - 1.5, width: step + 2, height: bottom - top + 3, rx: 3, class: "cursor" }, svg);

  const within = (value, count) => Math.min(Math.max(Math.floor(value), 0), count - 1);
  return {
    svg,
    show(column, user) {
      cursor.setAttribute("x", xOf(column) - 1);
      followedRow.setAttribute("y", yOf(user));
    },
    at(event) {
      const corner = svg.getBoundingClientRect();
      const column = within((event.clientX - corner.left - left) / step, columns.length);
      const user = within((event.clientY - corner.top - top) / row, profiles.length) + 1;
      return { column, user, onName: event.clientX - corner.left < left };
    },
  };
}
