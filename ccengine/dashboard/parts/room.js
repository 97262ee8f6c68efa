// This tab's connection to the class; serve/wire.py is the other end. All its scripts share the one `room`.
//   room.watch(owner, draw)           calls draw() now and after every change, while the element `owner` is on the page
//   room.topic(name)                  { everyone, mine, teacher }: what that activity has pushed to this browser
//   room.act(topic, action, value)    a member's action. It is carried out exactly once and in order, also after
//   room.teach(topic, action, value)  a time offline. Both give a promise of { result } or { refused }
//   room.online, room.teaches, room.demo, room.full, room.restarted

class RoomConnection {
  static SILENT_MS = 25000;
  static REPLY_MS = 6000;
  static SAME_LESSON_MS = 3 * 3600 * 1000;

  online = false;
  full = null;
  restarted = null;
  parts = {};
  watchers = new Map();
  unanswered = new Map();
  following = false;
  tab = Math.random().toString(36).slice(2);
  sent = 0;
  failures = 0;

  constructor() {
    // Every page is one step below the root, and the first address is the surest: Streamlit rewrites later ones.
    this.root = new URL(".", performance.getEntriesByType("navigation")[0]?.name ?? location.href).href;
    this.memoryKey = `ccengine class ${this.root}`;
    addEventListener("offline", () => this.drop());
    addEventListener("online", () => this.online || this.connect());
    // After sleep a socket may look open and be dead.
    document.addEventListener("visibilitychange", () => document.hidden || this.connect());
    addEventListener("storage", ({ key }) => key === this.memoryKey && this.noticeNewTeacher());
    this.connect();
  }

  topic(name) {
    const part = (whose) => this.parts[`${name}.${whose}`] ?? null;
    return { everyone: part("everyone"), mine: part("mine"), teacher: part("teacher") };
  }

  watch(owner, draw) {
    this.watchers.set(owner, draw);
    draw();
  }

  act(topic, action, value = null, teach = false) {
    const message = { id: `${this.tab}-${++this.sent}`, topic, action, value, teach };
    return new Promise((resolve) => {
      this.unanswered.set(message.id, { message, resolve });
      this.send(message);
      if (this.online) this.expectWithin(RoomConnection.REPLY_MS);
    });
  }

  teach(topic, action, value = null) {
    return this.act(topic, action, value, true);
  }

  follow(following) {
    if (following !== this.following) this.send({ following });
    this.following = following;
  }

  connect() {
    this.close();
    const socket = (this.socket = new WebSocket(`${this.root.replace(/^http/, "ws")}class/live`));
    socket.onmessage = ({ data }) => this.hear(JSON.parse(data));
    socket.onclose = () => this.drop();
    this.expectWithin(RoomConnection.SILENT_MS);
  }

  close() {
    this.greeted = false;
    if (!this.socket) return;
    this.socket.onmessage = this.socket.onclose = null;
    this.socket.close();
  }

  drop() {
    this.close();
    this.online = false;
    clearTimeout(this.timer);
    // At random, so that a class does not come back all at once.
    const pause = Math.min(250 * 2 ** this.failures++, 3000) * (0.5 + Math.random());
    this.timer = setTimeout(() => this.connect(), pause);
    this.tellWatchers();
  }

  expectWithin(milliseconds) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.drop(), milliseconds);
  }

  send(message) {
    if (this.greeted) this.socket.send(JSON.stringify(message));
  }

  hear({ hello, full, changes, reply }) {
    if (hello) this.greet(hello);
    else if (full) this.full = full;
    else if (!changes) this.send({});
    Object.assign(this.parts, changes);
    this.unanswered.get(reply?.id)?.resolve(reply);
    this.unanswered.delete(reply?.id);
    this.expectWithin(this.unanswered.size ? RoomConnection.REPLY_MS : RoomConnection.SILENT_MS);
    if (changes) this.tellWatchers();
  }

  greet({ room: name, teaches, demo }) {
    const before = this.name ? { name: this.name, teaches: this.teaches } : this.recall();
    if (before && before.name !== name) {
      if (!demo) this.restarted = { taught: before.teaches && !teaches };
      for (const { resolve } of this.unanswered.values()) resolve({ refused: "The server was restarted." });
      this.unanswered.clear();
    }
    Object.assign(this, { name, teaches, demo, online: true, greeted: true, full: null, failures: 0, parts: {} });
    this.remember();
    if (this.following) this.send({ following: true });
    for (const { message } of this.unanswered.values()) this.send(message);
  }

  // The Teach link was opened in another tab. This one's connections still carry the old cookies.
  noticeNewTeacher() {
    const known = this.recall();
    if (known?.teaches && known.name === this.name && !this.teaches) location.reload();
  }

  // A browser may forbid storage. Then a restart is noticed only by tabs that stayed open.
  recall() {
    try {
      const known = JSON.parse(localStorage.getItem(this.memoryKey));
      return known && Date.now() - known.at < RoomConnection.SAME_LESSON_MS ? known : null;
    } catch {
      return null;
    }
  }

  remember() {
    try {
      localStorage.setItem(this.memoryKey, JSON.stringify({ name: this.name, teaches: this.teaches, at: Date.now() }));
    } catch {}
  }

  tellWatchers() {
    for (const [owner, draw] of this.watchers) {
      if (owner.isConnected) draw();
      else this.watchers.delete(owner);
    }
  }
}

const room = (window.ccRoom ??= new RoomConnection());
