"""The formalism and its parser, through the language pairs of packs."""

from functools import cache
from itertools import combinations, pairwise, product
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.pack_pairs import PackPair
from app.pairs import Pairs
from frames.notation import read_notation, to_notation
from grammars.errors import TeulError
from grammars.lexicon import Layer
from grammars.rows import parse_rows, read_text
from grammars.synchronous.checks import check_grammar
from grammars.synchronous.reader import read_rules
from parsing.glr.stack import Stack
from parsing.glr.table import Table
from parsing.glr.words import WordLattice, read_words, spell_words

ROOT = Path(__file__).parent.parent
PACK = ROOT / "examples/pt-zh"
CASES = [row.fields(2) for row in parse_rows(read_text(ROOT / "tests/data/patterns/pt-zh.txt"), "pt-zh.txt")]


@pytest.fixture(scope="module")
def portuguese():
    return Pairs([PACK]).engine("pt", "zh")


def engine(rules):
    pair, productions = read_rules(f"pair aa A -> bb B\n{rules}", "rules")
    assert check_grammar(productions, {}) == []
    return PackPair(pair, productions)


def run(rules, sentence):
    stack = Stack(Table(read_rules(rules, "rules").productions, spell_words), WordLattice(read_words(sentence)))
    return stack.parse(), stack.steps


@pytest.mark.parametrize(("source", "expected"), CASES)
def test_portuguese(portuguese, source, expected):
    if expected.startswith("!"):
        with pytest.raises(TeulError) as refusal:
            portuguese.translate_line(source)
        assert expected[2:] in str(refusal.value)
    else:
        (sentence,) = portuguese.translate_line(source).sentences
        (frame,) = read_notation(to_notation(sentence.frame))
        assert sentence.translation == portuguese.generator.generate(frame) == expected


def test_the_same_rules_combine_freely(portuguese):
    people = {"Ela": "她", "O João": "若昂"}
    verbs = {"deu": "給了{}", "comprou": "向{}買了", "pediu": "向{}要了"}
    things = {"uma revista": "一本雜誌", "duas camisas": "兩件襯衫", "três bicicletas": "三輛自行車"}
    others = {"ao José": "若澤", "à Ana": "安娜", "aos alunos": "學生"}
    for who, verb, thing, other in product(people, verbs, things, others):
        expected = people[who] + verbs[verb].format(others[other]) + things[thing]
        assert portuguese.translate_line(f"{who} {verb} {thing} {other}.").translation == expected


def test_a_pair_is_listed_only_with_its_pack():
    assert "pt" not in Pairs().names
    assert Pairs([PACK]).targets["pt"] == ["zh"]


def test_empty_lines_pass_and_a_glossary_is_refused(portuguese):
    assert portuguese.translate_line("  ").translation == "  "
    layer = Layer()
    layer.add_text("책 | n | book | text", "glossary")
    with pytest.raises(TeulError, match="a glossary cannot be used"):
        portuguese.translate_line("Ele leu um livro.", portuguese.lexicon.under(layer))


SPECIFIC = """
S -> {N} => general {N}
    => big {N} | N.big
    => big red {N} | N.big N.colour=red
N -> a => A
N[big] -> b => B
N[big colour=red,blue] -> c => C
"""
INHERITED = """
S -> {P} => {P} is big | P.big
    => {P} is small | !P.big
P -> {N1} of {N2*} => {N2}'s {N1}
N -> a => A
N[big] -> b => B
"""
PIECES = """
S -> {VP} it => {VP:1} it {VP:2}
    => {VP} it
S -> {VP} => {VP}
VP -> {V} => {V}
V -> lift => pick {...} up
V -> see => see
"""
WEIGHED = """
S -> {V} {N} => {V} {N} | V.likes=N.kind~3
V[likes=music] @2 -> toca => plays
V[likes=thing] -> toca => touches
N[kind=music] -> piano => piano
N[kind=thing] -> mesa => table
N[kind=idea] -> tema => theme
"""


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        (SPECIFIC, {"a": "general A", "b": "big B", "c": "big red C"}),
        (INHERITED, {"a of b": "B's A is big", "b of a": "A's B is small"}),
        (PIECES, {"lift it": "pick it up", "see it": "see it", "lift": "Pick up"}),
        (WEIGHED, {"toca piano": "Plays piano", "toca mesa": "Touches table", "toca tema": "Plays theme"}),
        ("S -> 他{V} => he {V}\nV -> 來了 => came", {"他來了。": "he came"}),
    ],
    ids=["most specific first", "head", "discontinuous", "soft preferences", "unspaced source"],
)
def test_formalism(rules, expected):
    pair = engine(rules)
    assert {source: pair.translate_line(source).translation.lower() for source in expected} == {
        source: target.lower() for source, target in expected.items()
    }


def test_steps_grow_cubically_however_long_the_rule():
    rules = "S -> {S1} {S2} {S3} {S4} {S5} => x\nS -> {S1} {S2} => x\nS -> a => a"
    (short, few), (long, many) = run(rules, "a " * 16), run(rules, "a " * 32)
    assert short and long
    assert many < 12 * few


def test_an_endless_sentence_is_refused_clearly():
    with pytest.raises(TeulError, match="too long or too ambiguous"):
        engine("S -> {S} a => {S} a\nS -> a => a").translate_line("a " * 5000)


LABELS = st.sampled_from("SAab")
RULES = st.tuples(st.sampled_from("SA"), st.lists(LABELS, min_size=2, max_size=3).map(tuple), st.integers(-3, 3))


@given(st.lists(RULES, min_size=2, max_size=8), st.text("ab", min_size=1, max_size=7))
def test_the_best_weight_is_that_of_an_exhaustive_search(drawn, sentence):
    rules = [("S", ("A",), 0), ("A", ("a",), 1), ("S", ("b",), 0), *drawn]

    @cache
    def best(label, start, end):
        weights = [0] if sentence[start:end] == label else []
        for _, source, weight in (rule for rule in rules if rule[0] == label):
            for cuts in combinations(range(start + 1, end), len(source) - 1):
                parts = [best(each, *span) for each, span in zip(source, pairwise((start, *cuts, end)), strict=True)]
                weights += [] if None in parts else [weight + sum(parts)]
        return max(weights, default=None)

    def written(source):
        return " ".join(f"{{{label}{at}}}" if label.isupper() else label for at, label in enumerate(source))

    text = "\n".join(f"{category} @{weight} -> {written(source)} => x" for category, source, weight in rules)
    found, _ = run(text, " ".join(sentence))
    assert (found and found.weight) == best("S", 0, len(sentence))


@given(st.lists(st.sampled_from([*"SA{}[]|*:@.=~\\!\n a1", "->", "=>", "{A}", "{S}", "\nA -> a => b\n", "A.x"])))
def test_any_text_is_read_or_reported(pieces):
    try:
        errors = check_grammar(read_rules("S -> " + "".join(pieces), "rules").productions, {})
    except TeulError as error:
        errors = error.errors
    assert all(str(error).startswith("rules:") for error in errors)
