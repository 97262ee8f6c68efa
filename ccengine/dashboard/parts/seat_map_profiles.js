// The seat map's profiles. Users join, leave and move by tap, drag or keyboard, and are shown moved at once.
// A move is { source, target }, each a profile's number, or null for outside the network.

const DRAG_AFTER_PIXELS = 6;
const MOST_DOTS = 200;

class Profiles {
  // `memory` outlives a new build, so that a user who was picked up is not dropped by an answer from the server.
  constructor(parent, data, ui, memory, onMove) {
    Object.assign(this, { data, ui, memory, onMove, sizes: [...data.sizes], outcomes: data.outcomes });
    const many = data.sizes.length > 6;
    this.root = ui.html("div", { class: many ? "profiles many" : "profiles" }, parent);
    this.mostNumbered = many ? 0 : ui.width < 35 * ui.rem ? 12 : Math.floor(66 / data.sizes.length);
    if (many && !data.editable) this.root.tabIndex = 0;
    this.cards = data.sizes.map((_, index) => this.buildCard(index + 1));
    if (!this.sizes[memory.held?.profile - 1]) memory.held = null;
    this.root.addEventListener("keydown", (event) => event.key === "Escape" && this.hold(null));
    this.drawUsers();
  }

  buildCard(profile) {
    const { ui, data } = this;
    const root = ui.html("div", { class: "profile", style: `--profile:${ui.profileColour(profile)}` }, this.root);
    const head = ui.html("div", { class: "head" }, root);
    ui.html("b", {}, head, `Profile ${profile}`);
    const cache = ui.html("div", { class: "cache", role: "img", "aria-label": data.cacheInWords }, head);
    for (const [width, held] of data.caches[profile - 1]) {
      ui.html("i", { class: held ? "held" : "", style: `flex:${width}` }, cache);
    }
    const card = { root, users: ui.html("div", { class: "users" }, root) };
    if (!data.editable) return card;

    const button = (parent, text, name, action) => {
      const made = ui.html("button", { type: "button", "aria-label": name, "data-focus": name }, parent, text);
      made.addEventListener("click", action);
      return made;
    };
    const steps = ui.html("div", { class: "steps" }, root);
    card.remove = button(steps, "−", `Remove a user from profile ${profile}`, () => this.move(profile, null));
    card.add = button(steps, "+", `Add a user to profile ${profile}`, () => this.move(null, profile));
    card.target = button(root, "", `Move the user to profile ${profile}`, (event) => {
      this.move(this.memory.held?.profile, profile);
      if (event.detail === 0) this.focusUser(profile);
    });
    card.target.className = "target";
    return card;
  }

  drawUsers() {
    let first = 1;
    this.cards.forEach((card, index) => {
      const [profile, size] = [index + 1, this.sizes[index]];
      card.users.replaceChildren();
      this.drawChips(card.users, profile, first).forEach((chip, place) => {
        if (this.data.editable) this.makeMovable(chip, profile, place);
      });
      if (!size) this.ui.html("span", { class: "nobody" }, card.users, "no users");
      first += size;
      if (!this.data.editable) return;
      limit(card.remove, !size ? "This profile has no users." : this.total === 1 ? "One user must stay." : "");
      limit(card.add, this.total >= this.data.mostUsers ? `The most is ${this.data.mostUsers} users.` : "");
    });
    this.hold(this.memory.held);
  }

  // A numbered chip for each user. Where a profile has too many, each gets one chip with a dot for each user.
  drawChips(parent, profile, first) {
    const { ui, data } = this;
    const size = this.sizes[profile - 1];
    const tag = data.editable ? "button" : "span";
    if (Math.max(...this.sizes) <= this.mostNumbered) {
      return Array.from({ length: size }, (_, place) => {
        const label = data.labels[first + place] ?? first + place;
        return drawUser(ui, parent, label, profile, { waits: place >= data.etaHat, tag });
      });
    }
    if (!size) return [];
    const crowd = ui.html(tag, { class: "crowd" }, parent);
    ui.html("b", {}, crowd, size === 1 ? "1 user" : `${size} users`);
    for (let place = 0; place < Math.min(size, MOST_DOTS); place += 1) {
      ui.html("i", { class: place >= data.etaHat ? "waits" : "" }, crowd);
    }
    return [crowd];
  }

