from datetime import timedelta
from functools import partial

import pytest
from returns.result import Success

from idm_domain import (
    AccessDenied,
    Conflict,
    InvalidInput,
    NotFound,
    ResourceId,
    RuleViolation,
    Unauthenticated,
)
from tests.integration.users.removals import REMOVALS
from tests.support.use_cases import People, at_once, entries, refused

MANAGER = ["USER_READ", "USER_MANAGE", "ROLE_ASSIGN", "ROLE_MANAGE", "ROLE_READ"]
one_database = pytest.mark.parametrize("backend", ["sqlite"])


@pytest.fixture
def chair(idm, people):
    """The only administrator of the tenant club."""
    idm.tenants.create(idm.system, "club").unwrap()
    return people.caller("chair", "ADMIN", tenant_id="club")


def test_the_last_administrator_stays_unless_a_superadmin_steps_in(idm, people, chair, clock):
    stand_in = people.add("stand-in", tenant_id="club")
    idm.grants.add(chair, stand_in.id, role="ADMIN", expires_at=clock() + timedelta(days=1)).unwrap()
    for remove in REMOVALS.values():
        refused(remove(idm, chair, chair.current_actor()), RuleViolation, "last_administrator")
    idm.users.lock(people.login("admin"), chair.current_actor()).unwrap()


def test_the_last_superadmin_stays_whoever_asks(idm, people):
    admin_id = people.login("admin").current_actor()
    for name in ("lock", "deactivate", "delete", "erase"):
        refused(REMOVALS[name](idm, idm.system, admin_id), RuleViolation, "last_superadmin")
    refused(idm.users.update(idm.system, admin_id, superadmin=False), RuleViolation, "last_superadmin")
    people.add("root", superadmin=True)
    idm.users.lock(idm.system, admin_id).unwrap()


def test_of_two_administrators_who_demote_each_other_one_remains(idm, people, chair, open_idm):
    vice = people.caller("vice", "ADMIN", tenant_id="club")
    results = at_once(
        partial(idm.grants.set_roles, chair, vice.current_actor(), []),
        partial(open_idm().grants.set_roles, vice, chair.current_actor(), []),
    )
    (failure,) = (result for result in results if not isinstance(result, Success))
    refused(failure, RuleViolation, "last_administrator")
    assert idm.users.list(idm.system, tenant_id="club", role="ADMIN").unwrap().total_elements == 1


@one_database
def test_a_request_under_way_changes_nothing_once_its_caller_has_lost_the_right(idm, people, chair):
    vice = people.caller("vice", "ADMIN", tenant_id="club")
    idm.grants.set_roles(chair, vice.current_actor(), []).unwrap()
    refused(idm.users.create(vice, username="backdoor", role_names=["ADMIN"]), Unauthenticated)
    refused(idm.users.find(idm.system, "backdoor"), NotFound)


@one_database
def test_a_user_manager_cannot_touch_or_make_an_administrator(idm, people, chair):
    manager, boss = people.caller("manager", permissions=MANAGER, tenant_id="club"), chair.current_actor()
    attempts = [
        idm.users.update(manager, boss, email="mine@example.com"),
        idm.users.set_password(manager, boss, "Another-Pass-7"),
        idm.users.create(manager, username="puppet", role_names=["ADMIN"]),
        idm.users.create(manager, username="puppet", superadmin=True),
        idm.users.create(chair, username="puppet", superadmin=True),
        idm.users.create(chair, email="someone@example.com", email_verified=True),
        idm.invitations.invite(manager, email="puppet@example.com", role_names=["ADMIN"]),
        idm.grants.set_roles(manager, manager.current_actor(), ["ADMIN"]),
        idm.grants.set_permissions(manager, manager.current_actor(), [*MANAGER, "RECIPE_READ"]),
        idm.roles.create(manager, "MORE", permissions=["RECIPE_READ"]),
        *(remove(idm, manager, boss) for remove in REMOVALS.values()),
    ]
    for attempt in attempts:
        refused(attempt, AccessDenied)
    assert len(entries(idm, "ACCESS_DENIED")) == len(attempts)
    idm.users.create(manager, username="clerk", permissions=["USER_READ"]).unwrap()


@one_database
def test_giving_roles_at_creation_needs_role_assign(idm, people):
    manager = people.caller("manager", "SALES_STAFF", permissions=["USER_MANAGE"])
    refused(idm.users.create(manager, username="clerk", role_names=["SALES_STAFF"]), AccessDenied)


