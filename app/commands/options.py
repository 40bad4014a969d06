"""Options that several commands share."""

import argparse
from collections.abc import Iterator
from pathlib import Path

from app.batches import Settings, Worker
from app.pairs import DEFAULT_STYLE, STYLES
from app.reading import Source
from grammars.errors import TeulError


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


def add_inputs(parser: argparse.ArgumentParser, what: str = "text") -> None:
    """Sets `files` and `text`, which `sources` reads."""
    parser.add_argument("files", nargs="*", metavar="FILE", help=f"files of {what} (default, or -: standard input)")
    parser.add_argument("--text", help=f"the {what} itself, in place of files")


def add_jobs(parser: "argparse._ActionsContainer") -> None:
    parser.add_argument("--jobs", type=positive, default=1, metavar="N", help="processes to use (default: 1)")


def sources(args: argparse.Namespace) -> list[Source]:
    """A missing file is reported here, before any work is done."""
    if args.text is not None:
        if args.files:
            raise TeulError("give either --text or files, not both")
        return [Source(text=args.text)]
    return [source_named(name) for name in args.files or ["-"]]


def source_named(name: str) -> Source:
    if name == "-":
        return Source()
    if Path(name).is_dir() or not Path(name).exists():
        raise TeulError(f"{name}: {'this is a folder, not a file' if Path(name).is_dir() else 'no such file'}")
    return Source(Path(name))


def input_lines(args: argparse.Namespace) -> Iterator[str]:
    return (line for source in sources(args) for line in source.lines())


def direction(args: argparse.Namespace) -> tuple[str, str]:
    source = args.source or ("en" if args.target == "ko" else "ko")
    return source, args.target or ("ko" if source == "en" else "en")


def settings(args: argparse.Namespace) -> Settings:
    return Settings(*direction(args), args.style, tuple(args.packs), args.glossary)


def load_engine(args: argparse.Namespace) -> Worker:
    """The engine that the options ask for, and its lexicon with the glossary on top."""
    return settings(args).load()
