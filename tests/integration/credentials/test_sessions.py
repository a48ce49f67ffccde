import pytest
from returns.result import Success

from idm_domain.kernel.errors import AccessDenied, InvalidInput, NotFound, Unauthenticated
from idm_domain.kernel.events import Origin
from tests.support.http import problem
from tests.support.use_cases import PASSWORD, refused

one_database = pytest.mark.parametrize("backend", ["sqlite"])


def works(idm, *credentials):
    return [isinstance(idm.authenticate(credential), Success) for credential in credentials]


def test_one_lists_names_and_ends_ones_sessions(idm, sign_up, clock):
    jdoe = sign_up("jdoe")
    clock.advance(seconds=1)
    cookie = idm.auth.login_with_cookie("jdoe", PASSWORD, origin=Origin("192.0.2.7", "Firefox")).unwrap()
    reply = jdoe.get("/api/v1/me/sessions")
    tablet, this = reply.json()["content"]
    assert [tablet[name] for name in ("kind", "current", "ipAddress", "userAgent")] == [
        "COOKIE",
        False,
        "192.0.2.7",
        "Firefox",
    ]
    assert (this["kind"], this["current"]) == ("TOKEN", True)
    assert cookie.split(".")[2] not in reply.text

    path = f"/api/v1/me/sessions/{tablet['id']}"
    assert jdoe.patch(path, json={"name": " Tablet <1> "}).json()["name"] == "Tablet <1>"
    assert jdoe.get("/api/v1/me/sessions", params={"q": "tablet"}).json()["content"] == [
        jdoe.get(path).json()
    ]
    problem(jdoe.patch(path, json={"name": "x" * 256}), 400)
    assert works(idm, cookie) == [True]
    assert jdoe.delete(path).status_code == 204
    assert works(idm, cookie) == [False]
    problem(jdoe.patch(path, json={"name": None}), 404)
    trail = idm.audit.list(idm.system, entity_id=tablet["id"], sort="sequence").unwrap().content
    assert [entry.event for entry in trail] == ["SESSION_CREATE", "SESSION_UPDATE", "SESSION_REVOKE"]


@one_database
def test_ending_the_others_keeps_the_session_in_use(idm, people, sign_up):
    jdoe = sign_up("jdoe")
    tokens, cookie = people.tokens("jdoe"), idm.auth.login_with_cookie("jdoe", PASSWORD).unwrap()
    assert jdoe.delete("/api/v1/me/sessions").status_code == 204
    assert works(idm, jdoe.tokens["accessToken"], tokens.access_token, cookie) == [True, False, False]
    refused(idm.auth.refresh(tokens.refresh_token), Unauthenticated)


@one_database
def test_an_idle_session_is_not_listed(idm, people, clock):
    jdoe = people.caller("jdoe")
    idm.auth.login_with_cookie("jdoe", PASSWORD).unwrap()
    clock.advance(minutes=31)
    assert [session.kind for session in idm.sessions.list(jdoe).unwrap().content] == ["TOKEN"]
    refused(idm.sessions.list(jdoe, sort="secretDigest"), InvalidInput)


@one_database
def test_an_administrator_lists_and_ends_a_users_sessions(idm, people, admin):
    path = f"/api/v1/users/{people.add('jdoe').id}/sessions"
    cookies = [idm.auth.login_with_cookie("jdoe", PASSWORD).unwrap() for _ in range(3)]
    assert admin.get(path).json()["totalElements"] == 3
    assert admin.delete(f"{path}/{cookies[0].split('.')[1]}").status_code == 204
    assert works(idm, *cookies) == [False, True, True]
    assert admin.delete(path).status_code == 204
    assert works(idm, *cookies) == [False] * 3
    trail = idm.audit.list(idm.system, event="SESSION_REVOKE").unwrap().content
    assert [(entry.actor_identifier, entry.details["reason"]) for entry in trail] == [
        ("admin", "ENDED_BY_ADMINISTRATOR")
    ] * 3


@one_database
def test_credentials_are_out_of_reach_for_whoever_may_not_manage_the_user(idm, people):
    idm.tenants.create(idm.system, "other").unwrap()
    target = people.caller("target", "SALES_STAFF", branch_id="north")
    user, session = target.current_actor(), idm.sessions.list(target).unwrap().content[0].id
    key = idm.api_keys.create(target, "till").unwrap().id
    for caller, kind, code in (
        (people.caller("reader", "SALES_STAFF", permissions=["USER_READ"]), AccessDenied, "access_denied"),
        (people.caller("weaker", permissions=["USER_MANAGE"]), AccessDenied, "holds_more"),
        (people.caller("south", "ADMIN", branch_id="south"), AccessDenied, "other_branch"),
        (people.caller("stranger", "ADMIN", tenant_id="other"), NotFound, "not_found"),
    ):
        for result in (
            idm.sessions.list(caller, user_id=user),
            idm.sessions.end(caller, session, user_id=user),
            idm.sessions.end_all(caller, user),
            idm.api_keys.list(caller, user_id=user),
            idm.api_keys.revoke(caller, key, user_id=user),
            idm.totp.status(caller, user_id=user),
            idm.totp.reset(caller, user),
        ):
            refused(result, kind, code)
        refused(idm.sessions.get(caller, session), NotFound)
        refused(idm.sessions.rename(caller, session, "mine"), NotFound)
        refused(idm.sessions.end(caller, session), NotFound)
    assert idm.sessions.get(target, session).unwrap().name is None
