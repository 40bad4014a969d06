"""`teul explain`."""

import argparse

from app.commands import options

HELP = "show every stage of each sentence, with the file and line of each rule and entry used"


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_inputs(parser)
    options.add_engine_options(parser)


def run(args: argparse.Namespace) -> int:
    from app.explain import Explainer
    from grammars.library import Library

    lines = options.input_lines(args)
    worker = options.load_engine(args)
    explainer = Explainer(worker.engine.generator, Library(args.packs), options.direction(args) == ("ko", "en"))
    for line in lines:
        print(explainer.explain(worker.translate(line)), end="", flush=True)
    return 0
