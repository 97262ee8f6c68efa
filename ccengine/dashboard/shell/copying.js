// Browsers offer navigator.clipboard only over https and on localhost, and phones in a classroom have neither.
// Every copy button calls it, Streamlit's own too, so it is supplied here by the older way of copying a selection.

function copyBySelection(text) {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement("textarea"), { value: text, readOnly: true });
  // 16 px keeps an iPhone from zooming in.
  field.style.cssText = "position: fixed; top: 0; left: 0; opacity: 0; font-size: 16px";
  // Beside the button: a popover or a dialog would close, or take the focus back, if the focus left it.
  const panels = document.querySelectorAll('[role="dialog"]');
  (focused?.closest('[role="dialog"]') ?? panels[panels.length - 1] ?? document.body).append(field);
  // A table listens for "copy", and would answer by copying again.
  field.addEventListener("copy", (event) => event.stopPropagation());
  field.focus({ preventScroll: true });
  field.setSelectionRange(0, field.value.length);
  const copied = document.execCommand("copy");
  focused?.focus({ preventScroll: true });
  field.remove();
  return copied;
}

async function writeText(text) {
  // A table copies its cells during a "copy" event, within which no second one can be started.
  const { event } = window;
  if (event?.type === "copy") {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  } else if (!copyBySelection(text)) {
    throw new DOMException("The browser refused to copy.", "NotAllowedError");
  }
}

if (!navigator.clipboard) {
  Object.defineProperty(navigator, "clipboard", { value: { writeText }, configurable: true });
}
