"""Work on a stream of texts, in this process or in several, with the results in the order of the texts."""

import multiprocessing
import os
import re
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from app.pairs import DEFAULT_STYLE, Pairs
from app.results import Engine, TranslatedLine
from grammars.errors import TeulError
from grammars.lexicon import Lexicon

T = TypeVar("T")
CHUNKS_A_WORKER = 4
"""How far reading may run ahead of writing. It bounds memory, and keeps workers busy behind a slow chunk."""
_CHUNK_TASKS, _CHUNK_CHARACTERS = 64, 2000
UNLOCATED = (ValueError, LookupError, re.error)
"""What a loader raises when it trips over a value without naming its row."""


def blocks(lines: Iterable[str]) -> Iterator[list[str]]:
    """Runs of lines that are translated together. Those before a mistake in the input still come out."""
    block: list[str] = []
    size = 0
    try:
        for line in lines:
            block.append(line)
            size += len(line)
            if len(block) >= _CHUNK_TASKS or size >= _CHUNK_CHARACTERS:
                yield block
                block, size = [], 0
    except TeulError:
        yield from filter(None, [block])
        raise
    yield from filter(None, [block])


class Worker(NamedTuple):
    """An engine, and its lexicon with the glossary on top."""

    engine: Engine
    lexicon: Lexicon

    def translate(self, line: str) -> TranslatedLine:
        return self.engine.translate_line(line, self.lexicon)

    def translate_block(self, block: str) -> list[TranslatedLine]:
        return self.engine.translate_lines(block.split("\n"), self.lexicon)


class Settings(NamedTuple):
    """All that another process needs to make the same worker. Kiwi itself cannot be sent."""

    source: str = "ko"
    target: str = "en"
    style: str = DEFAULT_STYLE
    packs: tuple[Path, ...] = ()
    glossary: Path | None = None

    def load(self) -> Worker:
        try:
            engine = Pairs(self.packs).engine(self.source, self.target, self.style)
        except UNLOCATED as error:
            if isinstance(error, TeulError) or not self.packs:
                raise
            raise TeulError(f"a pack does not load ({error}); `teul check PACK` names the line") from None
        if self.glossary is None:
            return Worker(engine, engine.lexicon)
        from app.glossary import read_glossary

        return Worker(engine, engine.lexicon.under(read_glossary(self.glossary, engine.lexicon)))


class Task(NamedTuple, Generic[T]):
    """A text and what to do with it. `action` is a module's function, so that it can be sent by name."""

    action: Callable[[Worker, str], T]
    text: str
    lines: int = 1
    """The lines of input that it stands for."""


class Pending(Protocol):
    def result(self) -> Any: ...


def run_tasks(
    settings: Settings, tasks: Iterable[Task[T]], jobs: int = 1, scheduler: str | None = None
) -> Generator[tuple[int, T], None, None]:
    """Each task's `lines` and result. Closing the generator stops the workers."""
    if scheduler:
        from app.cluster import run_on_cluster

        yield from run_on_cluster(settings, tasks, scheduler)
    elif jobs > 1:
        yield from _run_in_processes(settings, tasks, jobs)
    else:
        worker = settings.load()
        for task in tasks:
            yield task.lines, task.action(worker, task.text)


def run_chunk(worker: Worker, chunk: list[Task[T]]) -> list[tuple[int, T]]:
    return [(task.lines, task.action(worker, task.text)) for task in chunk]


def in_order(
    tasks: Iterable[Task[T]], submit: Callable[[list[Task[T]]], Pending], window: int
) -> Iterator[tuple[int, T]]:
    """Hand out chunks of tasks, with at most `window` of them unfinished."""
    pending: deque[Pending] = deque()
    for chunk in _chunks(tasks):
        pending.append(submit(chunk))
        if len(pending) >= window:
            yield from pending.popleft().result()
    while pending:
        yield from pending.popleft().result()


def _chunks(tasks: Iterable[Task[T]]) -> Iterator[list[Task[T]]]:
    """The last chunk may be empty, so that a worker starts, and reports a bad pack, even with no input."""
    chunk: list[Task[T]] = []
    size = 0
    for task in tasks:
        chunk.append(task)
        size += len(task.text)
        if len(chunk) >= _CHUNK_TASKS or size >= _CHUNK_CHARACTERS:
            yield chunk
            chunk, size = [], 0
    yield chunk


def _run_in_processes(settings: Settings, tasks: Iterable[Task[T]], jobs: int) -> Iterator[tuple[int, T]]:
    # Kiwi hangs in a forked process.
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), initializer=_follow_parent)

    def submit(chunk: list[Task[T]]) -> Pending:
        with _interrupts_held():
            return pool.submit(_run_in_child, settings, chunk)

    try:
        yield from in_order(tasks, submit, CHUNKS_A_WORKER * jobs)
    except BrokenExecutor:
        raise TeulError("a worker process was killed; if memory ran out, use fewer --jobs") from None
    finally:
        with _interrupts_held():
            pool.shutdown(cancel_futures=True)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process started meanwhile inherits the mask. So Ctrl-C reaches only the parent, which stops the rest."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    previous = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, previous)


def _follow_parent() -> None:
    """A worker whose parent is killed would otherwise wait for work for ever."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


_load_once = lru_cache(maxsize=1)(Settings.load)


def _run_in_child(settings: Settings, chunk: list[Task[T]]) -> list[tuple[int, T]]:
    return run_chunk(_load_once(settings), chunk)
