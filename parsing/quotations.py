"""A quoted sentence that ends in a noun leaves its copula outside the marks: "곧 갈 것"이라고. This puts it back."""

from grammars.library import Library
from parsing.morpheme import Token
from parsing.splitting import CLOSE_QUOTE, OPEN_QUOTE

_NOMINAL = ("N", "XSN", "SL", "SN", "SW")
_ARGUMENTS = ("JKS", "JX", "JKO")


class Quotations:
    def __init__(self, library: Library) -> None:
        table = library.table("ko/forms.txt")
        self._markers = frozenset(table["reporting"].split())
        self._copula = [each.split("/") for each in table["quoted_copula"].split()]

    def complete(self, tokens: list[Token]) -> list[Token]:
        opened: list[int] = []
        done: list[Token] = []
        for at, token in enumerate(tokens):
            if token.tag == OPEN_QUOTE:
                opened.append(at)
            elif token.tag == CLOSE_QUOTE:
                inside = tokens[opened.pop() + 1 if opened else 0 : at]
                if _is_sentence(inside) and self._is_reported(tokens[at + 1 : at + 3]):
                    done += [Token(form, tag, inside[-1].end, inside[-1].end) for form, tag in self._copula]
            done.append(token)
        return done

    def _is_reported(self, after: list[Token]) -> bool:
        marker = next((token for token in after if token.tag != "VCP"), None)
        return marker is not None and marker.form in self._markers


def _is_sentence(inside: list[Token]) -> bool:
    """Whether what is quoted ends in a noun, and is more than a name or a phrase."""
    if len(inside) < 2 or not inside[-1].tag.startswith(_NOMINAL):
        return False
    return (
        inside[-2].tag in ("ETM", "ETN")
        or (inside[-1].tag == "NNB" and inside[-2].tag == "NNG")
        or any(token.tag in _ARGUMENTS for token in inside)
    )
