"""The grammar drives the parser."""

from itertools import permutations

import pytest

from grammars.errors import DataErrors
from grammars.library import Library
from grammars.rows import parse_rows
from parsing.chart import Chart
from parsing.dependencies import read_heads, spaced_words
from parsing.networks import Grammar
from parsing.tree import bind_traces

SENTENCE = "우리가 어려운 문제를 풀었다."
FIGURE_2 = """
sentence -> generic_np clause sentence_marker
clause -> subject generic_np object verbs
subject -> subj_marker np_trace

object -> obj_marker np_trace
generic_np -> [verb ending<form=adnominal>] noun
verbs -> verb [auxiliary]
sentence_marker -> ending<form=final> stop
"""


def parse_with(translator, rows, text):
    (sentence,) = translator.morphology.analyse(text, translator.lexicon)
    return Chart(Grammar(rows), sentence.morphemes).parse("sentence", 0, len(sentence.morphemes))


def test_the_papers_three_rules_parse_its_sentence(translator):
    tree = parse_with(translator, parse_rows(FIGURE_2, "figure-2"), SENTENCE)
    bind_traces(tree)
    roles = {
        node.category: [leaf.lemma for leaf in node.children[1].moved.leaves()]
        for node in tree.walk()
        if node.category in ("subject", "object")
    }
    assert roles == {"subject": ["우리"], "object": ["어렵다", "ㄴ", "문제"]}


def test_the_papers_rules_allow_one_order_only(translator):
    assert parse_with(translator, parse_rows(FIGURE_2, "figure-2"), "어려운 문제를 우리가 풀었다.") is None


def test_a_sentence_stops_parsing_when_its_rule_is_taken_out(translator):
    rows = list(Library().rows("ko/syntax.txt"))
    without = [row for row in rows if not row.text.startswith("relative -> clause<form=adnominal>")]
    assert len(without) == len(rows) - 1
    assert parse_with(translator, rows, SENTENCE) is not None
    assert parse_with(translator, without, SENTENCE) is None
    assert parse_with(translator, without, "우리가 문제를 풀었다.") is not None


@pytest.mark.parametrize("order", list(permutations(["어머니가", "아이에게", "우유를"])))
def test_every_order_of_arguments_attaches_to_the_verb(translator, order):
    line = " ".join([*order, "주었다."])
    (parse,) = translator.parse(line)
    assert parse.status == "full"
    assert [head for head, _ in read_heads(parse, spaced_words(line))] == [4, 4, 4, 0]


def test_the_tree_shows_which_phrase_a_trace_stands_for(translator):
    text = translator.parse("비가 온다.")[0].tree.to_text()
    assert "(generic_np-1 (noun 비))" in text
    assert "(subject (subj_marker 이) (np_trace-1))" in text


def test_a_sentence_with_no_full_parse_is_translated_in_phrases(translator):
    line = translator.translate_line("그녀가 웃었고 책을 의")
    assert line.status == "partial"
    assert "book" in line.translation
    assert "laughed" in line.translation


def test_a_very_long_sentence_loses_no_clause(translator):
    line = translator.translate_line("고양이가 우유를 마시고 " * 120 + "잤다")
    assert line.translation.count("milk") == 120


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("sentence noun", "expected a rule"),
        ("sentence -> [noun", "'[' is not closed"),
        ("sentence -> nuon", "nuon has no rule and is no terminal"),
        ("sentence -> noun @ 5", "a weight is a whole number, zero or less"),
        ("sentence -> _missing", "_missing has no rule"),
    ],
)
def test_a_mistake_in_a_rule_gets_its_line_and_cause(rule, message):
    with pytest.raises(DataErrors) as caught:
        Grammar(parse_rows(f"# comment\n{rule}\n", "syntax.txt"), {"noun"})
    assert str(caught.value).startswith(f"syntax.txt:2: {message}")
