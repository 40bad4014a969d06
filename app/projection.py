"""What one lexicon row projects for the parser, the mapper and the generator, after CCLINC's (4) to (7)."""

from frames.case_frames import apply_case_frames
from frames.frame import RELATION, Frame
from frames.words import project
from grammars.entries import PARTICLES, Entry, split_concept

_THINGS = ("n", "name", "pron", "counter")
_PLACES = {"adv": "adverb", "intj": "opener", "det": "det"}
_GAP = "_"


def node_of(entry: Entry) -> Frame:
    """The node that the mapper builds for an entry."""
    node = Frame("q" if entry.pos in _THINGS else "p", "entity", {"name": entry.lemma})
    project(entry, node)
    return node


def _gap() -> Frame:
    return Frame("q", "literal", {"text": _GAP})


def sample_frame(entry: Entry, filler: Frame | None = None) -> Frame:
    """The smallest clause that uses an entry. `filler` stands for each of its arguments."""
    filler = filler or _gap()
    node = node_of(entry)
    if entry.pos in ("v", "a"):
        clause = Frame("c", "statement")
        clause.add("topic", filler.copy())
        clause.add("pred", node)
        if "을" in entry.flags or "_" in entry.english:
            node.add("topic", filler.copy())
        apply_case_frames(clause)
        return clause
    clause = Frame("c", "fragment")
    if entry.pos == "det":
        clause.add("complement", filler.copy()).add("det", node)
    else:
        clause.add(_PLACES.get(entry.pos, "complement"), node)
    return clause


def case_frame(entry: Entry) -> list[str]:
    """Where each particle that the row names puts its noun, found by running the mapper's own step on it."""
    found = []
    for particle in (particle for particle in PARTICLES if particle in entry.flags):
        clause, noun = Frame("c", "statement"), _gap()
        head = node_of(entry)
        clause.add("pred" if head.kind == "p" else "topic", head)
        if head.kind == "q" and particle == "의":
            head.add("owner", noun)
        elif particle in ("을", "이"):
            head.add("topic" if particle == "을" else "marked_complement", noun)
        else:
            head.add("oblique", Frame("p", RELATION, {"particle": particle})).add("topic", noun)
        apply_case_frames(clause)
        holder = noun.parent
        if holder and holder.type == RELATION and "concept" in holder.features:
            found.append(f"{_GAP}{particle} => :{holder.role} {split_concept(holder.features['concept'])[0]} {_GAP}")
        elif holder and holder.type != RELATION:
            found.append(" ".join(filter(None, (f"{_GAP}{particle} => :{noun.role}", noun.features.get("prep"), _GAP))))
    return found
