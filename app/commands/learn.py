"""`teul learn`."""

import argparse
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path

from app.commands import options
from app.reading import Source
from grammars.errors import TeulError

HELP = "build a pack from your own Korean text or translations, or add to one"
_DOCUMENTS = (".txt", ".md", ".ko", ".srt")
_MOST_SHOWN = 10


def configure(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument(
        "--text", nargs="+", action="extend", metavar="FILE", help="Korean text: files, or folders of them"
    )
    source.add_argument("--parallel", metavar="FILE", help="translations: TMX, or lines of Korean, a tab and English")
    parser.add_argument("--out", type=Path, required=True, metavar="PACK", help="the folder to write")
    parser.add_argument(
        "--dictionary", metavar="FILE", help="English for missing words: CSV, TSV or Wiktionary's JSON Lines"
    )
    options.add_packs(parser)


def _documents(names: Sequence[str]) -> Iterator[Source]:
    for name in names:
        if not Path(name).is_dir():
            yield options.source_named(name)
        elif found := sorted(p for p in Path(name).rglob("*") if p.suffix.lower() in _DOCUMENTS and p.is_file()):
            yield from map(Source, found)
        else:
            raise TeulError(f"{name}: no file in this folder ends in {', '.join(_DOCUMENTS)}")


def _read(name: str) -> tuple[list[str], str]:
    source = options.source_named(name)
    return list(source.lines()), source.name


def _report_skipped(skipped: dict[str, list[int]]) -> None:
    for fault, numbers in sorted(skipped.items()):
        shown = ", ".join(map(str, numbers[:_MOST_SHOWN])) + ", …" * (len(numbers) > _MOST_SHOWN)
        print(f"skipped, {fault}: {len(numbers)} ({'rows' if len(numbers) > 1 else 'row'} {shown})")


def run(args: argparse.Namespace) -> int:
    from app.translator import Translator
    from app.writing import open_output
    from learning.acquisition import packs
    from learning.acquisition.dictionaries import Dictionary
    from learning.acquisition.memories import read_memory
    from learning.acquisition.parallel import learn_parallel
    from learning.acquisition.proposals import KINDS
    from learning.acquisition.text import learn_text

    packs.check_pack(args.out)
    dictionary = Dictionary(*_read(args.dictionary)) if args.dictionary else Dictionary()
    documents = list(_documents(args.text or ()))
    segments = [] if documents else read_memory(*_read(args.parallel))
    # The pack being written is left out, so that the same input always proposes the same rows.
    translator = Translator(pack for pack in args.packs if pack.resolve() != args.out.resolve())
    if documents:
        lines = (line for document in documents for line in document.lines())
        proposals, words = learn_text(lines, translator, translator.library, dictionary)
        plurals = []
        if not words:
            raise TeulError(f"{', '.join(args.text)}: no Korean words to learn from")
        print(f"different words: {words}")
    else:
        lessons = learn_parallel(segments, translator, translator.library, dictionary if args.dictionary else None)
        print(f"pairs: {lessons.pairs} of {len(segments)} used, {lessons.joint} with aligned trees")
        _report_skipped(lessons.skipped)
        if not lessons.pairs:
            raise TeulError(f"{args.parallel}: no usable pair of Korean and English, in that order")
        proposals, plurals = lessons.proposals, lessons.plurals

    files, added, added_plurals = packs.update(args.out, proposals, plurals)
    with ExitStack() as drafts:  # no file takes its place until all are written
        for path, text in reversed(files.items()):
            path.parent.mkdir(parents=True, exist_ok=True)
            output = drafts.enter_context(open_output(path))
            output.write(text)
            output.flush()
    counts = Counter(proposal.kind for proposal in added)
    for kind in filter(counts.get, KINDS):
        print(f"{kind}: {counts[kind]}")
    if added_plurals:
        print(f"usual plurals: {len(added_plurals)}")
    if len(added) < len(proposals):
        print(f"left as they are in the pack: {len(proposals) - len(added)}")
    print(f"wrote {args.out / packs.ROWS}" if files else f"nothing new for {args.out}")
    return 0
