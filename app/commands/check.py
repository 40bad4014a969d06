"""`teul check`."""

import argparse
from pathlib import Path

from grammars.errors import DataError

HELP = "list every mistake in the built-in data files and in a pack's"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("packs", nargs="*", type=Path, metavar="PACK", help="a pack's folder")


def run(args: argparse.Namespace) -> int:
    from app.checking import check

    errors, warnings, entries = check(args.packs)
    for warning in warnings:
        print(DataError(f"warning: {warning.message}", warning.where, warning.column))
    for error in errors:
        print(error)
    print(f"entries: {entries}, mistakes: {len(errors)}, warnings: {len(warnings)}")
    return 1 if errors else 0
