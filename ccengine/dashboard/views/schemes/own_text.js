// Keeps a text that is too long for the link in this tab, and hands it back after a reload. It draws nothing.

function scene(stage, first, ui) {
  const SLOT = "cc-own-array";
  let answered = null;
  const update = ({ keep, missing }) => {
    try {
      if (keep) sessionStorage.setItem(SLOT, keep);
      else if (missing && missing !== answered && sessionStorage.getItem(SLOT)) ui.emit(sessionStorage.getItem(SLOT));
      answered = missing;
    } catch {
      // Storage is full or forbidden. The session still has the text.
    }
  };
  update(first);
  return update;
}
