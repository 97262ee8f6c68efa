// Places labels near their points, clear of each other and of every point. Boxes are {x, y, width, height}.

const LABEL_GAP = 3;
const SEARCH_STEP = 4;

const overlap = (a, b) =>
  a.x < b.x + b.width + LABEL_GAP &&
  b.x < a.x + a.width + LABEL_GAP &&
  a.y < b.y + b.height + LABEL_GAP &&
  b.y < a.y + a.height + LABEL_GAP;

const within = (value, low, high) => Math.min(Math.max(value, low), high);

function nearestEdge(box, point) {
  return { x: within(point.x, box.x, box.x + box.width), y: within(point.y, box.y, box.y + box.height) };
}

// The free box of this size in the area that lies nearest to the point. Level with it reads best.
function freeBox(point, size, area, taken) {
  let best = { cost: Infinity, box: { ...size, x: area.x, y: area.y } };
  for (let y = area.y; y + size.height <= area.y + area.height; y += SEARCH_STEP) {
    for (let x = area.x; x + size.width <= area.x + area.width; x += SEARCH_STEP) {
      const box = { ...size, x, y };
      const edge = nearestEdge(box, point);
      const offCentre = Math.abs(y + size.height / 2 - point.y) + Math.abs(x + size.width / 2 - point.x) / 20;
      const cost = Math.hypot(edge.x - point.x, edge.y - point.y) + offCentre / 3;
      if (cost < best.cost && !taken.some((other) => overlap(box, other))) best = { cost, box };
    }
  }
  return best.box;
}
