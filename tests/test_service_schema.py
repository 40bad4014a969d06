"""Requests made from the OpenAPI document get no 500, and no answer that the document does not describe."""

import os

import pytest
import schemathesis
from hypothesis import given, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from app.service import create_app
from tests.test_service import running

EXAMPLES = int(os.environ.get("SCHEMA_EXAMPLES", "15"))
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]
TEXT_ROUTES = ["/translate", "/frames", "/generate", "/detect"]
PAIRS = st.sampled_from([("ko", "en"), ("auto", "en"), ("en", "ko")])
TEXTS = st.sampled_from(["나는 배를 보았다.\n뷁뚫쀍(3개)!", "<b>학교</b>에 갔다", "We solved the problem."])


@pytest.fixture(scope="module")
def schema():
    with running(create_app()) as client:
        yield schemathesis.openapi.from_url(str(client.base_url.join("/openapi.json")))


@pytest.mark.parametrize("mode", list(schemathesis.GenerationMode))
@pytest.mark.parametrize("path", TEXT_ROUTES)
@settings(max_examples=EXAMPLES)
@given(data=st.data())
def test_generated_requests(schema, path, mode, data):
    case = data.draw(schema[path]["POST"].as_strategy(generation_mode=mode))
    if isinstance(case.body, dict) and data.draw(st.booleans()):
        # A random code or pack is refused at once, so half of the requests are given real ones.
        case.body["source"], case.body["target"] = data.draw(PAIRS)
        case.body.pop("packs", None)
        if data.draw(st.booleans()):
            case.body |= {"q": data.draw(TEXTS), "frame": "{q problem :concept problem_n}"}
    assert case.call_and_validate(checks=CHECKS).status_code in (200, 400)


def test_routes_without_parameters(schema):
    operations = [found.ok() for found in schema.get_all_operations() if found.ok().path not in TEXT_ROUTES]
    assert {each.Case().call_and_validate(checks=CHECKS).status_code for each in operations} == {200, 403}
