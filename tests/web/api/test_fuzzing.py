"""Schemathesis against the server that the test starts. NTC_FUZZ_TIMES=20 makes the run 20 times as long."""

import os

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from tests.web.steps import HOTEL

TIMES = int(os.environ.get("NTC_FUZZ_TIMES", "1"))
CHECKS = [not_a_server_error, status_code_conformance, content_type_conformance, response_schema_conformance]


@pytest.fixture(scope="module")
def schema(address):
    return schemathesis.openapi.from_url(f"{address}/api/v1/openapi.json")


@pytest.mark.parametrize(
    ("method", "route", "examples"),
    [
        ("POST", "check", 40),
        ("POST", "read", 6),
        ("POST", "letter", 3),
        ("POST", "compare", 8),
        ("POST", "export", 12),
        ("POST", "report", 4),
        ("POST", "verify", 12),
        ("GET", "hazard", 30),
        ("GET", "places", 20),
        ("GET", "rules", 8),
    ],
)
def test_generated_requests_get_documented_answers_and_no_500(schema, client, method, route, examples):
    operation = schema[f"/api/v1/{route}"][method]
    cases = st.one_of(operation.as_strategy(mode) for mode in schemathesis.GenerationMode)

    @settings(
        max_examples=examples * TIMES,
        deadline=None,
        derandomize=TIMES == 1,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(cases)
    def send(case):
        case.call_and_validate(checks=CHECKS, timeout=60)
        # A random site is never in Italy, and would keep the rest of the project from the rules.
        if isinstance(case.body, dict):
            case.body = HOTEL | case.body | {"site": HOTEL["site"]}
            if case.call_and_validate(checks=CHECKS, timeout=60).status_code == 200:
                assert client.post("/page/view?lang=it", json=case.body).status_code == 200

    send()
