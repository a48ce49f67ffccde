"""A user's transitions by example: exactly what each leaves, and the code of each refusal."""

import pytest
from attrs import evolve

from idm_domain import Grant, User, UserStatus
from idm_domain.kernel.events import Event
from tests.domain.refusals import failure, invalid
from tests.domain.worlds import HOUR, NOW, role_grant, user

LATER = NOW + HOUR
READER = role_grant("READER")
ANN = user("ann", email="ann@strasse.example", email_verified=True, phone="12345", branch_id="north")


def test_a_new_user_has_the_given_id_tenant_and_times():
    assert User.create("ann", "one", {"username": "ann"}, NOW).unwrap() == user("ann")


@pytest.mark.parametrize("by_self", [{}, {"by_self": True}])
def test_an_address_is_in_doubt_if_the_user_entered_it_until_it_is_proved(by_self):
    created = User.create("id", "one", {"email": "new@example.com"}, NOW, **by_self).unwrap()
    edited = ANN.edited({"email": "new@example.com"}, **by_self).unwrap()
    assert created.email_in_doubt is edited.email_in_doubt is bool(by_self)
    assert edited.edited({"first_name": "Ann"}).unwrap().email_in_doubt is bool(by_self)
    assert not edited.edited({"email": "other@example.com"}).unwrap().email_in_doubt
    assert not edited.edited({"email": None}, **by_self).unwrap().email_in_doubt
    assert not edited.with_mailbox_proved().unwrap().email_in_doubt


@pytest.mark.parametrize(
    ("fields", "verified"),
    [
        ({"email": "ANN@strasse.example"}, True),
        ({"email": "new@example.com"}, False),
        ({"email": "new@example.com", "email_verified": True}, True),
        ({"email": None, "email_verified": True}, False),
    ],
)
def test_a_new_address_is_verified_only_if_that_is_said(fields, verified):
    assert ANN.edited(fields).unwrap().email_verified is verified


@pytest.mark.parametrize(
    ("transition", "expected"),
    [
        (lambda: user().edited({"username": None}), invalid("username")),
        (lambda: ANN.edited({"email": "ann@stra\u00dfe.example"}), invalid("email")),
        (lambda: user(status=UserStatus.LOCKED).activated(), ("wrong_status",)),
        (lambda: ANN.withdrawn(NOW), ("not_invited",)),
        (lambda: user(grants=(READER,)).with_grant(evolve(READER, id="new")), ("duplicate_grant",)),
        (lambda: user(grants=(READER,)).without_grant("unknown"), ("not_found",)),
        (lambda: user(erased_at=NOW).restored(), ("user_erased",)),
        (lambda: user(erased_at=NOW).succeeded_by(user(), Event.USER_RESTORE, NOW), ("user_erased",)),
        (lambda: user(deleted_at=NOW).succeeded_by(user(), Event.USER_UPDATE, NOW), ("user_deleted",)),
    ],
)
def test_a_transition_that_does_not_fit_says_why(transition, expected):
    assert failure(transition()) == expected


def test_the_trail_knows_a_user_by_their_first_login_name_or_else_their_id():
    person, seen = evolve(ANN, id="id"), []
    for name in ("username", "email", "phone"):
        seen.append(person.identifier)
        person = evolve(person, **{name: None})
    assert [*seen, person.identifier] == ["ann", ANN.email, "12345", "id"]


def test_only_grants_without_scope_or_expiry_are_shown_as_plain():
    direct = Grant(id="p", permission="A_READ")
    person = user(
        grants=(READER, direct, evolve(READER, branch_id="north"), evolve(direct, expires_at=LATER))
    )
    assert (person.plain_roles, person.plain_permissions) == (["READER"], ["A_READ"])
    assert person.role_ids == {"READER"}


@pytest.mark.parametrize("deleted_at", [None, NOW])
def test_erasure_keeps_the_place_status_and_times_alone(deleted_at):
    kept = {"branch_id": "north", "status": UserStatus.LOCKED}
    before = evolve(ANN, grants=(READER,), password_hash="hash", deleted_at=deleted_at, **kept)
    assert before.deleted(LATER).unwrap().deleted_at == (deleted_at or LATER)
    assert before.erased(LATER).unwrap() == (
        user("ann", username=None, deleted_at=deleted_at or LATER, erased_at=LATER, **kept)
    )


def test_withdrawing_an_invitation_frees_every_login_name():
    assert ANN.invited().unwrap().withdrawn(LATER).unwrap() == (
        user("ann", username=None, branch_id="north", status=UserStatus.INVITED, deleted_at=LATER)
    )


@pytest.mark.parametrize(
    ("change", "tokens_end", "links_end"),
    [
        ({"first_name": "Ann"}, False, False),
        ({"grants": (READER,)}, True, False),
        ({"branch_id": None}, True, False),
        ({"superadmin": True}, True, False),
        ({"phone": None}, False, True),
        ({"password_hash": "new"}, True, True),
        ({"status": UserStatus.LOCKED}, True, True),
        ({"deleted_at": LATER}, True, True),
    ],
)
def test_a_stored_change_is_stamped_and_counts_up_the_versions_that_it_ends(change, tokens_end, links_end):
    before = evolve(ANN, token_version=3, login_version=7)
    after = evolve(before, **change)
    assert before.succeeded_by(after, Event.USER_UPDATE, LATER).unwrap() == (
        evolve(after, updated_at=LATER, token_version=3 + tokens_end, login_version=7 + links_end)
    )


def test_editing_an_invited_user_leaves_the_invitation_good():
    invited = ANN.invited().unwrap()
    assert not invited.loses_sessions(evolve(invited, first_name="Ann"))


def test_a_mailed_link_makes_an_invited_user_active():
    assert ANN.invited().unwrap().with_mailbox_proved().unwrap() == ANN


def test_a_deleted_user_can_be_restored_and_an_unlock_ends_no_session():
    assert evolve(ANN, deleted_at=NOW).succeeded_by(ANN, Event.USER_RESTORE, NOW).unwrap() == ANN
    assert not ANN.locked().unwrap().loses_sessions(ANN)


def test_replacing_roles_leaves_a_direct_permission():
    direct = Grant(id="p", permission="A_READ")
    assert user(grants=(READER, direct)).with_plain_grants("role", []).unwrap().grants == (direct,)
