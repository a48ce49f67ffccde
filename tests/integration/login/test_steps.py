"""Every way in passes the one list of steps."""

import pytest

from idm_application.login.refusals import Refused
from idm_application.login.steps import AccountStep, SecondFactorStep
from idm_domain.kernel.errors import Unauthenticated
from tests.integration.federation.conftest import configure, realm  # noqa: F401
from tests.integration.federation.signing_in import at_provider, query_of
from tests.support.use_cases import PASSWORD, entries, refused


@pytest.fixture
def idm(configure, realm):  # noqa: F811
    realm.visitor = {"sub": "visitor", "email": "visitor@example.com", "email_verified": True}
    return configure({"IDM_REGISTRATION": "open"}, CREATE_USERS="true")


def by_provider(idm):
    departure = idm.providers.start("corp").unwrap()
    answer = query_of(at_provider(departure.url))
    return idm.providers.complete(
        "corp", departure.visit, answer["state"], answer["code"], issuer=answer.get("iss")
    )


WAYS_IN = {
    "tokens": ("password", lambda idm: idm.auth.login("jdoe", PASSWORD)),
    "cookie": ("password", lambda idm: idm.auth.login_with_cookie("jdoe", PASSWORD)),
    "page": ("password", lambda idm: idm._wired.pages.login.start("jdoe", PASSWORD)),
    "provider": ("provider:corp", by_provider),
    "registration": ("registration", lambda idm: idm.account.register(username="new", password=PASSWORD)),
}


@pytest.mark.parametrize("step", [AccountStep, SecondFactorStep])
@pytest.mark.parametrize("way", WAYS_IN)
def test_a_step_that_refuses_closes_every_way_in(idm, people, monkeypatch, way, step):
    method, enter = WAYS_IN[way]
    people.add("jdoe")
    asked = []

    def refuse(self, work, user, proof):
        asked.append(proof.method)
        raise Refused("NOT_TODAY")

    with monkeypatch.context() as patched:
        patched.setattr(step, "check", refuse)
        refused(enter(idm), Unauthenticated, "invalid_login")
    assert (asked, entries(idm, "SESSION_CREATE")) == ([method], [])

    enter(idm).unwrap()
    assert len(entries(idm, "SESSION_CREATE")) == 1


def test_a_registration_is_one_event_and_counts_as_the_first_login(idm):
    tokens = idm.account.register(username="new", password=PASSWORD).unwrap()
    assert idm.me.get(idm.authenticate(tokens.access_token).unwrap()).unwrap().last_login is not None
    assert (len(entries(idm, "USER_REGISTER")), entries(idm, "USER_LOGIN_SUCCESS")) == (1, [])
