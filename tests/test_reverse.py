"""English to Korean, and Korean paraphrases of Korean frames."""

import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.english_to_korean import EnglishToKorean, korean_generator
from app.pairs import STYLES
from frames.frame import Frame
from frames.notation import read_notation, to_notation
from grammars.errors import TeulError
from grammars.lexicon import Layer
from grammars.library import BUILT_IN, Library
from grammars.rows import parse_rows

SENTENCES = [
    row.fields(3)
    for row in parse_rows((Path(__file__).parent / "data/reverse/sentences.txt").read_text(encoding="utf-8"), "cases")
]
WORDS = """Tom she it who what that the a no is was did will not n't to of in and but if because very old book friends
married gave running seen 's , . ? ! ; " ' ( ) - $ % please there how two first May ago"""
MARKERS = ("Zqxv", "4,812", "https://example.org/a", "{name}", "77.5")


@pytest.fixture(scope="module")
def engines():
    return {style: EnglishToKorean((), style) for style in STYLES}


def meaning(frame: Frame) -> object:
    """A frame without its source words. A predicate's type is its source word too."""
    features = {key: value for key, value in frame.features.items() if key != "name"}
    children = {role: [meaning(node) for node in nodes] for role, nodes in frame.children.items()}
    return frame.kind, frame.type if frame.kind != "p" else "", features, children


@pytest.mark.parametrize(("english", "style", "korean"), SENTENCES)
def test_sentences(engines, english, style, korean):
    result = engines[style].translate_line(english)
    assert (result.translation, result.status) == (korean, "full")


@pytest.mark.parametrize(
    ("english", "korean"),
    [
        ("John married Sally.", "존이 샐리와 결혼했다."),
        ("John helped Bill.", "존이 빌에게 도움을 주었다."),
        ("John is fond of music.", "존은 음악을 좋아한다."),
    ],
)
def test_the_papers_pairs_get_the_same_frame(engines, translator, english, korean):
    ours, theirs = engines["plain"].translate_line(english), translator.translate_line(korean)
    assert meaning(ours.sentences[0].frame) == meaning(theirs.sentences[0].frame)


@pytest.mark.parametrize(
    ("korean", "style", "paraphrase"),
    [
        ("우리가 어려운 문제를 풀었어요.", "plain", "우리는 어려운 문제를 풀었다."),
        ("존이 샐리와 결혼했다.", "formal", "존은 샐리와 결혼했습니다."),
        ("학생 세 명이 책을 읽고 있다.", "polite", "학생 세 명은 책을 읽고 있어요."),
    ],
)
def test_a_korean_frame_is_paraphrased(engines, translator, korean, style, paraphrase):
    (frame,) = read_notation(to_notation(translator.translate_line(korean).sentences[0].frame))
    assert korean_generator(Library(), style).generate(frame) == paraphrase


def test_a_glossary_is_read_backwards_for_one_call(engines):
    engine, layer = engines["plain"], Layer()
    layer.add_text("탁자 위 램프 | n | desk lamp | artifact\n서적 | n | book | text\n", "glossary")
    line = "I bought desk lamps and a book."
    assert engine.translate_line(line, engine.lexicon.under(layer)).translation == "나는 탁자 위 램프와 서적을 샀다."
    assert "서적" not in engine.translate_line(line).translation


def test_an_unknown_word_is_kept_and_reported(engines):
    result = engines["plain"].translate_line("Tom bought a zorblat.")
    assert (result.translation, result.unknown) == ("톰은 zorblat를 샀다.", ["zorblat"])


def test_spans_point_into_the_line_as_it_was_given(engines):
    line = "  Ｔｏｍ\u200b came.  Mary (a friend) left."
    parses = engines["plain"].parse(line)
    assert [parse.sentence.text for parse in parses] == ["Ｔｏｍ\u200b came.", "Mary (a friend) left."]
    assert [line[each.start : each.end] for each in parses[1].sentence.morphemes] == ["Mary", "(a friend)", "left", "."]


@pytest.mark.parametrize("line", ["", "   ", "이미 한국어다.", "12 + 30 = 42", "😀"])
def test_a_line_without_english_is_unchanged(engines, line):
    assert engines["polite"].translate_line(line).translation == line


@pytest.mark.parametrize("figures", ["-5", "5-3", "010-1234-5678", "160km/h", "1,234.50", "0.07", ".38", "3/4"])
def test_figures_come_through_as_written(engines, figures):
    assert figures in engines["plain"].translate_line(f"The answer was {figures} yesterday.").translation


@given(st.lists(st.sampled_from([*WORDS.split(), *MARKERS]), max_size=12))
def test_no_name_number_or_address_is_lost(engines, words):
    result = engines["polite"].translate_line(" ".join(words))
    for marker in MARKERS:
        assert result.translation.count(marker) == words.count(marker)
    for sentence in result.sentences:
        assert [to_notation(each) for each in read_notation(to_notation(sentence.frame))] == [
            to_notation(sentence.frame)
        ]


@given(st.text(max_size=40))
def test_any_text_gives_one_line(engines, text):
    translation = engines["formal"].translate_line(f"Tom {text}").translation
    assert translation.strip() and "\n" not in translation


def test_a_very_long_sentence_is_translated_in_pieces(engines):
    result = engines["plain"].translate_line(", ".join(f"Tom bought {1000 + number} books" for number in range(40)))
    assert result.status == "partial"
    assert all(str(1000 + number) in result.translation for number in range(40))


def test_styles_share_their_tables_and_an_unknown_style_is_refused(engines):
    assert engines["plain"].tables is engines["formal"].tables
    with pytest.raises(TeulError, match="unknown style 'rude'"):
        EnglishToKorean((), "rude")


def test_korean_to_english_loads_none_of_this():
    code = "import sys, app.pairs, app.translator; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], cwd=BUILT_IN.parent, capture_output=True, text=True, check=True
    )
    ours = ("parsing.xbar", "frames.english", "generation.korean", "grammars.backwards", "app.english_to_korean")
    assert "app.translator" in loaded.stdout
    assert [name for name in loaded.stdout.split() if name.startswith(ours)] == []
