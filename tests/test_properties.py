"""Whatever the input, Teul does not fail, lose a word or change a number."""

import re
from decimal import Decimal

from conservation import nodes_missing_from_english, words_missing_from_frame
from hypothesis import given, settings
from hypothesis import strategies as st
from test_phenomena import cases

from frames.notation import read_notation, to_notation

WORDS = sorted({word for case in cases() for word in case.values[0].split()})
SALAD = st.lists(st.sampled_from([*WORDS, ",", '"', "(", ")", "?", "…"]), min_size=1, max_size=18).map(" ".join)
SYLLABLES = st.text(
    st.one_of(st.characters(min_codepoint=0xAC00, max_codepoint=0xD7A3), st.sampled_from(" .,()'\"1aㅋ"))
)
ANY_TEXT = st.text(
    st.one_of(st.characters(), st.characters(categories=["Cs", "Cf", "Cc"]), st.sampled_from("가는 을.다"))
)
SCALES = {"million": 10**6, "billion": 10**9, "trillion": 10**12}


def assert_whole(translator, line):
    for sentence in translator.translate_line(line).sentences:
        assert words_missing_from_frame(sentence) == []
        assert nodes_missing_from_english(sentence, translator.generator) == []
        assert not re.search("[가-힣]", sentence.translation)
        (frame,) = read_notation(to_notation(sentence.frame))
        assert translator.generator.generate(frame) == sentence.translation


def test_every_test_sentence_comes_through_whole(translator):
    for case in cases():
        assert_whole(translator, case.values[0])


@settings(max_examples=400)
@given(line=SALAD)
def test_real_words_in_any_order_come_through_whole(translator, line):
    assert_whole(translator, line)


@settings(max_examples=200)
@given(line=st.one_of(SYLLABLES, ANY_TEXT))
def test_any_text_comes_through_whole(translator, line):
    assert_whole(translator, line)


def value_in(english):
    figure, scale = re.search(r"([0-9][0-9,.]*[0-9]|[0-9]) ?(million|billion|trillion)?", english).groups()
    return Decimal(figure.replace(",", "")) * SCALES.get(scale, 1)


def in_myriads(number, spell_group):
    groups = [(number // 10 ** (4 * power) % 10_000, unit) for power, unit in enumerate(["", "만", "억", "조"])]
    return " ".join(spell_group(group) + unit for group, unit in reversed(groups) if group)


def in_words(group):
    digits = [(group // 10**power % 10, unit) for power, unit in enumerate(["", "십", "백", "천"])]
    return "".join(
        ("" if digit == 1 and unit else " 일이삼사오육칠팔구"[digit]) + unit
        for digit, unit in reversed(digits)
        if digit
    )


NUMBERS = st.builds(lambda digits, zeros: digits * 10**zeros, st.integers(11, 99_999_999), st.integers(0, 8))


@settings(max_examples=150)
@given(number=NUMBERS, spell=st.sampled_from([str, "{:,}".format, in_words]))
def test_a_number_keeps_its_value(translator, number, spell):
    assert value_in(translator.translate_line(f"그는 {in_myriads(number, spell)} 원을 냈다.").translation) == number


@given(
    number=st.decimals(min_value="0.01", max_value=9999, places=2),
    unit=st.sampled_from([("만", 4), ("억", 8), ("조", 12)]),
)
def test_a_decimal_before_a_myriad_keeps_its_value(translator, number, unit):
    assert value_in(translator.translate_line(f"값은 {number}{unit[0]} 달러이다.").translation) == number.scaleb(
        unit[1]
    )


@given(number=st.integers(0, 10**12), counter=st.sampled_from(["명이", "개가", "마리가", "km가", "%가"]))
def test_digits_stay_as_they_were_written(translator, number, counter):
    assert f"{number:,}" in translator.translate_line(f"{number:,}{counter} 남았다.").translation
