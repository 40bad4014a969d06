// The frame, in the notation that `teul generate` reads.

import { fill, html } from "./dom.js";
import { pickable, within } from "./pointing.js";

const TOKEN = /"(?:[^"\\]|\\.)*"|[{}]|[^\s{}"]+|\s+/g;
const MARKS = ["guessed", "supplied", "pattern"];

/** Every node, parents before their children: the order of the notation's lines. */
export function nodesOf(frame) {
  const roles = Object.entries(frame).filter(([key, value]) => key !== "span" && Array.isArray(value));
  return [frame, ...roles.flatMap(([, children]) => children.flatMap(nodesOf))];
}

/** Whether a node stands for more than a word: a clause, or the wording that a pattern puts round its slots. */
export function isPhrase(node, nodes) {
  const inside = (other) => other.span && within(other.span, node.span) && !within(node.span, other.span);
  return node.kind === "c" || Boolean(node.type === "literal" && node.span && nodes.some(inside));
}

function colour(line) {
  const tokens = line.match(TOKEN);
  const parts = [];
  while (tokens.length) {
    if (tokens[0] === "{") {
      parts.push(html("b", {}, tokens.splice(0, 4).join("")));
    } else if (!tokens[0].startsWith(":")) {
      parts.push(tokens.shift());
    } else if (tokens[2] === "{") {
      parts.push(html("span", { class: "role" }, tokens.shift()));
    } else {
      const [key, space, value] = tokens.splice(0, 3);
      const name = key.slice(1);
      const kind = MARKS.includes(name) ? `feature ${name}` : "feature";
      parts.push(html("span", { class: kind }, html("span", { class: "key" }, key), space, value));
    }
  }
  return parts;
}

export function showFrame(view, { frame, notation }) {
  const nodes = nodesOf(frame);
  const lines = notation.split("\n").map((line, at) => {
    const row = html("div", { class: "line" }, colour(line.trimStart()));
    row.style.setProperty("--indent", line.search(/\S/));
    return pickable(row, nodes[at].span, isPhrase(nodes[at], nodes));
  });
  fill(view, lines);
}
