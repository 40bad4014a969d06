"""The message-passing parser's time against sentence length, and in the two languages on the papers' pairs.

    python -m benchmarks.xbar

Times are CPU times, the least of several runs. "Engine" is message passing and drawing the best tree; "whole" adds
tagging, look-up and attachment scores.
"""

import time
from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.typing import NDArray

from app.english_to_korean import shared_tables
from parsing.xbar.messages import MessageParser
from parsing.xbar.words import Word

PAIRS = (
    ("John married Sally.", "존이 샐리와 결혼했다."),
    ("John helped Bill.", "존이 빌에게 도움을 주었다."),
    ("John is fond of music.", "존은 음악을 좋아한다."),
)
ENGLISH_PHRASES = ("in the park", "with a telescope", "near the river", "on the hill")
KOREAN_PHRASES = ("공원에서", "친구에게", "망원경으로", "언덕에서")
Inputs = tuple[list[Word], NDArray[np.int_]]


def least_time(work: Callable[[], object], repeats: int) -> float:
    """In milliseconds."""
    times = []
    for _ in range(15):
        began = time.process_time()
        for _ in range(repeats):
            work()
        times.append((time.process_time() - began) / repeats)
    return 1000 * min(times)


def parse(engine: MessageParser, inputs: Inputs) -> bool:
    forest = engine.parse(*inputs)
    return bool(forest.best(inputs[0]) and forest.roots)


def report(heading: str, engine: list[float], whole: list[float]) -> None:
    print(heading)
    for name, times in (("engine", engine), ("whole", whole)):
        print(f"  {name:22}{times[0]:9.2f}{times[1]:9.2f}{max(times) / min(times):8.2f}")


def main() -> None:
    tables = shared_tables()
    english = (tables.english.engine, partial(tables.english.inputs, lexicon=tables.backwards()))
    korean = (tables.korean.engine, partial(tables.korean.inputs, lexicon=tables.lexicon))
    print("The papers' pairs, ms     English   Korean   ratio")
    totals = np.zeros((2, 2))
    for pair in PAIRS:
        sides = list(zip((english, korean), pair, strict=True))
        engine = [least_time(partial(parse, each, read(text)), 50) for (each, read), text in sides]
        whole = [least_time(lambda e=each, r=read, t=text: parse(e, r(t)), 50) for (each, read), text in sides]
        totals += [engine, whole]
        report(pair[0], engine, whole)
    report("All three", *totals.tolist())
    series = {
        "English": (
            english,
            [f"John saw the man {' '.join((ENGLISH_PHRASES * 9)[:n])}." for n in (1, 2, 4, 8, 12, 16)],
        ),
        "Korean": (
            korean,
            [f"학생이 {' '.join((KOREAN_PHRASES * 9)[:n])} 남자를 보았다." for n in (2, 4, 8, 12, 18, 24)],
        ),
    }
    for name, ((each, read), sentences) in series.items():
        print(f"\n{name}, with ever more ambiguous phrases\n  words  engine ms  full")
        points = []
        for inputs in map(read, sentences):
            points.append((len(inputs[0]), least_time(partial(parse, each, inputs), 1)))
            print(f"  {points[-1][0]:5}{points[-1][1]:11.1f}  {parse(each, inputs)}")
        print(f"  time grows as length to the power {np.polyfit(*np.log(points).T, 1)[0]:.1f}")


if __name__ == "__main__":
    main()
