"""The `teul` command: reads the arguments, runs a subcommand, and reports a user's mistake without a traceback."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from grammars.errors import TeulError

COMMANDS = (
    "translate",
    "parse",
    "frames",
    "generate",
    "explain",
    "check",
    "evaluate",
    "train",
    "align",
    "learn",
    "serve",
)
INTERRUPTED, PIPE_CLOSED = 130, 141  # what a shell reports for SIGINT and SIGPIPE


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="teul", description="Offline Korean-to-English translation through semantic frames.", allow_abbrev=False
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name in COMMANDS:
        module = import_module(f"app.commands.{name}")
        command = commands.add_parser(name, help=module.HELP, description=module.HELP, allow_abbrev=False)
        module.configure(command)
        command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """The exit status: 0, 1 for a mistake in the input or the data, and 2 for one in the arguments."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        args = build_parser().parse_args(argv)
        status: int = args.run(args)
        sys.stdout.flush()
        return status
    except TeulError as error:
        print(f"teul: {error}", file=sys.stderr)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python fails again as it flushes at exit
        return PIPE_CLOSED
    except OSError as error:
        print(f"teul: {f'{error.filename}: ' if error.filename else ''}{error.strerror or error}", file=sys.stderr)
    except KeyboardInterrupt:
        return INTERRUPTED
    return 1
