// The floor plan: the moving field, the base station, and users who follow a pointer or the arrow keys.

const TAP_PIXELS = 6;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const MOST_DIALS = 8;
/** Among more users than this, those who wait are plain dots, and Tab passes them by. */
const MOST_NUMBERED = 30;
const TURNING_MS = 700;

const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
const tenths = (value) => Math.round(value * 10) / 10;
const pointOf = ([angle, distance]) => [distance * Math.sin(toRadians(angle)), distance * Math.cos(toRadians(angle))];

/** Set once Play or Pause is pressed, and then kept from step to step. */
let wantsMotion = null;

class Floor {
  /** on: move(user, place) while a user moves; drop(byKeyboard) when it rests; tap(user). */
  constructor(parent, ui, limits, on) {
    Object.assign(this, { ui, limits, on, users: new Map(), seconds: 0 });
    const margin = 7;
    const [halfWidth, top] = [limits.halfWidth + margin, limits.depth + margin];
    this.plan = { left: -halfWidth, top, width: 2 * halfWidth, height: top, reference: limits.reference };

    this.root = ui.html("div", { class: "floor" }, parent);
    this.room = ui.html("div", { class: "room" }, this.root);
    this.room.style.aspectRatio = this.plan.width / this.plan.height;
    this.field = new Field(ui.html("canvas", { "aria-hidden": "true" }, this.room), this.plan, limits.shades);
    const viewBox = `${-halfWidth} ${-top} ${2 * halfWidth} ${top}`;
    this.station = ui.svg("g", {}, ui.svg("svg", { viewBox, "aria-hidden": "true" }, this.room));
    this.stationLabel = ui.html("span", { class: "station-label" }, this.room, "base station");
    const wall = ui.html("div", { class: "wall" }, this.root);
    ui.html("span", { class: "scale" }, wall, "silent").append(ui.html("i"), "strong");
    this.stationName = ui.html("span", {}, wall);
    this.addMotion(ui.html("button", { type: "button", class: "pause" }, wall));
  }

  addMotion(button) {
    let inSight = true;
    let frame;
    const animate = (now) => {
      if (!this.root.isConnected) return;
      this.seconds = now / 1000;
      this.paint();
      frame = requestAnimationFrame(animate);
    };
    const refresh = () => {
      const moving = wantsMotion ?? !this.ui.calm;
      button.textContent = moving ? "Pause" : "Play";
      this.animated = moving && inSight;
      cancelAnimationFrame(frame);
      if (this.animated) frame = requestAnimationFrame(animate);
      else if (this.turning) this.paint();
    };
    button.addEventListener("click", () => {
      wantsMotion = !(wantsMotion ?? !this.ui.calm);
      refresh();
    });
    new IntersectionObserver((changes) => {
      inSight = changes.at(-1).isIntersecting;
      refresh();
    }).observe(this.room);
    refresh();
  }

  /** A beam that was changed by a button turns into the new one, so that the eye can follow its nulls. */
  paint() {
    if (this.turning) {
      const { from, since } = this.turning;
      const done = this.animated && from !== this.beam ? this.ui.ease((performance.now() - since) / TURNING_MS) : 1;
      this.field.aim(this.beam.map((part, at) => done * part + (1 - done) * from[at]));
      if (done === 1) this.turning = null;
    }
    this.field.paint(this.seconds);
    this.painted = true;
  }

  /** users: { number, place, role, note, profile, minor }. A minor one is not in the transmission. */
  show(beam, users, smoothly) {
    if (beam.join() !== this.beam?.join()) {
      const from = smoothly && beam.length === this.beam.length ? this.beam : beam;
      Object.assign(this, { beam, turning: { from, since: performance.now() } });
      if (!this.animated || !this.painted) this.paint();
    }
    this.showStation(beam);
    this.room.classList.toggle("many", users.length > MOST_NUMBERED);
    this.room.classList.toggle("crowded", users.filter((user) => user.role).length > 20);
    for (const [number, { button }] of this.users) {
      if (number > users.length) {
        button.remove();
        this.users.delete(number);
      }
    }
    for (const user of users) this.showUser(user, users.length);
  }

