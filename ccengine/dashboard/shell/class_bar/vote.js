// A vote, as a phone answers it and as the projector shows it. serve/voting.py holds the rules.

class VoteCard {
  constructor(root) {
    this.root = root;
  }

  draw() {
    const { everyone: vote, mine, teacher } = room.topic("voting");
    this.root.hidden = !vote;
    // The page below may be this very exercise, with a button that checks it.
    this.coversPage = Boolean(vote?.question.picture) && !vote.answer;
    if (!vote) return void (this.built = null);
    this.vote = vote;
    const round = `${room.name} ${vote.number} ${vote.round} ${Boolean(mine)} ${Boolean(teacher)}`;
    if (round !== this.built) this.build(vote, mine, teacher);
    this.built = round;

    if (mine) this.drawOwnVote(vote, mine);
    if (teacher) this.drawControls(vote, teacher);
    if (!vote.open && vote.revealed === vote.round) this.peeked = null;
    const listed = teacher && !mine ? vote.question.choices.map((label) => [label, [], []]) : [];
    this.drawBars(this.peeked ?? vote.tally ?? listed, vote);
    this.picture.hidden = Boolean(teacher) && vote.revealed === vote.round;
    for (const chip of this.chips) chip.disabled = !mine || !vote.open;
    say(this.answer, vote.answer ?? "");
  }

  build(vote, mine, teacher) {
    const { root } = this;
    const { question } = vote;
    Object.assign(this, { sending: null, refusal: "", peeked: null, barsDrawn: null, choices: [] });
    root.replaceChildren();
    root.classList.toggle("cc-board", Boolean(teacher));
    const asking = make("div", "cc-vote-asking", root);
    make("p", "cc-vote-setting", asking, `${vote.round > 1 ? "Second round" : "Vote"} · ${question.setting}`);
    make("p", "cc-vote-question", asking, question.text);
    this.picture = make("div", "cc-vote-picture", asking);
    this.picture.innerHTML = question.picture; // The engine's, and none of it a user's.
    const chips = new Map([...this.picture.querySelectorAll("[data-entry]")].map((chip) => [chip, chip.dataset.entry]));
    // Or the Practise page would take them for its own.
    for (const chip of chips.keys()) chip.removeAttribute("data-entry");
    this.chips = [...chips.keys()];
    if (mine) {
      this.form = make("fieldset", "cc-vote-form", asking);
      this.form.setAttribute("aria-label", "Your vote");
      if (question.choices.length) this.buildChoices(question);
      else if (question.picker) this.buildPicker(question.picker);
      else this.buildField(question, chips);
      this.own = make("p", "cc-vote-own", asking);
      this.own.role = "status";
    }
    this.answer = make("p", "cc-vote-answer", asking);
    this.bars = make("div", "cc-vote-bars", root);
    if (teacher) this.buildControls(make("div", "cc-class-row", asking));
    const typing = document.activeElement?.matches("input, textarea");
    if (!typing) root.scrollIntoView({ block: "nearest" });
  }

  buildChoices({ choices }) {
    this.choices = choices.map((label) => button(this.form, label, () => this.cast(label)));
  }

  buildField({ form: hint, only_one: onlyOne }, chips) {
    const form = make("form", "cc-class-row", this.form);
    const field = Object.assign(make("input", "", form), { type: "text", maxLength: 400, autocomplete: "off" });
    field.setAttribute("aria-label", "Your answer to the vote");
    make("button", "cc-primary", form, "Vote");
    make("p", "cc-vote-setting", this.form, chips.size ? `Tap the picture, or type. ${hint}` : hint);
    field.oninput = () => chips.forEach((entry, chip) => chip.setAttribute("aria-pressed", holdsEntry(field.value, entry)));
    for (const [chip, entry] of chips) {
      chip.onclick = () => {
        field.value = withEntryToggled(field.value, entry, onlyOne);
        field.oninput();
      };
    }
    form.onsubmit = (event) => (event.preventDefault(), this.cast(field.value));
  }

  // For each profile, how many of its users are served, and with which subpacket.
  buildPicker({ profiles, subpackets }) {
    const list = (row, name, labels) => {
      const select = make("select", "", row);
      select.setAttribute("aria-label", name);
      labels.forEach((label) => make("option", "", select, label));
      return select;
    };
    const rows = profiles.map(([profile, users]) => {
      const row = make("div", "cc-class-row", this.form);
      const colours = this.colours.profiles;
      make("span", "cc-chip", row, `\u00a0Profile ${profile}\u00a0`).style.setProperty("--profile", colours[(profile - 1) % colours.length]);
      const howMany = ["no user", ...users.map((_, before) => counted(before + 1, "user", "users"))];
      const served = list(row, `Users of profile ${profile} to serve`, howMany);
      make("span", "", row, "from");
      const subpacket = list(row, `The subpacket for profile ${profile}`, subpackets);
      return () => (served.selectedIndex ? `${users.slice(0, served.selectedIndex).join(", ")}: ${subpacket.value}` : "");
    });
    button(this.form, "Vote", () => this.cast(rows.map((read) => read()).filter(Boolean).join("; ") || ";"), "cc-primary");
  }

