// The profiles as boxes, in which users arrive, close ranks and leave.

function scene(stage, { frames }, ui) {
  const cards = ui.html("div", { class: "figures" }, stage);
  const figures = frames[0].figures.map(([, meaning]) => {
    const card = ui.html("div", {}, cards);
    const value = ui.html("b", {}, card);
    card.append(meaning);
    return value;
  });

  const profiles = frames[0].members.length;
  const fullest = Math.max(6, ...frames.flatMap((frame) => frame.members.map((users) => users.length)));
  const rows = Math.ceil(profiles / Math.floor(ui.width / (2.4 * ui.rem)));
  const columns = Math.ceil(profiles / rows);
  const label = 1.4 * ui.rem;
  const box = { width: ui.width / columns, height: Math.max(215 / rows, 85) };
  const room = { width: box.width - 10, height: box.height - label - 12 };
  let pitch = 40;
  while (Math.floor(room.width / pitch) * Math.floor(room.height / pitch) < fullest) pitch -= 0.25;
  // Narrow piles show the sizes as heights.
  const abreast = Math.ceil(fullest / Math.floor(room.height / pitch));

  const sheet = ui.svg("svg", { width: ui.width, height: rows * box.height, "aria-hidden": "true" }, stage);
  const corner = (at) => [(at % columns) * box.width, Math.floor(at / columns) * box.height];
  const labels = frames[0].members.map((_, at) => {
    const [x, y] = corner(at);
    const colour = ui.profileColour(at + 1);
    const across = { x: x + 2, width: box.width - 4, rx: 5 };
    const floor = y + box.height - label - 3;
    ui.svg("rect", { ...across, y: y + 2, height: box.height - 5, fill: "rgb(128 128 128 / 0.11)" }, sheet);
    ui.svg("rect", { ...across, y: floor, height: label, fill: colour }, sheet);
    return ui.svg("text", { x: x + box.width / 2, y: floor + 0.72 * label, fill: ui.colours.ink }, sheet);
  });
  const name = (profile, users) => {
    if (box.width > 9 * ui.rem) return `Profile ${profile}: ${users} user${users === 1 ? "" : "s"}`;
    return box.width > 4.2 * ui.rem ? `Profile ${profile}` : profile;
  };

  const seats = frames.map(({ members }) => {
    const places = members.flatMap((users, at) =>
      users.map((user, place) => {
        const [x, y] = corner(at);
        const across = (place % abreast) - (abreast - 1) / 2;
        const up = (Math.floor(place / abreast) + 0.5) * pitch;
        return [user, { at, x: x + box.width / 2 + across * pitch, y: y + box.height - label - 6 - up }];
      }),
    );
    return new Map(places);
  });
  const crowd = ui.svg("g", { stroke: ui.colours.ink, "stroke-width": 0.8 }, sheet);
  const PERSON = "M0-12a6 6 0 0 0 0 12 6 6 0 0 0 0-12M-10 12a10 11 0 0 1 20 0z";
  const people = [];

  const foot = ui.html("div", { class: "foot" }, stage);
  ui.html("span", {}, foot, "A ring marks a newcomer. The sidebar sets profiles, cache and antennas.");
  const button = ui.html("button", { type: "button" }, foot, "Load into the sliders");
  let shown = 0;
  button.addEventListener("click", () => ui.emit(shown));

  return (position) => {
    const [from, to] = [seats[Math.floor(position)], seats[Math.ceil(position)]];
    const earlier = seats[Math.max(Math.ceil(position) - 1, 0)];
    const part = ui.ease(position % 1);
    const users = [...new Set([...from.keys(), ...to.keys()])];
    while (people.length < users.length) {
      const person = ui.svg("g", {}, crowd);
      ui.svg("circle", { r: 15, fill: "none", stroke: "currentColor", "stroke-width": 1.5 }, person);
      ui.svg("path", { d: PERSON }, person);
      people.push(person);
    }
    people.forEach((person, index) => {
      const user = users[index];
      person.style.display = user ? "" : "none";
      if (!user) return;
      const seat = to.get(user) ?? from.get(user);
      const door = { x: seat.x, y: corner(seat.at)[1] };
      const [start, end] = [from.get(user) ?? door, to.get(user) ?? door];
      const mix = (a, b) => a + (b - a) * part;
      person.setAttribute("transform", `translate(${mix(start.x, end.x)} ${mix(start.y, end.y)}) scale(${pitch / 31})`);
      person.setAttribute("opacity", mix(Number(from.has(user)), Number(to.has(user))));
      person.setAttribute("fill", ui.profileColour(seat.at + 1));
      person.firstChild.style.display = earlier.has(user) ? "none" : "";
    });

    shown = Math.round(position);
    const frame = frames[shown];
    frame.figures.forEach(([value], at) => (figures[at].textContent = value));
    frame.members.forEach((members, at) => (labels[at].textContent = name(at + 1, members.length)));
    button.disabled = !seats[shown].size;
    return frame.caption;
  };
}
