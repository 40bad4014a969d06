"""Time and memory of Korean to English, as ratios in one run: python -m benchmarks.speed FILE WARM_UP_FILE

Times are CPU times. Each line goes to Kiwi alone and then through each stage, once, so that no cache has seen it.
"""

import resource
import subprocess
import sys
from pathlib import Path
from statistics import median
from time import process_time

from app.translator import Translator
from frames.understanding import Discourse
from parsing.tagger import shared_kiwi

KIWI = (
    "import kiwipiepy as k; k.Kiwi(num_workers=1, load_multi_dict=False, load_typo_dict=False).tokenize('비가 온다.')"
)
TEUL = "from app.translator import Translator; Translator().translate_line('비가 온다.')"
STAGES = ("Kiwi alone", "morphology", "parser", "frames", "generator")


def child_seconds(code: str) -> float:
    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = spent()
    subprocess.run([sys.executable, "-c", code], check=True)
    return spent() - before


def stage_seconds(translator: Translator, lines: list[str]) -> list[float]:
    totals = [0.0] * len(STAGES)
    for line in lines:
        marks = [process_time()]
        shared_kiwi().tokenize(line)
        marks.append(process_time())
        sentences = translator.morphology.analyse(line, translator.lexicon)
        marks.append(process_time())
        parses = [translator.parser.parse(sentence) for sentence in sentences]
        marks.append(process_time())
        discourse = Discourse()
        frames = [translator.understanding.understand(parse, translator.lexicon, discourse) for parse in parses]
        marks.append(process_time())
        for frame in frames:
            translator.generator.generate(frame)
        marks.append(process_time())
        totals = [total + end - start for total, start, end in zip(totals, marks, marks[1:], strict=False)]
    return totals


def seconds(translator: Translator, lines: list[str]) -> float:
    start = process_time()
    for line in lines:
        translator.translate_line(line)
    return process_time() - start


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def main() -> None:
    lines, warm_up = (Path(name).read_text(encoding="utf-8").splitlines() for name in sys.argv[1:3])
    print(f"start-up: {median(child_seconds(TEUL) / child_seconds(KIWI) for _ in range(5)):.2f} times Kiwi's")
    translator = Translator()
    seconds(translator, warm_up)
    kiwi, *stages = stage_seconds(translator, lines)
    print(f"a line: {sum(stages) / kiwi:.2f} times Kiwi's {1000 * kiwi / len(lines):.2f} ms")
    for name, spent in zip(STAGES[1:], stages, strict=True):
        print(f"  {name}: {spent / kiwi:.2f}")
    once, memory = seconds(translator, lines), peak_megabytes()
    print(f"ten times the lines: {seconds(translator, lines * 10) / once:.1f} times as long")
    print(f"peak memory: {memory:.0f} MB, and then {peak_megabytes():.0f} MB")
    words = " ".join(warm_up).translate(str.maketrans("", "", ".?!:;\"'()")).split()[:100]
    ratios = (seconds(translator, [" ".join(words * 10)]) / seconds(translator, [" ".join(words)]) for _ in range(7))
    print(f"a sentence of 1,000 words against one of 100: {median(ratios):.1f} times as long")
    print(f"peak memory: {peak_megabytes():.0f} MB")


if __name__ == "__main__":
    main()
