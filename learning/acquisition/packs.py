"""Adds proposals to a pack, without touching anything that its owner has written, changed or deleted."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from grammars.errors import TeulError
from grammars.lexicon import key_of
from grammars.library import BUILT_IN, MANIFEST, PACK_FORMAT, read_manifest
from grammars.rows import read_text, split_comment
from learning.acquisition.plurals import Plural
from learning.acquisition.proposals import BLANKS, KINDS, Proposal

ROWS, RULES, RECORD = "learned.lex", "en/rules/nouns/learned.txt", "learned.log"
_HEADING = """\
# Written by `teul learn`. Edit or delete any row: a later run only adds words that this file has never had.
# lemma | part of speech | English | class | flags and cues  # the evidence
# To fill a row that has no English, write it in and remove the `#` at the start of the line.
"""
_RECORD_HEADING = "# What `teul learn` has written to this pack. Delete a line to have it proposed again.\n"
_RULES_HEADING = "# Written by `teul learn`: nouns that are mostly plural where the Korean does not tell.\n"
_UNFILLED = "\tto fill"


class Update(NamedTuple):
    files: dict[Path, str]
    """The files that change, in an order that leaves a sound pack after each."""
    added: list[Proposal]
    plurals: list[Plural]


def check_pack(pack: Path) -> None:
    """Fails now, and not after a long run, if the pack cannot be written."""
    if pack.resolve().is_relative_to(BUILT_IN.resolve()):
        raise TeulError(f"{pack}: this is inside Teul's own data; name a folder of your own")
    nearest = next(path for path in (pack, *pack.resolve().parents) if path.exists())
    if not nearest.is_dir():
        raise TeulError(f"{nearest}: a pack must be a folder")
    if nearest == pack:
        read_manifest(pack)


def _row(line: str) -> tuple[str, bool]:
    """The key of a row, even of one that is commented out, and whether it has its English."""
    fields = split_comment(line.lstrip("# \t"))[0].split("|")
    return (key_of(fields[0]), bool(fields[2].strip())) if len(fields) > 2 else ("", False)


def _text(path: Path, heading: str) -> str:
    return _ended(read_text(path)) if path.exists() else heading


def update(pack: Path, proposals: Sequence[Proposal], plurals: Sequence[Plural] = ()) -> Update:
    rows, rules, record = pack / ROWS, pack / RULES, pack / RECORD
    noted = _text(record, _RECORD_HEADING) if rows.exists() else _RECORD_HEADING
    present = [_row(line) for path in sorted(pack.glob("**/*.lex")) for line in read_text(path).splitlines()]
    filled = {key for key, has_english in present if has_english}
    waiting = {key for key, _ in present} - filled
    # What was written once and is gone now was deleted on purpose, though a blank may yet be filled.
    written = set(noted.splitlines())
    added = [
        proposal
        for proposal in proposals
        if (key := key_of(proposal.lemma)) not in filled
        and key not in written
        and not (proposal.kind == BLANKS and (key in waiting or key + _UNFILLED in written))
    ]
    ruled = _text(rules, _RULES_HEADING)
    written.update(re.findall(r"concept=(\S+)", ruled))
    new_plurals = [plural for plural in plurals if plural.concept not in written]
    files = {}
    if not (pack / MANIFEST).exists():
        files[pack / MANIFEST] = f"format = {PACK_FORMAT}\n"
    if added or not rows.exists():
        files[rows] = _text(rows, _HEADING) + "".join(_section(kind, added) for kind in KINDS)
    if new_plurals:
        files[rules] = ruled + "".join(f"{plural}\n" for plural in new_plurals)
    if added or new_plurals:
        keys = dict.fromkeys(key_of(each.lemma) + _UNFILLED * (each.kind == BLANKS) for each in added)
        files[record] = noted + "".join(f"{key}\n" for key in (*keys, *(each.concept for each in new_plurals)))
    return Update(files, added, new_plurals)


def _ended(text: str) -> str:
    return text if text.endswith("\n") or not text else text + "\n"


def _section(kind: str, proposals: Sequence[Proposal]) -> str:
    own = sorted((each for each in proposals if each.kind == kind), key=lambda each: -each.times)
    return f"\n# {kind.capitalize()}\n" + "".join(f"{sense}\n" for each in own for sense in each.senses) if own else ""
