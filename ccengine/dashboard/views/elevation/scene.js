// The elevation process. A row is a profile: its users on a track with a sliding window, and the list of
// that window's positions. Below the rows stands the transmission that the chosen windows make.

function scene(stage, data, ui) {
  const isA = data.strategy === "A";
  const stages = isA
    ? { V: "users", R: "windows", S: "padded", T: "transmission" }
    : { V: "users", Y: "phantoms", E: "extra window", T: "groups" };
  const narrow = ui.width < 34 * ui.rem;
  const rows = data.frames[0].rows.length;
  // A small network is enlarged for the back row.
  const zoom = ui.width > 54 * ui.rem && rows <= 3 && data.etaHat <= 6 ? 1.35 : 1;
  const width = ui.width / ui.rem / zoom;
  const board = ui.html("div", { class: narrow ? "narrow" : "", style: `zoom:${zoom}` }, stage);
  const pitch = 2.15;
  const trackRoom = Math.floor((narrow ? width - 5.4 : width * 0.45 - 4.6) / pitch);
  const trackSeats = Math.min(data.etaHat, Math.max(trackRoom, 3));
  const listRoom = width - (narrow ? 0.5 : 5.6 + trackSeats * pitch);

  const seatsOf = (row, frame) => (isA || frame.stage === "V" ? row.size : data.etaHat);
  const widthOf = (row) => (isA ? Math.min(data.beta, row.size) : data.theta);
  const windowsOf = (row) => (isA ? Math.max(data.beta, row.size) : data.etaHat);
  const slides = (row) => !isA || row.size > data.beta;
  const nameOf = (row, seat) => (seat < row.size ? row.first + seat : "f*");
  // The first of `room` items to show, so that `focus` is among them.
  const pageStart = (focus, room, total) => Math.max(Math.min(Math.floor(focus / room) * room, total - room), 0);

  function inRuns(names) {
    const pieces = [];
    for (let at = 0, end = 0; at < names.length; at = ++end) {
      while (names[end + 1] === (names[end] === "f*" ? "f*" : names[end] + 1)) end++;
      if (end - at < 3) pieces.push(...names.slice(at, end + 1));
      else pieces.push(names[at] === "f*" ? `${end - at + 1}×f*` : `${names[at]}–${names[end]}`);
    }
    return pieces.join(", ");
  }

  function windowText(row, c) {
    if (c >= windowsOf(row) || !widthOf(row)) return "∅";
    const start = slides(row) ? c : 0;
    const circle = isA ? row.size : data.etaHat;
    return inRuns(Array.from({ length: widthOf(row) }, (_, i) => nameOf(row, (start + i) % circle)));
  }

  const tinted = (tag, kind, profile, parent, text) =>
    ui.html(tag, { class: kind, style: `--profile:${ui.profileColour(profile)}` }, parent, text);

  function drawTrack(parent, row, frame, offset) {
    const seats = seatsOf(row, frame);
    const first = pageStart(Math.floor(offset ?? 0) % (seats || 1), trackSeats, seats);
    const shown = Math.min(seats, trackSeats);
    const holder = ui.html("div", { class: "holder", style: `width:${trackSeats * pitch}rem` }, parent);
    const track = ui.html("div", { class: "track", style: `width:${shown * pitch}rem` }, holder);
    if (!seats) holder.textContent = "no\u00a0users";
    for (let seat = first; seat < first + shown; seat++) {
      tinted("span", seat < row.size ? "user" : "user phantom", row.profile, track, nameOf(row, seat));
    }
    if (first + shown < seats) ui.html("span", { class: "more" }, holder, "…");
    if (offset === null || !seats) return;
    const whole = !isA && frame.stage === "T" && data.profiles[frame.lead] !== row;
    // A second copy, one circle to the left, is the part that has wrapped.
    for (const turn of [0, seats]) {
      const left = ((offset % seats) - turn - first) * pitch;
      ui.html("i", { style: `left:${left}rem;width:${(whole ? seats : widthOf(row)) * pitch}rem` }, track);
    }
  }

  function drawList(parent, row, upTo, current) {
    const list = ui.html("div", { class: "list" }, parent);
    const longest = Math.max(...data.profiles.map((each) => windowText(each, windowsOf(each) - 1).length), 3);
    const cellWidth = longest * 0.43 + 1.1;
    const room = Math.max(Math.floor((listRoom - 2) / (cellWidth + 0.25)), 1);
    const first = pageStart(current ?? 0, room, data.etaHat);
    ui.html("span", { class: "dots" }, list, first ? "…" : "");
    for (let c = first; c < Math.min(first + room, upTo); c++) {
      const text = windowText(row, c);
      const cell = tinted("span", `window${text === "∅" ? " empty" : ""}${c === current ? " on" : ""}`, row.profile, list, text);
      cell.style.width = `${cellWidth}rem`;
    }
    if (first + room < upTo) ui.html("span", { class: "dots" }, list, "…");
  }

  function drawRow(rank, frame, before, progress) {
    const row = data.profiles[rank];
    const takesPart = (at) => at.stage === "T" && (at.lead === rank || (isA && at.companions.includes(rank)));
    const chosen = frame.stage !== "T" || frame.lead === rank || frame.companions.includes(rank);
    const line = ui.html("div", { class: chosen ? "row" : "row idle" }, board);
    ui.html("b", {}, line, `Profile ${row.profile}`);
    let offset = null, listed = 0, current = null;
    if (frame.stage === "R" || frame.stage === "E") {
      const swept = progress * windowsOf(row);
      const hop = Math.floor(swept) + ui.ease((swept % 1) * 3 - 2);
      offset = slides(row) ? Math.min(hop, windowsOf(row) - 1) : 0;
      current = Math.min(Math.round(hop), windowsOf(row) - 1);
      listed = current + 1;
    } else if (frame.stage === "S") {
      listed = windowsOf(row) + Math.round(progress * (data.etaHat - windowsOf(row)));
      current = windowsOf(row) < data.etaHat ? listed - 1 : null;
    } else if (takesPart(frame)) {
      const from = takesPart(before) ? before.window : frame.window;
      const distance = (frame.window - from + windowsOf(row)) % windowsOf(row);
      if (frame.window < windowsOf(row)) offset = slides(row) ? from + distance * ui.ease(progress * 2) : 0;
      [listed, current] = [data.etaHat, frame.window];
    } else if (frame.stage === "T") {
      offset = chosen ? 0 : null;
      listed = isA ? data.etaHat : 0;
    }
    drawTrack(line, row, frame, offset);
    drawList(line, row, listed, current);
    if (!isA && frame.stage === "T" && chosen && !listed) line.lastChild.append("the whole profile");
  }

  function drawTransmission(frame) {
    const box = ui.html("div", { class: "result" }, board);
    const usersOf = new Map(frame.seated);
    const add = (line, profiles) => {
      const shown = profiles.slice(0, frame.groups ? 5 : 12);
      for (const profile of shown) {
        const users = usersOf.get(profile);
        tinted("span", users.length ? "window on" : "window empty", profile, line, users.length ? inRuns(users) : isA ? "∅" : "f*");
      }
      if (shown.length < profiles.length) ui.html("span", {}, line, `+ ${profiles.length - shown.length} more,`);
    };
    if (!frame.groups) {
      const line = ui.html("div", {}, box);
      ui.html("b", {}, line, "Served together, T:");
      return add(line, [...usersOf.keys()]);
    }
    const room = narrow || frame.groups[0].profiles.length > 2 ? 3 : frame.groups.length;
    frame.groups.slice(0, room).forEach((group, n) => {
      const line = ui.html("div", {}, box);
      ui.html("b", {}, line, `Group ${n + 1}:`);
      add(line, group.extra ? [frame.seated[0][0], ...group.profiles] : group.profiles);
      line.append(`cached by profile${/\D/.test(group.cachedBy) ? "s" : ""} ${group.cachedBy}`);
    });
  }

  return (position) => {
    const at = Math.ceil(position);
    const frame = data.frames[at];
    board.replaceChildren();
    const trail = ui.html("div", { class: "trail" }, board);
    for (const [letter, meaning] of Object.entries(stages)) {
      const name = letter === "T" && !isA ? meaning : `${letter} ${meaning}`;
      ui.html("span", letter === frame.stage ? { class: "on", "aria-current": "step" } : {}, trail, name);
    }
    for (const rank of frame.rows) drawRow(rank, frame, data.frames[Math.max(at - 1, 0)], 1 - (at - position));
    if (frame.rows.length < data.profiles.length) {
      ui.html("small", {}, board, `${frame.rows.length} of the ${data.profiles.length} profiles are drawn.`);
    }
    if (frame.stage === "T") drawTransmission(frame);
    // The transport below should not jump about as frames differ in height.
    stage.style.minHeight = `${Math.max(stage.offsetHeight, (rows * 2.5 + 5.6) * ui.rem * zoom)}px`;
    return frame.caption;
  };
}
