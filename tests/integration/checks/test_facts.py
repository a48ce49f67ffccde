"""Cached credentials share facts. Each sees its own user, tenant and roles, and each change to them."""

import pytest

from idm_domain import AccessDenied, ResourceId, Unauthenticated
from tests.support.use_cases import PASSWORD, entries, refused


@pytest.fixture
def backend():
    return "sqlite"


def credential(idm, people, name, kind):
    if kind == "cookie":
        return idm.auth.login_with_cookie(name, PASSWORD).unwrap()
    if kind == "key":
        return idm.api_keys.create(people.login(name), "script").unwrap().key
    return people.tokens(name).access_token


@pytest.mark.parametrize("kind", ["token", "cookie", "key"])
def test_two_cached_callers_keep_their_own_facts_and_lose_them_alone(idm, people, kind):
    idm.tenants.create(idm.system, "club").unwrap()
    ann = people.add("ann", "SALES_STAFF")
    people.add("bob", "SALES_STAFF", "QUALITY_INSPECTOR", tenant_id="club")
    anns, bobs = (credential(idm, people, name, kind) for name in ("ann", "bob"))

    def can(secret, permission, tenant=None):
        return idm.authenticate(secret).unwrap().can(permission, ResourceId("thing", 1, tenant=tenant))

    assert [can(secret, "ORDER_READ", "club") for secret in (anns, bobs)] == [False, True]
    idm.roles.update(idm.system, "QUALITY_INSPECTOR", permissions=["HACCP_READ"]).unwrap()
    assert can(bobs, "ORDER_READ") and can(bobs, "HACCP_READ") and not can(anns, "HACCP_READ")
    idm.users.lock(idm.system, ann.id).unwrap()
    refused(idm.authenticate(anns), Unauthenticated)
    refused(idm.authenticate(bobs[:-8] + "A" * 8), Unauthenticated)
    assert can(bobs, "ORDER_READ")


def test_a_cached_key_keeps_to_its_scopes_and_ends_when_it_is_revoked(idm, people):
    jdoe = people.caller("jdoe", "SALES_STAFF")
    key = idm.api_keys.create(jdoe, "script", scopes=["ORDER_READ"]).unwrap()
    with pytest.raises(AccessDenied):
        idm.authenticate(key.key).unwrap().assert_can("ORDER_WRITE")
    assert [entry.details["reason"] for entry in entries(idm, "ACCESS_DENIED")] == ["OUTSIDE_KEY_SCOPES"]
    idm.api_keys.revoke(jdoe, key.id).unwrap()
    refused(idm.authenticate(key.key), Unauthenticated)


@pytest.mark.parametrize("kind", ["token", "cookie"])
def test_a_cached_session_ends_at_logout(idm, people, kind):
    people.add("jdoe")
    secret = credential(idm, people, "jdoe", kind)
    idm.auth.logout(idm.authenticate(secret).unwrap()).unwrap()
    refused(idm.authenticate(secret), Unauthenticated)
