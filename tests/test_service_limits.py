"""Limits, bad input, overload and the API key."""

import json
import threading
from concurrent.futures import ThreadPoolExecutor, as_completed

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.service import create_app
from app.service.lanes import SHORT
from app.service.limits import Limits
from app.translator import Translator
from grammars.errors import TeulError
from tests.test_service import CAME, KO_EN, running, translate

JSON = {"content-type": "application/json"}


@pytest.fixture(scope="module")
def client():
    with running(create_app(limits=Limits(queue=2))) as client:
        yield client


def nested_frame(depth):
    return " :owner ".join(["{q problem :concept problem_n"] * depth) + "}" * depth


@pytest.mark.parametrize(
    ("variable", "most", "fields"),
    [
        ("CHARACTERS", 100_000, lambda size: {"q": ["a b " * 12_500, " " * (size - 50_000)]}),
        ("TEXTS", 1_000, lambda size: {"q": ["a"] * size}),
        ("GLOSSARY_TERMS", 5_000, lambda size: {"glossary": {f"용어{n}": "term" for n in range(size)}}),
        ("TERM_CHARACTERS", 1_000, lambda size: {"glossary": {"용어": "a" * size}}),
        ("DEPTH", 200, lambda size: {"q": "<div>" * size + CAME, "format": "html"}),
    ],
)
def test_each_limit_is_met_and_named(client, variable, most, fields):
    assert translate(client, **{"q": CAME} | fields(most)).status_code == 200
    refused = translate(client, **{"q": CAME} | fields(most + 1))
    assert refused.status_code == 400
    assert f"({most})" in refused.text and f"TEUL_MAX_{variable}" in refused.text


def test_the_body_is_limited_whether_or_not_it_is_chunked(client):
    body = json.dumps({"q": CAME, **KO_EN}).encode().ljust(Limits().body_bytes)
    assert client.post("/translate", content=iter([body]), headers=JSON).status_code == 200
    for content in (body + b" ", iter([body, b" "])):
        refused = client.post("/translate", content=content, headers=JSON)
        assert refused.status_code == 413
        assert "TEUL_MAX_BODY_BYTES" in refused.text


def test_frames_generate_up_to_the_depth_limit(client):
    assert client.post("/generate", json={"frame": nested_frame(200)}).text.count("problem") == 200
    assert "200 deep" in client.post("/generate", json={"frame": nested_frame(201)}).json()["error"]
    node = '{"kind": "q", "type": "problem", "concept": "problem_n", "owner": ['
    deep = client.post("/generate", content='{"frame": ' + node * 200 + "]}" * 200 + "}", headers=JSON)
    assert deep.text.count("problem") == 200


def test_two_thousand_words_with_no_full_stop(client):
    found = translate(client, "우리가 어려운 문제를 풀고 " * 500).json()["translatedText"]
    assert found.count("problem") == 500


@pytest.mark.parametrize("path", ["/translate", "/frames", "/generate", "/detect"])
@pytest.mark.parametrize(
    ("kind", "body"),
    [
        ("application/json", b'{"q": '),
        ("application/json", b"\xff\xfe\xfd"),
        ("application/json", b"[" * 100_000),
        ("application/json", b'{"q": ' + b"9" * 5000 + b"}"),
        ("application/json", b'{"frame": {"kind": "q", "type": "problem", "x": ' + b"[" * 5000 + b"]" * 5000 + b"}}"),
        ("application/x-www-form-urlencoded", b"q=%B9%AE%C1%A6&source=ko&target=en"),
        ("multipart/form-data", b"x"),
        ("multipart/form-data; boundary=b", b"--b\r\nx\x00\r\n"),
    ],
    ids=range(8),
)
def test_broken_bodies_get_400(client, path, kind, body):
    response = client.post(path, content=body, headers={"content-type": kind})
    assert (response.status_code, list(response.json())) == (400, ["error"])


ANY_TEXT = st.lists(
    st.text(st.characters(), max_size=4)
    | st.sampled_from(["\ud800", "\0", "\n", "문제를 ", "풀었다", "<b>", "(", '"']),
    min_size=1,
).map("".join)


@given(ANY_TEXT.filter(bool), st.sampled_from(["text", "html"]), st.sampled_from(["/translate", "/frames"]))
def test_any_unicode_text_is_answered(client, q, format, path):
    fields = {"q": q, **KO_EN, "format": format, "alternatives": 1, "details": True}
    response = client.post(path, content=json.dumps(fields), headers=JSON)
    assert response.status_code == 200
    assert "sentences" in json.loads(response.content.decode())


@given(ANY_TEXT, ANY_TEXT)
def test_any_glossary_is_used_or_refused(client, korean, english):
    fields = {"q": f"우리가 {korean}를 샀다. 문제", **KO_EN, "glossary": {korean: english, "문제": english}}
    assert client.post("/translate", content=json.dumps(fields), headers=JSON).status_code in (200, 400)


def test_long_requests_hold_up_nothing_else_and_overload_is_refused(client, monkeypatch):
    release, plain = threading.Event(), Translator.translate_line

    def held_if_long(self, line, *rest):
        if len(line) > SHORT:
            release.wait(60)
        return plain(self, line, *rest)

    monkeypatch.setattr(Translator, "translate_line", held_if_long)
    with ThreadPoolExecutor(3) as pool:
        sent = [pool.submit(translate, client, "a " * SHORT) for _ in range(3)]
        try:
            refused = next(as_completed(sent)).result()
            assert (refused.status_code, refused.headers["retry-after"]) == (429, "10")
            assert client.get("/health").json() == {"status": "ok"}
            assert translate(client, CAME).status_code == 200
            assert sum(each.done() for each in sent) == 1
        finally:
            release.set()
    assert sorted(each.result().status_code for each in sent) == [200, 200, 429]


def test_a_fault_is_logged_without_the_text(client, monkeypatch, caplog):
    monkeypatch.setattr(Translator, "translate_line", lambda self, line, *rest: {}[line])
    response = translate(client, CAME)
    assert (response.status_code, list(response.json())) == (500, ["error"])
    assert "KeyError" in caplog.text and CAME not in caplog.text


def test_limits_come_from_the_environment():
    assert Limits.from_environment({"TEUL_MAX_TEXTS": "7", "TEUL_MAX_QUEUE": ""}) == Limits(texts=7)
    for name, value in [("TEUL_MAX_TEXTS", "many"), ("TEUL_MAX_QUEUE", "0"), ("TEUL_MAX_DEPTH", "201")]:
        with pytest.raises(TeulError, match=name):
            Limits.from_environment({name: value})


def test_an_api_key_guards_the_text_routes():
    with running(create_app(api_key="secret")) as client:
        assert translate(client, CAME).json() == {"error": "Please contact the server operator to get an API key"}
        assert {translate(client, CAME, api_key=key).status_code for key in ("열쇠", 1)} == {403}
        assert translate(client, CAME, api_key="secret").status_code == 200
        assert client.post("/frames", json={"q": CAME}, headers={"Authorization": "Bearer secret"}).status_code == 200
        for path in ("/frames", "/generate", "/detect"):
            assert client.post(path, json={"api_key": "x"}).status_code == 403
        assert client.get("/frontend/settings").json()["keyRequired"]
        assert client.get("/health").status_code == 200
