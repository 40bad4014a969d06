"""`teul parse`."""

import argparse

from app.commands import options
from grammars.errors import TeulError

HELP = "show each sentence's parse tree"


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_inputs(parser)
    options.add_engine_options(parser)
    parser.add_argument(
        "--format", choices=("tree", "conllu"), default="tree", help="conllu takes each line as one sentence"
    )
    parser.add_argument("--parser", choices=("xbar",), help="use the principle-based X-bar parser")
    parser.add_argument(
        "--network", action="store_true", help="with --parser xbar: show its network, and parse nothing"
    )


def run(args: argparse.Namespace) -> int:
    if args.parser:
        return _run_xbar(args)
    if args.network:
        raise TeulError("--network needs --parser xbar")
    if args.format == "conllu" and options.direction(args)[0] != "ko":
        raise TeulError("--format conllu follows KLUE's convention, which is for Korean only")
    from parsing.dependencies import to_conllu

    lines = options.input_lines(args)
    engine, lexicon = options.load_engine(args)
    for line in lines:
        for parse in engine.parse(line, lexicon, whole=args.format == "conllu"):
            if args.format == "conllu":
                print(to_conllu(line, parse), flush=True)
            else:
                text = " ".join(parse.sentence.text.split())
                print(f"# text = {text}\n# status = {parse.status}\n{parse.tree.to_text()}\n", flush=True)
    return 0


def _run_xbar(args: argparse.Namespace) -> int:
    language = options.direction(args)[0]
    if language not in ("ko", "en"):
        raise TeulError(f"the X-bar parser reads ko and en, not {language}")
    if args.format != "tree" or args.glossary:
        raise TeulError("--parser xbar prints trees only, and takes its words from packs, not from a glossary")
    from app.english_to_korean import xbar_network, xbar_trees

    packs = tuple(args.packs)
    if args.network:
        print(xbar_network(language, packs))
        return 0
    for line in filter(str.strip, options.input_lines(args)):
        trees = xbar_trees(line, language, packs)
        print(f"# text = {' '.join(line.split())}", *(trees or ["# no parse"]), "", sep="\n", flush=True)
    return 0
