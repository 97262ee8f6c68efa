// The delivery, and beside it the transmission under the finger. Letting go reports it.

function scene(stage, data, ui) {
  const { columns } = data;
  const narrow = ui.width < 40 * ui.rem;
  const gridWidth = narrow ? ui.width : Math.max(ui.width * 0.42, 21 * ui.rem);
  const deliveryWidth = narrow ? ui.width : ui.width - gridWidth - 1.5 * ui.rem;
  const both = ui.html("div", { class: narrow ? "both narrow" : "both" }, stage);
  const [whole, opened] = [deliveryWidth, gridWidth].map((width) => ui.html("div", { style: `width:${width}px` }, both));
  let [at, followed] = [data.opened, data.followed];

  ui.html("b", { class: "title" }, ui.html("div", { class: "top" }, whole), data.heading);
  const onScreen = Math.min(Math.max(innerHeight / ui.rem - 25.5, 10.5), 19) * ui.rem;
  const room = narrow ? Math.min(Math.max(data.profiles.length * 7, 9.2 * ui.rem), 14 * ui.rem) : onScreen;
  const picture = deliveryPicture(whole, data, ui, deliveryWidth, room);
  ui.html("p", { class: "note" }, narrow ? stage : whole, data.note);

  const top = ui.html("div", { class: "top" }, opened);
  const title = ui.html("b", { class: "title opened" }, top);
  const arrows = [["Earlier transmission", "‹", -1], ["Later transmission", "›", 1]].map(([name, text, by]) => {
    const button = ui.html("button", { type: "button", "aria-label": name, "data-focus": name }, top, text);
    button.addEventListener("click", () => choose(at + by, followed));
    return button;
  });
  const showGrid = gridPicture(opened, data, ui, gridWidth, narrow ? 12 * ui.rem : onScreen - 1.5 * ui.rem, (user) => choose(at, user));

  function show(column, user) {
    at = Math.min(Math.max(column, 0), columns.length - 1);
    followed = user;
    const shown = columns[at];
    const told = shown.listeners.includes(user) ? user : shown.first;
    title.textContent = shown.title;
    picture.show(at, told);
    picture.svg.setAttribute("aria-valuenow", at + 1);
    picture.svg.setAttribute("aria-valuetext", shown.title);
    arrows.forEach((button, side) => button.setAttribute("aria-disabled", at === side * (columns.length - 1)));
    showGrid(shown, told);
  }

  function choose(column, user) {
    show(column, user);
    ui.emit({ position: columns[at].position, user: columns[at].users.includes(followed) ? followed : null });
  }

  // A tap on a user's number goes to the nearest transmission that serves it.
  function nearestServing(user) {
    const serving = columns.flatMap((column, place) => (column.users.includes(user) ? [place] : []));
    return serving.sort((one, other) => Math.abs(one - at) - Math.abs(other - at))[0] ?? at;
  }

  const { svg } = picture;
  const slider = { tabindex: 0, role: "slider", "aria-label": "Opened transmission", "data-focus": "delivery" };
  for (const [name, value] of Object.entries({ ...slider, "aria-valuemin": 1, "aria-valuemax": columns.length })) {
    svg.setAttribute(name, value);
  }
  let before = null;
  svg.addEventListener("pointerdown", (event) => {
    before = [at, followed];
    svg.setPointerCapture(event.pointerId);
    const { column, user, onName } = picture.at(event);
    show(onName ? nearestServing(user) : column, user);
  });
  svg.addEventListener("pointermove", (event) => {
    const { column, onName } = picture.at(event);
    if (before && !onName) show(column, followed);
  });
  svg.addEventListener("pointerup", () => {
    if (before) choose(at, followed);
    before = null;
  });
  // The finger was only scrolling the page.
  svg.addEventListener("pointercancel", () => {
    if (before) show(...before);
    before = null;
  });
  svg.addEventListener("keydown", (event) => {
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: columns.length - 1 }[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    choose(target, followed);
  });
  show(at, followed);
}
