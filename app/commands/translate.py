"""`teul translate`."""

import argparse
from contextlib import closing
from pathlib import Path

from app.commands import options

HELP = "translate text, subtitles or HTML; text gives one line out for each line in"


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_inputs(parser)
    options.add_engine_options(parser)
    parser.add_argument(
        "--format",
        choices=("text", "srt", "html", "jsonl"),
        help="jsonl adds each line's status and unknown words (default: srt or html by a file's ending, else text)",
    )
    parser.add_argument("--output", type=Path, metavar="FILE", help="write this file, whole or not at all")
    where = parser.add_mutually_exclusive_group()
    options.add_jobs(where)
    where.add_argument("--scheduler", metavar="ADDRESS", help="run on the Dask cluster with this scheduler")


def run(args: argparse.Namespace) -> int:
    from app.batches import run_tasks
    from app.documents import document_tasks
    from app.writing import open_output, progress

    sources, settings = options.sources(args), options.settings(args)
    in_blocks = (settings.source, settings.target) == ("ko", "en")  # a pack's pair may refuse a line, and stop there
    tasks = (task for source in sources for task in document_tasks(source, args.format, in_blocks))
    with (
        open_output(args.output) as output,
        progress(sources, output) as done,
        closing(run_tasks(settings, tasks, args.jobs, args.scheduler)) as results,
    ):
        for lines, text in results:
            done(lines, text)
    return 0
