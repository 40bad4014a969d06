"""What the routes compute. Nothing here knows HTTP, and nothing is kept from one request to the next."""

import re
from collections.abc import Iterator

from app.results import Engine, TranslatedLine
from app.service.engines import Engines
from app.service.limits import Limits
from app.service.schemas import Corrections, FramesRequest, GenerateRequest, TranslateRequest
from app.service.views import Json, stages
from frames.notation import from_json, read_notation
from grammars.lexicon import Lexicon

_LINE = re.compile(r"[^\r\n]+")


def texts_of(q: str | list[str]) -> list[str]:
    return [q] if isinstance(q, str) else q


class Work:
    def __init__(self, engines: Engines, limits: Limits, metrics: object) -> None:
        self._engines, self._limits = engines, limits

    def admit(self, request: object) -> int:
        size = sum(map(len, texts_of(getattr(request, "q", ""))))
        self._limits.check("characters", size)
        return size

    def translate(self, request: TranslateRequest) -> Json:
        engine = self._engines.engine(request.source, request.target, request.style, request.packs)
        lexicon = _lexicon(engine, request)
        found = [
            _LINE.sub(lambda line: engine.translate_line(line[0], lexicon).translation, text)
            for text in texts_of(request.q)
        ]
        return {"translatedText": found[0] if isinstance(request.q, str) else found}

    def frames(self, request: FramesRequest) -> Json:
        engine = self._engines.engine(request.source, request.target, request.style, request.packs)
        lines = _lines(request.q, engine, _lexicon(engine, request))
        return {"sentences": [stages(each, engine.generator, at) for at, line in lines for each in line.sentences]}

    def generate(self, request: GenerateRequest) -> Json:
        given = request.frame
        frames = list(read_notation(given, "frame")) if isinstance(given, str) else [from_json(given)]
        generator = self._engines.generator(request.target, request.style, request.packs)
        return {"text": "\n".join(map(generator.generate, frames))}


def _lexicon(engine: Engine, request: Corrections) -> Lexicon:
    if not request.glossary:
        return engine.lexicon
    from app.glossary import make_glossary

    return engine.lexicon.under(make_glossary(request.glossary, engine.lexicon))


def _lines(text: str, engine: Engine, lexicon: Lexicon) -> Iterator[tuple[int, TranslatedLine]]:
    for line in _LINE.finditer(text):
        yield line.start(), engine.translate_line(line[0], lexicon)
