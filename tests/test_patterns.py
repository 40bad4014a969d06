"""Korean-to-English patterns."""

import subprocess
import sys
from fnmatch import fnmatchcase
from pathlib import Path

import pytest

from app.pack_pairs import check_patterns
from app.translator import Translator
from frames.notation import from_json, read_notation, to_json, to_notation
from grammars.lexicon import Layer
from grammars.library import Library
from grammars.rows import parse_rows, read_text

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests/data/patterns"
WEATHER = ROOT / "examples/weather"
WARNING = "서울에 호우 경보가 발효 중입니다."
OWN_RULES = """
S -> 강수 확률은 {Number}%입니다. => Rain: {Number} in 100.
S -> {NP} 경보입니다 => Warning of {NP}! | NP.class=weather
S -> {NP} {Number}도 => {NP}: {Number}
S -> {NP1}가 {NP2}보다 큽니다 => {NP1} > {NP2} \\{sic\\} \\| iPhone
S -> {List}를 세요 => {List}
List -> {NP1} {NP2} {NP3} => {NP1} {NP2} {NP3}
List -> {List1} {List2} => {List1} {List2}
"""


def cases(name, least, most):
    return [row.fields(least, most) for row in parse_rows(read_text(DATA / name), name)]


@pytest.fixture(scope="module")
def weather():
    return Translator([WEATHER])


@pytest.fixture(scope="module")
def layered(tmp_path_factory):
    pack = tmp_path_factory.mktemp("own")
    (pack / "patterns").mkdir()
    (pack / "patterns/own.sync").write_text(OWN_RULES, encoding="utf-8")
    return Translator([WEATHER, pack])


@pytest.mark.parametrize(("korean", "pattern", "english"), cases("weather.txt", 2, 3))
def test_bulletins(weather, translator, korean, pattern, english):
    (sentence,) = weather.translate_line(korean).sentences
    assert sentence.frame.features.get("pattern", "-") == pattern
    if pattern == "-":
        assert sentence.translation == translator.translate_line(korean).translation
    else:
        assert fnmatchcase(sentence.translation, english)
    for frame in (*read_notation(to_notation(sentence.frame)), from_json(to_json(sentence.frame))):
        assert translator.generator.generate(frame) == sentence.translation, "without the pack"


def test_the_example_above_each_bulletin_matches_it(weather):
    lines = read_text(WEATHER / "patterns/bulletins.sync").splitlines()
    examples = [(lines[at - 1][2:], line.partition(":")[0]) for at, line in enumerate(lines) if ": S ->" in line]
    matched = [weather.translate_line(korean).sentences[0].frame.features.get("pattern") for korean, _ in examples]
    assert matched == [name for _, name in examples] != []


def test_a_match_tells_its_rules_and_where_its_words_stand(weather):
    line = f"비가 온다.  {WARNING}"
    first, second = weather.translate_line(line).sentences
    assert "pattern" not in first.frame.features
    assert second.parse.tree.rule in second.frame.used
    assert second.parse.tree.rule.text.startswith("in-effect:")
    words = [line[leaf.start : leaf.end] for leaf in second.parse.tree.leaves()]
    assert words == ["서울", "에", "호우", "경보", "가", "발효", "중입니다"]
    assert weather.parse(line)[1].tree.to_text() == second.parse.tree.to_text()


def test_a_glossary_reaches_slots_and_cannot_break_a_pattern(weather):
    layer = Layer()
    layer.add_text("서울 | name | Hanyang | city\n경보가 발효 | n | x | abstract\n발효 중 | n | y | abstract", "own")
    translated = weather.translate_line(WARNING, weather.lexicon.under(layer))
    assert translated.translation == "A heavy rain warning is in effect for Hanyang."


@pytest.mark.parametrize(
    ("korean", "english"),
    [
        ("강수 확률은 60%입니다.", "Rain: 60 in 100."),
        (WARNING, "A heavy rain warning is in effect for Seoul."),
        ("태풍경보입니다.", "Warning of *typhoon*!"),
        ("서울 영하 5도", "Seoul: -5"),
        ("서울이 부산보다 큽니다.", "Seoul > Busan {sic} | iPhone"),
    ],
    ids=["last pack wins", "earlier pack stays", "slot inside a compound", "sign stays with its number", "escapes"],
)
def test_two_packs(layered, korean, english):
    assert fnmatchcase(layered.translate_line(korean).translation, english)


def test_a_sentence_with_too_many_readings_goes_the_general_way(layered, translator):
    line = "사과 학교 " * 25 + "사과를 세요"
    assert layered.translate_line(line).translation == translator.translate_line(line).translation


def test_nothing_is_loaded_without_patterns():
    program = (
        "import sys; from app.pairs import Pairs; Pairs().engine();"
        "print([name for name in sys.modules if name.startswith("
        "('grammars.synchronous', 'parsing.glr', 'frames.pattern', 'app.pattern', 'app.pack_pairs'))])"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout.strip() == "[]"


def test_the_examples_have_no_mistakes():
    assert check_patterns(Library([WEATHER, ROOT / "examples/pt-zh"])) == []


@pytest.mark.parametrize(("folder", "text", "line", "message"), cases("mistakes.txt", 4, 4))
def test_mistakes(tmp_path, folder, text, line, message):
    path = tmp_path / folder / "bad.sync"
    path.parent.mkdir()
    path.write_text(text.replace(";", "\n").replace("/", "|"), encoding="utf-8")
    (error,) = check_patterns(Library([tmp_path]))
    assert error.where[:2] == (str(path), int(line))
    assert message in error.message
