"""Running `teul` in the tests."""

import io
import os
import signal
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from app.cli import main
from app.pairs import Pairs

ROOT = Path(__file__).parent.parent


class Result(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def teul(capsys, monkeypatch, translator):
    """Runs a command in this process. With no pack, it uses the session's engine and so starts at once."""
    load = Pairs._load
    monkeypatch.setattr(
        Pairs,
        "_load",
        lambda pairs, source, style: (
            translator if source == "ko" and not pairs.library.packs else load(pairs, source, style)
        ),
    )

    def run(*args, stdin=b""):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        return Result(main([str(arg) for arg in args]), *capsys.readouterr())

    return run


def start(*args, **options):
    """`teul` as a process of its own, and the leader of its own group."""
    options = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    command = [sys.executable, "-m", "app", *map(str, args)]
    # A test run in the background ignores SIGINT, and the child would inherit that.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        return subprocess.Popen(command, env=environment, start_new_session=True, **options)
    finally:
        signal.signal(signal.SIGINT, previous)
