"""Where results go: standard output, or a file that appears only when it is whole. And the progress bar."""

import os
import secrets
import shutil
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from app.reading import Source
from grammars.errors import TeulError

_QUIET_SECONDS = 1.0


@contextmanager
def open_output(path: Path | None) -> Iterator[TextIO]:
    """If the work fails or is stopped, what stood at `path` is left as it was."""
    if path is None or str(path) == "-":
        yield sys.stdout
    elif path.exists() and not path.is_file():  # a device or a named pipe cannot be replaced
        with _create(path, "w", path) as stream:
            yield stream
    else:
        target = path.resolve()
        draft = target.with_name(f".teul-{secrets.token_hex(6)}.part")
        try:
            with _unwinding_on_termination(), _create(draft, "x", path) as stream:
                if target.exists():
                    shutil.copymode(target, draft)
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            draft.replace(target)
        finally:
            if draft.exists():
                draft.unlink()


def _create(path: Path, mode: str, shown: Path) -> TextIO:
    try:
        stream: TextIO = path.open(mode, encoding="utf-8", errors="backslashreplace", newline="\n")  # type: ignore[assignment]
    except OSError as error:
        raise TeulError(f"{shown}: {error.strerror}") from None
    return stream


@contextmanager
def _unwinding_on_termination() -> Iterator[None]:
    """SIGTERM would end the process without running `finally` blocks."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)


@contextmanager
def progress(sources: Sequence[Source], output: TextIO | None = None) -> Iterator[Callable[[int, str], None]]:
    """Gives `done(lines, text)`, which writes a result to `output` and moves the bar, if there is a terminal."""

    def write(lines: int, text: str) -> None:
        if output:
            output.write(text)
            output.flush()

    typed = any(source == Source() for source in sources) and sys.stdin is not None and sys.stdin.isatty()
    if typed or not sys.stderr.isatty():
        yield write
        return
    from tqdm import tqdm

    countable = all(source.path and source.path.is_file() for source in sources)
    total = sum(1 for source in sources for _ in source.lines()) if countable else None
    with tqdm(total=total, unit=" lines", delay=_QUIET_SECONDS, leave=False) as bar:
        shown = False

        def write_above_bar(lines: int, text: str) -> None:
            nonlocal shown
            in_the_way = shown and output is not None and output.isatty()
            if in_the_way:
                bar.clear()
            write(lines, text)
            shown = bool(bar.update(lines)) or shown
            if in_the_way:
                bar.refresh()

        yield write_above_bar
