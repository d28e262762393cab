// The drawing: the source's graph, the target's facing it, and the transfer entries between them.

import { element, shape } from "./dom.js";
import { LINE, PADDING, middleOf, outline, stack, widthOf, wrapped } from "./layout.js";

/** The lengths of an entry's lines, to try in turn. At 0 the drawing is compact. */
const ENTRY_LENGTHS = [60, 30, 0];
const NUMBER_SIZE = 22;
const LEAST_GAP = 28;
const LEAST_COMPACT_GAP = 10;
const GREATEST_GAP = 110;
const MARGIN = 2;

let watcher;

/** Give an element that draws itself to fit. Where room is short, entries are numbers in a list. */
export function drawing(sourceNodes, targetNodes, links) {
  const figure = element("div", {});
  let drawnFor = 0;
  watcher?.disconnect();
  watcher = new ResizeObserver(() => requestAnimationFrame(draw));
  watcher.observe(figure);

  function draw() {
    const room = figure.clientWidth;
    if (!room || room === drawnFor) return;
    drawnFor = room;
    const plans = ENTRY_LENGTHS.map((each) => planOf(sourceNodes, targetNodes, links, room, each));
    const plan = plans.find((each) => each.width <= room) ?? plans.at(-1);
    const frame = { class: "drawing", tabindex: plan.width > room && 0 };
    figure.replaceChildren(element("div", frame, picture(plan)));
    if (plan.isCompact) figure.append(element("ol", { class: "entries" }, plan.entries.map(item)));
  }

  return figure;
}

function planOf(sourceNodes, targetNodes, links, room, entryLength) {
  const isCompact = !entryLength;
  const [left, right] = [sourceNodes, targetNodes].map((nodes) => outline(nodes, isCompact));
  const entries = links.map((link) => ({
    link,
    left: link.source_nodes.map((index) => left.boxes[index]),
    right: link.target_nodes.map((index) => right.boxes[index]),
    ...(isCompact ? { width: NUMBER_SIZE, height: NUMBER_SIZE } : written(link, entryLength)),
  }));
  const height = Math.max(left.height, right.height, stack(entries));
  const middle = Math.max(0, ...entries.map((entry) => entry.width));
  const solid = left.width + middle + right.width + 2 * MARGIN;
  const least = isCompact ? LEAST_COMPACT_GAP : LEAST_GAP;
  const gap = Math.min(Math.max(Math.floor((room - solid) / 2), least), GREATEST_GAP);
  const centre = left.width + gap + middle / 2;
  return { left, right, entries, middle, centre, width: solid + 2 * gap, height, isCompact };
}

function written(link, length) {
  const whole = `${link.source} → ${link.target}`;
  const sides = whole.length > length ? [link.source, `→ ${link.target}`] : [whole];
  const lines = sides.flatMap((side) => wrapped(side.split(/ (?=:)/), length));
  const place = link.place?.split("/").slice(-2).join("/") ?? "copied";
  const width = Math.max(widthOf(lines, 12), widthOf([place], 10)) + 3 * PADDING;
  return { lines, place, width, height: LINE * (lines.length + 1) + 9 };
}

function picture(plan) {
  const { left, right, width } = plan;
  const height = plan.height + 2 * MARGIN;
  const sides = { left: (x) => x, right: (x) => width - 2 * MARGIN - x };
  return shape(
    "svg",
    {
      width,
      height,
      viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}`,
      role: "group",
      "aria-label": "The two semantic graphs, and the transfer entries between them",
    },
    graph(left, "source", sides.left, "start"),
    plan.entries.map((entry, index) => link(entry, index, plan, sides)),
    graph(right, "target", sides.right, "end"),
  );
}

/** `across` turns a distance from the graph's outer side into a place in the picture. */
function graph({ boxes, edges }, name, across, anchor) {
  const lines = edges.map(({ label, isShared, from, to, x, y, stem }) => {
    const end = isShared ? y - 9 : y + Math.min(to.height / 2, 14);
    const start = `M${across(stem)} ${from.y + from.height}`;
    const d = `${start}V${end - 5}Q${across(stem)} ${end} ${across(stem + 5)} ${end}H${across(x)}`;
    return shape(
      "g",
      { class: isShared ? "edge shared" : "edge" },
      shape("path", { d }),
      shape("text", { x: across(x + 3), y: y - 5 }, label),
    );
  });
  for (const box of boxes) {
    const { y, width, height } = box;
    const text = (kind, content, row) =>
      shape("text", { class: kind, x: across(box.x + PADDING), y: y + 17 + LINE * row }, content);
    const x = Math.min(across(box.x), across(box.x + width));
    box.shape = shape(
      "g",
      { class: "node" },
      shape("rect", { x, y, width, height, rx: 6 }),
      text("concept", box.concept, 0),
      box.lines.map((line, row) => text("attributes", line, row + 1)),
    );
  }
  return shape("g", { class: name, "text-anchor": anchor }, lines, boxes.map((box) => box.shape));
}

function link(entry, index, plan, sides) {
  const { y, width, height, lines } = entry;
  const { centre } = plan;
  const wires = ["left", "right"].flatMap((side) =>
    entry[side].map((box) => {
      const outwards = side === "left" ? -1 : 1;
      const [from, clear] = [box.x + box.width, plan[side].width].map(sides[side]);
      const [column, to] = [plan.middle, width].map((size) => centre + (outwards * size) / 2);
      const [bend, start, end] = [(clear + column) / 2, middleOf(box), middleOf(entry)];
      const curve = `C${bend} ${start} ${bend} ${end} ${column} ${end}`;
      return shape("path", { d: `M${from} ${start}H${clear}${curve}H${to}` });
    }),
  );
  const text = (content, row, kind = false) =>
    shape("text", { class: kind, x: centre, y: y + (lines ? 16 : 15) + LINE * row }, content);
  const light = (isOn) => () => {
    const shapes = [group, ...[...entry.left, ...entry.right].map((box) => box.shape)];
    for (const each of shapes) each.classList.toggle("lit", isOn);
  };
  const group = shape(
    "g",
    {
      class: entry.link.source.startsWith("(") ? "link rule" : "link",
      tabindex: 0,
      role: "img",
      pointerenter: light(true),
      pointerleave: light(false),
      focus: light(true),
      blur: light(false),
    },
    shape("title", {}, `${entry.link.source} becomes ${entry.link.target}: ${origin(entry.link)}`),
    wires,
    shape("rect", { x: centre - width / 2, y, width, height, rx: NUMBER_SIZE / 2 }),
    lines
      ? [lines.map((line, row) => text(line, row)), text(entry.place, lines.length, "place")]
      : text(String(index + 1), 0),
  );
  return group;
}

const origin = ({ place, cost }) => (place ? `${place}, cost ${cost}` : "copied");

function item({ link }) {
  const entry = element("code", {}, `${link.source} → ${link.target}`);
  return element("li", {}, entry, element("span", { class: "note" }, origin(link)));
}
