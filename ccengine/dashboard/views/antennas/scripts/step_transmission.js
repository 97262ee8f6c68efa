// Step 4: one transmission of the visitor's scenario, with every user's power, interference and SINR.

const METHODS = {
  zf: { name: "Zero forcing", solve: zeroForcingBeams },
  maxmin: { name: "Max-min", solve: maxMinBeams },
};
const COLUMNS = ["User", "This stream", "Own power", "Own signal", "Interference", "SINR (dB)"];
/** During a drag, beams that take longer than these are renewed every few frames, or only when it ends. */
const [EVERY_FRAME_MS, WHILE_DRAGGING_MS] = [8, 200];
const CHART_REST_MS = 150;

function transmissionStep({ ui, page, controls, details, below }) {
  const choice = ui.html("div", { class: "choice", role: "group", "aria-label": "Beams" }, controls);
  const methodButtons = Object.entries(METHODS).map(([beams, { name }]) => {
    const button = ui.html("button", { type: "button" }, choice, name);
    button.addEventListener("click", () => page.act({ beams }));
    return [beams, button];
  });
  const showAntennas = stepper(ui, controls, "Antennas in all L", (step) => page.act({ L: page.state.L + step }));
  const showTable = receptionTable(ui, details, (stream) => page.act({ stream }));
  const showChart = spareAntennasChart(ui, below, (L) => page.act({ L }));

  function outcomeOf(method, antennas) {
    const { served, roles, power } = page.data.transmission;
    const channels = served.map((number) => page.channelOf(number, antennas));
    const hears = roles.map((row) => [...row].map((role) => role !== "c"));
    const beams = METHODS[method].solve(channels, hears, power);
    if (!beams) return { sinr: 0 };
    const received = receptions(channels, hears, beams);
    return { beams, received, sinr: Math.min(...received.map((user) => user.sinr)) };
  }

  let solved = { ms: 0 };
  let judged = {};
  const straining = () => page.moving && solved.ms > EVERY_FRAME_MS;

  function presentOutcome({ beams, L, moved }) {
    const problem = JSON.stringify([beams, L, moved, page.data.transmission]);
    const start = performance.now();
    const due = solved.ms < WHILE_DRAGGING_MS && start > solved.start + 3 * solved.ms;
    if (problem !== solved.problem && (due || !straining())) {
      solved = { problem, start, ...outcomeOf(beams, L), ms: performance.now() - start };
    }
    return solved;
  }

  let charted;
  let timer;
  /** One beam problem at a time, so that a large scenario never holds the page for long. */
  function chartSoon({ L, moved }) {
    const problem = JSON.stringify([L, moved, page.data.transmission, straining()]);
    if (problem === charted) return;
    charted = problem;
    clearTimeout(timer);
    set(below, "aria-busy", true);
    if (straining()) return;
    const { alpha, compared } = page.data.transmission;
    const rows = [...new Set([...compared, L])].sort((a, b) => a - b).map((antennas) => ({ antennas }));
    const waiting = rows.flatMap((row) => Object.keys(METHODS).map((method) => [row, method]));
    const next = () => {
      if (!below.isConnected) return;
      const [row, method] = waiting.shift();
      row[method] = outcomeOf(method, row.antennas).sinr;
      if (waiting.length) return void (timer = setTimeout(next));
      showChart(rows, alpha, L);
      set(below, "aria-busy", false);
    };
    timer = setTimeout(next, CHART_REST_MS);
  }

  function sentenceFor(method, users, outcome) {
    if (!outcome.beams) {
      return (
        "**Zero forcing fails:** users who must be told apart stand in the same direction, or all but. " +
        "Move them apart, add antennas, or try max-min beams."
      );
    }
    const having = (role) => users.filter((user) => user.role === role);
    const [[wanted], cached, nulled] = ["wanted", "cached", "nulled"].map(having);
    const parts = [`User ${wanted.number} wants this stream`];
    if (cached.length) parts.push(`${cached.length} ${cached.length === 1 ? "subtracts" : "subtract"} it`);
    const silenced = method === "zf" ? "nulled" : "nulled in part";
    if (nulled.length) parts.push(`${nulled.length} ${nulled.length === 1 ? "is" : "are"} ${silenced}`);
    const whose = outcome.received.length === 1 ? "Its" : "Everyone's";
    return (
      `${parts.join(", ")}. ${whose} signal is ${figure(outcome.sinr)} times the noise and interference: ` +
      `an **SINR of ${decibels(outcome.sinr)}\u00a0dB**.`
    );
  }

  return {
    tap: (number) => page.data.transmission.served.includes(number) && page.act({ stream: number }),

    /** Which prediction is right depends on the scenario, so it is computed. */
    answer() {
      const { L, moved } = page.state;
      const problem = JSON.stringify([L, moved, page.data.transmission]);
      if (problem !== judged.problem) {
        judged = { problem, sinrs: Object.keys(METHODS).map((method) => outcomeOf(method, L).sinr) };
      }
      const [forced, best] = judged.sinrs;
      if (decibels(forced) === decibels(best)) {
        return { right: 1, why: "Here there is next to nothing to gain: max-min beams do as zero forcing does." };
      }
      const other = forced ? `against ${decibels(forced)}` : "where zero forcing fails";
      const gain = `Max-min beams leak a little and reach ${decibels(best)}\u00a0dB, ${other}`;
      return { right: 2, why: `Perfect silence costs power. ${gain}.` };
    },

    draw(state) {
      const { served, roles, profiles, power, mostNulled } = page.data.transmission;
      const stream = served.indexOf(served.includes(state.stream) ? state.stream : mostNulled);
      const outcome = presentOutcome(state);
      const users = profiles.map((profile, at) => {
        const letter = roles[served.indexOf(at + 1)]?.[stream];
        const role = { w: "wanted", c: "cached", n: "nulled" }[letter];
        return { number: at + 1, place: page.placeOf(at + 1), role, minor: !role, profile };
      });

      for (const [method, button] of methodButtons) set(button, "aria-pressed", method === state.beams);
      showAntennas(state.L, ...page.data.ranges.L);
      showTable(served.map((number, k) => ({ ...users[number - 1], ...outcome.received?.[k] })), power);
      chartSoon(state);
      const beam = outcome.beams
        ? scaled(outcome.beams[stream], 1 / Math.sqrt(outcome.received[stream].signal))
        : new Float64Array(2 * state.L);
      return { beam, users, sentence: sentenceFor(state.beams, users, outcome) };
    },
  };
}

