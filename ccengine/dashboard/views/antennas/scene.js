// The Antennas page: a prediction, the floor plan, and one step's controls and readings. Its parts are in scripts/.
//
// A step is given the page and its places in the layout, and returns draw(state) => { beam, users, sentence }.
// It may add tap(user), and answer() where the right prediction has to be computed.

const STEPS = [wavesStep, nullsStep, cachesStep, transmissionStep];
/** Key presses that follow each other this quickly are one action, and so one entry for Back. */
const KEYS_REST_MS = 450;

class Page {
  constructor(stage, data, ui) {
    Object.assign(this, { stage, ui, unreported: {}, moving: false });
    this.build(data);
  }

  build(data) {
    const { ui } = this;
    Object.assign(this, { data, state: data.state });
    this.stage.replaceChildren();
    const layout = ui.html("div", { class: `layout step-${data.step}` }, this.stage);
    const area = (name, parent = layout) => ui.html("div", { class: name }, parent);

    this.showPrediction = predictionCard(ui, area("prediction"), this);
    const [picture, side] = [area("picture"), area("side")];
    this.floor = new Floor(picture, ui, data.floor, {
      move: (number, place) => {
        this.moving = true;
        this.change({ moved: { ...this.state.moved, [number]: place } });
      },
      drop: (byKeyboard) => (byKeyboard ? this.reportSoon() : this.report()),
      tap: (number) => this.step.tap?.(number),
    });
    const suggestion = ui.html("p", { class: "try" }, picture);
    write(ui, ui.html("span", {}, suggestion), `**Try it:** ${data.suggestion}`);
    this.putBack = ui.html("button", { type: "button" }, suggestion, "Put users back");
    this.putBack.addEventListener("click", () => this.act({ moved: {} }));

    this.sentence = ui.html("p", { class: "sentence", "aria-live": "polite" }, side);
    const places = { controls: area("controls", side), details: area("details", side), below: area("below") };
    this.step = STEPS[data.step - 1]({ ui, page: this, ...places });
    this.draw();
  }

  update(data) {
    if (data.step !== this.data.step) {
      this.report();
      const hadFocus = this.stage.matches(":focus-within");
      this.build(data);
      if (hadFocus) this.stage.querySelector(".prediction p").focus({ preventScroll: true });
      return;
    }
    Object.assign(this, { data, state: { ...data.state, ...this.unreported } });
    this.draw(true);
  }

  placeOf(number) {
    return this.state.moved[number] ?? this.data.places[number - 1];
  }

  channelOf(number, antennas) {
    const [angle, distance] = this.placeOf(number);
    return lineOfSight(antennas, angle, this.data.floor.reference / distance);
  }

  /** Every user of this step, with its channel to so many antennas. */
  users(antennas) {
    const numbers = this.data.places.map((_, at) => at + 1);
    return numbers.map((number) => ({ number, place: this.placeOf(number), channel: this.channelOf(number, antennas) }));
  }

  draw(smoothly = false) {
    const { beam, users, sentence } = this.step.draw(this.state);
    this.floor.show(beam, users, smoothly);
    set(this.sentence, "aria-busy", this.moving);
    write(this.ui, this.sentence, sentence);
    this.putBack.style.visibility = Object.keys(this.state.moved).length ? "" : "hidden";
    this.showPrediction();
  }

  /** Show a change at once. The server hears of it at the next report. */
  change(changes, smoothly = false) {
    Object.assign(this.unreported, changes);
    this.state = { ...this.state, ...changes };
    this.draw(smoothly);
  }

  act(changes) {
    this.change(changes, true);
    this.report();
  }

  reportSoon() {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.report(), KEYS_REST_MS);
  }

  report() {
    clearTimeout(this.timer);
    if (Object.keys(this.unreported).length) this.ui.emit({ step: this.data.step, changes: this.unreported });
    this.unreported = {};
    if (this.moving) {
      this.moving = false;
      this.draw();
    }
  }
}

/** A question to answer before trying. It locks nothing. An answer runs the experiment, and is then judged. */
function predictionCard(ui, card, page) {
  const { question, options, experiment, onward } = page.data.prediction;
  const text = ui.html("p", { "aria-live": "polite", tabindex: -1 }, card);
  const row = ui.html("div", {}, card);
  const button = (label, action, attributes = {}) => {
    const made = ui.html("button", { type: "button", ...attributes }, row, label);
    made.addEventListener("click", action);
    return made;
  };
  const guess = (number) => {
    page.act({ ...experiment, guess: number });
    text.focus({ preventScroll: true });
  };
  const answers = options.map((option, at) => button(option, () => guess(at + 1)));
  const goOn = () => {
    page.report();
    ui.emit({ step: page.data.step, onward: true });
  };
  const next = button(onward, goOn, { class: "primary" });

  return () => {
    const { guess } = page.state;
    for (const answer of answers) answer.toggleAttribute("hidden", Boolean(guess));
    next.toggleAttribute("hidden", !guess);
    if (!guess) return write(ui, text, `**Predict:** ${question}`);
    if (page.moving) return;
    const { right, why } = page.step.answer?.() ?? page.data.prediction;
    const verdict = guess === right ? "✓ Right." : `You said “${options[guess - 1]}”, but no.`;
    write(ui, text, `**${verdict}** ${why}`);
  };
}

function scene(stage, data, ui) {
  const page = new Page(stage, data, ui);
  return (newer) => page.update(newer);
}
