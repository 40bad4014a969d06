// The choices that go with a request: direction, style, packs and key.

import { getLanguages, getSettings } from "./api.js";
import { byId, fill, html } from "./dom.js";

export async function loadOptions() {
  const [languages, settings] = await Promise.all([getLanguages(), getSettings()]);
  const names = new Map(languages.map(({ code, name }) => [code, name]));
  const directions = languages.flatMap(({ code, name, targets }) =>
    targets.map((target) => html("option", { value: `${code} ${target}` }, `${name} → ${names.get(target)}`)),
  );
  fill(byId("direction"), directions).value = `${settings.language.source.code} ${settings.language.target.code}`;
  const packs = settings.packs.map((name) => html("label", {}, html("input", { type: "checkbox", value: name }), name));
  fill(byId("packs"), packs.length ? ["Packs", ...packs] : []);
  byId("key-field").hidden = !settings.keyRequired;
}

export function chosenOptions() {
  const [source, target] = byId("direction").value.split(" ");
  const packs = [...byId("packs").querySelectorAll(":checked")].map((box) => box.value);
  return { source, target, style: byId("style").value, packs, api_key: byId("key").value };
}

/** A pair that a pack defines has no lexicon for a glossary to correct. */
export const takesGlossary = ({ source, target }) => ["ko en", "en ko"].includes(`${source} ${target}`);

export function showDirection() {
  const { source, target } = chosenOptions();
  byId("style-field").hidden = target !== "ko";
  for (const id of ["senses-card", "glossary-card"]) byId(id).hidden = !takesGlossary({ source, target });
  for (const id of ["text", "source-words", "morphemes", "tree"]) byId(id).lang = source;
  for (const id of ["translation", "target-words"]) byId(id).lang = target;
}
