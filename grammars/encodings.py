"""Telling encodings apart by their bytes."""

import codecs


def reach(chunk: bytes, encoding: str) -> int:
    """How many bytes can be read in an encoding."""
    try:
        codecs.getincrementaldecoder(encoding)().decode(chunk)
    except UnicodeDecodeError as error:
        return error.start
    return len(chunk)


def unmarked_utf16(chunk: bytes) -> str | None:
    """UTF-16 without a mark shows in the zero byte beside each space, full stop and line end."""
    zeros = chunk.count(0)
    if not zeros or (reach(chunk, "utf-8") == len(chunk) and zeros < len(chunk) // 4):
        return None
    readable = [encoding for encoding in ("utf-16-le", "utf-16-be") if reach(chunk, encoding) == len(chunk)]
    gaps = {encoding: sum(map(chunk.decode(encoding, "ignore").count, " .\n")) for encoding in readable}
    return max(gaps, key=gaps.__getitem__) if any(gaps.values()) else None
