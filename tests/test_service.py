"""The routes, against a real uvicorn in a thread."""

import re
import socket
import threading
from contextlib import contextmanager
from pathlib import Path

import httpx
import pytest
import uvicorn
from deep_translator import LibreTranslator
from libretranslatepy import LibreTranslateAPI

from app.service import create_app
from grammars.errors import TeulError

EXAMPLES = Path(__file__).parent.parent / "examples"
KO_EN = {"source": "ko", "target": "en"}
CAME, WENT = "우리가 왔다.", "우리가 갔다."
SOLVED = "우리가 문제들을 풀었다."


@contextmanager
def running(app):
    """A client of the app, which is served on a free loopback port."""
    with socket.socket(proto=socket.IPPROTO_TCP) as listener:
        listener.bind(("127.0.0.1", 0))
        listener.listen()
        server = uvicorn.Server(uvicorn.Config(app, log_config=None, access_log=False, ws="none"))
        thread = threading.Thread(target=server.run, args=([listener],))
        url = f"http://127.0.0.1:{listener.getsockname()[1]}"
        thread.start()
        try:
            with httpx.Client(base_url=url, timeout=120, trust_env=False) as client:
                yield client
        finally:
            server.should_exit = True
            thread.join()


def translate(client, q, **fields):
    return client.post("/translate", json={"q": q, **KO_EN, **fields})


