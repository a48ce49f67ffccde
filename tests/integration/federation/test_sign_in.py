"""Provider sign-in over HTTP: whose account it opens, and what it refuses."""

import re
import time
from functools import partial

import httpx
import pyotp
import pytest

from idm_domain.kernel.errors import AccessDenied, NotFound
from tests.integration.federation.signing_in import (
    at_provider,
    callback_for,
    query_of,
    settings,
    sign_in,
    who,
)
from tests.support.http import log_in, problem
from tests.support.use_cases import PASSWORD, at_once, entries, refused

both_databases = pytest.mark.parametrize("backend", ["sqlite", "postgres"])
ANN = {"sub": "ann-1", "email": "ann@example.com", "email_verified": True}


@pytest.fixture
def backend():
    return "sqlite"


@pytest.fixture
def options():
    return {}


@pytest.fixture
def idm(configure, options, realm):
    realm.visitor = dict(ANN)
    return configure(**options)


def given(**options):
    return pytest.mark.parametrize("options", [options], ids=["configured"])


@pytest.fixture
def ann(people):
    return people.add("ann", email="Ann@Example.com", email_verified=True)


def linked(client):
    return [(each["provider"], each["subject"]) for each in client.get("/api/v1/me/identities").json()]


def start_link(client, provider="corp", **body):
    body = {"provider": provider, "currentPassword": PASSWORD} | body
    return client.post("/api/v1/me/identities", json=body, headers=csrf(client))


def link(client, provider="corp", **body):
    return client.get(at_provider(start_link(client, provider, **body).json()["authorizationUrl"]))


def csrf(client):
    return {"X-XSRF-TOKEN": client.cookies.get("XSRF-TOKEN") or ""}


def unlink(client, provider="corp"):
    return client.delete(f"/api/v1/me/identities/{provider}", headers=csrf(client))


@both_databases
def test_an_address_verified_on_both_sides_links_and_the_subject_rules_from_then_on(ann, connect, realm, idm):
    browser = connect()
    assert sign_in(browser).status_code == 303
    assert who(browser)["id"] == ann.id
    assert entries(idm, "USER_LOGIN_SUCCESS")[0].details["method"] == "provider:corp"
    assert entries(idm, "IDENTITY_LINK")[0].details == {"provider": "corp", "reason": "VERIFIED_EMAIL"}

    realm.visitor = ANN | {"email": "ann.new@example.com"}
    sign_in(browser := connect())
    assert who(browser)["id"] == ann.id
    assert browser.get("/api/v1/me/identities").json()[0]["email"] == "ann.new@example.com"

    realm.visitor = ANN | {"sub": "her-successor", "preferred_username": "ann"}
    problem(sign_in(browser := connect()), 401, "no_linked_account")
    assert who(browser) is None


@given(CREATE_USERS="true")
def test_an_unverified_registration_never_catches_the_addresss_owner(people, client, idm):
    people.add("squatter", email="ann@example.com")
    problem(sign_in(client), 401, "no_linked_account")
    assert who(client) is None
    assert idm.providers.identities(people.login("squatter")).unwrap() == []
    assert entries(idm, "USER_LOGIN_FAILURE")[0].details["reason"] == "NO_LINKED_ACCOUNT"


def test_only_a_plain_yes_about_the_very_same_mailbox_links(people, client, realm):
    people.add("strasse", email="strasse@example.com", email_verified=True)
    people.add("boss@example.com", email="other@example.com", email_verified=True)
    for claims in (
        *({"email": "strasse@example.com", "email_verified": flag} for flag in (False, "false", 1, None)),
        {"email": "straße@example.com"},
        {"email": "ſtrasse@example.com"},
        {"email": "boss@example.com"},
    ):
        realm.visitor = ANN | claims
        problem(sign_in(client), 401, "no_linked_account")


def test_nobody_is_created_unless_configured(client, idm):
    problem(sign_in(client), 401, "no_linked_account")
    assert idm.users.list(idm.system).unwrap().total_elements == 1


@both_databases
@given(CREATE_USERS="true")
def test_first_sign_ins_at_once_create_one_account_without_password_or_grants(connect, realm, idm):
    realm.visitor = ANN | {
        "name": "Ann <b>",
        "given_name": "A\x00",
        "family_name": "x" * 999,
        "roles": ["ADMIN"],
    }
    browsers = [connect() for _ in range(3)]
    at_once(*(partial(browser.get, callback_for(browser)) for browser in browsers))
    users = [who(browser) for browser in browsers]
    assert len({user["id"] for user in users}) == len(entries(idm, "USER_REGISTER")) == 1
    shown = [users[0][name] for name in ("email", "emailVerified", "displayName", "firstName", "roles")]
    assert shown == ["ann@example.com", True, "Ann <b>", None, []]
    problem(unlink(browsers[0]), 422, "last_sign_in_method")


@given(CREATE_USERS="true")
def test_an_address_that_the_provider_does_not_vouch_for_is_not_taken_over(client, realm):
    realm.visitor = ANN | {"email_verified": False}
    sign_in(client)
    assert who(client)["email"] is None
    assert who(client)["username"].startswith("corp-")


