"""Coordination. English trees hang later conjuncts from the first; in a frame the last one heads the others."""

from collections.abc import Iterator

from frames.frame import Frame

_OF_THE_WHOLE = ("form", "link", "gap", "quoted", "questioned", "possessive")


def _members(frame: Frame) -> Iterator[Frame]:
    later = frame.all("conjunct")
    yield frame
    for member in later:
        member.detach()
        yield from _members(member)


def settle(frame: Frame) -> Frame:
    """The head of a phrase, once its conjuncts stand as those of a Korean phrase would."""
    if "conjunct" not in frame.children:
        return frame
    first, *later = members = list(_members(frame))
    last = members[-1]
    if first.kind == "q" and all("joined" not in member.features for member in later):
        for member in later:
            first.add("apposition", member)
        return first
    if first.type == "number" and len(later) == 1 and "ranged" in last.features and "value" in last.features:
        first.features["upto"] = last.features["value"]
        first.absorb(last, "range")
        return first
    joints = [member.features.pop("joined", "") for member in later]
    whole = {key: first.features.pop(key) for key in _OF_THE_WHOLE if key in first.features}
    for member, joint in zip(members, joints, strict=False):
        if first.kind == "c":
            member.features["link"] = joint or "and"
            member.features |= {key: whole[key] for key in ("form",) if key in whole}
            last.add("sub_clause", member).features["coordinate"] = "yes"
        else:
            member.features["joined"] = joint if joint in ("and", "or", "as_well_as") else "and" if joint else "comma"
            last.add("conj", member)
    last.features |= whole
    return last
