"""`teul align`."""

import argparse

from app.commands import options
from app.reading import Source
from grammars.errors import DataError, Location, TeulError

HELP = "show the Korean and English trees of a sentence pair, and the links between their words"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "pair",
        nargs="*",
        metavar="SENTENCE",
        help="the Korean, then the English (default: lines of Korean, a tab and English on standard input)",
    )
    options.add_packs(parser)


def run(args: argparse.Namespace) -> int:
    from app.translator import Translator
    from learning.acquisition.memories import Segment, read_tabbed, tidy
    from learning.acquisition.screening import fault_of
    from learning.bilingual.alignment import Aligner, align
    from learning.bilingual.display import to_text

    if len(args.pair) not in (0, 2):
        raise TeulError("give two sentences, the Korean and then the English, each in quotation marks")
    given = tuple(tidy(" ".join(Source(text=text).lines())) for text in args.pair)
    segments = [Segment(1, given)] if given else [each for each in read_tabbed(Source().lines()) if any(each.sides)]
    for number, sides in segments:
        if fault := fault_of(sides, set()):
            message = f"cannot align this pair: {fault}; expected Korean and then English"
            raise TeulError(message) if given else DataError(message, Location(Source().name, number))
    translator = Translator(args.packs)
    aligner = Aligner(translator, translator.library)
    for at, alignment in enumerate(align([aligner.read(*segment.sides) for segment in segments])):
        print("\n" * bool(at) + to_text(alignment))
    return 0
