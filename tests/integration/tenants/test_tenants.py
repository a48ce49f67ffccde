"""A tenant's settings, and what it sees of others."""

import pytest

from idm_domain.access.resources import ResourceId
from idm_domain.kernel.errors import InvalidInput, NotFound, RuleViolation
from tests.integration.users.removals import REMOVALS
from tests.support.use_cases import refused


@pytest.fixture
def chair(idm, people):
    idm.tenants.create(idm.system, "club").unwrap()
    return people.caller("chair", "ADMIN", tenant_id="club")


def test_the_email_pattern_matches_whole_addresses_in_linear_time(idm, people):
    refused(idm.tenants.update(idm.system, allowed_email_pattern="(unclosed"), InvalidInput)
    idm.tenants.update(idm.system, allowed_email_pattern=r"(a+)+@club\.example").unwrap()
    user = people.add("ann", email="AA@Club.Example")
    for email in ("a@club.example.org", "a" * 200 + "b@club.example"):
        refused(idm.users.create(idm.system, email=email), RuleViolation, "email_not_allowed")
        refused(idm.users.update(idm.system, user.id, email=email), RuleViolation, "email_not_allowed")


def test_another_tenants_things_are_absent(idm, people, chair):
    outsider = people.add("outsider")
    idm.roles.create(idm.system, "SECRET_ROLE", tenant_id="default").unwrap()
    for attempt in (
        idm.users.get(chair, outsider.id),
        idm.users.find(chair, "outsider"),
        idm.users.list(chair, tenant_id="default"),
        idm.users.create(chair, username="mole", tenant_id=outsider.tenant_id),
        idm.authz.explain(chair, outsider.id, "USER_READ"),
        idm.roles.get(chair, "SECRET_ROLE"),
        idm.tenants.get(chair, "default"),
        *(remove(idm, chair, outsider.id) for remove in REMOVALS.values()),
    ):
        refused(attempt, NotFound)
    error = refused(idm.users.create(chair, username="x", role_names=["SECRET_ROL"]), InvalidInput)
    assert "SECRET_ROLE" not in error.detail
    assert idm.roles.create(chair, "SECRET_ROLE").unwrap().tenant_id == chair.current_tenant()
    assert (
        idm.users.list(chair).unwrap().total_elements == idm.tenants.list(chair).unwrap().total_elements == 1
    )
    assert chair.can("RECIPE_READ", ResourceId("recipe", "1", tenant="club"))
    assert not chair.can("RECIPE_READ", ResourceId("recipe", "1", tenant=outsider.tenant_id))


def test_a_holder_limit_counts_per_tenant_and_can_be_overridden(idm, people, chair):
    idm.roles.create(idm.system, "OFFICER", max_holders=1).unwrap()
    people.add("elsewhere", "OFFICER")
    first = people.add("first", "OFFICER", tenant_id="club")
    idm.users.delete(chair, first.id).unwrap()
    people.add("second", "OFFICER", tenant_id="club")
    refused(idm.users.restore(chair, first.id), RuleViolation, "holder_limit")
    refused(idm.tenants.update(chair, role_limits={"OFICER": 2}), InvalidInput)
    idm.tenants.update(chair, role_limits={"officer": 2}).unwrap()
    idm.users.restore(chair, first.id).unwrap()
