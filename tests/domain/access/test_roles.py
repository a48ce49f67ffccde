"""A role's own rules."""

import pytest
from attrs import asdict, evolve
from hypothesis import given
from hypothesis import strategies as st

from idm_domain.access.roles import Role, RoleDeclaration
from idm_domain.kernel.errors import Conflict, InvalidInput, RuleViolation
from idm_domain.kernel.text import camel
from tests.domain.worlds import PERMISSIONS, ROLES, permissions
from tests.support.use_cases import refused

held = st.frozensets(permissions)
limits = st.none() | st.integers(0, 3)
good_fields = st.fixed_dictionaries(
    {},
    optional={
        "name": st.sampled_from(["Baker", "Cook"]),
        "description": st.sampled_from([None, "Bakes"]),
        "permissions": held,
        "max_holders": limits,
    },
)
bad_fields = st.sampled_from(
    [
        {"name": " "},
        {"max_holders": -1},
        {"max_holders": True},
        {"permissions": "A_READ"},
        {"permissions": ["NO_SUCH"]},
        {"system": True},
        {"key": "ADMIN"},
        {"tenant_id": None},
    ]
)
declarations = st.builds(
    RoleDeclaration, name=st.sampled_from(["Baker", "Cook"]), permissions=held, max_holders=limits
)


def baker(fields):
    return Role.create("id", "baker", fields, PERMISSIONS, "one")


@given(good_fields, good_fields)
def test_creating_and_editing_set_what_is_given_and_nothing_else(first, second):
    blank = Role(id="id", key="BAKER", name="BAKER", tenant_id="one")
    assert baker(first).unwrap() == evolve(blank, **first)
    assert baker(first).unwrap().edited(second, PERMISSIONS).unwrap() == evolve(blank, **first | second)


@given(good_fields, bad_fields)
def test_one_bad_field_fails_the_whole_and_is_named(good, bad):
    for result in (baker(good | bad), ROLES["READER"].edited(good | bad, PERMISSIONS)):
        assert list(refused(result, InvalidInput).errors) == [camel(name) for name in bad]


@given(good_fields)
def test_no_edit_takes_a_permission_from_admin(fields):
    result = ROLES["ADMIN"].edited(fields, PERMISSIONS)
    if fields.get("permissions", set(PERMISSIONS)) == set(PERMISSIONS):
        assert result.unwrap() == evolve(ROLES["ADMIN"], **fields | {"permissions": frozenset()})
        assert result.unwrap().holds_everything
    else:
        refused(result, RuleViolation, "system_role")


def test_a_tenants_own_role_named_admin_holds_only_what_it_lists():
    assert not Role.create("id", "admin", {}, PERMISSIONS, "one").unwrap().holds_everything


@given(declarations, good_fields)
def test_applying_the_same_file_again_keeps_every_edit(declared, edit):
    applied = baker({}).unwrap().merged(declared, prune=False).unwrap()
    edited = applied.edited(edit, PERMISSIONS).unwrap()
    assert edited.merged(declared, prune=False).unwrap() == edited


@given(declarations, good_fields, declarations)
def test_a_changed_file_adds_what_is_new_and_only_pruning_takes_away(first, edit, second):
    edited = baker({}).unwrap().merged(first, prune=False).unwrap().edited(edit, PERMISSIONS).unwrap()
    merged, pruned = (edited.merged(second, prune=prune).unwrap() for prune in (False, True))
    assert merged.permissions == edited.permissions | (second.permissions - first.permissions)
    assert merged.name == (edited.name if second.name == first.name else second.name)
    assert pruned == evolve(edited, **asdict(second, recurse=False), declared=second)


@given(limits, declarations)
def test_a_file_that_names_no_limit_leaves_that_of_a_role_made_by_hand(limit, declared):
    merged = baker({"max_holders": limit}).unwrap().merged(declared, prune=False).unwrap()
    assert merged.max_holders == (limit if declared.max_holders is None else declared.max_holders)


@given(declarations)
def test_neither_a_declared_role_nor_a_held_one_can_be_deleted(declared):
    role = baker({}).unwrap()
    role.check_deletable()
    role.check_unused(0)
    with pytest.raises(Conflict, match="1 holders"):
        role.check_unused(1)
    with pytest.raises(RuleViolation, match="system role"):
        role.merged(declared, prune=False).unwrap().check_deletable()
