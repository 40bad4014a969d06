// Holds the page's state, and joins the form, the views and the glossary.

import { getSentences } from "./api.js";
import { askCorrection } from "./correction.js";
import { byId, report } from "./dom.js";
import { showFrame } from "./frame.js";
import { downloadGlossary, loadGlossary, saveGlossary, showGlossary } from "./glossary.js";
import { chosenOptions, loadOptions, showDirection, takesGlossary } from "./options.js";
import { Pointer } from "./pointing.js";
import { senseAt, showPicked, showSenses } from "./senses.js";
import { revealLit, showTree } from "./tree.js";
import { guessedSpans, showMarks, showMorphemes, showSource, showTarget, showTranslation } from "./words.js";

const TYPING_PAUSE_MS = 400;
const LONGEST_LIVE_TEXT = 2000;

const form = byId("request");
const text = byId("text");
let terms = loadGlossary();
let shown = { sentences: [] };
let position = 0;
let underWay;
let timer;

const current = () => shown.sentences[position];

const pointer = new Pointer(
  byId("analysis"),
  (span) => showPicked(byId("picked"), current(), span, correct),
  (span) => {
    const sense = senseAt(current(), span);
    if (sense) correct(sense);
  },
);

function select(at) {
  const count = shown.sentences.length;
  position = at;
  byId("analysis").hidden = !count;
  if (count) {
    const sentence = current();
    const guessed = guessedSpans(sentence);
    showMarks(byId("marks"), sentence);
    showSource(byId("source-words"), sentence, shown.characters, guessed);
    showTarget(byId("target-words"), sentence, guessed);
    showMorphemes(byId("morphemes"), sentence, guessed);
    showTree(byId("tree"), sentence.tree, guessed);
    showFrame(byId("frame"), sentence);
    showSenses(byId("senses"), sentence, correct);
  }
  byId("pager").hidden = count < 2;
  byId("position").textContent = `Sentence ${at + 1} of ${count}`;
  [...byId("translation").children].forEach((node, each) => node.classList.toggle("current", count > 1 && each === at));
  pointer.reset();
}

function show(result) {
  shown = result;
  showTranslation(byId("translation"), result.sentences, result.characters, select);
  select(position < result.sentences.length ? position : 0);
}

/** Translate and show. A request that is still under way is given up, so that no old answer replaces a newer one. */
async function translate(glossary) {
  clearTimeout(timer);
  underWay?.abort();
  const { signal } = (underWay = new AbortController());
  const q = text.value;
  const options = chosenOptions();
  form.setAttribute("aria-busy", "true");
  try {
    const request = { q, ...options, glossary: Object.fromEntries(takesGlossary(options) ? glossary : []) };
    const sentences = q.trim() ? await getSentences(request, signal) : [];
    report(byId("error"), "");
    show({ sentences, characters: [...q], options });
  } finally {
    if (!signal.aborted) form.setAttribute("aria-busy", "false");
  }
}

async function refresh() {
  try {
    if (!byId("direction").value) await loadOptions();
    showDirection();
    await translate(terms);
  } catch (error) {
    if (error.name === "AbortError") return;
    show({ sentences: [] });
    report(byId("error"), error.message);
  }
}

function setTerms(changed) {
  terms = changed;
  saveGlossary(terms);
  showGlossary(byId("terms"), terms, (term) => correct(term, term.lemma), removeTerm);
  byId("download").disabled = !terms.size;
}

const without = (korean) => new Map([...terms].filter(([key]) => key !== korean));

function removeTerm(korean) {
  setTerms(without(korean));
  byId("add-term").focus();
  refresh();
}

/** A term is kept only once the service has taken it, so a bad one cannot spoil later requests. */
function correct(sense, replaced) {
  const intoKorean = chosenOptions().target === "ko";
  const opener = document.activeElement;
  byId("correction").onclose = () => {
    if (!opener.isConnected) byId("terms").lastElementChild?.firstElementChild.focus({ preventScroll: true });
  };
  askCorrection(sense, intoKorean, async (korean, english) => {
    const kept = [...without(replaced)].filter((term) => term[0] !== korean && !(intoKorean && term[1] === english));
    const changed = new Map([...kept, [korean, english]]);
    await translate(changed);
    setTerms(changed);
  });
}

/** Turning the direction round makes the translation the new text. */
function changeDirection() {
  const { source, target } = chosenOptions();
  if (shown.sentences.length && shown.options.source === target && shown.options.target === source) {
    const unedited = shown.characters.join("") === text.value;
    if (unedited) text.value = byId("translation").textContent;
  }
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  refresh();
});
form.addEventListener("focusin", () => pointer.release());
form.addEventListener("change", ({ target }) => {
  if (target.id === "direction") changeDirection();
  if (target !== text) refresh();
});
text.addEventListener("input", () => {
  clearTimeout(timer);
  if (text.value.length <= LONGEST_LIVE_TEXT) timer = setTimeout(refresh, TYPING_PAUSE_MS);
  else show({ sentences: [] });
});
text.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
});
for (const type of ["pointerover", "keyup"]) {
  byId("analysis").addEventListener(type, ({ target }) => {
    if (target.closest(".tied") && !target.closest("#tree")) revealLit(byId("tree"));
  });
}
for (const [id, step] of [["previous", -1], ["next", 1]]) {
  byId(id).addEventListener("click", () => select((position + step + shown.sentences.length) % shown.sentences.length));
}
byId("add-term").addEventListener("click", () => correct({}));
byId("download").addEventListener("click", () => downloadGlossary(terms));

setTerms(terms);
refresh();
