"""Which credential a request carries, as every web adapter reads it."""

import pytest

from idm_application.checks.web_requests import credential_of, trace_id_of
from tests.domain.refusals import refusal

SESSION = {"session_id": "sess.id.secret"}
TRACE = "4bf92f3577b34da6a3ce929d0e0e4736"


def test_a_bearer_credential_comes_before_the_cookie_and_needs_no_echo():
    assert credential_of("POST", "bearer  a.b.c ", SESSION, None) == "a.b.c"
    assert credential_of("get", "Basic abc", SESSION, None) == "sess.id.secret"


@pytest.mark.parametrize(
    ("authorization", "cookies", "echo", "code"),
    [
        (None, {}, None, "no_credential"),
        (None, {"session_id": "uak.id.secret"}, None, "no_credential"),
        ("Bearer sess.id.secret", {}, None, "invalid_credential"),
        (None, SESSION, None, "csrf"),
        (None, SESSION | {"XSRF-TOKEN": ""}, "", "csrf"),
        (None, SESSION | {"XSRF-TOKEN": "this"}, "that", "csrf"),
    ],
)
def test_a_credential_in_the_wrong_place_or_without_its_echo_is_refused(authorization, cookies, echo, code):
    assert refusal(credential_of, "POST", authorization, cookies, echo) == (code,)


def test_a_clients_trace_id_is_taken_only_if_it_is_well_formed():
    assert trace_id_of(f"00-{TRACE}-00f067aa0ba902b7-01", "mine") == TRACE
    assert trace_id_of("junk", "mine") == "mine"
    assert len(trace_id_of(None, "a\nb")) == 32
