"""The lexicon: layers of rows, looked up by lemma. A row is parsed when it is first asked for."""

from bisect import bisect_left, bisect_right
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
        self._lines: list[str] = []
        self._names: list[str] = []
        self._starts: list[int] = []
        """Where each file's lines begin."""
        self._first: dict[str, int] = {}
        """Each key's first line. A key that was added as an entry has none, which is -1."""
        self._later: dict[str, list[int]] = {}
        """The other lines of the few keys that have several."""
        self._entries: dict[str, tuple[Entry, ...]] = {}
        self._sorted: list[str] = []

    @classmethod
    def from_files(cls, paths: Iterable[Path]) -> "Layer":
        layer = cls()
        for path in paths:
            layer.add_text(read_text(path), display_name(path))
        return layer

    def add_text(self, text: str, name: str) -> None:
        lines, file_first = text.splitlines(), self._first.setdefault
        for at, line in enumerate(lines, len(self._lines)):
            key = line.partition("|")[0].strip()
            if " " in key:
                key = key_of(key) if "+" in key else key.replace(" ", "")
            if key and key[0] != "#" and file_first(key, at) != at:
                self._later.setdefault(key, []).append(at)
        self._names.append(name)
        self._starts.append(len(self._lines))
        self._lines += lines

    def add(self, entry: Entry) -> None:
        key = key_of(entry.lemma)
        self._entries[key] = (*self.get(key), entry)
        self._first.setdefault(key, -1)

    def continues(self, prefix: str) -> bool:
        """Whether some key begins so."""
        if len(self._sorted) != len(self._first):
            self._sorted = sorted(self._first)
        at = bisect_left(self._sorted, prefix)
        return at < len(self._sorted) and self._sorted[at].startswith(prefix)

    def keys(self) -> Iterable[str]:
        return self._first.keys()

    def get(self, key: str) -> tuple[Entry, ...]:
        if key not in self._first:
            return ()
        entries = self._entries.get(key)
        if entries is None:
            entries = self._entries[key] = tuple(map(self._parse, self._places(key)))
        return entries

    def _places(self, key: str) -> list[int]:
        first = self._first[key]
        return [first] * (first >= 0) + self._later.get(key, [])

    def _parse(self, at: int) -> Entry:
        file, line = bisect_right(self._starts, at) - 1, self._lines[at]
        return parse_entry(Row(split_comment(line)[0], Location(self._names[file], at - self._starts[file] + 1, line)))

    def validate(self) -> None:
        mistakes = Mistakes()
        for key in self._first:
            for at in self._places(key):
                with mistakes.collect():
                    self._parse(at)
        mistakes.raise_any()

    def __iter__(self) -> Iterator[Entry]:
        for key in self._first:
            yield from self.get(key)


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
        if len(self.layers) == 1:
            return self.layers[0].continues(prefix)
        return any(layer.continues(prefix) for layer in self.layers)

    def senses(self, key: str, parts_of_speech: tuple[str, ...]) -> list[Entry]:
        entries = self.lookup(key)
        return [entry for entry in entries if entry.pos in parts_of_speech] if entries else []
