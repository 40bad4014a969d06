"""Where translating is done: off the event loop, with short requests apart from long ones."""

import asyncio
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from app.service.limits import RefusalError, variable

Result = TypeVar("Result")
SHORT = 2_000
"""The most characters of a request that may use the short lane."""
_CLIENT_LEFT = 499  # nginx's status for it, seen only in the log and the metrics


class Lane:
    """One thread and a bounded queue. More threads would only take turns at the interpreter."""

    def __init__(self, capacity: int, retry_after: int) -> None:
        self._thread = ThreadPoolExecutor(1, "teul")
        self._capacity, self._retry_after = capacity, retry_after
        self._held = 0
        self._turn = asyncio.Lock()

    async def run(self, job: Callable[[], Result], abandoned: Callable[[], Awaitable[bool]]) -> Result:
        if self._held >= self._capacity:
            message = f"Slowdown: {self._capacity} requests are waiting already, set by {variable('queue')}"
            raise RefusalError(429, message, {"Retry-After": str(self._retry_after)})
        self._held += 1
        try:
            async with self._turn:
                if await abandoned():
                    raise RefusalError(_CLIENT_LEFT, "The client left before its turn.")
                return await asyncio.get_running_loop().run_in_executor(self._thread, job)
        finally:
            self._held -= 1


class Lanes:
    def __init__(self, capacity: int) -> None:
        self._short, self._long = Lane(capacity, retry_after=1), Lane(capacity, retry_after=10)

    def for_size(self, characters: int) -> Lane:
        return self._short if characters <= SHORT else self._long
