import re
from collections import Counter
from html.parser import HTMLParser

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.html import TooDeepError, translate_html, visible_text

PLACES = {
    "a tag follows its word": [
        ("우리가 <b>문제를</b> <i>풀었다</i>.", r"We <i>solved</i> (a |the )?<b>problems?</b>\."),
        ("우리가 <b>어려운</b> 문제를 풀었다.", r"We solved (a |the )?<b>difficult</b> problems?\."),
        ("우리가 어려운 <b>문제</b>를 풀었다.", r"We solved (a |the )?difficult <b>problems?</b>\."),
        ("우리가 <b><i>어려운</i> 문제를</b> 풀었다.", r"We solved (a |the )?<b><i>difficult</i> problems?</b>\."),
        ("문제<b>를</b> 우리가 풀었다.", r"We solved (a |the )?<b>problems?</b>\."),
        ("나는 그 책이 <b>마음에</b> 든다.", r"I <b>like</b> .*"),
        ("<b>우리가 왔다.</b> <i>우리가 갔다</i>.", r"<b>We came\.</b> <i>We went</i>\."),
        ("우리가 왔다. Hello <b>big</b> wo<i>r</i>ld.", r"We came\. Hello <b>big</b> wo<i>r</i>ld\."),
    ],
    "a line break does not cut the sentence": [
        ("<p>\n  우리가 문제를\n  풀었다.\n</p>", r"<p>\n  We solved (a |the )?problems?\.\n</p>"),
        ("우리가<br>문제를 풀었다.", r"We<br>solved (a |the )?problems?\."),
        ("우리가 왔다.<br/>우리가 갔다.", r"We came\.<br/>We went\."),
    ],
    "blocks, empty lines and menus do": [
        ("<ul><li>학교<li>문제</ul>", "<ul><li>School<li>Problems?</ul>"),
        ("학교<br><br>학교", "School<br><br>School"),
        ("<a>학교</a> | <a>학교</a>", r"<a>School</a> \| <a>School</a>"),
        ("<pre>학교\n  학교</pre>", "<pre>School\n  School</pre>"),
    ],
    "what is left alone still takes part in its sentence": [
        ("우리가 <code>문제 &lt; 1</code>을 풀었다.", r"We solved <code>문제 &lt; 1</code>\."),
        ("<span translate=no>철수</span>가 {0}을 샀다.", r"<span translate=no>철수</span> bought \{0\}\."),
        ("<p translate=no>학교<p>학교", "<p translate=no>학교<p>School"),
        ("<p translate=no>학교 <b translate=yes>학교</b>", "<p translate=no>학교 <b translate=yes>School</b>"),
        ("<ruby>학교<rt>hakgyo</rt></ruby>", "<ruby>School<rt>hakgyo</rt></ruby>"),
    ],
    "text stays escaped": [
        ("우리가 &lt;script&gt;를 샀다.", r"We bought &lt;script&gt;\."),
        ("우리가 왔다. A &amp; B", r"We came\. A &amp; B"),
        ("&#54617;&#xAD50;", "School"),
        ("<title>학교 <b></title>", r"<title>[^<]*&lt;b&gt;[^<]*</title>"),
    ],
    "broken markup is kept": [
        ("우리가 <b>문제를 풀었다.", r"We <b>solved (a |the )?problems?\."),
        ("학교</b></div>", "School</b></div>"),
        ('학교<a href="학교', 'School<a href="학교'),
    ],
}
UNTOUCHED = [
    "",
    "<!DOCTYPE html><A HREF = '문제>' title=\"문제\"  data-x=1>Hello &copy;  <b>world</b></A >",
    '<script>if (a<b) x = "<p>문제</p>"</script><style>p::after { content: "문제" }</style>',
    "<!-- <p>문제</p> --><textarea>문제</textarea><![문제]>",
    '<div translate="NO"><p>문제 <b>학교</b></p></div><p class="a notranslate">문제</p>',
    "<pre><code>문제\n학교</code></pre>",
    "Press <kbd>한/영</kbd>&nbsp;now",
    "&#" + "9" * 5000 + ";",
]


@pytest.fixture
def translate(translator):
    return lambda markup: translate_html(markup, translator.translate_line, translator.generator)


@pytest.mark.parametrize(("markup", "pattern"), [case for cases in PLACES.values() for case in cases])
def test_places(translate, markup, pattern):
    assert re.fullmatch(pattern, translate(markup))


@pytest.mark.parametrize("markup", UNTOUCHED, ids=lambda markup: markup[:20])
def test_markup_with_nothing_to_translate_comes_back_as_written(translate, markup):
    assert translate(markup) == markup


def test_depth_is_limited(translate):
    assert "School" in translate("<div>" * 200 + "학교")
    assert translate("우리가 " + "<b>" * 200 + "왔다" + "</b>" * 200 + ".").count("<b>") == 200
    assert translate("<p>학교" * 201).count("School") == 201
    with pytest.raises(TooDeepError, match="200 deep"):
        translate("<div>" * 201)


def test_visible_text_leaves_out_markup_and_code():
    assert visible_text("<p title=x>학교<script>var a</script><code>b</code>").split() == ["학교"]


class Outline(HTMLParser):
    """An independent reading: each start tag with those around it, and the text."""

    def __init__(self, markup):
        super().__init__()
        self.opened, self.paths, self.text = [], Counter(), ""
        self.feed(markup)
        self.close()

    def handle_starttag(self, tag, attrs):
        self.opened.append(self.get_starttag_text())
        self.paths[tuple(self.opened)] += 1

    def handle_endtag(self, tag):
        assert self.opened.pop().startswith(f"<{tag}")

    def handle_data(self, data):
        self.text += data


@st.composite
def marked_up(draw, text, depth=0):
    if depth == 3 or len(text) < 2:
        return text
    start, end = sorted(draw(st.tuples(*[st.integers(0, len(text))] * 2)))
    inside, after = draw(marked_up(text[start:end], depth + 1)), draw(marked_up(text[end:], depth + 1))
    return f'{text[:start]}<span id="{depth}-{start}">{inside}</span>{after}'


PARAGRAPH = "나는 어제 산 책을 읽었다. 비가 와서 우리는 사과 세 개를 먹었다."


@given(marked_up(PARAGRAPH))
def test_inline_tags_keep_their_nesting_and_do_not_change_the_words(translator, markup):
    found = Outline(translate_html(markup, translator.translate_line, translator.generator))
    assert found.paths == Outline(markup).paths
    assert not found.opened
    assert found.text == translator.translate_line(PARAGRAPH).translation


TAGS = ["<b>", "</b>", "<i>", "</i>", "<p>", "</p>", "<br>", "<code>", "</code>", "<img>", "<!--x-->", "<pre>", "<rt>"]


@given(st.lists(st.sampled_from([*TAGS, "학교에 ", "갔다. ", "문제", "를 ", "&lt;", "&", "{0}", "\n", "\u200b", "\0"])))
def test_no_tag_of_a_soup_is_lost_or_made(translator, parts):
    found = translate_html("".join(parts), translator.translate_line, translator.generator)
    assert Counter(re.findall("<[^>]*>?", found)) == Counter(part for part in parts if part in TAGS)
