// The sense of each word with the row that gave it: as a list, and for the picked word alone.

import { badge, button, fill, html } from "./dom.js";
import { nodesOf } from "./frame.js";
import { overlaps, tie } from "./pointing.js";

/** The senses in the order of the text, among them the guessed words, which no row gave. */
export function sensesOf({ senses, frame }) {
  const guesses = nodesOf(frame)
    .filter((node) => node.guessed && node.span)
    .map(({ span, name, concept = "" }) => {
      const english = concept.replace(/_[a-z]+$/, "").replaceAll("_", " ");
      return { lemma: name, english, others: [], ...senses.find((sense) => `${sense.span}` === `${span}`), span };
    });
  const known = senses.filter((sense) => !guesses.some((guess) => `${guess.span}` === `${sense.span}`));
  return [...known, ...guesses.map((guess) => ({ ...guess, guessed: true }))].sort((a, b) => a.span[0] - b.span[0]);
}

export const senseAt = (sentence, span) => sensesOf(sentence).find((sense) => overlaps(sense.span, span));

function reason({ guessed, where, by_cue: byCue }) {
  if (guessed) return badge("guessed");
  if (/^glossary:\d+$/.test(where)) return badge("corrected", "your glossary");
  return byCue ? badge("cue", "chosen by a cue") : badge("default", "default sense");
}

function describe(sense, correct) {
  const { lemma, english, where, row, guessed } = sense;
  const origin = guessed
    ? [html("small", {}, "Not in the lexicon")]
    : [row && html("code", {}, row), html("small", {}, where)];
  return [
    html("span", { class: "meaning" }, html("b", { lang: "ko" }, lemma), " → ", english),
    reason(sense),
    html("span", { class: "origin" }, origin),
    button("Correct", () => correct(sense), { "aria-label": `Correct ${lemma}` }),
  ];
}

export function showSenses(view, sentence, correct) {
  const item = (sense) => tie(html("li", { class: "sense" }, describe(sense, correct)), sense.span);
  fill(view, sensesOf(sentence).map(item));
}

/** A word with no sense, such as a particle, is described by its morphemes. */
export function showPicked(view, sentence, span, correct) {
  const sense = span && senseAt(sentence, span);
  const morphemes = span && !sense ? sentence.morphemes.filter((morpheme) => overlaps(morpheme.span, span)) : [];
  const rows = morphemes.map(({ lemma, category, rule }) => [
    html("span", { class: "meaning" }, html("b", {}, lemma)),
    badge("default", category),
    html("span", { class: "origin" }, html("small", {}, rule)),
  ]);
  if (sense) rows.push(describe(sense, correct));
  fill(view, rows.map((row) => html("div", { class: "sense" }, row)));
  view.hidden = !rows.length;
}
