"""The steps of `teul train`. Each rewrites its files under grammars/*/learned/; later ones use earlier ones."""

from collections.abc import Iterator
from pathlib import Path

from tqdm import tqdm

from app.translator import Translator
from frames.frame import Frame
from frames.understanding import Discourse
from grammars.errors import TeulError
from grammars.lexicon import Lexicon
from grammars.library import BUILT_IN, Library
from grammars.rows import read_text
from learning import attachment, choices, doers, english, hanja, preferences, transitivity, transliteration
from learning.treebanks import read_treebank

TREEBANKS = ("klue-train.tsv", "gsd-train.conllu.gz", "kaist-train.conllu.gz")
PARALLEL = ("flores", "news", "jhe", "tatoeba", "pud", "wmt24pp")


def _write(name: Path | str, text: str) -> None:
    try:
        (BUILT_IN / name).write_text(text, encoding="utf-8")
    except OSError as error:
        raise TeulError(
            f"{BUILT_IN / name}: {error.strerror}; training needs a checkout that it can write to"
        ) from None


class Training:
    def __init__(self, data: Path) -> None:
        if not (data / "treebanks").is_dir():
            raise TeulError(f"{data}: there is no folder `treebanks` in it")
        self._data = data

    def _lines(self, name: str) -> list[str]:
        return read_text(self._data / name).removesuffix("\n").split("\n")

    def hanja(self) -> None:
        _write("ko/learned/hanja.txt", hanja.learn_readings(self._data / "dictionaries/nikl-frequency.tsv"))

    def attachment(self) -> None:
        attachment.train([read_treebank(self._data / "treebanks" / name) for name in TREEBANKS])

    def transitivity(self) -> None:
        translator = Translator()
        lines = [gold.text for name in TREEBANKS for gold in read_treebank(self._data / "treebanks" / name)]
        lines += [line for name in PARALLEL for line in self._lines(f"parallel/tune/{name}.ko")]
        parses = [parse for line in tqdm(lines, disable=None) for parse in translator.parse(line)]
        _write("ko/learned/doers.txt", doers.learn_doers(parses))
        _write("ko/learned/transitivity.txt", transitivity.learn_transitivity(parses))

    def names(self) -> None:
        for name, text in transliteration.learn(self._data, Lexicon.load(Library())).items():
            _write(name, text)

    def framed_pairs(self, translator: Translator) -> Iterator[tuple[list[Frame], str]]:
        for name in PARALLEL:
            sides = (self._lines(f"parallel/tune/{name}.{language}") for language in ("ko", "en"))
            for source, reference in tqdm(list(zip(*sides, strict=True)), name, disable=None):
                discourse, understand = Discourse(), translator.understanding.understand
                yield (
                    [understand(parse, translator.lexicon, discourse) for parse in translator.parse(source)],
                    reference,
                )

    def choices(self) -> None:
        translator = Translator()
        _write("en/learned/choices.txt", choices.fit(choices.gather(translator.library, self.framed_pairs(translator))))

    def english(self) -> None:
        english.train(self._data)

    def reverse(self) -> None:
        translator = Translator()
        for name, text in preferences.learn_preferences(self._data, translator.lexicon, translator.morphology).items():
            _write(name, text)