def test_an_administrator_with_a_branch_manages_only_that_branch(idm, people):
    north = people.caller("north", "ADMIN", branch_id="north")
    clerk = idm.users.create(north, username="clerk", role_names=["SALES_STAFF"]).unwrap()
    assert clerk.branch_id == "north"
    for outsider in (people.add("southerner", branch_id="south"), people.add("everywhere")):
        refused(idm.users.get(north, outsider.id), AccessDenied)
        refused(idm.users.update(north, outsider.id, branch_id="north"), AccessDenied)
    for user_id in (clerk.id, north.current_actor()):
        for branch in ("south", None):
            refused(idm.users.update(north, user_id, branch_id=branch), AccessDenied)
    refused(idm.grants.add(north, clerk.id, role="SALES_STAFF", branch_id="south"), AccessDenied)
    refused(idm.roles.create(north, "LOCAL"), AccessDenied)
    refused(idm.tenants.update(north, name="Mine"), AccessDenied)
    assert [user.username for user in idm.users.list(north).unwrap().content] == ["north", "clerk"]
    assert idm.users.list(north, branch_id="south").unwrap().content == []


@one_database
def test_only_a_superadmin_changes_what_all_tenants_share(idm, chair):
    for attempt in (
        idm.tenants.create(chair, "second"),
        idm.roles.update(chair, "SALES_STAFF", name="Ours"),
        idm.permissions.create(chair, "NEW_THING"),
        idm.permissions.update(chair, "RECIPE_READ", description="Ours"),
        idm.policies.apply(chair, "erp"),
    ):
        refused(attempt, AccessDenied, "superadmin_only")


def test_ten_parallel_assignments_of_a_role_limited_to_two_give_two(idm, people, open_idm):
    idm.roles.create(idm.system, "OFFICER", max_holders=2).unwrap()
    ids = [people.add(f"user{n}", password=None).id for n in range(10)]
    calls = [
        partial(i.grants.add, i.system, id_, role="OFFICER")
        for i, id_ in zip([idm, open_idm()] * 5, ids, strict=True)
    ]
    failures = [result for result in at_once(*calls) if not isinstance(result, Success)]
    assert [refused(failure, RuleViolation).code for failure in failures] == ["holder_limit"] * 8


def test_scoped_and_expiring_grants_decide_explain_and_survive_a_replacement(idm, people, clock):
    user, add = people.add("jdoe", "SALES_STAFF", branch_id="north"), partial(idm.grants.add, idm.system)
    south = add(user.id, role="PRODUCTION_WORKER", branch_id="south").unwrap()
    add(user.id, permission="invoice:read", resource_type="invoice", resource_id="7").unwrap()
    add(user.id, permission="HACCP_READ", expires_at=clock() + timedelta(hours=1)).unwrap()
    refused(add(user.id, role="PRODUCTION_WORKER", branch_id="south"), Conflict)
    for bad in (
        {"branch_id": " "},
        {"resource_id": "7"},
        {"expires_at": clock()},
        {"permission": "HACCP_READ"},
    ):
        refused(add(user.id, role="SALES_MANAGER", **bad), InvalidInput)
    assert idm.grants.set_roles(idm.system, user.id, []).unwrap().roles == []
    token, recipe = people.tokens("jdoe").access_token, ResourceId("recipe", "1", "south")
    checks = [
        ("RECIPE_READ", None),
        ("RECIPE_READ", recipe),
        ("INVOICE_READ", ResourceId("invoice", 7)),
        ("HACCP_READ", None),
    ]
    assert idm.authz.check_all(idm.authenticate(token).unwrap(), checks).unwrap() == [False, True, True, True]
    assert idm.authz.explain(idm.system, user.id, "RECIPE_READ", recipe).unwrap().grants == [south]
    clock.advance(hours=1)
    assert not idm.authenticate(token).unwrap().can("HACCP_READ")
    assert idm.authz.explain(idm.system, user.id, "HACCP_READ").unwrap().reason == "GRANT_EXPIRED"


@one_database
def test_a_denial_in_host_code_raises_and_is_audited(idm, people, open_idm):
    people.add("jdoe")
    with open_idm() as host, pytest.raises(AccessDenied, match="RECIPE_WRITE"):
        People(host).login("jdoe").assert_can("recipe:write", ResourceId("recipe", "42"))
    (entry,) = entries(idm, "ACCESS_DENIED")
    assert (entry.actor_identifier, entry.entity_id, entry.details["permission"]) == (
        "jdoe",
        "42",
        "RECIPE_WRITE",
    )
    for caller in (idm.system, people.login("admin")):
        with pytest.raises(InvalidInput, match="Did you mean RECIPE_WRITE"):
            caller.can("RECIPE_WIRTE")
