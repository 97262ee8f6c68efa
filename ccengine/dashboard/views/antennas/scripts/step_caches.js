// Step 3: a user who has the stream cached needs no null, which is where Kγ + α comes from.

function cachesStep({ ui, page, controls, details }) {
  const showAntennas = stepper(ui, controls, "Antennas α", (step) => {
    page.act({ antennas3: page.state.antennas3 + step });
  });
  const showHolders = stepper(ui, controls, "Users who cache it", (step) => {
    const { cached } = page.state;
    toggle(step < 0 ? cached.at(-1) : range(page.data.places.length).find((k) => k && !cached.includes(k + 1)) + 1);
  });
  const tally = ui.html("div", { class: "tally" }, details);
  const rule = ui.html("p", { class: "rule" }, details);

  function toggle(number) {
    if (number === 1) return;
    const { cached } = page.state;
    page.act({ cached: cached.includes(number) ? cached.filter((other) => other !== number) : [...cached, number] });
  }

  function showTally(rows) {
    if (tally.dataset.rows === rows.join()) return;
    tally.dataset.rows = rows.join();
    tally.replaceChildren();
    for (const [role, count, meaning] of rows) {
      ui.html("b", {}, tally, role === "wanted" ? count : `+ ${count}`);
      const marks = ui.html("span", {}, tally);
      for (let made = 0; made < count; made++) showRole(ui, ui.html("i", {}, marks), role);
      marks.append(meaning);
    }
    ui.html("b", { class: "total" }, tally, `= ${sum(rows.map(([, count]) => count))}`);
    ui.html("span", { class: "total" }, tally, "served at once");
  }

  return {
    tap: toggle,
    draw({ antennas3: antennas, cached }) {
      const users = page.users(antennas);
      const [wanted, ...others] = users;
      const quiet = others.filter((user) => !cached.includes(user.number)).slice(0, antennas - 1);
      const { beam, cost } = aimPast(wanted, quiet);
      for (const user of others) {
        if (cached.includes(user.number)) Object.assign(user, { role: "cached", note: "subtracts" });
        else if (!quiet.includes(user)) user.note = "waits";
        else if (cost < Infinity) Object.assign(user, { role: "nulled", note: "silent" });
        else user.role = "disturbed";
      }
      Object.assign(wanted, { role: "wanted", note: "wants it" });

      const [all, holders] = [users.length, cached.length];
      const served = 1 + quiet.length + holders;
      showAntennas(antennas, ...page.data.ranges.antennas3);
      showHolders(holders, 0, all - 1);
      showTally([
        ["wanted", 1, "wants the stream"],
        ["nulled", quiet.length, quiet.length < antennas - 1 ? "nulled, with nulls to spare" : "nulled: α − 1"],
        ["cached", holders, "cached: Kγ"],
      ]);
      const share = holders ? `γ = ${holders}/${all}` : "γ = 0";
      const tooFew = served < holders + antennas ? `, but only ${all} are here` : "";
      write(
        ui,
        rule,
        `If each of K = ${all} users caches the share ${share} of every file, any stream is cached by Kγ = ${holders} ` +
          `of them. So **Kγ + α = ${holders} + ${antennas} = ${holders + antennas}** can be served at once${tooFew}.`,
      );

      const atOnce = `**${counted(served, "user")}** can be served at once`;
      const [has, subtracts, needs] = holders === 1 ? ["has", "subtracts", "needs"] : ["have", "subtract", "need"];
      let sentence = `Without caches, everyone served beside user 1 needs a null, so ${atOnce}.`;
      if (holders) {
        const who = capital(named(cached.toSorted((a, b) => a - b)));
        sentence = `${who} ${has} this stream cached, ${subtracts} it, and ${needs} no null, so ${atOnce}.`;
      }
      return { beam, users, sentence: cost < Infinity ? sentence : inseparable(wanted, quiet) };
    },
  };
}
