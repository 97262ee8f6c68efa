// What antennas beyond α buy: the SINR of both kinds of beam, for a few numbers of antennas in all.

/** Returns show(rows, alpha, present), where a row is { antennas, zf, maxmin }. A column chooses its antennas. */
function spareAntennasChart(ui, parent, choose) {
  const colours = { zf: ui.colours.noCc, maxmin: ui.colours.coded };
  ui.html("h2", {}, parent, "What do more antennas than α buy?");
  const sentence = ui.html("p", {}, parent);
  const chart = ui.html("div", { class: "spare" }, parent);
  const legend = ui.html("p", { class: "note legend" }, parent, "SINR in dB. Left bars: ");
  const swatch = (method) => ui.html("i", { style: `background:${colours[method]}` });
  legend.append(swatch("zf"), "zero forcing. Right bars: ", swatch("maxmin"), "max-min. Tap a pair to use it.");

  function sentenceFor(rows, alpha, present) {
    const [first] = rows;
    if (rows.length === 1) return `α = ${alpha} is already the most antennas that this page takes. Lower α to compare.`;
    const other = present > alpha ? rows.find((row) => row.antennas === present) : rows[Math.min(2, rows.length - 1)];
    const change = (method) =>
      [first, other].map((row) => (row[method] ? `${decibels(row[method])}\u00a0dB` : "failure")).join(" to ");
    return (
      `With α = ${alpha} the same users are served, but a spare antenna adds strength, and makes silence cheaper. ` +
      `Going from ${alpha} to ${other.antennas} antennas takes zero forcing from **${change("zf")}**, ` +
      `and max-min beams from **${change("maxmin")}**.`
    );
  }

  return (rows, alpha, present) => {
    write(ui, sentence, sentenceFor(rows, alpha, present));
    const levels = rows.flatMap((row) => [row.zf, row.maxmin]).filter(Boolean).map(toDecibels);
    const [low, high] = [Math.min(0, Math.min(...levels) - 3), Math.max(1, ...levels)];
    while (chart.children.length > rows.length) chart.lastChild.remove();
    rows.forEach((row, at) => {
      const column = chart.children[at] ?? ui.html("button", { type: "button" }, chart);
      column.onclick = () => choose(row.antennas);
      column.setAttribute("aria-pressed", row.antennas === present);
      column.replaceChildren();
      const pair = ui.html("span", { class: "pair" }, column);
      for (const method of Object.keys(colours)) {
        const bar = ui.html("span", {}, pair, row[method] ? decibels(row[method]) : "fails");
        const height = row[method] ? (toDecibels(row[method]) - low) / (high - low) : 0;
        ui.html("i", { style: `height:${6 * height}rem;background:${colours[method]}` }, bar);
      }
      ui.html("b", {}, column, row.antennas === alpha ? `L = α = ${alpha}` : `L = ${row.antennas}`);
    });
  };
}