def make_pack(folder, row):
    folder.mkdir(parents=True)
    (folder / "terms.lex").write_text(row, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def packs(tmp_path_factory):
    root = tmp_path_factory.mktemp("packs")
    made = [make_pack(root / word, f"문제 | n | {word} | problem") for word in ("riddle", "puzzle")]
    return [*made, EXAMPLES / "pt-zh"]


@pytest.fixture(scope="module")
def client(packs):
    with running(create_app(packs)) as client:
        yield client


@pytest.mark.parametrize(
    "sent",
    [
        {"json": {"q": CAME, "source": "KO", "target": "En", "secret": 1, "format": None, "alternatives": -1}},
        {"data": {"q": CAME, **KO_EN, "api_key": ""}},
        {"params": {"q": CAME, **KO_EN}},
        {"params": KO_EN, "data": {"q": CAME}},
        {"files": {name: (None, value) for name, value in {"q": CAME, **KO_EN}.items()}},
    ],
)
def test_every_way_of_sending_fields(client, sent):
    assert client.post("/translate", **sent).json() == {"translatedText": "We came."}


def test_batches_keep_their_order_and_texts_their_lines(client):
    texts = [f"{CAME}\r\n\n{WENT}\n", "", "😀 ok"]
    assert translate(client, texts).json() == {"translatedText": ["We came.\r\n\nWe went.\n", "", "😀 ok"]}
    repeated = client.post("/translate", data={"q": [WENT, CAME], **KO_EN})
    assert repeated.json() == {"translatedText": ["We went.", "We came."]}


@pytest.mark.parametrize(
    ("fields", "error"),
    [
        ({}, "Invalid request: missing q parameter"),
        ({"q": [], **KO_EN}, "Invalid request: missing q parameter"),
        ({"q": CAME}, "Invalid request: missing source parameter"),
        ({"q": CAME, "source": "ko", "target": ""}, "Invalid request: missing target parameter"),
        ({"q": [1], **KO_EN}, "Invalid request: q parameter must be a string, or in a batch a list of strings"),
        ({"q": CAME, "source": "xx", "target": "en"}, "xx is not supported"),
        ({"q": "😀", "source": "auto", "target": "xx"}, "xx is not supported"),
        ({"q": CAME, **KO_EN, "format": "pdf"}, "pdf format is not supported"),
        ({"q": CAME, **KO_EN, "alternatives": "x"}, "Invalid request: alternatives parameter is not a number"),
        ({"q": CAME, **KO_EN, "alternatives": 11}, "Invalid request: alternatives parameter must be <= 10"),
        (
            {"q": CAME, "source": "ko", "target": "pt"},
            "Portuguese (pt) is not available as a target language from Korean (ko)",
        ),
        ([CAME], "Invalid JSON format"),
    ],
)
def test_errors_are_libretranslates(client, fields, error):
    response = client.post("/translate", json=fields)
    assert (response.status_code, response.json()) == (400, {"error": error})


@pytest.mark.parametrize(("path", "status"), [("/translate_file", 403), ("/suggest", 403), ("/x", 404), ("/", 405)])
def test_other_refusals_are_json_too(client, path, status):
    response = client.post(path)
    assert (response.status_code, list(response.json())) == (status, ["error"])


@pytest.mark.parametrize(
    ("q", "language", "confident"),
    [(CAME, "ko", True), ("TV를 샀다", "ko", True), ("Hello", "en", True), ("😀 1", "en", False), ("да", "en", False)],
)
def test_detection(client, q, language, confident):
    best = client.post("/detect", json={"q": q}).json()[0]
    assert (best["language"], best["confidence"] > 50) == (language, confident)


def test_auto(client):
    korean = {"confidence": 100, "language": "ko"}
    assert translate(client, [CAME, WENT], source="auto").json()["detectedLanguage"] == [korean, korean]
    page = translate(client, f"<p class='a long name'>{CAME}</p>", source="auto", format="html", alternatives=1).json()
    assert page == {
        "translatedText": "<p class='a long name'>We came.</p>",
        "detectedLanguage": korean,
        "alternatives": [],
    }
    assert translate(client, " 😀", source="auto").json()["translatedText"] == " 😀"
    mostly_english = translate(client, "English words. " * 9 + "\n" + CAME, source="auto")
    assert mostly_english.json()["translatedText"].endswith("We came.")


def test_english_to_korean_takes_a_style(client):
    found = translate(client, "We <b>came</b>.", source="auto", target="ko", style="formal", format="html").json()
    assert found["translatedText"].endswith("<b>왔습니다</b>.")


def test_alternatives_are_other_senses(client):
    found = translate(client, f"{CAME}\n나는 배를 보았다.", alternatives=10).json()
    every = [found["translatedText"], *found["alternatives"]]
    assert len(set(every)) == len(every)
    assert all(any(word in text for text in every) for word in ("ship", "pear"))
    assert all(text.count("\n") == 1 for text in every)
    assert [len(each) for each in translate(client, ["배", "ok"], alternatives=1).json()["alternatives"]] == [1, 0]


def test_alternatives_are_other_parses(client):
    fixed = {"친구": "friend", "책": "book"}
    found = translate(client, "나는 어제 친구가 산 책을 읽었다.", alternatives=10, glossary=fixed).json()
    assert {"bought yesterday" in text for text in [found["translatedText"], *found["alternatives"]]} == {True, False}


def test_details_list_guessed_words(client):
    first, second = translate(client, f"{CAME}\n뷁뚫쀍이 왔다.", details=True).json()["sentences"]
    assert first == {"text": CAME, "span": [0, 7], "status": "full", "translation": "We came.", "unknown": []}
    assert second["unknown"]


def test_frames_point_into_the_text_as_given(client):
    q = f"😀\r\n\n{CAME} 나는 배를 먹었다."
    *_, sentence = sentences = client.post("/frames", json={"q": q}).json()["sentences"]
    assert [q[slice(*each["span"])] for each in sentences] == [each["text"] for each in sentences]
    assert "".join(word["text"] for word in sentence["words"]) == sentence["translation"]
    (pear,) = (sense for sense in sentence["senses"] if sense["english"] == "pear")
    assert (q[slice(*pear["span"])], pear["by_cue"], "ship" in pear["others"]) == ("배", True, True)
    assert re.fullmatch(r".*\.lex:\d+", pear["where"]) and "pear" in pear["row"]
    for view in ("morphemes", "tree", "frame", "words"):
        assert f"'span': {pear['span']}" in str(sentence[view])


@pytest.mark.parametrize("form", ["frame", "notation"])
def test_a_frame_generates_its_translation(client, form):
    (sentence,) = client.post("/frames", json={"q": SOLVED}).json()["sentences"]
    assert client.post("/generate", json={"frame": sentence[form]}).json() == {"text": sentence["translation"]}


def test_a_bad_frame_gets_its_line_and_cause(client):
    response = client.post("/generate", json={"frame": "{c statement\n :colour red}"})
    assert response.status_code == 400
    assert response.json()["error"].startswith("frame:2: unknown feature 'colour'")


def test_a_glossary_inflects_and_stays_in_its_request(client):
    before = translate(client, SOLVED).json()
    assert "queries" in translate(client, SOLVED, glossary={"문제": "query"}).json()["translatedText"]
    assert "queries" in client.post("/translate", data={"q": SOLVED, **KO_EN, "glossary": '{"문제": "query"}'}).text
    assert translate(client, SOLVED).json() == before
    assert translate(client, SOLVED, glossary={"문제": ""}).status_code == 400


def test_a_glossary_term_is_kept_whole(client):
    assert "Zippy" in translate(client, "우리가 빨리가자를 샀다.", glossary={"빨리가자": "Zippy"}).text


def test_packs_are_chosen_by_name_and_the_last_wins(client):
    assert "riddles" in translate(client, SOLVED, packs=["puzzle", "riddle"]).text
    assert "puzzles" in translate(client, SOLVED, packs=["puzzle"]).text
    assert "queries" in translate(client, SOLVED, packs=["puzzle"], glossary={"문제": "query"}).text
    assert "problems" in translate(client, SOLVED).text
    assert client.get("/frontend/settings").json()["packs"] == ["riddle", "puzzle", "pt-zh"]


def test_a_request_cannot_name_a_path(client, packs):
    for name in (str(packs[0]), "../riddle", "."):
        response = translate(client, SOLVED, packs=[name])
        assert response.status_code == 400
        assert response.json()["error"].startswith("no pack is named")


def test_a_packs_pair_is_listed_and_needs_no_packs_field(client):
    assert client.post("/languages").json() == client.get("/languages").json()
    targets = {each["code"]: each["targets"] for each in client.get("/languages").json()}
    assert (targets["ko"], targets["pt"]) == (["en"], ["zh"])
    assert "書" in translate(client, "Ele comprou um livro ao José.", source="pt", target="zh").text
    outside = translate(client, "xyzzy", source="pt", target="zh")
    assert outside.status_code == 400
    assert "xyzzy" in outside.json()["error"]


def test_bad_packs_stop_the_start(tmp_path):
    with pytest.raises(TeulError, match=r"terms\.lex:1"):
        create_app([make_pack(tmp_path / "bad", "문제 | x | issue | problem")])
    with pytest.raises(TeulError, match="two packs are named 'a'"):
        create_app([make_pack(tmp_path / "a", ""), make_pack(tmp_path / "b" / "a", "")])


def test_libretranslatepy(client):
    api = LibreTranslateAPI(str(client.base_url))
    assert api.translate(CAME, "ko", "en") == "We came."
    assert api.detect(CAME)[0]["language"] == "ko"
    assert {"code": "ko", "name": "Korean", "targets": ["en"]} in api.languages()


def test_deep_translator(client):
    api = LibreTranslator("ko", "en", api_key="x", custom_url=str(client.base_url).rstrip("/") + "/")
    assert api.translate_batch([CAME, WENT]) == ["We came.", "We went."]


def test_other_origins_may_call(client):
    headers = {"Origin": "http://localhost:1", "Access-Control-Request-Method": "POST"}
    assert client.options("/translate", headers=headers).headers["access-control-allow-origin"] == "*"


@pytest.mark.parametrize("page", ["/", "/docs"])
def test_pages_need_nothing_from_outside(client, page):
    links = re.findall(r'<(?:script|link)[^>]* (?:src|href)="(?!data:)([^"]+)"', client.get(page).text)
    assert links
    assert not [link for link in links if "//" in link]
    assert {client.get(link).status_code for link in links} == {200}


def test_the_inspector_serves_only_its_own_files(client):
    assert "default-src 'self'" in client.get("/").headers["content-security-policy"]
    assert {client.get(f"/inspector/{name}").status_code for name in ("..%2Fpairs.py", "%00", "x.js")} == {404}
