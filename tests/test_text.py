"""Normalising and sentence splitting keep offsets into the text as it was given."""

import unicodedata

import pytest

CLEAN = "그녀가 책 3권을 샀다. 값은 쌌다."


@pytest.mark.parametrize(
    "typed",
    [
        unicodedata.normalize("NFD", CLEAN),
        CLEAN.replace("책", "\u200b책").replace("샀다", "샀\u200d다"),
        CLEAN.replace("3", "３").replace(" ", "\u3000"),
        "\ufeff" + CLEAN.replace(" ", "\xa0"),
    ],
)
def test_other_ways_of_typing_give_the_same_english_and_true_offsets(translator, typed):
    line = translator.translate_line(typed)
    assert line.translation == translator.translate_line(CLEAN).translation
    book = next(each for each in line.sentences[0].parse.sentence.morphemes if each.lemma == "책")
    assert unicodedata.normalize("NFC", typed[book.start : book.end]) == "책"


@pytest.mark.parametrize(
    ("line", "sentences"),
    [
        ("비가 온다. 춥다! 갈까?", ["비가 온다.", "춥다!", "갈까?"]),
        ('그는 "춥다. 가자."라고 했다. 우리는 갔다.', ['그는 "춥다. 가자."라고 했다.', "우리는 갔다."]),
        ("값은 3.5달러이다.", ["값은 3.5달러이다."]),
        ("조지 W. 부시가 왔다.", ["조지 W. 부시가 왔다."]),
        ("그는 왔다(늦게 왔다. 정말이다)고 한다.", ["그는 왔다(늦게 왔다. 정말이다)고 한다."]),
    ],
)
def test_sentences(translator, line, sentences):
    assert [parse.sentence.text for parse in translator.parse(line)] == sentences


@pytest.mark.parametrize("line", ["", "   ", "Plain English, as it is.", "12,345", "😀 👩‍👩‍👧", "a\tb  c\u200b"])
def test_a_line_without_korean_passes_through(translator, line):
    assert translator.translate_line(line).translation == line


def test_nothing_carries_from_one_line_to_the_next(translator):
    alone = translator.translate_line("창문을 열었다.").translation
    translator.translate_line("그녀는 일어났다.")
    assert translator.translate_line("창문을 열었다.").translation == alone


def test_an_unknown_word_is_romanised_and_listed(translator):
    line = translator.translate_line("뾰롱뺘뀨가 웃었다.")
    assert line.unknown == ["뾰롱뺘뀨"]
    assert line.translation.isascii()
