"""SubRip subtitles. Numbers, timings and blank lines are kept, and a cue's lines are translated as one text."""

import html
import re
from collections.abc import Iterable, Iterator
from itertools import chain, groupby, pairwise

from app.batches import Worker
from grammars.errors import DataError, Location
from parsing.text import clean

_TIMING = re.compile(r"\s*[0-9]+:[0-9:.,]+\s*-+>\s*[0-9]+:[0-9]")
_TAG = r"</?(?:[biu]|font)\b[^<>]*>"
_POSITION = r"\{\\[^{}]*\}"
_DASH = r"[-–—](?![0-9])\s*"
_NEW_SPEAKER = re.compile(rf"(?:{_TAG}|{_POSITION})*{_DASH}", re.IGNORECASE)
_LEAD = re.compile(rf"(?:{_POSITION}|{_DASH})*")
_ENCLOSED = re.compile(rf"((?:{_TAG})*(?:{_DASH})?)((?:(?!{_TAG}).)*)((?:{_TAG})*)", re.IGNORECASE)
_REOPENED = re.compile(r"</([biu])> <\1>", re.IGNORECASE)


def read_subtitles(lines: Iterable[str], name: str) -> Iterator[tuple[bool, list[str]]]:
    """Runs of lines, each with whether it is a cue's text."""
    for spoken, run in groupby(_classify(lines, name), key=lambda pair: pair[0]):
        yield spoken, [line for _, line in run]


def _classify(lines: Iterable[str], name: str) -> Iterator[tuple[bool, str]]:
    """A cue is found by its timing, so a missing number or blank line does no harm."""
    started = False
    cleaned = (clean(line).text.strip() for line in lines)
    for number, (line, following) in enumerate(pairwise(chain(cleaned, [""])), 1):
        heading = bool(_TIMING.match(line) or (line.isdecimal() and _TIMING.match(following)))
        started = started or heading
        if line and not started:
            message = "expected a cue's number, and under it a timing such as 00:00:01,000 --> 00:00:02,500"
            raise DataError(message, Location(name, number, line))
        yield bool(line) and not heading, line


def speeches(cue: str) -> list[str]:
    """A cue's lines, joined but for those that open with a dash, which are another speaker's."""
    found: list[str] = []
    for line in cue.split("\n"):
        if found and not _NEW_SPEAKER.match(line):
            found[-1] += " " + line
        else:
            found.append(line)
    return [_REOPENED.sub(" ", speech) for speech in found]


def spoken_text(speech: str) -> str:
    """A speech without its formatting and its dash."""
    return _LEAD.sub("", re.sub(_TAG, "", speech, flags=re.IGNORECASE), count=1)


def translate_cue(worker: Worker, cue: str) -> str:
    source = speeches(cue)
    target = [_translate_speech(worker, speech) for speech in source]
    return (cue if target == source else "\n".join(target)) + "\n"


def _translate_speech(worker: Worker, speech: str) -> str:
    text = _LEAD.sub("", speech, count=1)
    lead = speech.removesuffix(text)
    if enclosed := _ENCLOSED.fullmatch(text):
        return lead + enclosed[1] + worker.translate(enclosed[2]).translation + enclosed[3]
    from app.html import translate_html

    return lead + html.unescape(translate_html(text, worker.translate, worker.engine.generator))
