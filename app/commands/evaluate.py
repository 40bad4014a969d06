"""`teul evaluate`."""

import argparse
from contextlib import closing

from app.batches import Task, Worker, run_tasks
from app.commands import options
from grammars.errors import TeulError
from learning.evaluation import Outcome, score

HELP = "score the translation of a file against a reference: chrF, BLEU, parse coverage and unknown words"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source_file", metavar="SOURCE", help="the text to translate")
    parser.add_argument("reference_file", metavar="REFERENCE", help="its translation, line for line")
    options.add_engine_options(parser)
    options.add_jobs(parser)


def run(args: argparse.Namespace) -> int:
    from app.writing import progress

    source, reference = options.source_named(args.source_file), options.source_named(args.reference_file)
    lines, references = list(source.lines()), list(reference.lines())
    if len(lines) != len(references):
        raise TeulError(f"{source.name} has {len(lines)} lines, but {reference.name} has {len(references)}")
    if not lines:
        raise TeulError(f"{source.name} is empty")
    tasks = (Task(_outcome, line) for line in lines)
    outcomes = []
    with progress([source]) as done, closing(run_tasks(options.settings(args), tasks, args.jobs)) as results:
        for count, outcome in results:
            outcomes.append(outcome)
            done(count, "")
    print(score(outcomes, references))
    return 0


def _outcome(worker: Worker, text: str) -> Outcome:
    line = worker.translate(text)
    return Outcome(text, line.translation, line.status, line.unknown)
