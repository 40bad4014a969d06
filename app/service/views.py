"""Every stage of a sentence as JSON, with offsets into the request's text."""

from typing import Any

from app.results import Generator, TranslatedSentence
from frames.frame import Frame
from frames.notation import to_json, to_notation

Json = dict[str, Any]


def summary(sentence: TranslatedSentence, offset: int) -> Json:
    source = sentence.parse.sentence
    return {
        "text": source.text,
        "span": [offset + source.start, offset + source.end],
        "status": sentence.parse.status,
        "translation": sentence.translation,
        "unknown": list(dict.fromkeys(sentence.unknown)),
    }


def stages(sentence: TranslatedSentence, generator: Generator, offset: int) -> Json:
    """`offset` is where the sentence's line starts."""
    frame = sentence.frame
    found = {
        "morphemes": [
            {
                "lemma": morpheme.lemma,
                "category": morpheme.category,
                "tag": morpheme.tag,
                "span": [morpheme.start, morpheme.end],
                "rule": str(morpheme.rule) if morpheme.rule else None,
            }
            for morpheme in sentence.parse.sentence.morphemes
        ],
        "tree": sentence.parse.tree.to_json(),
        "frame": to_json(frame),
        "notation": to_notation(frame),
        "words": [{"text": text, "span": word.node.span} for text, word in generator.realise(frame)],
        "senses": sorted(filter(None, map(_sense, frame.walk())), key=lambda sense: sense["span"]),
    }
    _shift_spans(found, offset)
    return summary(sentence, offset) | found


def _sense(node: Frame) -> Json | None:
    entry = node.entry
    if entry is None or node.span is None:
        return None
    return {
        "span": node.span,
        "lemma": entry.lemma,
        "pos": entry.pos,
        "english": entry.english,
        "where": str(entry.where),
        "row": entry.where.text,
        "by_cue": "rule" in node.features,
        "others": list(dict.fromkeys(other.english for other in node.senses if other.english != entry.english)),
    }


def _shift_spans(data: Json, offset: int) -> None:
    stack = [data]
    while stack:
        for key, value in (node := stack.pop()).items():
            if key == "span" and value:
                node[key] = [value[0] + offset, value[1] + offset]
            elif isinstance(value, dict):
                stack.append(value)
            elif isinstance(value, list):
                stack += (item for item in value if isinstance(item, dict))