/** A row for each served user, which chooses that user's stream. Returns show(users, totalPower). */
function receptionTable(ui, parent, choose) {
  const box = ui.html("div", { class: "receptions" }, parent);
  const table = ui.html("table", {}, box);
  const head = ui.html("tr", {}, ui.html("thead", {}, table));
  for (const column of COLUMNS) ui.html("th", { scope: "col" }, head, column);
  const body = ui.html("tbody", {}, table);
  ui.html("p", { class: "note" }, parent, "Signal and interference: times the noise. Unmarked users wait their turn.");

  function addRow() {
    const row = ui.html("tr", {}, body);
    ui.html("button", { type: "button" }, ui.html("th", { scope: "row" }, row));
    const role = ui.html("td", {}, row);
    role.append(ui.html("i"), ui.html("span"));
    for (const _ of COLUMNS.slice(2)) ui.html("td", {}, row);
    row.addEventListener("click", () => choose(Number(row.dataset.user)));
    return row;
  }

  return (users, totalPower) => {
    while (body.rows.length > users.length) body.lastChild.remove();
    users.forEach(({ number, profile, role, power, signal, interference, sinr }, k) => {
      const row = body.rows[k] ?? addRow();
      const [{ firstChild: chip }, roleCell, ...cells] = row.cells;
      set(row, "data-user", number);
      setText(chip, number);
      row.classList.toggle("chosen", role === "wanted");
      chip.style.background = ui.profileColour(profile);
      set(chip, "aria-label", `Show the stream of user ${number}`);
      set(chip, "aria-pressed", role === "wanted");
      showRole(ui, roleCell.firstChild, role);
      setText(roleCell.lastChild, role);
      const values = sinr ? [percent(power / totalPower), figure(signal), figure(interference), decibels(sinr)] : [];
      cells.forEach((cell, at) => setText(cell, values[at] ?? "–"));
      cells[0].style.setProperty("--share", `${sinr ? (100 * power) / totalPower : 0}%`);
    });
  };
}
