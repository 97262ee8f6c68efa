// A scrolling table with fixed headers. Only the cells in sight exist, so its size does not matter.

class ArrayTable {
  // dress(element, row, column) gives a cell its text and classes; pick(row, column) is told of a touch or a key.
  constructor(parent, ui, { rows, columns, characters, room, tallest, dress, pick }) {
    Object.assign(this, { ui, rows, columns, dress, pick, cursor: null });
    const narrowest = Math.max(1.6, 0.5 * Math.max(characters, String(columns).length) + 0.6) * ui.rem;
    this.left = (0.5 * String(rows).length + 1.1) * ui.rem;
    this.top = 1.4 * ui.rem;
    this.cellHeight = clamp((tallest - this.top) / rows, 1.6 * ui.rem, 2.8 * ui.rem);
    this.cellWidth = Math.max(narrowest, Math.min((room - this.left) / columns, 1.2 * this.cellHeight));
    this.cellHeight = Math.min(this.cellHeight, 1.1 * this.cellWidth);

    const size = `width:${this.left + columns * this.cellWidth}px;height:${this.top + rows * this.cellHeight}px`;
    const type = clamp(0.42 * this.cellHeight, 0.8 * ui.rem, 1.1 * ui.rem);
    this.port = ui.html("div", {
      class: "port", tabindex: 0, role: "application", "data-focus": "table",
      "aria-label": "The array. Arrow keys move from cell to cell.",
      style: `max-height:${Math.ceil(tallest) + 1}px;font-size:${type}px`,
    }, parent);
    this.sheet = ui.html("div", { class: "sheet", style: size }, this.port);
    this.port.addEventListener("scroll", () => this.draw(), { passive: true });
    this.port.addEventListener("click", (event) => this.touched(event));
    this.port.addEventListener("keydown", (event) => this.pressed(event));
  }

  // By position, as the cell under a finger may be drawn anew between press and release.
  touched(event) {
    const sheet = this.sheet.getBoundingClientRect();
    const [x, y] = [event.clientX - sheet.left - this.left, event.clientY - sheet.top - this.top];
    const [row, column] = [Math.floor(y / this.cellHeight), Math.floor(x / this.cellWidth)];
    const onHeader = x < this.port.scrollLeft || y < this.port.scrollTop;
    if (!onHeader && row < this.rows && column < this.columns) this.pick(row, column);
  }

  pressed(event) {
    const move = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
    if (!move || event.altKey || event.metaKey) return;
    event.preventDefault();
    const [row, column] = this.cursor ?? [0, 0];
    const next = [clamp(row + move[0], 0, this.rows - 1), clamp(column + move[1], 0, this.columns - 1)];
    this.reveal(...next);
    this.pick(...next);
  }

  reveal(row, column) {
    const { port, cellWidth, cellHeight } = this;
    const [x, y] = [column * cellWidth, row * cellHeight];
    port.scrollLeft = clamp(port.scrollLeft, x + cellWidth + this.left - port.clientWidth, x);
    port.scrollTop = clamp(port.scrollTop, y + cellHeight + this.top - port.clientHeight, y);
  }

  draw() {
    const { ui, port, cellWidth, cellHeight } = this;
    const rows = inSight(port.scrollTop, port.clientHeight, cellHeight, this.rows);
    const columns = inSight(port.scrollLeft, port.clientWidth, cellWidth, this.columns);
    const parts = document.createDocumentFragment();
    const box = (parent, x, y, width, height, attributes = {}) =>
      ui.html("div", { ...attributes, style: `left:${x}px;top:${y}px;width:${width}px;height:${height}px` }, parent);

    const above = ui.html("div", { class: "above", style: `height:${this.top}px` }, parts);
    ui.html("span", { class: "corner", style: `width:${this.left}px` }, above);
    const beside = ui.html("div", {
      class: "beside", style: `width:${this.left}px;height:${this.rows * cellHeight}px`,
    }, parts);
    for (const column of columns) {
      box(above, this.left + column * cellWidth, 0, cellWidth, this.top).textContent = column + 1;
    }
    for (const row of rows) {
      box(beside, 0, row * cellHeight, this.left, cellHeight).textContent = row + 1;
      for (const column of columns) {
        const attributes = { class: "cell", "data-at": `${row + 1},${column + 1}` };
        const [x, y] = [this.left + column * cellWidth, this.top + row * cellHeight];
        const cell = box(parts, x, y, cellWidth - 2, cellHeight - 2, attributes);
        cell.classList.toggle("cursor", row === this.cursor?.[0] && column === this.cursor[1]);
        this.dress(cell, row, column);
      }
    }
    this.sheet.replaceChildren(parts);
  }
}

function clamp(value, low, high) {
  return Math.min(Math.max(value, low), high);
}

function inSight(scrolled, extent, size, count) {
  const spare = 4;
  const first = Math.max(Math.floor(scrolled / size) - spare, 0);
  const last = Math.min(Math.ceil((scrolled + extent) / size) + spare, count);
  return Array.from({ length: Math.max(last - first, 0) }, (_, at) => first + at);
}
