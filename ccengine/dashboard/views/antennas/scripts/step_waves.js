// Step 1: two antennas, one stream, and a phase to turn.

function wavesStep({ ui, page, controls, details }) {
  const dial = ui.html("label", { class: "phase" }, controls);
  const reading = ui.html("span", {}, dial);
  const slider = ui.html("input", { type: "range", min: 0, max: 360, step: 5, "aria-label": "Phase" }, dial);
  slider.addEventListener("input", () => page.change({ phase: Number(slider.value) }));
  slider.addEventListener("change", () => page.reportSoon());
  const showWaves = waveCards(ui, details);

  const verdict = (share) => {
    if (share < SILENT) return "**cancel**: it hears nothing";
    if (share < 0.05) return `nearly cancel (${percent(share)})`;
    return share > 0.95 ? `**add** (${percent(share)} of the most it can get)` : `partly add (${percent(share)})`;
  };

  return {
    draw({ phase }) {
      const beam = Float64Array.of(0.5, 0, Math.cos(toRadians(phase)) / 2, Math.sin(toRadians(phase)) / 2);
      const users = page.users(2).map((user) => {
        const share = receivedPower(user.channel, beam) / (squared(user.channel) / 2);
        return { ...user, share, note: percent(share), role: share < SILENT ? "nulled" : null };
      });
      slider.value = phase;
      write(ui, reading, `Phase: the right antenna lags by **${Math.round(phase)}°** of a 360° cycle`);
      showWaves(beam, users);
      const [first, second] = users.map((user) => verdict(user.share));
      const outcome = `At user 1 their waves ${first}. At user 2 they ${second}.`;
      return { beam, users, sentence: `Both antennas send the same stream of data. ${outcome}` };
    },
  };
}
