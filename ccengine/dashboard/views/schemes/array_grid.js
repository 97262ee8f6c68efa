// data.rows holds each cell's text. A valid array has data.lit, the number to light up; a wrong one has
// data.faults and data.offending, whose rows and columns count from 1.

const STAR = "*";
const MOST_IN_CLOSE_UP = 24;

function scene(stage, first, ui) {
  let content = null;
  let light = null;
  const update = (data) => {
    const next = JSON.stringify([data.rows, data.faults]);
    if (next !== content) {
      content = next;
      stage.replaceChildren();
      light = (data.faults ? wrongArray : validArray)(stage, data, ui);
    }
    light?.(data.lit);
  };
  update(first);
  return update;
}

function layOut(stage, data, ui, dress, pick) {
  const wide = ui.width > 40 * ui.rem;
  const { roles, loss } = ui.colours;
  const colours = `--wanted:${roles.wanted};--cached:${roles.cached};--nulled:${roles.nulled};--wrong:${loss}`;
  const frame = ui.html("div", { class: wide ? "array wide" : "array", style: colours }, stage);
  const whole = ui.html("div", { class: "whole" }, frame);
  let [columns, characters] = [0, 1];
  for (const row of data.rows) {
    columns = Math.max(columns, row.length);
    for (const cell of row) characters = Math.max(characters, cell.length);
  }
  ui.html("div", { class: "axis users" }, whole, `${counted(columns, "user")} →`);
  ui.html("div", { class: "axis subpackets" }, whole, `← ${counted(data.rows.length, "subpacket")}`);
  for (const [, column] of data.offending ?? []) columns = Math.max(columns, column);
  const table = new ArrayTable(whole, ui, {
    rows: data.rows.length, columns, characters: Math.min(characters, data.faults ? 7 : 18), dress, pick,
    room: (wide ? 0.58 : 1) * ui.width - 2.5 * ui.rem,
    tallest: (wide ? 19 : 14) * ui.rem,
  });
  return { table, panel: ui.html("div", { class: "panel" }, frame) };
}

function write(cell, text) {
  cell.textContent = text === STAR ? "✱" : text;
  cell.classList.toggle("star", text === STAR);
}

function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function stepper(panel, ui, noun, step) {
  const bar = ui.html("div", { class: "stepper" }, panel);
  const title = ui.html("b", {}, bar);
  for (const [sign, name, by] of [["‹", "Previous", -1], ["›", "Next", 1]]) {
    const button = ui.html("button", { "aria-label": `${name} ${noun}`, "data-focus": name }, bar, sign);
    button.addEventListener("click", () => step(by));
  }
  return title;
}

function placesByNumber(rows) {
  const places = new Map();
  rows.forEach((cells, row) => cells.forEach((number, column) => {
    if (number === STAR) return;
    if (!places.has(number)) places.set(number, []);
    places.get(number).push([row, column]);
  }));
  return places;
}

function validArray(stage, data, ui) {
  const { rows } = data;
  const places = placesByNumber(rows);
  const numbers = [...places.keys()].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  let lit = null;

  const roleOf = (row, column) => {
    if (!lit.rows.has(row) || !lit.columns.has(column)) return null;
    const text = rows[row][column];
    return text === lit.number ? "wanted" : text === STAR ? "cached" : "nulled";
  };
  const dress = (cell, row, column) => {
    write(cell, rows[row][column]);
    cell.classList.add(roleOf(row, column) ?? "unlit");
    if (roleOf(row, column) === "nulled") cell.dataset.mark = ui.colours.marks.nulled;
  };
  const { table, panel } = layOut(stage, data, ui, dress, (row, column) => {
    const text = rows[row][column];
    table.cursor = [row, column];
    if (text !== STAR) return choose(text);
    said.textContent = `User ${column + 1} has subpacket ${row + 1} of every file in its cache, so nothing is sent.`;
    table.draw();
  });
  const title = stepper(panel, ui, "transmission", (by) => {
    const number = numbers.at((numbers.indexOf(lit.number) + by) % numbers.length);
    table.cursor = null;
    table.reveal(...places.get(number)[0]);
    choose(number);
  });
  const said = ui.html("p", { "aria-live": "polite" }, panel);
  const detail = ui.html("div", {}, panel);

  function light(number) {
    const cells = places.get(number);
    const distinct = (part) => new Set(cells.map((cell) => cell[part]).sort((a, b) => a - b));
    lit = { number, rows: distinct(0), columns: distinct(1) };
    const [row, column] = table.cursor ?? cells[0];
    const others = cells.length > 1 ? `, and ${counted(cells.length - 1, "other user")} ${
      cells.length === 2 ? "gets" : "each get"} a subpacket at the same time` : "";
    title.textContent = `Transmission ${number} serves ${counted(cells.length, "user")}`;
    said.textContent = `User ${column + 1} gets subpacket ${row + 1} of its file${others}.`;
    detail.replaceChildren();
    closeUp(detail, ui, lit, roleOf, table.port.scrollHeight > table.port.clientHeight + 1
      || table.port.scrollWidth > table.port.clientWidth + 1);
    table.draw();
  }

  function choose(number) {
    const changed = number !== lit.number;
    light(number);
    if (changed) ui.emit(number);
  }

  return (wanted) => {
    const number = places.has(wanted) ? wanted : places.keys().next().value;
    if (number === lit?.number) return;
    table.cursor = null;
    table.reveal(...places.get(number)[0]);
    light(number);
  };
}

