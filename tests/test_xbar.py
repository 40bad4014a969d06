"""The parameter compiler and the message-passing parser."""

import re
from itertools import islice
from pathlib import Path

import numpy as np
import pytest

from app.english_to_korean import Tables, shared_tables, xbar_network, xbar_trees
from grammars.errors import TeulError
from grammars.library import BUILT_IN, Library
from grammars.rows import parse_rows
from parsing.xbar.compiler import compile_network
from parsing.xbar.english.parser import EnglishParser
from parsing.xbar.korean import KoreanParser
from parsing.xbar.messages import MessageParser
from parsing.xbar.words import Reading, Word

TOY = """
categories | V N P
order | V N P | {order}
complements | V_NP | NP object
complements | P:NP | NP object
adjunction | Vbar | {side} | PP oblique
adjunction | Nbar | {side} | PP oblique 1
start | VP
"""


def cases(name: str, most: int) -> list[list[str]]:
    text = (Path(__file__).parent / "data/reverse" / name).read_text(encoding="utf-8")
    return [row.fields(3, most) for row in parse_rows(text, name)]


@pytest.fixture(scope="module")
def tables():
    return shared_tables()


def is_full(tables: Tables, parser: EnglishParser | KoreanParser, sentence: str) -> bool:
    lexicon = tables.lexicon if isinstance(parser, KoreanParser) else tables.backwards()
    return bool(parser.engine.parse(*parser.inputs(sentence, lexicon)).roots)


@pytest.mark.parametrize(("language", "sentence", "tree"), cases("trees.txt", 3))
def test_the_papers_pairs_have_the_trees_of_figure_3(tables, language, sentence, tree):
    assert xbar_trees(sentence, language) == [tree]


@pytest.mark.parametrize(("language", "sentence", "parses", "setting"), cases("principles.txt", 4))
def test_principles_and_their_parameters(tables, tmp_path, language, sentence, parses, setting):
    parser = tables.korean if language == "ko" else tables.english
    assert is_full(tables, parser, sentence) == (parses == "yes")
    if setting:
        (tmp_path / language).mkdir()
        (tmp_path / language / "parameters.txt").write_text(setting.replace("/", "|"))
        assert is_full(tables, type(parser)(Library([tmp_path])), sentence) != (parses == "yes")


def test_a_sentence_with_no_full_parse_says_so(tables):
    assert xbar_trees("Him married she.", "en")[0].startswith("# no full parse\n[")


@pytest.mark.parametrize(("order", "side", "step"), [("head-initial", "right", 1), ("head-final", "left", -1)])
def test_the_forest_holds_every_attachment_and_gives_the_best_first(order, side, step):
    parser = MessageParser(compile_network(parse_rows(TOY.format(order=order, side=side), "toy")))
    names = ["V_NP", "N", "P:NP", "N", "P:NP", "N", "P:NP", "N"][::step]
    words = [Word(f"w{at}", at, at + 1, [Reading(name)]) for at, name in enumerate(names)]
    forest = parser.parse(words, np.zeros((len(words), len(words)), dtype=int))
    trees = list(islice(forest.trees(words), 100))
    assert len(forest.roots) == 1
    assert len({str(tree) for _, tree in trees}) == len(trees) == 14  # a Catalan number
    assert [cost for cost, _ in trees] == sorted(cost for cost, _ in trees)


def test_the_network_follows_the_constituent_order():
    english, korean = (xbar_network(language) for language in ("en", "ko"))
    assert re.search(r"^Cbar\n  1 dominates C head optional\n  2 dominates IP complement", english, re.M)
    assert re.search(r"^Cbar\n  1 dominates IP complement.*\n  2 dominates C head optional", korean, re.M)
    assert "  subsumes V_PP_NP" in korean


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("barrier | one | NP", "toy:1: unknown parameter 'barrier'"),
        ("barriers | two | NP", "expected one of one, many, found 'two'"),
        ("order | V | head-first", "unknown order 'head-first'"),
        ("adjunction | Vbar | left | XP adverb", "found 'XP'"),
        ("adjunction | Vbar | left | PP", "a link needs a function"),
        ("adjunction | Vbar | left | PP oblique often", "'often' is no attribute or cost"),
        ("specifier | V | NP subject", "no 'order' row"),
        ("silent | V | VP extended", "without end"),
    ],
)
def test_a_mistake_in_the_parameters_is_named(row, message):
    with pytest.raises(TeulError, match=message):
        compile_network(parse_rows(row + TOY.format(order="head-final", side="left"), "toy"))


def test_the_engine_holds_no_korean():
    for name in ("network", "compiler", "principles", "messages", "forest", "words"):
        assert (BUILT_IN.parent / f"parsing/xbar/{name}.py").read_text(encoding="utf-8").isascii()
