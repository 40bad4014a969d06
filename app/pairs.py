"""The directions of translation, each loaded when it is first asked for."""

from collections.abc import Iterable
from pathlib import Path
from threading import Lock

from app.results import Engine, Generator
from grammars.errors import TeulError
from grammars.library import Library

NAMES = {"ko": "Korean", "en": "English"}
STYLES = ("plain", "polite", "formal")
DEFAULT_STYLE = "polite"


class Pairs:
    def __init__(self, packs: Iterable[Path | str] = ()) -> None:
        self.library = Library(packs)
        self.names = dict(NAMES)
        self.targets = {"ko": ["en"], "en": ["ko"]}
        self._engines: dict[tuple[str, str, str], Engine] = {}
        self._lock = Lock()
        if self.library.files("pairs/*.sync"):
            from app.pack_pairs import load_pack_pairs

            for pair in load_pack_pairs(self.library):
                self.names = pair.names | self.names
                self.targets.setdefault(pair.source, []).append(pair.target)
                self._engines[pair.source, pair.target, ""] = pair

    def check(self, source: str, target: str) -> None:
        for code in (source, target):
            if code not in self.names:
                raise TeulError(f"{code} is not supported")
        if target not in self.targets.get(source, ()):
            raise TeulError(
                f"{self.names[target]} ({target}) is not available as a target language "
                f"from {self.names[source]} ({source})"
            )

    def engine(self, source: str = "ko", target: str = "en", style: str = DEFAULT_STYLE) -> Engine:
        self.check(source, target)
        key = (source, target, style if (source, target) == ("en", "ko") else "")
        with self._lock:
            if key not in self._engines:
                self._engines[key] = self._load(source, style)
            return self._engines[key]

    def _load(self, source: str, style: str) -> Engine:
        if source == "ko":
            from app.translator import Translator

            return Translator(self.library.packs)
        from app.english_to_korean import EnglishToKorean

        return EnglishToKorean(self.library.packs, style)

    def generator(self, target: str = "en", style: str = DEFAULT_STYLE) -> Generator:
        """A generator alone, which starts much faster than a whole engine."""
        if target == "en":
            from generation.english import English

            return English(self.library)
        if target == "ko":
            from app.english_to_korean import korean_generator

            return korean_generator(self.library, style)
        raise TeulError(f"frames cannot be generated in {target}; use en or ko")
