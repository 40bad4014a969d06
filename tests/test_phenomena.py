"""Model-written sentences, grouped by phenomenon: `Korean | English`.

In the English, `(a/b)` gives alternatives, `~` is any article or none, and `...` is any words. Sentences in
pending.txt are ones that Teul still gets wrong; when one comes right, move it to its group.
"""

import re
from pathlib import Path

import pytest

DATA = Path(__file__).parent / "data" / "phenomena"
_SYNTAX = {"~ ": "(?:(?i:a|an|the) )?", "...": ".*", "(": "(?:", "/": "|", ")": ")", "\\(": r"\(", "\\)": r"\)"}


def cases():
    for path in sorted(DATA.glob("*.txt")):
        marks = [pytest.mark.xfail(strict=True)] if path.stem == "pending" else []
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            if line.startswith("["):
                group = line.strip("[]")
            else:
                yield pytest.param(*line.split(" | "), id=f"{path.stem}:{number}:{group}", marks=marks)


def pattern_of(english):
    pieces = re.findall(r"~ |\.\.\.|\\[()]|.", english)
    # After an optional article, the next word may be the one with the capital.
    return "".join(
        _SYNTAX.get(piece) or (f"(?i:{piece})" if before == "~ " and piece.isalpha() else re.escape(piece))
        for before, piece in zip(["", *pieces], pieces, strict=False)
    )


@pytest.mark.parametrize(("korean", "english"), list(cases()))
def test_translation(translator, korean, english):
    assert re.fullmatch(pattern_of(english), translator.translate_line(korean).translation)
