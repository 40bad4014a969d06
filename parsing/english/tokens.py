"""Splits English as the treebank does: `don't` is `do` and `n't`, and a hyphen is a token of its own."""

import re
from typing import NamedTuple

_TOKEN = re.compile(
    r"""
      (?:https?://|www\.)\S*[^\s.,;:!?)\]"'”’]
    | [\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+
    | (?:[^\W\d_]\.){2,}
    | (?:Mrs?|Ms|Dr|Prof|St|Mt|Jr|Sr|Inc|Ltd|Co|Corp|Gen|Sen|Rep|Gov|vs|etc)\.(?=\s+\S|,)
    | [A-Z]\.(?=\s[A-Z])
    | \d+(?:[.,:/]\d+)+
    | (?i:can(?=not\b))
    | \w+(?=(?i:n['’]t)\b)
    | (?i:n['’]t\b)
    | (?<=[\w.])['’](?i:s|re|ve|ll|d|m)\b
    | \w+(?:(?:&|['’](?!(?i:s|re|ve|ll|d|m)\b))\w+)*
    | \.{2,} | -{2,} | [!?]+
    | \S
    """,
    re.VERBOSE,
)
_PLAIN = str.maketrans("‘’“”", "''\"\"")


class Token(NamedTuple):
    form: str
    start: int
    end: int


def tokenise(text: str) -> list[Token]:
    """Every character but white space lies in exactly one token, whose form is `text[start:end]`."""
    return [Token(found[0], *found.span()) for found in _TOKEN.finditer(text)]


def fold(form: str) -> str:
    """A form as the models look it up: in lower case, with straight quotes and with 0 for every digit."""
    return re.sub(r"\d", "0", form.lower().translate(_PLAIN))
