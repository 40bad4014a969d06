"""`teul frames`."""

import argparse

from app.commands import options

HELP = "show each sentence's semantic frame, with its senses chosen"


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_inputs(parser)
    options.add_engine_options(parser)
    parser.add_argument(
        "--format", choices=("notation", "json"), default="notation", help="json gives one frame a line"
    )


def run(args: argparse.Namespace) -> int:
    from app.documents import json_line
    from frames.notation import to_json, to_notation

    lines = options.input_lines(args)
    worker = options.load_engine(args)
    for line in lines:
        for sentence in worker.translate(line).sentences:
            text = json_line(to_json(sentence.frame)) if args.format == "json" else to_notation(sentence.frame) + "\n"
            print(text, end="", flush=True)
    return 0
