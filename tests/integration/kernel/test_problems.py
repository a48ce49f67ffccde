"""Errors as every web adapter sends them."""

import pytest

from idm_application.kernel.problems import headers_of, problem_of
from idm_domain import IdmError, InvalidInput, Throttled, Unauthenticated, Unavailable


def test_a_problem_document_has_exactly_the_documented_members():
    assert problem_of(Throttled("Wait.", code="slow"), "trace-1") == {
        "type": "about:blank",
        "title": "Too Many Requests",
        "status": 429,
        "code": "slow",
        "detail": "Wait.",
        "traceId": "trace-1",
    }
    too_large = problem_of(InvalidInput("Too large.", field="body"), None, 413)
    assert (too_large["status"], too_large["errors"]) == (413, {"body": "Too large."})
    assert problem_of(IdmError("Odd."), None)["status"] == 500


@pytest.mark.parametrize(
    ("error", "headers"),
    [
        (Unauthenticated("Who?"), {"WWW-Authenticate": "Bearer"}),
        (Throttled(retry_after=7), {"Retry-After": "7"}),
        (Unavailable("Later."), {"Retry-After": "1"}),
        (InvalidInput("No."), {}),
    ],
)
def test_a_refusal_tells_the_client_what_to_do_next(error, headers):
    assert headers_of(error) == headers
