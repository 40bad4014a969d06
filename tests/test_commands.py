"""The commands, run in this process."""

import json
import re
import unicodedata

import pytest

from tests import command_line
from tests.command_line import ROOT

teul = command_line.teul

SOLVED, RAINS = "우리가 어려운 문제를 풀었다.", "비가 온다."
TEXT = f"{SOLVED} {RAINS}\n\nplain text 42 🙂\n뷁쉙이 왔다.\n"
FROZEN = ROOT / "tests" / "data" / "format-1"


@pytest.fixture
def english(translator):
    return lambda line: translator.translate_line(line).translation


def test_one_line_out_for_each_line_in(teul, english):
    lines = [SOLVED, "", f"{RAINS}\u2028{RAINS}\x0c", "last, with no end"]
    assert teul("translate", stdin="\r\n".join(lines)).out == "".join(english(line) + "\n" for line in lines)


def test_decomposed_hangul_and_zero_width_characters_change_nothing(teul):
    untidy = unicodedata.normalize("NFD", TEXT.replace("문제", "문\u200b제"))
    assert teul("translate", stdin=untidy.encode("utf-16")) == teul("translate", "--text", TEXT)


def test_jsonl(teul, english):
    records = [json.loads(line) for line in teul("translate", "--format", "jsonl", stdin=TEXT).out.splitlines()]
    assert [record["source"] for record in records] == TEXT.splitlines()
    assert records[1] == {"source": "", "translation": "", "status": "full", "unknown": []}
    assert records[3]["translation"] == english("뷁쉙이 왔다.")
    assert records[3]["unknown"] == ["뷁쉙"]


def test_subtitles_keep_their_timings_and_join_their_lines(teul, english, tmp_path):
    first, second = "1\n00:00:01,000 --> 00:00:02,500", "2\n00:00:03,000 --> 00:00:04,000 X1:10"
    rest = "3\n00:00:05,000 --> 00:00:06,000\n1984\nTwo lines\n"
    source = f"{first}\n<i>우리가 어려운</i>\n<i>문제를 풀었다.</i>\n\n{second}\n{{\\an8}}- {RAINS}\n- {SOLVED}\n{rest}"
    (tmp_path / "film.SRT").write_bytes(source.replace("\n", "\r\n").encode("cp949"))
    assert teul("translate", tmp_path / "film.SRT").out == (
        f"{first}\n<i>{english(SOLVED)}</i>\n\n{second}\n{{\\an8}}- {english(RAINS)}\n- {english(SOLVED)}\n{rest}"
    )
    records = teul("translate", "--format", "jsonl", tmp_path / "film.SRT").out.splitlines()
    assert [json.loads(record)["source"] for record in records[:3]] == [SOLVED, RAINS, SOLVED]


def test_a_tag_inside_a_cue_follows_its_word(teul):
    cue = "1\n00:00:01,000 --> 00:00:02,000\n우리가 <b>문제</b>를 풀었다.\n"
    assert re.search("solved .*<b>.*problem.*</b>", teul("translate", "--format", "srt", stdin=cue).out)


def test_a_page_is_written_as_utf8_and_says_so(teul, english, tmp_path):
    (tmp_path / "page.html").write_bytes('<meta charset="euc-kr"><p id="a">비가\n온다.</p>\n'.encode("euc-kr"))
    assert teul("translate", tmp_path / "page.html").out == f'<meta charset="utf-8"><p id="a">{english(RAINS)}</p>\n'


def test_output_is_whole_or_untouched(teul, english, tmp_path):
    good, bad, output = tmp_path / "good.txt", tmp_path / "bad.txt", tmp_path / "out.txt"
    good.write_text(RAINS, "utf-8")
    bad.write_bytes(b"\xff\xff\xff")
    output.write_text("old")
    assert teul("translate", good, bad, "--output", output).status == 1
    assert output.read_text() == "old"
    assert teul("translate", good, "--output", good) == (0, "", "")
    assert good.read_text("utf-8") == english(RAINS) + "\n"
    assert sorted(tmp_path.iterdir()) == [bad, good, output]


@pytest.mark.parametrize("format", ["notation", "json"])
def test_frames_then_generate_equals_translate(teul, translator, format):
    text = TEXT + '그는 "{가자}"라고 말했다.\n학생 3명이 2024년 3월 1일에 서울(한국)에 갔니?\n'
    sentences = [each.translation for line in text.splitlines() for each in translator.translate_line(line).sentences]
    assert teul("generate", stdin=teul("frames", "--format", format, stdin=text).out).out.splitlines() == sentences