  get total() {
    return this.sizes.reduce((sum, size) => sum + size, 0);
  }

  makeMovable(chip, profile, place) {
    chip.type = "button";
    const name = chip.classList.contains("crowd") ? chip.textContent : `User ${chip.textContent}`;
    chip.setAttribute("aria-label", `${name} of profile ${profile}. Arrow keys move, Delete removes`);
    // The users of a profile are alike, so the keyboard needs only one of them.
    if (place === 0) chip.dataset.focus = `user of ${profile}`;
    else chip.tabIndex = -1;
    chip.addEventListener("pointerdown", (event) => this.followDrag(event, chip, { profile, place }));
    chip.addEventListener("click", () => {
      if (chip.dragged) chip.dragged = false;
      else this.hold(chip.classList.contains("held") ? null : { profile, place });
    });
    chip.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
      if (step) {
        const target = ((profile - 1 + step + this.cards.length) % this.cards.length) + 1;
        this.move(profile, target);
        this.focusUser(target);
      } else if (event.key === "Delete" || event.key === "Backspace") {
        this.move(profile, null);
        this.focusUser(profile);
      } else return;
      event.preventDefault();
    });
  }

  focusUser(profile) {
    const card = this.cards[profile - 1];
    (card.users.querySelector("button") ?? card.add).focus();
  }

  followDrag(down, chip, user) {
    if (down.button !== 0) return;
    const ended = new AbortController();
    let ghost = null;
    let over = 0;
    chip.dragged = false;
    chip.setPointerCapture(down.pointerId);

    const follow = ({ clientX: x, clientY: y }) => {
      if (!ghost && Math.hypot(x - down.clientX, y - down.clientY) < DRAG_AFTER_PIXELS) return;
      if (!ghost) {
        ghost = drawUser(this.ui, this.root.parentElement, "", user.profile);
        ghost.classList.add("ghost");
        chip.dragged = true;
        this.hold(user);
      }
      const origin = this.root.parentElement.getBoundingClientRect();
      ghost.style.translate = `${x - origin.x}px ${y - origin.y}px`;
      over = 1 + this.cards.findIndex(({ root }) => contains(root.getBoundingClientRect(), x, y));
      this.cards.forEach(({ root }, index) => root.classList.toggle("over", index + 1 === over));
    };
    const end = (event) => {
      ended.abort();
      if (!ghost) return;
      ghost.remove();
      for (const { root } of this.cards) root.classList.remove("over");
      if (event.type === "pointerup" && over) this.move(user.profile, over);
      else this.hold(null);
    };
    chip.addEventListener("pointermove", follow, { signal: ended.signal });
    for (const type of ["pointerup", "pointercancel"]) chip.addEventListener(type, end, { signal: ended.signal });
  }

  // While a user is held, every other profile offers itself, with the DoF that the move would give.
  hold(user) {
    this.memory.held = user;
    if (!this.data.editable) return;
    this.cards.forEach((card, index) => {
      const own = user?.profile === index + 1;
      [...card.users.children].forEach((chip, place) => chip.classList.toggle("held", own && place === user.place));
      card.target.hidden = !user || own;
      const dof = this.outcomes[`${user?.profile}>${index + 1}`];
      card.target.replaceChildren();
      this.ui.html("span", {}, card.target, dof ? `Move here: DoF ${dof}` : "Move here");
    });
  }

  move(source, target) {
    const leaves = source === null ? 0 : 1;
    const total = this.total - leaves + (target === null ? 0 : 1);
    const possible = source !== target && (!leaves || this.sizes[source - 1] > 0);
    if (!possible || total < 1 || total > this.data.mostUsers) return this.hold(null);
    if (source) this.sizes[source - 1] -= 1;
    if (target) this.sizes[target - 1] += 1;
    this.outcomes = {};
    this.memory.held = null;
    this.drawUsers();
    if (target && !this.ui.calm) {
      const { users } = this.cards[target - 1];
      (users.querySelector("i:last-child") ?? users.lastChild).animate({ scale: [0.3, 1] }, 160);
    }
    this.onMove({ source, target });
  }
}

const contains = (box, x, y) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;

// Unlike a disabled button, this one keeps the focus and can say why.
function limit(button, reason) {
  button.setAttribute("aria-disabled", Boolean(reason));
  button.title = reason;
}
