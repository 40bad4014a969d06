"""The notation, the rewriting rules and the sense rules."""

import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from frames.notation import from_json, read_notation, to_json, to_notation
from frames.rewriting import Passes
from grammars.entries import parse_entry
from grammars.errors import TeulError
from grammars.rows import parse_rows
from parsing.function_words import FunctionWords
from parsing.networks import Grammar

PAPER = """{c statement :mark .
  :topic {q pronoun :name "우리" :concept we}
  :pred {p 풀_v :concept solve_v :tense past
    :topic {q problem :name "문제" :concept problem_n
      :pred {p 어렵_a :concept difficult_a}}}}"""


def test_the_papers_frame_reads_prints_and_generates(translator):
    (frame,) = read_notation(PAPER)
    assert to_notation(frame) == PAPER
    assert to_notation(from_json(json.loads(json.dumps(to_json(frame))))) == PAPER
    assert translator.generator.generate(frame) == "We solved a difficult problem."
    assert to_notation(frame) == PAPER


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{c statement\n  :colour red}", "f:2: unknown feature 'colour'"),
        ("{c statement :pred {p x :tense later}}", "f:1: feature 'tense' cannot be 'later'"),
        ("{c statement\n\n :friend {q person}}", "f:3: unknown role 'friend'"),
        ("{x statement}", "f:1: unknown kind of node 'x'"),
        ("{c statement :pred {p x}", "f:1: expected a :key or '}', found the end"),
        ('{q literal :text "open}', "f:1: a string is not closed"),
        ("{q entity :particle 에}", "f:1: unknown feature 'particle'"),
        ("{q entity :owner " * 202, "f:1: frames may be nested 200 deep"),
    ],
)
def test_a_mistake_in_a_frame_gets_its_line_and_cause(text, message):
    with pytest.raises(TeulError) as caught:
        list(read_notation(text, "f"))
    assert str(caught.value).startswith(message)


def test_the_same_verb_gets_its_sense_from_its_object(translator):
    verbs = {}
    for noun in ("문제를", "매듭을"):
        verb = translator.translate_line(f"그가 {noun} 풀었다.").sentences[0].frame.get("pred")
        verbs[noun] = verb.features
    assert verbs["문제를"]["concept"] == "solve_v"
    assert verbs["매듭을"]["concept"] == "untie_v"
    assert verbs["매듭을"]["rule"].startswith("grammars/ko/lexicon/")


def test_a_supplied_argument_is_marked(translator):
    frame = translator.translate_line("어제 영화를 봤어요.").sentences[0].frame
    assert frame.get("topic").features == {"concept": "I", "supplied": "yes"}


def test_a_rule_rewrites_and_records_what_it_absorbed():
    (frame,) = read_notation(PAPER)
    rule = "harder | q pred:a[concept=difficult_a] | concept=puzzle_n; absorb a self"
    Passes(parse_rows(rule, "rules.txt")).apply(frame)
    problem = frame.get("pred").get("topic")
    assert (problem.features["concept"], problem.children) == ("puzzle_n", {})
    assert [name for _, name in problem.absorbed] == ["harder"]


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("r | c tense=later | mark=.", "feature 'tense' cannot be 'later'"),
        ("r | c pred[negative | mark=.", "expected ']'"),
        ("r | c topic.class=@nothing | mark=.", "unknown class 'nothing'"),
        ("r | c topic | move x pred.topic", "'x' is neither a role nor a name"),
        ("r | c topic | fly away", "unknown action 'fly'"),
        ("r | topic | mark=.", "a rule's conditions start with the kind"),
        ("r | c name>3 | mark=.", "'>' compares a number"),
    ],
)
def test_a_mistake_in_a_rule_gets_its_line_and_cause(rule, message):
    with pytest.raises(TeulError) as caught:
        Passes(parse_rows(f"\n{rule}", "rules.txt"))
    assert str(caught.value).startswith(f"rules.txt:2: {message}")


@pytest.mark.parametrize(
    ("action", "conditions"),
    [
        ("concept=puzzle_n", "concept=puzzle_n"),
        ("type=person", "class=@agent"),
        ("new oblique p in_p", "oblique[type=relation concept=in_p]"),
        ("wrap oblique p in_p owner", "role=owner"),
        ("move pred adverb", "adverb !pred"),
        ("refer self owner", "owner[type=pronoun supplied refers=problem antecedent]"),
        ("text=$pred.pos", "text=a"),
        ("text=$pred.concept", "(text=difficult_a / quantity)"),
    ],
)
def test_a_rule_sees_what_an_earlier_one_added(action, conditions):
    first, second = f"one | q concept=problem_n | {action}", f"two | q name=문제 {conditions} | number=plural"
    for files in ([f"{first}\n{second}"], [first, second]):
        (frame,) = read_notation(PAPER)
        Passes(*(parse_rows(text, "rules.txt") for text in files)).apply(frame)
        assert [node.features["name"] for node in frame.walk() if "number" in node.features] == ["문제"]


def test_a_rules_text_is_never_run_as_code():
    (frame,) = read_notation(PAPER)
    Passes(parse_rows("r | q name='}or{1/0,\"+ | number=plural", "rules.txt")).apply(frame)
    assert to_notation(frame) == PAPER


def test_a_mistake_in_a_lexicon_row_is_pointed_at():
    (row,) = parse_rows("문제 | n | problem | problme", "a.lex")
    with pytest.raises(TeulError) as caught:
        parse_entry(row)
    assert str(caught.value) == "a.lex:1: unknown class 'problme'\n    문제 | n | problem | problme\n" + " " * 25 + "^"


_PIECES = [
    *'{}[]()<>|:;=!./@$"#*, \n',
    "c",
    "q",
    "pred",
    "topic",
    "tense",
    "past",
    "->",
    "move",
    "n",
    "문제",
    "statement",
]
_READERS = [
    lambda text: list(read_notation(text)),
    lambda text: Passes(parse_rows(text, "f")),
    lambda text: Passes(parse_rows(f"r | c {text} | mark=.", "f")),
    lambda text: Passes(parse_rows(f"r | c topic:t | {text}", "f")),
    lambda text: Grammar(parse_rows(f"sentence -> {text}", "f")),
    lambda text: FunctionWords(parse_rows(f"{text} | ending", "f")),
    lambda text: [parse_entry(row) for row in parse_rows(text, "f")],
]


@pytest.mark.parametrize("read", _READERS)
@given(text=st.one_of(st.text(), st.lists(st.sampled_from(_PIECES)).map("".join)))
def test_a_reader_reads_any_text_or_names_the_line(read, text):
    try:
        read(text)
    except TeulError as error:
        assert re.match(r"\S+:\d+: ", str(error))
