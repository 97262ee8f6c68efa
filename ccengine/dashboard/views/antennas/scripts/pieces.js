// What the four steps are built from: numbers in words, role marks, steppers, and a user's waves.

const ROLE_WORDS = { wanted: "wants it", cached: "has it cached", nulled: "nulled", disturbed: "disturbed" };
const SILENT = 1e-9;

const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** user 2; users 2 and 3; users 2, 3 and 5; or just how many, where the list would not be read. */
function named(numbers) {
  if (numbers.length > 5) return counted(numbers.length, "user");
  if (numbers.length === 1) return `user ${numbers[0]}`;
  return `users ${numbers.slice(0, -1).join(", ")} and ${numbers.at(-1)}`;
}

const capital = (text) => text[0].toUpperCase() + text.slice(1);

const FORMATS = range(3).map((places) => new Intl.NumberFormat("en", { maximumFractionDigits: places }));

/** A ratio to two or three figures. Only silence is written as 0. */
function figure(value) {
  if (value < SILENT) return "0";
  if (value < 0.01) return "< 0.01";
  if (value >= 1e6) return "over a million";
  return FORMATS[value < 1 ? 2 : value < 100 ? 1 : 0].format(value);
}

function percent(share) {
  if (share >= SILENT && share < 0.001) return "< 0.1\u00a0%";
  if (share >= 100) return "> 9,999\u00a0%";
  return `${FORMATS[share < 0.01 ? 1 : 0].format(100 * share)}\u00a0%`;
}

const toDecibels = (ratio) => 10 * Math.log10(ratio);
const decibels = (ratio) => (ratio < 1e-10 ? "< −100" : (tenths(toDecibels(ratio)) + 0).toFixed(1).replace("-", "−"));

// A drag redraws everything in every frame. Writing only what has changed spares the browser most of its layout.
function set(element, attribute, value) {
  if (element.getAttribute(attribute) !== String(value)) element.setAttribute(attribute, value);
}

function setText(element, text) {
  if (element.textContent !== String(text)) element.textContent = text;
}

/** Text in which **this** is bold. */
function write(ui, element, text) {
  if (element.dataset.text === text) return;
  element.dataset.text = text;
  element.replaceChildren(...text.split("**").map((part, at) => (at % 2 ? ui.html("b", {}, null, part) : part)));
}

function showRole(ui, element, role) {
  if (element.dataset.role === String(role)) return;
  element.dataset.role = role;
  element.className = "role";
  element.hidden = !role;
  element.textContent = ui.colours.marks[role] ?? "!";
  element.style.background = ui.colours.roles[role] ?? "#b3261e";
}

/** − value +. Returns show(value, low, high, text). A button at its end stays focusable, and says why it rests. */
function stepper(ui, parent, label, onStep) {
  const row = ui.html("div", { class: "stepper", role: "group", "aria-label": label }, parent);
  ui.html("span", {}, row, label);
  const button = (sign, name, step) => {
    const made = ui.html("button", { type: "button", "aria-label": `${label}: ${name}` }, row, sign);
    made.addEventListener("click", () => made.getAttribute("aria-disabled") === "false" && onStep(step));
    return made;
  };
  const [less, shown, more] = [button("−", "less", -1), ui.html("b", {}, row), button("+", "more", 1)];
  return (value, low, high) => {
    setText(shown, value);
    for (const [made, atEnd, word] of [[less, value <= low, "least"], [more, value >= high, "most"]]) {
      set(made, "aria-disabled", atEnd);
      set(made, "title", atEnd ? `${value} is the ${word} here` : "");
    }
  };
}

const WAVE_POINTS = 31;

/** A card for each user, with the wave from each antenna and their sum. Returns show(beam, users). */
function waveCards(ui, parent) {
  ui.html("p", { class: "note" }, parent, "Thin: each antenna's wave, as it arrives. Thick: their sum.");
  const cards = ui.html("div", { class: "cards" }, parent);

  function addCard() {
    const card = ui.html("div", { class: "card" }, cards);
    ui.html("p", {}, card).append(ui.html("i"), ui.html("span"), ui.html("b"));
    const sheet = ui.svg("svg", { viewBox: "0 -250 300 500", preserveAspectRatio: "none", "aria-hidden": true }, card);
    for (const name of ["first", "others", "sum"]) ui.svg("path", { class: name }, sheet);
    return card;
  }

  function curve([real, imaginary], scale) {
    let path = "M";
    for (let at = 0; at < WAVE_POINTS; at++) {
      const time = (3 * Math.PI * at) / (WAVE_POINTS - 1);
      path += `${10 * at} ${Math.round(-scale * (real * Math.cos(time) + imaginary * Math.sin(time)))} `;
    }
    return path;
  }

  return (beam, users) => {
    const arrivals = users.map(({ channel }) =>
      range(beam.length / 2).map((n) => inner(channel.subarray(2 * n, 2 * n + 2), beam.subarray(2 * n, 2 * n + 2))),
    );
    const sums = users.map(({ channel }) => inner(channel, beam));
    const scale = 220 / Math.sqrt(Math.max(1, ...[...arrivals.flat(), ...sums].map(squared)));
    while (cards.children.length > users.length) cards.lastChild.remove();
    users.forEach((user, k) => {
      const [head, sheet] = (cards.children[k] ?? addCard()).children;
      const [mark, name, note] = head.children;
      showRole(ui, mark, user.role);
      setText(name, `User ${user.number}`);
      setText(note, user.shortNote ?? user.note);
      const [first, ...others] = arrivals[k].map((wave) => curve(wave, scale));
      [first, others.join(""), curve(sums[k], scale)].forEach((path, at) => set(sheet.children[at], "d", path));
    });
  };
}

/** A beam that reaches one user at strength 1 and is silent at others, and its power over that of free aim. */
function aimPast(wanted, quiet) {
  const beam = nullingBeams([wanted.channel], quiet.map((user) => user.channel))?.[0];
  if (!beam) return { beam: nullingBeams([wanted.channel], [])[0], cost: Infinity };
  return { beam, cost: squared(beam) * squared(wanted.channel) };
}

function inseparable(wanted, others) {
  const twin = others.find((user) => user.place[0] === wanted.place[0]);
  const who = twin ? `Users ${wanted.number} and ${twin.number} stand in exactly` : "These users stand in all but";
  const result = "**no power is enough** to reach one and silence another";
  return `${who} the same direction, so they get the same waves: ${result}.`;
}
