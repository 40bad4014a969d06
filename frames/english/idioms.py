"""Verbs of several words, matched in the frame so that they survive inflection and words in between."""

from frames.frame import RELATION, Frame
from frames.words import project
from grammars.backwards import Backwards, Sense
from grammars.entries import split_concept
from grammars.library import Library

_ROLES = ("topic", "adverb", "oblique", "complement", "predicate", "time")
_WELL_ATTESTED = 7.0


def _is_likely(sense: Sense, parts: list[tuple[Frame, bool]]) -> bool:
    """A passive, or a verb with a bare preposition or pronoun, is seldom an idiom: "go by subway", "do what"."""
    if not parts:
        return sense.weight >= _WELL_ATTESTED
    if len(parts) != 1 or (parts[0][1] and parts[0][0].type != "pronoun"):
        return True
    return sense.weight >= _WELL_ATTESTED and (parts[0][1] or "vi" not in sense.entry.flags)


class Idioms:
    def __init__(self, library: Library) -> None:
        table = library.table("en/analysis/attributes.txt")
        self._articles = table["idiom:articles"].split()
        self._possessive, self._reflexive, self._passive = (table[f"idiom:{key}"] for key in ("own", "self", "passive"))

    def match(self, root: Frame, lexicon: Backwards) -> None:
        for node in list(root.walk()):
            verb, pos = split_concept(node.features.get("concept", ""))
            if pos != "v" or node.kind != "p":
                continue
            phrases = [key.split()[1:] for key in lexicon.phrases(verb)]
            tried = [(verb, words, words) for words in phrases if node.children]
            if "voice" in node.features:
                written = node.features.get("written", "")
                passives = [key.split()[1:] for key in lexicon.phrases(self._passive) if f" {written}" in key]
                tried += [(self._passive, words, words[1:]) for words in [*passives, [written]] if words[0] == written]
            for first, words, rest in tried:
                parts = self._parts(node, [word for word in rest if word not in self._articles])
                senses = lexicon.listed(" ".join([first, *words]), ("v",)) if parts is not None else []
                if parts is not None and senses and ("guessed" in node.features or _is_likely(senses[0], parts)):
                    self._join(node, parts, first != verb)
                    node.features["name"] = " ".join([first, *words])
                    project(senses[0].entry, node)
                    break

    def _parts(self, verb: Frame, wanted: list[str]) -> list[tuple[Frame, bool]] | None:
        """The verb's dependents that spell the words, each with whether it is used up or only its preposition is."""
        found = []
        for child in sorted((each for role in _ROLES for each in verb.all(role)), key=lambda each: each.span or (0, 0)):
            own = self._words(child)
            if wanted and own and own == wanted[: len(own)]:
                found.append((child, True))
                wanted = wanted[len(own) :]
            elif (
                child.type == RELATION
                and wanted == [child.features.get("written")]
                and all((each, True) in found for each in verb.all("topic"))
            ):
                found.append((child, False))
                wanted = []
        return None if wanted else found

    def _words(self, phrase: Frame) -> list[str]:
        words = []
        for node in sorted(phrase.walk(), key=lambda each: each.span or (0, 0)):
            if node.role == "owner" and node.type == "pronoun":
                words.append(self._possessive)
            elif node.features.get("concept") == self._reflexive:
                words.append(self._reflexive)
            elif "article" not in node.features:
                words += node.features.get("written", "?").split()
        return words

    def _join(self, verb: Frame, parts: list[tuple[Frame, bool]], was_passive: bool) -> None:
        for part, whole in parts:
            for each in reversed(list(part.walk())) if whole else [part]:
                verb.absorb(each, "idiom")
        verb.features.pop("guessed", None)
        if was_passive:
            del verb.features["voice"]
