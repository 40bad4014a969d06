"""What the routes compute. Nothing here knows HTTP, and nothing is kept from one request to the next."""

import re
from collections.abc import Callable, Sequence

from app.alternatives import TRIES, alternatives
from app.glossary import make_glossary
from app.html import TooDeepError, translate_html, visible_text
from app.results import Engine, TranslatedLine
from app.service.detection import source_for
from app.service.engines import Engines
from app.service.limits import Limits
from app.service.metrics import Metrics
from app.service.schemas import Corrections, DetectRequest, FramesRequest, GenerateRequest, Keyed, TranslateRequest
from app.service.views import Json, stages, summary
from frames.frame import Frame
from frames.notation import from_json, read_notation
from grammars.errors import TeulError
from grammars.lexicon import Lexicon

_LINE = re.compile(r"[^\r\n]+")
_NOTATION_A_CHARACTER = 10
"""Roughly how much longer a frame is than its sentence."""


def texts_of(q: str | list[str]) -> list[str]:
    return [q] if isinstance(q, str) else q


class Work:
    def __init__(self, engines: Engines, limits: Limits, metrics: Metrics) -> None:
        self._engines, self._limits, self._metrics = engines, limits, metrics

    def admit(self, request: Keyed) -> int:
        """Check the limits that need no work, and estimate the work in characters of text."""
        check, size = self._limits.check, 0
        if isinstance(request, GenerateRequest):
            size = len(str(request.frame)) // _NOTATION_A_CHARACTER
        if isinstance(request, TranslateRequest | FramesRequest | DetectRequest):
            check("texts", len(texts_of(request.q)))
            check("characters", size := sum(map(len, texts_of(request.q))))
        if isinstance(request, TranslateRequest):
            if request.alternatives > self._limits.alternatives:
                raise TeulError(f"Invalid request: alternatives parameter must be <= {self._limits.alternatives}")
            size *= 1 + TRIES * max(request.alternatives, 0)
        if isinstance(request, Corrections):
            check("glossary_terms", len(request.glossary))
            check("term_characters", max(map(len, [*request.glossary, *request.glossary.values()]), default=0))
            size += len(request.glossary)
        return size

    def translate(self, request: TranslateRequest) -> Json:
        try:
            results = self._results(request)
        except TooDeepError:
            raise TeulError(self._limits.complaint("depth", f"more than {self._limits.depth}")) from None
        wanted = {
            "translatedText": True,
            "detectedLanguage": request.source == "auto",
            "alternatives": request.alternatives > 0,
            "sentences": request.details,
        }
        columns = {key: [result.get(key, []) for result in results] for key in wanted if wanted[key]}
        return {key: column[0] for key, column in columns.items()} if isinstance(request.q, str) else columns

    def frames(self, request: FramesRequest) -> Json:
        engine = self._engines.engine(request.source, request.target, request.style, request.packs)
        translate = self._translating(engine, _lexicon(engine, request))
        return {
            "sentences": [
                stages(sentence, engine.generator, line.start())
                for line in _LINE.finditer(request.q)
                for sentence in translate(line[0]).sentences
            ]
        }

    def generate(self, request: GenerateRequest) -> Json:
        generator = self._engines.generator(request.target, request.style, request.packs)
        given = request.frame
        frames = list(read_notation(given, "frame")) if isinstance(given, str) else [from_json(given)]
        self._limits.check("depth", _depth(frames))
        return {"text": "\n".join(map(generator.generate, frames))}

    def _results(self, request: TranslateRequest) -> list[Json]:
        texts, source, html = texts_of(request.q), request.source, request.format == "html"
        detected: Json = {}
        if source == "auto":
            if request.target not in self._engines.names:
                raise TeulError(f"{request.target} is not supported")
            visible = [visible_text(text, self._limits.depth) for text in texts] if html else texts
            detected = source_for(visible, request.target)
            source = detected["language"]
            if source == request.target or not detected["confidence"]:
                return [{"translatedText": text, "detectedLanguage": detected} for text in texts]
        engine = self._engines.engine(source, request.target, request.style, request.packs)
        lexicon = _lexicon(engine, request)
        return [
            (self._html(text, engine, lexicon) if html else self._text(text, engine, lexicon, request.alternatives))
            | {"detectedLanguage": detected}
            for text in texts
        ]

    def _text(self, text: str, engine: Engine, lexicon: Lexicon, others: int) -> Json:
        translate = self._translating(engine, lexicon)
        written, summaries, lines = [], [], []
        for found in _LINE.finditer(text):
            line = translate(found[0])
            written.append(line.translation)
            summaries += [summary(sentence, found.start()) for sentence in line.sentences]
            if others > 0:
                lines.append(line)
        return {
            "translatedText": _with_lines(text, written),
            "sentences": summaries,
            "alternatives": [
                _with_lines(text, [*written[:number], other, *written[number + 1 :]])
                for number, other in alternatives(lines, engine, lexicon, max(others, 0))
            ],
        }

    def _html(self, markup: str, engine: Engine, lexicon: Lexicon) -> Json:
        summaries: list[Json] = []

        def translate(text: str) -> TranslatedLine:
            line = self._translating(engine, lexicon)(text)
            summaries.extend(summary(sentence, 0) | {"span": None} for sentence in line.sentences)
            return line

        translated = translate_html(markup, translate, engine.generator, self._limits.depth)
        return {"translatedText": translated, "sentences": summaries}

    def _translating(self, engine: Engine, lexicon: Lexicon) -> Callable[[str], TranslatedLine]:
        def translate(text: str) -> TranslatedLine:
            line = engine.translate_line(text, lexicon)
            for sentence in line.sentences:
                self._metrics.sentences.labels(sentence.parse.status).inc()
            return line

        return translate


def _lexicon(engine: Engine, request: Corrections) -> Lexicon:
    terms = request.glossary
    return engine.lexicon.under(make_glossary(terms, engine.lexicon)) if terms else engine.lexicon


def _with_lines(text: str, lines: Sequence[str]) -> str:
    """`text` with its line ends and empty lines, and other lines between them."""
    remaining = iter(lines)
    return _LINE.sub(lambda _: next(remaining), text)


def _depth(level: list[Frame]) -> int:
    depth = 0
    while level:
        level = [child for node in level for children in node.children.values() for child in children]
        depth += 1
    return depth