@given(CREATE_USERS="true")
def test_the_tenants_pattern_holds_at_creation_and_at_every_sign_in(client, realm, idm):
    idm.tenants.update(idm.system, "default", allowed_email_pattern=r".*@example\.com").unwrap()
    for claims in ({"email": "ann@example.com.evil.test"}, {"email_verified": False}, {"email": None}):
        realm.visitor = ANN | claims
        problem(sign_in(client), 422, "email_not_allowed")
    realm.visitor = ANN
    assert sign_in(client).status_code == 303
    realm.visitor = ANN | {"email": "ann@elsewhere.test"}
    problem(sign_in(client), 422, "email_not_allowed")


@given(TENANT="acme", CREATE_USERS="true")
def test_a_tenants_own_provider_reaches_no_other_tenant(ann, people, client, realm, idm):
    acme = idm.tenants.create(idm.system, key="acme", name="Acme").unwrap()
    problem(sign_in(client), 401, "no_linked_account")
    people.add("root", email="root@example.com", email_verified=True, superadmin=True, tenant_id=acme.id)
    realm.visitor = ANN | {"email": "root@example.com"}
    problem(sign_in(client), 401, "no_linked_account")
    realm.visitor = ANN | {"email": "bob@example.com"}
    sign_in(client)
    assert (who(client)["tenantId"], who(client)["emailVerified"]) == (acme.id, False)


def test_a_blocked_user_is_neither_let_in_nor_linked(ann, client, idm):
    idm.users.lock(idm.system, ann.id).unwrap()
    problem(sign_in(client), 401)
    assert entries(idm, "USER_LOGIN_FAILURE")[0].details["reason"] == "USER_LOCKED"
    assert entries(idm, "IDENTITY_LINK") == []


def test_the_second_factor_comes_before_both_the_session_and_the_link(ann, people, client, idm, clock):
    caller = people.login("ann")
    totp = pyotp.TOTP(idm.totp.enrol(caller, PASSWORD).unwrap().secret)
    idm.totp.confirm(caller, totp.at(clock())).unwrap()
    clock.advance(seconds=60)
    form = dict(re.findall(r'name="(\w+)" value="([^"]*)"', sign_in(client, next="/orders").text))

    def submit(**fields):
        return client.post("/portal/provider-code", data=form | fields)

    assert [submit(code=code).status_code for code in ("", "000000x")] == [401, 401]
    assert submit(code=totp.at(clock()), _csrf="other").status_code == 403
    assert (who(client), entries(idm, "IDENTITY_LINK")) == (None, [])
    assert submit(code=totp.at(clock())).headers["location"] == "/orders"
    assert linked(client) == [("corp", "ann-1")]
    clock.advance(seconds=60)
    assert "expired" in submit(code=totp.at(clock())).text


def test_a_callback_works_once_and_only_in_the_browser_that_started(ann, connect, clock):
    browser, victim = connect(), connect()
    callback = callback_for(browser)
    problem(victim.get(callback), 401, "login_expired")
    own_state = query_of(callback_for(victim))["state"]
    problem(victim.get(callback), 401, "login_expired")
    injected = victim.get(httpx.URL(callback).copy_set_param("state", own_state))
    assert "invalid_grant" in problem(injected, 401)["detail"]  # the verifier is another visit's
    assert who(victim) is None

    callback = callback_for(browser)
    visit = browser.cookies["idm_visit"]
    assert browser.get(callback).status_code == 303
    problem(browser.get(callback), 401, "login_expired")
    problem(connect().get(callback, headers={"Cookie": f"idm_visit={visit}"}), 401)

    late = callback_for(victim)
    clock.advance(minutes=11)
    problem(victim.get(late), 401, "login_expired")


def test_an_id_token_has_to_be_for_this_client_and_this_sign_in(ann, client, realm):
    now = int(time.time())
    for claims in (
        {"nonce": "other"},
        {"nonce": None},
        {"aud": "shop"},
        {"azp": "shop"},
        {"aud": ["erp", "shop"], "azp": None},
        {"iss": "https://other.example"},
        {"exp": now - 1},
        {"iat": now + 3600},
        {"sub": 7},
        {"sub": "a\x00"},
    ):
        realm.visitor = ANN | claims
        problem(client.get(httpx.URL(callback_for(client)).copy_remove_param("iss")), 401, "unauthenticated")
    realm.visitor = ANN | {"iat": now + 2}
    problem(client.get(httpx.URL(callback_for(client)).copy_set_param("iss", "https://other.example")), 401)
    assert sign_in(client).status_code == 303


def test_an_address_missing_from_the_id_token_is_read_from_the_user_info(ann, client, realm):
    realm.visitor = {"sub": "ann-1", "email_verified": True}
    realm.userinfo = {"email": "ann@example.com"}
    problem(sign_in(client), 401, "no_linked_account")
    realm.userinfo = ANN | {"sub": "somebody-else"}
    problem(sign_in(client), 401, "unauthenticated")
    realm.userinfo = ANN
    sign_in(client)
    assert who(client)["id"] == ann.id


