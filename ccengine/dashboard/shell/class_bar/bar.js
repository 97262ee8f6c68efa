// The strip above every page in a class: the teacher's controls, or where a phone stands.

function make(tag, className, parent, text) {
  const element = Object.assign(document.createElement(tag), { className });
  if (text !== undefined) element.textContent = text;
  parent?.append(element);
  return element;
}

function button(parent, label, press, className = "") {
  return Object.assign(make("button", className, parent, label), { type: "button", onclick: press });
}

// Rewriting a live region, even with the same words, makes a screen reader repeat it.
function say(element, text) {
  if (element.said !== text) element.textContent = element.said = text;
  element.hidden = !text;
}

const toPage = (name, value = null) => dispatchEvent(new CustomEvent("cc-post", { detail: { name: `class-${name}`, value } }));
const counted = (count, one, many) => `${count} ${count === 1 ? one : many}`;

class ClassBar {
  drafts = new Drafts();
  root = make("section", "cc-class");
  // The last move that was asked for, and one that was held back for an answer's sake.
  asked = null;
  held = null;

  constructor() {
    this.root.setAttribute("aria-label", "The live class");
    const row = make("div", "cc-class-row", this.root);
    this.status = make("span", "cc-class-status", row);
    this.status.role = "status";
    this.buttons = {
      pause: button(row, "", () => room.teach("leading", "pause", !room.topic("leading").teacher.paused)),
      ask: button(row, "", () => toPage("ask", this.data.offers[0][0]), "cc-primary"),
      more: this.buildMenu(row),
      end: button(row, "End the demo", () => toPage("end")),
      wander: button(row, "Explore", () => toPage("wander")),
      back: button(row, "Back to the class", () => toPage("return"), "cc-primary"),
      catchUp: button(row, "Catch up", () => this.catchUp(), "cc-primary"),
    };
    // One button takes another's place, so a double click would press both.
    const isTeachers = (event) => room.teaches && event.target.matches(".cc-vote .cc-class-row > button");
    this.root.addEventListener("click", (event) => event.detail > 1 && isTeachers(event) && event.stopPropagation(), true);
    this.notice = make("p", "cc-class-notice", this.root);
    this.notice.role = "status";
    this.noticeText = make("span", "", this.notice);
    button(this.notice, "OK", () => ((room.restarted = null), this.draw()));
    this.vote = new VoteCard(make("div", "cc-vote", this.root));
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden && room.teaches && this.root.isConnected) toPage("lead");
    });
  }

  buildMenu(row) {
    const menu = make("details", "cc-class-menu", row);
    make("summary", "", menu, "More questions");
    this.menuItems = make("div", "", menu);
    const close = () => (menu.open = false);
    addEventListener("click", ({ target }) => (menu.contains(target) && !this.menuItems.contains(target)) || close());
    menu.addEventListener("keydown", ({ key }) => key === "Escape" && (close(), menu.firstChild.focus()));
    return menu;
  }

  update(parent, data) {
    if (this.root.parentNode !== parent) parent.append(this.root);
    if (JSON.stringify(data.offers) !== JSON.stringify(this.data?.offers)) this.fillMenu(data.offers ?? []);
    this.data = data;
    this.vote.colours = data.colours;
    room.watch(this.root, () => this.draw());
  }

  fillMenu([first, ...others]) {
    this.buttons.ask.textContent = first ? `Ask: ${first[1]}` : "";
    this.menuItems.replaceChildren();
    for (const [name, label] of others) button(this.menuItems, label, () => toPage("ask", name));
    this.download = Object.assign(make("a", "", this.menuItems, "Download the tallies so far (CSV)"), {
      href: `${room.root}class/votes.csv`,
      download: "votes.csv",
    });
  }

  draw() {
    const [words, ...shown] = this.data.offers ? this.forTeacher() : this.forPhone();
    const away = room.name && !room.online ? "No connection. Trying again…" : "";
    say(this.status, room.full ?? (away || (room.online ? words : "Joining the class…")));
    for (const [name, element] of Object.entries(this.buttons)) {
      element.hidden = !shown.includes(name) || Boolean(room.full);
    }
    this.root.dataset.online = room.online;
    this.drawNotice();
    this.vote.draw();
    const covered = this.data.move !== null && this.vote.coversPage && !this.drafts.any;
    this.root.classList.toggle("cc-covers-page", covered);
  }

  forTeacher() {
    const { present = 0, following = 0, paused = false } = room.topic("leading").teacher ?? {};
    this.download.hidden = !room.topic("voting").teacher?.asked;
    // A slip of the finger must not replace a vote that is going on.
    const vote = room.topic("voting").everyone;
    this.buttons.ask.disabled = Boolean(vote && !vote.answer);
    if (room.demo) return ["Demo: you teach, and you vote", "ask", "more", "end"];
    say(this.buttons.pause, paused ? "Lead again" : "Pause leading");
    const count = `${following} of ${counted(present, "phone", "phones")} ${following === 1 ? "follows" : "follow"}`;
    return [paused ? `Paused: ${counted(present, "phone waits", "phones wait")}` : count, "pause", "ask", "more"];
  }

  forPhone() {
    const onClassPage = this.data.move !== null;
    if (onClassPage) this.keepUp();
    // The page was drawn while the class was full, and now there is room.
    else if (this.data.page === "class" && room.online && this.asked !== "a place") toPage("follow", (this.asked = "a place"));
    room.follow(onClassPage && this.held === null);
    if (!onClassPage) return ["You are on your own", "back"];
    if (this.held !== null) return ["The teacher has moved on. Your answer is kept.", "catchUp"];
    return this.data.page === "class" ? ["You follow the teacher"] : ["You follow the teacher", "wander"];
  }

  keepUp() {
    const moves = room.topic("leading").everyone?.moves;
    const move = `${room.name} ${moves}`;
    if (moves === undefined || moves === this.data.move) this.held = null;
    else if (move === this.asked || document.hidden) return;
    else if (this.drafts.any) this.held = move;
    // Once the answer is sent, its mark stays to be read until a tap or the teacher's next move.
    else if (move !== this.held) this.catchUp();
  }

  catchUp() {
    this.drafts.begun.clear();
    this.held = null;
    this.asked = `${room.name} ${room.topic("leading").everyone?.moves}`;
    toPage("follow");
    this.draw();
  }

  drawNotice() {
    const { restarted } = room;
    this.notice.hidden = !restarted || room.teaches;
    const words = restarted?.taught
      ? "The server was restarted. To teach again, open the new Teach link that it has printed."
      : "The server was restarted, and you have rejoined the class. Earlier votes are gone.";
    say(this.noticeText, restarted ? words : "");
  }
}

// One bar outlives every page of a tab, and with it any answer that is half typed.
export default function ({ parentElement, data }) {
  (window.ccClassBar ??= new ClassBar()).update(parentElement, data);
}
