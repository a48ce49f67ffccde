"""Use cases that only the pages need: a login in two steps, and a look at a link before it is used."""

import base64
import json
from datetime import timedelta

from attrs import field, frozen

from idm_application.core import Core, Feature, use_case
from idm_application.links import MailedLinks
from idm_application.logins import Login, Logins
from idm_application.outbox import name_of
from idm_application.throttle import SECOND_FACTOR_REQUIRED
from idm_application.user_info import UserInfo, info_of
from idm_domain.errors import Misconfigured, Unauthenticated
from idm_domain.events import NOWHERE, Origin
from idm_domain.links import LinkPurpose
from idm_domain.names import login_key
from idm_domain.passwords import PasswordPolicy
from idm_domain.sessions import SessionKind
from idm_domain.text import MAX_NAME, checked_text, cut
from idm_domain.users import User

LOGIN_EXPIRED = "login_expired"

_SEALED_AS = "login-ticket"
_TIME_FOR_CODE = timedelta(minutes=5)


@frozen(kw_only=True)
class Site:
    name: str
    return_origins: frozenset[str]
    password_policy: PasswordPolicy


@frozen
class Admitted:
    user: UserInfo
    cookie: str = field(repr=False)


@frozen
class CodeNeeded:
    """The ticket stands for the right password, so that the page need not carry the password."""

    ticket: str = field(repr=False)
    error: Unauthenticated


@frozen(kw_only=True)
class LinkInfo:
    purpose: LinkPurpose
    email: str
    name: str
    language: str
    revokes_keys: bool


class Portal(Feature):
    def __init__(self, core: Core, logins: Logins, links: MailedLinks, site: Site) -> None:
        super().__init__(core)
        self._logins = logins
        self._links = links
        self.site = site

    @use_case
    def login(
        self, username: str, password: str, code: str | None = None, *, origin: Origin = NOWHERE
    ) -> Admitted | CodeNeeded:
        # Read before the password is checked: if it changes meanwhile, the ticket is dead from the start.
        with self._core.store.read() as tx:
            user = tx.users.named(login_key(checked_text(cut(username, MAX_NAME), "username")))
        try:
            return _admitted(self._logins.by_password(username, password, code, origin, SessionKind.COOKIE))
        except Unauthenticated as error:
            if user is None or error.code != SECOND_FACTOR_REQUIRED:
                raise
            ticket = json.dumps([user.id, _state(user), (self._core.clock() + _TIME_FOR_CODE).timestamp()])
            sealed = self._core.vault.seal(_SEALED_AS, ticket.encode())
            return CodeNeeded(base64.urlsafe_b64encode(sealed).decode(), error)

    @use_case
    def finish_login(self, ticket: str, code: str | None, *, origin: Origin = NOWHERE) -> Admitted:
        expired = Unauthenticated("The login has expired. Start again.", code=LOGIN_EXPIRED)
        try:
            opened = self._core.vault.unseal(_SEALED_AS, base64.urlsafe_b64decode(ticket))
        except (ValueError, Misconfigured):
            raise expired from None
        user_id, state, expires = json.loads(opened)
        with self._core.store.read() as tx:
            user = tx.users.get(user_id)
        if user is None or _state(user) != state or self._core.clock().timestamp() >= expires:
            raise expired
        return _admitted(self._logins.admit(user, code, origin, SessionKind.COOKIE, method="password"))

    @use_case
    def inspect_link(
        self, token: str, purposes: tuple[LinkPurpose, ...], *, origin: Origin = NOWHERE
    ) -> LinkInfo:
        """Does not use the link up: mail scanners open links before people do."""
        link, user = self._links.check(token, purposes, origin)
        with self._core.store.read() as tx:
            has_keys = bool(tx.api_keys.of_user(user.id))
        return LinkInfo(
            purpose=link.purpose,
            email=user.email or "",
            name=name_of(user),
            language=user.language,
            revokes_keys=link.purpose is LinkPurpose.RESET and user.email_in_doubt and has_keys,
        )


def _admitted(login: Login) -> Admitted:
    return Admitted(info_of(login.user), login.secret)


def _state(user: User) -> str:
    """A ticket ends with any change of login details, and with the next login."""
    return f"{user.login_version} {user.last_login}"
