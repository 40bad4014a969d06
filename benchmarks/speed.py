"""Time and memory of Korean to English, as ratios in one run: python -m benchmarks.speed FILE WARM_UP_FILE

Times are CPU times. The lines of FILE are translated once, after those of WARM_UP_FILE, so no cache has seen them.
"""

import resource
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from multiprocessing import get_context
from pathlib import Path
from statistics import median
from time import process_time

from app.batches import blocks
from app.translator import Translator
from parsing.tagger import shared_kiwi

KIWI = (
    "import kiwipiepy as k; k.Kiwi(num_workers=1, load_multi_dict=False, load_typo_dict=False).tokenize('비가 온다.')"
)
TEUL = "from app.translator import Translator; Translator().translate_line('비가 온다.')"
_BATCH = 50
Timer = Callable[[Translator, list[str]], float]


def child_seconds(code: str) -> float:
    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = spent()
    subprocess.run([sys.executable, "-c", code], check=True)
    return spent() - before


def against_kiwi(translator: Translator, lines: list[str], timed: Timer) -> tuple[float, float]:
    """Kiwi's time and the pipeline's. They take turns, a batch at a time, so that a busy moment slows both."""
    kiwi = whole = 0.0
    for at in range(0, len(lines), _BATCH):
        batch, start = lines[at : at + _BATCH], process_time()
        for line in batch:
            shared_kiwi().tokenize(line)
        kiwi += process_time() - start
        whole += timed(translator, batch)
    return kiwi, whole


def singly_against_kiwi(lines: list[str], warm_up: list[str]) -> float:
    """For a process of its own, whose caches have not seen the lines."""
    seconds_apart(warm_up)
    kiwi, whole = against_kiwi(_own_translator(), lines, seconds_singly)
    return whole / kiwi


def tenfold(translator: Translator, lines: list[str], warm_up: list[str]) -> float:
    """The time of the lines ten times over, against once. The two runs take turns, so that a busy moment slows both.

    The short run has a process of its own, with the same history, so nothing that builds up in the long one slows it.
    """
    many, once, ten_times = lines * 10, 0.0, 0.0
    with ProcessPoolExecutor(1, get_context("spawn")) as other:
        other.submit(seconds_apart, warm_up + lines).result()
        for at in range(0, len(lines), _BATCH):
            once += other.submit(seconds_apart, lines[at : at + _BATCH]).result()
            ten_times += seconds(translator, many[10 * at : 10 * (at + _BATCH)])
    return ten_times / once


@cache
def _own_translator() -> Translator:
    return Translator()


def seconds_apart(lines: list[str]) -> float:
    return seconds(_own_translator(), lines)


def seconds(translator: Translator, lines: list[str]) -> float:
    """In blocks, as `teul translate` reads a file."""
    start = process_time()
    for block in blocks(lines):
        translator.translate_lines(block)
    return process_time() - start


def seconds_singly(translator: Translator, lines: list[str]) -> float:
    """One by one, as requests or lines from a pipe come."""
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
    kiwi, whole = against_kiwi(translator, lines, seconds)
    print(f"a line of a file: {whole / kiwi:.2f} times Kiwi's {1000 * kiwi / len(lines):.2f} ms")
    with ProcessPoolExecutor(1, get_context("spawn")) as other:
        print(f"a line on its own: {other.submit(singly_against_kiwi, lines, warm_up).result():.2f} times")
    memory = peak_megabytes()
    print(f"ten times the lines: {tenfold(translator, lines, warm_up):.1f} times as long")
    print(f"peak memory: {memory:.0f} MB, and then {peak_megabytes():.0f} MB")
    words = " ".join(warm_up).translate(str.maketrans("", "", ".?!:;\"'()")).split()[:100]
    ratios = (seconds(translator, [" ".join(words * 10)]) / seconds(translator, [" ".join(words)]) for _ in range(7))
    print(f"a sentence of 1,000 words against one of 100: {median(ratios):.1f} times as long")
    print(f"peak memory: {peak_megabytes():.0f} MB")


if __name__ == "__main__":
    main()
