// Pointing at a word lights it up in every view. Elements are tied by spans: [start, end) in code points of the text.

const targets = new WeakMap();
const STEPS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, Home: -Infinity, End: Infinity };

export const within = (a, b) => b[0] <= a[0] && a[1] <= b[1];
export const overlaps = (a, b) => (a[0] < b[1] && b[0] < a[1]) || (a[0] === b[0] && a[1] === b[1]);

/** Tie `node` to a span. A word lights up when any of it is pointed at, a phrase only when all of it is. */
export function tie(node, span, phrase = false) {
  if (span) {
    targets.set(node, { span, phrase });
    node.classList.add("tied");
  }
  return node;
}

/** As `tie`, and the node can be reached with the arrow keys and picked. */
export function pickable(node, span, phrase = false) {
  if (span) {
    node.setAttribute("role", "button");
    node.setAttribute("tabindex", "-1");
  }
  return tie(node, span, phrase);
}

const stops = (view) => [...view.querySelectorAll(".tied[tabindex]")];
const targetOf = (node) => targets.get(node.closest(".tied"));

export class Pointer {
  #root;
  #onPick;
  #picked;

  /** `onPick` is given the span of a picked word, or nothing. `onEnter` is given that of a word to be corrected. */
  constructor(root, onPick, onEnter) {
    this.#root = root;
    this.#onPick = onPick;
    root.addEventListener("pointerover", (event) => this.#light(targetOf(event.target) ?? this.#picked));
    root.addEventListener("pointerleave", () => this.#light(this.#picked));
    root.addEventListener("click", (event) => this.#pick(targetOf(event.target)));
    for (const view of root.querySelectorAll(".view")) {
      view.addEventListener("keydown", (event) => this.#press(event, view, onEnter));
    }
    document.addEventListener("focusin", ({ target }) => {
      if (targetOf(target)) this.#focus(target);
    });
    document.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.release();
    });
  }

  release() {
    this.#pick(undefined);
  }

  /** To be called when the views are drawn anew. Each view is one stop of the Tab key. */
  reset() {
    this.release();
    for (const view of this.#root.querySelectorAll(".view")) stops(view)[0]?.setAttribute("tabindex", "0");
  }

  #focus(node) {
    const view = node.closest(".view");
    if (!view) return this.#light(targetOf(node));
    for (const stop of stops(view)) stop.setAttribute("tabindex", stop === node ? "0" : "-1");
    this.#pick(targetOf(node));
  }

  #press(event, view, onEnter) {
    const target = targetOf(event.target);
    if (!target || event.altKey || event.ctrlKey || event.metaKey) return;
    if (Object.hasOwn(STEPS, event.key)) {
      const all = stops(view);
      all[Math.max(0, Math.min(all.length - 1, all.indexOf(event.target) + STEPS[event.key]))].focus();
      event.preventDefault();
    } else if (event.key === "Enter" || event.key === " ") {
      if (!target.phrase) onEnter(target.span);
      event.preventDefault();
    }
  }

  #pick(target) {
    this.#picked = target;
    this.#light(target);
    this.#onPick(target && !target.phrase ? target.span : undefined);
  }

  #light(pointed) {
    for (const node of this.#root.querySelectorAll(".tied")) {
      const { span, phrase } = targets.get(node);
      node.classList.toggle("lit", Boolean(pointed) && (phrase ? within : overlaps)(span, pointed.span));
    }
  }
}
