// The teacher's side: one sentence, the controls, and during a delivery its progress and the wall of pictures.

class Projector {
  constructor(stage, data, ui) {
    Object.assign(this, { data, ui });
    const root = (this.root = ui.html("div", { class: "projector" }, stage));
    setColours(root, ui);
    this.sentence = ui.html("p", { class: "sentence", role: "status" }, root);
    this.buildControls(ui.html("div", { class: "controls" }, root));
    this.notice = ui.html("p", { class: "notice", role: "status" }, root);
    this.delivery = ui.html("div", { class: "delivery" }, root);
    this.progress = new Progress(ui, this.delivery, (lane) => this.teach("show", lane));
    this.wallPlace = ui.html("div", {}, this.delivery);
    const key = ui.html("p", { class: "note" }, this.delivery);
    drawMark(ui, key, "wanted");
    this.key = ui.html("span", {}, key);
    room.watch(root, () => this.draw());
  }

  buildControls(row) {
    const { ui } = this;
    const button = (parent, text, press, name = text) => {
      const made = ui.html("button", { type: "button", "data-focus": name || "main" }, parent, text);
      if (name !== text) made.setAttribute("aria-label", name);
      made.onclick = press;
      return made;
    };
    // One button leads through the whole of it, so that it keeps the focus.
    this.main = button(row, "", () => this.teach(...this.mainAction));
    this.main.className = "main";
    this.stepping = ui.html("span", {}, row);
    button(this.stepping, "Step back", () => this.teach("step", -1));
    button(this.stepping, "Step", () => this.teach("step", 1));
    button(this.stepping, "To the end", () => this.teach("step", this.lengths.noCc));
    this.anew = button(row, "Start over", () => this.teach("gather"));
    this.simulating = ui.html("span", {}, row);
    this.simulated = ui.html("span", {}, this.simulating);
    this.fewer = button(this.simulating, "−", () => this.teach("simulate", -1), "Remove a simulated user");
    this.more = button(this.simulating, "+", () => this.teach("simulate", 1), "Add a simulated user");
    this.none = button(this.simulating, "None", () => this.teach("simulate", -this.data.mostSimulated), "None simulated");
  }

  async teach(action, value) {
    if (!action) return;
    this.refusal = (await room.teach("network", action, value)).refused;
    this.draw();
  }

  draw() {
    const { everyone, teacher } = room.topic("network");
    this.root.hidden = !everyone;
    if (!everyone) return;
    const { delivery, simulated, seatings } = everyone;
    // The seat map below is the page's. A quiet message asks for one run, however many arrive together.
    if (seatings !== this.data.seatings && seatings !== this.askedFor) post({ name: "seats-changed", quiet: true });
    this.askedFor = seatings;

    this.sentence.ariaLive = delivery?.playing ? "off" : "polite";
    say(this.ui, this.sentence, (delivery ?? everyone).sentence);
    say(this.ui, this.notice, this.refusal || everyone.fault);
    this.drawControls(everyone);
    say(this.ui, this.simulated, `Simulated users${simulated ? ", marked S" : ""}: **${simulated}**`);
    this.delivery.hidden = !(delivery && teacher);
    if (delivery && teacher) this.drawDelivery(everyone, teacher);
  }

  drawControls({ delivery, preparing, simulated }) {
    const [label, ...action] = Projector.nextThing(delivery, preparing);
    Object.assign(this, { mainAction: action, lengths: delivery?.lengths });
    say(this.ui, this.main, label);
    this.stepping.hidden = !delivery;
    this.anew.hidden = !delivery && !preparing;
    this.simulating.hidden = !this.anew.hidden;
    this.fewer.ariaDisabled = this.none.ariaDisabled = !simulated;
    this.more.ariaDisabled = simulated >= this.data.mostSimulated;
  }

  // The main button's label, action and value.
  static nextThing(delivery, preparing) {
    if (!delivery) return preparing ? ["Preparing…"] : ["Start the delivery", "start"];
    const { lane, sent, lengths, playing } = delivery;
    if (playing) return ["Pause", "step", 0];
    if (sent[lane] < lengths[lane]) return ["Play", "play", lane];
    return lane === "coded" ? ["Now with no-CC", "play", "noCc"] : ["Play coded again", "play", "coded"];
  }

  drawDelivery({ delivery, gone, late }, whole) {
    if (whole !== this.whole) {
      this.wallPlace.replaceChildren();
      Object.assign(this, { whole, wall: new Wall(this.ui, this.wallPlace, whole) });
    }
    this.progress.draw(delivery);
    this.wall.draw(delivery, gone);
    const notes = [" Served now. The bars count transmissions."];
    if (whole.users.some((user) => user.simulated)) notes.push("S marks a simulated user.");
    if (gone.length) notes.push(`**${counted(gone.length, "user")} left**, which harms nobody.`);
    if (late) notes.push(`**${counted(late, "user")} came late**, and will be in the next delivery.`);
    say(this.ui, this.key, notes.join(" "));
  }
}

function scene(stage, data, ui) {
  const projector = new Projector(stage, data, ui);
  return (newer) => (projector.data = newer);
}
