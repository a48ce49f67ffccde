"""What a real server writes to its log, when requests go well, when they are refused and when they fail."""

import json
import re
import secrets as random

import pyotp

from tests.integration.federation.signing_in import at_provider
from tests.support.http import log_in
from tests.support.openapi import operations
from tests.support.server import Server
from tests.support.use_cases import ADMIN_PASSWORD, PASSWORD, SETTINGS
from tests.system.whole.household import PROVIDER
from tests.system.whole.leaks import Secrets
from tests.system.whole.requests import body_fields

REFUSE_NEW_USERS = {
    "sqlite": "CREATE TRIGGER broken BEFORE INSERT ON idm_users BEGIN SELECT RAISE(ABORT, 'broken'); END",
    "postgres": "ALTER TABLE idm_users ADD CONSTRAINT broken CHECK (username <> 'last')",
}


def test_the_log_holds_no_secret(idm_env, tmp_path, mailbox, realm, owner, backend):
    secrets = Secrets()
    for each in (ADMIN_PASSWORD, PASSWORD, SETTINGS["IDM_SECRET_KEY"], realm.client_secret):
        secrets.add("setting or password", each)
    with Server(tmp_path / "server", idm_env) as server:
        use_every_kind_of_secret(server, mailbox, secrets.add)
        admin = log_in(server.client(), "admin", ADMIN_PASSWORD)
        sent = put_a_secret_everywhere(admin, secrets.add)
        owner.run(REFUSE_NEW_USERS[backend])
        assert admin.post("/api/v1/users", json={"username": "last", "password": PASSWORD}).status_code == 500
    log = server.output()
    assert log.count("/api/v1/") > sent
    assert "Traceback" in log
    assert "$2b$" not in log
    assert secrets.found_in(log) == {}


def use_every_kind_of_secret(server, mailbox, keep):
    def ok(reply):
        assert reply.status_code < 400, reply.text
        return reply.json() if "json" in reply.headers.get("content-type", "") else reply

    def keep_tokens(tokens):
        return keep("access token", tokens["accessToken"]), keep("refresh token", tokens["refreshToken"])

    browser, login = server.client(), {"email": "kim@example.com", "password": PASSWORD}
    _, refresh = keep_tokens(ok(browser.post("/api/v1/auth/register", json=login)))
    token, _ = keep_tokens(ok(browser.post("/api/v1/auth/refresh", json={"refreshToken": refresh})))
    kim = server.client(token)
    link = keep("link", mailbox.take("kim@example.com").token)
    ok(browser.get("/auth/verify-email", params={"token": link}))
    ok(browser.post("/api/v1/auth/verify-email", json={"token": link}))
    key = keep("API key", ok(kim.post("/api/v1/me/api-keys", json={"name": "script"}))["key"])
    ok(server.client(key).get("/api/v1/me"))

    departure = ok(
        kim.post("/api/v1/me/identities", json={"provider": PROVIDER, "currentPassword": PASSWORD})
    )
    callback = at_provider(departure["authorizationUrl"])
    for proof in (kim.cookies["idm_visit"], *re.findall(r"(?:code|state)=([\w-]+)", callback)):
        keep("handshake", proof)
    ok(kim.get(callback))

    seed = keep("seed", ok(kim.post("/api/v1/me/totp", json={"currentPassword": PASSWORD}))["secret"])
    confirmed = ok(kim.post("/api/v1/me/totp/confirm", json={"code": keep("code", pyotp.TOTP(seed).now())}))
    codes = [keep("recovery code", code) for code in confirmed["recoveryCodes"]]
    ok(browser.get("/portal/login"))
    csrf = {"_csrf": keep("CSRF token", browser.cookies["XSRF-TOKEN"])}
    ok(browser.post("/portal/login", data=login | csrf | {"code": codes[0]}))
    keep("cookie", browser.cookies["session_id"])
    ok(browser.get("/portal/me"))

    ok(server.client().post("/api/v1/auth/forgot-password", json={"email": "kim@example.com"}))
    link = keep("link", mailbox.take("kim@example.com").token)
    ok(browser.get("/auth/set-password", params={"token": link}))
    ok(browser.post("/api/v1/auth/set-password", json={"token": link, "password": PASSWORD + "2"}))


def put_a_secret_everywhere(admin, keep):
    """As a careless client would: in the path, the query, headers, and a body that is cut off."""
    secret, sent = keep("misplaced secret", f"Aa1!{random.token_hex(12)}"), 0
    for operation in operations(admin):
        if "/auth/logout" in operation.path or "/authz/" in operation.path:
            continue
        body = json.dumps(dict.fromkeys(body_fields(operation), secret))
        headers = {"Cookie": f"session_id={secret}", "Referer": f"/?token={secret}"}
        for content in [body, body[:-1]] if operation.body() else [None]:
            url = f"{operation.url(secret)}?token={secret}"
            assert admin.request(operation.method, url, content=content, headers=headers).status_code < 500
            sent += 1
    for path in (f"/{secret}", "/api/v1/me", "/api/v1/authz/check?permission=USER_READ"):
        assert admin.get(path, headers={"Authorization": f"Bearer {secret}"}).status_code in (401, 404)
    return sent
