"""What `teul learn --parallel` gains in a domain, what it costs outside it, and how long it takes.

python -m benchmarks.learning DATA [gain] [speed] [screening]
"""

import argparse
import random
import tempfile
import time
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

from sacrebleu import corpus_chrf

from app import cli
from app.translator import Translator
from learning.acquisition.memories import Segment
from learning.acquisition.parallel import Lessons, learn_parallel
from learning.acquisition.screening import is_misaligned
from learning.bilingual.alignment import Aligner

Pairs = Sequence[tuple[str, str]]
TUNE = ("flores", "jhe", "news", "pud", "tatoeba", "wmt24pp")


def read(data: Path, name: str) -> list[tuple[str, str]]:
    korean, english = ((data / f"parallel/{name}.{code}").read_text("utf-8").splitlines() for code in ("ko", "en"))
    return list(zip(korean, english, strict=True))


def mixed(data: Path) -> list[tuple[str, str]]:
    pairs = [pair for name in TUNE for pair in read(data, f"tune/{name}")]
    random.Random(0).shuffle(pairs)
    return pairs


def learn(pairs: Pairs, translator: Translator) -> Lessons:
    return learn_parallel([Segment(at, pair) for at, pair in enumerate(pairs, 1)], translator, translator.library)


def chrf(pairs: Pairs, translator: Translator) -> float:
    translations = [translator.translate_line(korean).translation for korean, _ in pairs]
    return corpus_chrf(translations, [[english for _, english in pairs]]).score


def gain(data: Path, translator: Translator) -> None:
    domain = read(data, "domain/covid")
    with tempfile.TemporaryDirectory() as folder:
        memory, pack = Path(folder) / "odd.tsv", Path(folder) / "pack"
        memory.write_text("".join(f"{korean}\t{english}\n" for korean, english in domain[::2]), "utf-8")
        cli.main(["learn", "--parallel", str(memory), "--out", str(pack)])
        adapted = Translator([pack])
        for name, pairs in (("even lines of covid", domain[1::2]), ("check/flores", read(data, "check/flores"))):
            before, after = chrf(pairs, translator), chrf(pairs, adapted)
            print(f"{name}: chrF {before:.2f} without the pack, {after:.2f} with it, {after - before:+.2f}")


def speed(data: Path, translator: Translator) -> None:
    pairs = mixed(data)
    learn(pairs[-100:], translator)  # loads the models, which neither figure should count
    marks = [time.process_time()]
    for korean, _ in pairs[500:1000]:
        translator.translate_line(korean)
    marks.append(time.process_time())
    for size in (500, 5000):
        learn(pairs[500 : 500 + size], translator)
        marks.append(time.process_time())
    translating, small, large = (end - start for start, end in pairwise(marks))
    print(f"500 pairs: translated in {translating:.1f} s of CPU, learned in {small:.1f} s, {small / translating:.1f}x")
    print(f"5,000 pairs: learned in {large:.1f} s, {large / small:.1f}x the time of 500")


def screening(data: Path, translator: Translator) -> None:
    aligner = Aligner(translator, translator.library)
    for name in TUNE:
        pairs = [aligner.read(*pair) for pair in read(data, f"tune/{name}")[-200:]]
        slipped = [aligner.pair(pair.korean, after.reference) for pair, after in pairwise(pairs)]
        kept, caught = (100 * sum(map(is_misaligned, each)) / len(each) for each in (pairs, slipped))
        print(f"{name}: {kept:.0f}% of rows are called misaligned as they are, and {caught:.0f}% when one line off")


def main() -> None:
    parts = {part.__name__: part for part in (gain, speed, screening)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("parts", nargs="*", metavar="|".join(parts))
    args, translator = parser.parse_args(), Translator()
    for name in args.parts or parts:
        parts[name](args.data, translator)


if __name__ == "__main__":
    main()
