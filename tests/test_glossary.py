"""Glossary files, and what is inferred from a bare pair of words."""

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.glossary import make_glossary, read_glossary
from grammars.errors import TeulError


def english(translator, terms, line):
    layer = make_glossary(terms, translator.lexicon)
    return translator.translate_line(line, translator.lexicon.under(layer)).translation


@pytest.mark.parametrize(
    ("korean", "given_english", "pos", "stored"),
    [
        ("문제", "issue", "n", "issue"),
        ("바다", "ocean", "n", "ocean"),
        ("캐나다", "Kanata", "name", "Kanata"),
        ("뽀롱다", "Pororda", "name", "Pororda"),
        ("뽀롱다", "agenda", "n", "agenda"),
        ("미국", "the States", "n", "States"),
        ("풀다", "to tackle", "v", "tackle"),
        ("풀다", "Tackle", "v", "tackle"),
        ("뽀롱하다", "frobnicate", "v", "frobnicate"),
        ("뽀롱하다", "beautiful", "a", "beautiful"),
        ("어렵다", "to be tough", "a", "tough"),
        ("필요하다", "essential", "a", "essential"),
        ("빨리", "swiftly", "adv", "swiftly"),
        ("감사합니다", "Many thanks", "intj", "Many thanks"),
    ],
)
def test_part_of_speech_is_inferred(translator, korean, given_english, pos, stored):
    entry = next(iter(make_glossary({korean: given_english}, translator.lexicon)))
    assert (entry.pos, entry.english) == (pos, stored)


@pytest.mark.parametrize(
    ("terms", "line", "expected"),
    [
        ({"문제": "query"}, "우리가 문제들을 풀었다.", "queries"),
        ({"풀다": "undo"}, "우리가 실을 풀었다.", "We undid"),
        ({"문제": "homework"}, "문제들이 어렵다.", "omework is"),
        ({"문제": "puzzles"}, "문제가 어렵다.", "uzzles are"),
        ({"기다리다": "await"}, "우리가 그를 기다렸다.", "We awaited him."),
        ({"기다리다": "hang around for"}, "우리가 그를 기다렸다.", "We hung around for him."),
        ({"마음에 들다": "fancy"}, "나는 그 책이 마음에 정말 들었다.", "fancied"),
        ({"뽀롱하다": "frobnicate"}, "우리가 그것을 뽀롱했다.", "We frobnicated"),
        ({"나는새": "Flybird"}, "우리가 나는새를 샀다.", "We bought Flybird."),
        ({unicodedata.normalize("NFD", "문\u200b제"): "query"}, "우리가 문제들을 풀었다.", "queries"),
    ],
)
def test_a_term_wins_and_inflects(translator, terms, line, expected):
    assert expected in english(translator, terms, line)


def test_a_term_keeps_the_class_that_other_words_cues_look_for(translator):
    assert english(translator, {"끈": "lanyard"}, "우리가 끈을 풀었다.").startswith("We untied")
    assert english(translator, {"실": "string"}, "우리가 실을 풀었다.").startswith("We untied")


def test_a_glossary_leaves_the_lexicon_as_it_was(translator):
    before = translator.translate_line("문제가 어렵다.").translation
    assert english(translator, {"문제": "query"}, "문제가 어렵다.") != before
    assert translator.translate_line("문제가 어렵다.").translation == before


@given(st.text(), st.text(), st.sampled_from(["", "다", "을 하다"]))
def test_any_pair_is_taken_or_refused_by_name(translator, korean, given_english, ending):
    try:
        assert list(make_glossary({korean + ending: given_english}, translator.lexicon))
    except TeulError as error:
        assert str(error).startswith("glossary:1: ")


FILES = [
    "pos,english,korean\nn,issue,문제\n,tackle,풀다\n".encode(),
    "문제,issue\n풀다,tackle\n".encode(),
    "문제\tissue\r\n풀다\ttackle\tverb".encode("cp949"),
    "Korean;English;POS\n문제;issue;\n;;\n풀다;tackle;v\n".encode("utf-8-sig"),
    "용어집,\n\n한국어,영어\n문제,issue\n풀다,tackle\n".encode("utf-16"),
    "문제,issue\n풀다,tackle\n".encode("utf-16-le"),
    'sep=;\n# notes, too\n"문제" ; "issue"\n풀다;tackle\n'.encode(),
    'ko,en,notes,pos\n문제,issue,"two,\nlines",n\n풀다,tackle,,\n'.encode(),
    unicodedata.normalize("NFD", "문\u200b제,issue\n풀다,tackle\n").encode(),
]


@pytest.mark.parametrize("data", FILES)
def test_files_as_people_save_them(translator, tmp_path, data):
    (tmp_path / "terms.csv").write_bytes(data)
    layer = read_glossary(tmp_path / "terms.csv", translator.lexicon)
    assert [(each.lemma, each.pos, each.english) for each in layer] == [("문제", "n", "issue"), ("풀다", "v", "tackle")]


@pytest.mark.parametrize(
    ("text", "messages"),
    [
        ("문제,issue\n풀다\n책,book,thing\n", [":2: expected Korean, English", ":3: unknown part of speech 'thing'"]),
        ("issue,문제\n", [":1: the Korean comes first"]),
        (",issue\n", [":1: a term needs both"]),
        ("배치,deploy,v\n", [":1: write a verb in its dictionary form"]),
        ('문제,"issue\n풀다,tackle\n', [":1: a quotation mark is not closed"]),
    ],
)
def test_every_mistake_is_reported_with_its_line(translator, tmp_path, text, messages):
    (tmp_path / "terms.csv").write_text(text, "utf-8")
    with pytest.raises(TeulError) as caught:
        read_glossary(tmp_path / "terms.csv", translator.lexicon)
    assert all(f"terms.csv{message}" in str(caught.value) for message in messages)
