"""From words to a line of English: a or an, capitals, and the spacing of punctuation."""

import re
from collections.abc import Mapping

from frames.frame import RELATION
from generation.ordering import NOTHING, Word

JOIN, CAPITAL = "+", "^"
"""Items that join the words beside them, and that capitalise the next word."""
_OPENING = {"(": "(", "[": "[", "“": '"', "‘": "'"}
_CLOSING = {")": ")", "]": "]", "”": '"', "’": "'"}
_STOPS = re.compile(r"[.?!:;~]+")
_POSSESSIVE = "'s"


class Surface:
    def __init__(self, words: Mapping[str, str]) -> None:
        self._repeatable = frozenset(words["list:repeatable"].split())
        self._takes_an = re.compile(words["pattern:an"].replace(",", "|"))

    def finish(self, words: list[Word]) -> list[tuple[str, Word]]:
        """Each word as it is printed, with any space before it."""
        words = _tidy([word for word in words if word.verbatim or word.text != NOTHING], self._repeatable)
        printed: list[tuple[str, Word]] = []
        joined, capital = True, False
        for at, word in enumerate(words):
            text, plain = word.text, not word.verbatim
            if not (joined or capital) and text.isalpha() and text not in ("a", "not"):  # most words are only spaced
                printed.append((" " + text, word))
                continue
            if plain and text in (JOIN, CAPITAL):
                joined, capital = joined or text == JOIN, capital or text == CAPITAL
                continue
            if plain and text.rpartition(" ")[2] == "a":
                following = _next_word(words, at)
                text += "n" * bool(self._takes_an.match(following))
            elif plain and text == _POSSESSIVE and printed and printed[-1][0].endswith("s"):
                text = "'"
            elif plain and text == "." and printed and printed[-1][0].endswith("."):
                continue
            elif plain and text == "not" and printed and printed[-1][0].strip().lower() == "can":
                joined = True
            tight = plain and (word.text in (",", _POSSESSIVE, *_CLOSING) or _STOPS.fullmatch(text))
            if capital and (word.verbatim or text[0].isalnum()):
                text, capital = text[0].upper() + text[1:] if plain and text[1:2] == text[1:2].lower() else text, False
            opening = plain and text in _OPENING
            text = (_OPENING.get(text) or _CLOSING.get(text, text)) if plain else text
            printed.append((text if joined or tight else " " + text, word))
            joined = opening
        return printed


def _next_word(words: list[Word], at: int) -> str:
    texts = (words[later].text for later in range(at + 1, len(words)))
    return next((text for text in texts if text[:1].isalnum()), "")


def _run_together(first: Word, second: Word) -> bool:
    """Whether two numbers would be read as one, with nothing between them."""
    if not second.text[:1].isdigit() or first.node is second.node:
        return False
    return {first.node.type, second.node.type} <= {"number", "date"} and first.text[:1].isdigit()


def _tidy(words: list[Word], repeatable: frozenset[str]) -> list[Word]:
    """Drop commas that other punctuation makes needless, and put a full stop or comma inside a closing quote."""
    kept: list[Word] = []
    for word in words:
        text = "" if word.verbatim else word.text
        if text[:1].isalpha() and word.node.type != RELATION:
            kept.append(word)
            continue
        last = next((each for each in reversed(kept) if each.verbatim or each.text != CAPITAL), None)
        previous = "(" if last is None else "" if last.verbatim else last.text
        stop = bool(_STOPS.fullmatch(text))
        if last and word.node.type == RELATION and last.node.kind == "p" and f"{text} ".startswith(last.text + " "):
            kept.remove(last)  # "went out" and "out of" share their "out"
        if last and last.node is not word.node and text.islower() and text == previous and text not in repeatable:
            continue  # two nodes with one word between them: "and and", "far away away"
        if last and _run_together(last, word):
            kept.append(Word(",", word.node))
        if text == "," and (previous in (",", *_OPENING) or _STOPS.fullmatch(previous)):
            continue
        if previous == "," and kept[-1] is last and (stop or text in _CLOSING):
            kept.pop()
            previous = kept[-1].text if kept and not kept[-1].verbatim else ""
        if previous == "”" and text in (".", ",") and len(kept) > 1:
            if not _STOPS.fullmatch(kept[-2].text) and kept[-2].text != ",":
                kept.insert(-1, word)
            elif kept[-2].text == ",":
                kept[-2] = word
            continue
        kept.append(word)
    while kept and kept[-1].text == "," and not kept[-1].verbatim:
        kept.pop()
    return kept
