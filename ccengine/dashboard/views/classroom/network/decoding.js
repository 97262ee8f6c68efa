// One transmission as a sum, on a phone that it serves: what it hears, less what it caches, leaves its own.

// A subpacket of a picture in the library.
function drawSubpacket(ui, parent, stream, library, columns) {
  const [row, column] = [Math.floor(stream.subpacket / columns), stream.subpacket % columns];
  const tile = ui.html("span", { class: "tile" }, parent);
  Object.assign(tile.style, {
    backgroundImage: `url(${library[stream.picture - 1].image})`,
    backgroundSize: `${100 * columns}% ${100 * ROWS}%`,
    backgroundPosition: `${(100 * column) / Math.max(columns - 1, 1)}% ${(100 * row) / (ROWS - 1)}%`,
  });
  return tile;
}

function drawDecoding(ui, parent, { turn, subpackets }, library) {
  const columns = subpackets.length / ROWS;
  const [[own], cached, nulled] = ["wanted", "cached", "nulled"].map((role) => turn.streams.filter((each) => each.role === role));
  parent.style.setProperty("--shape", ROWS / columns);

  function line(role, words) {
    const root = ui.html("div", { class: `line of-${role ?? "mixture"}` }, parent);
    if (role) drawMark(ui, root, role);
    else ui.html("span", {}, root);
    say(ui, ui.html("p", {}, root), words);
    return ui.html("div", { class: "tiles", "aria-hidden": true }, root);
  }
  function drawOthers(tiles, streams) {
    for (const stream of streams) {
      const holder = ui.html("span", { class: "other" }, tiles);
      drawSubpacket(ui, holder, stream, library, columns);
      drawChip(ui, holder, stream);
    }
  }

  if (nulled.length) drawOthers(line("nulled", `**The antennas silence** ${nulled.length} of them where you are.`), nulled);

  const mixed = nulled.length ? `the other ${cached.length + 1}` : cached.length > 1 ? "them all" : "both";
  const heard = cached.length ? `**You hear a mixture** of ${mixed}.` : "**You hear** just one subpacket.";
  const mixture = ui.html("span", { class: "mixture" }, line(null, heard));
  // Each layer's opacity gives all of them an equal share.
  [own, ...cached].forEach((stream, below) => (drawSubpacket(ui, mixture, stream, library, columns).style.opacity = 1 / (below + 1)));

  if (cached.length) drawOthers(line("cached", `**You subtract** ${cached.length} that you have in your cache.`), cached);
  else line("cached", `**You subtract nothing**${turn.coded ? " this time" : ": this is sent without coding"}.`);

  const yours = ui.html("span", { class: "tile" }, line("wanted", cached.length ? "**What is left** is yours." : "**It is yours.**"));
  yours.style.backgroundImage = `url(${subpackets[own.subpacket]})`;
}
