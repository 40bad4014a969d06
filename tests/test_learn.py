"""`teul learn` and `teul align`. The English is made up, so that no built-in row can come to supply it."""

import io
import shutil
import sys
from pathlib import Path

import pytest

from app import translator as translator_module
from app import writing
from app.cli import main
from app.translator import Translator
from grammars.lexicon import Layer
from learning.acquisition.dictionaries import Dictionary
from learning.acquisition.memories import Segment
from learning.acquisition.parallel import learn_parallel
from learning.acquisition.text import learn_text

EXAMPLE = Path(__file__).parent.parent / "examples/domain"
TEACHER = [
    ("교사가 책을 읽었다.", "The tutor read a book."),
    ("교사는 물을 마셨다.", "The tutor drank water."),
    ("학생이 교사를 만났다.", "The student met the tutor."),
]


@pytest.fixture
def teul(capsys, monkeypatch, translator):
    """Runs a command with the session's engine, and gives its status and what it printed."""
    monkeypatch.setattr(translator_module, "Translator", lambda packs: translator)

    def run(*args, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        return main([str(arg) for arg in args]), "".join(capsys.readouterr())

    return run


def lessons(translator, pairs):
    return learn_parallel([Segment(at, pair) for at, pair in enumerate(pairs, 1)], translator, translator.library)


def rows(proposals):
    return [str(sense) for proposal in proposals for sense in proposal.senses]


def translate(translator, proposals, text):
    layer = Layer()
    layer.add_text("\n".join(rows(proposals)), "learned")
    return translator.translate_line(text, translator.lexicon.under(layer)).translation


def contents(pack):
    return {path.relative_to(pack): path.read_bytes() for path in pack.rglob("*") if path.is_file()}


def test_three_pairs_change_a_default_and_the_row_has_its_count(translator):
    proposals = lessons(translator, TEACHER).proposals
    assert any(row.startswith("교사 | n | tutor") and "# 3 of 3" in row for row in rows(proposals))
    assert "tutor" in translate(translator, proposals, "교사가 왔다.")


@pytest.mark.parametrize(
    "pairs",
    [
        TEACHER[:2],
        TEACHER[:1] * 5,
        TEACHER + [(f"교사가 {day}일에 왔다.", f"The teacher came on May {day}.") for day in (3, 4, 5)],
    ],
    ids=["two pairs", "one pair repeated", "contradicted"],
)
def test_weak_evidence_leaves_the_lexicon_alone(translator, pairs):
    assert "tutor" not in translate(translator, lessons(translator, pairs).proposals, "교사가 왔다.")


def test_a_new_default_keeps_the_other_senses(translator):
    pairs = [
        (f"배가 {ko}에 도착했다.", f"The vessel arrived at the {en}.")
        for ko, en in [("항구", "port"), ("섬", "island")]
    ]
    proposals = lessons(translator, [*pairs, ("배가 가라앉았다.", "The vessel sank.")]).proposals
    assert "vessel" in translate(translator, proposals, "배가 왔다.")
    assert "pear" in translate(translator, proposals, "나는 배를 먹었다.")


def test_a_sense_rule_reaches_a_class_mate_that_was_never_seen(translator):
    pairs = [
        ("학생이 버스를 샀다.", "The student acquired a bus."),
        ("의사가 트럭을 샀다.", "The doctor acquired a truck."),
        ("회사가 택시를 샀다.", "The company acquired a taxi."),
        ("학생이 책을 샀다.", "The student bought a book."),
        ("의사가 모자를 샀다.", "The doctor bought a hat."),
        ("회사가 땅을 샀다.", "The company bought land."),
        ("아이가 우유를 샀다.", "The child bought milk."),
    ]
    proposals = lessons(translator, pairs).proposals
    assert any("| acquire |" in row and "obj:@vehicle" in row for row in rows(proposals)), rows(proposals)
    assert "acquired" in translate(translator, proposals, "그는 자전거를 샀다.")
    assert "bought" in translate(translator, proposals, "그는 빵을 샀다.")


def test_the_example_memory_gives_a_working_pack(teul, tmp_path):
    status, printed = teul("learn", "--parallel", EXAMPLE / "memory.tsv", "--out", tmp_path)
    assert status == 0
    for fault, row in (("duplicate", 17), ("swapped", 18), ("empty", 19), ("misaligned", 20)):
        assert f"skipped, {fault}: 1 (row {row})" in printed
    adapted = Translator([tmp_path])
    expected = {
        "선장이 양묘기를 보았다.": ("master", "windlass"),
        "평형수 탱크는 하벤브뤼크에 있다.": ("ballast tank", "Havenbruck"),
        "선원은 일한다.": ("Seafarers",),
        "선원 한 명이 왔다.": ("seafarer came",),
        "묘기를 보았다.": ("stunt",),
    }
    for korean, words in expected.items():
        english = adapted.translate_line(korean).translation
        assert all(word.lower() in english.lower() for word in words), english


def test_a_second_run_changes_nothing_and_edits_last(teul, tmp_path):
    command = "learn", "--parallel", EXAMPLE / "memory.tsv", "--out", tmp_path
    teul(*command)
    first = contents(tmp_path)
    assert "nothing new" in teul(*command)[1]
    assert contents(tmp_path) == first
    learned = tmp_path / "learned.lex"
    kept = [line for line in learned.read_text("utf-8").splitlines() if "windlass" not in line]
    edited = "\n".join(kept).replace("| master |", "| skipper |")
    learned.write_text(edited, "utf-8")
    teul(*command)
    assert learned.read_text("utf-8") == edited
    teul("learn", "--text", EXAMPLE / "manual.txt", "--dictionary", EXAMPLE / "dictionary.csv", "--out", tmp_path)
    added = learned.read_text("utf-8").removeprefix(edited + "\n")
    assert "계선주 | n | bollard" in added and "windlass" not in added and "skipper" not in added


def test_an_interrupted_run_leaves_the_old_pack_whole(teul, tmp_path, monkeypatch):
    teul("learn", "--text", EXAMPLE / "manual.txt", "--out", tmp_path)
    before = contents(tmp_path)

    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(writing.os, "fsync", interrupt)
    assert teul("learn", "--parallel", EXAMPLE / "memory.tsv", "--out", tmp_path)[0] == 130
    assert contents(tmp_path) == before


def test_rows_to_fill_come_commonest_first_and_can_be_filled(teul, tmp_path):
    (tmp_path / "documents/old").mkdir(parents=True)
    shutil.copy(EXAMPLE / "manual.txt", tmp_path / "documents/old")
    pack = tmp_path / "pack"
    assert teul("learn", "--text", tmp_path / "documents", "--out", pack)[0] == 0
    text = (pack / "learned.lex").read_text("utf-8")
    blanks = text.partition("# Rows to fill\n")[2].splitlines()
    assert blanks[0].startswith("# 평형수 탱크 | n |  |") and "3 times: 평형수 탱크는 매달 청소한다." in blanks[0]
    assert blanks[-1].startswith("# 하벤브뤼크 | name |")
    assert not list(Layer.from_files([pack / "learned.lex"]))
    assert "nothing new" in teul("learn", "--text", tmp_path / "documents", "--out", pack)[1]
    teul("learn", "--text", EXAMPLE / "manual.txt", "--dictionary", EXAMPLE / "dictionary.csv", "--out", pack)
    assert {entry.english for entry in Layer.from_files([pack / "learned.lex"])} == {"windlass", "bollard"}


def test_one_row_serves_parser_mapper_and_generator(translator):
    dictionary = Dictionary(["쀼링하다,to polish"], "a.csv")
    proposals = learn_text(["학생이 의자를 쀼링한다."], translator, translator.library, dictionary).proposals
    assert "polished" in translate(translator, proposals, "그는 상자를 쀼링했다.")


@pytest.mark.parametrize(
    ("option", "text", "message"),
    [
        ("--parallel", "The dog ran.\t개가 달렸다.\n", "no usable pair"),
        ("--text", "Only English.\n", "no Korean words"),
    ],
)
def test_nothing_to_learn_from_is_an_error_and_writes_no_pack(teul, tmp_path, option, text, message):
    (tmp_path / "input").write_text(text, "utf-8")
    status, printed = teul("learn", option, tmp_path / "input", "--out", tmp_path / "pack")
    assert status == 1 and message in printed
    assert not (tmp_path / "pack").exists()


def test_a_file_is_no_place_for_a_pack(teul):
    status, printed = teul("learn", "--text", EXAMPLE / "manual.txt", "--out", EXAMPLE / "manual.txt")
    assert status == 1 and "must be a folder" in printed


def test_align_shows_two_trees_and_their_links(teul):
    pair = "학생이 책을 읽었다.", "The student read a book."
    status, printed = teul("align", *pair)
    assert status == 0
    assert printed.startswith("Korean\n  3 읽었다.\n    1 학생이\n    2 책을\nEnglish\n  3 read/")
    assert printed.endswith("Links\n  1 학생 = 2 student\n  2 책 = 5 book\n  3 읽다 = 3 read\n")
    assert teul("align", stdin="\t".join(pair)) == (0, printed)
    assert "swapped" in teul("align", *reversed(pair))[1]
    assert teul("align", pair[0])[0] == 1
