"""The inspector in headless Chromium, against a real uvicorn on loopback."""

import re
import shutil
import socket
from contextlib import contextmanager
from pathlib import Path
from threading import Thread

import pytest
import uvicorn
from playwright.sync_api import expect, sync_playwright

from app.glossary import read_glossary
from app.service import create_app
from app.service.limits import Limits
from frames.notation import to_notation

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="the inspector's tests need Chromium, and none is on PATH")

EXAMPLES = Path(__file__).parent.parent / "examples"
SOLVED = "우리는 문제를 풀었다."
VIEWS = ("#source-words", "#target-words", "#morphemes", "#tree", "#frame", "#senses")
KEY = "open sesame"


@contextmanager
def serving(app):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        server = uvicorn.Server(uvicorn.Config(app, log_config=None, ws="none"))
        thread = Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            yield f"http://127.0.0.1:{listener.getsockname()[1]}/"
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture(scope="module")
def address():
    with serving(create_app(limits=Limits(characters=200, glossary_terms=3))) as url:
        yield url


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@contextmanager
def visiting(browser, url, **device):
    """Any visit fails on a script error, a breach of the page's policy, or a request to another origin."""
    faults = []
    with browser.new_context(**device) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        page.on("request", lambda request: url in request.url or faults.append(request.url))
        page.goto(url)
        settle(page)
        yield page
    assert not faults


@pytest.fixture
def page(browser, address):
    with visiting(browser, address) as page:
        yield page


def settle(page):
    expect(page.locator("#request")).to_have_attribute("aria-busy", "false", timeout=60_000)


def enter(page, text):
    page.fill("#text", text)
    page.press("#text", "Control+Enter")
    settle(page)


def add_term(page, korean, english):
    page.click("#add-term")
    page.fill("#korean", korean)
    page.fill("#english", english)
    page.press("#english", "Enter")
    settle(page)


def word(page, text, view="#source-words"):
    return page.locator(f"{view} .tied", has_text=text).first


def lit(page, view):
    return " ".join(page.locator(f"{view} .lit").all_text_contents())


def test_typing_shows_every_stage(page, translator):
    [sentence] = translator.translate_line(SOLVED).sentences
    page.fill("#text", SOLVED)
    expect(page.locator("#source-words")).to_have_text(SOLVED)
    for view in ("#translation", "#target-words"):
        assert page.text_content(view) == sentence.translation
    assert page.locator("#morphemes b").all_text_contents() == [m.lemma for m in sentence.parse.sentence.morphemes]
    assert page.inner_text("#frame").split() == to_notation(sentence.frame).split()
    traces = [node for node in sentence.parse.tree.walk() if node.moved]
    assert page.locator("#tree .movement").count() == len(traces) == 2
    assert re.search(r"문제 \| n \| problem.*\.lex:\d+", word(page, "문제", "#senses").text_content())


@pytest.mark.parametrize("before", ["", "😀𠀀 좋다.\n\n"], ids=["alone", "after astral characters and lines"])
def test_pointing_in_any_view_lights_the_word_in_all(page, before):
    enter(page, before + SOLVED)
    page.locator(".sentence").last.click()
    for view in VIEWS:
        word(page, re.compile("문제|problem"), view).locator("xpath=(. | *[last()])[last()]").hover()
        assert lit(page, "#source-words") == "문제"
        for other in VIEWS:
            assert re.search("문제|problem", lit(page, other)), (view, other)
            assert not re.search("우리|solve", lit(page, other)), (view, other)
        page.hover("h1")
        expect(page.locator(".lit")).to_have_count(0)


def test_a_trace_lights_its_phrase(page):
    enter(page, SOLVED)
    word(page, "np_trace-2", "#tree").hover()
    assert lit(page, "#source-words") == "문제"
    assert "generic_np-2" in lit(page, "#tree")


def test_guesses_supplied_arguments_cues_and_partial_parses_are_marked(page):
    enter(page, "뷁퉁이 왔다.")
    expect(page.locator("#marks .guessed")).to_contain_text("뷁퉁")
    for view in VIEWS:
        expect(page.locator(f"{view} .guessed").first).to_be_visible()
    enter(page, "배를 먹었어요.")
    for view in ("#marks", "#target-words", "#frame"):
        expect(page.locator(f"{view} .supplied")).to_have_count(1)
    expect(word(page, "pear", "#senses")).to_contain_text(re.compile("chosen by a cue.*verb:"))
    expect(page.locator(".guessed, .partial, .gloss")).to_have_count(0)
    enter(page, "을 를 먹 ) 는 ( 고 의")
    for view in ("#marks", "#translation"):
        expect(page.locator(f"{view} :is(.partial, .gloss)")).to_have_count(1)


