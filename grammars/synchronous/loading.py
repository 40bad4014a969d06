"""The synchronous grammars of the packs in use, the last pack first."""

from pathlib import Path

from grammars.errors import DataError, Location, Mistakes
from grammars.library import Library, display_name
from grammars.rows import read_text
from grammars.synchronous.checks import check_grammar
from grammars.synchronous.reader import Pair, RuleFile, read_rules
from grammars.synchronous.rules import Production
from grammars.synchronous.slots import slots

_BUILT_IN_PAIRS = (("ko", "en"), ("en", "ko"))


def _read(folder: Path, mistakes: Mistakes) -> list[tuple[str, RuleFile]]:
    """A folder's files, or none if one has a bad line: what that line defines would be reported as missing."""
    paths = sorted(folder.glob("*.sync"))
    files = []
    for path in paths:
        with mistakes.collect():
            files.append((display_name(path), read_rules(read_text(path), display_name(path))))
    return files if len(files) == len(paths) else []


def load_patterns(library: Library) -> list[list[Production]]:
    """One Korean-to-English grammar for each pack that has any."""
    grammars = []
    mistakes = Mistakes()
    for pack in reversed(library.packs):
        files = [file for _, file in _read(pack / "patterns", mistakes)]
        mistakes.errors += [DataError("a language pair belongs in pairs/", f.pair.where) for f in files if f.pair]
        if productions := [production for file in files for production in file.productions]:
            mistakes.errors += check_grammar(productions, slots())
            grammars.append(productions)
    mistakes.raise_any()
    return grammars


def load_pairs(library: Library) -> list[tuple[Pair, list[Production]]]:
    """The packs' own language pairs. A later pack's grammar replaces an earlier one's for the same pair."""
    pairs: dict[tuple[str, str], tuple[Pair, list[Production]]] = {}
    mistakes = Mistakes()
    for pack in library.packs:
        own: dict[tuple[str, str], tuple[Pair, list[Production]]] = {}
        for name, (pair, productions) in _read(pack / "pairs", mistakes):
            if pair is None:
                message = "a file in pairs/ begins with its languages, as in 'pair pt Portuguese -> zh Chinese'"
                mistakes.errors.append(DataError(message, Location(name, 1)))
            elif (pair.source, pair.target) in _BUILT_IN_PAIRS:
                message = "this pair is built in; Korean-to-English patterns belong in patterns/"
                mistakes.errors.append(DataError(message, pair.where))
            else:
                own.setdefault((pair.source, pair.target), (pair, []))[1].extend(productions)
        for pair, productions in own.values():
            mistakes.errors += check_grammar(productions, {})
            if not productions:
                mistakes.errors.append(DataError("this pair has no rules", pair.where))
        pairs |= own
    mistakes.raise_any()
    return list(pairs.values())
