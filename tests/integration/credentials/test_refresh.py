from functools import partial

import jwt
import pytest

from idm_domain import Unauthenticated
from tests.support.use_cases import at_once, entries, refused


@pytest.fixture
def first(people):
    people.add("jdoe", "SALES_STAFF")
    return people.tokens("jdoe")


def test_a_race_logs_nobody_out_and_a_later_replay_ends_that_session_alone(idm, people, first, clock):
    other = people.tokens("jdoe")
    one, two = (result.unwrap() for result in at_once(*[partial(idm.auth.refresh, first.refresh_token)] * 2))
    idm.authenticate(one.access_token).unwrap()
    idm.authenticate(two.access_token).unwrap()
    clock.advance(seconds=11)
    refused(idm.auth.refresh(first.refresh_token), Unauthenticated)
    refused(idm.authenticate(one.access_token), Unauthenticated)
    refused(idm.auth.refresh(one.refresh_token), Unauthenticated)
    idm.authenticate(other.access_token).unwrap()
    idm.auth.refresh(other.refresh_token).unwrap()
    assert [entry.details["reason"] for entry in entries(idm, "SESSION_REVOKE")] == ["REFRESH_TOKEN_REUSED"]


def test_a_retry_gets_the_same_successor(idm, first, clock):
    lost = idm.auth.refresh(first.refresh_token).unwrap()
    clock.advance(seconds=2)
    assert (
        idm.auth.refresh(first.refresh_token).unwrap().refresh_token
        == lost.refresh_token
        != first.refresh_token
    )


def test_ten_refreshes_on_two_replicas_give_one_successor(idm, open_idm, first):
    results = at_once(
        *[partial(replica.auth.refresh, first.refresh_token) for replica in [idm, open_idm()] * 5]
    )
    (successor,) = {result.unwrap().refresh_token for result in results}
    idm.auth.refresh(successor).unwrap()


def test_the_earlier_access_token_outlives_a_refresh(idm, first):
    idm.auth.refresh(first.refresh_token).unwrap()
    assert idm.authenticate(first.access_token).unwrap().can("ORDER_READ")


def test_a_guessed_token_ends_no_session(idm, first):
    refused(idm.auth.refresh(first.refresh_token.rpartition(".")[0] + "." + "A" * 43), Unauthenticated)
    idm.auth.refresh(first.refresh_token).unwrap()


def test_tokens_and_the_session_each_expire(idm, people, first, clock):
    idm.authenticate(first.access_token).unwrap()
    unused, tokens = people.tokens("jdoe"), first
    clock.advance(hours=8)
    refused(idm.authenticate(first.access_token), Unauthenticated)
    for _ in range(4):
        clock.advance(days=6)
        tokens = idm.auth.refresh(tokens.refresh_token).unwrap()
    refused(idm.auth.refresh(unused.refresh_token), Unauthenticated)
    clock.advance(days=6)
    refused(idm.auth.refresh(tokens.refresh_token), Unauthenticated)


def test_logout_ends_one_session_and_is_audited(idm, people, first):
    other = people.tokens("jdoe")
    idm.auth.logout(idm.authenticate(first.access_token).unwrap()).unwrap()
    refused(idm.authenticate(first.access_token), Unauthenticated)
    refused(idm.auth.refresh(first.refresh_token), Unauthenticated)
    idm.authenticate(other.access_token).unwrap()
    assert len(entries(idm, "USER_LOGOUT")) == len(entries(idm, "SESSION_REVOKE")) == 1


@pytest.mark.parametrize(
    ("block", "undo"), [("lock", "unlock"), ("deactivate", "activate"), ("delete", "restore")]
)
def test_a_blocked_users_tokens_end_for_good(idm, first, block, undo):
    user_id = idm.authenticate(first.access_token).unwrap().current_actor()
    for step in (block, undo):
        getattr(idm.users, step)(idm.system, user_id).unwrap()
        refused(idm.authenticate(first.access_token), Unauthenticated)
        refused(idm.auth.refresh(first.refresh_token), Unauthenticated)


def test_new_grants_end_the_access_token_and_a_refresh_gives_current_claims(idm, first):
    user_id = idm.authenticate(first.access_token).unwrap().current_actor()
    idm.grants.set_roles(idm.system, user_id, ["SALES_STAFF"]).unwrap()
    idm.users.update(idm.system, user_id, display_name="J. Doe").unwrap()
    idm.authenticate(first.access_token).unwrap()
    idm.grants.set_roles(idm.system, user_id, ["QUALITY_INSPECTOR"]).unwrap()
    refused(idm.authenticate(first.access_token), Unauthenticated)
    token = idm.auth.refresh(first.refresh_token).unwrap().access_token
    assert jwt.decode(token, options={"verify_signature": False})["roles"] == ["QUALITY_INSPECTOR"]
    assert not idm.authenticate(token).unwrap().can("ORDER_READ")
