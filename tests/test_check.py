"""`teul check` reports every mistake of a pack in one run."""

import pytest

from app.checking import check
from tests import command_line

teul = command_line.teul

FILES = {
    "words.lex": """\
뽀롱 | noun | gadget | device
뽀롱 | n | gadget | gizmo
뽀롱 | n | gadget | device | mas
뽀롱 | n | gadget | device
뽀롱 | n | gadget | device
뽀롱 | n | widget | device
뽀롱 | n | dial | device | near:뷁쉙,발표되다,문제
뽀롱 | n | knob | device | near:@gizmo
뽀롱하다 | v | put _ on _ | act
뽀롱
""",
    "ko/syntax.txt": "sentence -> nothing_at_all stop\n",
    "ko/mapping.txt": "one | nonsense\ntwo | rubbish\n",
    "ko/words/mine.txt": "뽀 | focus\n",
    "ko/rules/meaning/9-mine.txt": "a | q colour=red | mass=yes\nb | q name=문제,뷁쉙 | mass=yes\n",
    "ko/numerals.txt": "뽀 | 3 sino\n롱 | three\n",
    "ko/sintax.txt": "sentence -> stop\n",
    "en/order/mine.txt": "say | mass | >nowhere\n",
}
MISTAKES = [
    ("words.lex", 1, "noun", "unknown part of speech"),
    ("words.lex", 2, "gizmo", "unknown class"),
    ("words.lex", 3, "mas", "unknown flag"),
    ("words.lex", 5, "뽀롱", "this row repeats"),
    ("words.lex", 7, "뷁쉙", "no known word"),
    ("words.lex", 8, "@gizmo", "unknown class"),
    ("words.lex", 9, "put", "unfilled"),
    ("words.lex", 10, "뽀롱", "expected 4 to 5 fields"),
    ("ko/syntax.txt", 1, "nothing_at_all", "nothing_at_all"),
    ("ko/mapping.txt", 1, "nonsense", "a category builds"),
    ("ko/mapping.txt", 2, "rubbish", "a category builds"),
    ("ko/words/mine.txt", 1, "뽀", "expected forms/TAGS"),
    ("ko/rules/meaning/9-mine.txt", 1, "colour", "unknown role or feature"),
    ("ko/rules/meaning/9-mine.txt", 2, "뷁쉙", "no known word"),
    ("en/order/mine.txt", 1, ">nowhere", "no rule is named"),
    ("ko/numerals.txt", 2, "three", "expected a whole number"),
    ("broken.lex", 1, "", "UTF-8"),
]


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pack")
    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    (folder / "broken.lex").write_bytes(b"\xff\xff\xff")
    return folder


@pytest.fixture(scope="module")
def findings(pack):
    return check([pack])


@pytest.mark.parametrize(("file", "line", "under_caret", "message"), MISTAKES)
def test_a_mistake_has_its_file_line_and_caret(pack, findings, file, line, under_caret, message):
    (error,) = [error for error in findings.errors if error.where[:2] == (str(pack / file), line)]
    assert message in error.message
    assert error.where.text[error.column :].startswith(under_caret)


def test_sound_rows_of_the_pack_are_not_blamed(pack, findings):
    assert sum(error.where.file.startswith(str(pack)) for error in findings.errors) == len(MISTAKES)


def test_warnings(pack, findings):
    assert [each.where[:2] for each in findings.warnings] == [
        (str(pack / "ko/sintax.txt"), 1),
        (str(pack / "words.lex"), 6),
    ]


def test_mistakes_fail_the_command_and_warnings_do_not(teul, monkeypatch, findings):
    monkeypatch.setattr("app.checking.check", lambda packs: findings)
    result = teul("check")
    assert result.status == 1
    assert "words.lex:2: unknown class 'gizmo'\n    뽀롱 | n | gadget | gizmo\n" + " " * 24 + "^\n" in result.out
    monkeypatch.setattr("app.checking.check", lambda packs: findings._replace(errors=[]))
    result = teul("check")
    assert result.status == 0
    assert "words.lex:6: warning: this sense is never chosen" in result.out
