"""The engines of a running service: the built-in ones, and those of the packs that it was started with."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path

from app.pairs import DEFAULT_STYLE, Pairs
from app.results import Engine, Generator
from grammars.errors import TeulError

_WARM_UP = "우리가 어려운 문제를 풀었다. 김민수는 사과 세 개를 샀다."


def name_packs(packs: Iterable[Path | str]) -> dict[str, Path]:
    named: dict[str, Path] = {}
    for pack in map(Path, packs):
        name = pack.resolve().name
        if named.setdefault(name, pack).resolve() != pack.resolve():
            raise TeulError(f"two packs are named {name!r}: {named[name]} and {pack}")
    return named


class Engines:
    """Making one reads every pack, so that a mistake in a pack stops the service from starting."""

    def __init__(self, packs: Iterable[Path | str], most_pack_sets: int) -> None:
        self.packs = name_packs(packs)
        self._built_in = Pairs()
        self._with_packs = lru_cache(most_pack_sets)(self._load)
        self.names = dict(self._built_in.names)
        self.targets = {source: set(targets) for source, targets in self._built_in.targets.items()}
        self._defined_by: dict[tuple[str, str], str] = {}
        for name in self.packs:
            pairs = self._pairs([name])
            pairs.engine()
            self.names = pairs.names | self.names
            for source, targets in pairs.targets.items():
                for target in set(targets) - self.targets.setdefault(source, set()):
                    self.targets[source].add(target)
                    self._defined_by[source, target] = name

    def warm(self) -> None:
        """Load what is otherwise loaded by the first sentence."""
        self._built_in.engine().translate_line(_WARM_UP)

    def engine(self, source: str, target: str, style: str = DEFAULT_STYLE, packs: Sequence[str] = ()) -> Engine:
        """A pair that a pack defines needs no `packs`, since existing clients cannot send any."""
        pairs = self._pairs(packs)
        if (source, target) in self._defined_by and target not in pairs.targets.get(source, ()):
            pairs = self._pairs([self._defined_by[source, target], *packs])
        if target not in pairs.targets.get(source, ()) and source in self.names and target in self.names:
            raise TeulError(
                f"{self.names[target]} ({target}) is not available as a target language "
                f"from {self.names[source]} ({source})"
            )
        return pairs.engine(source, target, style)

    def generator(self, target: str, style: str, packs: Sequence[str]) -> Generator:
        source = {"en": "ko", "ko": "en"}.get(target)
        if source is None:
            raise TeulError(f"frames cannot be generated in {target}; use en or ko")
        return self.engine(source, target, style, packs).generator

    def _pairs(self, names: Sequence[str]) -> Pairs:
        for name in names:
            if name not in self.packs:
                known = ", ".join(self.packs) or "none"
                raise TeulError(f"no pack is named {name[:100]!r}; the service was started with: {known}")
        last_mentions = tuple(dict.fromkeys(reversed(names)))[::-1]
        return self._with_packs(last_mentions) if names else self._built_in

    def _load(self, names: tuple[str, ...]) -> Pairs:
        return Pairs(self.packs[name] for name in names)
