"""Users' files give the same lines however they were saved."""

import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.reading import read_lines
from grammars.errors import DataError

LINES = ["Title", "", "우리가 어려운 문제를 풀었다.", "비가 온다."]


class Trickle(io.BytesIO):
    """A pipe that delivers a few bytes at a time."""

    def __init__(self, data, size):
        super().__init__(data)
        self.size = size

    def read1(self, size=-1):
        return super().read1(self.size)


def lines_of(data, size=1 << 16):
    return list(read_lines(Trickle(data, size), "file"))


@pytest.mark.parametrize("size", [1, 7, 1 << 16])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp949", "euc-kr"]
)
def test_encodings_and_line_ends(encoding, end, size):
    assert lines_of(end.join([*LINES, ""]).encode(encoding), size) == LINES


def test_korean_may_begin_long_after_the_start():
    assert lines_of(b"ascii\n" * 50_000 + "똠방각하".encode("cp949"))[-1] == "똠방각하"


@given(st.lists(st.text(st.characters(codec="utf-8", exclude_characters="\r\n\0\ufeff"))), st.integers(1, 9))
def test_only_line_feeds_and_returns_end_a_line(lines, size):
    assert lines_of("".join(line + "\n" for line in lines).encode(), size) == lines


def test_a_stray_nul_does_not_make_utf16():
    assert lines_of("비가 \0온다.\n".encode()) == ["비가 \0온다."]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("비가 온다.\n눈이 온다.\n".encode() + b"\xff\xff\n", "file:3: the bytes ff ff 0a are not UTF-8"),
        ("비가 온다.\n".encode("cp949") + b"\xff\xff\n", "file:2: the bytes ff ff 0a are not CP949"),
        ("비가\n온다".encode()[:-1], "file:2: the bytes eb 8b are not UTF-8"),
        ("비가\n온다".encode("utf-16")[:-1], "file:2: the bytes e4 are not UTF-16"),
        (b"\x89PNG\r\n\x1a\n\xff\xd8\xff\xd8", "save the file as UTF-8"),
    ],
)
def test_a_file_that_cannot_be_decoded_is_refused_with_the_place(data, message):
    with pytest.raises(DataError, match=message):
        lines_of(data)


def test_a_line_is_given_before_the_next_is_read():
    stream = Trickle("비가 온다.\n".encode() * 1000, 16)
    assert next(read_lines(stream, "file")) == "비가 온다."
    assert stream.tell() < 100
