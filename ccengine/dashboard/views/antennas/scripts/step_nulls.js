// Step 2: L antennas reach one user and are silent in L − 1 directions, at a price in power.

const COSTLY = 5;

function nullsStep({ ui, page, controls, details }) {
  const showAntennas = stepper(ui, controls, "Antennas", (step) => {
    const antennas = page.state.antennas + step;
    page.act({ antennas, users: Math.min(page.state.users, antennas + 1) });
  });
  const showUsers = stepper(ui, controls, "Users", (step) => page.act({ users: page.state.users + step }));
  const meters = ["Power needed (1 × without nulls)", "Mean power to serve all at once"].map((label) => {
    const meter = ui.html("p", { class: "meter" }, details);
    ui.html("span", {}, meter, label);
    return { value: ui.html("b", {}, meter), bar: ui.html("i", {}, meter) };
  });
  const showWaves = waveCards(ui, details);

  function showCost({ value, bar }, cost) {
    setText(value, cost === Infinity ? "impossible" : `${figure(cost)} ×`);
    bar.style.width = `${Math.min(100, 4 + 32 * Math.log10(cost))}%`;
    bar.style.background = cost < COSTLY ? ui.colours.coded : ui.colours.loss;
  }

  function sentenceFor(antennas, [wanted, ...others], cost) {
    if (cost === Infinity) return inseparable(wanted, others);
    const numbers = (role) => others.filter((user) => user.role === role).map((user) => user.number);
    const [nulled, disturbed] = [numbers("nulled"), numbers("disturbed")];
    const limit = `${antennas} antennas have only ${antennas} − 1 = **${counted(antennas - 1, "null")}**`;
    if (!nulled.length) return `With nobody to silence, the waves of all ${antennas} antennas add at user 1.`;
    if (cost >= COSTLY) {
      return (
        `Users in nearly the same direction get nearly the same waves. What cancels at one almost cancels at ` +
        `user 1, so reaching it takes **${figure(cost)} times the power**.`
      );
    }
    if (disturbed.length) {
      return `**It fails:** ${limit}, so ${named(disturbed)} hears user 1's stream. One more null would silence user 1 too.`;
    }
    const silence = `${antennas} antennas reach user 1, and their waves cancel at ${named(nulled)}`;
    if (nulled.length >= antennas) return `${silence}, but only because two users share a direction, and so a null.`;
    return `${silence}. Each silent direction is a **null**.`;
  }

  return {
    draw({ antennas, users: present }) {
      const users = page.users(antennas).slice(0, present);
      const [wanted, ...others] = users;
      const directions = [...new Set(others.map((user) => user.place[0]))].slice(0, antennas - 1);
      const { beam, cost } = aimPast(wanted, others.filter((user) => directions.includes(user.place[0])));
      for (const user of users) {
        const share = receivedPower(user.channel, beam);
        const silent = cost < Infinity && directions.includes(user.place[0]);
        user.role = user === wanted ? "wanted" : silent ? "nulled" : "disturbed";
        user.shortNote = percent(silent && user !== wanted ? 0 : share);
        user.note = user.role === "disturbed" ? `${user.shortNote} of user 1's` : user.shortNote;
      }
      const costs = users.map((user) => aimPast(user, users.filter((other) => other !== user)).cost);

      showAntennas(antennas, ...page.data.ranges.antennas);
      showUsers(present, 1, antennas + 1);
      showWaves(beam, users);
      showCost(meters[0], cost);
      showCost(meters[1], sum(costs) / present);
      // A user who is disturbed is the news, and this long label could cover its mark.
      const disturbs = users.some((user) => user.role === "disturbed");
      if (cost < Infinity && !disturbs) wanted.note = `costs ${figure(cost)} × power`;
      return { beam, users, sentence: sentenceFor(antennas, users, cost) };
    },
  };
}
