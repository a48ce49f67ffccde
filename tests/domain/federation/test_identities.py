import pytest

from idm_domain.federation import ExternalIdentity, check_way_in_remains, may_link_by_email
from tests.domain.refusals import invalid, refusal
from tests.domain.worlds import NOW, user


def at(*providers):
    return [ExternalIdentity(provider, "1", "u", NOW) for provider in providers]


@pytest.mark.parametrize("subject", ["", "x" * 256, "a\nb", 7], ids=["empty", "long", "control", "number"])
def test_a_subject_that_cannot_be_stored_is_refused(subject):
    assert refusal(ExternalIdentity, "corp", subject, "u", NOW) == invalid("subject")


@pytest.mark.parametrize("length", [1, 255])
def test_a_subject_has_up_to_255_characters(length):
    assert ExternalIdentity("corp", "x" * length, "u", NOW).subject == "x" * length


@pytest.mark.parametrize(
    ("email", "verified", "linked", "may"),
    [
        ("Strasse@example.com", True, [], True),
        ("strasse@example.com", True, ["other"], True),
        ("strasse@example.com", True, ["other", "corp"], False),
        ("strasse@example.com", False, [], False),
        ("stra\u00dfe@example.com", True, [], False),
        (None, True, [], False),
    ],
)
def test_an_address_links_only_the_same_verified_mailbox_and_only_once(email, verified, linked, may):
    owner = user(email=email, email_verified=verified)
    assert may_link_by_email("corp", "STRASSE@example.com", owner, at(*linked)) is may


@pytest.mark.parametrize(
    ("has_password", "linked", "expected"),
    [
        (True, ["corp"], None),
        (False, ["corp", "other"], None),
        (False, ["corp"], ("last_sign_in_method",)),
        (False, ["corp", "retired"], ("last_sign_in_method",)),
    ],
)
def test_the_last_way_in_cannot_be_unlinked(has_password, linked, expected):
    account = {"has_password": has_password, "linked": at(*linked), "configured": ["corp", "other"]}
    assert refusal(check_way_in_remains, "corp", **account) == expected
