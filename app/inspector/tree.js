// The parse tree as a drawing: words along the bottom, and an arrow from each moved phrase to its trace.

import { fill, svg } from "./dom.js";
import { overlaps, pickable } from "./pointing.js";

const LEVEL = 42;
const BOX = 20;
const PADDING = 4;
const GAP = 3;
const GUTTER = 5;
const SMALLEST_SCALE = 0.85;
const LABEL_SIZE = 11.5;
const WORD_SIZE = 15;

const ruler = document.createElement("canvas").getContext("2d");

function widthOf(text, size, family) {
  ruler.font = `${size}px ${family}`;
  return ruler.measureText(text).width + 2 * PADDING;
}

/** A copy of the tree in which each node knows the room that it needs and the span that it covers. */
function measure(node, family) {
  const children = (node.children ?? []).map((child) => measure(child, family));
  const label = node.index ? `${node.category}-${node.index}` : node.category;
  const own = Math.max(widthOf(label, LABEL_SIZE, family), widthOf(node.lemma ?? "", WORD_SIZE, family));
  const below = children.reduce((sum, child) => sum + child.room, 0);
  const spans = [node, ...children].map((part) => part.span).filter(Boolean);
  const span = spans.length ? spans.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]) : undefined;
  const height = children.reduce((most, child) => Math.max(most, child.height + 1), 0);
  const room = Math.max(own + GAP, below) + (node.index && children.length ? 2 * GUTTER : 0);
  return { ...node, children, label, own, below, room, span, height };
}

/** Give each node its place, and list the nodes with children before their parents. */
function place(node, left, depth, placed) {
  let next = left + (node.room - node.below) / 2;
  for (const child of node.children) {
    place(child, next, depth + 1, placed);
    next += child.room;
  }
  const middle = node.children.length ? (node.children[0].x + node.children.at(-1).x) / 2 : left + node.room / 2;
  node.x = Math.max(left + node.own / 2, Math.min(left + node.room - node.own / 2, middle));
  node.y = depth * LEVEL + 2;
  node.left = left;
  placed.push(node);
  return placed;
}

const isTrace = (node) => node.index && !node.children.length && node.lemma === undefined;

/** Tie each trace to the latest free phrase of its number. The tree of an aside counts from 1 again. */
function bindTraces(nodes) {
  const free = [];
  for (const node of nodes.filter((each) => each.index)) {
    const at = isTrace(node) ? free.findLastIndex((phrase) => phrase.index === node.index) : -1;
    if (at >= 0) [node.moved] = free.splice(at, 1);
    else if (!isTrace(node)) free.push(node);
  }
}

function branches(node) {
  const path = node.children.map((child) => `M${node.x} ${node.y + BOX}L${child.x} ${child.y}`).join("");
  return path && svg("path", { class: "branch", d: path });
}

/** Down the edge of the phrase's room and along between two levels, where no label stands. */
function arrow({ x, y, moved }) {
  const side = x > moved.x ? 1 : -1;
  const edge = side > 0 ? moved.left + moved.room - GUTTER / 2 : moved.left + GUTTER / 2;
  const route = `M${moved.x + (side * moved.own) / 2} ${moved.y + BOX / 2}H${edge}V${y + BOX + 12}H${x}v-6`;
  return svg("g", { class: "movement" }, svg("path", { d: route }), svg("path", { d: `M${x} ${y + BOX}l4 7h-8z` }));
}

function box(node, y, text, size, kind) {
  return [
    svg("rect", { class: kind, x: node.x - node.own / 2, y, width: node.own, height: BOX, rx: 5 }),
    svg("text", { class: kind, x: node.x, y: y + BOX / 2, "font-size": size }, text),
  ];
}

function draw(node, floor, guessed) {
  const isWord = node.lemma !== undefined;
  const parts = box(node, node.y, node.label, LABEL_SIZE, node.index ? "indexed" : isWord ? "terminal" : "phrase");
  if (isWord) {
    const y = node.children.length ? node.y - BOX : floor;
    const kind = guessed.some((span) => overlaps(span, node.span)) ? "lemma guessed" : "lemma";
    if (y > node.y) parts.push(svg("path", { class: "stem", d: `M${node.x} ${node.y + BOX}V${y}` }));
    parts.push(...box(node, y, node.lemma, WORD_SIZE, kind));
  }
  const name = [node.label, node.lemma].filter(Boolean).join(" ");
  const group = svg("g", { "aria-label": name }, node.rule && svg("title", {}, node.rule), parts);
  return pickable(group, node.span ?? node.moved?.span, !isWord);
}

export function showTree(view, tree, guessed) {
  const root = measure(tree, getComputedStyle(view).fontFamily);
  const nodes = place(root, 0, 0, []);
  bindTraces(nodes);
  const floor = (root.height + 1) * LEVEL;
  const height = floor + BOX + 8;
  const drawing = svg(
    "svg",
    { viewBox: `0 0 ${root.room} ${height}`, width: root.room },
    nodes.map(branches),
    nodes.filter((node) => node.moved).map(arrow),
    nodes.map((node) => draw(node, floor, guessed)),
  );
  drawing.style.minWidth = `${root.room * SMALLEST_SCALE}px`;
  fill(view, [drawing]);
}

/** Bring what is lit into sight, where the tree is wider than its view. */
export function revealLit(view) {
  const lit = view.querySelector(".lit")?.getBoundingClientRect();
  const sight = view.getBoundingClientRect();
  if (lit && (lit.left < sight.left || lit.right > sight.right)) {
    view.scrollLeft += (lit.left + lit.right - sight.left - sight.right) / 2;
  }
}
