from datetime import timedelta

import pytest
from attrs import evolve

from idm_domain.credentials.sessions import Session, SessionKind
from tests.domain.worlds import HOUR, NOW

SESSION = Session(
    id="s",
    user_id="u",
    kind=SessionKind.COOKIE,
    created_at=NOW,
    last_used_at=NOW,
    expires_at=NOW + 12 * HOUR,
    idle_timeout=2 * HOUR,
)


@pytest.mark.parametrize(("last_used", "end"), [(0, 2), (5, 7), (11, 12)])
def test_a_session_ends_the_moment_that_it_is_idle_or_old(last_used, end):
    session = evolve(SESSION, last_used_at=NOW + last_used * HOUR)
    assert session.live(NOW + end * HOUR - timedelta.resolution)
    assert not session.live(NOW + end * HOUR)


def test_a_revoked_session_is_over():
    assert not evolve(SESSION, revoked_at=NOW).live(NOW)
