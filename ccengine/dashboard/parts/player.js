// The transport for a scene. A scene is a script, joined to this one, that defines
//
//   function scene(stage, data, ui) { ...build the picture in stage...; return draw; }
//
// draw(position) shows any position from 0 to steps, fractions included, and may return a caption.
// It must not depend on earlier calls. The scene is built anew when its data or its width changes.
//   ui.width, ui.rem      the stage's width and the page's type size, in pixels
//   ui.svg, ui.html       (tag, attributes, parent, text) => element
//   ui.colours            the colour code; ui.profileColour(profile)
//   ui.ease(x)            0 to 1, smoothly, and clamped outside
//   ui.emit(value)        calls the page's on_event
//   ui.redraw(), ui.play(from)
// Use currentColor and var(--st-secondary-background-color), so that light and dark both work.

const REST_BEFORE_REPORT_MS = 350;

function elementMaker(create) {
  return (tag, attributes = {}, parent = null, text = null) => {
    const element = create(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    if (text !== null) element.textContent = text;
    parent?.append(element);
    return element;
  };
}
const makeHtml = elementMaker((tag) => document.createElement(tag));
const makeSvg = elementMaker((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));

class Player {
  constructor(parent) {
    this.root = makeHtml("div", { class: "player" }, parent);
    this.stage = makeHtml("div", { class: "stage", role: "group" }, this.root);
    const bar = makeHtml("div", { class: "transport" }, this.root);
    const button = (name, text, action) => {
      const made = makeHtml("button", { type: "button", "aria-label": name, title: name }, bar, text);
      made.addEventListener("click", action);
      return made;
    };
    this.toggle = button("Play", "Play", () => (this.playing ? this.pause() : this.play()));
    this.toggle.className = "toggle";
    button("Reset", "↺", () => this.jump(0));
    button("Step back", "‹", () => this.glide(Math.ceil(this.target ?? this.position) - 1));
    button("Step forward", "›", () => this.glide(Math.floor(this.target ?? this.position) + 1));
    this.scrubber = makeHtml("input", { type: "range", min: 0, step: 1, "aria-label": "Position" }, bar);
    this.scrubber.addEventListener("input", () => this.jump(Number(this.scrubber.value)));
    this.caption = makeHtml("p", { class: "caption" }, this.root);
    this.calm = matchMedia("(prefers-reduced-motion: reduce)");
    this.position = 0;
    this.target = null;
    new ResizeObserver(() => this.width !== this.stage.clientWidth && this.build()).observe(this.stage);
  }

  update(component) {
    const before = this.settings;
    this.component = component;
    this.settings = component.data;
    this.stage.setAttribute("aria-label", this.settings.alt);
    this.scrubber.max = this.settings.steps;
    const cued = before?.cue !== this.settings.cue;
    if (cued) {
      this.halt();
      this.position = this.settings.start;
    }
    if (before?.content !== this.settings.content) {
      this.data = JSON.parse(this.settings.scene);
      this.build();
    }
    if (cued && this.settings.play) {
      if (this.calm.matches) this.position = this.settings.steps;
      else this.play();
    }
    this.show();
  }

  build() {
    this.width = this.stage.clientWidth;
    if (!this.width) return;
    const { colours } = this.settings;
    this.stage.replaceChildren();
    this.draw = scene(this.stage, this.data, {
      width: this.width,
      rem: parseFloat(getComputedStyle(document.documentElement).fontSize),
      svg: makeSvg,
      html: makeHtml,
      colours,
      profileColour: (profile) => colours.profiles[(profile - 1) % colours.profiles.length],
      ease: (x) => (x <= 0 ? 0 : x >= 1 ? 1 : x * x * (3 - 2 * x)),
      emit: (value) => this.component.setTriggerValue("event", value),
      redraw: () => this.show(),
      play: (from) => (this.calm.matches ? this.jump(this.settings.steps) : this.play(from)),
    });
    this.show();
  }

  show() {
    const caption = this.draw?.(this.calm.matches ? Math.floor(this.position) : this.position) ?? "";
    // A screen reader cannot keep up with a playing scene.
    this.caption.setAttribute("aria-live", this.playing ? "off" : "polite");
    if (this.caption.textContent !== caption) this.caption.textContent = caption;
    this.scrubber.value = Math.round(this.position);
    const name = this.playing ? "Pause" : this.position >= this.settings.steps ? "Replay" : "Play";
    if (this.toggle.textContent !== name) {
      this.toggle.textContent = this.toggle.title = name;
      this.toggle.setAttribute("aria-label", name);
    }
    Object.assign(this.root.dataset, {
      position: Math.floor(this.position),
      steps: this.settings.steps,
      playing: Boolean(this.playing),
    });
  }

  play(from = this.position >= this.settings.steps ? 0 : this.position) {
    this.position = from;
    this.move(this.settings.steps, this.settings.seconds, true);
  }

  pause() {
    this.glide(Math.round(this.position));
  }

  glide(position) {
    const target = Math.min(Math.max(position, 0), this.settings.steps);
    if (this.calm.matches) this.jump(target);
    else this.move(target, Math.min(this.settings.seconds, 0.6), false);
  }

  jump(position) {
    this.halt();
    this.position = position;
    this.show();
    this.reportSoon();
  }

  reportSoon() {
    this.timer = setTimeout(() => {
      if (!this.root.isConnected) return;
      // A report would cut short a run that is under way, and lose the click that began it.
      if (document.querySelector('[data-test-script-state="rerunRequested"], [data-test-script-state="running"]')) {
        this.reportSoon();
      } else this.component.setStateValue("position", this.position);
    }, REST_BEFORE_REPORT_MS);
  }

  move(target, secondsPerStep, playing) {
    this.halt();
    this.playing = playing;
    this.target = playing ? null : target;
    let last = null;
    const frame = (now) => {
      if (!this.root.isConnected) return;
      // A tab that was hidden goes on from where it was.
      const stride = Math.min(now - (last ?? now), 250) / 1000 / secondsPerStep;
      last = now;
      if (Math.abs(target - this.position) <= stride) return this.jump(target);
      this.position += Math.sign(target - this.position) * stride;
      this.show();
      this.frame = requestAnimationFrame(frame);
    };
    this.frame = requestAnimationFrame(frame);
    this.show();
  }

  halt() {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.timer);
    this.playing = false;
    this.target = null;
  }
}

export default function (component) {
  const parent = component.parentElement;
  if (!parent.player?.root.isConnected) parent.player = new Player(parent);
  parent.player.update(component);
}
