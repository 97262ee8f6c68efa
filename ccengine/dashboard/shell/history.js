// One action, one entry in the browser's history. Streamlit adds an entry for every change of the URL, so one
// press could take several presses of Back to undo, and an animation that ended would add one by itself.

let mayAdd = false;
const addEntry = history.pushState.bind(history);
history.pushState = (...entry) => {
  if (mayAdd) addEntry(...entry);
  else history.replaceState(...entry);
  mayAdd = false;
};

for (const type of ["click", "pointerup", "keydown", "change"]) {
  addEventListener(type, () => (mayAdd = true), { capture: true });
}
for (const type of ["popstate", "cc-no-action"]) addEventListener(type, () => (mayAdd = false));

let replaced = null;
onPageData(({ data }) => {
  if (data.query === null || replaced === data.session) return;
  replaced = data.session;
  history.replaceState(history.state, "", `${location.pathname}?${data.query}`);
});

// A link whose & was written &#38; reaches the server only as far as the #.
if (/&#(0*38|x0*26);/i.test(location.href)) location.replace(location.href.replace(/&#(0*38|x0*26);/gi, "&"));