// The legend, and for an array too large to see at once the rows and columns of one transmission alone.
function closeUp(parent, ui, lit, roleOf, drawn) {
  const marks = { wanted: lit.number, cached: "✱", nulled: ui.colours.marks.nulled };
  const [rows, columns] = [[...lit.rows], [...lit.columns]];
  const meanings = {
    wanted: "wanted: sent to this user now",
    cached: "cached: this user subtracts it",
    nulled: "nulled: the antennas silence it here",
  };
  const legend = ui.html("div", { class: "legend" }, parent);
  for (const [role, meaning] of Object.entries(meanings)) {
    if (role !== "wanted" && !rows.some((row) => columns.some((column) => roleOf(row, column) === role))) continue;
    const line = ui.html("div", {}, legend);
    ui.html("span", { class: `key ${role}` }, line, marks[role]);
    line.append(meaning);
  }
  if (!drawn || columns.length === 1) return;

  const [someRows, someColumns] = [rows.slice(0, MOST_IN_CLOSE_UP), columns.slice(0, MOST_IN_CLOSE_UP)];
  const part = columns.length > MOST_IN_CLOSE_UP ? `, up to the first ${MOST_IN_CLOSE_UP}` : "";
  ui.html("div", { class: "axis" }, parent, `Only its users and subpackets${part}:`);
  const port = ui.html("div", { class: "close-up", tabindex: 0 }, parent);
  const table = ui.html("table", {}, port);
  const head = ui.html("tr", {}, table);
  for (const name of ["", ...someColumns.map((column) => column + 1)]) ui.html("th", {}, head, name);
  for (const row of someRows) {
    const line = ui.html("tr", {}, table);
    ui.html("th", {}, line, row + 1);
    for (const role of someColumns.map((column) => roleOf(row, column))) {
      ui.html("td", { class: role }, line, marks[role]);
    }
  }
}

function wrongArray(stage, data, ui) {
  const name = ([row, column]) => `${row},${column}`;
  const offending = new Set(data.offending.map(name));
  const faults = data.faults.map((fault) => ({ ...fault, names: new Set(fault.cells.map(name)) }));
  let shown = 0;

  const dress = (cell, row, column) => {
    const at = name([row + 1, column + 1]);
    write(cell, data.rows[row][column] ?? "");
    cell.classList.toggle("offending", offending.has(at));
    cell.classList.toggle("at-fault", faults[shown].names.has(at));
  };
  const { table, panel } = layOut(stage, data, ui, dress, (row, column) => {
    const at = name([row + 1, column + 1]);
    const found = faults[shown].names.has(at) ? shown : faults.findIndex((fault) => fault.names.has(at));
    table.cursor = [row, column];
    if (found >= 0) return show(found);
    const verdict = offending.has(at) ? "is at fault too. Mend the first faults to learn why" : "is not marked";
    said.textContent = `Row ${row + 1}, column ${column + 1} ${verdict}.`;
    table.draw();
  });
  const go = (index) => {
    const [row, column] = faults[index].cells[0];
    table.cursor = [row - 1, column - 1];
    table.reveal(...table.cursor);
    show(index);
  };
  const title = stepper(panel, ui, "fault", (by) => go((shown + by + faults.length) % faults.length));
  const said = ui.html("p", { "aria-live": "polite" }, panel);
  for (const button of panel.querySelectorAll("button")) button.hidden = faults.length === 1;

  function show(index) {
    shown = index;
    title.textContent = faults.length > 1 ? `Fault ${index + 1} of ${faults.length}` : "The fault";
    said.textContent = faults[index].reason;
    table.draw();
  }

  go(0);
  return null;
}
