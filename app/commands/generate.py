"""`teul generate`."""

import argparse
import sys

from app.commands import options
from frames.frame import MAX_DEPTH

HELP = "write a line of text for each frame"
_CALLS_A_LEVEL = 40
"""Ordering rules call one another, so the deepest frame needs more than Python's usual stack."""


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_inputs(parser, "frames")
    parser.add_argument("--to", dest="target", default="en", metavar="CODE", help="en or ko (default: en)")
    options.add_style(parser)
    options.add_packs(parser)


def run(args: argparse.Namespace) -> int:
    from app.pairs import Pairs
    from app.stored_frames import read_frames

    sys.setrecursionlimit(max(sys.getrecursionlimit(), MAX_DEPTH * _CALLS_A_LEVEL))
    sources = options.sources(args)
    generator = Pairs(args.packs).generator(args.target, args.style)
    for source in sources:
        for frame in read_frames(source.lines(), source.name):
            print(generator.generate(frame).replace("\r", " ").replace("\n", " "), flush=True)
    return 0
