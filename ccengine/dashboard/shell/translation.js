// A browser that translates the page swaps each text for <font> elements. React goes on updating the text that
// was swapped out, so numbers would freeze, and it crashes when it cannot find a text to remove. So the original
// texts of an element return whenever React touches one, and the browser translates them anew.

const swapped = new WeakMap(); // An original text → its parent, and the <font> in its place.
const originals = new WeakMap(); // A parent → its original texts.
const isFont = (node) => node?.nodeName === "FONT";
const { removeChild, insertBefore } = Node.prototype;

function noteSwaps(records) {
  for (const record of records) {
    const parent = record.target;
    if (record.type === "characterData") {
      if (swapped.has(parent)) restore(swapped.get(parent).parent);
      continue;
    }
    for (const text of record.removedNodes) {
      if (text.nodeType !== Node.TEXT_NODE || text.parentNode === parent || isFont(parent)) continue;
      const taken = (originals.get(parent) ?? []).map((other) => swapped.get(other).font);
      const near = [text.parentNode, ...record.addedNodes, record.previousSibling, record.nextSibling];
      const font = near.find((node) => isFont(node) && node.parentNode === parent && !taken.includes(node));
      if (!font || swapped.has(text)) continue;
      swapped.set(text, { parent, font });
      originals.set(parent, [...(originals.get(parent) ?? []), text]);
      watcher.observe(text, { characterData: true });
    }
  }
}

function restore(parent) {
  for (const text of originals.get(parent) ?? []) {
    const { font } = swapped.get(text);
    swapped.delete(text);
    if (font.parentNode === parent) font.replaceWith(text);
  }
  originals.delete(parent);
  for (const font of [...parent.children].filter(isFont)) font.remove();
}

function bringBack(parent, child) {
  if (!child || child.parentNode === parent) return;
  noteSwaps(watcher.takeRecords());
  if (swapped.has(child)) restore(parent);
}

const watcher = new MutationObserver(noteSwaps);
watcher.observe(document.body, { childList: true, subtree: true });

Node.prototype.removeChild = function (child) {
  bringBack(this, child);
  return removeChild.call(this, child);
};
Node.prototype.insertBefore = function (node, next) {
  bringBack(this, next);
  return insertBefore.call(this, node, next);
};
