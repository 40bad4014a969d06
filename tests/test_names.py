"""Guessing words that the lexicon lacks."""

import unicodedata
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frames.guessing.classifier import Classifier
from frames.names import Guess, Guesser
from grammars.classes import lineages
from grammars.errors import DataError
from grammars.library import Library
from grammars.rows import parse_rows, read_text
from learning.classifiers import train_classifier

HANGUL_BLOCKS = [(0xAC00, 0xD7FF), (0x1100, 0x11FF), (0x3131, 0x318E), (0x3200, 0x327E), (0xFFA0, 0xFFDC), (32, 126)]


def cases(name: str, fields: int) -> list[list[str]]:
    return [row.fields(fields) for row in parse_rows(read_text(Path(__file__).parent / "data" / name), name)]


@pytest.fixture(scope="module")
def guesser() -> Guesser:
    return Guesser(Library())


@pytest.mark.parametrize(("word", "kind", "english", "semantic_class"), cases("guesses.txt", 4))
def test_guess(guesser: Guesser, word: str, kind: str, english: str, semantic_class: str) -> None:
    expected = Guess(english, "n" if kind == "noun" else "name", semantic_class)
    assert guesser.guess(word, kind != "noun", kind == "person") == expected


@pytest.mark.parametrize(("hangul", "latin", "answer"), cases("sounds-like.txt", 3))
def test_sounds_like(guesser: Guesser, hangul: str, latin: str, answer: str) -> None:
    assert guesser.sounds_like(hangul, latin) == (answer == "yes")


def test_surname(guesser: Guesser) -> None:
    assert [guesser.surname(word) for word in ("김", "박", "남궁", "톰", "")] == ["Kim", "Park", "Namgung", None, None]


def test_looks_foreign(guesser: Guesser) -> None:
    words = ["톰프슨", "카와구치", "김민수", "치악산", "사랑", "ㅋㅋ", ""]
    assert [word for word in words if guesser.looks_foreign(word)] == ["톰프슨", "카와구치"]


def test_decomposed_hangul_is_read(guesser: Guesser) -> None:
    assert guesser.guess(unicodedata.normalize("NFD", "김민수"), True).english == "Kim Min-su"


def test_an_endless_word_is_romanised(guesser: Guesser) -> None:
    assert guesser.guess("크" * 5000, False).english == "keu" * 5000


@settings(deadline=None, derandomize=True, database=None, max_examples=300)
@given(st.text(st.one_of([st.integers(*block).map(chr) for block in HANGUL_BLOCKS])), st.booleans(), st.booleans())
def test_no_hangul_is_left(guesser: Guesser, word: str, proper: bool, person: bool) -> None:
    guess = guesser.guess(word, proper, person)
    assert not any("HANGUL" in unicodedata.name(char, "") for char in guess.english)
    assert guess.english or not word.strip()
    assert guess.semantic_class in lineages()


def test_a_pack_respells_a_surname(tmp_path: Path) -> None:
    (tmp_path / "ko/names").mkdir(parents=True)
    (tmp_path / "ko/names/surnames.txt").write_text("이 | Yi\n", encoding="utf-8")
    assert Guesser(Library([tmp_path])).guess("이민수", True).english == "Yi Min-su"


def test_a_suffix_needs_a_known_class(tmp_path: Path) -> None:
    (tmp_path / "ko/names").mkdir(parents=True)
    (tmp_path / "ko/names/suffixes.txt").write_text("골 | valley | _ Valley\n", encoding="utf-8")
    with pytest.raises(DataError, match="unknown class 'valley'"):
        Guesser(Library([tmp_path]))


def test_a_trained_classifier_reads_back() -> None:
    classifier = Classifier(train_classifier([(["soft"], "s"), (["hard"], "k")] * 20))
    best = classifier.costs([], [["soft"], ["hard"]]).argmin(axis=1)
    assert [classifier.outcomes[at] for at in best] == ["s", "k"]


@pytest.mark.parametrize(
    ("word", "sex"),
    [("김영숙", "female"), ("박태식", "male"), ("지훈", "male"), ("이동윤", ""), ("톰프슨", ""), ("", "")],
)
def test_a_given_name_suggests_the_sex(guesser: Guesser, word: str, sex: str) -> None:
    assert guesser.people.sex(word) == sex


def test_an_untagged_word_with_a_name_s_shape_is_a_name(guesser: Guesser) -> None:
    assert guesser.guess("왕민재", proper=False) == Guess("Wang Min-jae", "name", "person")


def test_the_stem_of_a_verb_is_never_a_name(guesser: Guesser) -> None:
    assert guesser.ordinary("민호") == "minho"
