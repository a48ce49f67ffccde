"""Giving and taking grants, and the tenant's rules that any change of a user passes."""

from datetime import timedelta

import pytest
from attrs import evolve

from idm_adapters.tenants import Re2Patterns
from idm_application.users.changes import UserChanges
from idm_application.users.ports import USERS
from idm_domain import AccessDenied, Conflict, InvalidInput, NotFound, RuleViolation
from idm_domain.kernel.events import Event
from tests.support.use_cases import PASSWORD, newest, refused


@pytest.fixture
def backend():
    return "sqlite"


@pytest.fixture
def ann(people):
    return people.add("ann")


def test_each_change_of_grants_is_audited_as_its_own_event(idm, ann):
    grant = idm.grants.add(idm.system, ann.id, role="SALES_STAFF").unwrap()
    idm.grants.remove(idm.system, ann.id, grant.id).unwrap()
    idm.grants.set_permissions(idm.system, ann.id, ["order:read"]).unwrap()
    for event, details in {
        "GRANT_CREATE": {"granted": [{"role": "SALES_STAFF"}]},
        "GRANT_DELETE": {"revoked": [{"role": "SALES_STAFF"}]},
        "GRANT_REPLACE": {"granted": [{"permission": "ORDER_READ"}]},
    }.items():
        assert newest(idm, event, "entity_id", "details") == (ann.id, details)


def test_a_bad_name_is_refused_with_its_code_and_field(idm, ann):
    system = idm.system
    for attempt, code, field in (
        (idm.grants.add(system, ann.id), "invalid_input", "role"),
        (idm.grants.add(system, ann.id, role="NOBODY"), "unknown_role", "role"),
        (idm.grants.add(system, ann.id, role="no body"), "invalid_input", "role"),
        (idm.grants.add(system, ann.id, permission="NO_THING"), "unknown_permission", "permission"),
        (idm.grants.set_roles(system, ann.id, "ADMIN"), "invalid_input", "roleNames"),
        (idm.grants.set_permissions(system, ann.id, "USER_READ"), "invalid_input", "permissions"),
        (idm.grants.set_permissions(system, ann.id, ["NO_THING"]), "unknown_permission", "permissions"),
        (idm.roles.get(system, "no body"), "invalid_input", "key"),
        (idm.roles.create(system, "no body"), "invalid_input", "key"),
        (idm.permissions.get(system, "no thing"), "invalid_input", "key"),
    ):
        assert list(refused(attempt, InvalidInput, code).errors) == [field]


def test_a_tenants_own_role_is_given_and_suggested_only_there(idm, people, ann):
    idm.tenants.create(idm.system, "club").unwrap()
    idm.roles.create(idm.system, "BAKER", tenant_id="club").unwrap()
    bob = people.add("bob", "BAKER", tenant_id="club")
    assert idm.grants.set_roles(idm.system, bob.id, ["BAKER"]).unwrap().roles == ["BAKER"]
    assert idm.grants.add(idm.system, bob.id, role="BAKER", branch_id="north").unwrap().role == "BAKER"
    hints = [idm.grants.add(idm.system, user.id, role="BAKRE").failure().detail for user in (bob, ann)]
    assert ["BAKER" in hint for hint in hints] == [True, False]


def test_a_duplicate_grant_is_told_only_to_one_who_may_manage_the_user(idm, people):
    manager, boss = people.caller("manager", permissions=["ROLE_ASSIGN"]), people.add("boss", "ADMIN")
    refused(idm.grants.add(manager, boss.id, role="ADMIN"), AccessDenied, "holds_more")
    refused(idm.grants.add(idm.system, boss.id, role="ADMIN"), Conflict, "duplicate_grant")
    refused(idm.grants.set_roles(manager, boss.id, []), AccessDenied, "holds_more")


def test_a_holder_limit_counts_live_grants_in_each_tenant_apart(idm, people, ann, clock):
    idm.tenants.create(idm.system, "club").unwrap()
    idm.roles.create(idm.system, "OFFICER", max_holders=1).unwrap()
    people.add("abroad", "OFFICER", tenant_id="club")
    idm.grants.add(idm.system, ann.id, role="OFFICER", expires_at=clock() + timedelta(hours=1)).unwrap()
    idm.grants.add(idm.system, ann.id, role="SALES_STAFF").unwrap()
    bob = people.add("bob")
    refused(idm.grants.add(idm.system, bob.id, role="OFFICER"), RuleViolation, "holder_limit")
    clock.advance(hours=1)
    idm.grants.add(idm.system, bob.id, role="OFFICER").unwrap()
    refused(idm.grants.add(idm.system, ann.id, role="OFFICER"), RuleViolation, "holder_limit")


