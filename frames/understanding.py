"""From a parse to a finished frame: mapping, roles, senses, divergences and discourse."""

from dataclasses import dataclass, field

from frames.case_frames import apply_case_frames
from frames.frame import Frame
from frames.idioms import Idioms
from frames.inventory import inventory
from frames.mapper import Mapper
from frames.names import Guesser
from frames.rewriting import load_passes
from frames.senses import choose_senses
from frames.unknown import guess_unknown, mark_surnames, spell_names, use_given_spellings
from frames.words import is_corrected
from grammars.derivation import Derivations
from grammars.entries import Entry
from grammars.lexicon import Lexicon
from grammars.library import Library
from parsing.tree import Parse


@dataclass
class Discourse:
    """What one line remembers from sentence to sentence."""

    subject: Frame | None = None
    spellings: dict[str, str] = field(default_factory=dict)


class Understanding:
    def __init__(self, library: Library, derivations: Derivations, use_cues: bool = True) -> None:
        self.mapper = Mapper(library)
        self.guesser = Guesser(library)
        self._idioms = Idioms(library, derivations)
        self._roles = load_passes(library, "ko/rules/roles")
        self._meaning = load_passes(library, "ko/rules/meaning")
        self._transitivity = library.table("ko/learned/transitivity.txt")
        self._doers = library.table("ko/learned/doers.txt") | library.table("ko/doers.txt")
        self._use_cues = use_cues

    def understand(self, parse: Parse, lexicon: Lexicon, discourse: Discourse) -> Frame:
        frame = self.mapper.map(parse, lexicon)
        use_given_spellings(frame, self.guesser, discourse.spellings)
        unspelled = mark_surnames(frame, self.guesser)
        guess_unknown(frame, self.guesser)
        self._mark_arguments(frame)
        self._roles.apply(frame)
        spell_names(frame, self.guesser, unspelled)
        self._idioms.match(frame, lexicon)
        choose_senses(frame, self._use_cues)
        self._mark_arguments(frame)
        apply_case_frames(frame)
        self._meaning.apply(frame, {"earlier": discourse.subject} if discourse.subject else None)
        spell_names(frame, self.guesser, unspelled)
        discourse.subject = _subject(frame) or discourse.subject
        _finish(frame)
        return frame

    def _mark_arguments(self, frame: Frame) -> None:
        """A verb is taken to want an object unless its row, or how it is used in real text, says otherwise."""
        for node in frame.walk():
            if node.entry and node.entry.pos == "v":
                flags, english = node.entry.flags, node.entry.english
                used = self._transitivity.get(node.entry.lemma)
                wants = not flags.keys() & {"vi", "passive", "이"} and not english.startswith("be ")
                if wants and (used == "transitive" or (not used and "+" not in node.entry.lemma)):
                    node.features["transitive"] = "yes"
                else:
                    node.features.pop("transitive", None)
            if node.entry and node.role == "pred":
                node.features["doer"] = self._doer(node.entry)

    def _doer(self, entry: Entry) -> str:
        active = "passive" not in entry.flags and not entry.english.startswith("be ")
        by_class = self._doers.get(entry.semantic_class) if active else None
        noun, joint, _ = entry.lemma.partition("+")
        return self._doers.get(entry.lemma.replace(" ", "")) or self._doers.get(noun + joint) or by_class or "either"


def _subject(clause: Frame) -> Frame | None:
    """The sentence's first subject that a later sentence could go on speaking of."""
    for each in (*clause.all("sub_clause"), clause):
        topic = each.get("topic")
        if (
            topic
            and topic.kind == "q"
            and "dummy" not in topic.features
            and (each is clause or "coordinate" in each.features)
        ):
            return topic
    return None


def _finish(frame: Frame) -> None:
    """Take out what only the rules needed, and put lists back in the order of the text."""
    working = inventory().working
    for node in frame.walk():
        if is_corrected(node):
            node.features["fixed"] = "yes"
        features = node.features
        if not (working.isdisjoint(features) and all(features.values())):
            node.features = {key: value for key, value in features.items() if key not in working and value}
        if not node.children:
            continue
        for members in (node.children.get("conj"), node.children.get("modifier")):
            if members and len(members) > 1 and all(member.span for member in members):
                members.sort(key=lambda member: member.span or (0, 0))
        if working.isdisjoint(node.children):
            continue
        for role in [role for role in node.children if role in working]:
            for child in node.all(role):
                node.add("complement", child)
