"""The English side of a pair: tagged tokens with their lemmas."""

from functools import lru_cache
from typing import NamedTuple

from lemminflect import getAllLemmas

from parsing.english.tagger import EnglishTagger
from parsing.english.tokens import tokenise

_KINDS = {"NN": "n", "VB": "v", "JJ": "a", "RB": "adv", "CD": "number", "PR": "pron", "FW": "n", "AD": "n", "AF": "a"}
_UNIVERSAL = {"n": "NOUN", "v": "VERB", "a": "ADJ", "adv": "ADV"}
_UNLINKED = frozenset({"be", "not", "n't", "'s", "'re", "'m", "'ve"})
"""Tagged as content, but Korean says them with an ending."""


class EnglishWord(NamedTuple):
    form: str
    tag: str
    lemma: str
    """In lower case."""
    kind: str
    """The lexicon's part of speech, `number`, or nothing for a word that is never linked."""
    spaced: bool


@lru_cache(maxsize=100_000)
def lemma_of(word: str, tag: str) -> str:
    kind = _KINDS.get(tag[:2], "")
    if tag in ("NN", "NNP", "VB", "JJ", "RB") or kind not in _UNIVERSAL:
        return word
    listed = getAllLemmas(word).get(_UNIVERSAL[kind])
    if listed:
        return str(listed[0])
    return word.removesuffix("s") if tag in ("NNS", "NNPS", "VBZ") and len(word) > 3 else word


def is_common_word(word: str) -> bool:
    return bool(getAllLemmas(word.lower()))


def is_base_verb(word: str) -> bool:
    return word in getAllLemmas(word).get("VERB", ())


def read_english(text: str) -> list[EnglishWord]:
    tokens = tokenise(text)
    words, end = [], -1
    for token, tag in zip(tokens, EnglishTagger().tag([token.form for token in tokens]), strict=True):
        lemma = lemma_of(token.form.lower().replace("’", "'"), tag)
        linked = lemma not in _UNLINKED and any(map(str.isalnum, lemma))
        words.append(EnglishWord(token.form, tag, lemma, _KINDS.get(tag[:2], "") if linked else "", token.start > end))
        end = token.end
    return words


def sentence_starts(words: list[EnglishWord]) -> list[int]:
    starts, ended = [0], False
    for at, word in enumerate(words):
        if ended and word.spaced and not word.form[0].islower():
            starts.append(at)
        ended = word.tag == "." or (ended and not word.spaced and not word.kind)
    return starts


def stems(lemma: str) -> str:
    """What a word shares with its relatives: `disinfect`, `disinfection` and `disinfectant`."""
    return lemma[:6] if len(lemma) > 6 else lemma.rstrip("ey") if len(lemma) > 3 else lemma
