"""English from a frame, and from nothing else."""

from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise

from frames.frame import Frame
from frames.rewriting import load_passes
from generation.choosing import Chooser
from generation.inflection import Inflector
from generation.numbers import Numbers
from generation.ordering import Form, OrderingGrammar, Word
from generation.ranking import Ranker
from generation.surface import Surface
from generation.verbs import SLOT, VerbGroups, subject_of, verb_words
from grammars.entries import split_concept
from grammars.errors import Location
from grammars.library import Library


def _words(node: Frame) -> str:
    return split_concept(node.features["concept"])[0].replace(f" {SLOT}", "") if "concept" in node.features else ""


class English:
    def __init__(self, library: Library, ranker: Ranker | None = None) -> None:
        self._table = table = library.table("en/words.txt")
        self._inflector = Inflector(table)
        self._verbs = VerbGroups(library, table, self._inflector)
        self._verb_group = lru_cache(maxsize=4)(self._verbs.group)  # its two halves are asked for in turn
        self._clause_rules = load_passes(library, "en/rules/structure")
        self._noun_rules = load_passes(library, "en/rules/nouns")
        self._agreement_rules = load_passes(library, "en/rules/agreement")
        self._determiners = set(table["list:own_determiners"].split())
        self._minor = set(table["list:minor_words"].split())
        self._surface = Surface(table)
        self.ranker = ranker or Ranker(library)
        self._chooser = Chooser(library, table, self._inflector, self.ranker)
        numbers = Numbers(table)
        forms: dict[str, Form] = {
            "word": _words,
            "title": self._title,
            "noun": self._noun,
            "hyphenated": lambda node: "-" + self._noun(node),
            "adjective": self._graded(lambda word: word),
            "adverb": self._graded(self._inflector.adverb),
            "operator": lambda node: self._verb_group(node)[0],
            "verbs": lambda node: self._verb_group(node)[1],
            "particle": lambda node: self._bound(verb_words(node)[1], node),
            "tail": lambda node: self._bound(verb_words(node)[2], node),
            "reflexive": lambda node: self._bound(_words(node), node),
            "mark": lambda node: node.features.get("mark", ""),
            **{
                name: getattr(numbers, name)
                for name in ("cardinal", "upper", "ordinal", "fraction", "vague", "clock", "day")
            },
        }
        self.grammar = OrderingGrammar(library.rows("en/order/*.txt"), forms, table)

    def generate(self, frame: Frame) -> str:
        root = self.prepare(frame.copy())
        text = "".join([text for text, _ in self._finish(self.order(root))])
        for node in root.walk():
            node.parent = None  # without cycles the copy is freed at once, and spares the garbage collector
        return text

    def realise(self, frame: Frame, used: list[Location] | None = None) -> list[tuple[str, Word]]:
        """The printed words, each with the node that it came from. `used` collects the rules applied."""
        return self._finish(self.draft(frame, used))

    def _finish(self, words: list[Word]) -> list[tuple[str, Word]]:
        self.ranker.choose_words(words)
        return self._surface.finish(words)

    def draft(self, frame: Frame, used: list[Location] | None = None) -> list[Word]:
        """The words in order, with their choices still open. The frame is not changed."""
        return self.order(self.prepare(frame.copy()), used)

    def prepare(self, root: Frame) -> Frame:
        """Rewrite a frame in place into the shape that English gives it."""
        if root.kind != "c":
            root, phrase = Frame("c", "fragment"), root
            root.add("complement", phrase)
        self._clause_rules.apply(root)
        self._chooser.choose_wording(root)
        self._noun_rules.apply(root)
        self._chooser.choose_numbers(root)
        self._agreement_rules.apply(root)
        return root

    def order(self, root: Frame, used: list[Location] | None = None) -> list[Word]:
        if used is not None:
            used += [where for node in root.walk() for where in node.used]
        words = self.grammar.order(root, used)
        self._verb_group.cache_clear()
        # An entry such as "that day" brings its own determiner.
        return [
            word
            for word, after in pairwise(words)
            if not ((word.text == "the" or "the" in word.options) and word.node.kind == "q" and self._determined(after))
        ] + words[-1:]

    def _determined(self, word: Word) -> bool:
        return not word.verbatim and word.text.partition(" ")[0] in self._determiners

    def _title(self, node: Frame) -> str:
        return " ".join(word if word in self._minor else word[:1].upper() + word[1:] for word in _words(node).split())

    def _noun(self, node: Frame) -> str:
        features = node.features
        if features.get("number") == "plural" and "plural_word" not in features and "mass" not in features:
            return self._inflector.plural(_words(node))
        return _words(node)

    def _graded(self, derive: Callable[[str], str]) -> Form:
        def form(node: Frame) -> str:
            word, degree = _words(node), node.features.get("degree")
            if not degree:
                return derive(word)
            word = word.removeprefix(self._table["ungraded:prefix"] + " ")
            irregular = self._inflector.graded(word, degree)
            keeps_form = derive(word) == word or not derive(word).endswith("ly") or word[:2] != irregular[:2]
            return irregular if " " not in irregular and keeps_form else self._inflector.graded(derive(word), degree)

        return form

    def _bound(self, words: str, node: Frame) -> str:
        """Make "one's" and "oneself" agree with the subject."""
        if "one" not in words:
            return words
        subject = subject_of(node.parent if node.kind == "p" else node.parent and node.parent.parent)
        table = self._table
        if subject is None:
            pronoun = table["unsaid:pronoun"]
        elif f"reflexive:{subject.features.get('concept')}" in table:
            pronoun = subject.features["concept"]
        elif self._verbs.person(subject) == "plural":
            pronoun = table["plural:pronoun"]
        else:
            pronoun = table.get(f"pronoun:{subject.features.get('gender') or subject.type}", table["pronoun:entity"])
        return words.replace("one's", table[f"possessive:{pronoun}"]).replace("oneself", table[f"reflexive:{pronoun}"])
