"""Progress on standard error, once a step has taken long enough to need it."""

import sys
from collections.abc import Iterable
from typing import TypeVar

from tqdm import tqdm

_T = TypeVar("_T")
_QUIET_SECONDS, _LOGGED_SECONDS = 2, 10


def progress(items: Iterable[_T], step: str, total: int | None = None) -> Iterable[_T]:
    """A log file gets an update now and then, and a terminal gets a moving bar."""
    interval = 0.2 if sys.stderr.isatty() else _LOGGED_SECONDS
    return tqdm(items, step, total, delay=_QUIET_SECONDS, mininterval=interval, unit="")
