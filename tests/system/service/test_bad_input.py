"""Malformed input, input past a limit, and tokens that are not ours."""

import json

import jwt
import pytest

from tests.support.http import PASSWORD, log_in, problem
from tests.support.openapi import operations
from tests.support.use_cases import ADMIN_PASSWORD

MIB = 1024 * 1024
SHARED_SECRET = "a shared secret of more than thirty-two bytes"
one_database = pytest.mark.parametrize("backend", ["sqlite"])


def spoiled(value, poison):
    """Every copy of the value in which one string, or one name in an object, is poisoned."""
    if isinstance(value, str):
        yield value + poison
    elif isinstance(value, list):
        yield from ([bad] for item in value for bad in spoiled(item, poison))
    elif isinstance(value, dict):
        yield {**value, poison: 1}
        yield from ({**value, name: bad} for name, item in value.items() for bad in spoiled(item, poison))


def nested(depth):
    return '{"a":' * depth + "1" + "}" * depth


def test_nul_or_a_lone_surrogate_in_any_string_is_refused_and_changes_nothing(admin):
    me, entries = admin.get("/api/v1/me").json()["id"], admin.get("/api/v1/audit").json()["totalElements"]
    replies = []
    for operation in operations(admin):
        url = operation.url(me)
        for poison, encoded in (("\0", "%00"), ("\ud800", "%ED%A0%80")):
            for body in spoiled(operation.body(everything=True), poison):
                replies.append(admin.request(operation.method, url, content=json.dumps(body)))
            for name in operation.query(everything=True):
                replies.append(admin.request(operation.method, f"{url}?{name}=a{encoded}"))
        if "{" in operation.path:
            replies.append(admin.request(operation.method, operation.url("%00").replace("ADMIN", "%00")))
    assert len(replies) > 300
    for reply in replies:
        assert reply.status_code == 400, (reply.request.url, reply.text)
        assert "NUL" in reply.text
    assert admin.get("/api/v1/audit").json()["totalElements"] == entries


@one_database
def test_a_malformed_body_is_answered_with_its_field_and_cause(admin):
    bodies = {
        b"": "empty",
        b'{"username": ': "not JSON",
        b'{"username": "\xff"}': "not UTF-8",
        b"[]": "body is not valid",
        b'{"username": 3}': "username is not valid: expected text",
        b'{"roleNames": ["A", null]}': "roleNames[1] is not valid",
        b'{"userName": "jdoe"}': "userName is not a known field",
        b'{"username": "a", "customFields": {"n": NaN}}': "number",
        b'{"username": "a", "customFields": {"n": 1e999}}': "number",
        b'{"username": "a", "customFields": {"n": ' + b"9" * 5000 + b"}}": "number",
    }
    for body, cause in bodies.items():
        assert cause in problem(admin.post("/api/v1/users", content=body), 400)["detail"]
    grants = f"/api/v1/users/{admin.get('/api/v1/me').json()['id']}/grants"
    for time in ("tomorrow", "2099-01-01T00:00:00", "0001-01-01T00:00:00+23:00", "9999-12-31T23:59:59-23:00"):
        reply = admin.post(grants, json={"role": "SALES_STAFF", "expiresAt": time})
        assert list(problem(reply, 400)["errors"]) == ["expiresAt"]


@one_database
def test_json_is_read_under_the_label_that_curl_gives_it(client):
    body = json.dumps({"username": "admin", "password": ADMIN_PASSWORD})
    headers = {"Content-Type": "application/x-www-form-urlencoded"}
    assert client.post("/api/v1/auth/login", content=body, headers=headers).status_code == 200


@one_database
def test_the_body_limit_holds_with_and_without_a_declared_length(admin):
    body = b'{"username": "jdoe"}'
    assert admin.post("/api/v1/users", content=body.ljust(MIB)).status_code == 201
    for content in (body.ljust(MIB + 1), body.ljust(30 * MIB), iter([body, b" " * MIB])):
        assert "1 MiB" in problem(admin.post("/api/v1/users", content=content), 413)["detail"]