def test_the_deepest_frame_is_generated(teul):
    frame = "{q entity :concept box_n :owner " * 199 + "{q entity :concept box_n}" + "}" * 199
    assert teul("generate", stdin=frame).out.lower().count("box") == 200


def test_the_other_direction(teul):
    assert "문제" in teul("translate", "--from", "en", "--text", "We solved the problem.").out
    assert "solved" in teul("parse", "--from", "en", "--parser", "xbar", "--text", "We solved the problem.").out


def test_parse(teul):
    assert "(np_trace-1)" in teul("parse", "--text", SOLVED).out
    rows = [line.split("\t") for line in teul("parse", "--format", "conllu", stdin=f"\n{SOLVED}").out.splitlines()]
    assert [(row[1], row[6]) for row in rows[1:-1]] == list(zip(SOLVED.split(), "4340", strict=True))


def test_explain_cites_lines_that_hold_what_it_quotes(teul):
    out = teul("explain", "--text", "우리가 실을 풀고 그를 기다렸다.").out
    cited = re.findall(r"(grammars/\S+):(\d+) +(\S+) (?:\||->)", out)
    assert {path.split("/")[2] for path, _, _ in cited} >= {"syntax.txt", "mapping.txt", "lexicon", "order"}
    for path, line, start in cited:
        assert (ROOT / path).read_text("utf-8").splitlines()[int(line) - 1].startswith(start)
    for projected in ("verb -> 풀다", ":concept untie_v", 'PAST "untied"', "_을 => :oblique for _", "by its cues"):
        assert projected in out


def test_explain_shows_what_was_inferred_for_a_glossary_term(teul):
    out = teul("explain", "--glossary", FROZEN / "glossary.csv", "--text", SOLVED).out
    assert "glossary.csv:2  문제 | n | issue | problem" in out


def test_evaluate(teul, english, tmp_path):
    (tmp_path / "ko").write_text(f"{SOLVED}\n{RAINS}\n", "utf-8")
    (tmp_path / "en").write_text(f"{english(SOLVED)}\n{english(RAINS)}\n", "utf-8")
    assert re.search(r"chrF +100\.0", teul("evaluate", tmp_path / "ko", tmp_path / "en").out)
    assert "has 2 lines, but <stdin> has 1" in teul("evaluate", tmp_path / "ko", "-", stdin="one\n").err


@pytest.mark.parametrize(
    ("args", "stdin", "message"),
    [
        (["translate", "missing.txt"], "", "missing.txt: no such file"),
        (["translate", "--glossary", "missing.csv"], "", "missing.csv: No such file"),
        (["translate", "--pack", "missing"], "", "a pack must be a folder"),
        (["translate", "--output", "missing/out.txt"], "", "missing/out.txt: No such file"),
        (["translate", "--from", "xx"], "", "xx is not supported"),
        (["translate", "--text", "a", "file"], "", "either --text or files"),
        (["translate", "--format", "srt"], RAINS, "<stdin>:1: expected a cue's number"),
        (["translate", "--scheduler", "tcp://127.0.0.1:port"], "", "no Dask scheduler answers"),
        (["parse", "--network"], "", "--network needs --parser xbar"),
        (["generate"], "{c fragment}\n\n{c statement\n  :bad yes}", "<stdin>:4: unknown feature 'bad'"),
        (["generate"], "{c statement", "<stdin>:1: expected a :key or '}', found the end"),
        (["generate"], '\n{"kind": "c",\n "type" 1}', "<stdin>:3: bad JSON"),
        pytest.param(["generate"], '{"a": ' * 20_000, "nested 200 deep", id="deep"),
    ],
)
def test_a_mistake_is_named(teul, args, stdin, message):
    result = teul(*args, stdin=stdin)
    assert result.status == 1
    assert message in result.err


@pytest.mark.parametrize("name", ["frame.txt", "frame.json"])
def test_stored_frames_of_format_1_still_open(teul, name):
    assert teul("generate", FROZEN / name).out == "We solved the difficult problems.\n"


@pytest.mark.parametrize("name", ["glossary.csv", "glossary.tsv"])
def test_glossaries_of_format_1_still_open(teul, name):
    out = teul("translate", "--glossary", FROZEN / name, "--text", "뽀롱뽀롱이 문제들을 풀었다.").out
    assert re.fullmatch(r"Pororong tackled .*issues\.\n", out)


def test_packs_of_format_1_still_open(teul):
    out = teul("translate", "--pack", FROZEN / "pack", "--text", "우리가 문제들을 풀었다.\n우리가 실을 풀었다.").out
    assert re.fullmatch(r"We cracked .*puzzlers\.\nWe untied .*\n", out)
