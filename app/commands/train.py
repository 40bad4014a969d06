"""`teul train`: learn the shipped weights and tables again."""

import argparse
from pathlib import Path

HELP = "learn the shipped weights again from the treebanks and corpora"
STEPS = ("hanja", "attachment", "transitivity", "names", "choices", "english", "reverse")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder of corpora that docs/training.md describes")
    parser.add_argument("--only", choices=STEPS, action="append", help="run just this step (repeatable)")


def run(args: argparse.Namespace) -> int:
    from app.training import Training

    training = Training(args.data)
    for step in STEPS:
        if not args.only or step in args.only:
            print(f"learning {step}", flush=True)
            getattr(training, step)()
    return 0
