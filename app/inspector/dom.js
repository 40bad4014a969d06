// Builds elements. A string child becomes a text node, so no text is ever read as markup.

export const byId = (id) => document.getElementById(id);

function build(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return fill(node, children);
}

/** Replace the children of `node`, leaving out those that are absent. */
export function fill(node, children) {
  node.replaceChildren();
  for (const child of children.flat()) if (child) node.append(child);
  return node;
}

export const html = (tag, attributes = {}, ...children) => build(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export function button(label, action, attributes = {}) {
  const node = html("button", { type: "button", ...attributes }, label);
  node.addEventListener("click", action);
  return node;
}

export const badge = (kind, label = kind) => html("span", { class: `badge ${kind}` }, label);

/** Show `message` in an alert, or hide the alert if there is none. */
export function report(node, message) {
  node.textContent = message;
  node.hidden = !message;
}
