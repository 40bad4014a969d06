// The dialog in which a word is corrected.

import { button, byId, fill, report } from "./dom.js";

const [dialog, korean, english] = ["correction", "korean", "english"].map(byId);

byId("cancel").addEventListener("click", () => dialog.close());

/** `apply(korean, english)` may be refused by the service; the dialog then stays open and says why. */
export function askCorrection({ lemma = "", english: current = "", others = [] }, intoKorean, apply) {
  korean.value = lemma;
  english.value = current;
  const choices = (intoKorean ? [] : others).map((other) => button(other, () => (english.value = other)));
  fill(byId("others"), choices.length ? ["Other senses", ...choices] : []);
  report(byId("correction-error"), "");
  byId("correction-form").onsubmit = async (event) => {
    event.preventDefault();
    try {
      await apply(...[korean, english].map((field) => field.value.normalize().trim().replace(/\s+/g, " ")));
      dialog.close();
    } catch (error) {
      if (error.name !== "AbortError") report(byId("correction-error"), error.message);
    }
  };
  dialog.showModal();
  const field = intoKorean || !lemma ? korean : english;
  field.focus();
  field.select();
}
