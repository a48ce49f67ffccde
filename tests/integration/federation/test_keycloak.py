"""What is particular to the Keycloak adapter, against the stand-in realm."""

import asyncio
import json
import os
import time
from pathlib import Path

import pytest

from idm_bootstrap import KeycloakIdm
from idm_domain import ResourceId
from idm_domain.kernel.errors import Misconfigured, Unauthenticated, Unavailable


@pytest.fixture
def connect(realm):
    opened = []

    def connect(**options):
        opened.append(KeycloakIdm.open(realm.issuer, **{"client_id": "erp", "policy": "erp", **options}))
        return opened[-1]

    yield connect
    for adapter in opened:
        adapter.close()


def test_realm_roles_and_own_client_roles_count_and_other_clients_roles_do_not(realm, connect):
    token = realm.token(
        roles=["SALES_STAFF"],
        resource_access={"erp": {"roles": ["QUALITY_INSPECTOR"]}, "shop": {"roles": ["PRODUCTION_MANAGER"]}},
    )
    auth = connect().authenticate(token).unwrap()
    assert [auth.can(key) for key in ("ORDER_READ", "TEMPERATURE_LOG_READ", "RECIPE_READ")] == [
        True,
        True,
        False,
    ]


def test_a_role_is_the_built_in_admin_only_where_it_is_mapped(realm, connect):
    token = realm.token(roles=["ADMIN", "admin"])
    assert not connect().authenticate(token).unwrap().can("USER_MANAGE")
    assert connect(roles={"admin": "ADMIN"}).authenticate(token).unwrap().can("USER_MANAGE")


def test_a_mapped_name_stands_for_a_role_of_the_policy(realm, connect):
    auth = (
        connect(roles={"shop-clerk": "SALES_STAFF"}).authenticate(realm.token(roles=["shop-clerk"])).unwrap()
    )
    assert auth.can("ORDER_WRITE")
    assert not auth.can("INVOICE_READ")


def test_a_perm_role_gives_its_one_permission(realm, connect):
    auth = connect().authenticate(realm.token(roles=["PERM_RECIPE_READ", "RECIPE_WRITE"])).unwrap()
    assert auth.can("RECIPE_READ")
    assert not auth.can("RECIPE_WRITE")


def test_the_client_may_be_the_audience_or_the_authorized_party(realm, connect):
    keycloak = connect()
    for claims in ({"aud": None}, {"aud": "erp", "azp": "web"}, {"aud": ["account", "erp"], "azp": "web"}):
        assert keycloak.authenticate(realm.token(sub="jdoe", **claims)).unwrap().current_actor() == "jdoe"


def test_tokens_that_are_not_access_tokens_for_this_client_are_refused(realm, connect):
    keycloak = connect(branch_claim="branchId", tenant_claim="tenantId")
    assert keycloak.authenticate(realm.token(tenantId="acme")).unwrap().current_tenant() == "acme"
    for claims in (
        {"iss": realm.issuer + "-other"},
        {"iss": [realm.issuer]},
        {"azp": "shop"},
        {"azp": "shop", "aud": "erp-2"},
        {"azp": "shop", "aud": {"erp": 1}},
        *({"typ": kind} for kind in ("ID", "Refresh", "Offline", "Logout", "DPoP", None)),
        {"cnf": {"x5t#S256": "bound to a certificate"}},
        {"sub": None},
        {"sub": ""},
        {"sub": 7},
        {"exp": None},
        {"exp": str(int(time.time()) + 300)},
        {"iat": True},
        {"realm_access": ["SALES_STAFF"]},
        {"realm_access": {"roles": "SALES_STAFF"}},
        {"resource_access": {"erp": {"roles": [["SALES_STAFF"]]}}},
        {"tenantId": None},
        {"tenantId": ["acme", "globex"]},
        *({"branchId": value} for value in (["north", "south"], [], "", False, "a\x00b")),
    ):
        failure = keycloak.authenticate(realm.token(**{"tenantId": "acme", **claims})).failure()
        assert isinstance(failure, Unauthenticated), claims


@pytest.mark.parametrize(
    ("name", "claims"),
    [
        ("organization", {"organization": "acme"}),
        ("organization", {"organization": ["acme"]}),
        ("organization", {"organization": {"acme": {"id": "42"}}}),
        ("company.key", {"company": {"key": "acme"}}),
        ("https://example.com/tenant", {"https://example.com/tenant": "acme"}),
    ],
)
def test_the_tenant_is_read_from_each_shape_of_claim(realm, connect, name, claims):
    assert connect(tenant_claim=name).authenticate(realm.token(**claims)).unwrap().current_tenant() == "acme"


def test_an_ended_session_is_seen_only_with_introspection(realm, connect):
    offline, asking = connect(), connect(introspect=True, client_secret=realm.client_secret)
    token = realm.token(roles=["SALES_STAFF"])
    assert asking.authenticate(token).unwrap().can("ORDER_READ")
    realm.end_session(token)
    assert isinstance(asking.authenticate(token).failure(), Unauthenticated)
    assert isinstance(asyncio.run(asking.authenticate_async(token)).failure(), Unauthenticated)
    assert offline.authenticate(token).unwrap().can("ORDER_READ")


def test_a_lightweight_token_gets_its_claims_from_introspection(realm, connect):
    token = realm.token(lightweight=True, roles=["SALES_STAFF"], azp="web", aud="erp")
    assert isinstance(connect().authenticate(token).failure(), Unauthenticated)
    auth = connect(introspect=True, client_secret=realm.client_secret).authenticate(token).unwrap()
    assert auth.can("ORDER_READ")