  /** Each antenna is a dial, whose hand shows the timing and the strength of its wave. */
  showStation(beam) {
    const { svg } = this.ui;
    const antennas = beam.length / 2;
    const pitch = (DRAWN_WAVELENGTH / 2) * Math.min(1, MOST_DIALS / antennas);
    const half = (antennas * pitch) / 2 + 1;
    const largest = Math.max(...range(antennas).map((n) => Math.hypot(beam[2 * n], beam[2 * n + 1]))) || 1;
    const xs = range(antennas).map((n) => (n - (antennas - 1) / 2) * pitch);
    if (antennas !== this.antennas) {
      this.antennas = antennas;
      this.stationName.textContent = counted(antennas, "antenna");
      this.stationLabel.style.left = `${50 + (100 * (half + 1)) / this.plan.width}%`;
      this.station.replaceChildren();
      svg("rect", { x: -half, y: -5.6, width: 2 * half, height: 9, rx: 2.8, class: "station" }, this.station);
      for (const x of xs) svg("circle", { cx: x, cy: -2.5, r: 0.45 * pitch, class: "antenna" }, this.station);
      this.hands = svg("path", { class: "hand" }, this.station);
    }
    if (antennas > MOST_DIALS) return;
    const hand = scaled(beam, 1.8 / largest);
    set(this.hands, "d", xs.map((x, n) => `M${x} -2.5l${hand[2 * n + 1]} ${-hand[2 * n]}`).join(""));
  }

  showUser({ number, place, role, note = "", profile, minor }, everyone) {
    const shown = this.users.get(number) ?? this.addUser(number);
    const look = `${place[0]} ${place[1]} ${role} ${note} ${profile} ${everyone}`;
    if (look === shown.look) return;
    Object.assign(shown, { look, place });

    const { button, mark, label } = shown;
    const [x, y] = pointOf(place);
    button.style.left = `${(100 * (x - this.plan.left)) / this.plan.width}%`;
    button.style.top = `${(100 * (this.plan.top - y)) / this.plan.height}%`;
    button.style.setProperty("--profile", profile ? this.ui.profileColour(profile) : "#f2f4f8");
    set(button, "class", minor ? "user minor" : "user");
    set(button, "tabindex", minor && everyone > MOST_NUMBERED ? -1 : 0);
    showRole(this.ui, mark, role);
    setText(label, note);
    const where = `${Math.abs(place[0])}° ${place[0] < 0 ? "left" : "right"}, ${place[1]} metres away`;
    const name = [`User ${number}`, ROLE_WORDS[role], note, where, "arrow keys move"].filter(Boolean).join(", ");
    set(button, "aria-label", name);
  }

  addUser(number) {
    const { html } = this.ui;
    const button = html("button", { type: "button", "data-focus": `user-${number}` }, this.room);
    html("b", {}, button, number);
    const shown = { button, mark: html("i", {}, button), label: html("span", {}, button) };
    this.users.set(number, shown);

    let grip = null;
    let dragged = false;
    button.addEventListener("pointerdown", (event) => {
      if (event.button || grip) return;
      grip = { id: event.pointerId, x: event.clientX, y: event.clientY, from: pointOf(shown.place) };
      dragged = false;
      button.setPointerCapture(event.pointerId);
    });
    button.addEventListener("pointermove", (event) => {
      if (grip?.id !== event.pointerId) return;
      const [right, up] = [event.clientX - grip.x, grip.y - event.clientY];
      dragged ||= Math.hypot(right, up) > TAP_PIXELS;
      const metres = this.plan.width / this.room.clientWidth;
      if (dragged) this.on.move(number, this.placeAt(grip.from[0] + right * metres, grip.from[1] + up * metres));
    });
    button.addEventListener("lostpointercapture", () => {
      grip = null;
      if (dragged) this.on.drop(false);
    });
    // Just after a flick, a phone's browser may make no click of a tap.
    let released = false;
    button.addEventListener("pointerup", (event) => {
      released = grip?.id === event.pointerId;
      if (released && !dragged) this.on.tap(number);
    });
    // A click that has no pointer comes from the keyboard or a screen reader.
    button.addEventListener("click", (event) => {
      if (!released || !event.detail) this.on.tap(number);
      released = false;
    });
    button.addEventListener("keydown", (event) => {
      if (!(event.key in ARROWS) || event.altKey || event.metaKey) return;
      event.preventDefault();
      const [x, y] = pointOf(shown.place);
      const [right, up] = ARROWS[event.key].map((part) => part * (event.shiftKey ? 0.5 : 2));
      this.on.move(number, this.placeAt(x + right, y + up));
      this.on.drop(true);
    });
    return shown;
  }

  /** The nearest place where a user can stand, as [degrees, metres]. */
  placeAt(right, ahead) {
    const { halfWidth, depth, nearest, widestAngle } = this.limits;
    const [x, y] = [clamp(right, -halfWidth, halfWidth), clamp(ahead, 0, depth)];
    const angle = tenths(clamp((Math.atan2(x, y) * 180) / Math.PI, -widestAngle, widestAngle));
    const wall = 1 / Math.max(Math.abs(Math.sin(toRadians(angle))) / halfWidth, Math.cos(toRadians(angle)) / depth);
    return [angle, tenths(clamp(Math.hypot(x, y), nearest, wall))];
  }
}
