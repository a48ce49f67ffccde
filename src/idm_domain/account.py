"""Mailed links. Whoever presents one has shown that they read the user's mail."""

from datetime import datetime, timedelta
from enum import StrEnum

from attrs import field, frozen

from idm_domain.users.user import User, UserStatus


class LinkPurpose(StrEnum):
    INVITATION = "invitation"
    RESET = "reset-password"
    VERIFICATION = "verify-email"


LIFETIMES = {
    LinkPurpose.INVITATION: timedelta(hours=72),
    LinkPurpose.RESET: timedelta(hours=1),
    LinkPurpose.VERIFICATION: timedelta(hours=24),
}


@frozen(kw_only=True)
class Link:
    """A user has at most one for each purpose."""

    digest: str = field(repr=False)
    user_id: str
    purpose: LinkPurpose
    login_version: int
    expires_at: datetime

    def opens(self, user: User, now: datetime) -> bool:
        current = (user.id, user.login_version) == (self.user_id, self.login_version)
        return current and now < self.expires_at and can_receive(user, self.purpose)


def can_receive(user: User, purpose: LinkPurpose) -> bool:
    """No link revives a blocked account, and only an invitation activates an invited one."""
    if user.email is None or user.deleted_at is not None:
        return False
    return user.status is (UserStatus.INVITED if purpose is LinkPurpose.INVITATION else UserStatus.ACTIVE)
