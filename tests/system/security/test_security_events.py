"""What the log and the audit trail say of logins and refusals."""

import json
import subprocess
import sys
from datetime import UTC, datetime, timedelta

import pyotp

from idm_domain.kernel.errors import Throttled
from idm_domain.kernel.events import Origin
from tests.integration.account.forms import form_login
from tests.support.use_cases import PASSWORD, entries, refused

ADDRESS = "192.0.2.7"


def enrol(idm, caller):
    app = pyotp.TOTP(idm.totp.enrol(caller, PASSWORD).unwrap().secret)
    return idm.totp.confirm(caller, app.now()).unwrap().recovery_codes


def test_a_login_is_audited_with_who_when_where_and_by_which_factors(idm, people, connect):
    ann, client = people.caller("ann"), connect(address=ADDRESS)
    codes = enrol(idm, ann)
    client.headers.update({"User-Agent": "Firefox", "X-Request-ID": "find-me"})
    for code in ("wrong", codes[0]):
        client.post("/api/v1/auth/login", json={"username": "ann", "password": PASSWORD, "code": code})
    failure, success = (entries(idm, f"USER_LOGIN_{outcome}")[0] for outcome in ("FAILURE", "SUCCESS"))
    assert failure.details == {"reason": "WRONG_CODE"}
    assert success.details == {"method": "password", "secondFactor": "recovery-code"}
    for entry in (failure, success):
        assert (entry.actor_identifier, entry.entity_id) == ("ann", ann.current_actor())
        assert (entry.ip_address, entry.user_agent, entry.trace_id) == (ADDRESS, "Firefox", "find-me")
        assert entry.occurred_at.utcoffset() == timedelta(0)


def test_a_right_password_that_stops_at_the_second_factor_leaves_a_trace(idm, people, connect, logged):
    ann = people.caller("ann")
    enrol(idm, ann)
    form_login(connect(address=ADDRESS))
    assert [(line.user_id, line.address) for line in logged("second factor due")] == [
        (ann.current_actor(), ADDRESS)
    ]
    for _ in range(5):
        idm.auth.login("ann", PASSWORD, "wrong")
    for _ in range(2):
        refused(idm.auth.login("ann", PASSWORD, "wrong", origin=Origin(ADDRESS)), Throttled)
    reasons = [entry.details["reason"] for entry in entries(idm, "USER_LOGIN_FAILURE")]
    assert reasons == ["THROTTLED", *["WRONG_CODE"] * 5]


def test_every_refusal_is_logged_with_its_cause_and_address(people, connect, logged):
    people.add("ann")
    stranger, browser = connect("forged.token.value", address=ADDRESS), connect(address=ADDRESS)
    form_login(browser)
    assert not any(hasattr(line, "address") for line in logged("request"))
    paths = ["/api/v1/me", "/api/v1/authz/check", "/api/v1/authz/gate", "/api/v1/authz/snapshot"]
    for path in paths:
        stranger.get(path)
    browser.post("/portal/logout")
    browser.get("/api/v1/users")
    browser.get("/api/v1/me/sessions?size=201")
    stranger.post("/api/v1/auth/verify-email", json={"token": "guessed"})
    for _ in range(6):
        form_login(browser, "ann", "Wrong-Pass-1")
    refusals = [line for line in logged("request") if line.status >= 400]
    assert [(line.route, line.code) for line in refusals] == [
        *((path, "invalid_credential") for path in paths),
        ("/portal/logout", "csrf"),
        ("/api/v1/users", "access_denied"),
        ("/api/v1/me/sessions", "invalid_input"),
        ("/api/v1/auth/verify-email", "invalid_link"),
        *[("/portal/login", "invalid_login")] * 5,
        ("/portal/login", "throttled"),
    ]
    assert {line.address for line in refusals} == {ADDRESS}
    assert not [line for line in refusals if "forged" in repr(vars(line)) or "Wrong" in repr(vars(line))]


def test_a_log_entry_is_one_line_of_json_in_utc_whatever_it_quotes():
    hostile = 'x\r\n{"event": "forged"}\u2028\x1b[2J'
    program = (
        "import logging, sys; from idm_bootstrap.logs import start_logging; start_logging(serving=True);"
        "logging.getLogger('idm').info('saw %s', sys.argv[1], extra={'value': sys.argv[1]})"
    )
    done = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", program, hostile], capture_output=True, env={"TZ": "JST-9"}
    )
    (line,) = done.stderr.decode().splitlines()
    entry = json.loads(line)
    assert line.isprintable() and done.stdout == b""
    assert (entry["event"], entry["value"], entry["level"]) == (f"saw {hostile}", hostile, "info")
    assert abs(datetime.fromisoformat(entry["timestamp"]) - datetime.now(UTC)) < timedelta(minutes=5)
