// What the projector and the phones both draw: users, pictures that fill in, and the two lanes' progress.

const ROWS = 3;
const LANES = { coded: "Coded caching", noCc: "No coding (no-CC)" };
const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function setColours(element, ui) {
  const { ink, coded, noCc, roles } = ui.colours;
  for (const [name, colour] of Object.entries({ ink, coded, noCc, ...roles })) element.style.setProperty(`--${name}`, colour);
}

// **This** is bold. Rewriting a live region, even with the same words, makes a screen reader repeat it.
function say(ui, element, text) {
  element.hidden = !text;
  if (element.said === text) return;
  element.said = text;
  element.replaceChildren(...text.split("**").map((part, index) => (index % 2 ? ui.html("b", {}, null, part) : part)));
}

function drawChip(ui, parent, { label, profile }) {
  return ui.html("span", { class: "chip", style: `--profile:${ui.profileColour(profile)}` }, parent, label);
}

function drawMark(ui, parent, role) {
  return ui.html("span", { class: `mark ${role}`, "aria-hidden": true }, parent, ui.colours.marks[role]);
}

// A picture, with a cell for each subpacket.
class Mosaic {
  constructor(ui, parent, subpackets) {
    this.root = ui.html("div", { class: "mosaic", role: "img", style: `--columns:${subpackets / ROWS}` }, parent);
    this.cells = Array.from({ length: subpackets }, () => ui.html("span", {}, this.root));
  }

  // An image for each subpacket, or null for one that has not come. `fresh` is the place of one that just did.
  fill(images, fresh) {
    this.cells.forEach((cell, place) => {
      if (cell.shown !== images[place]) cell.style.backgroundImage = images[place] ? `url(${images[place]})` : "";
      cell.shown = images[place];
      cell.classList.toggle("fresh", place === fresh);
    });
    const held = images.filter(Boolean).length;
    this.root.classList.toggle("whole", held === images.length);
    this.root.setAttribute("aria-label", `${held} of ${images.length} subpackets`);
  }
}

// Two bars on one scale. How long no-CC takes is not given away before it has.
class Progress {
  constructor(ui, parent, choose) {
    this.root = ui.html("div", { class: "progress" }, parent);
    this.rows = Object.entries(LANES).map(([lane, title]) => {
      const name = ui.html(choose ? "button" : "span", { class: "lane" }, this.root, title);
      if (choose) name.onclick = () => choose(lane);
      const track = ui.html("span", { class: "track" }, this.root);
      const bar = ui.html("i", { style: `background-color:var(--${lane})` }, track);
      return { lane, name, bar, count: ui.html("span", { class: "count" }, track) };
    });
  }

  draw({ lane: shown, sent, lengths }) {
    for (const { lane, name, bar, count } of this.rows) {
      name.classList.toggle("shown", lane === shown);
      if (name.onclick) name.setAttribute("aria-pressed", lane === shown);
      bar.style.width = `calc((100% - 3.5em) * ${sent[lane] / lengths.noCc})`;
      count.textContent = sent[lane] === lengths[lane] ? `${sent[lane]} ✓` : sent[lane];
    }
  }
}
