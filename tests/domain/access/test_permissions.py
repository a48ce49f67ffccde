"""Permissions and their keys."""

from contextlib import nullcontext
from enum import auto

import pytest
from attrs import evolve
from hypothesis import given
from hypothesis import strategies as st

from idm_domain import Permission
from idm_domain.access.permissions import Action, known_permission, permission_key
from idm_domain.kernel.errors import Conflict, InvalidInput, RuleViolation
from tests.support.use_cases import refused


@pytest.mark.parametrize("spelling", ["RECIPE_READ", "PERM_RECIPE_READ", "recipe:read", " perm_recipe_read "])
def test_spellings_of_a_permission_are_one(spelling):
    assert permission_key(spelling) == "RECIPE_READ"


def test_an_unknown_permission_suggests_the_nearest():
    with pytest.raises(InvalidInput, match="Did you mean RECIPE_READ"):
        known_permission("RECIPE_RAED", {"RECIPE_READ", "RECIPE_WRITE", "STOCK_READ"})


def test_an_actions_key_is_its_name_unless_mapped():
    class Production(Action):
        RECIPE_READ = auto()
        BAKE = "batch:write"

    assert [action.value for action in Production] == ["RECIPE_READ", "BATCH_WRITE"]
    assert Production.BAKE in {"BATCH_WRITE"}


keys = st.from_regex(r"[A-Za-z]{1,4}([_:.-][A-Za-z0-9]{1,4}){0,3}", fullmatch=True)
descriptions = st.sampled_from(["", "From the file", "Reworded"])


@given(keys | st.text(max_size=8), st.none() | st.text(max_size=8))
def test_creating_never_raises_and_what_it_gives_is_canonical(key, description):
    made = Permission.create(key, description).value_or(None)
    if made is None:
        assert refused(Permission.create(key, description), InvalidInput).errors.keys() <= {
            "key",
            "description",
        }
    else:
        assert Permission.create(made.key, made.description).unwrap() == made
        assert (made.key, made.system) == (made.key.upper(), False)


@given(keys, st.booleans(), st.none() | descriptions)
def test_an_edit_changes_the_description_alone(key, system, description):
    before = evolve(Permission.create(key, "Old").unwrap(), system=system)
    assert before.edited(description=description).unwrap() == evolve(before, description=description or None)


@given(descriptions, descriptions, st.booleans())
def test_an_edited_description_stays_until_the_file_changes_it_or_prunes(first, second, prune):
    declared = Permission(key="A_READ").merged(first, prune=False).unwrap()
    assert (declared.description, declared.system) == (first or None, True)
    again = declared.edited(description="Mine").unwrap().merged(second, prune=prune).unwrap()
    assert again.description == (second if second and (prune or second != first) else "Mine")
    assert again.merged(second, prune=prune).unwrap() == again


@given(keys)
def test_what_a_host_or_a_file_asks_for_cannot_be_deleted_by_hand(key):
    plain = Permission.create(key).unwrap()
    plain.check_deletable()
    for needed in (plain.registered(), plain.merged("", prune=False)):
        with pytest.raises(RuleViolation) as error:
            needed.unwrap().check_deletable()
        assert error.value.code == "system_permission"


@given(st.sets(st.sampled_from("AB")), st.booleans())
def test_a_permission_is_in_use_while_a_role_or_a_user_has_it(roles, granted):
    with pytest.raises(Conflict) if roles or granted else nullcontext():
        Permission(key="A_READ").check_unused(roles, granted=granted)