  buildControls(row) {
    const teach = (action) => () => room.teach("voting", action, this.thisRound());
    this.count = make("span", "cc-vote-count", row);
    this.controls = {
      reveal: button(row, "Reveal", teach("reveal")),
      close: button(row, "Close voting", teach("close")),
      again: button(row, "Vote again", teach("again")),
      // Through the page, which then moves its slider.
      answer: button(row, "Show the answer", () => toPage("answer", this.thisRound())),
      peek: button(row, "", () => this.peek()),
      finish: button(row, "Finish", teach("finish")),
    };
    this.controls.peek.title = "Shows the hidden results on this screen only";
    this.controls.download = Object.assign(make("a", "", row, "CSV"), { href: `${room.root}class/votes.csv`, download: "votes.csv" });
  }

  thisRound() {
    return { number: this.vote.number, round: this.vote.round };
  }

  async cast(answer) {
    const sending = (this.sending = { answer });
    this.refusal = "";
    this.draw();
    const { refused } = await room.act("voting", "vote", { ...this.thisRound(), answer });
    if (this.sending !== sending) return;
    Object.assign(this, { sending: null, refusal: refused ?? "" });
    this.draw();
  }

  async peek() {
    this.peeked = this.peeked ? null : (await room.teach("voting", "peek", this.thisRound())).result;
    this.draw();
  }

  drawOwnVote(vote, { answers, mark }) {
    const counts = answers.at(-1);
    this.form.hidden = !vote.open;
    for (const choice of this.choices) choice.setAttribute("aria-pressed", choice.textContent === (this.sending?.answer ?? counts));
    let words = counts ? `Your vote is in: ${counts}.` : "";
    if (this.sending) words = room.online ? "Sending…" : "Not sent yet. It will be as soon as you are back online.";
    else if (mark) words = `You said: ${answers.findLast(Boolean)}. ${mark.right ? "✓ Right." : "✗ Not quite."} ${mark.feedback}`;
    else if (this.refusal) words = `${this.refusal}${counts ? ` Your vote stays: ${counts}.` : ""}`;
    else if (!vote.open) words = `Voting has closed. ${words || "You did not vote."}`;
    else if (counts) words += " You can change it until voting closes.";
    else if (answers[0]) words = `In the first round you said: ${answers[0]}. Discuss, then vote again.`;
    say(this.own, words.trim());
  }

  drawControls(vote, { voted }) {
    const hidden = vote.revealed < vote.round;
    const answered = Boolean(vote.answer);
    const again = !vote.open && !answered && vote.round === 1;
    const shown = { reveal: hidden, close: vote.open, again, answer: !hidden && !answered, peek: hidden, finish: true, download: !hidden };
    const next = ["reveal", "again", "answer", "finish"].find((name) => shown[name]);
    say(this.controls.peek, this.peeked ? "Hide" : "Peek");
    const focused = this.root.contains(document.activeElement) && document.activeElement;
    for (const [name, control] of Object.entries(this.controls)) {
      control.hidden = !shown[name];
      control.classList.toggle("cc-primary", name === next);
    }
    if (focused?.hidden) this.controls[next].focus({ preventScroll: true });
    const present = Math.max(voted, room.topic("leading").teacher?.present ?? 0);
    say(this.count, `${voted} of ${present} voted${vote.open ? "" : ", closed"}`);
  }

  // A row is a label, its votes in each round, and once the answer is out, how many of those are right.
  drawBars(rows, { rightChoice }) {
    const signature = JSON.stringify([rows, rightChoice]);
    if (signature === this.barsDrawn) return;
    this.barsDrawn = signature;
    this.bars.replaceChildren();
    if (!rows.length) return;
    const totals = rows[0][1].map((_, round) => rows.reduce((sum, [, votes]) => sum + votes[round], 0));
    const table = make("table", "", this.bars);
    table.setAttribute("aria-label", totals.length ? "Results" : "Choices");
    table.dataset.rounds = totals.length;
    if (totals.length > 1) {
      const head = table.createTHead().insertRow();
      ["Answer", "Round 1", "Round 2"].forEach((name) => (make("th", "", head, name).scope = "col"));
    }
    const body = table.createTBody();
    for (const [label, votes, right] of rows) {
      const row = body.insertRow();
      const anyRight = right.some(Boolean);
      const isRight = label === rightChoice || (anyRight && right.every((count, round) => count === votes[round]));
      make("th", isRight ? "cc-right" : "", row, isRight ? `✓ ${label}` : label).scope = "row";
      votes.forEach((count, round) => {
        const cell = make("div", "", row.insertCell());
        const share = count / (totals[round] || 1);
        const bar = make("i", "", make("span", "cc-vote-track", cell));
        bar.style.width = `${100 * share}%`;
        bar.style.background = isRight ? this.colours.uniform : right.length ? this.colours.noCc : this.colours.coded;
        make("b", "", cell, anyRight && !isRight ? `${count} (${right[round]} ✓)` : `${count}`);
      });
    }
  }
}
