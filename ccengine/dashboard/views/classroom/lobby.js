// The phones of the class. One that follows the teacher is filled, and one that has wandered off is hollow.

function drawPhone(ui, parent, follows) {
  const phone = ui.svg("svg", { viewBox: "0 0 20 32", class: "phone", "aria-hidden": true }, parent);
  ui.svg("rect", { x: 1, y: 1, width: 18, height: 30, rx: 3.5, fill: "none", stroke: "currentColor", "stroke-width": 1.5 }, phone);
  if (follows) ui.svg("rect", { x: 4, y: 5, width: 12, height: 21, rx: 1, fill: ui.colours.coded }, phone);
}

function drawLobby(stage, ui) {
  const count = ui.html("p", { class: "count" }, stage);
  const phones = ui.html("div", { class: "phones" }, stage);
  room.watch(count, () => {
    const { present = 0, following = 0 } = room.topic("leading").teacher ?? {};
    count.textContent = present ? `${present} ${present === 1 ? "phone is" : "phones are"} here` : "No phone has joined yet";
    phones.classList.toggle("many", present > 40);
    phones.replaceChildren();
    for (let place = 0; place < present; place++) drawPhone(ui, phones, place < following);
  });
}

function drawIdea(stage, ui) {
  const cards = ui.html("div", { class: "cards" }, stage);
  const outline = { fill: "none", stroke: "currentColor", "stroke-width": 1.5 };
  function card(title, words, drawContent) {
    const figure = ui.html("figure", {}, cards);
    const picture = ui.svg("svg", { viewBox: "0 0 160 120", "aria-hidden": true }, figure);
    ui.svg("rect", { x: 25, y: 2, width: 110, height: 66, rx: 3, ...outline }, picture);
    drawContent(ui.svg("g", { transform: "translate(55 10) scale(5)" }, picture), null);
    for (let phone = 0; phone < 5; phone++) {
      ui.svg("rect", { x: 9 + 30 * phone, y: 80, width: 22, height: 38, rx: 4, ...outline }, picture);
      drawContent(ui.svg("g", { transform: `translate(${12 + 30 * phone} 91) scale(1.6)` }, picture), phone);
    }
    const caption = ui.html("figcaption", {}, figure);
    ui.html("b", {}, caption, title);
    caption.append(words);
  }

  card("Follow", "Phones show your page, your sliders and your step.", (square) => {
    [3, 2, 1].forEach((users, profile) => {
      for (let user = 0; user < users; user++) {
        ui.svg("circle", { cx: 1.6 + 3.4 * profile, cy: 8.4 - 3.4 * user, r: 1.4, fill: ui.profileColour(profile + 1) }, square);
      }
    });
  });
  const votes = [1, 0, 1, 2, 1];
  card("Vote", "They predict, discuss and vote again. Your slider gives the answer.", (square, phone) => {
    for (let choice = 0; choice < 3; choice++) {
      const width = phone === null ? 3.3 * votes.filter((vote) => vote === choice).length : 10;
      const opacity = phone === null || votes[phone] === choice ? 1 : 0.2;
      ui.svg("rect", { y: 0.3 + 3.4 * choice, width, height: 2.6, rx: 0.4, fill: ui.colours.coded, opacity }, square);
    }
  });
}

function scene(stage, data, ui) {
  (data.demo ? drawIdea : drawLobby)(stage, ui);
}
