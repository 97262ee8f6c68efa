// Every user's picture on the projector, by profile, as its receiver has rebuilt it so far.

class Wall {
  constructor(ui, parent, { users, lanes, images }) {
    Object.assign(this, { lanes, images });
    this.root = ui.html("div", { class: "wall" }, parent);
    const profiles = [...new Set(users.map((user) => user.profile))];
    const largest = Math.max(...profiles.map((profile) => users.filter((user) => user.profile === profile).length));
    const size = Wall.pictureSize(largest, ui.width / profiles.length - ui.rem, 12.5 * ui.rem);
    this.root.style.setProperty("--size", `${size}px`);
    this.root.classList.toggle("small", size < 3.2 * ui.rem);
    this.root.classList.toggle("tiny", size < 2.4 * ui.rem);

    const shelves = new Map(profiles.map((profile) => [profile, this.buildShelf(ui, profile)]));
    this.cards = users.map((user, place) => {
      const root = ui.html("div", { class: user.simulated ? "card simulated" : "card" }, shelves.get(user.profile));
      const mosaic = new Mosaic(ui, root, lanes.coded[place].arrivals.length);
      drawChip(ui, root, user);
      drawMark(ui, root, "wanted");
      ui.html("span", { class: "gone-name" }, root, "left");
      root.title = `${user.simulated ? "Simulated user" : "User"} ${user.label}`;
      return { root, mosaic, label: user.label };
    });
  }

  // The largest picture, in pixels, with which a profile's users fit on its shelf.
  static pictureSize(users, width, height) {
    const [gap, smallest] = [8, 30];
    for (let size = Math.floor(height) - gap; size > smallest; size -= 1) {
      const rows = Math.ceil(users / Math.floor(width / (size + gap)));
      if (rows * (size + gap) <= height) return size;
    }
    return smallest;
  }

  buildShelf(ui, profile) {
    const shelf = ui.html("div", { class: "shelf", style: `--profile:${ui.profileColour(profile)}` }, this.root);
    ui.html("b", {}, shelf, `Profile ${profile}`);
    return ui.html("div", {}, shelf);
  }

  draw({ lane, sent, lengths }, gone) {
    const now = sent[lane];
    this.cards.forEach(({ root, mosaic, label }, place) => {
      const { images, arrivals } = this.lanes[lane][place];
      const fresh = now && now < lengths[lane] ? arrivals.indexOf(now) : -1;
      mosaic.fill(images.map((image, at) => (arrivals[at] <= now ? this.images[image] : null)), fresh);
      root.classList.toggle("served", fresh >= 0);
      root.classList.toggle("gone", gone.includes(label));
    });
  }
}
