"""Checks of lexicon rows: their form, their repeats, and what the generator makes of them."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from app.checking.loading import read_or_report
from app.projection import sample_frame
from app.results import Generator
from frames.frame import Frame
from grammars.entries import Entry, parse_entry
from grammars.errors import DataError, Location, Mistakes
from grammars.lexicon import Layer
from grammars.library import display_name
from grammars.rows import Row, split_comment

_UNFILLED = re.compile(r"~|\bone's\b|\boneself\b")


def read_layer(folder: Path, mistakes: Mistakes) -> Layer:
    """The sound rows of a folder's `.lex` files. The others go to `mistakes`."""
    layer = Layer()
    for path in sorted(folder.glob("**/*.lex")):
        name = display_name(path)
        for number, line in enumerate(read_or_report(path, mistakes).splitlines(), 1):
            body = split_comment(line)[0]
            if body.strip() and not body.lstrip().startswith("#"):
                with mistakes.collect():
                    layer.add(parse_entry(Row(body, Location(name, number, line))))
    return layer


def _rivals(layer: Layer) -> Iterator[list[Entry]]:
    """The senses that compete for one use of one word. 마음+에 들다 and 마음+이 들다 do not."""
    groups: dict[tuple[str, str], list[Entry]] = {}
    for entry in layer:
        groups.setdefault((entry.lemma.replace(" ", ""), entry.pos), []).append(entry)
    return (group for group in groups.values() if len(group) > 1)


def _at_english(message: str, entry: Entry) -> DataError:
    text = entry.where.text
    return DataError(message, entry.where, max(text.find(entry.english, text.find("|", text.find("|") + 1)), 0))


def _repeats(entry: Entry, earlier: Entry) -> bool:
    same = (entry.english, entry.semantic_class, entry.flags) == (
        earlier.english,
        earlier.semantic_class,
        earlier.flags,
    )
    return same and set(entry.cues) == set(earlier.cues)


def duplicates(layer: Layer) -> Iterator[DataError]:
    for senses in _rivals(layer):
        for at, entry in enumerate(senses):
            if earlier := next((other for other in senses[:at] if _repeats(entry, other)), None):
                yield DataError(f"this row repeats {earlier.where}", entry.where)


def hidden_senses(layer: Layer, in_pack: bool) -> Iterator[DataError]:
    """Later senses that an earlier one ties with or beats in every sentence."""
    for senses in _rivals(layer):
        if in_pack:  # there, a row without cues is the default wherever it stands
            senses.sort(key=lambda entry: bool(entry.cues))
        for at, entry in enumerate(senses):
            earlier = next((other for other in senses[:at] if _hides(other, entry)), None)
            if earlier and not any(_repeats(entry, other) for other in senses[:at]):
                why = "has all its cues" if entry.cues else "comes first, and this row has no cue"
                yield _at_english(f"this sense is never chosen: {earlier.where} {why}", entry)


def _hides(earlier: Entry, entry: Entry) -> bool:
    steps_aside_for_an_object = "vi" in earlier.flags and "vi" not in entry.flags
    return set(entry.cues) <= set(earlier.cues) and not steps_aside_for_an_object


def check_generation(entries: Iterable[Entry], generator: Generator) -> Iterator[DataError]:
    """Say every entry in a small clause. Entries that the generator cannot tell apart are said once."""
    filler = Frame("q", "pronoun", {"concept": "it"})
    faults: dict[tuple[object, ...], str] = {}
    for entry in entries:
        key = (entry.english, entry.pos, entry.semantic_class, *entry.flags.items())
        if key not in faults:
            faults[key] = _fault_in_generation(entry, filler, generator)
        if faults[key]:
            yield _at_english(faults[key], entry)


def _fault_in_generation(entry: Entry, filler: Frame, generator: Generator) -> str:
    try:
        words = generator.realise(sample_frame(entry, filler))
    except (ValueError, LookupError, RecursionError) as error:
        return f"the generator fails on this entry: {error!r}"
    text = "".join(text for text, _ in words)
    if not any(word.node.features.get("name") == entry.lemma for _, word in words):
        return f"the generator says nothing for this entry, giving {text!r}"
    if entry.pos == "v" and (unfilled := _UNFILLED.search(text)):
        return f"the generator leaves {unfilled[0].replace('~', '_')!r} unfilled, giving {text!r}"
    return ""
