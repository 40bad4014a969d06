"""Users' files as a stream of lines, in whichever of the usual Korean encodings they were saved."""

import codecs
import io
import os
import re
import stat
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from grammars.encodings import reach, unmarked_utf16
from grammars.errors import DataError, Location, TeulError

_CHUNK = 1 << 16
_LINE_END = re.compile(r"\r\n?|\n")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # begins like UTF-16's mark, so it is tried first
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


@dataclass(frozen=True)
class Source:
    """A file, a given text, or with neither, standard input."""

    path: Path | None = None
    text: str | None = None

    @property
    def name(self) -> str:
        return str(self.path) if self.path else "<stdin>" if self.text is None else "<text>"

    def lines(self) -> Iterator[str]:
        """Lines without their ends. Only LF, CR LF and CR end a line."""
        with self._open() as stream:
            yield from read_lines(stream, self.name)

    def is_stored(self) -> bool:
        """Whether all of it is there already. Whoever writes to a pipe may be waiting for the last line's answer."""
        if self.path or self.text is not None:
            return not self.path or self.path.is_file()
        try:
            return stat.S_ISREG(os.fstat(sys.stdin.fileno()).st_mode)
        except (AttributeError, OSError, ValueError):
            return False

    def _open(self) -> AbstractContextManager[io.BufferedIOBase]:
        if self.text is not None:  # an argument in CP949 arrives as escaped bytes
            ended = self.text if self.text.endswith(("\n", "\r")) else self.text + "\n"
            return io.BytesIO(ended.encode("utf-8", "surrogateescape"))
        if self.path is None:
            if sys.stdin is None:
                raise TeulError("standard input is closed")
            return nullcontext(cast(io.BufferedIOBase, sys.stdin.buffer))
        try:
            return self.path.open("rb")
        except OSError as error:
            raise TeulError(f"{self.path}: {error.strerror}") from None


def read_lines(stream: io.BufferedIOBase, name: str) -> Iterator[str]:
    """Each line as soon as it has arrived. The first bytes outside ASCII settle the encoding."""
    parts: list[str] = []
    count, after_return = 0, False
    try:
        for text in _decode(stream):
            *ended, rest = _LINE_END.split(text.removeprefix("\n") if after_return else text)
            after_return = text.endswith("\r") if text else after_return
            for last in ended:
                yield "".join([*parts, last])
                parts, count = [], count + 1
            parts.append(rest)
    except UnicodeDecodeError as error:
        before = error.object[: error.start].decode(error.encoding, "replace")
        found = error.object[error.start : error.start + 4].hex(" ")
        message = f"the bytes {found} are not {error.encoding.upper()}; save the file as UTF-8, UTF-16, CP949 or EUC-KR"
        raise DataError(message, Location(name, count + len(_LINE_END.findall(before)) + 1)) from None
    if last := "".join(parts):
        yield last


def _decode(stream: io.BufferedIOBase) -> Iterator[str]:
    chunk = _next_chunk(stream)
    if len(chunk) % 2 and 0 in chunk:  # in UTF-16, a line feed is followed by one more byte
        chunk += stream.read(1)
    encoding = next((encoding for mark, encoding in _MARKS if chunk.startswith(mark)), None) or unmarked_utf16(chunk)
    while not encoding and chunk and chunk.isascii():
        yield chunk.decode("ascii")
        chunk = _next_chunk(stream)
    decoder = codecs.getincrementaldecoder(encoding or max(("utf-8", "cp949"), key=lambda e: reach(chunk, e)))()
    while chunk:
        yield decoder.decode(chunk)
        chunk = stream.read1(_CHUNK)
    yield decoder.decode(b"", final=True)


def _next_chunk(stream: io.BufferedIOBase) -> bytes:
    """What has arrived, up to the end of a line, so that an encoding is never judged by half a character."""
    chunk = stream.read1(_CHUNK)
    return chunk + stream.readline(_CHUNK) if chunk and not chunk.endswith((b"\n", b"\r", b"\n\0")) else chunk
