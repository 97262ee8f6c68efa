// A phone as a user. Before a delivery it shows its cache and offers the pictures; during one, its own picture.

const ROW_NAMES = ["top", "middle", "bottom"];

class Phone {
  constructor(stage, data, ui) {
    Object.assign(this, { data, ui });
    const root = (this.root = ui.html("div", { class: data.framed ? "phone framed" : "phone" }, stage));
    setColours(root, ui);
    this.badge = ui.html("p", { class: "badge" }, root);
    this.notice = ui.html("p", { class: "notice", role: "status" }, root);
    this.buildChooser((this.chooser = ui.html("div", { class: "part" }, root)));
    this.buildReceiver((this.receiver = ui.html("div", { class: "part" }, root)));
    room.watch(root, () => this.draw());
  }

  buildChooser(parent) {
    const { ui, data } = this;
    this.aboutCache = ui.html("p", {}, parent);
    const grid = ui.html("div", { class: "library", role: "group", "aria-label": "The picture that you want" }, parent);
    this.choices = data.library.map(({ name, image }, place) => {
      const choice = ui.html("button", { type: "button", "aria-label": name, "data-focus": name }, grid);
      for (const layer of ["missing", "held"]) ui.html("img", { class: layer, src: image, alt: "" }, choice);
      drawMark(ui, choice, "wanted");
      choice.onclick = () => this.choose(place + 1);
      return choice;
    });
    this.aboutChoice = ui.html("p", { role: "status" }, parent);
  }

  buildReceiver(parent) {
    const { ui } = this;
    const top = ui.html("div", { class: "top" }, parent);
    this.picturePlace = ui.html("div", { class: "own" }, top);
    const beside = ui.html("div", { class: "beside" }, top);
    this.state = ui.html("p", { class: "state", role: "status" }, beside);
    this.aboutState = ui.html("p", { class: "note" }, beside);
    this.progress = new Progress(ui, parent);
    this.result = ui.html("p", { class: "result" }, parent);
    this.decoding = ui.html("div", { class: "decoding" }, parent);
  }

  async choose(picture) {
    const choosing = (this.choosing = { picture });
    this.draw();
    const { refused } = await room.act("network", "choose", picture);
    if (this.choosing === choosing) Object.assign(this, { choosing: null, refusal: refused });
    this.draw();
  }

  draw() {
    const { ui } = this;
    const { everyone, mine } = room.topic("network");
    this.root.hidden = !mine;
    if (!mine) return;
    this.root.style.setProperty("--profile", ui.profileColour(mine.profile));
    say(ui, this.badge, `${this.data.framed ? "Your phone is" : "You are"} **user ${mine.label}**, in **profile ${mine.profile}**`);
    const receiving = Boolean(mine.reception && everyone.delivery);
    if (!everyone.delivery && !everyone.preparing) this.refusal = "";
    const late = "This delivery was planned before you came, so it has nothing for you. Watch the projector: you are in the next one.";
    say(ui, this.notice, mine.late ? late : this.refusal || "");
    this.chooser.hidden = receiving;
    this.receiver.hidden = !receiving;
    if (receiving) this.drawReceiver(mine, everyone.delivery);
    else this.drawChooser(mine, everyone.preparing && !mine.late);
  }

  drawChooser(mine, starting) {
    const { ui, data } = this;
    const row = data.cachedRows[mine.profile - 1];
    const picture = this.choosing?.picture ?? mine.picture;
    this.chooser.style.setProperty("--row", row);
    const stored = `Like everyone of your colour, you have stored the **${ROW_NAMES[row]} third** of every picture. That is your **cache**.`;
    say(ui, this.aboutCache, `${stored} Tap the picture that you want.`);
    this.choices.forEach((choice, place) => choice.setAttribute("aria-pressed", place + 1 === picture));
    const then = starting ? "The delivery is about to start." : "The base station will send you the rest of it.";
    say(ui, this.aboutChoice, `You want the **${data.library[picture - 1].name}**. ${then}`);
  }

  drawReceiver({ reception, picture }, delivery) {
    const { ui, data } = this;
    const { turn, subpackets, cached } = reception;
    const now = delivery.sent[delivery.lane];
    const over = now === delivery.lengths[delivery.lane];
    const served = turn?.number === now && !over;

    if (this.mosaic?.cells.length !== subpackets.length) {
      this.picturePlace.replaceChildren();
      this.mosaic = new Mosaic(ui, this.picturePlace, subpackets.length);
    }
    this.mosaic.fill(subpackets, served ? turn.streams.find((stream) => stream.role === "wanted").subpacket : -1);
    this.mosaic.cells.forEach((cell, place) => cell.classList.toggle("from-cache", cached[place]));

    const [state, about] = this.describe(reception, data.library[picture - 1].name, now, served);
    this.root.dataset.served = served;
    say(ui, this.state, state);
    say(ui, this.aboutState, about);
    this.progress.draw(delivery);
    say(ui, this.result, over || !now ? delivery.sentence : "");

    // The last turn stays, since a delivery that plays is too quick to read.
    const shown = JSON.stringify([turn, served]);
    this.decoding.hidden = !turn;
    if (!turn || shown === this.decodingShown) return;
    this.decodingShown = shown;
    this.decoding.replaceChildren();
    const carried = turn.streams.length > 1 ? `subpackets for ${turn.streams.length} users` : "a subpacket for you alone";
    const heading = served ? `**Transmission ${turn.number}** carries ${carried}.` : `**Your last turn** carried ${carried}.`;
    say(ui, ui.html("p", { class: "note" }, this.decoding), heading);
    drawDecoding(ui, this.decoding, reception, data.library);
  }

  // The phone's state in a word or two, and what that means.
  describe({ subpackets, cached, next, intact }, name, now, served) {
    const [all, held, stored] = [subpackets, subpackets.filter(Boolean), cached.filter(Boolean)].map((list) => list.length);
    const received = held > stored ? `, and ${held - stored} came by radio` : "";
    const have = `Your ${name} is cut into ${all} **subpackets**. Your cache ■ held ${stored}${received}.`;
    if (served) return ["★ Served now", have];
    if (next === null) return ["✓ Complete", intact ? `You have decoded your ${name}, and every byte is right.` : `Some bytes of your ${name} came out wrong.`];
    const turn = next - now === 1 ? "You are next." : `Your turn is in ${next - now} transmissions.`;
    return [now ? "Others' turn" : "Ready", `${have} ${turn}`];
  }
}

function scene(stage, data, ui) {
  new Phone(stage, data, ui);
}
