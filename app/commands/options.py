"""Options that several commands share."""

import argparse
from pathlib import Path

from app.pairs import DEFAULT_STYLE, STYLES, Pairs
from app.results import Engine
from grammars.lexicon import Lexicon


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a whole number from 1 up, found {text!r}")
    return int(text)


def add_packs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--pack",
        dest="packs",
        action="append",
        default=[],
        type=Path,
        metavar="DIR",
        help="a folder of data files to lay over the built-in ones; of several, the last wins",
    )


def add_style(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--style", choices=STYLES, default=DEFAULT_STYLE, help="speech level of Korean output (default: %(default)s)"
    )


def add_engine_options(parser: argparse.ArgumentParser) -> None:
    """Sets `source`, `target`, `style`, `packs` and `glossary`, which `load_engine` reads."""
    parser.add_argument("--from", dest="source", metavar="CODE", help="source language (default: ko; en with --to ko)")
    parser.add_argument("--to", dest="target", metavar="CODE", help="target language (default: en; ko with --from en)")
    add_style(parser)
    add_packs(parser)
    parser.add_argument("--glossary", type=Path, metavar="FILE", help="CSV or TSV of Korean terms and their English")


def direction(args: argparse.Namespace) -> tuple[str, str]:
    source = args.source or ("en" if args.target == "ko" else "ko")
    return source, args.target or ("ko" if source == "en" else "en")


def load_engine(args: argparse.Namespace) -> tuple[Engine, Lexicon]:
    """The engine that the options ask for, and its lexicon with the glossary on top."""
    from app.glossary import read_glossary

    engine = Pairs(args.packs).engine(*direction(args), args.style)
    lexicon = engine.lexicon
    return engine, lexicon.under(read_glossary(args.glossary, lexicon)) if args.glossary else lexicon
