"""What patterns cost: sentences that match none of 500, and the parser's growth on a fully ambiguous grammar.

    python -m benchmarks.patterns KOREAN_TEXT

The patterns are made of the text's own commonest nouns, so that their words do occur in it.
"""

import argparse
import random
import statistics
import tempfile
import time
from collections import Counter
from pathlib import Path

from app.translator import Translator
from grammars.rows import read_text
from grammars.synchronous.reader import read_rules
from parsing.glr.stack import Stack
from parsing.glr.table import Table
from parsing.glr.words import WordLattice, read_words, spell_words

PATTERNS, LINES, ROUNDS, BAR = 500, 300, 5, 1.15
SHAPES = (
    "{{NP}}에 {0} {1}가 있습니다 => There is a {0} {1} in {{NP}}.",
    "{{NP}}의 {0} {1}은 {{Number}}입니다 => The {0} {1} of {{NP}} is {{Number}}.",
    "{{Date}}부터 {0} {1}을 시작한다 => The {0} {1} starts on {{Date}}.",
    "{{Clause}}면 {0}에 {1}을 알리세요 => If {{Clause}}, tell the {0} about the {1}.",
    "{0} {{NP1}}가 {{NP2}}를 {1}로 했다 => The {0} {{NP1}} made {{NP2}} a {1}.",
)


def write_pack(folder: Path, translator: Translator, lines: list[str]) -> None:
    sentences = (sentence for line in lines for sentence in translator.morphology.analyse(line, translator.lexicon))
    counts = Counter(each.lemma for sentence in sentences for each in sentence.morphemes if each.tag == "NNG")
    nouns = [noun for noun, _ in counts.most_common(100) if noun.isalpha()]
    pairs = random.Random(0).sample([(first, second) for first in nouns for second in nouns], PATTERNS)
    rules = [f"S -> {SHAPES[number % len(SHAPES)].format(*pair)}" for number, pair in enumerate(pairs)]
    (folder / "patterns").mkdir()
    (folder / "patterns" / "many.sync").write_text("\n".join(rules), encoding="utf-8")


def slowdown(plain: Translator, patterned: Translator, lines: list[str]) -> float:
    """The ratio of CPU times. The two take turns line by line, and take turns to go first."""
    spent = {plain: 0.0, patterned: 0.0}
    for number, line in enumerate(lines):
        for translator in (plain, patterned) if number % 2 else (patterned, plain):
            start = time.process_time()
            translator.translate_line(line)
            spent[translator] += time.process_time() - start
    return spent[patterned] / spent[plain]


def growth() -> None:
    rules = read_rules("S -> {S1} {S2} {S3} {S4} => {S1}{S2}{S3}{S4}\nS -> {S1} {S2} => {S2}{S1}\nS -> a => a", "")
    table = Table(rules.productions, spell_words)
    for size in (10, 20, 40, 80):
        stack = Stack(table, WordLattice(read_words("a " * size)), most_steps=10**8)
        stack.parse()
        print(f"ambiguous grammar, {size} words: {stack.steps} steps")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("text", type=Path, help="Korean, a sentence a line")
    lines = read_text(parser.parse_args().text).splitlines()[:LINES]
    plain = Translator()
    with tempfile.TemporaryDirectory() as folder:
        write_pack(Path(folder), plain, lines)
        patterned = Translator([folder])
    unmatched = [
        line
        for line in lines
        if not any("pattern" in each.frame.features for each in patterned.translate_line(line).sentences)
    ]
    slowdown(plain, patterned, unmatched)  # fills the caches of both
    ratios = [slowdown(plain, patterned, unmatched) for _ in range(ROUNDS)]
    print(f"{PATTERNS} patterns, {len(unmatched)} of {len(lines)} lines match none")
    print(f"CPU time with them over without: {statistics.median(ratios):.3f} (at most {BAR})")
    print(f"range of {ROUNDS} rounds: {min(ratios):.3f} to {max(ratios):.3f}")
    growth()


if __name__ == "__main__":
    main()