def test_a_correction_by_keyboard_applies_survives_a_reload_and_can_be_removed(page):
    enter(page, SOLVED)
    for key in ("Tab", "ArrowRight", "ArrowRight"):
        page.keyboard.press(key)
    assert "problem" in lit(page, "#target-words")
    page.keyboard.press("Enter")
    page.keyboard.type("puzzle")
    page.keyboard.press("Enter")
    expect(page.locator("#translation")).to_contain_text("puzzle")
    expect(word(page, "puzzle", "#senses")).to_contain_text("your glossary")
    expect(page.get_by_role("button", name="문제 → puzzle")).to_be_focused()
    page.reload()
    enter(page, SOLVED)
    expect(page.locator("#translation")).to_contain_text("puzzle")
    page.get_by_label("Remove 문제").click()
    expect(page.locator("#translation")).to_contain_text("problem")


def test_the_downloaded_glossary_gives_the_same_translation(page, translator, tmp_path):
    enter(page, SOLVED)
    terms = {"문제": '"hard", odd puzzle', "풀다": "crack", "__proto__": "prototype"}
    for term in terms.items():
        add_term(page, *term)
    with page.expect_download() as download:
        page.click("#download")
    download.value.save_as(path := tmp_path / download.value.suggested_filename)
    layer = read_glossary(path, translator.lexicon)
    assert {entry.lemma: entry.english for entry in layer} == terms
    translation = translator.translate_line(SOLVED, translator.lexicon.under(layer)).translation
    assert "cracked" in translation
    assert page.text_content("#translation") == translation


def test_refusals_are_shown_and_leave_nothing_stale(page):
    for korean in ("문제", "책", "물", "집"):
        add_term(page, korean, "thing")
    expect(page.locator("#correction-error")).to_contain_text("TEUL_MAX_GLOSSARY_TERMS")
    page.click("#cancel")
    expect(page.locator("#terms li")).to_have_count(3)
    enter(page, SOLVED * 20)
    expect(page.locator("#error")).to_contain_text("TEUL_MAX_CHARACTERS")
    expect(page.locator("#analysis")).to_be_hidden()
    enter(page, " ")
    expect(page.locator("#error")).to_be_hidden()
    page.context.set_offline(True)
    enter(page, SOLVED)
    expect(page.locator("#error")).to_contain_text("cannot be reached")


def test_markup_stays_text(page):
    text = "<u>문제</u> 책"
    enter(page, text)
    add_term(page, "책", "<u>book</u>")
    assert page.text_content("#source-words") == text
    expect(page.locator("#translation")).to_contain_text("<u>book</u>")
    expect(page.locator("u")).to_have_count(0)


def test_a_phone_needs_no_sideways_scrolling_and_a_tap_picks_a_word(browser, address):
    with visiting(browser, address, viewport={"width": 320, "height": 640}, has_touch=True) as page:
        enter(page, f"{SOLVED} 친구가 어제 시장에서 산 배를 먹었어요.")
        page.tap("#next")
        word(page, "배").tap()
        expect(page.locator("#tree .lit").first).to_be_attached()
        assert 0 < page.locator("#tree .lit").first.bounding_box()["x"] < 320
        assert page.evaluate("document.documentElement.scrollWidth") == 320
        page.locator("#picked").get_by_label("Correct 배").tap()
        page.locator("#others").get_by_text("ship", exact=True).tap()
        page.get_by_text("Apply").tap()
        expect(page.locator("#target-words")).to_contain_text("ship")


def test_the_way_back_takes_the_translation_and_a_style(page):
    enter(page, SOLVED)
    english = page.text_content("#translation")
    expect(page.locator("#style")).to_be_hidden()
    page.select_option("#direction", label="English → Korean")
    settle(page)
    expect(page.locator("#source-words")).to_have_text(english)
    expect(page.locator("#translation")).to_contain_text("어요")
    word(page, "problem").hover()
    assert "문제" in lit(page, "#target-words")
    page.select_option("#style", "formal")
    expect(page.locator("#translation")).to_contain_text("습니다")
    word(page, "problem").press("Enter")
    page.keyboard.type("수수께끼")
    page.keyboard.press("Enter")
    expect(page.locator("#translation")).to_contain_text("수수께끼를")


def test_a_key_packs_and_their_patterns(browser):
    app = create_app([EXAMPLES / "weather", EXAMPLES / "pt-zh"], api_key=KEY)
    with serving(app) as url, visiting(browser, url) as page:
        expect(page.locator("#error")).to_contain_text("API key")
        page.fill("#key", KEY)
        enter(page, "제주도에 태풍 경보가 내려졌습니다.")
        expect(page.locator("#analysis")).to_be_visible()
        expect(page.locator(".pattern")).to_have_count(0)
        page.get_by_label("weather").check()
        expect(page.locator("#marks .pattern")).to_have_text("pattern: issued")
        word(page, "제주").hover()
        assert "Jeju" in lit(page, "#target-words")
        assert "issued" not in lit(page, "#target-words")
        add_term(page, "문제", "puzzle")  # a pack's own pair would refuse it
        page.select_option("#direction", "pt zh")
        enter(page, "Ele deu um livro ao José.")
        expect(page.locator("#target-words")).to_contain_text("他給了若澤一本書")
