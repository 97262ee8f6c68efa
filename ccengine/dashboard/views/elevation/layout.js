// Where things stand. A card is one profile's users, or those left to unicast, each under a bar of turns.

const NUMBERED_PITCH = 21; // Closer than this, in pixels, users are dots without numbers.

function cardsOf(data, narrow) {
  const cards = data.profiles.map((row) => ({ ...row, name: `Profile ${row.profile}` }));
  if (data.unicast.length) {
    const users = data.unicast.map(([user]) => user);
    const name = narrow ? "Unicast" : "Left to unicast";
    cards.push({ name, users, places: users.length, circle: users.length, unicast: true });
  }
  return cards;
}

// Flows the cards across the width. On a phone a few cards stand one below the other, named at their left.
function flow(cards, ui, pitch, bar, stacked) {
  const numbered = pitch >= NUMBERED_PITCH;
  const [margin, gap] = [stacked ? 3.3 * ui.rem : 4, Math.max(0.36 * pitch, 7)];
  const counter = numbered ? 1.05 * ui.rem : 2;
  const name = stacked ? 0 : (numbered ? 1.35 : 1) * ui.rem;
  const line = bar + counter + pitch + 6;
  let [x, y, bottom, shelves] = [margin, 0, 0, 0];
  const boxes = cards.map((card) => {
    const perLine = Math.min(card.places, Math.floor((ui.width - margin - 4) / pitch));
    const lines = Math.ceil(card.places / perLine);
    const width = Math.max(perLine * pitch, stacked ? 0 : card.name.length * (numbered ? 0.45 : 0.36) * ui.rem);
    if (bottom && (stacked || x + width > ui.width - 4)) [x, y] = [margin, bottom + 4];
    if (x === margin) shelves += lines;
    const box = { ...card, x, y, width, perLine, lines };
    bottom = Math.max(bottom, y + lines * line + name);
    x += width + gap;
    return box;
  });
  // One shelf of cards stands in the middle.
  const spare = boxes.every((box) => box.y === 0) ? Math.max(ui.width - (x - gap) - 4, 0) : 0;
  for (const box of boxes) box.x += spare / 2;
  return { boxes, pitch, bar, counter, line, numbered, stacked, shelves, height: bottom };
}

// The largest users that fit the first screen. What height is left goes to the bars.
function layOut(data, ui) {
  const narrow = ui.width < 34 * ui.rem;
  const cards = cardsOf(data, narrow);
  const spare = innerHeight / ui.rem - (data.trail ? 35 : 31.5);
  const room = (narrow ? 15.5 : Math.min(Math.max(spare, 7.5), 16)) * ui.rem;
  const largest = Math.round(Math.min((narrow ? 2.4 : 3.3) * ui.rem, 0.28 * room));
  const search = (smallest, allowed, stacked) => {
    for (let pitch = largest; pitch >= smallest; pitch--) {
      const bar = Math.max(0.65 * pitch, 10);
      const tight = flow(cards, ui, pitch, bar, stacked);
      const unbroken = tight.boxes.every((box) => box.lines === 1 || box.unicast) || pitch <= NUMBERED_PITCH;
      if (tight.height > allowed || !unbroken) continue;
      const taller = Math.min(bar + Math.max(room - tight.height, 0) / tight.shelves, 8 * ui.rem);
      return flow(cards, ui, pitch, taller, stacked);
    }
    return null;
  };
  // Side by side is best, as all bars then rise to one line.
  const oneShelf = () => {
    for (let pitch = largest; pitch >= NUMBERED_PITCH; pitch--) {
      const tight = flow(cards, ui, pitch, 0, false);
      if (tight.shelves === 1) return flow(cards, ui, pitch, Math.min(room - tight.height, 7.5 * ui.rem), false);
    }
    return null;
  };
  return (
    oneShelf() ??
    (narrow ? (search(NUMBERED_PITCH + 4, room, true) ?? search(NUMBERED_PITCH + 2, 1.4 * room, true)) : null) ??
    search(NUMBERED_PITCH, 1.3 * room, false) ??
    search(5, 1.3 * room, false) ??
    flow(cards, ui, 5, 10, false)
  );
}

// The middle of a place's user.
function centreOf(layout, box, place) {
  const { pitch, line } = layout;
  return {
    x: box.x + ((place % box.perLine) + 0.5) * pitch,
    y: box.y + (Math.floor(place / box.perLine) + 1) * line - 3 - pitch / 2,
  };
}
