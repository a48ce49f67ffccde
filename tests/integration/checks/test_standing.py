"""A change that is under way commits only if its caller has lost nothing since being authenticated."""

import pytest

from idm_domain.kernel.errors import NotFound, Unauthenticated
from tests.support.use_cases import refused


@pytest.fixture
def chair(people):
    return people.caller("chair", "ADMIN")


def assert_changes_nothing(idm, caller):
    refused(idm.users.create(caller, username="late"), Unauthenticated, "invalid_credential")
    refused(idm.users.find(idm.system, "late"), NotFound)


def test_a_revoked_key_stops_it(idm, chair):
    key = idm.api_keys.create(chair, "script").unwrap()
    under_way = idm.authenticate(key.key).unwrap()
    idm.users.create(under_way, username="early").unwrap()
    idm.api_keys.revoke(chair, key.id).unwrap()
    assert_changes_nothing(idm, under_way)


def test_a_logout_stops_it(idm, chair):
    idm.auth.logout(chair).unwrap()
    assert_changes_nothing(idm, chair)


@pytest.mark.parametrize(("old", "new"), [("north", "south"), ("north", None), (None, "north")])
def test_a_move_to_another_branch_stops_it(idm, people, old, new):
    under_way = people.caller("chair", "ADMIN", branch_id=old)
    idm.users.update(idm.system, under_way.current_actor(), branch_id=new).unwrap()
    assert_changes_nothing(idm, under_way)


def test_a_gained_right_does_not_stop_it(idm, chair):
    idm.grants.add(idm.system, chair.current_actor(), role="SALES_STAFF").unwrap()
    assert idm.users.create(chair, username="new").unwrap().username == "new"


def test_a_lost_right_stops_it(idm, chair):
    idm.grants.set_roles(idm.system, chair.current_actor(), []).unwrap()
    assert_changes_nothing(idm, chair)


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_session_that_has_been_cleaned_up_stops_it(idm, chair):
    idm.auth.logout(chair).unwrap()
    assert idm.cleanup.run(idm.system).unwrap()["sessions"] == 1
    assert_changes_nothing(idm, chair)