def test_an_email_pattern_binds_new_addresses_only(idm, people):
    old = people.add("old", email="old@example.org")
    idm.tenants.update(idm.system, allowed_email_pattern=r".*@example\.com").unwrap()
    idm.grants.add(idm.system, old.id, role="SALES_STAFF").unwrap()
    error = refused(idm.users.update(idm.system, old.id, email="new@example.org"), RuleViolation)
    assert (error.code, list(error.errors)) == ("email_not_allowed", ["email"])
    assert idm.users.update(idm.system, old.id, email=None).unwrap().email is None


def test_an_api_key_changes_others_login_details_and_only_the_profile_of_its_owner(idm, people, ann):
    boss = people.caller("boss", "ADMIN")
    key = idm.authenticate(idm.api_keys.create(boss, "script").unwrap().key).unwrap()
    assert idm.users.update(key, ann.id, username="anne").unwrap().username == "anne"
    assert idm.me.update(key, first_name="Bo").unwrap().first_name == "Bo"
    attempt = idm.users.update(key, boss.current_actor(), username="mine", current_password=PASSWORD)
    refused(attempt, AccessDenied, "api_key_not_allowed")


def test_a_user_of_another_branch_is_denied_and_an_unknown_one_is_absent(idm, people, ann):
    north = people.caller("north", "ADMIN", branch_id="north")
    refused(idm.grants.list(north, ann.id), AccessDenied, "other_branch")
    refused(idm.grants.list(north, "nobody"), NotFound)
    refused(idm.me.get(idm.system), InvalidInput, "no_account")
    root = people.caller("root", superadmin=True, branch_id="north")
    assert idm.grants.list(root, ann.id).unwrap().content == []


def test_each_use_case_needs_its_own_permission_before_it_looks_at_the_input(idm, people, ann):
    nobody = people.caller("nobody")
    for attempt in (
        idm.grants.list(nobody, ann.id),
        idm.grants.add(nobody, ann.id),
        idm.roles.create(nobody, "no body"),
        idm.roles.update(nobody, "NOBODY"),
        idm.roles.delete(nobody, "NOBODY"),
    ):
        refused(attempt, AccessDenied, "access_denied")
    clerk = people.caller("clerk", permissions=["USER_READ", "USER_MANAGE", "ROLE_ASSIGN"])
    bob = idm.users.create(clerk, username="bob", permissions=["USER_READ"]).unwrap()
    (grant,) = idm.grants.list(clerk, bob.id).unwrap().content
    idm.grants.remove(clerk, bob.id, grant.id).unwrap()
    assert idm.grants.list(clerk, bob.id).unwrap().content == []


def test_a_user_of_another_tenant_is_absent(idm, people, ann):
    idm.tenants.create(idm.system, "club").unwrap()
    refused(idm.grants.list(people.caller("chair", "ADMIN", tenant_id="club"), ann.id), NotFound)


def test_grants_are_searched_and_sorted_with_empty_values_first(idm, ann, clock):
    local = idm.grants.add(idm.system, ann.id, role="SALES_STAFF", branch_id="north").unwrap()
    brief = idm.grants.add(idm.system, ann.id, role="ADMIN", expires_at=clock() + timedelta(1)).unwrap()

    def found(**query):
        return idm.grants.list(idm.system, ann.id, **query).unwrap().content

    assert found(sort="role") == found(sort="branchId") == found(sort="expiresAt,desc") == [brief, local]
    assert (found(q="NORTH"), found(q="x")) == ([local], [])


def test_an_edit_to_a_name_that_is_taken_is_a_conflict(idm, people, ann):
    error = refused(
        idm.users.update(idm.system, people.add("bob").id, username="ANN"), Conflict, "name_taken"
    )
    assert list(error.errors) == ["username"]


@pytest.mark.parametrize("change", [{"username": "other"}, {"password_hash": "other"}])
def test_no_later_use_case_can_let_an_api_key_change_its_owners_login_details(idm, people, change):
    """Today's use cases all refuse earlier, so this goes to the one way in which a user changes."""
    key = idm.authenticate(idm.api_keys.create(people.caller("ann", "ADMIN"), "script").unwrap().key).unwrap()
    with pytest.raises(AccessDenied, match="API key"), idm._wired.unit.change(key) as work:
        ann = work.tx[USERS].get(key.current_actor())
        UserChanges(Re2Patterns(), ()).apply(work, ann, evolve(ann, **change), Event.USER_UPDATE)
