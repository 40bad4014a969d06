"""What the two English models share: features are hashed to places in one table of whole numbers."""

from functools import cache
from pathlib import Path
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

TABLE_BITS = 21
_MIX = np.uint64(0x9E3779B97F4A7C15)


def number(text: str) -> int:
    return crc32(text.encode(errors="replace")) + 1


def places(keys: NDArray[np.uint64]) -> NDArray[np.intp]:
    return ((keys ^ keys >> np.uint64(29)) * _MIX >> np.uint64(64 - TABLE_BITS)).astype(np.intp)


@cache
def load(path: Path) -> NDArray[np.int16]:
    """Weights in hundredths of a nat."""
    with np.load(path) as stored:
        weights: NDArray[np.int16] = stored["weights"].astype(np.int16) * stored["unit"]
    weights.flags.writeable = False
    return weights
