// Making elements. A string is always text: nothing here or elsewhere parses one as HTML.

export const byId = (id) => document.getElementById(id);

export const element = (tag, attributes, ...children) =>
  filled(document.createElement(tag), attributes, children);

export const shape = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const note = (text) => element("p", { class: "note" }, text);

/** An attribute that is a function listens for the event of its name. What is false is left out. */
function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== false) node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) node.append(child);
  return node;
}

/** Cut a text into strings, and marks round the unknown words. */
export function marked(text, unknown) {
  const patterns = unknown.filter(Boolean).map((word) => {
    const literal = word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    // The transfer reports a lemma, which the text may have with an ending.
    return whole(literal).test(text) ? literal : `${literal}\\p{L}*`;
  });
  if (!patterns.length) return [text];
  patterns.sort((a, b) => b.length - a.length);
  return text
    .split(whole(patterns.join("|")))
    .map((part, index) => (index % 2 ? element("mark", { title: "Unknown word" }, part) : part));
}

const whole = (pattern) => new RegExp(`(?<![\\p{L}\\p{N}])(${pattern})(?![\\p{L}\\p{N}])`, "iu");
