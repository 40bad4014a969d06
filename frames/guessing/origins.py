"""Tells by its syllables whether a word is foreign, a Korean person's name or another Korean word."""

from frames.guessing.classifier import Classifier
from frames.guessing.sounds import letters_of
from grammars.library import Library

WEIGHTS = "ko/learned/origins.txt"
FOREIGN, PERSON, NATIVE = "foreign", "person", "native"


def origin_features(word: str, proper: bool) -> list[str]:
    kind = "name" if proper else "noun"
    features = [kind, f"{kind}{min(len(word), 5)}", f"^{word[:1]}", f"{word[-1:]}$", *word, *letters_of(word)]
    features += [word[at : at + 2] for at in range(len(word) - 1)]
    if proper and len(word) == 3:
        features += [f"{at}{syllable}" for at, syllable in enumerate(word, 1)]
    return features


class Origins:
    def __init__(self, classifier: Classifier) -> None:
        self._classifier = classifier

    @classmethod
    def load(cls, library: Library) -> "Origins":
        return cls(Classifier(library.table(WEIGHTS)))

    def costs(self, word: str, proper: bool) -> dict[str, float]:
        """Minus the log probability of each origin, for a word of Hangul syllables."""
        costs = self._classifier.costs(origin_features(word, proper))[0]
        return dict(zip(self._classifier.outcomes, costs.tolist(), strict=True))

    def likeliest(self, word: str, proper: bool) -> str:
        costs = self.costs(word, proper)
        return min(costs, key=costs.__getitem__)
