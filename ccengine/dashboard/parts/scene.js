// What every scene stands on. A scene is a script, joined to this one, that defines scene(stage, data, ui).
//   ui.width, ui.rem      the stage's width and the page's type size, in pixels
//   ui.svg, ui.html       (tag, attributes, parent, text) => element
//   ui.colours            the colour code; ui.profileColour(profile)
//   ui.ease(x)            0 to 1, smoothly, and clamped outside
//   ui.calm               whether reduced motion is asked for
//   ui.emit(value)        gives the value to the page's on_event, exactly once and in order
// Use currentColor and var(--st-secondary-background-color), so that light and dark both work.

function elementMaker(create) {
  return (tag, attributes = {}, parent = null, text = null) => {
    const element = create(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    if (text !== null) element.textContent = text;
    parent?.append(element);
    return element;
  };
}
const makeHtml = elementMaker((tag) => document.createElement(tag));
const makeSvg = elementMaker((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
const pageRem = () => parseFloat(getComputedStyle(document.documentElement).fontSize);

// Posts to shell/outbox.js. The message comes back with its number.
function post(message) {
  dispatchEvent(new CustomEvent("cc-post", { detail: message }));
  return message;
}

function sceneTools(stage, colours, emit) {
  return {
    width: stage.clientWidth,
    rem: pageRem(),
    svg: makeSvg,
    html: makeHtml,
    colours,
    profileColour: (profile) => colours.profiles[(profile - 1) % colours.profiles.length],
    ease: (x) => (x <= 0 ? 0 : x >= 1 ? 1 : x * x * (3 - 2 * x)),
    calm: reducedMotion.matches,
    emit,
  };
}
