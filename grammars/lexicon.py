"""The lexicon: layers of rows, looked up by lemma. A row is parsed when it is first asked for."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from pathlib import Path

from grammars.entries import Entry, parse_entry
from grammars.errors import Location, Mistakes
from grammars.library import BUILT_IN, Library, display_name
from grammars.rows import Row, read_text, split_comment

BUILT_IN_LEXICON = display_name(BUILT_IN / "ko" / "lexicon")


def key_of(lemma: str) -> str:
    """What a lemma is filed under. Spacing does not count, and `마음+에 들다` is filed as `마음+들다`."""
    lemma = lemma.strip()
    if "+" in lemma and " " in lemma and lemma.endswith("다"):
        fixed, _, rest = lemma.rpartition("+")
        noun = fixed.rpartition(" ")[2] if "+" in fixed else fixed
        lemma = f"{noun}+{rest.partition(' ')[2]}"
    return lemma.replace(" ", "")


class Layer:
    """The rows of the built-in lexicon, of one pack or of one glossary."""

    def __init__(self) -> None:
        self._lines: dict[str, list[tuple[str, int, str]]] = {}
        self._entries: dict[str, tuple[Entry, ...]] = {}
        self._sorted: list[str] = []

    @classmethod
    def from_files(cls, paths: Iterable[Path]) -> "Layer":
        layer = cls()
        for path in paths:
            layer.add_text(read_text(path), display_name(path))
        return layer

    def add_text(self, text: str, name: str) -> None:
        for number, line in enumerate(text.splitlines(), 1):
            lemma = line.partition("|")[0].strip()
            key = key_of(lemma) if " " in lemma else lemma
            if key and key[0] != "#":
                self._lines.setdefault(key, []).append((name, number, line))

    def add(self, entry: Entry) -> None:
        key = key_of(entry.lemma)
        self._entries[key] = (*self.get(key), entry)
        self._lines.setdefault(key, [])

    def continues(self, prefix: str) -> bool:
        """Whether some key begins so."""
        if len(self._sorted) != len(self._lines):
            self._sorted = sorted(self._lines)
        at = bisect_left(self._sorted, prefix)
        return at < len(self._sorted) and self._sorted[at].startswith(prefix)

    def keys(self) -> Iterable[str]:
        return self._lines.keys()

    def get(self, key: str) -> tuple[Entry, ...]:
        if key not in self._lines:
            return ()
        if key not in self._entries:
            self._entries[key] = tuple(parse_entry(_row(*line)) for line in self._lines[key])
        return self._entries[key]

    def validate(self) -> None:
        mistakes = Mistakes()
        for lines in self._lines.values():
            for line in lines:
                with mistakes.collect():
                    parse_entry(_row(*line))
        mistakes.raise_any()

    def __iter__(self) -> Iterator[Entry]:
        for key in self._lines:
            yield from self.get(key)


def _row(name: str, number: int, line: str) -> Row:
    return Row(split_comment(line)[0], Location(name, number, line))


class Lexicon:
    """Layers, the one that wins first. The last is the built-in lexicon."""

    def __init__(self, layers: Iterable[Layer]) -> None:
        self.layers = tuple(layers)

    @classmethod
    def load(cls, library: Library) -> "Lexicon":
        lexicon = cls([Layer.from_files(sorted(BUILT_IN.glob("ko/lexicon/**/*.lex")))])
        for pack in library.packs:
            layer = Layer.from_files(sorted(pack.glob("**/*.lex")))
            layer.validate()
            lexicon = lexicon.under(layer)
        return lexicon

    def under(self, layer: Layer) -> "Lexicon":
        """This lexicon with another layer on top. Neither is changed."""
        return Lexicon([layer, *self.layers])

    def lookup(self, key: str) -> tuple[Entry, ...]:
        """A key's senses. An upper row with no cue hides the rows below it; one with cues joins them."""
        if len(self.layers) == 1:
            return self.layers[0].get(key)
        *upper, built_in = self.layers
        cued: tuple[Entry, ...] = ()
        for layer in upper:
            entries = layer.get(key)
            if any(not entry.cues for entry in entries):
                return tuple(sorted(entries, key=lambda entry: bool(entry.cues))) + cued
            cued += entries
        below = built_in.get(key)
        return below[:1] + cued + below[1:] if cued else below

    def continues(self, text: str) -> bool:
        """Whether some lemma begins with this text, spaces apart."""
        prefix = text.replace(" ", "")
        return self.layers[-1].continues(prefix) or any(layer.continues(prefix) for layer in self.layers[:-1])

    def senses(self, key: str, parts_of_speech: tuple[str, ...]) -> list[Entry]:
        return [entry for entry in self.lookup(key) if entry.pos in parts_of_speech]
