"""Cues and rule conditions that name a word which nothing defines: most are slips of the pen."""

import re
from collections.abc import Iterable, Iterator

from grammars.derivation import Derivations
from grammars.entries import PARTS_OF_SPEECH, Entry
from grammars.errors import DataError
from grammars.lexicon import Lexicon
from grammars.library import Library
from parsing.text import HANGUL

_NAME_CONDITION = re.compile(r"\bname!?=([^\s\[\]()]+)")
_KOREAN_WORD = re.compile("[가-힣]+")
_PREDICATE_ENDING = "다"


class KnownWords:
    """The words of the lexicon, those derived from them, and function words."""

    def __init__(self, lexicon: Lexicon, derivations: Derivations, library: Library) -> None:
        self._lexicon, self._derivations = lexicon, derivations
        forms = {form for row in library.rows("ko/words/*.txt") for form in _KOREAN_WORD.findall(row.text)}
        self._others = forms | {form + _PREDICATE_ENDING for form in forms}
        for entry in (entry for layer in lexicon.layers for entry in layer if " " in entry.lemma):
            spelled = entry.lemma.replace("+", "").replace(" ", "")
            self._others |= {spelled, entry.lemma.rpartition(" ")[2]}  # a cue matches an entry's last word too

    def __contains__(self, word: str) -> bool:
        if not HANGUL.search(word) or word in self._others:  # Latin words and numbers pass through with no entry
            return True
        return bool(self._derivations.senses(self._lexicon, word, PARTS_OF_SPEECH))


def unknown_in_cues(entries: Iterable[Entry], known: KnownWords) -> Iterator[DataError]:
    for entry in entries:
        for relation, items in entry.cues:
            for word in sorted(word for word in items if word not in known):
                text = entry.where.text
                found = re.search(rf"(?<=[:,]){re.escape(word)}(?![^\s,])", text)
                message = f"the cue {relation}: names {word!r}, which is no known word"
                yield DataError(message, entry.where, found.start() if found else max(text.find(f"{relation}:"), 0))


def unknown_in_rules(library: Library, known: KnownWords) -> Iterator[DataError]:
    for row in (row for pattern in ("*/rules/**/*.txt", "*/order/*.txt") for row in library.rows(pattern)):
        text = row.where.text
        start = text.find("|") + 1
        for condition in _NAME_CONDITION.finditer(text, start, max(text.find("|", start), start)):
            for word in re.finditer("[^,]+", condition[1]):
                if word[0] not in known:
                    message = f"the condition names {word[0]!r}, which is no known word"
                    yield DataError(message, row.where, condition.start(1) + word.start())
