"""Translation memories and dictionaries, as users have them."""

import json
import unicodedata

import pytest

from app.reading import Source
from grammars.errors import TeulError
from learning.acquisition.dictionaries import Dictionary
from learning.acquisition.memories import read_memory
from learning.acquisition.proposals import Sense
from learning.acquisition.screening import fault_of

TMX = """<?xml version="1.0" encoding="{encoding}"?>
<!DOCTYPE tmx SYSTEM "tmx14.dtd">
<tmx version="1.4"><header srclang="{en}"/><body>
<tu><note>no text</note>
<tuv xml:lang="{en}"><seg>Salt &amp; <bpt i="1">&lt;b&gt;</bpt>pepper<ept i="1">&lt;/b&gt;</ept></seg></tuv>
<tuv xml:lang="fr"><seg>Sel et poivre</seg></tuv>
<tuv xml:lang="{ko}"><seg>소금과
  <hi>후추</hi></seg></tuv></tu>
<tu><tuv lang="{ko}"><seg>물</seg></tuv></tu>
</body></tmx>"""


def memory(path):
    return [segment.sides for segment in read_memory(list(Source(path).lines()), str(path))]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize(("ko", "en"), [("ko", "en"), ("KO-KR", "EN-gb"), ("ko_KP", "eng")])
def test_tmx_in_any_encoding_and_with_any_region(tmp_path, encoding, ko, en):
    path = tmp_path / "memory.xml"
    path.write_bytes(TMX.format(encoding=encoding[:6].strip("-"), ko=ko, en=en).encode(encoding))
    assert memory(path) == [("소금과 후추", "Salt & pepper"), ("물", "")]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.tmx", '<!DOCTYPE tmx [<!ENTITY a "물">]><tmx>&a;</tmx>', "entities"),
        ("a.tmx", "<tmx>\n<body>\n</tmx>", "a.tmx:3: not well-formed XML"),
        ("a.tmx", "<xliff/>", "root element is <xliff>"),
        ("a.tsv", "물,water\n불,fire\n", "a tab and English"),
        ("a.tsv", "", "a tab and English"),
    ],
)
def test_an_unreadable_memory_is_named(tmp_path, name, text, message):
    (tmp_path / name).write_text(text, "utf-8")
    with pytest.raises(TeulError, match=message):
        memory(tmp_path / name)


def test_further_columns_are_passed_over_only_if_most_rows_have_them():
    assert [row.sides for row in read_memory(["물\twater\tnote", "불\tfire\tnote"], "a")] == [
        ("물", "water"),
        ("불", "fire"),
    ]
    assert read_memory(["물\tcold\twater", "불\tfire"], "a")[0].sides == ("물", "cold", "water")


def test_a_spreadsheets_quoting_is_undone_but_a_quotation_is_not(tmp_path):
    path = tmp_path / "a.tsv"
    path.write_bytes('네\t"Say ""yes"""\t\r\n"가" 또는 "나"\t"A" or "B"\r\n'.encode("cp949"))
    assert memory(path) == [("네", 'Say "yes"'), ('"가" 또는 "나"', '"A" or "B"')]


@pytest.mark.parametrize(
    ("sides", "fault"),
    [
        (("",), "empty"),
        (("물", ""), "empty"),
        (("물",), "not two columns"),
        (("물", "water", "eau"), "not two columns"),
        (("water", "물"), "swapped"),
        (("Korean", "English"), "not Korean and English"),
        (("물", "물"), "not Korean and English"),
        (("물 " * 2000, "water"), "too long"),
        (("불이 났다!", "a fire  started"), "duplicate"),
        (("불이 났다.", "There was a fire."), None),
        (("Windows Update를 연다.", "Open Windows Update."), None),
    ],
)
def test_faults_of_a_row(sides, fault):
    seen = set()
    assert fault_of(("불이 났다.", "A fire started."), seen) is None
    assert fault_of(sides, seen) == fault


@pytest.mark.parametrize(
    ("line", "pos", "found"),
    [
        ("닻,anchor", "n", ("n", "anchor")),
        ("닻\t(nautical) an anchor, a grapnel", "n", ("n", "anchor")),
        (unicodedata.normalize("NFD", "닻,anchor"), "n", ("n", "anchor")),
        ("닻;anchor", "n", ("n", "anchor")),
        ('"닻","anchor; grapnel","","배를 세우는 기구.",""', "n", ("n", "anchor")),
        ("닻,Anchor Point", "n", ("name", "Anchor Point")),
        ("닻,being fixed", "n", ("a", "fixed")),
        ("닻,to take something in", "v", ("v", "take _ in")),
        ("닻,be heavy", "a", ("a", "heavy")),
        ("닻,heavy,adjective", "v", ("a", "heavy")),
        ("닻,anchor,verb", "n", None),
        ("닻,a | b", "n", None),
    ],
)
def test_a_tables_gloss_becomes_one_rendering(line, pos, found):
    assert Dictionary([line], "a.csv").lookup("닻", pos) == found


@pytest.mark.parametrize(
    ("html", "pos", "found"),
    [
        ("<i>verb</i><br><ol><li>to moor</li></ol><br><i>noun</i><br><ol><li>anchor</li></ol>", "n", ("n", "anchor")),
        (
            "<i>noun</i><br><ol><li>(archaic) hook</li><li>(ships) rope &amp; anchor</li></ol>",
            "n",
            ("n", "rope & anchor"),
        ),
        ("<i>noun</i><br><ol><li>Synonym of 앵커 (aengkeo, “anchor”)</li></ol>", "n", ("n", "anchor")),
        ("<i>adj</i><br><ol><li>to be heavy, weighty</li></ol>", "v", ("a", "heavy")),
    ],
)
def test_a_wiktionary_sense_becomes_one_rendering(html, pos, found):
    assert Dictionary([json.dumps({"word": "닻", "html": html})], "a.jsonl").lookup("닻", pos) == found


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (["anchor,닻"], "first two columns"),
        (['닻,"anchor', "돛,sail"], "a:1: a quotation mark is not closed"),
        (['{"word": "닻", "html": ""}', '{"word": 1}'], "a:2: expected a JSON object"),
    ],
)
def test_an_unreadable_dictionary_is_named(lines, message):
    with pytest.raises(TeulError, match=message):
        Dictionary(lines, "a")


@pytest.mark.parametrize("english", ["a | b", "a # b", ""])
def test_english_that_would_break_a_row_is_refused(english):
    assert Sense("닻", "n", english, "tool").entry() is None
