// The transport for a scene that moves. Its scene(stage, data, ui), as in scene.js, builds the picture and
// returns draw(position), which shows any position from 0 to steps, fractions included, and may return a
// caption. It must not depend on earlier calls. The scene is built anew when its data or its width changes.
// Here ui also has redraw(), play(from) and seek(position). draw.restAt(position) may say where a pause is to end.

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
    this.position = 0;
    this.target = null;
    new ResizeObserver(() => this.width !== this.stage.clientWidth && this.build()).observe(this.stage);
  }

  update(component) {
    const before = this.settings;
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
      if (reducedMotion.matches) this.position = this.settings.steps;
      else this.play();
    }
    this.show();
  }

  build() {
    this.width = this.stage.clientWidth;
    if (!this.width) return;
    this.stage.replaceChildren();
    const emit = (value) => post({ name: this.settings.name, value });
    this.draw = scene(this.stage, this.data, {
      ...sceneTools(this.stage, this.settings.colours, emit),
      redraw: () => this.show(),
      seek: (position) => this.jump(Math.min(Math.max(position, 0), this.settings.steps)),
      play: (from) => (reducedMotion.matches ? this.jump(this.settings.steps) : this.play(from)),
    });
    this.show();
  }

  show() {
    const caption = this.draw?.(reducedMotion.matches ? Math.floor(this.position) : this.position) ?? "";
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
    this.move(this.settings.steps, true);
  }

  pause() {
    this.glide(this.draw?.restAt?.(this.position) ?? Math.round(this.position));
  }

  glide(position) {
    const target = Math.min(Math.max(position, 0), this.settings.steps);
    if (reducedMotion.matches) this.jump(target);
    else this.move(target, false);
  }

  jump(position) {
    this.halt();
    this.position = position;
    this.show();
    const { name, cue } = this.settings;
    post({ name: `${name}-rested`, value: { position, cue }, quiet: true });
  }

  secondsPerStep() {
    const { seconds } = this.settings;
    const now = Array.isArray(seconds) ? seconds[Math.min(Math.floor(this.position), seconds.length - 1)] : seconds;
    return this.playing ? now : Math.min(now, 0.6);
  }

  move(target, playing) {
    this.halt();
    this.playing = playing;
    this.target = playing ? null : target;
    let last = null;
    const frame = (now) => {
      if (!this.root.isConnected) return;
      // A tab that was hidden goes on from where it was.
      const stride = Math.min(now - (last ?? now), 250) / 1000 / this.secondsPerStep();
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
    this.playing = false;
    this.target = null;
  }
}

export default function (component) {
  const parent = component.parentElement;
  if (!parent.player?.root.isConnected) parent.player = new Player(parent);
  parent.player.update(component);
}
