"""Each refusal of a role or a permission, with its code and its field."""

import pytest
from attrs import evolve

from idm_domain import Permission, Role
from idm_domain.access.permissions import known_permission, known_permissions, permission_key
from idm_domain.access.roles import RoleDeclaration
from tests.domain.refusals import failure, invalid, refusal
from tests.domain.worlds import PERMISSIONS, ROLES


@pytest.mark.parametrize("key", ["", "no key", "1_READ", "A__READ", 7])
def test_a_malformed_key_is_refused_with_its_field(key):
    assert (
        refusal(permission_key, key) == refusal(known_permission, key, PERMISSIONS) == invalid("permission")
    )
    assert refusal(known_permissions, [key], PERMISSIONS) == invalid("permissions")
    assert failure(Permission.create(key)) == failure(Role.create("id", key, {}, ())) == invalid("key")


def test_an_unknown_permission_is_refused_with_its_field():
    assert refusal(known_permission, "C_READ", PERMISSIONS) == ("unknown_permission", "permission")


def test_a_permissions_description_is_kept_and_bounded():
    permission = Permission.create("A_READ", " Read ").unwrap()
    assert permission.description == "Read"
    assert failure(Permission.create("A_READ", "x" * 2001)) == invalid("description")
    assert failure(permission.edited(description="x" * 2001)) == invalid("description")


def test_a_permission_that_a_user_holds_is_in_use():
    assert refusal(Permission(key="A_READ").check_unused, [], granted=True) == ("in_use",)


def test_admin_keeps_every_permission():
    assert failure(ROLES["ADMIN"].edited({"permissions": []}, PERMISSIONS)) == ("system_role", "permissions")


def test_a_holder_limit_goes_up_to_a_billion():
    assert ROLES["READER"].edited({"max_holders": 10**9}, ()).unwrap().max_holders == 10**9
    assert failure(ROLES["READER"].edited({"max_holders": 10**9 + 1}, ())) == invalid("maxHolders")


@pytest.mark.parametrize(
    ("last", "now", "prune", "limit"),
    [
        (None, None, False, 5),
        (None, None, True, None),
        (None, 3, False, 3),
        (RoleDeclaration(name="R", max_holders=2), 2, False, 5),
        (RoleDeclaration(name="R", max_holders=2), 2, True, 2),
        (RoleDeclaration(name="R", max_holders=2), 3, False, 3),
        (RoleDeclaration(name="R", max_holders=2), None, False, None),
    ],
)
def test_an_edited_holder_limit_stays_until_the_file_changes_it_or_prunes(last, now, prune, limit):
    edited = evolve(ROLES["READER"], max_holders=5, declared=last)
    merged = edited.merged(RoleDeclaration(name="R", max_holders=now), prune=prune).unwrap()
    assert (merged.max_holders, merged.system) == (limit, True)
    assert merged.permissions == (frozenset() if prune else edited.permissions)
