"""The lexicon: layers of rows, looked up by lemma. A row is parsed when it is first asked for."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from operator import itemgetter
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
        self._files: list[tuple[int, str]] = []
        """Where each file's lines begin, and its name."""
        self._last: dict[str, int | None] = {}
        """Each key's last line. A key that was added as an entry has none."""
        self._before: list[int | None] = []
        """For each line, the one before it with the same key. This chain loads faster than a list for each key."""
        self._entries: dict[str, tuple[Entry, ...]] = {}
        self._sorted: list[str] = []

    @classmethod
    def from_files(cls, paths: Iterable[Path]) -> "Layer":
        layer = cls()
        for path in paths:
            layer.add_text(read_text(path), display_name(path))
        return layer

    def add_text(self, text: str, name: str) -> None:
        lines, last = text.splitlines(), self._last
        for at, line in enumerate(lines, len(self._lines)):
            key = line.partition("|")[0].strip()
            if " " in key:
                key = key_of(key)
            self._before.append(last.get(key))
            if key and key[0] != "#":
                last[key] = at
        self._files.append((len(self._lines), name))
        self._lines += lines

    def add(self, entry: Entry) -> None:
        key = key_of(entry.lemma)
        self._entries[key] = (*self.get(key), entry)
        self._last.setdefault(key)

    def continues(self, prefix: str) -> bool:
        """Whether some key begins so."""
        if len(self._sorted) != len(self._last):
            self._sorted = sorted(self._last)
        at = bisect_left(self._sorted, prefix)
        return at < len(self._sorted) and self._sorted[at].startswith(prefix)

    def keys(self) -> Iterable[str]:
        return self._last.keys()

    def get(self, key: str) -> tuple[Entry, ...]:
        if key not in self._last:
            return ()
        entries = self._entries.get(key)
        if entries is None:
            entries = self._entries[key] = tuple(map(self._parse, self._places(key)))
        return entries

    def _places(self, key: str) -> list[int]:
        places, at = [], self._last[key]
        while at is not None:
            places.append(at)
            at = self._before[at]
        return places[::-1]

    def _parse(self, at: int) -> Entry:
        first, name = self._files[bisect_right(self._files, at, key=itemgetter(0)) - 1]
        line = self._lines[at]
        return parse_entry(Row(split_comment(line)[0], Location(name, at - first + 1, line)))

    def validate(self) -> None:
        mistakes = Mistakes()
        for key in self._last:
            for at in self._places(key):
                with mistakes.collect():
                    self._parse(at)
        mistakes.raise_any()

    def __iter__(self) -> Iterator[Entry]:
        for key in self._last:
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
        return [entry for entry in self.lookup(key) if entry.pos in parts_of_speech]
