// Plays a storyboard from board.py: SVG elements whose attributes glide between key values.

function scene(stage, data, ui) {
  const sheet = ui.svg("svg", { viewBox: `0 0 ${data.size.join(" ")}`, "aria-hidden": "true" }, stage);
  const moving = [];

  function build([tag, attributes, text, tracks, children], parent) {
    const image = "href" in attributes ? { href: data.images[attributes.href] } : {};
    const element = ui.svg(tag, { ...attributes, ...image }, parent, text);
    if (Object.keys(tracks).length) moving.push([element, tracks]);
    for (const child of children) build(child, element);
  }
  build(data.picture, sheet);

  function valueAt(keys, position) {
    const next = keys.findIndex(([time]) => time > position);
    if (next < 0) return keys.at(-1)[1];
    const [[start, from], [end, to]] = [keys[next - 1], keys[next]];
    return from + (to - from) * ui.ease((position - start) / (end - start));
  }

  return (position) => {
    const at = (keys) => valueAt(keys, position);
    for (const [element, { left, top, scale, ...others }] of moving) {
      if (left) element.setAttribute("transform", `translate(${at(left)} ${at(top)}) scale(${at(scale)})`);
      for (const [name, keys] of Object.entries(others)) element.setAttribute(name, at(keys));
    }
    return data.captions[Math.ceil(position)];
  };
}
