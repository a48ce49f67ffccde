"""Asking whether the caller may do something."""

from typing import Annotated

from msgspec import Meta

from idm_adapters.http.call import Call
from idm_adapters.http.checks import CHECK, GATE, Question
from idm_adapters.http.endpoints import route
from idm_adapters.http.shapes import Body, View
from idm_application.checks.decisions import MAX_CHECKS
from idm_domain.kernel.errors import NotFound


class Questions(Body):
    checks: Annotated[list[Question], Meta(max_length=MAX_CHECKS)]


class Verdict(View):
    allowed: bool


class Verdicts(View):
    """In the order of the checks."""

    results: list[Verdict]


def _answered_at_the_edge() -> NotFound:
    """`checks` answers these two paths. Only another spelling, such as a doubled slash, gets this far."""
    return NotFound("There is no such route.")


@route("GET", CHECK)
def check(call: Call, query: Question) -> Verdict:
    """May the caller do this?"""
    raise _answered_at_the_edge()


@route("POST", CHECK)
def check_all(call: Call, body: Questions) -> Verdicts:
    """Ask up to 100 checks at once."""
    answers = call.idm.authz.check_all(call.caller, [question.asked() for question in body.checks]).unwrap()
    return Verdicts(results=[Verdict(allowed=allowed) for allowed in answers])


@route("GET", GATE)
def gate(call: Call, query: Question) -> None:
    """The check for a reverse proxy: 204, 401 or 403.

    A 204 carries `X-Auth-User-Id`, `X-Auth-Username`, `X-Auth-Tenant-Id` and `X-Auth-Branch-Id`,
    percent-encoded. A cookie needs its CSRF header unless `X-Original-Method` or `X-Forwarded-Method`
    names a safe method. A refusal is audited.
    """
    raise _answered_at_the_edge()
