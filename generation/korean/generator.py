"""Korean from a frame, in one of three styles."""

from frames.frame import Frame
from frames.rewriting import Passes, rows_by_pass
from generation.korean.numbers import Numbers
from generation.korean.spelling import Speller
from generation.korean.surface import Joiner, Surface
from generation.korean.words import Tagger, Words
from generation.ordering import Form, OrderingGrammar, Word
from grammars.backwards import Backwards
from grammars.entries import split_concept
from grammars.errors import Location
from grammars.library import Library


class KoreanGrammar:
    """The tables that all styles share."""

    def __init__(self, library: Library, lexicon: Backwards, join: Joiner, tagger: Tagger) -> None:
        table = library.table("ko/generation/words/*.txt")
        self.before_words = Passes(*rows_by_pass(library, "ko/generation/concepts"))
        self.words = Words(table, lexicon, tagger, Speller(library))
        self.after_words = Passes(*rows_by_pass(library, "ko/generation/grammar"))
        self.surface = Surface(table, join)
        numbers = Numbers(table)
        forms: dict[str, Form] = {
            "word": lambda node: node.features.get("korean", ""),
            "postposition": lambda node: _postposition(node, table),
            "digits": numbers.digits,
            "upper": numbers.upper,
            "denominator": numbers.denominator,
        }
        self.ordering = OrderingGrammar(library.rows("ko/order/*.txt"), forms, table)


def _postposition(node: Frame, table: dict[str, str]) -> str:
    """A preposition's Korean before a noun or before a verb. One that the table lacks is kept, in brackets."""
    concept = node.features.get("concept", "")
    keys = [f"{use}:{concept}" for use in ("attributive", "static", "animate") if use in node.features]
    found = next((table[key] for key in [*keys, f"post:{concept}"] if key in table), None)
    return found if found is not None else f"( {split_concept(concept)[0]} )" * bool(concept)


class Korean:
    def __init__(self, grammar: KoreanGrammar, style: str) -> None:
        self._grammar, self._style = grammar, style

    def generate(self, frame: Frame) -> str:
        return "".join(text for text, _ in self.realise(frame))

    def realise(self, frame: Frame, used: list[Location] | None = None) -> list[tuple[str, Word]]:
        """The printed words, each with the node that it came from. `used` collects the rules applied."""
        grammar, root = self._grammar, frame.copy()
        for twin, node in zip(root.walk(), frame.walk(), strict=True):
            twin.senses = node.senses
        if root.kind != "c":
            root, phrase = Frame("c", "fragment"), root
            root.add("complement", phrase)
        root.features["style"] = self._style
        entries: list[Location] = []
        grammar.before_words.apply(root)
        grammar.words.fill(root, self._style, entries)
        grammar.after_words.apply(root)
        if used is not None:
            used += entries + [where for node in root.walk() for where in node.used]
        return grammar.surface.finish(grammar.ordering.order(root, used))
