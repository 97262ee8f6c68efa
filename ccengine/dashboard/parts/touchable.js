// A picture that is its own control. Its scene(stage, data, ui), as in scene.js, builds the picture, shows each
// action at once, and reports it with ui.emit. It may return update(data), which then takes new data in place
// of a new build. Across a build, focus stays with the element that has the same data-focus.
// Data that comes while a finger is down, or that lags behind the scene's own actions, is held back.

class Touchable {
  constructor(parent) {
    this.root = makeHtml("div", { class: "touchable" }, parent);
    this.stage = makeHtml("div", { class: "stage", role: "group" }, this.root);
    this.stage.addEventListener("pointerdown", () => this.holdWhilePressed(), { capture: true });
    new ResizeObserver(() => this.catchUp()).observe(this.stage);
  }

  holdWhilePressed() {
    const released = new AbortController();
    for (const type of ["pointerup", "pointercancel", "blur"]) {
      const release = (event) => {
        if (type === "blur" && event.target !== window) return;
        released.abort();
        // A touch's click comes a moment after its release.
        setTimeout(() => this.pressed === released && ((this.pressed = null), this.catchUp()), 120);
      };
      addEventListener(type, release, { capture: true, signal: released.signal });
    }
    this.pressed = released;
  }

  update(settings) {
    this.settings = settings;
    this.stage.setAttribute("aria-label", settings.alt);
    this.catchUp();
  }

  catchUp() {
    const { settings, stage } = this;
    const waiting = Boolean(this.lastMessage) && settings.heard < this.lastMessage.number;
    this.root.dataset.waiting = waiting;
    if (this.pressed || waiting || !stage.clientWidth) return;
    const size = `${stage.clientWidth} ${pageRem()}`;
    // After an action the server's word counts, even where it has changed nothing.
    if (size === this.size && settings.scene === this.shown && !this.lastMessage) return;
    const data = JSON.parse(settings.scene);
    const resized = size !== this.size;
    Object.assign(this, { size, shown: settings.scene, lastMessage: null });
    if (this.updateScene && !resized) this.updateScene(data);
    else this.build(data);
  }

  build(data) {
    const { stage } = this;
    const focus = stage.getRootNode().activeElement?.dataset.focus;
    const emit = (value) => {
      this.lastMessage = post({ name: this.settings.name, value });
      this.root.dataset.waiting = true;
    };
    // An empty stage would let the page jump.
    stage.style.minHeight = `${stage.clientHeight}px`;
    stage.replaceChildren();
    this.updateScene = scene(stage, data, sceneTools(stage, this.settings.colours, emit));
    stage.style.minHeight = "";
    if (focus) stage.querySelector(`[data-focus="${CSS.escape(focus)}"]`)?.focus({ preventScroll: true });
  }
}

export default function ({ parentElement: parent, data }) {
  if (!parent.touchable?.root.isConnected) parent.touchable = new Touchable(parent);
  parent.touchable.update(data);
}
