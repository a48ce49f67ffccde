import re
from datetime import UTC, datetime, timedelta

import pytest
from returns.result import Success

from idm_domain import ResourceId
from idm_domain.kernel.errors import (
    AccessDenied,
    Conflict,
    InvalidInput,
    NotFound,
    RuleViolation,
    Unauthenticated,
)
from tests.support.http import problem
from tests.support.smtp import eventually
from tests.support.use_cases import PASSWORD, at_once, refused

one_database = pytest.mark.parametrize("backend", ["sqlite"])


def as_key(idm, owner, name="key", **limits):
    return idm.authenticate(idm.api_keys.create(owner, name, **limits).unwrap().key).unwrap()


def test_a_key_is_shown_once_then_listed_rotated_and_revoked(sign_up, connect, admin):
    jdoe = sign_up("jdoe", roles=["SALES_STAFF"])
    body = {"name": "Till", "scopes": ["order:read"], "expiresAt": "2999-01-01T01:00:00+01:00"}
    reply = jdoe.post("/api/v1/me/api-keys", json=body)
    made = reply.json()
    assert reply.status_code == 201
    assert re.fullmatch(rf"uak\.{made['id']}\.[\w-]{{43}}", made["key"])
    assert (made["scopes"], made["expiresAt"]) == (["ORDER_READ"], "2999-01-01T00:00:00Z")
    path, shown = f"/api/v1/me/api-keys/{made['id']}", {k: v for k, v in made.items() if k != "key"}
    assert jdoe.get("/api/v1/me/api-keys").json()["content"] == [shown] == [jdoe.get(path).json()]
    assert connect(made["key"]).get("/api/v1/me").json()["username"] == "jdoe"

    rotated = jdoe.post(f"{path}/rotate").json()
    assert (rotated["id"], rotated["scopes"]) == (made["id"], ["ORDER_READ"])
    problem(connect(made["key"]).get("/api/v1/me"), 401)
    assert connect(rotated["key"]).get("/api/v1/me").status_code == 200

    assert jdoe.delete(path).status_code == 204
    problem(connect(rotated["key"]).get("/api/v1/me"), 401)
    problem(jdoe.delete(path), 404)
    trail = admin.get("/api/v1/audit", params={"entityId": made["id"], "sort": "sequence,asc"})
    events = [entry["event"] for entry in trail.json()["content"]]
    assert events == ["API_KEY_CREATE", "API_KEY_ROTATE", "API_KEY_REVOKE"]
    assert not any(key["key"].split(".")[2] in trail.text for key in (made, rotated))


@one_database
def test_scopes_narrow_a_key_and_it_never_exceeds_its_owner(idm, people):
    jdoe = people.caller("jdoe", "SALES_STAFF", branch_id="north")
    keys = [
        idm.api_keys.create(jdoe, str(scopes), scopes=scopes).unwrap().key
        for scopes in (None, [], ["ORDER_READ"])
    ]

    def allowed(permission, resource=None):
        return [idm.authenticate(key).unwrap().can(permission, resource) for key in keys]

    assert allowed("ORDER_READ") == [True, False, True]
    assert allowed("ORDER_WRITE") == [True, False, False]
    assert allowed("INVOICE_READ") == [False] * 3
    assert allowed("ORDER_READ", ResourceId("order", "1", branch="south")) == [False] * 3
    idm.grants.set_roles(idm.system, jdoe.current_actor(), []).unwrap()
    assert allowed("ORDER_READ") == [False] * 3


@one_database
def test_a_scope_must_be_held_somewhere_now(idm, people, clock):
    user = people.add("jdoe")
    idm.grants.add(
        idm.system, user.id, permission="RECIPE_READ", resource_type="recipe", resource_id="7"
    ).unwrap()
    idm.grants.add(
        idm.system, user.id, permission="STOCK_READ", expires_at=clock() + timedelta(hours=1)
    ).unwrap()
    clock.advance(hours=2)
    jdoe = people.login("jdoe")
    assert as_key(idm, jdoe, scopes=["RECIPE_READ"]).can("RECIPE_READ", ResourceId("recipe", "7"))
    for scope in ("STOCK_READ", "USER_MANAGE"):
        refused(idm.api_keys.create(jdoe, "more", scopes=["RECIPE_READ", scope]), AccessDenied, "escalation")
    assert idm.audit.list(idm.system, event="ACCESS_DENIED").unwrap().total_elements == 2


@one_database
def test_a_superadmins_key_stays_within_its_scopes(idm, people):
    key = as_key(idm, people.login("admin"), scopes=["USER_READ"])
    assert idm.users.list(key).unwrap().total_elements == 1
    assert not key.can("USER_MANAGE")
    refused(idm.cleanup.run(key), AccessDenied)
    refused(idm.keys.rotate(key), AccessDenied)


