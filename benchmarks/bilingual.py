"""Smith and Smith's experiment: does the English side help to parse Korean?

    python -m benchmarks.bilingual DATA

Five-fold cross-validation on the PUD treebanks. The word model is trained on all the pairs without their trees, and
without our own translations' word order, which would bring in the shipped Korean model.
"""

import argparse
import random
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from app.translator import Translator
from learning.attachment import Example, fit, make_example
from learning.bilingual import word_model
from learning.bilingual.alignment import Aligner, Pair, parse_together
from learning.bilingual.forests import HeadFinalForest
from learning.bilingual.korean import read_sentences
from learning.treebanks import read_blocks, read_treebank
from parsing.attachment import Attachments, Templates
from parsing.morpheme import Sentence

FOLDS = 5
SIZES = (32, 64, None)

Case = tuple[Example, Sentence, Pair]


def read_cases(data: Path, translator: Translator, shipped: Attachments) -> list[Case]:
    """The pairs whose Korean tree can be converted to one with every head on the right."""
    korean, english = (data / f"treebanks/pud-{code}.conllu.gz" for code in ("ko", "en"))
    references = {
        "".join(row[1] for row in ours).replace(" ", ""): "".join(
            row[1] + " " * ("SpaceAfter=No" not in row[9]) for row in theirs
        )
        for ours, theirs in zip(read_blocks(korean), read_blocks(english), strict=True)
    }
    templates, aligner = Templates(translator.library), Aligner(translator, translator.library)
    cases = []
    for gold in read_treebank(korean):
        reference = references.get(gold.text.replace(" ", ""))
        if reference and (example := make_example(gold, translator.morphology, translator.lexicon, templates)):
            sentences = translator.morphology.analyse(gold.text, translator.lexicon, whole=True)
            side = read_sentences(gold.text, sentences, translator.lexicon, shipped)
            cases.append((example, sentences[0], aligner.pair(side, reference)))
    random.Random(0).shuffle(cases)
    return cases


def compare(case: Case, chances: word_model.Posteriors, model: Attachments) -> tuple[int, int, int, bool]:
    """The words with a known head, those attached rightly alone and with English, and whether the search finished."""
    example, sentence, pair = case
    scores = model.score(sentence.morphemes)
    side = pair.korean._replace(sentences=[pair.korean.sentences[0]._replace(scores=np.array(scores, np.int32))])
    together = parse_together(pair._replace(korean=side), chances)
    alone, helped = (
        sum(head == true for head, true in zip(heads, example.heads, strict=False))
        for heads in (HeadFinalForest(scores).best(), together.korean_heads[0])
    )
    return sum(head >= 0 for head in example.heads), alone, helped, together.joint


def report(name: str, results: Sequence[tuple[int, int, int, bool]]) -> None:
    words, alone, helped, joint = np.array(results).T
    gains = helped - alone
    error = 100 * gains.std() * len(gains) ** 0.5 / words.sum()
    print(
        f"{name:8} alone {100 * alone.sum() / words.sum():.1f}  with English {100 * helped.sum() / words.sum():.1f}  "
        f"gain {100 * gains.sum() / words.sum():+.1f} ± {1.96 * error:.1f}  parsed together {100 * joint.mean():.0f}%",
        flush=True,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    translator = Translator()
    shipped = Attachments(translator.library)
    cases = read_cases(parser.parse_args().data, translator, shipped)
    chances = word_model.train([(pair.korean.units, pair.english, pair.prior) for _, _, pair in cases])
    print(f"{len(cases)} pairs; the percentage of Korean words with the right head, by sentences of training")
    with tempfile.TemporaryDirectory() as folder:
        weights = Path(folder) / "weights.npz"
        for size in SIZES:
            results = []
            for fold in range(FOLDS):
                others = [case[0] for at, case in enumerate(cases) if at % FOLDS != fold]
                random.Random(fold).shuffle(others)
                np.savez(weights, weights=fit([others[:size]]))
                model = Attachments(translator.library, weights)
                results += [compare(cases[at], chances[at], model) for at in range(fold, len(cases), FOLDS)]
            report(str(size or "all"), results)
    results, long = [], []
    for case, chance in zip(cases, chances, strict=True):
        start = time.process_time()
        results.append(compare(case, chance, shipped))
        if len(case[2].reference.split()) >= 30:
            long.append((time.process_time() - start, results[-1][3]))
    report("shipped", results)
    seconds, joint = np.mean(long, axis=0)
    print(f"{len(long)} pairs of 30 English words or more: {1000 * seconds:.0f} ms each, {joint:.0%} parsed together")


if __name__ == "__main__":
    main()