def test_each_limit_admits_what_is_just_within_and_names_itself_beyond(admin):
    def user(fields):
        return admin.patch(f"/api/v1/users/{me}", content=f"{{{fields}}}")

    me = admin.get("/api/v1/me").json()["id"]
    limits = [
        ("32", 32, lambda n: user(f'"customFields": {nested(n - 1)}')),
        ("16 KiB", 16 * 1024, lambda n: user(f'"customFields": {{"a":"{"x" * (n - 8)}"}}')),
        ("255", 255, lambda n: user(f'"displayName": "{"x" * n}"')),
        ("200", 200, lambda n: admin.get(f"/api/v1/users?size={n}")),
        (
            "100",
            100,
            lambda n: admin.post("/api/v1/authz/check", json={"checks": [{"permission": "USER_READ"}] * n}),
        ),
        ("8 KiB", 8 * 1024, lambda n: admin.get(f"/api/v1/users?x={'x' * (min(n, 60_000) - 2)}")),
    ]
    for name, most, ask in limits:
        assert ask(most).status_code == 200, name
        for size in (most + 1, most * 50):
            assert name in problem(ask(size), 400)["detail"]
    assert "32" in problem(admin.post("/api/v1/users", content="[" * MIB), 400)["detail"]
    for query in ("page=-1", f"page={10**30}", "size=0", "size=x", "sort=passwordHash", "status=GONE"):
        assert list(problem(admin.get(f"/api/v1/users?{query}"), 400)["errors"]) == [query.partition("=")[0]]


def test_a_huge_name_and_user_agent_are_refused_and_leave_a_small_entry(client, admin):
    huge = {"User-Agent": "é".encode() * 2500}
    problem(
        client.post("/api/v1/auth/login", json={"username": "n" * 5000, "password": "x"}, headers=huge), 400
    )
    (entry,) = admin.get("/api/v1/audit?event=USER_LOGIN_FAILURE").json()["content"]
    assert "nnnn" in json.dumps(entry)
    assert len(json.dumps(entry, ensure_ascii=False)) < 2500
    client.headers.update(huge)
    log_in(client, "admin", ADMIN_PASSWORD)


def test_forwarded_addresses_count_only_from_a_trusted_proxy(open_idm, connect, admin, people):
    app = open_idm(IDM_TRUSTED_PROXIES="10.0.0.0/8, ::1").asgi()
    people.add("jdoe")
    cases = [
        ("10.0.0.1", "203.0.113.7:4711", "203.0.113.7"),
        ("::ffff:10.0.0.1", "[2001:DB8::7]:4711", "2001:db8::7"),
        ("::1", "198.51.100.1, 203.0.113.7, 10.0.0.2", "203.0.113.7"),
        ("10.0.0.1", "203.0.113.7, junk", "10.0.0.1"),
        ("10.0.0.1", "'; -- " * 900, "10.0.0.1"),
        ("10.0.0.1", "", "10.0.0.1"),
        ("192.0.2.9", "203.0.113.7:4711", "192.0.2.9"),
        ("192.0.2.9", "junk", "192.0.2.9"),
    ]
    for number, (peer, forwarded, _) in enumerate(cases):
        client = connect(app=app, address=peer)
        client.headers.update({"X-Forwarded-For": forwarded, "X-Request-ID": f"case-{number}"})
        log_in(client, "jdoe", PASSWORD)
    entries = admin.get("/api/v1/audit?event=USER_LOGIN_SUCCESS").json()["content"]
    seen = {entry["traceId"]: entry["ipAddress"] for entry in entries}
    assert [seen[f"case-{number}"] for number in range(len(cases))] == [address for *_, address in cases]


@one_database
def test_a_correctly_signed_token_with_a_claim_of_the_wrong_type_gets_401(open_idm, connect):
    app = open_idm(JWT_SECRET=SHARED_SECRET).asgi()
    token = log_in(connect(app=app), "admin", ADMIN_PASSWORD).tokens["accessToken"]
    claims = jwt.decode(token, options={"verify_signature": False})

    def statuses(changed):
        signed = jwt.PyJWS().encode(json.dumps(claims | changed).encode(), SHARED_SECRET, "HS256")
        client = connect(signed, app=app)
        return {
            client.get(url).status_code for url in ("/api/v1/me", "/api/v1/authz/check?permission=USER_READ")
        }

    assert statuses({}) == {200}
    for name, value in claims.items():
        for wrong in ({"a": 1}, [[]], True, "1" if isinstance(value, int) else 1):
            assert statuses({name: wrong}) == {401}, (name, wrong)


@one_database
def test_only_a_bearer_header_with_an_access_token_authenticates(admin, client):
    token = admin.tokens["accessToken"]
    assert client.get("/api/v1/me", headers={"Authorization": f"bearer {token}"}).status_code == 200
    values = (
        "",
        "Bearer",
        token,
        f"Basic {token}",
        f"Bearer {admin.tokens['refreshToken']}",
        b"Bearer \xff.\xfe.",
    )
    for value in values:
        problem(client.get("/api/v1/me", headers={"Authorization": value}), 401)
    problem(client.get("/api/v1/me", headers=[("Authorization", f"Bearer {token}")] * 2), 401)
    problem(client.get("/api/v1/me", params={"access_token": token}), 401)
