"""From an English sentence's trees to a finished frame: mapping, idioms, rules, case frames and punctuation."""

from frames.english.idioms import Idioms
from frames.english.mapper import Mapper
from frames.frame import Frame
from frames.inventory import inventory
from frames.rewriting import Passes, rows_by_pass
from frames.words import project
from grammars.backwards import Backwards
from grammars.entries import split_concept
from grammars.library import Library
from parsing.xbar.english.parser import Analysis
from parsing.xbar.english.sentences import QUOTES, STOP
from parsing.xbar.network import Network
from parsing.xbar.words import Word

_STRAIGHT = str.maketrans("“”‘’", "\"\"''")
_Span = tuple[int, int]


class EnglishUnderstanding:
    def __init__(self, library: Library, network: Network) -> None:
        self._mapper = Mapper(library, network)
        self._idioms = Idioms(library)
        self._passes = [Passes(rows) for rows in rows_by_pass(library, "en/analysis/rules")]

    def understand(self, analysis: Analysis, lexicon: Backwards) -> Frame:
        if analysis.verbatim or not analysis.trees:
            root = Frame("c", "fragment", {"verbatim": "yes"})
            if text := "".join(word.text for word in analysis.words):
                root.add("complement", Frame("q", "literal", {"text": text}, (analysis.start, analysis.end)))
        else:
            root = self._map(analysis)
            self._idioms.match(root, lexicon)
            for rules in self._passes:
                rules.apply(root)
                _look_up(root, lexicon)
            _finish(root)
        for bracket, sentences in analysis.asides:
            hosts = [node for node in root.walk() if node.kind == "q" and node.span and node.span[1] <= bracket.start]
            host = max(hosts, key=lambda node: node.span or (0, 0), default=root)
            host = host if host.span and bracket.start - host.span[1] <= 1 else root
            for sentence in sentences:
                host.add("aside", self.understand(sentence, lexicon)).features["bracket"] = bracket.text[0]
        return root

    def _map(self, analysis: Analysis) -> Frame:
        quoted, features = _punctuation(analysis.words)
        phrases = [self._mapper.map(tree, quoted) for tree in analysis.trees]
        root = phrases[0]
        if len(phrases) > 1 or root.kind != "c":
            root = Frame("c", "fragment")
            for phrase in phrases[:-1]:
                root.add("sub_clause", phrase if phrase.kind == "c" else _fragment(phrase))
            root.add("sub_clause" if phrases[-1].kind == "c" else "complement", phrases[-1])
        for start, end in sorted(quoted):
            inside = (node for node in root.walk() if node.span and start <= node.span[0] < end)
            next(inside, root).features.setdefault("quoted", "word")
        root.features |= features
        return root


def _fragment(phrase: Frame) -> Frame:
    clause = Frame("c", "fragment")
    clause.add("complement", phrase)
    return clause


def _punctuation(words: list[Word]) -> tuple[set[_Span], dict[str, str]]:
    """The spans in quotation marks, and the sentence's own marks. An open quotation runs to the sentence's edge."""
    spoken = [word for word in words if word.readings]
    first, last = spoken[0].start, spoken[-1].end
    marks = [word.text for word in words if word.start >= last and STOP.fullmatch(word.text)]
    features = {"mark": marks[-1]} if marks else {}
    if len(spoken[-1].text) > 1 and spoken[-1].text.endswith(".") and spoken[-1] is words[-1]:
        features["mark"] = "."
    quotes = [word for word in words if not word.readings and word.text in QUOTES]
    if len(quotes) % 2 and quotes[0].start < first and (len(quotes) == 1 or quotes[1].start > first):
        features["opens"] = quotes.pop(0).text.translate(_STRAIGHT)
    elif len(quotes) % 2 and quotes[-1].start >= last:
        features["closes"] = quotes.pop().text.translate(_STRAIGHT)
    edges = [word.start for word in quotes] + [last] * (len(quotes) % 2)
    inside = [[word for word in spoken if a <= word.start < b] for a, b in zip(edges[::2], edges[1::2], strict=True)]
    return {(each[0].start, each[-1].end) for each in inside if each}, features


def _look_up(root: Frame, lexicon: Backwards) -> None:
    """Give its entry to each word whose concept a rule changed, and mark the prepositions of case frames."""
    for node in root.walk():
        concept = node.features.get("concept", "")
        words, pos = split_concept(concept)
        changed = pos in ("n", "v", "a", "counter") and (node.entry is None or node.entry.concept != concept)
        if changed and (senses := lexicon.senses(words, pos)):
            project(senses[0].entry, node)
            node.features.pop("guessed", None)
        node.senses = [entry for entry, _ in lexicon.own(words) if node.entry]
        if node.entry and pos == "n" and "quantity" in node.children:
            units = [each for each, _ in lexicon.listed(words, ("counter",)) if not each.flags.keys() - {"mass"}]
            if units and not lexicon.own(words):
                project(units[0], node)
        if node.entry and node.kind == "p" and "oblique" in node.children:
            governed = {word for entry, _ in lexicon.listed(words, (pos,))[:3] for word in entry.flags.values()}
            for oblique in node.all("oblique"):
                if oblique.features.get("written") in governed and oblique.features.get("as") != "time":
                    oblique.features["governed"] = "yes"


def _finish(root: Frame) -> None:
    """Take out what only the rules needed."""
    working = inventory().working
    for node in root.walk():
        node.features = {key: value for key, value in node.features.items() if key not in working}
        for role in [role for role in node.children if role in working]:
            for child in node.all(role):
                node.add("adverb", child)
