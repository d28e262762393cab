// Where the parts of the drawing go. A graph is set out like an outline, a node to a row, so that
// a line from any node to the middle crosses no other. Sizes are in pixels.

/** The width of a character of a monospaced font, as a share of the font's size. */
const ADVANCE = 0.605;
const ROLE_HEIGHT = 22;
const ENTRY_GAP = 8;
export const LINE = 15;
export const PADDING = 8;

export const widthOf = (lines, size) => Math.max(0, ...lines.map((l) => l.length)) * size * ADVANCE;

/** Fill lines of about `most` characters with words. */
export function wrapped(words, most, separator = " ") {
  const lines = [];
  for (const word of words) {
    const longer = `${lines.at(-1)}${separator}${word}`;
    if (lines.length && longer.length <= most) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/**
 * Give a box for each node, by index, and the edges. `x` runs inwards from the graph's outer side.
 * An edge to a node that already has its place is `shared`, and gets a row for its role alone.
 */
export function outline(nodes, isCompact) {
  const [boxes, edges] = [[], []];
  const indent = isCompact ? 13 : 28;
  let [width, height] = [0, 0];

  function place(index, x) {
    const { concept, attributes } = nodes[index];
    const facts = attributes.map(({ name, value }) => `${name}:${value}`);
    const lines = wrapped(facts, isCompact ? 14 : 30);
    const box = (boxes[index] = { concept, lines, x, y: height });
    box.width = Math.max(widthOf([concept], 13), widthOf(lines, 11)) + 2 * PADDING;
    box.height = LINE * (1 + lines.length) + 11;
    width = Math.max(width, x + box.width);
    height += box.height;
    for (const { role, target } of byRole(nodes[index].edges)) {
      const isShared = Boolean(boxes[target]);
      const label = isShared ? `${role} ↑ ${nodes[target].concept}` : role;
      height += ROLE_HEIGHT;
      const edge = { label, isShared, from: box, x: x + indent, y: height, stem: x + indent / 2 };
      edges.push(edge);
      width = Math.max(width, edge.x + widthOf([label], 10.5) + PADDING);
      edge.to = isShared ? boxes[target] : place(target, edge.x);
    }
    return box;
  }

  if (nodes.length) place(0, 0);
  return { boxes, edges, width, height };
}

/** Arguments first, so that the two graphs have their rows in much the same order. */
function byRole(edges) {
  const rank = ({ role }) => (/^ARG\d$/.test(role) ? Number(role[3]) : 10);
  return [...edges].sort((a, b) => rank(a) - rank(b));
}

export const middleOf = (box) => box.y + box.height / 2;

/** Set each entry level with its first nodes, or as near below as it fits. Give the height. */
export function stack(entries) {
  const level = ({ left, right }) => {
    const heights = [left, right].filter((side) => side.length).map(([first]) => middleOf(first));
    return heights.length ? heights.reduce((a, b) => a + b) / heights.length : 0;
  };
  let bottom = 0;
  for (const entry of entries.sort((a, b) => level(a) - level(b))) {
    entry.y = Math.max(level(entry) - entry.height / 2, bottom);
    bottom = entry.y + entry.height + ENTRY_GAP;
  }
  return bottom;
}