def test_a_provider_that_is_away_or_wrongly_set_up_is_a_503_that_leaks_nothing(ann, client, realm, caplog):
    realm.down = True
    problem(client.get("/api/v1/auth/oauth/corp/start"), 503)
    realm.down, realm.discovery["issuer"] = False, "https://other.example"
    assert "another issuer" in problem(client.get("/api/v1/auth/oauth/corp/start"), 503)["detail"]
    realm.discovery["issuer"] = realm.issuer
    secret, realm.client_secret = realm.client_secret, "rotated"
    assert "unauthorized_client" in problem(sign_in(client), 503)["detail"]
    assert "unauthorized_client" in caplog.text
    assert secret not in caplog.text
    problem(client.get("/api/v1/auth/oauth/nobody/start"), 404)


def test_what_was_discovered_outlasts_a_failed_or_repeated_discovery(ann, client, realm, monkeypatch):
    sign_in(client)
    monkeypatch.setattr("idm_adapters.federation.oauth.oidc.DISCOVER_AFTER", -1)
    assert sign_in(client).status_code == 303
    realm.discovery = {}
    assert sign_in(client).status_code == 303
    assert (realm.count("/openid-configuration"), realm.count("/certs")) == (5, 1)


def test_failures_are_throttled_by_address(configure, connect):
    browser = connect(app=configure({"IDM_THROTTLE_PER_ADDRESS": 3}).asgi())
    assert [sign_in(browser).status_code for _ in range(4)] == [401, 401, 401, 429]


def test_the_browser_is_sent_on_only_to_where_the_sign_in_began_and_never_to_another_site(ann, client):
    for wanted, target in (("/orders?page=2", "/orders?page=2"), ("//evil.test/", "/portal/me")):
        assert f'url={target}"' in client.get(sign_in(client, next=wanted).headers["location"]).text
    assert 'url=/portal/me"' in client.get("/portal/continue?next=/orders").text


@both_databases
def test_a_user_links_lists_and_unlinks_an_account_with_any_address(sign_up, connect, idm):
    bob, eve = sign_up("bob"), sign_up("eve")
    problem(start_link(bob, currentPassword="Wrong-Pass-1!"), 422, "wrong_password")
    assert link(bob).status_code == 303
    assert linked(bob) == [("corp", "ann-1")]
    problem(start_link(bob), 409, "already_linked")
    problem(link(eve), 409, "identity_taken")
    sign_in(browser := connect())
    assert who(browser)["id"] == bob.user["id"]

    problem(unlink(eve), 404)
    assert unlink(bob).status_code == 204
    assert entries(idm, "IDENTITY_UNLINK")[0].actor_id == bob.user["id"]
    problem(sign_in(connect()), 401, "no_linked_account")


def test_a_link_dies_with_the_session_that_began_it_and_a_key_begins_none(sign_up, connect):
    bob = sign_up("bob")
    key = connect(bob.post("/api/v1/me/api-keys", json={"name": "sync"}).json()["key"])
    problem(start_link(key), 403, "api_key_not_allowed")
    problem(unlink(key), 403, "api_key_not_allowed")
    callback = at_provider(start_link(bob).json()["authorizationUrl"])
    bob.post("/api/v1/auth/logout")
    problem(bob.get(callback), 401, "login_expired")
    assert linked(log_in(connect(), "bob")) == []


@both_databases
def test_two_unlinks_at_once_leave_one_way_in(configure, connect, realm, clock):
    two = configure({"IDM_PROVIDERS": "corp,home", **settings("home", realm)}, CREATE_USERS="true")
    sign_in(browser := connect(app=two.asgi()))
    clock.advance(minutes=11)
    problem(start_link(browser, "home"), 403, "recent_login_required")
    sign_in(browser)
    mixed_up = callback_for(browser).replace("/corp/", "/home/")
    problem(browser.get(mixed_up), 401, "login_expired")
    assert link(browser, "home", currentPassword=None).status_code == 303

    without_home = connect()
    without_home.cookies = browser.cookies
    problem(unlink(without_home), 422, "last_sign_in_method")
    replies = at_once(partial(unlink, browser, "corp"), partial(unlink, browser, "home"))
    assert sorted(reply.status_code for reply in replies) == [204, 422]


def test_tokens_are_stored_only_where_configured_and_then_encrypted(
    ann, people, client, connect, configure, idm, tmp_path
):
    storing = configure(STORE_TOKENS="true")
    sign_in(client)
    refused(storing.providers.tokens(people.login("ann"), "corp"), NotFound)

    sign_in(connect(app=storing.asgi()))
    tokens = storing.providers.tokens(people.login("ann"), "corp").unwrap()
    assert tokens["refresh_token"].startswith("refresh-")
    assert tokens["expires_at"] > time.time()
    stored = b"".join(file.read_bytes() for file in tmp_path.glob("idm.db*"))
    assert b"ann-1" in stored
    assert all(tokens[name].encode() not in stored for name in ("access_token", "refresh_token"))
    key = idm.api_keys.create(people.login("ann"), name="sync").unwrap().key
    refused(storing.providers.tokens(idm.authenticate(key).unwrap(), "corp"), AccessDenied)