def test_a_wrong_client_secret_is_the_hosts_trouble_and_not_the_callers(realm, connect):
    failure = connect(introspect=True, client_secret="not-the-secret").authenticate(realm.token()).failure()
    assert isinstance(failure, Unavailable)
    assert "secret" in failure.detail
    assert "not-the-secret" not in failure.detail


def test_authorization_services_are_asked_once_and_see_a_change_at_the_next_request(realm, connect):
    keycloak = connect(authorization_services=True)
    token = realm.token(sub="jdoe", roles=["SALES_STAFF"])
    realm.permissions["jdoe"] = {
        "all": ["recipe:read", "no such scope"],
        "resource:recipe:a#b,c:d": ["RECIPE_WRITE"],
        "Default Resource": ["RECIPE_DELETE"],
        "branch:north": [],
    }
    auth = keycloak.authenticate(token).unwrap()
    assert auth.can("RECIPE_READ")
    assert auth.can("RECIPE_WRITE", ResourceId("recipe", "a#b,c:d"))
    assert not auth.can("RECIPE_WRITE", ResourceId("recipe", "a"))
    assert not auth.can("RECIPE_DELETE")
    assert not auth.can("ORDER_READ")
    assert realm.count("/token") == 1

    del realm.permissions["jdoe"]
    assert not keycloak.authenticate(token).unwrap().can("RECIPE_READ")
    realm.end_session(token)
    assert isinstance(keycloak.authenticate(token).failure(), Unauthenticated)


def test_a_client_without_authorization_services_cannot_ask(realm, connect):
    failure = (
        connect(client_id="shop", authorization_services=True).authenticate(realm.token(azp="shop")).failure()
    )
    assert isinstance(failure, Unavailable)
    assert "shop" in failure.detail


def test_a_token_of_another_issuer_is_never_sent_to_the_realm(realm, connect):
    keycloak = connect(authorization_services=True, introspect=True, client_secret=realm.client_secret)
    assert isinstance(
        keycloak.authenticate(realm.token(iss="https://other.example")).failure(), Unauthenticated
    )
    assert [seen.method for seen in realm.requests] == ["GET"]


def test_with_roles_a_request_asks_nobody_once_the_keys_are_known(realm, connect):
    keycloak = connect()
    keycloak.authenticate(realm.token()).unwrap()
    realm.silent = True
    assert (
        asyncio.run(keycloak.authenticate_async(realm.token(roles=["SALES_STAFF"])))
        .unwrap()
        .can("ORDER_READ")
    )
    assert len(realm.requests) == 1


def test_the_realm_can_be_reached_under_an_inner_address(realm):
    public = "https://sso.example.com/realms/test"
    with KeycloakIdm.open(public, realm_url=realm.issuer, client_id="erp", policy="erp") as keycloak:
        assert keycloak.authenticate(realm.token(iss=public, sub="jdoe")).unwrap().current_actor() == "jdoe"
        assert isinstance(keycloak.authenticate(realm.token()).failure(), Unauthenticated)


@pytest.mark.parametrize(
    ("options", "named"),
    [
        ({"policy": None}, "policy"),
        ({"introspect": True}, "client_secret"),
        ({"roles": {"clerk": "SALES_STAF"}}, "SALES_STAFF"),
        ({"roles": {"clerk": "SALES_STAFF"}, "authorization_services": True}, "roles"),
        ({"client_id": ""}, "client_id"),
        ({"realm_url": "sso.example.com"}, "realm_url"),
        ({"timeout": 0}, "timeout"),
    ],
)
def test_a_bad_option_is_named_when_opening(connect, options, named):
    with pytest.raises(Misconfigured, match=named):
        connect(**options)


if data := os.environ.get("IDM_PUBLIC_DATA"):

    def recorded(name):
        return json.loads(Path(data, "keycloak", name).read_text())

    def test_the_stand_in_has_its_endpoints_where_a_recorded_realm_has_them(realm):
        real = recorded("keycloak-discovery.json")
        for name, value in realm.discovery.items():
            if isinstance(value, str):
                assert value.replace(realm.issuer, real["issuer"]) == real[name]
            else:
                assert set(value) <= set(real[name])

    @pytest.mark.parametrize(
        ("file", "client_id", "role"),
        [
            ("access-token-payload-2022-auth-prefix.json", "workspace-authz", "Manager"),
            ("access-token-payload-2022-auth-prefix.json", "frontend", "SuperManager"),
            ("access-token-payload-2024.json", "test-client", "view-profile"),
        ],
    )
    def test_recorded_claims_pass_beside_recorded_keys(realm, file, client_id, role):
        realm.other_keys = recorded("keycloak-jwks.json")["keys"]
        claims = {**recorded(file), "exp": int(time.time()) + 60}
        with KeycloakIdm.open(
            claims["iss"],
            realm_url=realm.issuer,
            client_id=client_id,
            policy="erp",
            roles={role: "SALES_STAFF"},
        ) as keycloak:
            auth = keycloak.authenticate(realm.sign(claims)).unwrap()
            assert (auth.current_actor(), auth.can("ORDER_READ")) == (claims["sub"], True)
            for key in realm.other_keys:
                forged = realm.sign(claims, kid=key["kid"])
                assert isinstance(keycloak.authenticate(forged).failure(), Unauthenticated)
