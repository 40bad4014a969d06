// The user's corrections. They travel with each request, and the service keeps none of them.

import { button, fill, html } from "./dom.js";

const STORE = "teul-glossary";

/** A map from Korean to English. It is empty if the browser forbids storage. */
export function loadGlossary() {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(STORE)));
  } catch {
    return new Map();
  }
}

export function saveGlossary(terms) {
  try {
    sessionStorage.setItem(STORE, JSON.stringify([...terms]));
  } catch {
    // Without storage the terms last until the page is loaded again.
  }
}

export function showGlossary(view, terms, edit, remove) {
  const items = [...terms].map(([korean, english]) =>
    html(
      "li",
      {},
      button(`${korean} → ${english}`, () => edit({ lemma: korean, english }), { title: "Edit" }),
      button("×", () => remove(korean), { "aria-label": `Remove ${korean}` }),
    ),
  );
  fill(view, items);
}

const cell = (text) => (/^#|["\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** Save the terms as the TSV file that `--glossary` reads. The byte-order mark tells spreadsheets its encoding. */
export function downloadGlossary(terms) {
  const rows = [...terms].map((term) => `${term.map(cell).join("\t")}\n`);
  const url = URL.createObjectURL(new Blob(["\ufeff", ...rows], { type: "text/tab-separated-values" }));
  html("a", { href: url, download: "glossary.tsv" }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
