"""The figures of docs/quality.md: python -m benchmarks.quality DATA"""

import calendar
import re
import sys
from decimal import Decimal
from pathlib import Path

from app.training import Training
from app.translator import Translator
from generation.english import English
from generation.ranking import Ranker
from learning import choices
from learning.evaluation import Outcome, Scores, score

SETS = ("flores", "jhe", "tatoeba", "news")
_FIGURE = r"\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d+(?:\.\d+)?"
_KOREAN_UNITS = {"십": 10, "백": 100, "천": 1000, "만": 10**4, "억": 10**8, "조": 10**12}
_WORDS = {1: "one|first|I|single", 2: "two|second|II", 3: "three|third", 4: "four|fourth", 5: "five|fifth"}
_ENGLISH_UNITS = {"": 1, "million": 10**6, "billion": 10**9, "trillion": 10**12}


def lines_of(data: Path, name: str) -> list[str]:
    return (data / "parallel" / name).read_text(encoding="utf-8").removesuffix("\n").split("\n")


def outcomes(translator: Translator, lines: list[str]) -> list[Outcome]:
    translated = map(translator.translate_line, lines)
    return [Outcome(line.source, line.translation, line.status, line.unknown) for line in translated]


def source_values(korean: str) -> list[Decimal]:
    """Each number that starts with digits, read without any of Teul's own code."""
    values = []
    for number in re.finditer(
        rf"(?:(?:{_FIGURE}) ?여? ?[십백천만억조]+ ?)*(?:{_FIGURE}) ?여? ?[십백천만억조]*", korean
    ):
        total = group = Decimal(0)
        for figure, units in re.findall(rf"({_FIGURE}) ?여? ?([십백천만억조]*)", number[0]):
            value = Decimal(figure.replace(",", ""))
            for unit in map(_KOREAN_UNITS.__getitem__, units):
                if unit < 10**4:
                    value *= unit
                else:
                    total, group, value = total + (group + value) * unit, Decimal(0), Decimal(0)
            group += value
        values.append(total + group)
    return values


def english_values(english: str) -> set[Decimal]:
    found = re.findall(rf"({_FIGURE})(?: (million|billion|trillion))?", english)
    months = {Decimal(number) for number, month in enumerate(calendar.month_name[1:], 1) if month in english}
    return {Decimal(figure.replace(",", "")) * _ENGLISH_UNITS[unit] for figure, unit in found} | months


def how_kept(value: Decimal, english: str) -> str:
    """A digit in a fixed term may become a word: 제2차 세계 대전 is "the Second World War"."""
    if value in english_values(english):
        return "digits"
    return "words" if value in _WORDS and re.search(rf"(?i)\b({_WORDS[int(value)]})\b", english) else "lost"


def report_faithfulness(found: list[Outcome], references: list[str]) -> None:
    kept = [how_kept(value, each.translation) for each in found for value in source_values(each.source)]
    short = sum(len(each.translation) < 0.6 * len(reference) for each, reference in zip(found, references, strict=True))
    hangul = sum(bool(re.search("[가-힣ㄱ-ㅣ]", each.translation)) for each in found)
    print(f"  numbers: {len(kept)}, in digits {kept.count('digits')}, in words {kept.count('words')}")
    print(f"  lines under 60% of the reference: {short}; with Hangul: {hangul}")


def show(label: str, scores: Scores) -> None:
    print(f"{label:34} chrF {scores.chrf:.1f}  BLEU {scores.bleu:.1f}", end="  ")
    print(f"full {scores.full:.1f}%  unknown {scores.unknown:.2f}")


def without_language_model(data: Path) -> Translator:
    """A translator whose ranker is trained again with the trigram model left out."""
    translator = Translator()
    examples = choices.gather(translator.library, Training(data).framed_pairs(translator), use_fluency=False)
    translator.generator = English(
        translator.library, Ranker(translator.library, choices.fit(examples), use_fluency=False)
    )
    return translator


def main() -> None:
    data = Path(sys.argv[1])
    translator = Translator()
    for name in (f"{part}/{name}" for part in ("check", "tune") for name in SETS):
        found, references = outcomes(translator, lines_of(data, f"{name}.ko")), lines_of(data, f"{name}.en")
        show(name, score(found, references))
        if name.endswith("flores"):
            report_faithfulness(found, references)
    variants = {"no sense rules": Translator(use_cues=False), "no trigram model": without_language_model(data)}
    translator.generator = English(translator.library, Ranker(translator.library, weights=""))
    for label, variant in (variants | {"no ranker": translator}).items():
        for name in SETS:
            found = outcomes(variant, lines_of(data, f"check/{name}.ko"))
            show(f"check/{name}, {label}", score(found, lines_of(data, f"check/{name}.en")))


if __name__ == "__main__":
    main()
