"""Asking for a decision, and for its reason."""

from datetime import timedelta

import pytest

from idm_domain import AccessDenied, InvalidInput, ResourceId
from tests.support.http import problem
from tests.support.use_cases import refused


@pytest.fixture
def backend():
    return "sqlite"


def test_a_check_goes_by_the_resources_branch_and_tenant(idm, people):
    jdoe = people.caller("jdoe", "SALES_STAFF", branch_id="north")
    places = [("north", "default"), ("north", jdoe.current_tenant()), ("south", None), ("north", "club")]
    for place, allowed in zip(places, [True, True, False, False], strict=True):
        order = ResourceId("order", 1, *place)
        assert idm.authz.check(jdoe, "order:read", order).unwrap() is allowed
        assert idm.authz.explain(jdoe, jdoe.current_actor(), "order:read", order).unwrap().allowed is allowed


def test_a_batch_has_up_to_a_hundred_checks(idm, people):
    jdoe, check = people.caller("jdoe"), ("ORDER_READ", None)
    assert idm.authz.check_all(jdoe, [check] * 100).unwrap() == [False] * 100
    assert list(refused(idm.authz.check_all(jdoe, [check] * 101), InvalidInput).errors) == ["checks"]


def test_a_keys_scopes_explain_its_own_refusals_and_nobody_elses(idm, people):
    boss, jdoe = people.caller("boss", "ADMIN"), people.caller("jdoe", "SALES_STAFF")
    key = idm.authenticate(idm.api_keys.create(boss, "script", scopes=["USER_READ"]).unwrap().key).unwrap()
    reasons = [idm.authz.explain(key, c.current_actor(), "ORDER_READ").unwrap().reason for c in (boss, jdoe)]
    assert reasons == ["OUTSIDE_KEY_SCOPES", "GRANTED"]
    refused(idm.authz.explain(jdoe, boss.current_actor(), "ORDER_READ"), AccessDenied)


def test_each_parameter_of_a_check_narrows_it_and_none_may_be_blank(idm, people, connect):
    user = people.add("jdoe", "SALES_STAFF", branch_id="north")
    scope = {"resource_type": "invoice", "resource_id": "7"}
    idm.grants.add(idm.system, user.id, permission="INVOICE_READ", **scope).unwrap()
    jdoe = connect(people.tokens("jdoe").access_token)

    def ask(permission="ORDER_READ", **params):
        return jdoe.get("/api/v1/authz/gate", params={"permission": permission} | params)

    for yes in (
        ask(branchId="north"),
        ask(tenantId="DEFAULT"),
        ask("INVOICE_READ", resourceType="invoice", resourceId="7"),
    ):
        assert yes.status_code == 204
    for no in (ask(branchId="south"), ask(tenantId="club"), ask("INVOICE_READ", resourceType="invoice")):
        problem(no, 403)
    for name in ("resourceType", "resourceId", "branchId", "tenantId"):
        assert list(problem(ask(**{name: " "}), 400)["errors"]) == [name]
    assert list(problem(ask(resourceId="7"), 400)["errors"]) == ["resourceType"]


def test_a_grant_that_expires_works_until_then_in_every_kind_of_check(idm, people, clock):
    user, end = people.add("jdoe"), clock() + timedelta(hours=1)
    idm.grants.add(idm.system, user.id, permission="USER_MANAGE", expires_at=end).unwrap()
    jdoe = people.login("jdoe")
    assert jdoe.can("user:manage")
    jdoe.assert_can("user:manage")
    assert idm.authz.explain(jdoe, user.id, "USER_MANAGE").unwrap().reason == "GRANTED"
    assert idm.users.create(jdoe, username="ann").unwrap().username == "ann"


def test_a_superadmin_gets_the_reasons_of_another_tenants_user(idm, people):
    idm.tenants.create(idm.system, "club").unwrap()
    ann = people.add("ann", tenant_id="club")
    grant = idm.grants.add(idm.system, ann.id, role="SALES_STAFF", branch_id="north").unwrap()
    why = idm.authz.explain(
        idm.system, ann.id, "ORDER_READ", ResourceId("order", 1, "north", "club")
    ).unwrap()
    assert (why.allowed, why.reason, why.grants) == (True, "GRANTED", [grant])


def test_only_the_grant_that_fits_the_resource_explains_a_yes(idm, people):
    ann = people.add("ann")
    grants = [
        idm.grants.add(idm.system, ann.id, role="SALES_STAFF", branch_id=branch).unwrap()
        for branch in ("north", "south")
    ]
    why = idm.authz.explain(idm.system, ann.id, "ORDER_READ", ResourceId("order", 1, "north")).unwrap()
    assert why.grants == grants[:1]
