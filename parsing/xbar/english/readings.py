"""The readings of an English word: from the table of closed words, or from the lexicon read backwards."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from grammars.backwards import Backwards, Sense
from grammars.classes import lineages
from grammars.entries import Entry, make_concept
from grammars.errors import DataError, Location, Mistakes
from grammars.library import Library
from grammars.rows import Row, parse_features
from parsing.xbar.network import Network
from parsing.xbar.words import Reading

UNLIKELY = 700
"""The cost of a tag that the tagger does not offer."""
_SISTER, _UNLISTED, _ONLY_INTRANSITIVE = 300, 150, 200
_LEAST_LIKELY_GUESS = 300
_KINDS = {"n": "NOUN", "v": "VERB", "a": "ADJ", "adv": "ADV"}
Tags = dict[str, int]


class Template(NamedTuple):
    """A row of closed words or of tags."""

    subcategories: list[str]
    tags: list[str]
    attributes: frozenset[str]
    cost: int
    features: dict[str, str]
    where: Location


class _Complement(NamedTuple):
    subcategory: str
    passive: str
    cost: int | None
    licences: frozenset[str]


@lru_cache(maxsize=20_000)
def lemmas(form: str, pos: str) -> tuple[str, ...]:
    from lemminflect import getAllLemmas

    return tuple(getAllLemmas(form).get(_KINDS.get(pos, ""), ()))


@lru_cache(maxsize=20_000)
def _verb_tags(form: str) -> tuple[str, ...]:
    from lemminflect import getAllInflections

    tables = [getAllInflections(lemma, "VERB") for lemma in lemmas(form, "v")]
    return tuple(tag for table in tables for tag, forms in table.items() if form in forms)


def _nats(text: str, row: Row) -> int:
    if not text.replace(".", "", 1).isdecimal():
        raise DataError(f"expected a cost, found {text!r}", row.where, text)
    return round(100 * float(text))


class Readings:
    def __init__(self, library: Library, network: Network) -> None:
        self._known = {*network.subcategories, *network.preterminals}
        self.closed: dict[str, list[Template]] = {}
        self._open: dict[str, list[tuple[str, Template]]] = {}
        self._complements: list[_Complement] = []
        self._table = library.table("en/analysis/attributes.txt")
        mistakes = Mistakes()
        for row in library.rows("en/analysis/words/*.txt"):
            with mistakes.collect():
                for form in row.fields(3, 5)[0].split(","):
                    self.closed.setdefault(form.strip(), []).append(self._template(row))
        for row in library.rows("en/analysis/tags.txt"):
            with mistakes.collect():
                template = self._template(row)
                for tag in template.tags:
                    self._open.setdefault(tag, []).append((row.fields(3, 5)[0], template))
        for row in library.rows("en/analysis/complements.txt"):
            with mistakes.collect():
                active, passive, cost, licences = row.fields(4)
                self._check([active, passive or active], row)
                default = _nats(cost, row) if cost else None
                self._complements.append(_Complement(active, passive, default, frozenset(licences.split())))
        mistakes.raise_any()

    def _check(self, subcategories: list[str], row: Row) -> None:
        for name in subcategories:
            if name not in self._known:
                raise DataError(f"the parameters have no subcategory {name!r}", row.where, name)

    def _template(self, row: Row) -> Template:
        _, subcategories, tags, attributes, features = row.fields(3, 5)
        self._check(subcategories.split(), row)
        cost = sum(_nats(word, row) for word in attributes.split() if word[0].isdigit())
        names = frozenset(word for word in attributes.split() if not word[0].isdigit())
        return Template(subcategories.split(), tags.split(), names, cost, parse_features(features), row.where)

    def of_closed(self, form: str, tags: Tags | None) -> Iterator[Reading]:
        """`$` in a feature is the word itself. With no tags, every row is as likely as the next."""
        for subcategories, fitting, attributes, cost, features, where in self.closed.get(form, ()):
            cost += min(tags.get(tag, UNLIKELY) for tag in fitting) if tags else 0
            filled = {key: value.replace("$", form.replace(" ", "_")) for key, value in features.items()}
            yield from (Reading(name, attributes, cost, filled, None, where) for name in subcategories)

    def of_word(self, text: str, tags: Tags, following: str, lexicon: Backwards) -> list[Reading]:
        form = text.lower().replace("’", "'")
        templates = self.closed.get(form, [])
        if lexicon.own(text) and (text != form or not templates):
            tags = self._as_own(text, tags, lexicon)
        elif len(text) > 1 and text.isupper() and lexicon.listed(text, ("name",)):
            tags = tags | {"NNP": 0}
        covered = {tag for each in templates if "open" not in each.attributes for tag in each.tags}
        wider = self._widen(form, tags)
        found = list(self.of_closed(form, wider))
        opens = not templates or any("open" in each.attributes for each in templates)
        for tag, cost in (wider if opens else tags).items():
            for reading in self.of_tag(text, tag, cost, following, lexicon) if tag not in covered else ():
                entry = reading.entry
                if cost <= _LEAST_LIKELY_GUESS or (entry and lexicon.listed(entry.english, (entry.pos,))):
                    found.append(reading)
        if any(each.entry or each.where for each in found):
            found = [each.costing(each.cost + _UNLISTED) if "guessed" in each.features else each for each in found]
            likeliest = min(each.cost for each in found) + 2 * _UNLISTED
            found = [
                each for each in found if "guessed" not in each.features or (not templates and each.cost <= likeliest)
            ]
        found = found or list(self.of_tag(text, "NN", 0, following, lexicon))
        least = min(reading.cost for reading in found)
        return [each.costing(each.cost - least) for each in found] if least else found

    def _as_own(self, text: str, tags: Tags, lexicon: Backwards) -> Tags:
        """A term of a pack or glossary can always be what its row says, however the tagger takes it."""
        listed = {sense.entry.pos for sense in lexicon.own(text)}
        return {self._table[f"tag:{pos}"]: _UNLISTED for pos in sorted(listed) if f"tag:{pos}" in self._table} | tags

    def _widen(self, form: str, tags: Tags) -> Tags:
        """Add the tags that the tagger confuses with its own, and those that the word's inflections allow."""
        wider = dict.fromkeys(_verb_tags(form), UNLIKELY)
        wider |= {self._table[f"tag:{pos}"]: UNLIKELY for pos in ("n", "a", "adv") if form in lemmas(form, pos)}
        for tag, cost in (wider | tags).items():
            for each, more in [(tag, 0), *((each, _SISTER) for each in self._table.get(f"sister:{tag}", "").split())]:
                wider[each] = min(wider.get(each, cost + more), cost + more)
        return wider

    def of_tag(self, text: str, tag: str, cost: int, following: str, lexicon: Backwards) -> Iterator[Reading]:
        for pos, template in self._open.get(tag, ()):
            lemma, senses = self._look_up(text, pos, "inflected" in template.attributes, lexicon)
            entry = senses[0].entry if senses else None
            if "alone" in template.attributes and entry and not lexicon.own(text) and self._is_common(entry):
                lemma, entry = text, None
            concept = entry.concept if entry else make_concept(lemma, pos)
            features = template.features | {"name": lemma, "concept": concept} | ({} if entry else {"guessed": "yes"})
            classes = lineages()[entry.semantic_class] if entry else ()
            keys = [f"word:{lemma}", *(f"{pos}:{name}" for name in classes)]
            attributes = template.attributes.union(*(self._table.get(key, "").split() for key in keys))
            total = cost + template.cost + _UNLISTED * (not entry and pos != "name")
            choices = [(name, 0) for name in template.subcategories]
            if not choices:
                choices = list(self._subcategories(lemma, senses, "passive" in attributes, following))
            yield from (Reading(name, attributes, total + more, features, entry) for name, more in choices)

    def _is_common(self, entry: Entry) -> bool:
        """Whether a word with this entry would not stand alone with a capital."""
        classes = self._table["capitalised:classes"].split()
        return (
            entry.pos != "name"
            and entry.english.islower()
            and set(classes).isdisjoint(lineages()[entry.semantic_class])
        )

    def _look_up(self, text: str, pos: str, inflected: bool, lexicon: Backwards) -> tuple[str, list[Sense]]:
        form = text.lower()
        before, space, last = form.rpartition(" ")
        bases = [before + space + each for each in lemmas(last, "n" if pos == "name" else pos)]
        if (inflected or pos == "n") and not bases:
            endings = (pair.partition(">") for pair in self._table.get(f"endings:{pos}", "").split())
            bases = [form.removesuffix(old) + new for old, _, new in endings if form.endswith(old) and form != old]
        forms = [*bases, form] if inflected else [form, *bases]
        capital = text != form
        kinds = {"name": ("name", "n", "counter", "a"), "n": ("n", "counter", *["name"] * capital)}.get(pos, (pos,))
        kinds = ("n", *kinds) if inflected and pos == "name" else kinds
        for each in forms:
            if own := [sense for sense in lexicon.own(each) if sense.entry.pos in kinds]:
                return each, own
        for each, kind in ((each, kind) for kind in kinds for each in forms):
            if senses := lexicon.listed(each, (kind,)):
                return (text if kind == "name" else each), senses
        for each in forms:
            if senses := lexicon.senses(each, pos):
                return each, senses
        return (forms[0] if pos == "v" or lemmas(last, pos) else text), []

    def _subcategories(
        self, verb: str, senses: list[Sense], passive: bool, following: str
    ) -> Iterator[tuple[str, int]]:
        """The complement types that a verb's entries give it, and at a cost those that any verb may have."""
        offers = {verb}
        for entry, _ in senses:
            offers |= {"@" + entry.semantic_class, *entry.flags, *(f"{key}={to}" for key, to in entry.flags.items())}
            offers |= {"governs"} if following in entry.flags.values() else set()
        intransitive = bool(senses) and all("vi" in sense.entry.flags for sense in senses)
        objectless = f"objectless:{verb}" in self._table
        for active, without_object, default, licences in self._complements:
            cost = 0 if offers & licences else None if objectless and "_" in active else default
            if cost is not None and (not objectless if without_object else not passive):
                penalty = _ONLY_INTRANSITIVE * (intransitive and bool(without_object) and verb not in licences)
                yield (without_object if passive else active), cost + penalty
