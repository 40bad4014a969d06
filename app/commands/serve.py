"""`teul serve`."""

import argparse
from pathlib import Path

from app.commands.options import positive
from grammars.errors import TeulError

HELP = "serve translations and the inspector over HTTP"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")
    parser.add_argument("--port", type=int, default=8000, help="0 takes any free port (default: %(default)s)")
    parser.add_argument("--workers", type=positive, default=1, metavar="N", help="processes (default: %(default)s)")
    parser.add_argument(
        "--pack",
        type=Path,
        action="append",
        default=[],
        metavar="DIR",
        help="a pack that requests may choose by its folder's name; repeatable",
    )
    parser.epilog = "TEUL_API_KEY sets a key that requests must send. TEUL_MAX_* variables set the limits."


def run(args: argparse.Namespace) -> int:
    if not 0 <= args.port <= 65535:
        raise TeulError("--port must be between 0 and 65535")
    from app.service.process import serve

    serve(args.host, args.port, args.workers, args.pack)
    return 0
