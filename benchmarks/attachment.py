"""The parser's attachments: how many are right, and what scoring them costs beside Kiwi.

OPENBLAS_NUM_THREADS=1 python -m benchmarks.attachment DATA
"""

import argparse
import time
from pathlib import Path
from statistics import median

from grammars.lexicon import Lexicon
from grammars.library import Library
from grammars.rows import read_text
from learning.attachment import accuracy
from learning.treebanks import read_treebank
from parsing.attachment import Attachments
from parsing.morpheme import Sentence
from parsing.morphology import Morphology
from parsing.parser import Parser
from parsing.tagger import shared_kiwi

_ROUNDS = 3


def time_against_kiwi(sentences: list[Sentence], attachments: Attachments, turn: int) -> float:
    """The ratio of processor times, when each does `turn` sentences at a time. Short turns leave the caches cold."""
    kiwi, tagging, scoring = shared_kiwi(), 0.0, 0.0
    for at in range(0, len(sentences), turn):
        start = time.process_time()
        for sentence in sentences[at : at + turn]:
            kiwi.tokenize(sentence.text)
        tagged = time.process_time()
        for sentence in sentences[at : at + turn]:
            attachments.score(sentence.morphemes)
        tagging, scoring = tagging + tagged - start, scoring + time.process_time() - tagged
    return scoring / tagging


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("data", type=Path)
    data = arguments.parse_args().data
    library = Library()
    morphology, lexicon = Morphology(library), Lexicon.load(library)
    start = time.process_time()
    attachments = Attachments(library)
    print(f"start-up: {time.process_time() - start:.3f} s")
    lines = read_text(data / "parallel/tune/flores.ko").splitlines()
    sentences = [sentence for line in lines for sentence in morphology.analyse(line, lexicon)]
    for turn in (100, 1):
        ratio = median(time_against_kiwi(sentences, attachments, turn) for _ in range(_ROUNDS))
        print(f"scoring, in turns of {turn}: {ratio:.2f} of Kiwi's time")
    parser = Parser(library, morphology.terminals, attachments)
    golds = read_treebank(data / "treebanks/klue-check.tsv")
    print(f"klue-check: {accuracy(golds, morphology, lexicon, parser):.2%} of the words have the right head")


if __name__ == "__main__":
    main()