@one_database
def test_a_key_cannot_touch_its_owners_credentials_but_can_revoke_itself(idm, people):
    boss = people.caller("boss", "ADMIN")
    me, other = boss.current_actor(), idm.api_keys.create(boss, "other").unwrap()
    issued = idm.api_keys.create(boss, "leaked").unwrap()
    key, session = idm.authenticate(issued.key).unwrap(), idm.sessions.list(boss).unwrap().content[0]
    for result in (
        idm.api_keys.create(key, "child"),
        idm.api_keys.rotate(key, issued.id),
        idm.api_keys.rotate(key, other.id),
        idm.api_keys.list(key),
        idm.api_keys.list(key, user_id=me),
        idm.api_keys.revoke(key, other.id),
        idm.api_keys.revoke(key, other.id, user_id=me),
        idm.sessions.list(key),
        idm.sessions.rename(key, session.id, "x"),
        idm.sessions.end(key, session.id),
        idm.sessions.end_others(key),
        idm.sessions.end_all(key, me),
        idm.totp.enrol(key, PASSWORD),
        idm.totp.confirm(key, "123456"),
        idm.totp.disable(key, PASSWORD, "123456"),
        idm.totp.reset(key, me),
        idm.me.change_password(key, PASSWORD, "Another-Pass-456!"),
        idm.me.update(key, email="thief@example.com", current_password=PASSWORD),
    ):
        refused(result, AccessDenied, "api_key_not_allowed")
    idm.api_keys.revoke(key, issued.id).unwrap()
    refused(idm.authenticate(issued.key), Unauthenticated)
    idm.authenticate(other.key).unwrap()


@one_database
def test_a_key_ends_at_its_expiry_and_rotating_does_not_revive_it(idm, people, clock):
    jdoe = people.caller("jdoe")
    issued = idm.api_keys.create(jdoe, "short", expires_at=clock() + timedelta(minutes=10)).unwrap()
    idm.authenticate(issued.key).unwrap()
    clock.advance(minutes=10)
    refused(idm.authenticate(issued.key), Unauthenticated)
    refused(idm.api_keys.rotate(jdoe, issued.id), Conflict, "api_key_expired")
    assert issued.key not in repr(issued)


def test_a_name_is_unique_for_each_owner_even_in_a_race(idm, people):
    ann, bob = people.caller("ann"), people.caller("bob")
    results = at_once(
        *(lambda name=name: idm.api_keys.create(ann, name) for name in ("Till", " till", "TILL"))
    )
    assert sum(isinstance(result, Success) for result in results) == 1
    refused(idm.api_keys.create(ann, "till"), Conflict, "name_taken")
    idm.api_keys.create(bob, "Till").unwrap()


@one_database
def test_bad_input_names_its_field_and_makes_no_key(idm, people):
    jdoe = people.caller("jdoe", "SALES_STAFF")
    for field, values in (
        ("name", {"name": " "}),
        ("name", {"name": "x" * 256}),
        ("name", {"name": "a\x00"}),
        ("scopes", {"scopes": "ORDER_READ"}),
        ("scopes", {"scopes": ["ORDER_REED"]}),
        ("expiresAt", {"expires_at": datetime(2020, 1, 1, tzinfo=UTC)}),
        ("expiresAt", {"expires_at": datetime.fromisoformat("2999-01-01T00:00")}),
    ):
        assert list(refused(idm.api_keys.create(jdoe, **{"name": "k"} | values), InvalidInput).errors) == [
            field
        ]
    refused(idm.api_keys.create(idm.system, "k"), InvalidInput, "no_account")
    assert idm.api_keys.list(jdoe).unwrap().content == []


@one_database
def test_a_user_has_a_hundred_keys_at_most(idm, people):
    jdoe = people.caller("jdoe")
    for number in range(100):
        idm.api_keys.create(jdoe, f"key {number}").unwrap()
    refused(idm.api_keys.create(jdoe, "one more"), RuleViolation, "api_key_limit")
    assert [
        key.name for key in idm.api_keys.list(jdoe, q="KEY 9", sort="name,desc", size=2).unwrap().content
    ] == [
        "key 99",
        "key 98",
    ]


@one_database
def test_another_users_key_is_absent_except_to_their_administrator(idm, people, connect):
    idm.tenants.create(idm.system, "other").unwrap()
    ann, bob = people.caller("ann"), people.caller("bob")
    stranger = people.caller("stranger", "ADMIN", tenant_id="other")
    issued, owner = idm.api_keys.create(ann, "till").unwrap(), ann.current_actor()
    for use_case in (idm.api_keys.get, idm.api_keys.rotate, idm.api_keys.revoke):
        refused(use_case(bob, issued.id), NotFound)
        refused(use_case(ann, "junk\x00"), NotFound)
    refused(idm.api_keys.list(bob, user_id=owner), AccessDenied)
    refused(idm.api_keys.revoke(stranger, issued.id, user_id=owner), NotFound)
    refused(idm.api_keys.revoke(stranger, issued.id, user_id=stranger.current_actor()), NotFound)

    people.add("boss", "ADMIN")
    boss = connect(people.tokens("boss").access_token)
    assert [key["name"] for key in boss.get(f"/api/v1/users/{owner}/api-keys").json()["content"]] == ["till"]
    assert boss.delete(f"/api/v1/users/{owner}/api-keys/{issued.id}").status_code == 204
    refused(idm.authenticate(issued.key), Unauthenticated)


def test_the_last_use_is_written_down(idm, open_idm, people):
    jdoe = people.caller("jdoe")
    issued = idm.api_keys.create(jdoe, "till").unwrap()
    assert issued.last_used_at is None
    with open_idm() as worker:
        worker.authenticate(issued.key).unwrap()
    eventually(lambda: idm.api_keys.get(jdoe, issued.id).unwrap().last_used_at)
