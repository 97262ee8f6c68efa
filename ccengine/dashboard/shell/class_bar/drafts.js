// Whether the student has begun an answer on the page and not sent it. The teacher's next move would wipe it.

class Drafts {
  begun = new Set();

  constructor() {
    for (const type of ["input", "click", "keydown", "submit"]) {
      addEventListener(type, (event) => this.note(event), { capture: true });
    }
  }

  note(event) {
    const path = event.composedPath();
    const within = (selector) => path.find((element) => element.matches?.(selector));
    if (within(".cc-class")) return;
    const field = within('input:is([type="text"], [type="number"], :not([type])):not([role="combobox"]), textarea');
    const form = within('form, [data-testid="stForm"], [data-answer]');
    const sends = within('[data-testid="stFormSubmitButton"], [type="submit"], [data-sends]');
    if (event.type === "submit" || (event.type === "click" && sends) || (field && event.key === "Enter")) {
      this.begun.clear();
    } else if (event.type === "input" && field) {
      this.begun.add(field);
    } else if (form && !field && event.type !== "keydown" && within("button, input, select, [role]:not([role=group])")) {
      this.begun.add(form);
    }
  }

  get any() {
    for (const element of this.begun) if (!element.isConnected || element.value === "") this.begun.delete(element);
    return this.begun.size > 0;
  }
}
