// The views made of words: the whole translation, and one sentence's source, translation, morphemes and marks.

import { badge, fill, html } from "./dom.js";
import { isPhrase, nodesOf } from "./frame.js";
import { overlaps, pickable } from "./pointing.js";

const STATUSES = { full: "full parse", partial: "partial parse: phrase by phrase", gloss: "no parse: word by word" };

export const guessedSpans = ({ frame }) =>
  nodesOf(frame).flatMap((node) => (node.guessed && node.span ? [node.span] : []));

const markOf = (span, guessed) => (guessed.some((other) => overlaps(other, span)) ? "guessed" : "");

const word = (text, mark) => html("span", mark ? { class: `word ${mark}`, title: mark } : { class: "word" }, text);

/** `characters` is the text as an array of code points, which is what spans count. */
export function showTranslation(view, sentences, characters, select) {
  const parts = sentences.flatMap((sentence, at) => {
    const gap = at ? characters.slice(sentences[at - 1].span[1], sentence.span[0]).join("") : "";
    const node = html("span", { class: `sentence ${sentence.status}` }, sentence.translation);
    if (sentence.status !== "full") node.title = STATUSES[sentence.status];
    node.addEventListener("click", () => select(at));
    return [at && (gap.replace(/[^\n]/g, "") || " "), node];
  });
  fill(view, parts);
}

/** Morphemes that share a syllable, as 사 and ㄴ do in 산, make one piece of the source. */
function pieces(morphemes) {
  const found = [];
  for (const [start, end] of morphemes.map(({ span }) => span).sort((a, b) => a[0] - b[0])) {
    const last = found.at(-1);
    if (last && start < last[1]) last[1] = Math.max(last[1], end);
    else if (start < end) found.push([start, end]);
  }
  return found;
}

export function showSource(view, sentence, characters, guessed) {
  const text = (start, end) => characters.slice(start, end).join("");
  const parts = [];
  let done = sentence.span[0];
  for (const span of pieces(sentence.morphemes)) {
    parts.push(text(done, span[0]), pickable(word(text(...span), markOf(span, guessed)), span));
    done = span[1];
  }
  fill(view, [...parts, text(done, sentence.span[1])]);
}

/** A word that stands for a whole phrase, as a full stop does, is tied to none of the source. */
export function showTarget(view, sentence, guessed) {
  const nodes = nodesOf(sentence.frame);
  const spans = new Set(nodes.filter((node) => node.span && !isPhrase(node, nodes)).map((node) => `${node.span}`));
  const supplied = new Set(nodes.filter((node) => node.supplied).map((node) => node.concept?.toLowerCase()));
  const parts = sentence.words.flatMap(({ text, span }) => {
    const bare = text.trimStart();
    const node = spans.has(`${span}`)
      ? pickable(word(bare, markOf(span, guessed)), span)
      : word(bare, supplied.has(bare.toLowerCase()) ? "supplied" : "");
    return [text.slice(0, text.length - bare.length), node];
  });
  fill(view, parts.length ? parts : [sentence.translation]);
}

export function showMorphemes(view, sentence, guessed) {
  const chips = sentence.morphemes.map(({ lemma, category, tag, span, rule }) => {
    const kind = `morpheme ${markOf(span, guessed)}`;
    const labels = [html("b", {}, lemma), html("span", {}, category), html("small", {}, tag)];
    return pickable(html("span", rule ? { class: kind, title: rule } : { class: kind }, labels), span);
  });
  fill(view, chips);
}

export function showMarks(view, sentence) {
  const nodes = nodesOf(sentence.frame);
  const listed = (kind, names) => names.length && badge(kind, `${kind}: ${[...new Set(names)].join(", ")}`);
  fill(view, [
    badge(sentence.status, STATUSES[sentence.status]),
    listed("pattern", nodes.filter((node) => node.pattern).map((node) => node.pattern)),
    listed("guessed", sentence.unknown),
    listed("supplied", nodes.filter((node) => node.supplied).map((node) => node.concept)),
  ]);
}
